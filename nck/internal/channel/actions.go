package channel

import (
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/modegroup"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/spindle"
)

// actions is the channel's side of its synchronized actions. They are evaluated
// after the cycle's moves, so what they order acts in the next cycle.
type actions struct {
	*action.Runner
	// blockCycles counts from the start of the present block.
	blockCycles float64
	// disablesReadIn is RDISABLE, which lasts until the next evaluation.
	disablesReadIn bool
	byReadIn       *hold.Reason
	// deleted are the axes of a DELDTG that has come before the block's orders.
	deleted path.Axes
	// choosesGear is their own M40, by the spindle's place.
	choosesGear []bool
	position    []float64 // scratch, by channel axis

	// axes are by channel axis, and commanded are those with a move.
	axes      []commandAxis
	commanded path.Axes
}

func init() {
	action.DefineCommand(action.Command{Name: "RDISABLE", ExactStop: true, Do: func(r *action.Runner, _ []float64) {
		channelOf(r).actions.disablesReadIn = true
	}})
	action.DefineCommand(action.Command{
		Name: "DELDTG", Operands: []action.Kind{action.ChannelAxis}, Optional: 1, Repeats: true, OneBlock: true, ExactStop: true,
		Do: func(r *action.Runner, axes []float64) { channelOf(r).deleteForAction(axes) },
	})
}

func channelOf(r *action.Runner) *Channel { return action.Part[Channel](r) }

func (c *Channel) connectActions(axes []*axis.Axis, board *event.Board) {
	c.actions = actions{
		Runner: c.reader.Actions(), byReadIn: c.scope.Reason("RDISABLE in a synchronized action holds the next block"),
		choosesGear: make([]bool, len(c.data.Spindles)), position: make([]float64, len(c.pathAxes)),
	}
	for _, a := range c.pathAxes {
		c.actions.axes = append(c.actions.axes, newCommandAxis(a))
	}
	c.actions.Connect(c, axes, board.NewOutlet(c.scope, c.data.WholeH))
}

// Actions returns the channel's synchronized actions, for a function to attach itself to.
func (c *Channel) Actions() *action.Runner { return c.actions.Runner }

// React evaluates the synchronized actions, once every axis has its share of the setpoint.
func (c *Channel) React() {
	a := &c.actions
	for i := range a.commanded.All {
		c.moveCommanded(i)
	}
	c.manual.desk.StepLate()
	if a.disablesReadIn = false; !a.Busy() {
		return
	}
	a.blockCycles++
	if a.Step(c.Group.Mode != modegroup.Jog); c.scope.Alarms.OnChannel(c.Number, alarm.NCNotReady) {
		a.Withdraw(true)
	}
	a.Output(!c.outlet.Raised())
}

// beginActions comes at the start of each block.
func (c *Channel) beginActions(b *interp.Block) {
	if c.actions.blockCycles = 0; b.Action != nil {
		c.actions.Take(b.Action)
	} else if b.BeginsActions {
		c.actions.BeginBlock()
	}
}

// A path that stands waits one cycle for new actions, so that one which holds it does so before it has moved.
func (c *Channel) awaitsFirstEvaluation() bool {
	return c.actions.Fresh() && c.path.AtRest() && !c.overran()
}

func (c *Channel) awaitsActions(next *interp.Block) bool {
	return next.Action == nil && c.awaitsFirstEvaluation()
}

func (c *Channel) actionsLetBegin() bool {
	return !c.execution.block.BeginsActions || !c.awaitsFirstEvaluation()
}

// actionsLetEnd keeps a block that has RDISABLE, which would else end with it.
func (c *Channel) actionsLetEnd() bool {
	if !c.execution.block.BeginsActions {
		return true
	}
	if !c.overran() && c.actions.holdReadIn() {
		return false
	}
	c.actions.EndBlock()
	return true
}

func (a *actions) holdReadIn() bool { return a.byReadIn.When(a.disablesReadIn) }

// actionsComeFirst keeps the events in the order in which they have come about, and the program's end behind the moves of its actions.
func (c *Channel) actionsComeFirst(timing event.Timing) bool {
	b := c.execution.block
	return c.actions.OutputWaits() && hasOutput(b, timing) ||
		b.Ending >= interp.EndsProgram && (timing == event.After || !b.Travels()) && c.awaitsCommanded()
}

// endActions leaves the static actions and their moves.
func (c *Channel) endActions() {
	c.actions.EndProgram()
	for i := range c.actions.axes {
		c.actions.axes[i].endProgram()
	}
}

func (c *Channel) resetActions() {
	c.endActions()
	for i := range c.actions.commanded.All {
		a := &c.actions.axes[i]
		a.cut = a.cut || !a.isGuest()
	}
	c.actions.ClearMemory()
	c.actions.Withdraw(false)
	c.actions.deleted = 0
}

// deleteForAction is DELDTG: of some single axes, or with none of the path.
func (c *Channel) deleteForAction(axes []float64) {
	switch e := &c.execution; {
	case len(axes) > 0:
		for _, i := range axes {
			c.actions.deleted |= 1 << int(i)
			c.actions.axes[int(i)].cut = true
		}
		if e.phase >= moving {
			c.cutOrders()
		}
	case e.block == nil || e.phase > moving:
	case c.ChangesGear():
		c.work.gearWait.deletion = true
	default:
		e.cutShort = true
	}
}

func (c *Channel) cutOrders() {
	for i := range (c.actions.deleted & c.solo.ordered).All {
		c.solo.axes[i].cut = true
	}
	c.actions.deleted = 0
}

// RaiseForAction raises an alarm in the channel.
func (c *Channel) RaiseForAction(fault alarm.Alarm) { c.raise(fault) }

// OrderSpindle gives a spindle the order of a synchronized action, unless the program has its hands on it.
func (c *Channel) OrderSpindle(o action.SpindleOrder) {
	s, a := &c.work.each[o.Place], &c.actions
	name := s.Axis.Data.Name
	switch {
	case c.Testing():
	case !c.has(s.Axis) || s.Axis.Lent() || c.actions.commanded.Has(s.inChannel):
		a.Fail(alarm.ActionAxis.Because("another channel or function has %s", name))
	case s.Axis.Role() == axis.PLCAxis:
		a.Fail(alarm.ActionAxis.Because("%s is kept for the PLC", name))
	case s.Mode() == spindle.TappingMode:
		a.Fail(alarm.ActionAxis.Because("%s is tapping", name))
	case s.Mode() == spindle.AxisMode && o.Command != spindle.BecomeAxis && (!s.Axis.Free() || c.state != idle && s.inChannel >= 0 && !c.work.spinning.Has(s.inChannel)):
		a.Fail(alarm.ActionAxis.Because("%s is in use as an axis", name))
	case o.HasSpeed && c.work.cut.spindle == s.Spindle:
		a.Fail(alarm.ActionAxis.Because("G96 gives %s its speed", name))
	default:
		if o.Gear != 0 {
			a.choosesGear[o.Place] = o.Gear == spindle.AutomaticGear
		}
		s.defaultDue = s.defaultDue && o.Command == spindle.GoOn
		s.TakeBeside(o.Order, a.choosesGear[o.Place])
	}
}
