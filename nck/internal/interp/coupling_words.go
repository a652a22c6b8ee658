package interp

import (
	"math"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/lang"
)

func init() {
	for key := range order.Keys {
		if key >= order.Increment && !key.IsPercent() {
			continue
		}
		defineCouplingWord(order.Keywords[key].Name, couplingWord{read: func(s *speech, w *lang.Word) { s.readKeyword(key, w) }})
	}
	const most = couple.MostLeaders
	for _, p := range []struct {
		name string
		kind couple.Kind
		// The arguments after the follower: so many that are fixed, then from least to most groups of a size.
		fixed, size, least, most int
		form                     string
		read                     func(s *speech, e *lang.Expr)
	}{
		{"TRAILON", couple.Trail, 1, 1, 0, 1, "(follower, leader, ratio)", (*speech).trailOn},
		{"TRAILOF", couple.Trail, 0, 1, 0, 2, "(follower, leader)", (*speech).switchOff},
		{"LEADON", couple.Lead, 2, 1, 0, 0, "(follower, leader, table)", (*speech).leadOn},
		{"LEADOF", couple.Lead, 0, 1, 0, 2, "(follower, leader)", (*speech).leadOff},
		{"EGDEF", couple.Gear, 0, 2, 1, math.MaxInt, "(follower, leader, type, ..)", (*speech).defineGear},
		{"EGON", couple.Gear, 1, 3, 1, most, `(follower, "FINE", leader, numerator, denominator, ..)`, (*speech).gearOn},
		{"EGONSYN", couple.Gear, 2, 4, 1, most, `(follower, "FINE", position, leader, position, numerator, denominator, ..)`, func(s *speech, e *lang.Expr) { s.gearOnAt(e, false) }},
		{"EGONSYNE", couple.Gear, 3, 4, 1, most, `(follower, "FINE", position, "NTGT", leader, position, numerator, denominator, ..)`, func(s *speech, e *lang.Expr) { s.gearOnAt(e, true) }},
		{"EGOFS", couple.Gear, 0, 1, 0, most, "(follower, leader, ..)", (*speech).stopGear},
		{"EGOFC", couple.Gear, 0, 1, 0, 0, "(spindle)", (*speech).leaveGear},
		{"EGDEL", couple.Gear, 0, 1, 0, 0, "(follower)", func(s *speech, _ *lang.Expr) { s.say(order.Delete, 0, 0) }},
	} {
		defineCouplingWord(p.name, couplingWord{preset: true, onlyInPrograms: p.kind == couple.Gear, read: func(s *speech, w *lang.Word) {
			rest := w.Value.Count() - 1 - p.fixed
			if w.Kind != lang.Call || w.Extension != nil || rest < p.least*p.size || rest%p.size != 0 || rest/p.size > p.most {
				s.fail(alarm.Syntax.Because("write it as %s%s", p.name, p.form))
				return
			}
			s.about(w.Value)
			s.say(order.Preset, 0, float64(p.kind))
			p.read(s, w.Value.Next)
		}})
	}
	defineCouplingWord("WAITC", couplingWord{preset: true, onlyInPrograms: true, read: (*speech).readWait})
}

func (s *speech) readKeyword(key order.Key, w *lang.Word) {
	name, form, indices, value, leader := order.Keywords[key].Name, "[follower]=value", 1, w.Value, 0
	switch {
	case key.SwitchesModule():
		form, indices = "=(follower)", 0
	case key.NamesLeader():
		if form = "[follower]=(leader)"; key == order.Narrow && w.Extension == nil && s.hasFollower {
			indices = 0
		}
	case key.OfLeader():
		form, indices = "[follower,leader]=value", 2
	}
	if w.Kind != lang.Assignment || w.Extension.Count() != indices {
		s.fail(alarm.Syntax.Because("write it as %s%s", name, form))
		return
	}
	if indices > 0 {
		s.about(w.Extension)
	}
	if indices > 1 {
		leader = s.anyAxis(w.Extension.Next)
	}
	switch {
	case key.SwitchesModule():
		s.about(value)
		s.say(key, 0, 0)
	case key.NamesLeader():
		s.say(key, s.anyAxis(value), 0)
	case order.Keywords[key].Choices != nil:
		s.say(key, leader, float64(s.choice(key, value, name)))
	default:
		unit := s.keywordUnit(key, s.follower, leader)
		if key == order.Position && isCall(value, "IC") {
			key, value = order.Increment, value.Left
		} else if (key == order.Position || key == order.LeaderPosition) && isCall(value, "AC") {
			value = value.Left
		}
		s.sayNumber(key, leader, value, unit)
	}
}

func isCall(e *lang.Expr, name string) bool {
	return e.Op == lang.Function && e.Left.Count() == 1 && strings.EqualFold(e.Text, name)
}

func (in *Interpreter) keywordUnit(key order.Key, follower, leader int) float64 {
	const degreesInATurn, secondsInAMinute = 360, 60
	switch key {
	case order.Position, order.OutShift, order.CoarseWindow, order.FineWindow:
		return in.basicUnit(follower)
	case order.LeaderPosition, order.InShift:
		return in.basicUnit(leader)
	case order.CoarseVelocityWindow, order.FineVelocityWindow:
		if in.machine.Axes[follower].Rotary {
			return degreesInATurn / secondsInAMinute
		}
		return in.basicUnit(follower) / secondsInAMinute
	}
	return 1
}

func (s *speech) trailOn(e *lang.Expr) {
	leader := s.anyAxis(e)
	if s.say(order.LeaderOn, leader, 0); e.Next == nil || e.Next.Omitted {
		s.say(order.Numerator, leader, 1)
	} else {
		s.sayNumber(order.Numerator, leader, e.Next, 1)
	}
}

func (s *speech) switchOff(leaders *lang.Expr) {
	if leaders == nil {
		s.say(order.Off, 0, 0)
	}
	for e := leaders; e != nil; e = e.Next {
		s.say(order.LeaderOff, s.anyAxis(e), 0)
	}
}

func (s *speech) leadOn(e *lang.Expr) {
	leader := s.anyAxis(e)
	s.say(order.LeaderOn, leader, 0)
	s.sayNumber(order.Table, leader, e.Next, 1)
}

// leadOff takes the table's number too, which says nothing.
func (s *speech) leadOff(e *lang.Expr) {
	if e == nil {
		s.switchOff(nil)
		return
	}
	if s.say(order.LeaderOff, s.anyAxis(e), 0); e.Next != nil && !isLive(e.Next) {
		s.number(e.Next)
	}
}

func (s *speech) isLeftOut(e *lang.Expr) bool {
	return e.Omitted || s.typeOf(e) == lang.Text && s.text(e) == ""
}

// readWait is WAITC(follower, "criterion", ..). Without a follower it is for all the channel's.
func (s *speech) readWait(w *lang.Word) {
	c := s.block.Coupling
	if w.Kind != lang.Call || w.Extension != nil {
		s.fail(alarm.Syntax.Because(`write it as WAITC(follower, "FINE")`))
	}
	if w.Value == nil {
		for _, own := range s.channel.AllAxes {
			c.Awaited |= 1 << own
		}
	}
	for e := w.Value; e != nil && !s.failed(); e = e.Next {
		s.about(e)
		if c.Awaited |= 1 << s.follower; e.Next == nil || !e.Next.Omitted && s.typeOf(e.Next) != lang.Text {
			continue
		}
		if e = e.Next; !s.isLeftOut(e) {
			c.criteria[s.follower] = int8(s.choice(order.BlockChange, e, "WAITC") + 1)
		}
	}
}
