package signals

import (
	"errors"
	"slices"
	"sync/atomic"
)

// ErrOverrun says that a [Follower] has missed changes. It has skipped to the
// present and goes on from there.
var ErrOverrun = errors.New("changes were missed: the image's history has moved on")

// Span is adjacent bytes of one data block.
type Span struct{ DB, Byte, Size int }

// Follower replays every change of the bytes that it watches, cycle by cycle.
// It shows what a [Port.Read] after each publish would have shown. One
// goroutine at a time may use it; an image can have any number.
type Follower struct {
	img    *Image
	visit  func(cycle uint64)
	memory *Memory

	// By word: what the user wants, and what the kernel has been told of it.
	wanted, marked []bool
	position       uint64 // of the next record
	lost           bool   // position and memory mean nothing
}

// Follow returns a follower that watches nothing yet. It calls visit each time
// its Memory has taken the changes of one publish, with the count of cycles run
// by then. Visit must not call the image or make the follower catch up.
func (img *Image) Follow(visit func(cycle uint64)) *Follower {
	words := wordsOf(len(img.blocks))
	return &Follower{img: img, visit: visit, memory: img.layout.NewMemory(), wanted: make([]bool, words), marked: make([]bool, words)}
}

// Memory returns the follower's copy of the blocks. Only watched bytes are kept
// current, and it tells of no forces.
func (f *Follower) Memory() *Memory { return f.memory }

// Watch replaces what is watched and catches up; until it returns, newly
// watched bytes are not valid. The spans hold even after an error other than
// [ErrNoSuchAddress]. Watch nothing to end the kernel's work for this follower.
func (f *Follower) Watch(spans ...Span) error {
	wanted := make([]bool, len(f.wanted))
	for _, span := range spans {
		start, found := f.img.layout.locate(span.DB, span.Byte, span.Size)
		if !found {
			return f.img.layout.Check(span.DB, span.Byte, span.Size)
		}
		for word := start / wordSize; word*wordSize < start+span.Size; word++ {
			wanted[word] = true
		}
	}
	f.wanted = wanted
	f.img.mapped.RLock()
	defer f.img.mapped.RUnlock()
	return f.synchronize()
}

// CatchUp visits the changes published since the last call. It returns
// [ErrKernelDown] after those if the kernel is down, or [ErrOverrun].
func (f *Follower) CatchUp() error {
	f.img.mapped.RLock()
	defer f.img.mapped.RUnlock()
	if f.img.closed.Load() {
		return ErrKernelDown
	}
	if f.lost = f.lost || !f.replay(f.img.header.recorded.Load()); f.lost {
		return f.synchronize()
	}
	return f.img.alive()
}

// synchronize tells the kernel what to record, and takes a copy to go on from.
func (f *Follower) synchronize() error {
	wasLost, hadWords := f.lost, slices.Contains(f.marked, true)
	f.lost = true
	if err := f.img.mark(f.marked, f.wanted); err != nil {
		return err
	}
	present := f.img.layout.NewMemory()
	position, err := f.img.copyBlocks(present)
	if err != nil {
		return err
	}
	if wasLost || hadWords && !f.replay(position) {
		err = ErrOverrun
	}
	copy(f.memory.bytes, present.bytes)
	f.position, f.lost = position, false
	return err
}

// replay visits the publishes before a position, unless the kernel has overwritten them.
func (f *Follower) replay(end uint64) (whole bool) {
	header := f.img.header
	var fence atomic.Uint32
	for f.position != end {
		start := f.position
		if end-start > historyReach {
			return false
		}
		changed, cycle := f.applyPublish(end)
		fence.Add(1) // as in copyBlocks
		if header.recorded.Load()-start > historyReach {
			return false
		}
		if changed {
			// The header's count is near, if perhaps not yet stored for this publish.
			near := header.cycles.Load()
			f.visit(near + uint64(int32(cycle-uint32(near))))
		}
	}
	return true
}

// applyPublish takes records up to the end of the first publish that changes a wanted word.
func (f *Follower) applyPublish(end uint64) (changed bool, cycle uint32) {
	for f.position != end {
		r := f.img.history.records[f.position%historyLength]
		f.position++
		if word := int(r.word); word < len(f.wanted) && f.wanted[word] {
			copy(f.memory.bytes[word*wordSize:], r.value[:])
			changed, cycle = true, r.cycle
		}
		if changed && r.last != 0 {
			break
		}
	}
	return changed, cycle
}

// mark brings one follower's marked words in line with those it wants. The
// slot's marks are the union of all followers of this image.
func (img *Image) mark(marked, wanted []bool) error {
	if slices.Equal(marked, wanted) {
		return nil
	}
	img.posting.Lock()
	defer img.posting.Unlock()
	if img.closed.Load() {
		return ErrKernelDown
	}
	if img.slot == nil {
		if err := img.claimSlot(); err != nil {
			return err
		}
	}
	for word, want := range wanted {
		switch {
		case want && !marked[word]:
			img.followers[word]++
		case marked[word] && !want:
			img.followers[word]--
		}
	}
	copy(marked, wanted)
	img.storeMarks()
	return nil
}

func (img *Image) storeMarks() {
	var marks [maxWords / 64]uint64
	for word, followers := range img.followers {
		if followers > 0 {
			marks[word/64] |= 1 << (word % 64)
		}
	}
	changed := false
	for i, mark := range marks {
		changed = img.marks[i].Swap(mark) != mark || changed
	}
	if changed {
		img.header.watches.Add(1)
	}
}
