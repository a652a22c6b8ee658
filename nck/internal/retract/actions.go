package retract

import (
	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
)

// reactionTriggered is the bit of $AA_ESR_STAT.
const reactionTriggered = 1 << 2

func init() {
	DefineFlag("$AN_ESR_TRIGGER", action.None, func(r *action.Runner, _ int) *bool {
		set := action.Part[Set](r)
		set.busy = true
		return &set.driveTrigger
	})
	DefineFlag("$AA_ESR_TRIGGER", action.MachineAxis, func(r *action.Runner, n int) *bool { return &ordered(r, n).Trigger.On })
	action.DefineVariable(action.Variable{
		Name: "$AA_ESR_ENABLE", Index: action.MachineAxis, InPrograms: true, Takes: takesEnable,
		Read:  func(r *action.Runner, n int) float64 { return lang.Truth(r.Axes[n].Escape().Armed) },
		Write: func(r *action.Runner, n int, value float64) { ordered(r, n).Escape().Armed = value != 0 },
	})
	action.DefineVariable(action.Variable{Name: "$AA_ESR_STAT", Index: action.MachineAxis, InPrograms: true, Read: func(r *action.Runner, n int) float64 {
		return reactionTriggered * lang.Truth(r.Axes[n].EscapeState() >= drives.Escaping)
	}})
}

func ordered(r *action.Runner, n int) *Axis { return action.Part[Set](r).Order(r.Axes[n]) }

// DefineFlag adds a variable that programs and actions can set to 0 or 1.
func DefineFlag(name string, index action.Kind, flag func(r *action.Runner, index int) *bool) {
	action.DefineVariable(action.Variable{
		Name: name, Index: index, InPrograms: true,
		Takes: func(_ *action.Runner, _ int, value float64) alarm.Alarm { return takesFlag(name, value) },
		Read:  func(r *action.Runner, n int) float64 { return lang.Truth(*flag(r, n)) },
		Write: func(r *action.Runner, n int, value float64) { *flag(r, n) = value != 0 },
	})
}

func takesFlag(name string, value float64) alarm.Alarm {
	if value != 0 && value != 1 {
		return alarm.BadValue.Because("%s is %g, and may be 0 or 1", name).Values(value)
	}
	return action.Fine
}

// takesEnable refuses to arm an axis that would do nothing.
func takesEnable(r *action.Runner, n int, value float64) alarm.Alarm {
	if value == 1 && action.Part[Set](r) != nil {
		if a := r.Axes[n]; a.Data.Reaction == 0 && a.EscapeState() < drives.EscapeReady && a.Escape().Reaction == drives.SavedReaction {
			return alarm.BadValue.Because("%s has no reaction to arm; set its ESR_REACTION, or program ESRS or ESRR", a.Data.Name)
		}
	}
	return takesFlag("$AA_ESR_ENABLE", value)
}
