package modbus

import (
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// The first registers of the window's two halves.
const (
	FirstFromPLC = window.FirstFromPLC
	FirstToPLC   = window.FirstToPLC
)

// Window says what registers 0 to 999 hold: a packed copy of chosen signals, for a
// PLC that can afford only one request each way. The zero value is the default window.
//
// Each register copies one word of a data block, limited to the bits that an
// entry names. So a bit or byte has the same mask here as in the block's own
// register. Only 32-bit and 64-bit values are rearranged, by the word order.
type Window struct {
	// Each entry begins a new register. It is a name or an address as for
	// [signals.Layout.Find], a byte range such as DB21.DBB0..23, or "default"
	// for the whole default list. A nil list is the default list.
	FromPLC, ToPLC []string
	// Moves names the axes whose command mailboxes in DB64 follow both lists.
	Moves []string
	// Routines has the channels, counted from 1, whose asubDone and asubResult follow those.
	Routines []int
	// WordOrder is the order in which the bytes of a 32-bit value travel, A being the
	// highest: "ABCD" (also if empty), "CDAB", "BADC" or "DCBA". An LREAL follows
	// suit: ABCDEFGH, GHEFCDAB, BADCFEHG or HGFEDCBA.
	WordOrder string
}

// Map lays the window out for a machine, as a server would. An error names the entry at fault.
func (w Window) Map(layout *signals.Layout) (*WindowMap, error) {
	packed, err := window.New(layout, window.Config(w))
	if err != nil {
		return nil, err
	}
	return &WindowMap{packed}, nil
}

// WindowMap tells a client where things lie in one machine's [Window]. Goroutines may share it.
type WindowMap struct{ packed *window.Map }

// Counts returns how many registers are in use from [FirstFromPLC] and from [FirstToPLC].
func (m *WindowMap) Counts() (fromPLC, toPLC int) { return m.packed.Counts() }

// Find returns the first register that carries a value in the given direction.
// A 32-bit or 64-bit value goes on in the next registers.
func (m *WindowMap) Find(a signals.Address, fromPLC bool) (register int, found bool) {
	register, _, found = m.packed.Find(a, fromPLC)
	return register, found
}

// Omitted names the channels and axes for which the default lists had no room.
func (m *WindowMap) Omitted() []string { return m.packed.Omitted() }

// CheckOneRequest fails if a half is too long for one request, and so for one cycle.
func (m *WindowMap) CheckOneRequest() error { return m.packed.CheckOneRequest() }
