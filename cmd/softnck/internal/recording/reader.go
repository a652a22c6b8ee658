package recording

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

// Entry is a cycle, or else an input between two.
type Entry struct {
	Input   nck.Input
	IsCycle bool
	// Of a cycle in a recording of inputs:
	Writes  []signals.Input
	NewStep bool
	Digest  uint32
}

// Reader reads a file from its beginning.
type Reader struct {
	Head   Head
	Layout *signals.Layout
	// Memory is the image after the last cycle of a flight record.
	Memory *signals.Memory
	// Cycles counts those since the control started, up to the last entry.
	Cycles uint64

	from   *bufio.Reader
	offset int64 // of the frame being read
	frame  bytes.Buffer
	cursor cursor
	begun  bool
	places []int
	lanes  lanes
	image  Image
	today  []byte
	entry  Entry
}

// IsAt reports whether a path names a regular file that begins as a recording or a flight record does.
func IsAt(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close() //nolint:errcheck // it was only read
	start, _ := bufio.NewReader(file).Peek(len(magic))
	return string(start) == magic
}

// NewReader reads the head.
func NewReader(from io.Reader) (*Reader, error) {
	r := &Reader{from: bufio.NewReader(from)}
	start := make([]byte, len(magic)+2)
	if _, err := io.ReadFull(r.from, start); err != nil && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, err
	} else if err != nil || string(start[:len(magic)]) != magic {
		return nil, errors.New("this is no recording; `softnck run --record FILE` makes one")
	}
	if version := binary.BigEndian.Uint16(start[len(magic):]); version != formatVersion {
		return nil, fmt.Errorf("the recording has format %d, and this softnck reads format %d; use the softnck that wrote it", version, formatVersion)
	}
	r.offset = int64(len(start)) - 8
	kind, _, err := r.readFrame()
	if err == nil && kind != headFrame {
		err = r.damaged()
	}
	if err == nil {
		err = json.Unmarshal(r.cursor.bytes(len(r.cursor.rest)), &r.Head)
	}
	if err == nil {
		r.Layout, err = r.Head.layout()
	}
	if err != nil {
		return nil, fmt.Errorf("the recording's head cannot be read, so nothing can be replayed: %w", err)
	}
	r.places, r.Memory = r.Head.places(r.Layout), r.Layout.NewMemory()
	r.lanes, r.image = newLanes(len(r.places)), ImageOf(r.Memory)
	r.today = bytes.Join(r.image, nil)
	return r, nil
}

func (r *Reader) damaged() error {
	return fmt.Errorf("the file is damaged in the frame at byte %d", r.offset)
}

func (r *Reader) readFrame() (kind byte, cycles uint64, err error) {
	r.offset += 8 + int64(r.frame.Len())
	r.frame.Reset()
	var start [8]byte
	_, err = io.ReadFull(r.from, start[:])
	size := binary.BigEndian.Uint32(start[:])
	if err == nil && size > maxFrame {
		return 0, 0, r.damaged()
	} else if err == nil {
		_, err = io.CopyN(&r.frame, r.from, int64(size))
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return 0, 0, fmt.Errorf("the file is cut off in the frame at byte %d", r.offset)
	} else if err != nil {
		return 0, 0, err
	}
	r.cursor = cursor{rest: r.frame.Bytes()}
	kind, cycles = byte(r.cursor.fixed(1)), r.cursor.fixed(8)
	if r.cursor.bad || crc32.Checksum(r.frame.Bytes(), castagnoli) != binary.BigEndian.Uint32(start[4:]) {
		return 0, 0, r.damaged()
	}
	return kind, cycles, nil
}

// Next returns an entry that is valid until the next call. The error is [io.EOF]
// at the end of a whole file, and else says why there is no more.
func (r *Reader) Next() (*Entry, error) {
	flight := r.Head.Start == nil
	for len(r.cursor.rest) == 0 {
		kind, cycles, err := r.readFrame()
		if err != nil {
			return nil, err
		}
		if flight && !r.begun && cycles < 1<<62/uint64(r.Head.CycleTime) {
			r.Cycles, r.begun = cycles, true
		}
		switch {
		case cycles != r.Cycles:
			return nil, r.damaged()
		case kind == endFrame && len(r.cursor.rest) > 0:
			return nil, fmt.Errorf("the recorder has given up: %.200s", r.cursor.rest)
		case kind == endFrame:
			return nil, io.EOF
		case kind == changesFrame && flight:
			r.lanes.reset()
		case kind != inputsFrame || flight:
			return nil, r.damaged()
		}
	}
	if flight {
		r.nextImage()
	} else {
		r.cursor.entry(&r.entry)
		r.relocate(r.entry.Writes)
	}
	if r.cursor.bad {
		return nil, r.damaged()
	}
	if r.entry.IsCycle {
		r.Cycles++
	}
	return &r.entry, nil
}

func (r *Reader) nextImage() {
	if r.lanes.advance(&r.cursor); r.cursor.bad {
		return
	}
	for old, place := range r.places {
		if place >= 0 {
			r.today[place] = r.lanes.last[old]
		}
	}
	rest := r.today
	for _, block := range r.image {
		rest = rest[copy(block, rest):]
	}
	r.entry.IsCycle = true
}

func (r *Reader) relocate(writes []signals.Input) {
	for i, w := range writes {
		if int(w.Offset) >= len(r.places) || r.places[w.Offset] < 0 {
			r.cursor.fail()
			return
		}
		writes[i].Offset = uint16(r.places[w.Offset])
	}
}

func (c *cursor) entry(e *Entry) {
	*e = Entry{Writes: e.Writes[:0]}
	switch kind := c.fixed(1); kind {
	case cycleRecord, newStepRecord:
		e.IsCycle, e.NewStep = true, kind == newStepRecord
		for count := c.number(); count > 0 && !c.bad; count-- {
			e.Writes = append(e.Writes, signals.Input{Offset: uint16(c.fixed(2)), Mask: byte(c.fixed(1)), Value: byte(c.fixed(1))})
		}
		e.Digest = uint32(c.fixed(4))
	case loadRecord:
		load := c.number()
		e.Input = nck.Input{Kind: nck.LoadInput, Number: load >> 1, Flag: load&1 != 0}
	case inputRecord:
		e.Input = c.input()
	default:
		c.fail()
	}
}
