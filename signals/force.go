package signals

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"
)

const (
	maxForcedBytes = 128
	// The owners of forces are the slots, and after them one for tests that have no file.
	hostOwner = slotCount
)

// Why a force is refused, besides the reasons for a write.
var (
	// errProtected: the force could hold off a stop or fake a sign of life.
	errProtected = errors.New("no force may hold off an emergency stop or a limit, or stand in for the PLC's heartbeat or a drive's answer")
	// ErrForcedElsewhere: another tool forces one of the bits.
	ErrForcedElsewhere = errors.New("another tool forces that already")
	// errTooManyForces: the image has no room for them.
	errTooManyForces = fmt.Errorf("all tools together may force at most %d bytes", maxForcedBytes)
)

// Force is a signal of the PLC that a tool holds at a value, wholly or in part.
type Force struct {
	Signal
	Value float64
	// Source names the tool.
	Source string
}

// A forcedByte is one byte of a force, as it stands in the file.
type forcedByte struct {
	change
	owner  uint32
	source [sourceSize]byte
}

// Forces returns the signals that are forced in this memory, in the order of their addresses.
func (m *Memory) Forces() []Force {
	if len(m.forced) == 0 {
		return nil
	}
	var forces []Force
	for _, s := range m.layout.signals {
		if f := m.forcedIn(s.Address); f != nil {
			cell := m.Cell(s.Address)
			forces = append(forces, Force{s, cell.Get(), untilZero(f.source[:])})
		}
	}
	return forces
}

// ForcedBy names the tool that forces a bit of the address in this memory.
func (m *Memory) ForcedBy(a Address) (source string, forced bool) {
	if f := m.forcedIn(a); f != nil {
		return untilZero(f.source[:]), true
	}
	return "", false
}

func (m *Memory) forcedIn(a Address) *forcedByte {
	start, found := m.layout.locate(a.DB, a.Byte, a.Type.Size())
	for i := range m.forced {
		if f := &m.forced[i]; found && int(f.offset) >= start && int(f.offset) < start+a.Type.Size() && f.mask&a.mask() != 0 {
			return f
		}
	}
	return nil
}

// forbiddenForces says which values no bit of a signal may be forced to.
func forbiddenForces(s Signal) (zero, one bool) {
	_, name, _ := strings.Cut(s.Symbol, ".")
	switch name {
	case "emergencyStop", "hardwareLimitMinus", "hardwareLimitPlus", "moduloLimits":
		return true, false
	case "emergencyAcknowledge":
		return false, true
	case "plcHeartbeat", "runCycles", "secondLimitMinus", "secondLimitPlus": // either software limit can be the nearer
		return true, true
	}
	// A standing fromDriveNumber would hide the drive's limit switches, and a standing position make it run away.
	answer := strings.HasPrefix(name, "fromDrive")
	return answer, answer
}

// forbidden returns those bits of a change that may not be forced to their values.
func (l *Layout) forbidden(c change) byte {
	return c.mask & (l.neverZero[c.offset]&^c.value | l.neverOne[c.offset]&c.value)
}

// resolveForces is resolve for forces. It names a signal that is protected.
func (l *Layout) resolveForces(r *Request, changes []change) ([]change, error) {
	if r.Empty() {
		return changes, nil
	}
	changes, err := l.resolve(r, changes)
	for _, c := range changes {
		if refused := l.forbidden(c); refused != 0 {
			return nil, l.protected(forcedByte{change: change{offset: c.offset, mask: refused}})
		}
	}
	return changes, err
}

func (l *Layout) protected(refused forcedByte) error {
	m := l.NewMemory()
	m.forced = append(m.forced, refused)
	s := m.Forces()[0].Signal
	limit := ""
	if zero, one := forbiddenForces(s); !one {
		limit = " to 0"
	} else if !zero {
		limit = " to 1"
	}
	return fmt.Errorf("%s %s cannot be forced%s: %w", s.Address, s.Symbol, limit, errProtected)
}

// forces is what all tools force.
type forces struct {
	layout      *Layout
	list, trial []forcedByte
	changes     uint64
	countOffset int // of DB62.DBW110
}

func newForces(l *Layout) forces {
	f := forces{layout: l, list: make([]forcedByte, 0, maxForcedBytes), trial: make([]forcedByte, 0, maxForcedBytes)}
	f.countOffset, _ = l.locate(62, 110, 2)
	return f
}

// replace puts changes in the place of an owner's forces, or leaves all as it
// is. They may come from any process, so they are checked here once more.
func (f *forces) replace(owner int, changes []change, source *[sourceSize]byte) error {
	f.trial = f.trial[:0]
	for i := range f.list {
		if f.list[i].owner != uint32(owner) {
			f.trial = append(f.trial, f.list[i])
		}
	}
	others := len(f.trial)
	for _, c := range changes {
		if err := f.try(forcedByte{c, uint32(owner), *source}); err != nil {
			return err
		}
	}
	if len(changes) > 0 && len(f.trial) == others {
		return ErrNotWritable
	}
	if !slices.Equal(f.list, f.trial) {
		f.list, f.trial = f.trial, f.list
		f.changes++
	}
	return nil
}

func (f *forces) try(b forcedByte) error {
	if int(b.offset) >= f.layout.size {
		return ErrNoSuchAddress
	}
	b.mask &= f.layout.plcBits[b.offset]
	b.value &= b.mask
	if b.mask == 0 {
		return nil
	}
	if f.layout.forbidden(b.change) != 0 {
		return errProtected
	}
	// The owner's bytes come last, so all others have been seen before one is merged.
	for i := range f.trial {
		switch t := &f.trial[i]; {
		case t.offset != b.offset:
		case t.owner == b.owner:
			t.mask, t.value = t.mask|b.mask, t.value&^b.mask|b.value
			return nil
		case t.mask&b.mask != 0:
			return ErrForcedElsewhere
		}
	}
	if len(f.trial) == maxForcedBytes {
		return errTooManyForces
	}
	f.trial = append(f.trial, b)
	return nil
}

// count returns the number of forced bits as DB62.DBW110 shows it.
func (f *forces) count() [2]byte {
	n := 0
	for i := range f.list {
		n += bits.OnesCount8(f.list[i].mask)
	}
	return [2]byte{byte(n >> 8), byte(n)}
}

// overlay puts the forces and their count into a copy of the blocks.
func (f *forces) overlay(blocks []byte) {
	for i := range f.list {
		f.list[i].applyTo(&blocks[f.list[i].offset])
	}
	*(*[2]byte)(blocks[f.countOffset:]) = f.count()
}

func (c change) applyTo(b *byte) { *b = *b&^c.mask | c.value&c.mask }
