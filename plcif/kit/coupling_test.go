package kit

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/window"
)

const geared = `
version: 1
channels: []
axes: [{name: U, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {start: 20}}, {name: V, ENC_TYPE: 4, ENC_REFP_STATE: 2}]
curves: [{number: 3, points: [[0, 0], [400, 200]]}]
`

func (r *rig) expectAt(axis string, want float64) {
	r.Helper()
	if got := r.signal(axis + ".setpoint"); math.Abs(got-want) > 1e-9 {
		r.Errorf("%s is at %v, want %v", axis, got, want)
	}
}

func TestGearInAndOut(t *testing.T) {
	r := movesRig(t, geared, "frees : BOOL; halts : BOOL; gear : MC_GearIn; run : MC_MoveVelocity; out : MC_GearOut; halt : MC_Stop;", `
gear(Master := 1, Slave := 2, Execute := go, RatioNumerator := -3.0, RatioDenominator := 4);
run(Axis := 1, Execute := gear.InGear, Velocity := 40.0);
out(Slave := 2, Execute := frees);
halt(Axis := 1, Execute := halts);`, "U", "V")
	r.setPLC("go", 1)
	r.awaitPLC("run.InVelocity")
	r.expectNC(values{"V.setVelocity": -30, "V.follower": 1})
	r.expectPLC(values{"logic.gear.InGear": 1, "logic.gear.Busy": 1})
	r.setPLC("frees", 1)
	r.awaitPLC("out.Done")
	r.setPLC("halts", 1)
	r.awaitPLC("halt.Done")
	r.expectNC(values{"V.setVelocity": -30, "V.follower": 0})
	r.expectPLC(values{"logic.gear.CommandAborted": 1, "logic.gear.InGear": 0, "logic.out.Done": 1, "logic.out.Busy": 0})
	r.setPLC("frees", 0)
	r.run(r.scanEvery)
	r.expectPLC(values{"logic.out.Done": 0})
	r.setPLC("frees", 1)
	r.awaitPLC("out.Error")
	r.expectPLC(values{"logic.out.ErrorID": 24, "logic.out.Done": 0})
}

func TestCamInAndOut(t *testing.T) {
	r := movesRig(t, geared, "cam : MC_CamIn; feed : MC_MoveRelative; out : MC_CamOut;", `
cam(Master := 1, Slave := 2, Execute := go, CamTableID := 3, MasterOffset := 10.0, MasterScaling := 2.0,
  SlaveOffset := -5.0, SlaveScaling := 0.5, MasterAbsolute := TRUE, SlaveAbsolute := TRUE);
feed(Axis := 1, Execute := cam.InSync, Distance := 30.0, Velocity := 100.0);
out(Slave := 2, Execute := feed.Done);`, "U", "V")
	r.setPLC("go", 1)
	r.awaitPLC("cam.InSync")
	r.expectAt("V", -5+0.5*(10+2*20)/2)
	r.awaitPLC("out.Done")
	r.expectAt("V", -5+0.5*(10+2*50)/2)
	r.expectNC(values{"V.follower": 0, "V.setVelocity": 0})
}

func TestBadCouplingsGetAnErrorAndNoMotion(t *testing.T) {
	r := movesRig(t, geared, "m : INT; n : LREAL; d : UINT; gear : MC_GearIn;",
		"gear(Master := m, Slave := 2, Execute := go, RatioNumerator := n, RatioDenominator := d);", "V")
	for _, c := range []struct{ master, numerator, denominator, want float64 }{
		{1, 1, 0, 3}, {1, math.NaN(), 1, 3}, {1, math.Inf(1), 1, 3}, {3, 1, 1, 21}, {257, 1, 1, 21}, {2, 1, 1, 22},
	} {
		r.setPLC("m", c.master)
		r.setPLC("n", c.numerator)
		r.setPLC("d", c.denominator)
		r.order("gear")
		r.expectPLC(values{"logic.gear.Error": 1, "logic.gear.ErrorID": c.want})
		r.expectNC(values{"V.setpoint": 0, "V.follower": 0})
	}
	r.extend("go : BOOL; id : UINT; offset : REAL; scale : REAL; cam : MC_CamIn;",
		"cam(Master := 1, Slave := 2, Execute := go, CamTableID := id, SlaveOffset := offset, MasterScaling := scale);")
	r.run(5 * pollEvery)
	for _, c := range []struct{ table, offset, scale, want float64 }{{4, 0, 1, 23}, {3, math.NaN(), 1, 3}, {3, 0, math.NaN(), 3}} {
		r.setPLC("id", c.table)
		r.setPLC("offset", c.offset)
		r.setPLC("scale", c.scale)
		r.order("cam")
		r.expectPLC(values{"logic.cam.ErrorID": c.want})
		r.expectNC(values{"V.setpoint": 0, "V.follower": 0})
	}
}

const synced = `
version: 1
axes: [{name: X, ENC_TYPE: 4, ENC_REFP_STATE: 2}, {name: Y, ENC_TYPE: 4, ENC_REFP_STATE: 2, feed_sync: {leader: X, m_code: 70}}]
`

func withLists(fromPLC, toPLC string) func(*rig) {
	return func(r *rig) {
		r.config = window.Config{FromPLC: strings.Fields(fromPLC), ToPLC: strings.Fields(toPLC)}
	}
}

func TestTheExampleAnswersTheMCodesOfFeedSync(t *testing.T) {
	r := newRig(t, synced, "G0 X2\nM8 M70\nX12\nM71\nX20\nM30", withLists("default Y.syncOn", "default Y.syncCode"))
	r.until("the last move", func() bool { return r.signal("X.setpoint") == 20 })
	r.expectNC(values{"Y.setpoint": 10, "Y.syncActive": 0, "nc.alarmCount": 0})
}

func TestHalfAWindowForFeedSyncGetsANote(t *testing.T) {
	r := newRig(t, synced, "M30", withLists("default Y.syncOn", "default"))
	if !slices.ContainsFunc(r.kit.Notes, func(note string) bool { return strings.Contains(note, "add axis2.syncCode to") }) {
		t.Errorf("the notes are %q", r.kit.Notes)
	}
}
