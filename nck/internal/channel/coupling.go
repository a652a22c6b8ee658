package channel

import (
	"math/bits"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
)

// couplings is the channel's side of the couplings whose followers it has.
type couplings struct {
	*couple.Set
	desk *order.Desk
	// rehearsal takes the words in a program test.
	rehearsal *order.Book
	followers []FollowerGates
	// awaitsEnable has a bit for each follower with the alarm for that.
	awaitsEnable uint32
	lifetime     couplingLifetime
}

// FollowerGates are what a program may wait for at one follower.
type FollowerGates struct {
	overlayEnable                                hold.Gate
	braking, busy, leaderRuns, stays, feedStands *hold.Reason
	unmet                                        [couple.Finely + 1]*hold.Reason
}

// NewFollowerGates returns those of all axes, for UseCouplings.
func (crew *Crew) NewFollowerGates() (all []FollowerGates) {
	for _, a := range crew.axes {
		s := a.Scope
		all = append(all, FollowerGates{
			overlayEnable: s.Enable("overlayEnable", "the follower's move to its synchronous position is not enabled"),
			braking:       s.Reason("the channel waits for the follower to come to rest after its coupling"),
			busy:          s.Reason("the coupling waits for the follower to end a move of its own"),
			leaderRuns:    s.Reason("the reset waits for the leaders of this follower to stand"),
			stays:         s.Reason("a follower changes its channel once its coupling is off"),
			feedStands:    s.Reason("the path's feed is per revolution of this axis, which does not turn"),
			unmet: [...]*hold.Reason{
				couple.BySetpoint: s.Reason("the program waits for the follower's setpoint to reach its law"),
				couple.Coarsely:   s.Awaits("inSyncCoarse", "1", "the program waits for the follower to be synchronous"),
				couple.Finely:     s.Awaits("inSyncFine", "1", "the program waits for the follower to be synchronous"),
			},
		})
	}
	return all
}

// UseCouplings gives the channel the kernel's couplings, at start-up.
func (c *Channel) UseCouplings(set *couple.Set, desk *order.Desk, followers []FollowerGates) {
	c.couplings = couplings{Set: set, desk: desk, rehearsal: desk.NewRehearsal(), followers: followers}
	c.connectSpindles()
}

// Definitions returns those that the channel's words act on now.
func (c *Channel) Definitions() *order.Book {
	if c.rehearses() {
		return c.couplings.rehearsal
	}
	return c.couplings.desk.Book
}

func (c *Channel) rehearses() bool { return c.Testing() && c.HasProgramUnderWay() }

// Module returns that of a machine axis.
func (c *Channel) Module(machineAxis int) *couple.Module {
	return c.couplings.Of(c.crew.axes[machineAxis])
}

// machineAxes has a bit for each, by its index.
type machineAxes uint32

func (set machineAxes) all(yield func(int) bool) {
	for set != 0 && yield(bits.TrailingZeros32(uint32(set))) {
		set &= set - 1
	}
}

// placesFollower reports whether only its turn can tell if a block may move its axes.
func (c *Channel) placesFollower(b *interp.Block) bool {
	for _, m := range c.couplings.Active() {
		if (m.Follower.OnlyFollows() || c.couplings.desk.Moves(m.Follower.Number-1)) && b.Placed().Has(c.holding.index(m.Follower)) {
			return true
		}
	}
	return c.Testing() && c.reader.RefusesMoves(b).Kind != nil
}

// awaitsCouplings refuses a block that moves a follower as it must not, and has it wait for one whose position is yet to be known.
func (c *Channel) awaitsCouplings(b *interp.Block) bool {
	if len(c.couplings.Active()) == 0 && !c.Testing() || b.Fault != nil {
		return false
	}
	fault := c.reader.RefusesMoves(b)
	for i := range (b.Placed() | b.Solo.Axes).All {
		switch a := c.pathAxes[i]; {
		case fault.Kind != nil || c.Testing():
		case c.couplings.desk.Moves(a.Number-1) && !c.NeedsInPlace(a):
			c.showBlock(b)
			return c.couplings.followers[a.Number-1].braking.When(true)
		case a.OnlyFollows() && c.couplings.Of(a).On():
			fault = alarm.WrongAxisType.Because("%s only follows, in a %s", a.Data.Name, c.couplings.Of(a).Kind().String())
		}
	}
	if fault.Kind != nil {
		c.showBlock(b)
		c.refuse(b, fault)
	}
	return fault.Kind != nil
}

