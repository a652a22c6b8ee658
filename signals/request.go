package signals

import (
	"errors"
	"fmt"
)

// Why a [Port] refuses a request, besides [ErrNoSuchAddress].
var (
	// ErrNotWritable: the request touches no bit that belongs to the PLC.
	ErrNotWritable = errors.New("no bit there belongs to the PLC")
	// ErrBusy: too many edges wait for a cycle to see them. Nothing was written
	// but a set emergency stop.
	ErrBusy = errors.New("busy: too many edges are waiting for a cycle")
	// ErrTooLarge: the request has more bytes of the PLC than a queue entry holds.
	ErrTooLarge = fmt.Errorf("one request may write at most %d bytes", maxChanges)
	// ErrKernelDown: the kernel has ended or hangs, so the image is stale.
	ErrKernelDown = errors.New("the kernel is not running")
)

// Port is a PLC's side of the image.
type Port interface {
	Layout() *Layout
	// Read copies one cycle into a memory made from this port's layout. The
	// PLC's bits show every write that has been accepted, and the forces over them.
	Read(into *Memory) error
	// Write has the whole request take effect in one cycle, after all earlier
	// ones. It leaves the NC's bits as they are.
	Write(*Request) error
}

// Request is a set of writes that take effect together. Where two cover the
// same bit, the later wins, except that a set emergency stop stays set. The
// zero value is empty.
type Request struct {
	// Source names the writer for diagnosis, as in "modbus 127.0.0.1:50412".
	Source string

	writes []maskedByte
}

type maskedByte struct {
	db, index   int
	mask, value byte
}

// Clear empties the request and keeps its source and its room.
func (r *Request) Clear() { r.writes = r.writes[:0] }

// Empty reports whether nothing has been added.
func (r *Request) Empty() bool { return len(r.writes) == 0 }

// SetBits adds a write of those bits of one byte that are 1 in mask.
func (r *Request) SetBits(db, index int, mask, value byte) {
	r.writes = append(r.writes, maskedByte{db, index, mask, value & mask})
}

// Set adds a write of one value, unless the address's type cannot hold it.
func (r *Request) Set(a Address, value float64) error {
	if a.Type == Bool && (a.Bit < 0 || a.Bit > 7) {
		return fmt.Errorf("%s: %w: a byte has bits 0 to 7", a, ErrNoSuchAddress)
	}
	if err := a.Type.check(value); err != nil {
		return fmt.Errorf("%s: %w", a, err)
	}
	var encoded [8]byte
	cell := cellAt(&encoded, a)
	cell.Set(value)
	for i, b := range encoded[:a.Type.Size()] {
		r.SetBits(a.DB, a.Byte+i, cell.mask, b)
	}
	return nil
}

// A change is one masked byte of a request, as it stands in a slot's queue.
type change struct {
	offset      uint16 // from the start of all blocks
	mask, value byte
}

// resolve appends those of the request's writes that cover bits of the PLC.
func (l *Layout) resolve(r *Request, changes []change) ([]change, error) {
	for _, w := range r.writes {
		offset, found := l.locate(w.db, w.index, 1)
		if !found {
			return nil, l.Check(w.db, w.index, 1)
		}
		if mask := w.mask & l.plcBits[offset]; mask != 0 {
			changes = append(changes, change{uint16(offset), mask, w.value & mask})
		}
	}
	switch {
	case len(changes) == 0:
		return nil, ErrNotWritable
	case len(changes) > maxChanges:
		return nil, ErrTooLarge
	}
	return changes, nil
}
