package signals

import (
	"encoding/binary"
	"fmt"
	"math"
)

// Memory is a private copy of all blocks. [Port.Read] fills it with one cycle;
// changing it changes nothing else.
type Memory struct {
	layout *Layout
	bytes  []byte // with room for a word behind it, so that one may be read at any byte
	forced []forcedByte
}

// NewMemory returns a zeroed copy of the layout's blocks.
func (l *Layout) NewMemory() *Memory {
	return &Memory{layout: l, bytes: make([]byte, l.size, l.size+wordSize), forced: make([]forcedByte, 0, maxForcedBytes)}
}

// Layout returns the layout that the memory was made for.
func (m *Memory) Layout() *Layout { return m.layout }

// Block returns the bytes of a data block, or nil if the machine has none with
// that number. The next Read into this memory overwrites them.
func (m *Memory) Block(db int) []byte {
	start, found := m.layout.locate(db, 0, 1)
	if !found {
		return nil
	}
	end := start + m.layout.blockByDB[db].Size
	return m.bytes[start:end:end]
}

// Cell binds an address to this memory. It panics on an address that
// [Layout.Check] refuses; those from [Layout.Find] are safe.
func (m *Memory) Cell(a Address) Cell {
	start, found := m.layout.locate(a.DB, a.Byte, a.Type.Size())
	if !found {
		panic(fmt.Sprintf("signals: %s is not in this layout", a))
	}
	return cellAt((*[wordSize]byte)(m.bytes[start:start+wordSize]), a)
}

func cellAt(bytes *[wordSize]byte, a Address) Cell {
	return Cell{bytes: bytes, mask: a.mask(), kind: a.Type}
}

// Cell reads and changes one value of a [Memory] without a look-up.
type Cell struct {
	bytes *[wordSize]byte // of which it uses as many as its type has
	mask  byte
	kind  Type
}

// On reports whether a BOOL is 1.
func (c *Cell) On() bool { return c.bytes[0]&c.mask != 0 }

// Switch sets a BOOL.
func (c *Cell) Switch(on bool) {
	var wanted byte
	if on {
		wanted = c.mask
	}
	// Most bits keep their value, and a store would make the byte's next bit wait for it.
	if wrong := c.bytes[0]&c.mask ^ wanted; wrong != 0 {
		c.bytes[0] ^= wrong
	}
}

// Get returns the value; a float64 holds every type exactly.
func (c *Cell) Get() float64 {
	switch c.kind {
	case Bool:
		if c.On() {
			return 1
		}
		return 0
	case Byte:
		return float64(c.bytes[0])
	case Int:
		return float64(int16(binary.BigEndian.Uint16(c.bytes[:])))
	case UInt:
		return float64(binary.BigEndian.Uint16(c.bytes[:]))
	case DInt:
		return float64(int32(binary.BigEndian.Uint32(c.bytes[:])))
	case UDInt:
		return float64(binary.BigEndian.Uint32(c.bytes[:]))
	case Real:
		return float64(math.Float32frombits(binary.BigEndian.Uint32(c.bytes[:])))
	default:
		return math.Float64frombits(binary.BigEndian.Uint64(c.bytes[:]))
	}
}

// Set stores the value. A whole number beyond its type's range wraps.
func (c *Cell) Set(value float64) {
	switch c.kind {
	case Bool:
		c.Switch(value != 0)
	case Byte:
		c.bytes[0] = byte(int64(value))
	case Int, UInt:
		binary.BigEndian.PutUint16(c.bytes[:], uint16(int64(value)))
	case DInt, UDInt:
		binary.BigEndian.PutUint32(c.bytes[:], uint32(int64(value)))
	case Real:
		binary.BigEndian.PutUint32(c.bytes[:], math.Float32bits(float32(value)))
	default:
		binary.BigEndian.PutUint64(c.bytes[:], math.Float64bits(value))
	}
}
