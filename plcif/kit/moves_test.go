package kit

import (
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/window"
)

const (
	// The cam is long enough for a PLC that answers in a fifth of a second.
	pointToPoint = `
version: 1
channels: []
axes: [{name: U, REFP_VELO_SEARCH_CAM: 1200, REFP_SET_POS: 20, POS_LIMIT_PLUS: 500, drive: {start: -30, cam: [-20, 20]}}]
`
	loader = `
version: 1
channels: []
axes: [{name: U, ENC_TYPE: 4, ENC_REFP_STATE: 2, POS_LIMIT_PLUS: 500}]
`
)

// movesRig has the mailboxes of some axes in its window, and statements in its logic that may use the flag go.
func movesRig(t *testing.T, machine, variables, statements string, axes ...string) *rig {
	r := newRig(t, machine, "M30", func(r *rig) {
		r.asShipped, r.config = true, window.Config{Moves: axes}
	})
	if len(r.kit.Notes) > 0 {
		t.Fatal(r.kit.Notes)
	}
	r.extend("go : BOOL; "+variables, statements)
	r.run(5 * pollEvery)
	return r
}

func (r *rig) awaitPLC(path string) {
	r.Helper()
	flag := r.variable("logic." + path)
	r.until(path, func() bool { return *flag == 1 })
}

func (r *rig) setPLC(path string, value float64) { *r.variable("logic." + path) = value }

func TestAMachineWithoutAChannelIsEnabledReferencedAndMoved(t *testing.T) {
	r := movesRig(t, pointToPoint, "power : MC_Power; home : MC_Home; out : MC_MoveAbsolute; back : MC_MoveRelative; round : MC_MoveModulo; zero : MC_SetPosition;", `
power(Axis := 1, Enable := go);
home(Axis := 1, Execute := power.Status);
out(Axis := 1, Execute := home.Done, Position := 100.125, Velocity := 150.0);
back(Axis := 1, Execute := home.Done, Distance := -30.0, Velocity := 100.0, Deceleration := 200.0, BufferMode := 1);
round(Axis := 1, Execute := back.Done, Position := 10.0, Direction := 1, Velocity := 160.0);
zero(Axis := 1, Execute := round.Done, Position := -360.0, Relative := TRUE);`, "U")
	r.expectNC(values{"U.positionControl": 0})
	r.setPLC("go", 1)
	r.awaitPLC("home.Done")
	r.expectNC(values{"U.referenced": 1, "U.setpoint": 20})
	r.awaitPLC("out.Active")
	r.run(2 * pollEvery)
	r.expectPLC(values{"logic.back.Busy": 1, "logic.back.Active": 0})
	r.awaitPLC("back.Done")
	r.expectNC(values{"U.setpoint": 70.125})
	r.awaitPLC("round.Done")
	r.expectNC(values{"U.setpoint": 370})
	r.awaitPLC("zero.Done")
	r.expectNC(values{"U.setpoint": 10, "nc.alarmCount": 0})
	r.expectPLC(values{"logic.out.Done": 1, "logic.out.Busy": 0, "logic.out.Error": 0})
}

func TestStopAbortsAndLocks(t *testing.T) {
	r := movesRig(t, loader, "halts : BOOL; run : MC_MoveVelocity; halt : MC_Stop;",
		"run(Axis := 1, Execute := go, Velocity := 50.0, Direction := 3); halt(Axis := 1, Execute := halts);", "U")
	r.setPLC("go", 1)
	r.awaitPLC("run.InVelocity")
	r.expectNC(values{"U.setVelocity": -50})
	r.setPLC("halts", 1)
	r.awaitPLC("halt.Done")
	r.expectPLC(values{"logic.run.CommandAborted": 1, "logic.run.InVelocity": 0})
	r.order("run")
	r.expectPLC(values{"logic.run.ErrorID": 13})
	r.setPLC("halts", 0)
	r.setPLC("go", 0)
	r.run(r.scanEvery)
	r.setPLC("go", 1)
	r.awaitPLC("run.InVelocity")
}

func TestErrorsAndReset(t *testing.T) {
	r := movesRig(t, loader, "n : INT := 1; v : REAL := 160.0; clears : BOOL; run : MC_MoveVelocity; clear : MC_Reset;",
		"run(Axis := n, Execute := go, Velocity := v); clear(Axis := 1, Execute := clears);", "U")
	for _, c := range []struct{ axis, velocity, want float64 }{{2, 100, 101}, {1, 0, 4}, {1, math.NaN(), 3}, {1, 160, 5}, {1, 160, 12}} {
		r.setPLC("n", c.axis)
		r.setPLC("v", c.velocity)
		r.order("run")
		r.expectPLC(values{"logic.run.Error": 1, "logic.run.ErrorID": c.want})
	}
	r.setPLC("clears", 1)
	r.awaitPLC("clear.Done")
	r.expectNC(values{"U.setpoint": 500, "U.moveFault": 0})
}

