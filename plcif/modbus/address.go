package modbus

import (
	"math"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// Each data block has this many registers and as many coils, from DB × 1000.
const addressesPerBlock = 1000

// Register returns the holding and input register, counted from 0, that holds
// the byte index of a data block. An even byte is the register's high half.
// It reports false for a byte that no register reaches.
func Register(db, index int) (uint16, bool) {
	if index < 0 {
		return 0, false
	}
	return wireAddress(db, index/2)
}

// Coil returns the coil and discrete input, counted from 0, of a BOOL. It
// reports false for other types and for a bit that no coil reaches: beyond
// byte 124, or in DB65 beyond byte 66.
func Coil(a signals.Address) (uint16, bool) {
	if a.Type != signals.Bool || a.Bit < 0 || a.Bit > 7 || a.Byte < 0 || a.Byte >= addressesPerBlock/8 {
		return 0, false
	}
	return wireAddress(a.DB, 8*a.Byte+a.Bit)
}

func wireAddress(db, n int) (uint16, bool) {
	if db < 1 || n >= addressesPerBlock || db > (math.MaxUint16-n)/addressesPerBlock {
		return 0, false
	}
	return uint16(db*addressesPerBlock + n), true
}

// The window has the registers that DB0 would have.
const windowDB = 0

// A span is a run of bits within one data block or the window, counted from its byte 0.
type span struct{ db, first, count int }

// The bits that one address stands for.
const (
	coilWidth     = 1
	registerWidth = 16
)

func (s span) firstRegister() int { return s.first / registerWidth }
func (s span) registers() int     { return s.count / registerWidth }
func (s span) firstByte() int     { return s.first / 8 }
func (s span) endByte() int       { return (s.first + s.count + 7) / 8 }

// locate returns the bits behind quantity addresses of the given width, if
// they all lie in one block of the machine, or are registers of the window.
func locate(layout *signals.Layout, address, quantity, width int) (span, bool) {
	db, n := address/addressesPerBlock, address%addressesPerBlock
	s := span{db: db, first: n * width, count: quantity * width}
	if db == windowDB {
		return s, width == registerWidth && n+quantity <= window.End
	}
	if _, reachable := wireAddress(db, n+quantity-1); !reachable {
		return span{}, false
	}
	return s, layout.Check(db, s.firstByte(), s.endByte()-s.firstByte()) == nil
}
