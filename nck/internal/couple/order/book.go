package order

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/machine"
)

// A Book holds a definition for each machine axis. Words are tried on a draft, so those that are refused change nothing.
type Book struct {
	machine      *machine.Machine
	tables       *curve.Store
	final, draft []Definition
	words        []Word
	// copied: it is a rehearsal's, and holds no tables.
	copied bool
	// unknown and moved have a bit for each follower whose state, or whose position, only a run can tell.
	unknown, moved uint32
}

// NewBook returns one with only the definitions of the machine data.
func NewBook(m *machine.Machine, tables *curve.Store) *Book {
	b := &Book{
		machine: m, tables: tables, words: make([]Word, 0, MostWords),
		final: make([]Definition, len(m.Axes)), draft: make([]Definition, len(m.Axes)),
	}
	b.configurePairs()
	return b
}

// Of returns a follower's definition, for reading until the next words.
func (b *Book) Of(follower int) *Definition { return &b.final[follower] }

// Take makes the definitions what some words say, or returns the alarm that refuses them.
func (b *Book) Take(words []Word, by Origin) alarm.Alarm {
	fault := b.try(words, by)
	if fault.Kind == nil {
		b.commit()
	}
	return fault
}

func (b *Book) try(words []Word, by Origin) alarm.Alarm {
	b.words = append(b.words[:0], words...) // so that the caller's can stay on its stack
	copy(b.draft, b.final)
	for i := range b.draft {
		d := &b.draft[i]
		d.change = change{}
		for n := range d.count {
			d.links[n].joins, d.links[n].hasPosition = false, false
		}
	}
	done := b.unknown
	for _, w := range words {
		if fault := w.Refusal(); fault.Kind != nil {
			return fault
		}
	}
	for _, w := range words {
		if bit := uint32(1) << w.Follower; w.Key.IsPercent() && b.machine.Axes[w.Follower].IsGantryFollower() {
			return alarm.CoupledOtherwise.Because("%s is the follower of a gantry, and keeps to its machine data", b.name(w.Follower))
		} else if done&bit == 0 && !w.Key.IsPercent() {
			done |= bit
			e := edit{Book: b, Definition: &b.draft[w.Follower], follower: w.Follower, by: by}
			if e.run(); e.fault.Kind != nil {
				return e.fault
			}
		}
	}
	if fault := b.findIdlePercent(); fault.Kind != nil {
		return fault
	}
	return b.findRing()
}

// findIdlePercent refuses VELOLIMA and ACCLIMA for a spindle that the words leave uncoupled. A SINUMERIK would limit it, and we would not.
func (b *Book) findIdlePercent() alarm.Alarm {
	for _, w := range b.words {
		if w.Key.IsPercent() && b.machine.Axes[w.Follower].IsSpindle() && b.unknown&(1<<w.Follower) == 0 && !b.draft[w.Follower].On() {
			return alarm.NotAvailable.Because("%s for %s, a spindle that no program or action has coupled; couple it first, or use VELOLIM and ACC", Keywords[w.Key].Name, b.name(w.Follower))
		}
	}
	return fine
}

func (b *Book) commit() {
	for i := range b.draft {
		if d := &b.draft[i]; d.change.touched && !b.copied {
			b.final[i].holdTables(false)
			d.holdTables(true)
		}
		if b.draft[i].change.joins {
			b.moved |= 1 << i
		}
	}
	b.final, b.draft = b.draft, b.final
}

func (b *Book) findRing() alarm.Alarm {
	for i := range b.draft {
		for _, l := range b.draft[i].Links() {
			if seen := uint32(0); l.joins && l.On && b.follows(l.Axis, i, &seen) {
				return b.ring(i, l.Axis)
			}
		}
	}
	return fine
}

func (b *Book) ring(follower, leader int) alarm.Alarm {
	return alarm.Ring.Because("%s would follow itself by way of %s", b.name(follower), b.name(leader))
}

func (b *Book) follows(a, other int, seen *uint32) bool {
	if a == other || *seen&(1<<a) != 0 {
		return a == other
	}
	*seen |= 1 << a
	for _, l := range b.draft[a].Links() {
		if l.On && b.follows(l.Axis, other, seen) {
			return true
		}
	}
	return false
}

func (b *Book) name(axis int) string { return b.machine.Axes[axis].Name }

// RefusesMove returns the alarm for a move that a program must not give a follower, or one whose Kind is nil.
func (b *Book) RefusesMove(follower int, references bool) alarm.Alarm {
	switch d := b.Of(follower); {
	case !d.Ordered() || !d.On():
	case references:
		return alarm.WrongAxisType.Because("G74 cannot reference %s, which follows in a coupling; switch that off first", b.name(follower))
	case d.Kind == couple.Lead:
		return alarm.WrongAxisType.Because("%s only follows its leader; program LEADOF first", b.name(follower))
	}
	return fine
}

// Doubt is for a check of a program: actions may do anything to this follower, so nothing is refused for its state.
func (b *Book) Doubt(follower int) {
	b.final[follower].holdTables(false)
	b.final[follower] = Definition{}
	b.unknown |= 1 << follower
}

// Used reports whether any axis has been a follower.
func (b *Book) Used() bool { return b.moved != 0 }

// MayHaveMoved reports whether an axis has been a follower, so that a check does not know where it is.
func (b *Book) MayHaveMoved(axis int) bool { return (b.unknown|b.moved)&(1<<axis) != 0 }
