// Package wire connects the parts of the kernel to the image, to the alarms and
// to the hold reasons. Signals are looked up by symbol once, at start-up; a
// wrong symbol is a fault in this program and panics there.
package wire

import (
	"fmt"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/signals"
)

// Bus is what all parts of one kernel share.
type Bus struct {
	Memory *signals.Memory
	Alarms *alarm.List
	Holds  hold.List
	// Cycle is the cycle time in seconds.
	Cycle float64

	keys     []*Key
	keysRest bool
}

// Scope is the signals of the NC, or of one mode group, channel or axis.
type Scope struct {
	*Bus
	prefix, subject string
}

// NC returns the scope of the signals that exist once.
func (b *Bus) NC() Scope { return Scope{b, "nc.", "NC"} }

// Block returns the scope of one of our own blocks, such as "select".
func (b *Bus) Block(name string) Scope { return Scope{b, name + ".", "NC"} }

// ModeGroup returns the scope of a mode group, counted from 1.
func (b *Bus) ModeGroup(n int) Scope {
	return Scope{b, fmt.Sprintf("modeGroup%d.", n), fmt.Sprintf("mode group %d", n)}
}

// Channel returns the scope of a channel, counted from 1.
func (b *Bus) Channel(n int) Scope {
	return Scope{b, fmt.Sprintf("chan%d.", n), fmt.Sprintf("channel %d", n)}
}

// Axis returns the scope of an axis, counted from 1.
func (b *Bus) Axis(n int) Scope {
	return Scope{b, fmt.Sprintf("axis%d.", n), "axis " + b.Memory.Layout().Axes()[n-1]}
}

func (s Scope) find(symbol string) signals.Signal {
	signal, err := s.Memory.Layout().Find(s.prefix + symbol)
	if err != nil || !signal.Working {
		panic(fmt.Sprintf("wire: %s%s is not a working signal in the table: %v", s.prefix, symbol, err))
	}
	return signal
}

// Signal returns a working signal's row of the table.
func (s Scope) Signal(symbol string) signals.Signal { return s.find(symbol) }

// Cell returns a working signal.
func (s Scope) Cell(symbol string) signals.Cell { return s.Memory.Cell(s.find(symbol).Address) }

// CellAs returns a working signal as another type of the same size.
func (s Scope) CellAs(symbol string, kind signals.Type) signals.Cell {
	address := s.find(symbol).Address
	address.Type = kind
	return s.Memory.Cell(address)
}

// Cells returns the working signals that a pattern with one %d gives from first to last.
func (s Scope) Cells(pattern string, first, last int) (cells []signals.Cell) {
	for n := first; n <= last; n++ {
		cells = append(cells, s.Cell(fmt.Sprintf(pattern, n)))
	}
	return cells
}

// Reason returns a hold reason that no single signal releases.
func (s Scope) Reason(text string) *hold.Reason {
	return s.Holds.Define(hold.Reason{Subject: s.subject, Text: text}, signals.Cell{})
}

// Awaits returns a hold reason that a working signal releases.
func (s Scope) Awaits(symbol, needs, text string) *hold.Reason {
	return s.awaits(s.find(symbol), needs, text)
}

func (s Scope) awaits(signal signals.Signal, needs, text string) *hold.Reason {
	reason := hold.Reason{Subject: s.subject, Text: text, Signal: &signal, Needs: needs}
	return s.Holds.Define(reason, s.Memory.Cell(signal.Address))
}

// Enable returns a gate that is open while its signal is 1.
func (s Scope) Enable(symbol, text string) hold.Gate { return s.Awaits(symbol, "1", text).Gate(true) }

// Disable returns a gate that is open while its signal is 0.
func (s Scope) Disable(symbol, text string) hold.Gate { return s.Awaits(symbol, "0", text).Gate(false) }
