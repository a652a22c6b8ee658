package signals

import (
	"errors"
	"os"
	"time"
)

// Host is the kernel's side of the image. One goroutine uses it: the one that
// steps the kernel. Between cycles that goroutine may also use it as a [Port].
//
// BeginCycle and EndCycle touch only memory. Whoever keeps the clock calls
// Attend after each cycle, and Await while there is no cycle to run.
type Host struct {
	layout  *Layout
	memory  *Memory
	backlog *backlog
	forces  forces
	inputs  inputs
	changes []change
	cycles  uint64

	stepClock bool
	runUntil  uint64
	newStep   bool
	runOffset int

	heartbeatOffset  int
	heartbeatWriters [2]writer // the last, and the last other one

	shared *sharing // nil without a file
}

type writer struct {
	source [sourceSize]byte
	cycle  uint64
	known  bool
}

// NewHost returns an image that lives in this process only, until [Host.Share].
func NewHost(l *Layout) *Host {
	h := &Host{layout: l, memory: l.NewMemory(), backlog: newBacklog(l), changes: make([]change, 0, maxChanges)}
	h.forces, h.inputs = newForces(l), newInputs(h.backlog)
	h.runOffset, _ = l.placeOf("nc.runCycles")
	h.heartbeatOffset, _ = l.placeOf("nc.plcHeartbeat")
	return h
}

// UseStepClock makes a write to DB62.DBW4 ask for cycles; see [Host.Due].
// Call it before Share.
func (h *Host) UseStepClock() { h.stepClock = true }

// Share publishes the image in a file for other processes to [Open]. It fails
// if another kernel uses that file, or if the file holds something else.
func (h *Host) Share(path string) error {
	if h.shared != nil {
		return errors.New("the image is shared already")
	}
	file, err := createImage(path, fileSize(h.layout))
	if err != nil {
		return err
	}
	v := writeHeader(file.bytes, h.layout)
	h.shared = &sharing{file: file, view: v, scribe: newScribe(h.layout), overlaid: make([]byte, wordsOf(h.layout.size)*wordSize)}
	header := h.shared.header
	header.pid = uint32(os.Getpid())
	if h.stepClock {
		header.stepClock = 1
	}
	h.publish()
	h.Attend()
	header.running.Store(1)
	return nil
}

// Close marks a shared image as dead and removes its file.
func (h *Host) Close() error {
	s := h.shared
	if s == nil {
		return nil
	}
	h.shared = nil
	s.header.running.Store(0)
	s.wakeWriters()
	return errors.Join(s.file.remove(), s.file.close())
}

// Layout returns the machine's layout.
func (h *Host) Layout() *Layout { return h.layout }

// Memory returns the blocks as the cycle sees and changes them. Set the PLC's
// signals with [Host.Write]: a kernel misses a key that is pressed here.
func (h *Host) Memory() *Memory { return h.memory }

// BeginCycle takes the PLC's writes and the forces into Memory. On the step clock
// it reports whether this is the first cycle since a request for cycles.
func (h *Host) BeginCycle() (newStep bool) {
	h.collect()
	h.takeInputs()
	return h.inputs.newStep
}

// EndCycle publishes Memory.
func (h *Host) EndCycle() {
	h.cycles++
	h.publish()
}

// StepClock reports whether cycles run only on request.
func (h *Host) StepClock() bool { return h.stepClock }

// Due reports whether cycles asked for on the step clock are still to run.
func (h *Host) Due() bool { return h.cycles < h.runUntil }

// Attend shows other processes that the kernel lives, and wakes the writers
// whose requests are answered. Without it they give the kernel up after half a
// second. It also ends the forces of tools that have gone.
func (h *Host) Attend() {
	if s := h.shared; s != nil {
		now := monotonicNow()
		s.header.pulse.Store(now)
		h.endOrphanedForces(now)
		if s.mustWake {
			s.wakeWriters()
		}
	}
}

// Await answers requests without running a cycle. If none is waiting, it
// sleeps for one, but no longer than patience, nor so long that the kernel
// would seem to hang.
func (h *Host) Await(patience time.Duration) {
	switch s := h.shared; {
	case patience <= 0:
	case s == nil:
		time.Sleep(patience)
	default:
		waitForChange(&s.header.doorbell, s.rung, min(patience, staleAfter/5))
	}
	if h.collect() || h.shared != nil && h.shared.scribe.forcesShown != h.forces.changes {
		h.publish()
	}
	h.Attend()
}

// Read implements [Port].
func (h *Host) Read(into *Memory) error {
	h.copyTo(into.bytes)
	into.forced = append(into.forced[:0], h.forces.list...)
	return nil
}

// Write implements [Port]. It returns at once; the next cycles see the request.
func (h *Host) Write(r *Request) error {
	changes, err := h.layout.resolve(r, h.changes[:0])
	if err != nil {
		return err
	}
	var source [sourceSize]byte
	copy(source[:], r.Source)
	_, err = h.accept(changes, &source)
	return err
}

// HeartbeatWriters returns the sources that wrote DB62.DBW0 within the last so
// many cycles, the latest first. It remembers two.
func (h *Host) HeartbeatWriters(cycles uint64) []string {
	var sources []string
	for _, w := range h.heartbeatWriters {
		if w.known && h.cycles-w.cycle <= cycles {
			sources = append(sources, untilZero(w.source[:]))
		}
	}
	return sources
}

// accept queues a request and returns the cycle count that completes it.
func (h *Host) accept(changes []change, source *[sourceSize]byte) (until uint64, err error) {
	if h.inputs.replaying {
		return 0, ErrNotWritable
	}
	err = h.backlog.accept(changes)
	h.noteWrite(changes, source, err)
	if err != nil {
		return 0, err
	}
	if touchesWord(changes, h.heartbeatOffset) {
		if h.heartbeatWriters[0].source != *source {
			h.heartbeatWriters[1] = h.heartbeatWriters[0]
		}
		h.heartbeatWriters[0] = writer{source: *source, cycle: h.cycles, known: true}
	}
	n := uint64(h.backlog.newestWord(h.runOffset))
	if !h.stepClock || n == 0 || !touchesWord(changes, h.runOffset) {
		return 0, nil
	}
	h.runUntil = max(h.runUntil, h.cycles) + n
	h.newStep = true
	return h.runUntil, nil
}

func touchesWord(changes []change, offset int) bool {
	for _, c := range changes {
		if c.mask != 0 && (int(c.offset) == offset || int(c.offset) == offset+1) {
			return true
		}
	}
	return false
}

func (h *Host) copyTo(blocks []byte) {
	copy(blocks, h.memory.bytes)
	if h.hasUnseenInput() {
		h.backlog.overlay(blocks)
		h.forces.overlay(blocks)
	}
}

func (h *Host) hasUnseenInput() bool {
	return !h.inputs.replaying && (h.backlog.waiting > 0 || h.inputs.forcesSeen != h.forces.changes)
}
