package kit

import (
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/internal/window"
)

// routineRig has run its program. Its instance lift is for a routine, which is an M30 that the PLC must acknowledge.
func routineRig(t *testing.T) *rig {
	r := newRig(t, smallMachine, "M30", func(r *rig) {
		r.config = window.Config{Routines: []int{1}}
	})
	r.extend("go : BOOL; choose : BOOL; which : BYTE := 1; lift : NckStartRoutine; pick : NckSelectNumber;",
		"lift(execute := go, name := 'LIFT', channel := which); pick(execute := choose, number := 3);")
	r.finish()
	return r
}

func TestARoutineIsDoneAtItsEndAndLeavesTheMailboxToSelections(t *testing.T) {
	r := routineRig(t)
	*r.variable("logic.go") = 1
	r.await("chan1.asubActive")
	*r.variable("logic.go") = 0 // a pulse is enough
	r.until("the end", func() bool { return *r.variable("logic.lift.busy") == 0 })
	r.expectPLC(values{"logic.lift.done": 1, "logic.lift.error": 0})
	r.expectNC(values{"chan1.asubActive": 0, "chan1.channelReset": 1})
	*r.variable("logic.choose") = 1
	r.run(1000)
	r.expectPLC(values{"logic.lift.done": 0, "logic.pick.done": 1})
	if !slices.Equal(r.wanted, []string{"LIFT", "third"}) || r.status().Channels[0].Program != "third" {
		t.Errorf("the NC was asked for %q, and has selected %q", r.wanted, r.status().Channels[0].Program)
	}
}

func TestARoutineThatDoesNotReachItsEndIsAnError(t *testing.T) {
	r := routineRig(t)
	*r.variable("logic.go") = 1
	r.await("chan1.asubActive")
	r.write("chan1.reset", 1)
	r.run(1000)
	r.expectPLC(values{"logic.lift.busy": 0, "logic.lift.done": 0, "logic.lift.errorId": 103})
	r.order("lift")
	r.expectPLC(values{"logic.lift.done": 1, "logic.lift.errorId": 0})
	*r.variable("chan1.startDisable") = 1
	r.run(500)
	r.order("lift")
	r.expectPLC(values{"logic.lift.done": 0, "logic.lift.errorId": 7})
	*r.variable("logic.which") = 2
	r.order("lift")
	r.expectPLC(values{"logic.lift.errorId": 102})
}

func TestTheMillHasRoomForItsRoutines(t *testing.T) {
	layout := must(nck.ParseMachine("mill", []byte(example("machines/mill.yaml")))).Layout()
	k := must(newParts(layout, must(window.New(layout, window.Config{Routines: []int{1}}))))
	if !strings.Contains(k.Blocks, "FUNCTION_BLOCK NckStartRoutine") {
		t.Errorf("the block is missing: %q", k.Notes)
	}
	for _, channels := range [][]int{{0}, {2}, {1, 1}} {
		if _, err := window.New(layout, window.Config{Routines: channels}); err == nil || !strings.Contains(err.Error(), "the machine has 1") {
			t.Errorf("%v gives %v", channels, err)
		}
	}
}