// orderCouplings carries out a block's words, once, and reports whether the block may go on.
func (c *Channel) orderCouplings(b *interp.Block) bool {
	o := b.Coupling
	if o == nil {
		return true
	}
	if !o.Done && !c.takeWords(b) {
		return false
	}
	return c.Testing() || !c.awaitsFollowers(o)
}

func (c *Channel) takeWords(b *interp.Block) bool {
	o, desk := b.Coupling, c.couplings.desk
	if fault := c.tryWords(o.Words(), order.Program); fault.Kind != nil {
		return c.refuse(b, fault)
	}
	if !c.Testing() {
		followers := followersOf(o.Words())
		if c.awaitsToJoin(followers) {
			return false
		}
		for i := range followers.all {
			if effect := desk.Drafted(i); effect.Joins {
				o.Joined |= 1 << i
			} else if effect.Leaves {
				o.Left |= 1 << i
			}
		}
		c.commitWords(followers)
	}
	o.Done = true
	return true
}

func followersOf(words []order.Word) (followers machineAxes) {
	for _, w := range words {
		followers |= 1 << w.Follower
	}
	return followers
}

// awaitsToJoin reports, and records, whether a follower is not ready for the words that have been tried.
func (c *Channel) awaitsToJoin(followers machineAxes) (waits bool) {
	k := &c.couplings
	for i := range followers.all {
		a, gates := c.crew.axes[i], &k.followers[i]
		switch effect := k.desk.Drafted(i); {
		case effect.Parks && effect.Kind == couple.Generic:
			waits = a.Held() && !a.Controlled() || waits
		case !effect.Joins:
		case gates.busy.When(a.OwnedBy(axis.Referencing)):
			waits = true
		case c.awaitsGears(i):
			waits = true
		case effect.Kind == couple.Spindle:
		case effect.Kind == couple.Lead:
			waits = a.AwaitsReturn() || gates.busy.When(c.movesAlone(a) || c.hasCommand(a)) || waits
		case effect.Kind == couple.Gear && effect.Travels && gates.overlayEnable.Closed():
			a.Raise(alarm.OverlayNotEnabled.Alarm())
			k.awaitsEnable, waits = k.awaitsEnable|1<<i, true
		case effect.Travels:
			waits = a.Held() && !a.Controlled() || waits
		}
	}
	return waits
}

// awaitsFollowers reports, and records, whether a follower has yet to meet the block's criterion.
func (c *Channel) awaitsFollowers(o *interp.Coupling) (waits bool) {
	k := &c.couplings
	for i := range machineAxes(o.Joined | o.Left | o.Awaited).all {
		m, gates := c.Module(i), &k.followers[i]
		criterion, given := o.Criterion(i)
		if !given {
			if criterion = m.BlockChange; o.Awaited != 0 {
				criterion = max(criterion, couple.BySetpoint)
			}
		}
		if o.Left&(1<<i) != 0 {
			// A borrower, such as an oscillation, may never give the axis up unless the program goes on.
			waits = gates.braking.When(k.desk.Moves(i) && (m.On() || m.Velocity() != 0 || !m.Follower.Lent())) || waits
		} else if m.On() && !m.Meets(criterion) {
			waits = gates.unmet[criterion].When(true)
		}
	}
	return waits
}

// refindFollowers comes after a block, and has the program go on from where those are that it has switched off.
func (c *Channel) refindFollowers(o *interp.Coupling) {
	for i, a := range c.pathAxes {
		if o.Left&(1<<(a.Number-1)) != 0 && !a.WorksAsSpindle() && !c.solo.ordered.Has(i) && c.reader.Relocate(i, a.Share()) {
			c.path.Adopt(i)
		}
	}
}
