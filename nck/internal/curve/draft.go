package curve

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
)

const (
	// negligible is a way that comes from rounding.
	negligible = 1e-9
	// upright is the slope from which a curve counts as at right angles to its leader.
	upright = 1e6
)

// Jumps says what becomes of a move of the follower alone.
type Jumps uint8

// The values of CTAB_ENABLE_NO_LEADMOTION.
const (
	RefuseJumps Jumps = iota
	WarnOfJumps
	TakeJumps
)

// Head is what a definition begins with.
type Head struct {
	Number int
	Period Period
	Memory Memory
	Jumps  Jumps
}

// A Draft is a table that is being defined. The first point that it gets is
// its start, whatever leads there. After a fault it takes nothing more.
type Draft struct {
	// File and Line are given to the alarms of what comes next.
	File string
	Line int

	store          *Store
	table          Table
	jumps          Jumps
	fault, warning alarm.Alarm
	run            run
}

// Begin starts a table, and drops the one that was under way.
func (d *Draft) Begin(h Head) {
	d.Drop()
	d.table, d.jumps = Table{Number: h.Number, Period: h.Period, Memory: h.Memory}, h.Jumps
}

// Drop gives the draft's room back.
func (d *Draft) Drop() {
	if len(d.table.knots) > 0 {
		d.store.empty(&d.table)
	}
	d.table, d.fault, d.warning, d.run = Table{}, alarm.Alarm{}, alarm.Alarm{}, run{}
}

func (d *Draft) note(first *alarm.Alarm, a alarm.Alarm) {
	if first.Kind == nil {
		a.File, a.Line = d.File, d.Line
		*first = a
	}
}

// LineTo adds a straight segment.
func (d *Draft) LineTo(x, y float64) { d.CurveTo(x, y, Bend{}, Bend{}) }

// A Bend has the factors of p² to p⁵ in an axis's way over a segment, where p goes from 0 to 1. That of p follows from the end point.
type Bend [Degree - 1]float64

func (b *Bend) over(way, sign float64) polynomial {
	return polynomial{way - sign*(b[0]+b[1]+b[2]+b[3]), sign * b[0], sign * b[1], sign * b[2], sign * b[3]}
}

// CurveTo adds a segment of polynomials.
func (d *Draft) CurveTo(x, y float64, leader, follower Bend) {
	d.curveTo(x, y, leader, follower, follower != Bend{})
}

func (d *Draft) curveTo(x, y float64, leader, follower Bend, curved bool) {
	if t := &d.table; d.add(x, y, &leader, &follower, curved) {
		next := t.segment(t.last())
		d.endRun(t.last()-1, &next)
		t.measure(t.last())
	}
}

// add reports whether it has made a segment.
func (d *Draft) add(x, y float64, leader, follower *Bend, curved bool) bool {
	t, s := &d.table, d.store
	if d.fault.Kind != nil {
		return false
	}
	if len(t.knots) == 0 {
		t.firstKnot, t.firstPolynomial, t.low, t.high = len(s.knots), len(s.polynomials), y, y
		s.resize(t, 1, 0)
		t.knots[0] = knot{x: x, y: y}
		return false
	}
	from := t.knots[t.last()]
	if t.sign == 0 && math.Abs(x-from.x) > negligible {
		t.sign = math.Copysign(1, x-from.x)
		for i := range t.knots {
			t.knots[i].x *= t.sign
		}
		from.x *= t.sign
	}
	sign := math.Copysign(1, t.sign)
	to := knot{x: sign * x, y: y, first: int32(len(t.polynomials))}
	next := segment{x: leader.over(to.x-from.x, sign), y: follower.over(y-from.y, 1), leaderCurves: *leader != Bend{}}
	switch stands := math.Abs(to.x-from.x) <= negligible && !next.leaderCurves; {
	case stands && next.y.reach() <= negligible:
		return false
	case stands:
		to.x = from.x
		d.noteJump(x, from.y, y)
	case to.x < from.x:
		d.note(&d.fault, alarm.TableReverses.Because("it goes back from %g to %g").Values(sign*from.x+0, x))
	case next.leaderCurves:
		to.polynomials = 2
		d.checkLeader(&next, sign*from.x+0, x)
	case curved:
		to.polynomials = 1
	}
	if d.fault.Kind != nil || !d.takeRoom(int(to.polynomials)) {
		return false
	}
	s.resize(t, len(t.knots)+1, len(t.polynomials)+int(to.polynomials))
	t.knots[t.last()] = to
	copy(t.polynomials[to.first:], []polynomial{next.y, next.x})
	return true
}

