// Package master exchanges the packed window with a PLC that is a Modbus server,
// over TCP or a serial line. docs/links.md is the manual.
package master

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/bits"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/internal/exchange"
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

const (
	lastSerialUnit = 247
	registerCount  = 1 << 16
	// Each fence of a serial line needs another length than the one before and than a poll.
	leastSerialRead = 3

	axisValuesDB = 63
)

// Options say where the PLC is and where it keeps the window.
type Options struct {
	// Address is the PLC's HOST:PORT. If it is empty, Line is used.
	Address string
	Line    modbus.Line
	// Unit is the PLC's unit id.
	Unit uint8

	// Window says what the registers hold.
	Window modbus.Window
	// FromPLC and ToPLC are the PLC's registers, counted from 0, at which the
	// window's halves begin. Both are holding registers, but see FromInputs.
	FromPLC, ToPLC int
	// FromInputs says that FromPLC counts input registers.
	FromInputs bool

	plcif.Polling
}

// Start returns at once, and from then on connects and polls until it is closed.
func Start(port signals.Port, o Options) (io.Closer, error) {
	packed, err := o.checkedWindow(port.Layout())
	if err != nil {
		return nil, err
	}
	o.Timeout = cmp.Or(o.Timeout, exchange.DefaultTimeout)
	p := newPLC(port.Layout(), o, packed, dial)
	return exchange.Start(port, exchange.Config{
		Source: "modbus master " + cmp.Or(o.Address, o.Line.Device), Mapping: mappingOf(packed),
		Connect:  func(context.Context) (exchange.Peer, error) { return p.connect() },
		Interval: o.Interval, StepClock: o.StepClock, Report: o.Report,
	}), nil
}

// Check reports what [Start] would refuse.
func (o Options) Check(layout *signals.Layout) error {
	_, err := o.checkedWindow(layout)
	return err
}

func (o Options) checkedWindow(layout *signals.Layout) (*window.Map, error) {
	packed, err := window.New(layout, window.Config(o.Window))
	if err != nil {
		return nil, err
	}
	return packed, o.check(layout, packed)
}

func (o Options) check(layout *signals.Layout, packed *window.Map) error {
	from, to := packed.Counts()
	if o.Address == "" {
		switch err := o.Line.Check(); {
		case err != nil:
			return err
		case o.Unit > lastSerialUnit:
			return fmt.Errorf("%s: unit %d is not from 1 to %d", o.Line.Device, o.Unit, lastSerialUnit)
		case o.Unit == 0:
			return errors.New("on a serial line unit 0 is a broadcast, which nobody answers; give the PLC's unit, 1 to 247")
		case from < leastSerialRead:
			return fmt.Errorf("on a serial line the window needs at least %d registers from the PLC, to tell late replies by their length", leastSerialRead)
		}
	}
	switch {
	case from > window.MaxRead:
		return fmt.Errorf("the window has %d registers from the PLC, and one request reads %d; list fewer, or they could come from two scans", from, window.MaxRead)
	case o.FromPLC < 0 || o.FromPLC+from > registerCount:
		return fmt.Errorf("the %d registers from the PLC cannot begin at %d; the last there is, is 65535", from, o.FromPLC)
	case o.ToPLC < 0 || o.ToPLC+to > registerCount:
		return fmt.Errorf("the %d registers to the PLC cannot begin at %d; the last there is, is 65535", to, o.ToPLC)
	case !o.FromInputs && o.FromPLC < o.ToPLC+to && o.ToPLC < o.FromPLC+from:
		return fmt.Errorf("registers %d to %d from the PLC overlap %d to %d to it; move one half", o.FromPLC, o.FromPLC+from-1, o.ToPLC, o.ToPLC+to-1)
	}
	if _, err := writeRequests(packed); err != nil {
		return err
	}
	return mappingOf(packed).Check(layout, o.AutoAcknowledge)
}

// A run is some registers, counted from the start of the window's half.
type run struct{ first, count int }

// writeRequests divides the half that goes to the PLC. All signals must share the
// first request. Axis values may follow in others, each one whole, because no
// handshake depends on them.
func writeRequests(w *window.Map) ([]run, error) {
	runs := []run{{}}
	for _, e := range w.Entries() {
		if e.Register < window.FirstToPLC {
			continue
		}
		if last := runs[len(runs)-1]; last.count+e.Count > window.MaxWrite {
			runs = append(runs, run{first: last.first + last.count})
		}
		if len(runs) > 1 && (e.DB != axisValuesDB || !e.Wide) {
			_, to := w.Counts()
			return nil, fmt.Errorf("the window has %d registers to the PLC, and one request writes %d; list fewer, for only values of DB%d may lie beyond",
				to, window.MaxWrite, axisValuesDB)
		}
		runs[len(runs)-1].count += e.Count
	}
	return runs, nil
}

func mappingOf(w *window.Map) (m exchange.Mapping) {
	for _, e := range w.Entries() {
		for index := e.Byte; index < e.Byte+e.Size; index++ {
			a := signals.Address{DB: e.DB, Byte: index, Type: signals.Byte}
			if e.Bits != 0xFF {
				a.Type, a.Bit = signals.Bool, bits.TrailingZeros8(e.Bits)
			}
			if e.Register < window.FirstToPLC {
				m.FromPLC = append(m.FromPLC, a)
			} else {
				m.ToPLC = append(m.ToPLC, a)
			}
		}
	}
	return m
}
