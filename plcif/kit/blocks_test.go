package kit

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/internal/window"
)

func variableNumber(path string) int {
	all := nck.Variables()
	return all[slices.IndexFunc(all, func(v nck.Variable) bool { return v.Path == path })].Number
}

var rParameter = variableNumber("/Channel/Parameter/R")

// idleRig has run its program, and has the statements in its logic. They may use the flag go.
func idleRig(t *testing.T, variables, statements string) *rig {
	r := newRig(t, smallMachine, "M30")
	r.extend("go : BOOL; "+variables, statements)
	r.finish()
	return r
}

// order raises go for as long as the blocks are busy.
func (r *rig) order(blocks ...string) {
	r.Helper()
	*r.variable("logic.go") = 0
	r.run(r.scanEvery)
	*r.variable("logic.go") = 1
	r.run(r.scanEvery)
	for _, block := range blocks {
		busy := r.variable("logic." + block + ".busy")
		r.until(block, func() bool { return *busy == 0 })
	}
}

func (r *rig) press(keys ...string) {
	for _, key := range keys {
		r.write("panel."+key, 1)
		r.run(3 * pollEvery)
		r.write("panel."+key, 0)
		r.run(5 * pollEvery)
	}
}

func TestSelectByNumber(t *testing.T) {
	r := idleRig(t, "n : UINT; pick : NckSelectNumber;", "pick(execute := go, number := n);")
	*r.variable("logic.n") = 3
	r.order("pick")
	r.run(1000)
	r.expectPLC(values{"logic.pick.done": 1, "logic.pick.error": 0})
	*r.variable("logic.n") = 4
	r.order("pick")
	r.expectPLC(values{"logic.pick.done": 0, "logic.pick.error": 1, "logic.pick.errorId": 2})
	*r.variable("logic.go") = 0
	r.run(r.scanEvery)
	r.expectPLC(values{"logic.pick.error": 0})
	if !slices.Equal(r.wanted, []string{"third"}) || r.status().Channels[0].Program != "third" {
		t.Errorf("the NC was asked for %q", r.wanted)
	}
}

func TestSelectByNameSharesTheMailbox(t *testing.T) {
	r := idleRig(t, "a : NckSelectName; b : NckSelectNumber; c : NckSelectName; long : NckSelectName;", `
		a(execute := go, name := 'AZaz_09-/ .mpf'); b(execute := go, number := 3); c(execute := go, name := 'b#');
		long(execute := go, name := '123456789012345678901234567890123');`)
	r.order("a", "b", "c", "long")
	r.expectPLC(values{"logic.a.done": 1, "logic.b.done": 1, "logic.c.done": 1, "logic.long.errorId": 101})
	if want := []string{"AZaz_09-/ .mpf", "third", "b\xFF"}; !slices.Equal(r.wanted, want) {
		t.Errorf("the NC was asked for %q, want %q", r.wanted, want)
	}
}

var readAndWrite = [2]string{"x : LREAL; put : NckWriteVariable; get : NckReadVariable;", fmt.Sprintf(
	"put(execute := go, number := %d, row := 5, value := x); get(execute := go, number := %[1]d, row := 5);", rParameter)}

func TestVariablesAreWrittenAndReadBack(t *testing.T) {
	r := idleRig(t, readAndWrite[0], readAndWrite[1])
	for _, x := range []float64{-1234.5, 0.15625, 0} {
		*r.variable("logic.x") = x
		r.order("put", "get")
		r.expectPLC(values{"logic.put.done": 1, "logic.get.done": 1, "logic.get.value": x})
		if got := must(r.kernel.ReadVariable(rParameter, 1, 5)).Number; got != x {
			t.Errorf("R5 is %v, want %v", got, x)
		}
	}
	*r.variable("logic.x") = math.Inf(1)
	r.order("put", "get")
	r.expectPLC(values{"logic.put.done": 0, "logic.put.errorId": 5, "logic.get.value": 0})
}

