package axis

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// A turnedAxis is switched off, and the test turns its encoder, whose counts are micrometres.
type turnedAxis struct {
	*Axis
	count            int64
	unsure, zeroLost bool
}

func (a *turnedAxis) Read() drives.Feedback {
	return drives.Feedback{Counters: 1, Counts: [2]drives.Count{{Value: a.count}}, Unsure: a.unsure, ZeroLost: a.zeroLost}
}

func (a *turnedAxis) Write(drives.Command) {}

func (a *turnedAxis) run(cycles int) {
	for range cycles {
		a.Sense()
		a.Supervise(false)
		a.Control()
		a.Publish()
	}
}

func switchOn(t *testing.T, data string, count int64, kept Retained) *turnedAxis {
	t.Helper()
	a := connect(t, data, count, kept)
	a.startUp()
	return a
}

// connect passes what was retained through JSON, as a restart does.
func connect(t *testing.T, data string, count int64, kept Retained) *turnedAxis {
	t.Helper()
	m, fault := machine.Parse([]byte("version: 1\naxes: [{name: X, ENC_RESOL: 2500, ENC_PULSE_MULT: 4, " + data + "}]"))
	if fault != nil {
		t.Fatal(fault)
	}
	layout, err := signals.NewLayout(1, 1, m.AxisNames())
	if err != nil {
		t.Fatal(err)
	}
	var read Retained
	if text, err := json.Marshal(kept); err != nil || json.Unmarshal(text, &read) != nil {
		t.Fatalf("%+v does not pass through JSON", kept)
	}
	a := &turnedAxis{count: count}
	a.Axis = New(&wire.Bus{Memory: layout.NewMemory(), Alarms: alarm.NewList([]int{1}, 1, 0), Cycle: 0.001}, m, 1, a)
	if a.Restore(read); a.Retained() != kept {
		t.Errorf("before the first cycle %+v has become %+v", kept, a.Retained())
	}
	return a
}

func (a *turnedAxis) startUp() {
	a.run(3) // parked, as the PLC has not started yet
	for _, symbol := range []string{"encoder1", "followUp"} {
		bit := a.Scope.Cell(symbol)
		bit.Switch(true)
	}
	a.run(1)
}

func (a *turnedAxis) want(t *testing.T, when string, position float64, referenced, restored bool) {
	t.Helper()
	shownReferenced, shownRestored := a.Scope.Cell("referenced"), a.Scope.Cell("restored1")
	if math.Abs(a.Position()-position) > 1e-9 || math.Abs(a.setpoint-position) > 1e-9 ||
		shownReferenced.On() != referenced || shownRestored.On() != restored || a.Located() != (referenced || restored) {
		t.Errorf("%s: at %v, referenced %t, restored %t; want %v, %t, %t", when, a.Position(), shownReferenced.On(), shownRestored.On(), position, referenced, restored)
	}
}

func TestAReferenceOutlastsARestartOnlyFromRest(t *testing.T) {
	a := switchOn(t, "ENC_REFP_STATE: 1", 500, Retained{})
	a.want(t, "at first", 0, false, false)
	if a.Reference(70); a.Data.EncoderState[0] != 2 {
		t.Errorf("ENC_REFP_STATE is %d after referencing, want 2", a.Data.EncoderState[0])
	}
	a.count += 2000
	a.run(1)
	switchOn(t, "ENC_REFP_STATE: 2", 99, a.Retained()).want(t, "switched off in motion", 0, false, false)
	a.run(300)
	switchOn(t, "ENC_REFP_STATE: 2", 99, a.Retained()).want(t, "switched off at rest", 72, true, false)
	switchOn(t, "ENC_REFP_STATE: 2, LEADSCREW_PITCH: 5", 99, a.Retained()).want(t, "with another scaling", 0, false, false)
	switchOn(t, "ENC_REFP_STATE: 0", 0, a.Retained()).want(t, "with the function off", 0, false, false)
}

