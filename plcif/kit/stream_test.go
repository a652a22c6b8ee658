package kit

import (
	"testing"

	"github.com/softnck/softnck/plcif/internal/window"
)

// One packet is a whole stop: 0.01 mm from 0.5 mm/s at 12.5 mm/s², in 40 ms. So it bears the rig's slow link.
func TestExternalSetpoints(t *testing.T) {
	r := newRig(t, loader, "M30", func(r *rig) {
		r.asShipped, r.config = true, window.Config{
			Moves:   []string{"U"},
			FromPLC: []string{"default", "U.streamPosition", "U.streamVelocity", "U.streamAcceleration", "U.streamDirection"},
			ToPLC:   []string{"default", "U.streamEnabled"},
		}
	})
	r.extend("go : BOOL; ends : BOOL; way : INT; kind : INT := 3; start : MC_ExtSetPointGenEnable; finish : MC_ExtSetPointGenDisable; feed : MC_ExtSetPointGenFeed;", `
start(Axis := 1, Execute := go, Position := -0.01, PositionType := kind);
feed(Axis := 1, Position := 0.0, Velocity := -0.5, Acceleration := 12.5, Direction := way);
finish(Axis := 1, Execute := ends);`)
	r.run(5 * pollEvery)
	r.order("start")
	r.expectPLC(values{"logic.start.ErrorID": 2, "logic.start.Done": 0, "logic.start.Enabled": 0})
	r.setPLC("kind", 1)
	r.order("start")
	r.expectPLC(values{"logic.start.Done": 1, "logic.start.Enabled": 1, "logic.start.Error": 0})
	r.setPLC("go", 0)
	r.setPLC("way", -1)
	r.run(5 * pollEvery)
	r.expectNC(values{"U.setpoint": -0.01, "U.streamEnabled": 1, "U.streamAtTarget": 1})
	r.expectPLC(values{"logic.start.Done": 0, "logic.start.Enabled": 1})
	r.setPLC("ends", 1)
	r.awaitPLC("finish.Done")
	r.expectNC(values{"U.setpoint": -0.01, "U.streamEnabled": 0, "U.moveFault": 0})
}
