package signals

import (
	"bytes"
	"encoding/binary"
)

// sharing is what a Host keeps for the processes that map its file.
type sharing struct {
	view
	file *mappedFile
	rung uint32 // the doorbell when the slots were last emptied
	// taken runs ahead of each slot's answered until the effect is published.
	taken      [slotCount]uint32
	unanswered bool
	mustWake   bool
	recorder   recorder
	scribe     scribe
	overlaid   []byte // room for the blocks with the writes that no cycle has seen
	// ownersChecked is the pulse at which the tools that force were last looked for.
	ownersChecked int64
}

// collect moves the posted requests into the backlog and reports whether there
// is something to answer. It looks at every slot, rung or not: the request of a
// writer that died before ringing must not lie there until some later day.
func (h *Host) collect() bool {
	s := h.shared
	if s == nil {
		return false
	}
	s.rung = s.header.doorbell.Load()
	for n := range s.taken {
		slot := &s.slots[n]
		posted := slot.posted.Load()
		s.unanswered = s.unanswered || posted != s.taken[n] || posted != slot.answered.Load()
		if posted-s.taken[n] > queueLength {
			s.taken[n] = posted // a writer that overran its queue has lost those requests
		}
		for ; s.taken[n] != posted; s.taken[n]++ {
			h.take(n, &slot.entries[s.taken[n]%queueLength])
		}
	}
	return s.unanswered
}

func (h *Host) take(slot int, e *entry) {
	if !e.state.CompareAndSwap(entryPosted, entryTaken) {
		return
	}
	count := e.count
	forcing := count&forceFlag != 0
	count &^= forceFlag
	if count > maxChanges {
		e.state.Store(entryMalformed)
		return
	}
	// A private copy, because the writer could change the entry under the checks.
	changes := h.changes[:count]
	copy(changes, e.changes[:])
	var err error
	if forcing {
		e.until, err = 0, h.force(slot, changes, &e.source)
	} else {
		e.until, err = h.accept(changes, &e.source)
	}
	for state := entryAccepted; state < len(entryErrors); state++ {
		if err == entryErrors[state] { //nolint:errorlint // never wrapped, and errors.Is can allocate
			e.state.Store(uint32(state))
		}
	}
}

func (h *Host) publish() {
	s := h.shared
	if s == nil {
		return
	}
	blocks := h.memory.bytes[:len(s.overlaid)]
	if h.hasUnseenInput() {
		blocks = s.overlaid
		h.copyTo(blocks)
	}
	s.header.sequence.Add(1)
	s.recorder.prepare(&s.view)
	s.storeChanges(blocks, h.cycles)
	s.recorder.finish(&s.view)
	s.showForces(&h.forces)
	s.header.sequence.Add(1)
	if s.header.cycles.Swap(h.cycles) < h.runUntil && !h.Due() {
		s.mustWake = true
	}
	if s.unanswered {
		for n, taken := range s.taken {
			s.slots[n].answered.Store(taken)
		}
		s.unanswered, s.mustWake = false, true
	}
}

// storeChanges brings the file's blocks up to date, and notes each word that changes in the history and the origins.
func (s *sharing) storeChanges(blocks []byte, cycles uint64) {
	const runSize = 16 * wordSize // most words rest in most cycles, so they are first compared in runs
	now, shown := stamp{cycles, s.header.pulse.Load()}, s.blocks[:len(blocks)]
	for start := 0; start < len(blocks); start += runSize {
		end := min(start+runSize, len(blocks))
		if bytes.Equal(blocks[start:end], shown[start:end]) {
			continue
		}
		for at := start; at < end; at += wordSize {
			value, old := (*[wordSize]byte)(blocks[at:]), (*[wordSize]byte)(shown[at:])
			if changed := binary.LittleEndian.Uint64(value[:]) ^ binary.LittleEndian.Uint64(old[:]); changed != 0 {
				*old = *value
				s.recorder.record(&s.view, at/wordSize, *value, cycles)
				s.stampWord(at/wordSize, changed, now)
			}
		}
	}
}

func (s *sharing) wakeWriters() {
	s.mustWake = false
	s.header.answers.Add(1)
	wakeAll(&s.header.answers)
}
