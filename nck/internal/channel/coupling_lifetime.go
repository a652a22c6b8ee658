package channel

import (
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/modegroup"
)

// couplingLifetime is what stops, resets and starts have yet to do to the couplings.
type couplingLifetime struct {
	// ending are the followers that a reset or a program's end has not been applied to, and interrupted those that have yet to hear of a reset.
	ending, interrupted machineAxes
	// braking are those that it has switched off.
	braking  machineAxes
	occasion order.Occasion
	mode     modegroup.Mode
}

// ownFollowers returns the channel's followers that words have spoken of.
func (c *Channel) ownFollowers() (own machineAxes) {
	for i := range machineAxes(c.couplings.desk.Busy).all {
		if c.has(c.crew.axes[i]) {
			own |= 1 << i
		}
	}
	return own
}

// watchCouplings comes after the channel's moves.
func (c *Channel) watchCouplings() {
	k := &c.couplings
	for i := range machineAxes(k.awaitsEnable).all {
		if b := c.execution.block; b == nil || b.Coupling == nil || b.Coupling.Done || !k.followers[i].overlayEnable.Closed() {
			c.scope.Alarms.Drop(alarm.OverlayNotEnabled, i+1)
			k.awaitsEnable &^= 1 << i
		}
	}
	commands, life := c.Commands(), &k.lifetime
	now := order.Conditions{
		Stop: commands.Stop, Runs: c.state == running, LastStop: commands.LastStop,
		Start: commands.Start && (c.state == running || c.state == idle), Reset: commands.Reset, NewMode: life.mode != c.Group.Mode,
		Braking: !c.path.AtRest() || !c.solo.atRest(), InRef: c.Group.Ref,
	}
	for i := range c.ownFollowers().all {
		run := c.crew.members[i].run
		now.Referencing = run != nil && run.UnderWay()
		k.desk.Watch(i, now)
		if a := c.crew.axes[i]; a.OnlyFollows() && !a.Controlled() && !c.Testing() {
			c.Lose(a) // or the path would want to bring it back
		}
	}
	life.mode = c.Group.Mode
}

// endCouplings comes at a reset or a program's end. It reports whether that is complete, as far as the couplings go.
func (c *Channel) endCouplings(at order.Occasion) bool {
	life := &c.couplings.lifetime
	if life.ending, life.occasion = c.ownFollowers(), at; at == order.Reset {
		life.interrupted = life.ending
		return !c.resetConcernsCouplings()
	}
	return c.couplingsLetReset()
}

func (c *Channel) resetConcernsCouplings() bool {
	k := &c.couplings
	for i := range k.lifetime.ending.all {
		if _, _, due := k.desk.Due(i, order.Reset, c.data); due || k.desk.Travels(i) || k.desk.LeadersMove(i) {
			return true
		}
	}
	k.lifetime.ending, k.lifetime.interrupted = 0, 0
	return false
}

// couplingsLetReset leaves a follower on its law for as long as the channel brakes its leaders.
func (c *Channel) couplingsLetReset() bool {
	k, life := &c.couplings, &c.couplings.lifetime
	if life.ending|life.braking == 0 {
		return true
	}
	for i := range life.interrupted.all {
		k.desk.Interrupt(i)
	}
	life.interrupted = 0
	if !c.path.AtRest() || !c.solo.atRest() || c.manual.active() || slices.ContainsFunc(c.actions.axes, func(a commandAxis) bool { return a.cut && a.loan.Moves() }) {
		return false
	}
	for i := range life.ending.all {
		if !k.followers[i].leaderRuns.When(k.desk.LeadersMove(i) || c.pairBrakes(i, life.occasion)) {
			c.obeyAll(i, life.occasion)
			life.ending, life.braking = life.ending&^(1<<i), life.braking|1<<i
		}
	}
	for i := range life.braking.all {
		if !k.followers[i].braking.When(k.desk.Moves(i) && c.Module(i).Velocity() != 0) {
			life.braking &^= 1 << i
		}
	}
	return life.ending|life.braking == 0
}

// obey does to a coupling what its definition and the machine data say for an occasion.
func (c *Channel) obey(follower int, at order.Occasion) {
	desk := c.couplings.desk
	command, runsOn, due := desk.Due(follower, at, c.data)
	if !due || c.Testing() && command == order.On {
		return
	}
	if fault := desk.Draft(follower, command, runsOn); fault.Kind != nil {
		c.raise(fault)
		return
	}
	c.commitWords(1 << follower)
}

// startCouplings comes before a program's first block is read.
func (c *Channel) startCouplings(mode modegroup.Mode) {
	if mode == modegroup.Auto {
		for i := range c.ownFollowers().all {
			c.obeyAll(i, order.Start)
		}
	}
	if c.Testing() {
		c.couplings.desk.Rehearse(c.couplings.rehearsal)
	}
}