func TestARestoredPositionLastsUntilReferencing(t *testing.T) {
	const data = "ENC_REFP_STATE: 3"
	a := switchOn(t, data, 0, Retained{})
	switchOn(t, data, 0, a.Retained()).want(t, "never referenced", 0, false, false)
	a.Reference(70)
	a = switchOn(t, data, 99, a.Retained())
	a = switchOn(t, data, -5, a.Retained())
	if a.want(t, "after two restarts", 70, false, true); !a.LacksReference() {
		t.Error("a restored position passes for a reference")
	}
	a.Reference(71)
	a.run(1)
	a.want(t, "referenced", 71, true, false)
}

func TestAnEncoderThatIsAbsoluteWithinATurnAddsTheShortestChange(t *testing.T) {
	const data = "encoder: {turn_mask: 9999, retain: load}"
	a := switchOn(t, data, 39000, Retained{})
	a.want(t, "with nothing stored", 39, false, false)
	a.Reference(250)
	switchOn(t, data, 500, a.Retained()).want(t, "turned up over the end of a turn", 251.5, true, false)
	switchOn(t, data, 4001, a.Retained()).want(t, "turned down by almost half a turn", 245.001, true, false)
	switchOn(t, "encoder: {turn_mask: 9999, retain: store}", 500, a.Retained()).want(t, "only storing", 0.5, false, false)
}

func TestAnAbsoluteEncodersOverflowsAreRetained(t *testing.T) {
	const data = "ENC_TYPE: 4, ENC_REFP_STATE: 2, REFP_MOVE_DIST_CORR: 1, encoder: {mask: 9999, retain: "
	a := switchOn(t, data+"store}", 0, Retained{})
	for range 11 {
		a.count = (a.count + 3000) % 10000
		a.run(1)
	}
	a.want(t, "after three overflows", 34, true, false)
	switchOn(t, data+"require}", 9000, a.Retained()).want(t, "moved back while off", 30, true, false)
	for policy, kind := range map[string]*alarm.Kind{"load}": alarm.AdjustmentLost, "require}": alarm.EncoderLost} {
		a := switchOn(t, data+policy, 9000, Retained{})
		if a.want(t, policy+" with nothing stored", 10, false, false); !a.Scope.Alarms.Has(kind, 1) {
			t.Errorf("%s: there is no alarm %d", policy, kind.Number)
		}
	}
}

func TestAChangedGearEndsAnAdjustment(t *testing.T) {
	const data = "ENC_TYPE: 4, ENC_REFP_STATE: 2"
	running := switchOn(t, data, 8000, Retained{})
	restarted := switchOn(t, data+", DRIVE_AX_RATIO_NUMERA: 2", 8000, running.Retained())
	switchOn(t, data+", DRIVE_AX_RATIO_NUMERA: 2, REFP_MOVE_DIST_CORR: 4", 8000, running.Retained()).want(t, "with a new offset too", 8, true, false)
	running.Data.MotorTurns[0], running.count = 2, 9000
	running.run(1)
	running.want(t, "while running", 8.5, false, false)
	restarted.want(t, "over a restart", 4, false, false)
	for _, a := range []*turnedAxis{running, restarted} {
		if a.Data.EncoderState[0] != 0 || !a.Scope.Alarms.Has(alarm.AdjustmentLost, 1) {
			t.Errorf("ENC_REFP_STATE is %d, with the alarms %v", a.Data.EncoderState[0], a.Scope.Alarms.Active())
		}
	}
}

func TestAnAxisThatKeepsNothingRetainsNothing(t *testing.T) {
	a := switchOn(t, "ENC_REFP_STATE: 0", 123, Retained{})
	a.Reference(5)
	var kept Retained
	if n := testing.AllocsPerRun(1, func() { kept = a.Retained() }); n != 0 || kept != (Retained{}) {
		t.Errorf("%v allocations for %+v", n, kept)
	}
}
