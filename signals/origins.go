package signals

import (
	"encoding/binary"
	"math/bits"
	"time"
)

// The origins are the part of the file that says where values came from: which
// are forced, who wrote each bit last, and when it last changed.

const (
	noWriter      = 0
	unnamedWriter = 255 // stands for a new writer while every name is still some bit's last
)

type origins struct {
	forceCount uint32
	_          [60]byte
	forces     [maxForcedBytes]forcedByte
	names      [unnamedWriter + 1][sourceSize]byte
}

// A byteOrigin follows the origins for each byte of the blocks.
type byteOrigin struct {
	writers [8]uint8 // by bit, an index of names
	changes [8]stamp // by bit; a byte of a number has only the first
}

// A wordOrigin follows those for each word. It has the word's last change, and
// a bit's own stamp is brought up to date only when the word changes without
// that bit. So the positions, which change in every cycle, touch little memory.
type wordOrigin struct {
	bits [wordSize]byte // as in byteOrigin, a byte of a number has only the first
	stamp
}

type stamp struct {
	cycle uint64
	pulse int64
}

// Origin is a value, and where it came from.
type Origin struct {
	Value float64
	// Changed is when a read would first have shown the value; zero if it has been there from the start.
	Changed time.Time
	// Cycle is the count of cycles run by then.
	Cycle uint64
	// Writer is "NC", or the source of the last write to it, whether or not that
	// changed it. It is empty if nobody has written it. A force is no write.
	Writer string
}

// Origin returns the value at an address with its last change and its last
// writer. Of several signals under one address, it tells of the one that changed last.
func (img *Image) Origin(a Address) (Origin, error) {
	start, found := img.layout.locate(a.DB, a.Byte, a.Type.Size())
	if !found {
		return Origin{}, img.layout.Check(a.DB, a.Byte, a.Type.Size())
	}
	img.mapped.RLock()
	defer img.mapped.RUnlock()
	var value [8]byte
	var last stamp
	var name [sourceSize]byte
	err := img.consistently(func() {
		copy(value[:], img.blocks[start:start+a.Type.Size()])
		var writer uint8
		last, writer = img.lastChange(start, a)
		name = img.origins.names[writer]
	})
	cell := cellAt(&value, a)
	o := Origin{Value: cell.Get(), Cycle: last.cycle, Writer: untilZero(name[:])}
	if last.pulse != 0 {
		o.Changed = timeOf(last.pulse)
	}
	if !img.layout.Writable(a) {
		o.Writer = "NC"
	}
	return o, err
}

func (img *Image) lastChange(start int, a Address) (last stamp, writer uint8) {
	for offset := start; offset < start+a.Type.Size(); offset++ {
		origin := &img.byteOrigins[offset]
		for mask := a.mask(); mask != 0; mask &= mask - 1 {
			bit := bits.TrailingZeros8(mask)
			changed := img.changeOf(offset, bit)
			later := changed.cycle > last.cycle || changed.cycle == last.cycle && changed.pulse > last.pulse
			if later {
				last = changed
			}
			if origin.writers[bit] != noWriter && (later || writer == noWriter) {
				writer = origin.writers[bit]
			}
		}
	}
	return last, writer
}

func (img *Image) changeOf(offset, bit int) stamp {
	if img.layout.bools[offset] == 0 {
		bit = 0
	}
	if word := &img.wordOrigins[offset/wordSize]; word.bits[offset%wordSize]>>bit&1 != 0 {
		return word.stamp
	}
	return img.byteOrigins[offset].changes[bit]
}

// A scribe is the kernel's side of the origins.
type scribe struct {
	numbers     []uint64 // by word, little-endian: 0xFF for each byte without BOOLs
	named       [unnamedWriter]bool
	lastWriter  uint8
	forcesShown uint64
}

func newScribe(l *Layout) scribe {
	numbers := make([]uint64, wordsOf(l.size))
	for offset, bools := range l.bools {
		if bools == 0 {
			numbers[offset/wordSize] |= 0xFF << (offset % wordSize * 8)
		}
	}
	return scribe{numbers: numbers}
}

