package signals

import "sync/atomic"

// The history lets a reader see every published value of the bytes that it
// watches, however fast the cycles run.
//
// Each slot's owner marks the 8-byte words that it watches. When the kernel
// publishes, it appends a record to a ring for each marked word that changed,
// and then advances the header's count of records. It never looks at readers:
// one that falls a ring behind finds that out from the count.

const (
	wordSize      = 8
	maxWords      = maxBlockBytes / wordSize
	historyLength = 1 << 18
	// A publish overwrites up to maxWords records before the count says so.
	historyReach = historyLength - maxWords
)

type history struct {
	watched [slotCount][maxWords / 64]atomic.Uint64 // a bit for each word
	records [historyLength]record
}

type record struct {
	value [wordSize]byte
	cycle uint32 // the low half of the header's cycles
	word  uint16
	last  uint16 // 1 ends a publish
}

// A recorder is the kernel's side of the history.
type recorder struct {
	watches uint32 // the header's when marks was made
	marks   [maxWords / 64]uint64
	// count runs ahead of shown during a publish.
	count, shown uint64
}

// prepare takes up a change in what is watched. It runs while the sequence is
// odd and the blocks are old: so it either sees a reader's marks, or that
// reader's first copy includes this publish.
func (r *recorder) prepare(v *view) {
	watches := v.header.watches.Load()
	if watches == r.watches {
		return
	}
	r.watches = watches
	for i := range r.marks[:(wordsOf(len(v.blocks))+63)/64] {
		r.marks[i] = 0
		for n := range v.history.watched {
			r.marks[i] |= v.history.watched[n][i].Load()
		}
	}
}

// record appends a word that has changed, if it is watched.
func (r *recorder) record(v *view, word int, value [wordSize]byte, cycles uint64) {
	if r.marks[word/64]>>(word%64)&1 != 0 {
		v.history.records[r.count%historyLength] = record{value: value, cycle: uint32(cycles), word: uint16(word)}
		r.count++
	}
}

// finish shows the records of a publish.
func (r *recorder) finish(v *view) {
	if r.count != r.shown {
		r.shown, v.history.records[(r.count-1)%historyLength].last = r.count, 1
		v.header.recorded.Store(r.count)
	}
}
