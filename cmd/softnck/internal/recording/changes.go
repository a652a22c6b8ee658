package recording

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"
)

// The image is taken as 32-bit lanes. Each is expected to change as it did in the
// cycle before, and only the misses are stored. That leaves nothing of counters
// and standing axes, and little of an axis at a steady feed.
const (
	laneSize = 4
	runLanes = 16
	runSize  = runLanes * laneSize // most of the image rests, so it is first compared in runs
)

// lanes are the image after the last cycle, and how each lane came to that.
type lanes struct {
	last  []byte
	steps []uint32
}

func newLanes(size int) lanes {
	size = (size + runSize - 1) / runSize * runSize
	return lanes{make([]byte, size), make([]uint32, size/laneSize)}
}

// reset forgets the past, as at the beginning of a frame.
func (l *lanes) reset() {
	clear(l.last)
	clear(l.steps)
}

// Encoder puts the changes of an image into bytes, without allocating.
type Encoder struct {
	image Image
	now   []byte
	lanes
	due []bool // by run: it may differ from last, or a step is not 0
}

// NewEncoder returns one that is at the beginning of a frame.
func NewEncoder(image Image) *Encoder {
	l := newLanes(len(slices.Concat(image...)))
	return &Encoder{image: image, now: make([]byte, len(l.last)), lanes: l, due: make([]bool, len(l.last)/runSize)}
}

// Reset begins a new frame.
func (e *Encoder) Reset() {
	e.reset()
	clear(e.now)
}

// Most is how many bytes one cycle can take.
func (e *Encoder) Most() int { return len(e.steps)*(1+binary.MaxVarintLen32) + 1 }

// Append adds the cycle that has just run.
func (e *Encoder) Append(to []byte) []byte {
	start := 0
	for _, block := range e.image {
		if now := e.now[start:][:len(block)]; !bytes.Equal(now, block) {
			copy(now, block)
			for run := start / runSize; run*runSize < start+len(block); run++ {
				e.due[run] = e.due[run] || *runAt(e.now, run) != *runAt(e.last, run)
			}
		}
		start += len(block)
	}
	previous := -1
	for run, due := range e.due {
		if !due {
			continue
		}
		now, last, steps := runAt(e.now, run), runAt(e.last, run), (*[runLanes]uint32)(e.steps[run*runLanes:])
		moved := uint32(0)
		for i := range steps {
			step := binary.BigEndian.Uint32(now[i*laneSize:]) - binary.BigEndian.Uint32(last[i*laneSize:])
			if miss, lane := step-steps[i], run*runLanes+i; miss != 0 {
				to = binary.AppendVarint(binary.AppendUvarint(to, uint64(lane-previous)), int64(int32(miss)))
				steps[i], previous = step, lane
			}
			moved |= step
		}
		*last, e.due[run] = *now, moved != 0
	}
	return append(to, 0)
}

func runAt(lanes []byte, run int) *[runSize]byte { return (*[runSize]byte)(lanes[run*runSize:]) }

// advance undoes Append.
func (l *lanes) advance(c *cursor) {
	for lane := -1; !c.bad; {
		gap := c.number()
		if gap == 0 {
			break
		}
		miss, size := binary.Varint(c.rest)
		if size <= 0 || gap >= len(l.steps)-lane {
			c.fail()
			return
		}
		lane, c.rest = lane+gap, c.rest[size:]
		l.steps[lane] += uint32(miss)
	}
	for lane, step := range l.steps {
		if at := l.last[lane*laneSize:]; step != 0 {
			binary.BigEndian.PutUint32(at, binary.BigEndian.Uint32(at)+step)
		}
	}
}

// Stretch is what an encoder has appended since a Reset: the cycles after Before, up to Last.
type Stretch struct {
	Before, Last uint64
	Changes      []byte
}

// WriteChanges writes a flight record.
func WriteChanges(to io.Writer, head Head, stretches []Stretch) error {
	if err := head.write(to); err != nil {
		return err
	}
	var frame []byte
	var cycles uint64
	for _, s := range stretches {
		frame, cycles = append(beginFrame(frame[:0], changesFrame, s.Before), s.Changes...), s.Last
		if err := writeFrame(to, frame); err != nil {
			return err
		}
	}
	return writeEnd(to, cycles, "")
}
