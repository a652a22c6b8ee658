package action

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/machine"
)

// memory is the variables that exist for the actions' sake.
type memory struct {
	markers, parameters []float64
	timers              []timer
	running             int
}

// A timer counts cycles, so that it is as exact after a day as after a second.
type timer struct {
	start, cycles float64
	runs          bool
}

func newMemory(d *machine.Channel) memory {
	return memory{markers: make([]float64, d.ActionMarkers), parameters: make([]float64, d.ActionParameters), timers: make([]timer, d.ActionTimers)}
}

func (m *memory) tick() {
	for i, left := 0, m.running; left > 0; i++ {
		if t := &m.timers[i]; t.runs {
			t.cycles++
			left--
		}
	}
}

// setTimer starts a timer from a value, or with one below 0 stops it where it is.
func (m *memory) setTimer(index int, value float64) {
	t := &m.timers[index]
	if t.runs {
		m.running--
	}
	if t.runs = value >= 0; t.runs {
		t.start, t.cycles = value, 0
		m.running++
	}
}

// ClearMemory sets the markers and parameters to 0.
func (r *Runner) ClearMemory() {
	clear(r.memory.markers)
	clear(r.memory.parameters)
}

// Parameters has a channel's R parameters.
type Parameters interface {
	// Parameters returns them as the executed blocks have left them.
	Parameters() (values []float64, assigned []bool)
	// SetParameterAtOnce writes one without disturbing the read-ahead.
	SetParameterAtOnce(number int, value float64)
}

// counted is the Has of an array whose length a machine datum gives.
func counted(name, datum string, length func(*machine.Channel) int) func(*Runner, int, bool) alarm.Alarm {
	return func(r *Runner, index int, _ bool) alarm.Alarm {
		if count := length(r.Channel); index < 0 || index >= count {
			return alarm.BadIndex.Because("there is no %s[%g]; they count from 0, and %s gives this channel %g", name, datum).Values(float64(index), float64(count))
		}
		return Fine
	}
}

// Within returns a Takes that refuses a value beyond two bounds.
func Within(name string, low, high float64) func(*Runner, int, float64) alarm.Alarm {
	return func(_ *Runner, _ int, value float64) alarm.Alarm {
		if value < low || value > high {
			return alarm.BadValue.Because("%s is %g, and may be %g to %g", name).Values(value, low, high)
		}
		return Fine
	}
}

func init() {
	DefineVariable(Variable{
		Name: "$AC_MARKER", Index: Number, InPrograms: true, Stored: true,
		Has:   counted("$AC_MARKER", "MM_NUM_AC_MARKER", func(d *machine.Channel) int { return d.ActionMarkers }),
		Takes: Within("$AC_MARKER", math.MinInt32, math.MaxInt32),
		Read:  func(r *Runner, n int) float64 { return r.memory.markers[n] },
		Write: func(r *Runner, n int, value float64) { r.memory.markers[n] = float64(int32(math.Round(value))) },
	})
	DefineVariable(Variable{
		Name: "$AC_PARAM", Index: Number, InPrograms: true, Stored: true,
		Has:   counted("$AC_PARAM", "MM_NUM_AC_PARAM", func(d *machine.Channel) int { return d.ActionParameters }),
		Read:  func(r *Runner, n int) float64 { return r.memory.parameters[n] },
		Write: func(r *Runner, n int, value float64) { r.memory.parameters[n] = value },
	})
	DefineVariable(Variable{
		Name: "$AC_TIMER", Index: Number, InPrograms: true, Stored: true,
		Has: counted("$AC_TIMER", "MM_NUM_AC_TIMER", func(d *machine.Channel) int { return d.ActionTimers }),
		Read: func(r *Runner, n int) float64 {
			return r.memory.timers[n].start + r.memory.timers[n].cycles*r.Machine.General.CycleTime
		},
		Write: func(r *Runner, n int, value float64) { r.memory.setTimer(n, value) },
	})
	DefineVariable(Variable{
		Name: "$R", Index: Number,
		Has: counted("$R", "MM_NUM_R_PARAM", func(d *machine.Channel) int { return d.RParameters }),
		Read: func(r *Runner, n int) float64 {
			values, _ := r.parameters.Parameters()
			return values[n]
		},
		Write: func(r *Runner, n int, value float64) { r.parameters.SetParameterAtOnce(n, value) },
	})
}
