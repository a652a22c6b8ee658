// Package window lays out the Modbus window, and copies between it and the image.
package window

import (
	"fmt"
	"slices"

	"github.com/softnck/softnck/signals"
)

// The window's two halves, in registers.
const (
	FirstFromPLC = 0
	FirstToPLC   = 500

	halfWindow = FirstToPLC - FirstFromPLC
	End        = FirstToPLC + halfWindow
)

// The registers that one Modbus request can read, and write.
const (
	MaxRead  = 125
	MaxWrite = 123
)

// Map is a packed copy of chosen signals, for a PLC that can afford only one
// request each way. It never changes, so goroutines may share it.
type Map struct {
	order          Order
	entries        []Entry
	fromPLC, toPLC int
	omitted        []string
	words          [End]blockWord
}

// Entry is a run of the window's registers. A byte range is listed in pieces,
// so that each 32-bit or 64-bit signal in it is an entry of its own.
type Entry struct {
	// Register is the first of Count registers. Below [FirstToPLC] the PLC writes them.
	Register, Count int
	// They hold Size bytes from Byte of block DB; an even byte is a high half.
	DB, Byte, Size int
	// Bits are those carried of each byte: all eight, or the one of a BOOL.
	Bits byte
	// Wide marks a single 32-bit or 64-bit value, to which the word order applies.
	Wide bool
}

// A blockWord is what stands behind one register. An unused one has no mask.
type blockWord struct {
	db        int
	high, low int // the bytes in the register's two halves
	mask      uint16
}

// Entries returns the entries in the order of their registers.
func (w *Map) Entries() []Entry { return slices.Clone(w.entries) }

// Counts returns how many registers are in use from [FirstFromPLC] and from [FirstToPLC].
func (w *Map) Counts() (fromPLC, toPLC int) { return w.fromPLC, w.toPLC }

// CheckOneRequest fails if a half is too long for one request, and so for one cycle.
func (w *Map) CheckOneRequest() error {
	if w.fromPLC <= MaxWrite && w.toPLC <= MaxRead {
		return nil
	}
	return fmt.Errorf("the window has %d registers from the PLC and %d to it, and one request carries %d and %d",
		w.fromPLC, w.toPLC, MaxWrite, MaxRead)
}

// Order returns how 32-bit and 64-bit values are arranged.
func (w *Map) Order() Order { return w.order }

// Omitted names the channels and axes for which the default lists had no room.
func (w *Map) Omitted() []string { return slices.Clone(w.omitted) }

// Find returns the first register that carries a value in the given direction,
// and the value's bits in it. A 32-bit or 64-bit value goes on in the next
// registers, in the window's word order.
func (w *Map) Find(a signals.Address, fromPLC bool) (register int, mask uint16, found bool) {
	want := entryFor(a)
	for _, e := range w.entries {
		inside := e.DB == want.DB && e.Byte <= want.Byte && want.Byte+want.Size <= e.Byte+e.Size && e.Bits&want.Bits == want.Bits
		sameShape := e.Wide == want.Wide && (!e.Wide || e.Size == want.Size) && (want.Size == 1 || want.Byte%2 == 0)
		if inside && sameShape && (e.Register < FirstToPLC) == fromPLC {
			return e.Register + want.Byte/2 - e.Byte/2, want.word(0, ABCD).mask, true
		}
	}
	return 0, 0, false
}

// Pack fills registers with the window's, beginning at number first. Unused ones are 0.
func (w *Map) Pack(from *signals.Memory, first int, registers []uint16) {
	for i := range registers {
		registers[i] = 0
		if word := w.word(first + i); word.mask != 0 {
			block := from.Block(word.db)
			registers[i] = (uint16(block[word.high])<<8 | uint16(block[word.low])) & word.mask
		}
	}
}

// Unpack adds to a request the writes that registers stand for, beginning at
// number first. It skips those that are unused or go to the PLC.
func (w *Map) Unpack(into *signals.Request, first int, registers []uint16) {
	for i, value := range registers {
		w.UnpackBits(into, first+i, 0xFFFF, value)
	}
}

// UnpackBits is Unpack for some bits of one register.
func (w *Map) UnpackBits(into *signals.Request, register int, mask, value uint16) {
	word := w.word(register)
	if mask &= word.mask; mask != 0 && register < FirstToPLC {
		into.SetBits(word.db, word.high, byte(mask>>8), byte(value>>8))
		into.SetBits(word.db, word.low, byte(mask), byte(value))
	}
}

// Carries reports whether any of count registers from first on stands for a byte that is wanted.
func (w *Map) Carries(first, count int, wanted func(db, index int) bool) bool {
	return slices.ContainsFunc(w.words[first:][:count], func(word blockWord) bool { return wanted(word.db, word.high) })
}

func (w *Map) word(register int) blockWord {
	if register < 0 || register >= End {
		return blockWord{}
	}
	return w.words[register]
}

func newEntry(db, first, size int) Entry {
	return Entry{DB: db, Byte: first, Size: size, Count: (first%2 + size + 1) / 2, Bits: 0xFF}
}

func entryFor(a signals.Address) Entry {
	e := newEntry(a.DB, a.Byte, a.Type.Size())
	e.Wide = e.Size > 2
	if a.Type == signals.Bool {
		e.Bits = 1 << (a.Bit & 7)
	}
	return e
}

// word returns what stands behind the entry's nth register.
func (e Entry) word(n int, order Order) blockWord {
	if e.Wide && order.LowWordFirst() {
		n = e.Count - 1 - n
	}
	even := e.Byte&^1 + 2*n
	word := blockWord{db: e.DB, high: even, low: even + 1}
	if word.high >= e.Byte {
		word.mask = uint16(e.Bits) << 8
	}
	if word.low < e.Byte+e.Size {
		word.mask |= uint16(e.Bits)
	}
	if e.Wide && order.LowByteFirst() {
		word.high, word.low = word.low, word.high
	}
	return word
}

// Order says in which order the bytes of a 32-bit value travel; A is the
// highest. An LREAL follows suit: ABCDEFGH, GHEFCDAB, BADCFEHG or HGFEDCBA.
type Order string

// The four word orders.
const (
	ABCD Order = "ABCD"
	CDAB Order = "CDAB"
	BADC Order = "BADC"
	DCBA Order = "DCBA"
)

// LowWordFirst reports whether the registers are reversed.
func (o Order) LowWordFirst() bool { return o == CDAB || o == DCBA }

// LowByteFirst reports whether each register's bytes are.
func (o Order) LowByteFirst() bool { return o == BADC || o == DCBA }