func (d *Draft) noteJump(x, from, to float64) {
	const detail = "from %g to %g, with the leader at %g"
	switch d.jumps {
	case RefuseJumps:
		d.note(&d.fault, alarm.TableJump.Because(detail).Values(from, to, x))
	case WarnOfJumps:
		d.note(&d.warning, alarm.TableJumpWarning.Because(detail).Values(from, to, x))
	case TakeJumps:
	}
}

func (d *Draft) checkLeader(s *segment, from, to float64) {
	_, rate := s.x.derived()
	slowest := rate.turns()
	for _, p := range slowest.all() {
		if s.x.rate(p) <= max(negligible, math.Abs(s.y.rate(p))/upright) {
			d.note(&d.fault, alarm.TableReverses.Because("it stands or turns round on the curve from %g to %g").Values(from, to))
		}
	}
}

// takeRoom is for one segment with so many polynomials.
func (d *Draft) takeRoom(polynomials int) bool {
	t := &d.table
	used, most, kind := &d.store.used[t.Memory], &d.store.most[t.Memory], Curved
	spills := polynomials == 0 && most[Straight] > 0
	switch {
	case polynomials == 0 && used[Straight] < most[Straight]:
		kind = Straight
	case used[Curved] == most[Curved] && spills:
		return d.lacks(Straight)
	case used[Curved] == most[Curved]:
		return d.lacks(Curved)
	case used[Polynomials]+polynomials > most[Polynomials]:
		return d.lacks(Polynomials)
	case spills:
		d.note(&d.warning, alarm.TableSpills.Because("table %g, from here on").Values(float64(t.Number)))
	}
	used[kind], used[Polynomials] = used[kind]+1, used[Polynomials]+polynomials
	t.takes[kind], t.takes[Polynomials] = t.takes[kind]+1, t.takes[Polynomials]+polynomials
	return true
}

func (d *Draft) lacks(r Resource) bool {
	t := &d.table
	d.note(&d.fault, alarm.TableMemory.Because("table %g needs more than the %g of %s", roomData[t.Memory][r]).Values(float64(t.Number), float64(d.store.most[t.Memory][r])))
	return false
}

// End makes the draft the table of its number, or else returns why not and leaves that as it was.
func (d *Draft) End() (fault, warning alarm.Alarm) {
	defer d.Drop()
	t, s := &d.table, d.store
	old := s.Table(t.Number)
	switch {
	case t.sign == 0:
		d.note(&d.fault, alarm.TableEmpty.Because("table %g").Values(float64(t.Number)))
	case old != nil && (old.InUse() || old.Locked()):
		d.note(&d.fault, old.held())
	case (old == nil || old.Memory != t.Memory) && s.used[t.Memory][Tables] == s.most[t.Memory][Tables]:
		d.lacks(Tables)
	}
	if d.fault.Kind != nil {
		return d.fault, alarm.Alarm{}
	}
	d.endRun(t.last(), nil)
	if old != nil {
		s.empty(old)
		s.used[old.Memory][Tables]--
	} else {
		old, s.spare = s.spare[len(s.spare)-1], s.spare[:len(s.spare)-1]
		s.tables = append(s.tables, old)
	}
	s.used[t.Memory][Tables]++
	s.version++
	*old, *t = *t, Table{}
	return alarm.Alarm{}, d.warning
}
