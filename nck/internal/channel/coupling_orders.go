package channel

import (
	"slices"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/interp"
)

func init() {
	action.DefineCommand(action.Command{Name: interp.OrderCouplings, Do: func(r *action.Runner, operands []float64) {
		var words [order.MostWords]order.Word
		count := len(operands) / 2
		for n := range count {
			words[n] = order.Tagged(operands[2*n], operands[2*n+1])
		}
		r.Fail(channelOf(r).coupleForAction(words[:count], r.Current.Static))
	}})
}

func (c *Channel) coupleForAction(words []order.Word, static bool) alarm.Alarm {
	by, followers := order.Action, followersOf(words)
	if static {
		by = order.StaticAction
	}
	if fault := c.tryWords(words, by); fault.Kind != nil || c.rehearses() {
		return fault
	}
	for i := range followers.all {
		a, effect := c.crew.axes[i], c.couplings.desk.Drafted(i)
		switch {
		case effect.Joins && a.OwnedBy(axis.Referencing):
			return alarm.ActionAxis.Because("%s is being referenced", a.Data.Name)
		case !effect.Joins || effect.Kind != couple.Lead:
		case c.state != idle && a.Role() == axis.ChannelAxis && !c.Module(i).Leaving():
			return alarm.ActionAxis.Because("%s is the program's; program RELEASE(%s) before LEADON in an action", a.Data.Name, a.Data.Name)
		case c.movesAlone(a) || a.Lent() && !c.hasCommand(a):
			return alarm.ActionAxis.Because("%s makes a move of its own, and so cannot follow a table", a.Data.Name)
		}
	}
	c.commitWords(followers)
	return action.Fine
}

// tryWords returns the alarm that refuses them. In a program test they are carried out too, as nothing waits.
func (c *Channel) tryWords(words []order.Word, by order.Origin) alarm.Alarm {
	followers := followersOf(words)
	for i := range followers.all {
		if a := c.crew.axes[i]; !c.has(a) {
			return alarm.WrongAxisType.Because("%s belongs to channel %g; fetch it with GET", a.Data.Name).Values(float64(a.Channel()))
		}
	}
	if c.rehearses() {
		return c.couplings.rehearsal.Take(words, by)
	}
	return c.couplings.desk.Try(words, by)
}

// commitWords carries out those last tried, and does what they say about their followers' own moves.
func (c *Channel) commitWords(followers machineAxes) {
	desk := c.couplings.desk
	for i := range followers.all {
		effect := desk.Drafted(i)
		if s := c.crew.members[i].spindle; s != nil {
			s.Switches(effect)
		}
		switch {
		case effect.Joins && effect.OwnMotion != order.Add:
			c.endOwnMove(c.Module(i), effect)
		case effect.Leaves && effect.Kind == couple.Generic:
			c.endOwnMove(c.Module(i), effect)
		}
	}
	desk.Commit()
	c.seekOffsets(followers)
}

// endOwnMove ends a POSA, an action's move or an oscillation: with a stop, or with its velocity handed to the coupling.
func (c *Channel) endOwnMove(m *couple.Module, effect order.Effect) {
	a, i := m.Follower, slices.Index(c.pathAxes, m.Follower)
	switch {
	case i < 0:
		return
	case c.solo.ordered.Has(i):
		c.solo.axes[i].cut = true
	case c.actions.commanded.Has(i):
		c.actions.axes[i].cut = true
	case effect.Kind == couple.Generic && c.oscillationOf(i).UnderWay() && !c.oscillationOf(i).ByPLC:
		c.oscillationOf(i).Abort()
	default:
		return
	}
	if effect.Joins && effect.OwnMotion == order.Continue && a.OwnedBy(axis.Positioning) {
		m.Adopt(a.GiveUpMotion())
	}
}

func (c *Channel) movesAlone(a *axis.Axis) bool {
	return a.Travels() && !c.hasCommand(a) || c.solo.ordered.Has(slices.Index(c.pathAxes, a))
}

func (c *Channel) hasCommand(a *axis.Axis) bool {
	return c.actions.commanded.Has(slices.Index(c.pathAxes, a))
}

// keepsFollower reports, and records, whether an axis is coupled, and so cannot go to another channel.
func (c *Channel) keepsFollower(a *axis.Axis) bool {
	m := c.couplings.Of(a)
	return c.couplings.followers[a.Number-1].stays.When(m.Active() && m.Kind() != couple.Gantry)
}

// NeedsInPlace reports whether the program is amid a move that rests on the share of an axis.
func (c *Channel) NeedsInPlace(a *axis.Axis) bool {
	placed := c.solo.ordered | c.ahead.placed
	if b := c.execution.block; b != nil {
		placed |= b.Placed()
	}
	if m := c.path.Approach(); m != nil {
		placed |= m.Axes()
	}
	return c.state != idle && placed.Has(slices.Index(c.pathAxes, a))
}