func TestJog(t *testing.T) {
	r := movesRig(t, loader, "back : BOOL; way : LREAL; keys : MC_Jog;",
		"keys(Axis := 1, JogForward := go, JogBackwards := back, Distance := way, Velocity := 10.0);", "U")
	r.setPLC("go", 1)
	r.awaitPLC("keys.Active")
	r.expectNC(values{"U.setVelocity": 10})
	r.setPLC("go", 0)
	r.setPLC("back", 1)
	r.run(3 * pollEvery)
	r.expectNC(values{"U.setVelocity": -10})
	r.setPLC("back", 0)
	r.run(2 * pollEvery)
	r.expectNC(values{"U.setVelocity": 0})

	from := r.signal("U.setpoint")
	r.setPLC("way", 2)
	r.setPLC("go", 1)
	r.run(r.scanEvery)
	r.setPLC("go", 0)
	r.run(10 * pollEvery)
	r.expectNC(values{"U.setpoint": from + 2})
}

func TestFC18WorksAnAxisAndASpindle(t *testing.T) {
	r := movesRig(t, smallMachine, "halts : BOOL; slide : NckPositionAxis; turn : NckPositionAxis;", `
slide(Start := go, Funct := 6, AxisNo := 1, Pos := 2.0);
turn(Start := go AND NOT halts, Stop := halts, Funct := 2, Mode := 5, AxisNo := 2, FRate := 100.0);`, "X", "SP")
	r.setPLC("go", 1)
	r.awaitPLC("slide.InPos")
	r.awaitPLC("turn.InPos")
	r.expectNC(values{"X.setpoint": 50.8, "SP.setVelocity": -600})
	r.setPLC("halts", 1)
	r.run(r.scanEvery)
	r.awaitPLC("turn.InPos")
	r.expectNC(values{"SP.stationary": 1})
}

// Each Execute lasts one scan, each move is over between two polls, and every fifth request is lost.
func TestNoMoveIsLostOrDoubled(t *testing.T) {
	r := movesRig(t, loader, "a : MC_MoveRelative; b : MC_MoveRelative; sent : INT; ended : INT;", `
a(Axis := 1, Execute := go AND NOT a.Busy AND sent < 20, Distance := 0.125, Velocity := 100.0, BufferMode := 1);
b(Axis := 1, Execute := go AND NOT b.Busy AND sent < 20, Distance := 0.125, Velocity := 100.0, BufferMode := 1);
IF a.Done THEN ended := ended + 1; END_IF;
IF b.Done THEN ended := ended + 1; END_IF;
sent := ended;`, "U")
	requests := 0
	r.drops = func(bool) bool { requests++; return requests%5 == 0 }
	r.setPLC("go", 1)
	r.run(150 * pollEvery)
	if ended := *r.variable("logic.ended"); ended < 20 || r.signal("U.setpoint") != ended*0.125 {
		t.Errorf("%v moves are done, and the axis is at %v", ended, r.signal("U.setpoint"))
	}
}

func TestARestartedNCDoesNotRepeatTheLastMove(t *testing.T) {
	r := movesRig(t, loader, "out : MC_MoveRelative;", "out(Axis := 1, Execute := go, Distance := 100.0, Velocity := 20.0);", "U")
	r.setPLC("go", 1)
	r.awaitPLC("out.Active")
	r.startNC()
	r.run(10 * pollEvery)
	r.expectNC(values{"U.setpoint": 0})
	r.expectPLC(values{"logic.out.ErrorID": 100})
	r.order("out")
	r.expectNC(values{"U.setpoint": 100})
}

// Without a watchdog the NC's mailbox stays open through a gap in the link.
func TestAMoveThatWasReportedLostDoesNotStartLater(t *testing.T) {
	r := movesRig(t, loader+"general: {PLC_CYCLIC_TIMEOUT: 0}\n", "out : MC_MoveRelative;", "out(Axis := 1, Execute := go, Distance := 1.0, Velocity := 20.0);", "U")
	r.drops = func(bool) bool { return true }
	r.setPLC("go", 1)
	r.awaitPLC("out.Error")
	r.drops = func(bool) bool { return false }
	r.run(10 * pollEvery)
	r.expectNC(values{"U.setpoint": 0})
	r.order("out")
	r.expectNC(values{"U.setpoint": 1})
}

func TestThePositionCorrectionGoesInSteps(t *testing.T) {
	r := newRig(t, strings.Replace(loader, "name: U,", "name: U, plc_moves: {correction_limit: 1},", 1), "M30", func(r *rig) {
		r.asShipped, r.config = true, window.Config{FromPLC: []string{"default", "U.positionCorrection"}}
	})
	r.extend("go : BOOL; shift : MC_PositionCorrectionLimiter;", "shift(Axis := 1, Enable := go, PositionCorrectionValue := -0.125, MaxStep := 0.03125);")
	r.run(5 * pollEvery)
	r.setPLC("go", 1)
	r.run(2 * r.scanEvery)
	r.expectPLC(values{"logic.shift.given": -0.0625, "logic.shift.Limiting": 1})
	r.run(5 * pollEvery)
	r.expectNC(values{"U.compensation": -0.125})
	r.setPLC("go", 0)
	r.run(5 * pollEvery)
	r.expectNC(values{"U.compensation": 0})
}