// stampWord takes the bits that have changed, little-endian. It runs while the sequence is odd.
func (s *sharing) stampWord(word int, changed uint64, now stamp) {
	const lowSeven, first = 0x7F7F7F7F7F7F7F7F, 0x0101010101010101
	numbers := s.scribe.numbers[word]
	// The sum carries into the top bit of each byte in which one of the other bits is set.
	changedBytes := ((changed&lowSeven + lowSeven) | changed) >> 7 & first
	changed = changed&^numbers | changedBytes&numbers

	origin := &s.wordOrigins[word]
	for rested := binary.LittleEndian.Uint64(origin.bits[:]) &^ changed; rested != 0; rested &= rested - 1 {
		bit := bits.TrailingZeros64(rested)
		if offset := word*wordSize + bit/8; offset < len(s.byteOrigins) { // another process could have spoilt the bits
			s.byteOrigins[offset].changes[bit%8] = origin.stamp
		}
	}
	binary.LittleEndian.PutUint64(origin.bits[:], changed)
	origin.stamp = now
}

func (s *sharing) showForces(f *forces) {
	if s.scribe.forcesShown != f.changes {
		s.scribe.forcesShown = f.changes
		s.origins.forceCount = uint32(copy(s.origins.forces[:], f.list))
	}
}

// noteWrite credits a source with what the backlog has taken: of a busy request, only a set emergency stop.
func (h *Host) noteWrite(changes []change, source *[sourceSize]byte, answer error) {
	switch b := h.backlog; {
	case h.shared == nil:
	case answer == nil:
		h.shared.noteWriter(h.layout, changes, source)
	case answer == ErrBusy: //nolint:errorlint // never wrapped, and errors.Is can allocate
		for _, c := range changes {
			if int(c.offset) == b.offsets[b.emergencyIndex] && c.mask&c.value&b.emergencyMask != 0 {
				h.shared.noteWriter(h.layout, []change{{offset: c.offset, mask: b.emergencyMask}}, source)
			}
		}
	}
}

// noteWriter takes changes whose offsets the backlog has checked.
func (s *sharing) noteWriter(l *Layout, changes []change, source *[sourceSize]byte) {
	writer := s.writerNamed(source)
	for _, c := range changes {
		writers := &s.byteOrigins[c.offset].writers
		for mask := c.mask & l.plcBits[c.offset]; mask != 0; mask &= mask - 1 {
			writers[bits.TrailingZeros8(mask)] = writer
		}
	}
}

func (s *sharing) writerNamed(source *[sourceSize]byte) uint8 {
	w, names := &s.scribe, &s.origins.names
	if source[0] == 0 {
		return unnamedWriter
	}
	if w.named[w.lastWriter] && names[w.lastWriter] == *source {
		return w.lastWriter
	}
	for n := range w.named {
		if w.named[n] && names[n] == *source {
			w.lastWriter = uint8(n)
			return w.lastWriter
		}
	}
	n := w.freeName()
	if n == unnamedWriter {
		s.forgetIdleWriters()
		if n = w.freeName(); n == unnamedWriter {
			return n
		}
	}
	s.header.sequence.Add(1)
	names[n] = *source
	s.header.sequence.Add(1)
	w.named[n], w.lastWriter = true, n
	return n
}

func (w *scribe) freeName() uint8 {
	n := uint8(noWriter + 1)
	for n < unnamedWriter && w.named[n] {
		n++
	}
	return n
}

// forgetIdleWriters frees the names that are no bit's last writer.
func (s *sharing) forgetIdleWriters() {
	clear(s.scribe.named[:])
	for i := range s.byteOrigins {
		if writers := s.byteOrigins[i].writers; writers != [8]uint8{} {
			for _, n := range writers {
				if n != noWriter && n != unnamedWriter {
					s.scribe.named[n] = true
				}
			}
		}
	}
}