func TestRestartedNCDoesNotRepeatAnOrder(t *testing.T) {
	r := idleRig(t, "put : NckWriteVariable; pick : NckSelectNumber;",
		fmt.Sprintf("put(execute := go, number := %d, row := 5, value := 8.0); pick(execute := go, number := 3);", rParameter))
	r.order("put", "pick")
	r.expectPLC(values{"logic.put.done": 1, "logic.pick.done": 1})
	r.startNC()
	r.run(1000)
	if got := must(r.kernel.ReadVariable(rParameter, 1, 5)).Number; got != 0 || len(r.wanted) != 1 {
		t.Errorf("R5 is %v, and the NC was asked for %q", got, r.wanted)
	}
}

func TestRestartedPLCTakesNoOldAnswer(t *testing.T) {
	r := idleRig(t, "get : NckReadVariable;", fmt.Sprintf("get(execute := go AND link.alive, number := %d, row := 5);", rParameter))
	r.order("get")
	if err := r.kernel.WriteVariable(rParameter, 1, 5, 42); err != nil {
		t.Fatal(err)
	}
	r.until("a moment before a read", func() bool { return r.now%pollEvery == pollEvery-1 })
	r.startPLC(r.source)
	*r.variable("logic.go") = 1
	r.until("the answer", func() bool { return *r.variable("logic.get.done") == 1 })
	r.expectPLC(values{"logic.get.value": 42})
}

func TestOrderFailsWhenTheNCIsLost(t *testing.T) {
	r := idleRig(t, readAndWrite[0], readAndWrite[1])
	r.drops = func(bool) bool { return true }
	*r.variable("logic.x") = 8
	r.order("put", "get")
	r.expectPLC(values{"logic.put.errorId": 100, "logic.get.errorId": 100, "link.variableTaken": 0})
	r.drops = func(bool) bool { return false }
	r.run(1000)
	if got := must(r.kernel.ReadVariable(rParameter, 1, 5)).Number; got != 0 {
		t.Errorf("the failed order has set R5 to %v", got)
	}
	r.order("put", "get")
	r.expectPLC(values{"logic.get.value": 8})
}

func TestMessageOfOneScanStaysUntilCancelled(t *testing.T) {
	r := idleRig(t, "door : NckMessage; wrong : NckMessage;",
		"door(number := 700001, active := go); go := FALSE; wrong(number := 700064, active := TRUE);")
	r.order()
	r.run(1000)
	r.expectPLC(values{"nc.alarm1": 700001, "nc.alarmCount": 1, "logic.door.error": 0, "logic.wrong.error": 1})
	*r.variable("nc.cancelAlarms") = 1
	r.run(500)
	r.expectPLC(values{"nc.alarmCount": 0})
}

func TestUserData(t *testing.T) {
	r := idleRig(t, "n : INT; whole : NckUserInt; bits : NckUserHex; fraction : NckUserFloat;", "whole(index := n); bits(index := n); fraction(index := n);")
	r.expectPLC(values{"logic.whole.value": -7, "logic.bits.value": 0xA5, "logic.fraction.value": -0.375, "logic.whole.valid": 1})
	*r.variable("logic.n") = 1
	r.run(r.scanEvery)
	r.expectPLC(values{"logic.whole.value": 32767, "logic.bits.value": 0x5A, "logic.fraction.valid": 0})
	*r.variable("logic.n") = 32
	r.run(r.scanEvery)
	r.expectPLC(values{"logic.whole.value": 0, "logic.whole.valid": 0})
}

