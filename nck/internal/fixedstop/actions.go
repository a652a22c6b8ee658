package fixedstop

import (
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
)

// widest is the largest window, in mm or degrees.
const widest = 1e6

func init() {
	status := func(name string, read func(*Stop) float64) {
		action.DefineVariable(action.Variable{Name: name, Index: action.MachineAxis, InPrograms: true, Read: func(r *action.Runner, n int) float64 {
			return read(action.Part[Set](r).stops[n])
		}})
	}
	status("$AA_FXS", (*Stop).status)
	status("$VA_FXS", (*Stop).status)
	status("$VA_FXS_INFO", func(s *Stop) float64 { return float64(s.cause) })

	word := func(name string, kind action.Kind, takes func(float64) alarm.Alarm, do func(*Stop, float64)) {
		action.DefineCommand(action.Command{
			Name: name, Assigned: true, Operands: []action.Kind{action.MachineAxis, kind},
			Takes: func(_ *action.Runner, operands []float64) alarm.Alarm { return takes(operands[1]) },
			Do: func(r *action.Runner, operands []float64) {
				do(action.Part[Set](r).Order(r.Axes[int(operands[0])]), operands[1])
			},
		})
	}
	word("FXS", action.Number, TakesSwitch, func(s *Stop, on float64) { s.Switch(on != 0) })
	word("FXST", action.Number, TakesTorque, (*Stop).SetTorque)
	word("FXSW", action.Length, TakesWindow, (*Stop).SetWindow)
}

func (s *Stop) status() float64 {
	if s.state == failing {
		return float64(failed)
	}
	return float64(s.state)
}

// SetTorque is FXST. Before the axis has set off, it needs no ramp.
func (s *Stop) SetTorque(percent float64) {
	if s.axis.Data.StopTorque = percent; s.state == selected && s.direction == 0 {
		s.torque.jump(percent)
		s.limitTorque()
	}
}

// SetWindow is FXSW.
func (s *Stop) SetWindow(size float64) { s.axis.Data.StopWindow = size }

// TakesSwitch refuses what FXS cannot be.
func TakesSwitch(value float64) alarm.Alarm {
	if value != 0 && value != 1 {
		return alarm.BadValue.Because("FXS is %g, and may be 0 or 1").Values(value)
	}
	return action.Fine
}

// TakesTorque refuses what FXST cannot be.
func TakesTorque(percent float64) alarm.Alarm {
	if !(percent >= 0 && percent <= 100) {
		return alarm.BadValue.Because("FXST is %g, and may be 0 to 100 percent").Values(percent)
	}
	return action.Fine
}

// TakesWindow refuses what FXSW cannot be.
func TakesWindow(size float64) alarm.Alarm {
	if !(size >= 0 && size <= widest) {
		return alarm.BadValue.Because("FXSW is %g mm or degrees, and may be 0 to %g").Values(size, widest)
	}
	return action.Fine
}
