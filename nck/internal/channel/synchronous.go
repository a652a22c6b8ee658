package channel

import (
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/spindle"
)

func init() {
	for name, byActual := range map[string]bool{"$AA_COUP_OFFS": false, "$VA_COUP_OFFS": true} {
		action.DefineVariable(action.Variable{Name: name, Index: action.MachineAxis, InPrograms: true, Read: func(r *action.Runner, n int) float64 {
			s := channelOf(r).crew.members[n].spindle
			if s == nil {
				return 0
			}
			set, actual := s.Offsets()
			if byActual {
				return actual
			}
			return set
		}})
	}
}

func (c *Channel) connectSpindles() {
	for _, s := range c.work.ofMachine {
		s.UseCoupling(c.couplings.Of(s.Axis))
	}
}

// seekOffsets comes after the words for some followers have been carried out.
func (c *Channel) seekOffsets(followers machineAxes) {
	for i := range followers.all {
		if angle, given, joins := c.couplings.desk.Of(i).Offset(); joins && c.Module(i).Pair() != nil {
			c.crew.members[i].spindle.Paired(angle, given)
		}
	}
}

// awaitsGears reports, and records, whether a follower, or the leader of its pair, has a gear change open.
func (c *Channel) awaitsGears(follower int) bool {
	shifts := func(i int) bool {
		s := c.crew.members[i].spindle
		return s != nil && s.ChangingGear() && s.Busy()
	}
	d := c.couplings.desk.Of(follower)
	return shifts(follower) || d.Kind == couple.Spindle && shifts(d.Links()[0].Axis)
}

// pairBrakes reports whether a reset is to uncouple a synchronous spindle whose leader it still brakes. A part may be in both chucks.
func (c *Channel) pairBrakes(follower int, at order.Occasion) bool {
	m := c.Module(follower)
	l := m.Pair()
	if command, _, due := c.couplings.desk.Due(follower, at, c.data); l == nil || !due || command == order.Reload {
		return false
	}
	leader := c.crew.of(l.Axis).spindle
	return !m.LawStands() && c.has(l.Axis) && l.Axis.Controlled() && leader.Direction() == 0 && leader.Mode() != spindle.AxisMode
}

// obeyAll is obey with the reloading of a pair, which comes after it is switched off and before it is switched on.
func (c *Channel) obeyAll(follower int, at order.Occasion) {
	desk := c.couplings.desk
	command, _, _ := desk.Due(follower, at, c.data)
	if command == order.Off {
		c.obey(follower, at)
	}
	if command != order.Reload && desk.Reloads(follower, at, c.data) {
		if fault := desk.Draft(follower, order.Reload, false); fault.Kind != nil {
			c.raise(fault)
			return
		}
		c.commitWords(1 << follower)
	}
	if command != order.Off {
		c.obey(follower, at)
	}
}
