package order

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/machine"
)

// A Desk is a kernel's Book, and keeps the engine's modules as that says.
type Desk struct {
	*Book
	set       *couple.Set
	followers []follower
	// Busy has a bit for each follower that has a definition, or still moves by one.
	Busy uint32
}

type follower struct {
	*couple.Module
	// links are those that are on, as they were switched on.
	links    [couple.MostLeaders]Link
	count    int
	approach approach
	// suspended: it is being referenced. parks: it is on its way to the position of CPOF.
	suspended, parks bool
	// waited: when it was suspended, its law had yet to come by.
	waited bool
	// stopped lasts until NC start.
	stopped  bool
	lastStop int

	byChannel, offTable *hold.Reason
}

// approach is about the way onto the law.
type approach uint8

const (
	noApproach approach = iota
	catchingUp
	toPosition
)

// NewDesk is for start-up.
func NewDesk(m *machine.Machine, tables *curve.Store, set *couple.Set, axes []*axis.Axis) *Desk {
	k := &Desk{Book: NewBook(m, tables), set: set}
	for _, a := range axes {
		k.followers = append(k.followers, follower{
			Module: set.Of(a), byChannel: a.Scope.Reason("the channel has stopped the follower, until NC start"),
			offTable: a.Scope.Reason("the follower is off its table, and waits for that to come by or for NC start"),
		})
	}
	k.definePairs()
	return k
}

// NewRehearsal returns a book for a program test.
func (k *Desk) NewRehearsal() *Book {
	b := NewBook(k.machine, k.tables)
	b.copied = true
	return b
}

// Rehearse makes that a copy of the present definitions.
func (k *Desk) Rehearse(b *Book) {
	k.noteOthers()
	copy(b.final, k.final)
}

// noteOthers enters the couplings that no words have made.
func (k *Desk) noteOthers() {
	for i := range k.followers {
		if d, m := k.Of(i), k.followers[i].Module; !d.Ordered() {
			if *d = (Definition{Kind: m.Kind()}); d.Ordered() {
				d.Kind = couple.Undefined // it only ends its way to the position of CPOF
			}
			for l := range m.Coupled {
				d.links[d.count] = Link{Axis: l.Axis.Number - 1, On: true}
				d.count++
			}
		}
	}
}

// Try returns the alarm that refuses words, or one whose Kind is nil. Then Drafted tells what they would do, and Commit does it.
func (k *Desk) Try(words []Word, by Origin) alarm.Alarm {
	k.noteOthers()
	if fault := k.try(words, by); fault.Kind != nil {
		return fault
	}
	for i := range k.draft {
		if d, a := &k.draft[i], k.followers[i].Follower; d.change.leaves && d.change.hasPosition && !a.Data.Modulo {
			if end := k.positionOf(i, d); end < a.Limit(-1) || end > a.Limit(1) {
				return alarm.BeyondLimit.Because("%s would reach %g in machine coordinates, and its limit is %g", a.Data.Name).Values(end, min(max(end, a.Limit(-1)), a.Limit(1)))
			}
		}
	}
	return fine
}

// An Effect is what words do to one follower.
type Effect struct {
	Kind          couple.Kind
	Joins, Leaves bool
	// Travels: it is taken to a synchronous position that they give. RunsOn: a spindle keeps its speed.
	Travels, RunsOn bool
	// Parks: it leaves at a position that they give.
	Parks     bool
	OwnMotion int
}

// Drafted returns the effect of the words last tried.
func (k *Desk) Drafted(follower int) Effect {
	d := &k.draft[follower]
	e := Effect{
		Kind: d.Kind, Joins: d.change.joins, Leaves: d.change.leaves, Travels: d.change.joins && d.hasPositions(),
		RunsOn: d.change.runsOn, OwnMotion: int(d.Values[OwnMotion]),
	}
	if e.Leaves {
		e.Kind = k.Of(follower).Kind
		e.Parks = d.change.hasPosition
	}
	return e
}

// Commit carries out the words last tried.
func (k *Desk) Commit() {
	k.commit()
	for _, w := range k.words {
		switch percent := &k.followers[w.Follower].Percent; w.Key {
		case VelocityPercent:
			percent.Velocity = w.Value
		case AccelerationPercent:
			percent.Acceleration = w.Value
		}
	}
	// All that is switched off comes first, or a follower could not become the leader of its leader.
	for i := range k.final {
		if d := &k.final[i]; d.change.touched {
			k.switchOff(i, d)
			k.Busy |= 1 << i
		}
	}
	for i := range k.final {
		d, f := &k.final[i], &k.followers[i]
		if !d.change.touched || !d.Ordered() {
			continue
		}
		if f.Kind() != d.Kind {
			k.leave(i)
		}
		if d.change.joins {
			f.forgetStops()
			k.join(i, d)
		}
		f.settle(d)
	}
}

// settle gives the module those properties that act at once.
func (f *follower) settle(d *Definition) {
	f.SparesLeaders = d.Values[Brake] == 0
	f.BlockChange = couple.Criterion(d.Values[BlockChange])
	if f.Coarse, f.Fine = d.Values[CoarseWindow], d.Values[FineWindow]; d.byVelocity(true) {
		f.Coarse, f.Fine = d.Values[CoarseVelocityWindow], d.Values[FineVelocityWindow]
	}
}

func (f *follower) forgetStops() {
	f.stopped, f.lastStop = false, f.Follower.Scope.Alarms.LastStop(f.Follower.Channel())
}

func (k *Desk) switchOff(i int, d *Definition) {
	f := &k.followers[i]
	for n := len(f.Leaders()) - 1; n >= 0; n-- {
		leader := f.Leaders()[n].Axis
		if l := d.Link(leader.Number - 1); (l == nil || !l.On) && d.On() {
			f.Remove(leader)
			f.approach = noApproach
		}
	}
	switch {
	case d.change.leaves && d.change.hasPosition && !f.suspended:
		f.LeaveAt(k.positionOf(i, d))
		f.parks, f.approach = true, noApproach
		f.forgetStops()
	case d.change.leaves, !d.Ordered() && !f.parks:
		k.leave(i)
	}
}

// leave takes a follower off all its leaders. The module keeps the kind of a definition that stays.
func (k *Desk) leave(i int) {
	f, d := &k.followers[i], k.Of(i)
	f.Delete()
	if f.parks, f.approach = false, noApproach; d.Ordered() {
		f.Define(d.Kind)
	}
}

// Moves reports whether a follower that has been switched off has yet to come to rest.
func (k *Desk) Moves(follower int) bool {
	return k.followers[follower].parks || k.followers[follower].Leaving()
}

// Travels reports whether a follower is on its way to a position, or to its law.
func (k *Desk) Travels(follower int) bool {
	return k.followers[follower].parks || k.followers[follower].approach != noApproach
}
