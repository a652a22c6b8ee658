package scenario

import (
	"fmt"
	"math"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

type stormAxis struct {
	nck.AxisLimits
	name    string
	number  int
	spindle bool
	// channel and home are where the axis is after the start-up.
	channel int
	home    float64

	commands int

	setVelocity, setpoint, position, newBase, isSpindle, plcAxis, neutral, positioning, holder *signals.Cell
	follows, square, controlled, faultBraking                                                  *signals.Cell
	results                                                                                    [3]stormResult
	lastHolder, lastLag                                                                        float64
}

type stormResult struct {
	number, state *signals.Cell
	counted       float64
}

type stormChannel struct {
	group        int
	running, jog *signals.Cell
}

func (s *storm) survey() {
	for i, name := range s.machine.Layout().Axes() {
		a := &stormAxis{AxisLimits: s.kernel.Limits(i + 1), name: name, number: i + 1}
		cell := func(symbol string) *signals.Cell { return s.cell(a.name + "." + symbol) }
		a.setVelocity, a.setpoint, a.position, a.newBase, a.isSpindle = cell("setVelocity"), cell("setpoint"), cell("position"), cell("newBase"), cell("isSpindle")
		a.plcAxis, a.neutral, a.positioning, a.holder = cell("plcAxis"), cell("neutral"), cell("positioningAxis"), s.cell(fmt.Sprintf("DB%d.DBB68", 30+a.number))
		a.follows, a.square, a.controlled, a.faultBraking = cell("follower"), cell("gantrySquare"), cell("positionControl"), cell("faultBraking")
		for n := range a.results {
			a.results[n] = stormResult{number: cell(fmt.Sprintf("result%dNumber", n+1)), state: cell(fmt.Sprintf("result%dState", n+1))}
		}
		a.spindle, a.home, a.channel = a.isSpindle.On(), a.setpoint.Get(), int(a.holder.Get())&15
		a.lastHolder = float64(a.channel)
		s.axes = append(s.axes, a)
	}
	for _, c := range s.status().Channels {
		s.channels = append(s.channels, stormChannel{
			group: c.ModeGroup, running: s.cell(fmt.Sprintf("chan%d.programRunning", c.Number)), jog: s.cell(fmt.Sprintf("modeGroup%d.jogActive", c.ModeGroup)),
		})
	}
}

// observe follows each cycle of a pause, beside the runner's limit watch.
func (s *storm) observe() error {
	for _, a := range s.axes {
		s.countMotion(a)
		for i := range a.results {
			if r := &a.results[i]; r.state.Get() >= 4 && r.number.Get() != r.counted {
				r.counted = r.number.Get()
				s.seen[[]string{commandsDone, "commands aborted", "commands refused or failed"}[int(r.state.Get())-4]]++
			}
		}
		if err := a.checkNewBase(s.cycleTime); err != nil {
			return err
		}
	}
	return s.checkSquare()
}

func (s *storm) countMotion(a *stormAxis) {
	holder := int(a.holder.Get()) & 15
	if float64(holder) != a.lastHolder {
		a.lastHolder = float64(holder)
		s.seen["changes of an axis's channel"]++
	}
	if a.follows.On() && a.setVelocity.Get() != 0 {
		s.seen["cycles in which a coupling moved "+map[bool]string{false: "an axis", true: "a spindle"}[a.spindle]]++
	}
	switch {
	case a.setVelocity.Get() == 0 || a.spindle:
	case a.plcAxis.On():
		s.seen[plcCycles]++
	case a.positioning.On() || a.neutral.On() && !s.channels[holder-1].jog.On():
		s.seen[positioningCycles]++
	case s.channels[holder-1].jog.On():
		s.seen[jogCycles]++
	case s.channels[holder-1].running.On():
		s.seen[programCycles]++
	}
}

// checkNewBase closes the gap that the limit watch leaves: a new base may step the setpoint to the axis, never away from it.
func (a *stormAxis) checkNewBase(cycle float64) error {
	lag, before := a.setpoint.Get()-a.position.Get(), a.lastLag
	if a.Modulo != 0 {
		lag = math.Remainder(lag, a.Modulo)
	}
	const unseenCycles = 4 // those of the pulses between two pauses
	if a.lastLag = math.Abs(lag); a.newBase.On() && !a.isSpindle.On() && a.lastLag > before+unseenCycles*cycle*a.Velocity {
		return fmt.Errorf("a new base takes the setpoint of %s from %g to %g away from the axis", a.name, before, a.lastLag)
	}
	return nil
}
