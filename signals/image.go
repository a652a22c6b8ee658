package signals

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// After this silence a reader asks the system whether the kernel's process is gone.
	suspectAfter = 20 * time.Millisecond
	// After this silence a kernel that still exists counts as hung.
	staleAfter = 500 * time.Millisecond

	spinsBeforeSleep = 100
)

// Image is a [Port] onto the image of a kernel in another process. Goroutines
// may share it.
type Image struct {
	view
	layout *Layout
	file   *mappedFile

	mapped sync.RWMutex // held for reading while the mapping is in use
	closed atomic.Bool

	posting   sync.Mutex                    // guards slot with its posted counter, marks and followers
	slot      *slot                         // claimed by the first write or watch
	marks     *[maxWords / 64]atomic.Uint64 // the slot's, in the history
	followers []int                         // of each word
	// An entry's lock is held from filling it until its answer has been read.
	entryInUse [queueLength]sync.Mutex
	slotNumber int

	forcing        sync.Mutex // guards holdsForceLock
	holdsForceLock bool
}

// Open maps the image of a running kernel.
func Open(path string) (*Image, error) {
	file, err := openImage(path)
	if err != nil {
		return nil, err
	}
	img := &Image{file: file}
	if img.view, img.layout, err = readHeader(file.bytes); err == nil {
		err = img.alive()
	}
	if err == nil && !file.kernelHoldsLock() {
		err = ErrKernelDown
	}
	if err != nil {
		_ = file.close() // the reason to give up matters more
		return nil, fmt.Errorf("image %s: %w", path, err)
	}
	img.followers = make([]int, wordsOf(len(img.blocks)))
	return img, nil
}

// Close gives up the slot and the mapping. Calls under way and later ones
// return [ErrKernelDown].
func (img *Image) Close() error {
	if img.closed.Swap(true) {
		return nil
	}
	img.mapped.Lock()
	defer img.mapped.Unlock()
	if img.slot != nil {
		clear(img.followers)
		img.storeMarks()
	}
	return img.file.close()
}

// Layout implements [Port].
func (img *Image) Layout() *Layout { return img.layout }

func (img *Image) alive() error {
	if img.closed.Load() || img.header.running.Load() == 0 {
		return ErrKernelDown
	}
	silence := time.Duration(monotonicNow() - img.header.pulse.Load())
	if silence > staleAfter || silence > suspectAfter && !img.file.kernelHoldsLock() {
		return ErrKernelDown
	}
	return nil
}

// Read implements [Port].
func (img *Image) Read(into *Memory) error {
	img.mapped.RLock()
	defer img.mapped.RUnlock()
	_, err := img.copyBlocks(into)
	return err
}

// copyBlocks copies one publish, and returns where the history stood after it.
func (img *Image) copyBlocks(into *Memory) (recorded uint64, err error) {
	err = img.consistently(func() {
		copy(into.bytes, img.blocks)
		into.forced = append(into.forced[:0], img.origins.forces[:min(img.origins.forceCount, maxForcedBytes)]...)
		recorded = img.header.recorded.Load()
	})
	return recorded, err
}

// consistently repeats a read until no publish has come in its way.
func (img *Image) consistently(read func()) error {
	var fence atomic.Uint32
	for try := 1; ; try++ {
		if err := img.alive(); err != nil {
			return err
		}
		if before := img.header.sequence.Load(); before%2 == 0 {
			read()
			fence.Add(1) // on weakly ordered processors, ends the copy before the next load
			if img.header.sequence.Load() == before {
				return nil
			}
		}
		// A kernel this long in publishing is not running, and may be waiting for our core.
		if try%spinsBeforeSleep == 0 {
			waitForChange(&img.header.sequence, img.header.sequence.Load()|1, 20*time.Microsecond)
		}
	}
}

// Write implements [Port]. It returns once the kernel has accepted the
// request, which takes up to a cycle, or has run the cycles that it asks for
// on the step clock.
func (img *Image) Write(r *Request) error {
	var room [256]change // enough for the longest Modbus request
	changes, err := img.layout.resolve(r, room[:0])
	if err != nil {
		return err
	}
	img.mapped.RLock()
	defer img.mapped.RUnlock()
	return img.submit(changes, r.Source, 0)
}

func (img *Image) submit(changes []change, source string, flags uint32) error {
	slot, number, err := img.post(changes, source, flags)
	if err != nil {
		return err
	}
	until, err := img.answer(slot, number)
	if err != nil || until == 0 {
		return err
	}
	return img.waitUntil(func() bool { return img.header.cycles.Load() >= until })
}

// post fills the slot's next entry and leaves it locked for answer.
func (img *Image) post(changes []change, source string, flags uint32) (s *slot, number uint32, err error) {
	img.posting.Lock()
	defer img.posting.Unlock()
	if err := img.claimSlot(); err != nil {
		return nil, 0, err
	}
	s = img.slot
	number = s.posted.Load()
	// The queue can be full of what a former owner left or we withdrew.
	if err := img.waitUntil(func() bool { return number-s.answered.Load() < queueLength }); err != nil {
		return nil, 0, err
	}
	img.entryInUse[number%queueLength].Lock()
	e := &s.entries[number%queueLength]
	e.count = uint32(copy(e.changes[:], changes)) | flags
	e.source = [sourceSize]byte{}
	copy(e.source[:], source)
	e.state.Store(entryPosted)
	s.posted.Store(number + 1)
	img.header.doorbell.Add(1)
	if img.header.stepClock != 0 {
		wakeAll(&img.header.doorbell)
	}
	return s, number, nil
}

func (img *Image) answer(s *slot, number uint32) (until uint64, err error) {
	defer img.entryInUse[number%queueLength].Unlock()
	e := &s.entries[number%queueLength]
	if err := img.waitUntil(func() bool { return int32(s.answered.Load()-number) > 0 }); err != nil {
		// A hung kernel that comes back must not act on a write that we reported as failed.
		e.state.CompareAndSwap(entryPosted, entryWithdrawn)
		return 0, err
	}
	if state := e.state.Load(); state >= entryAccepted && int(state) < len(entryErrors) {
		return e.until, entryErrors[state]
	}
	return 0, ErrBusy
}

func (img *Image) claimSlot() error {
	if err := img.alive(); err != nil || img.slot != nil {
		return err
	}
	for n := range img.slots {
		if img.file.lock(img.slotStart(n)) {
			img.slot, img.slotNumber, img.marks = &img.slots[n], n, &img.history.watched[n]
			img.storeMarks() // wipes those of an owner that died
			return nil
		}
	}
	return fmt.Errorf("all %d writer slots of the image are taken; close another tool", len(img.slots))
}

func (img *Image) waitUntil(done func() bool) error {
	for {
		answers := img.header.answers.Load()
		if done() {
			return nil
		}
		if err := img.alive(); err != nil {
			return err
		}
		waitForChange(&img.header.answers, answers, suspectAfter)
	}
}
