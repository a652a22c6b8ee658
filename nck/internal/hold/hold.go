// Package hold records why something does not start or move. The code that
// decides to wait records the reason in the same breath, so the two cannot
// disagree. Reasons are made once, at start-up; a cycle only lists them.
package hold

import "github.com/softnck/softnck/signals"

// List holds the reasons of the present cycle.
type List struct {
	entries []Entry
	defined []*Reason
	cycle   uint64
}

// Entry is a reason with the value that its signal had.
type Entry struct {
	*Reason
	Value float64
}

// Reason is one thing that can hold something back.
type Reason struct {
	Subject, Text string
	// Signal would release it by taking the value that Needs describes. It may be nil.
	Signal *signals.Signal
	Needs  string

	cell   signals.Cell
	list   *List
	listed uint64 // the cycle after the one that last recorded it
}

// Define makes a reason that the list can record. The cell is its signal's.
func (l *List) Define(r Reason, cell signals.Cell) *Reason {
	r.cell, r.list = cell, l
	l.entries = append(l.entries, Entry{}) // room for it; NextCycle empties the list
	l.defined = append(l.defined, &r)
	return &r
}

// Defined returns every reason that the list can record.
func (l *List) Defined() []*Reason { return l.defined }

// NextCycle forgets the reasons recorded so far.
func (l *List) NextCycle() {
	l.entries = l.entries[:0]
	l.cycle++
}

// Entries returns this cycle's reasons, valid until the next. Its capacity is
// enough for any cycle.
func (l *List) Entries() []Entry { return l.entries }

// When records the reason if the condition holds, and returns the condition.
func (r *Reason) When(holds bool) bool {
	if holds {
		r.Record()
	}
	return holds
}

// Record lists the reason, once per cycle.
func (r *Reason) Record() {
	l := r.list
	if r.listed == l.cycle+1 {
		return
	}
	r.listed = l.cycle + 1
	entry := Entry{Reason: r}
	if r.Signal != nil {
		entry.Value = r.cell.Get()
	}
	l.entries = append(l.entries, entry)
}

// RecordUnlessMet is Record for a bit that needs "0" or "1" and may have that already, while something else is still to happen.
func (r *Reason) RecordUnlessMet() {
	r.When(r.Signal == nil || r.cell.On() != (r.Needs == "1"))
}

// Gate is a bit of the PLC that must have one value for something to go on.
type Gate struct {
	bit    signals.Cell
	needs  bool
	reason *Reason
}

// Gate returns a gate on the reason's signal.
func (r *Reason) Gate(needs bool) Gate { return Gate{r.cell, needs, r} }

// Closed reports whether the gate holds things back, and if so records that.
func (g *Gate) Closed() bool { return g.bit.On() != g.needs && g.record() }

// record stands apart so that Closed, which a cycle calls some fifty times, is inlined.
//
//go:noinline
func (g *Gate) record() bool { return g.reason.When(true) }

// Any is an "or" that evaluates all its operands, so that each records its reason.
func Any(holds ...bool) bool {
	for _, h := range holds {
		if h {
			return true
		}
	}
	return false
}
