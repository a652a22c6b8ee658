package interp

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/lang"
)

func (s *speech) defineGear(e *lang.Expr) {
	for named := uint32(0); e != nil; e = e.Next.Next {
		leader, source := s.newLeader(e, &named), order.BySetpoint
		if kind := s.number(e.Next); kind == 0 {
			source = order.ByActual
		} else if kind != 1 {
			s.fail(alarm.BadValue.Because("the type of a leader is 0 for its actual value or 1 for its setpoint, not %g").Values(kind))
		}
		s.say(order.DefineLeader, leader, 0)
		s.say(order.Source, leader, float64(source))
	}
}

func (s *speech) newLeader(e *lang.Expr, named *uint32) int {
	leader := s.anyAxis(e)
	if *named&(1<<leader) != 0 {
		s.fail(alarm.AddressTwice.Because("the leader %s", s.machine.Axes[leader].Name))
	}
	*named |= 1 << leader
	return leader
}

func (s *speech) gearChange(e *lang.Expr) {
	if !s.isLeftOut(e) {
		s.say(order.BlockChange, 0, float64(s.choice(order.BlockChange, e, "the block change")))
	}
}

func (s *speech) gearOn(e *lang.Expr) {
	s.gearChange(e)
	s.say(order.Approach, 0, order.Fast)
	s.gearLeaders(e.Next, false)
}

func (s *speech) gearOnAt(e *lang.Expr, hasMode bool) {
	s.gearChange(e)
	s.sayNumber(order.Position, 0, e.Next, s.basicUnit(s.follower))
	mode, leaders := order.ToothByTime, e.Next.Next
	if hasMode {
		if !s.isLeftOut(leaders) {
			mode = s.choice(order.Approach, leaders, "the approach")
		}
		if leaders = leaders.Next; mode <= order.WhenCoarse || mode == order.RatioByTime || mode == order.RatioByWay {
			s.fail(alarm.BadValue.Because("EGONSYNE has the approaches NTGT, NTGP, DCT, DCP, ACP and ACN"))
		}
	}
	s.say(order.Approach, 0, float64(mode))
	s.gearLeaders(leaders, true)
}

// gearLeaders takes a denominator of 0 for a table, but only with synchronous positions.
func (s *speech) gearLeaders(e *lang.Expr, withPositions bool) {
	for named := uint32(0); e != nil; e = e.Next.Next.Next {
		leader := s.newLeader(e, &named)
		if s.say(order.LeaderOn, leader, 0); withPositions {
			e = e.Next
			s.sayNumber(order.LeaderPosition, leader, e, s.basicUnit(leader))
		}
		if numerator, denominator := s.number(e.Next), s.number(e.Next.Next); denominator == 0 && withPositions {
			s.say(order.Table, leader, numerator)
		} else {
			s.say(order.Numerator, leader, numerator)
			s.say(order.Denominator, leader, denominator)
		}
	}
}

func (s *speech) stopGear(leaders *lang.Expr) {
	s.say(order.AfterOff, 0, order.Stop)
	s.switchOff(leaders)
}

func (s *speech) leaveGear(*lang.Expr) {
	s.say(order.AfterOff, 0, order.Continue)
	s.switchOff(nil)
}