func TestPanelRunsAProgram(t *testing.T) {
	r := newRig(t, smallMachine, "M3 S600\nG1 X1000 F600\nM30")
	r.startPLC(strings.Replace(r.source, "overrides := FALSE", "overrides := TRUE", 1))
	r.write("panel.feedSwitch", 50)
	r.write("panel.spindleSwitch", 80)
	r.await("chan1.programRunning")
	r.run(1000)
	r.expectNC(values{"X.setVelocity": 5, "SP.setVelocity": 0.8 * 3600, "lampAuto": 1, "lampStart": 1, "lampFeedStart": 1})
	r.press("keySpindleStop")
	r.expectNC(values{"X.setVelocity": 0, "SP.setVelocity": 0, "lampSpindleStop": 1, "lampFeedStop": 1})
	r.press("keyFeedStart", "keySpindleStart")
	r.expectNC(values{"X.setVelocity": 0, "SP.setVelocity": 0.8 * 3600})
	r.press("keyFeedStart")
	r.expectNC(values{"X.setVelocity": 5})
	r.press("keyStop")
	r.expectNC(values{"X.setVelocity": 0, "lampStop": 1, "lampStart": 0})
	r.press("keySingleBlock", "keyStart")
	r.expectNC(values{"X.setVelocity": 5, "chan1.singleBlock": 1, "lampSingleBlock": 1})
	r.press("keyFeedStop")
	r.expectNC(values{"X.setVelocity": 0, "SP.setVelocity": 0.8 * 3600})
	r.press("keySingleBlock", "keyReset", "keyMda")
	r.expectNC(values{"chan1.singleBlock": 0, "lampReset": 1, "lampMda": 1, "lampAuto": 0})
}

func TestPanelJogsTheChosenAxis(t *testing.T) {
	r := newRig(t, smallMachine, "M30")
	r.finish()
	r.press("keyRef")
	r.expectNC(values{"lampJog": 1, "lampRef": 1})
	r.press("keyJog", "keyPlus")
	r.expectNC(values{"lampJog": 1, "lampRef": 0, "X.setpoint": 0})
	r.write("panel.axisSwitch", 1)
	r.write("panel.keyMinus", 1)
	r.run(500)
	r.expectNC(values{"X.setVelocity": float64(float32(-2000.0 / 60)), "lampMinus": 1, "SP.minusKey": 0})
	r.write("panel.keyRapid", 1)
	r.run(500)
	r.expectNC(values{"X.setVelocity": float64(float32(-10000.0 / 60)), "lampRapid": 1})
}

func TestPanelEndsALatchedMoveWhenTheAxisSwitchLeavesItsAxis(t *testing.T) {
	r := newRig(t, strings.Replace(smallMachine, "general: {", "general: {JOG_CONT_MODE_LEVELTRIGGRD: 0, ", 1), "M30")
	r.finish()
	r.write("panel.axisSwitch", 1)
	r.press("keyJog", "keyMinus")
	r.run(500)
	r.expectNC(values{"X.setVelocity": float64(float32(-2000.0 / 60))})
	r.write("panel.axisSwitch", 0)
	r.run(500)
	r.expectNC(values{"X.setVelocity": 0, "X.keyDisable": 0})
}

func TestPanelSwitchesProgramControlAndSteps(t *testing.T) {
	r := newRig(t, smallMachine, "M30")
	r.finish()
	r.press("keyOptionalStop", "keyDryRun", "keySkip", "keyProgramTest", "keyDryRun")
	r.expectNC(values{"chan1.optionalStop": 1, "chan1.dryRun": 0, "chan1.skipLevel0": 1, "chan1.programTest": 1})
	r.write("panel.stepSwitchBit2", 1)
	r.press("keyProgramTest", "keyJog")
	r.expectNC(values{"X.inc1000Active": 1})
}

func TestWiderWindowCarriesAllBitsOfAVariable(t *testing.T) {
	r := newRig(t, smallMachine, "M30", func(r *rig) {
		r.config = window.Config{
			FromPLC: []string{"default", "variable.newValue"}, ToPLC: []string{"default", "variable.value"}, WordOrder: "DCBA",
		}
	})
	r.extend("go : BOOL; "+readAndWrite[0], readAndWrite[1])
	r.finish()
	*r.variable("logic.x") = math.Pi
	r.order("put", "get")
	r.expectPLC(values{"logic.get.value": math.Pi})
	if got := must(r.kernel.ReadVariable(rParameter, 1, 5)).Number; got != math.Pi {
		t.Errorf("R5 is %v", got)
	}
}
