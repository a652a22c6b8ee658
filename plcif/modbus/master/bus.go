package master

import (
	"fmt"
	"time"

	"github.com/softnck/softnck/plcif/internal/exchange"
	"github.com/softnck/softnck/plcif/modbus"
)

// Bus is a plain master for the devices at one address or on one serial line.
// It connects at the first request and again after each error. One goroutine uses it.
type Bus struct {
	// Address is a HOST:PORT. If it is empty, Line is used.
	Address string
	Line    modbus.Line
	// Timeout is that of each request.
	Timeout time.Duration

	open *library
}

// Read reads holding or input registers.
func (b *Bus) Read(unit uint8, first, count int, inputs bool) (registers []uint16, err error) {
	err = b.request(unit, func(l *library) (err error) {
		registers, err = l.read(first, count, inputs)
		return err
	})
	return registers, err
}

// Write uses function 16, or if single is set function 6 for each register.
func (b *Bus) Write(unit uint8, first int, values []uint16, single bool) error {
	return b.request(unit, func(l *library) (err error) {
		if !single {
			return l.write(first, values)
		}
		for i := 0; i < len(values) && err == nil; i++ {
			err = l.client.WriteRegister(uint16(first+i), values[i])
		}
		return err
	})
}

func (b *Bus) request(unit uint8, send func(*library) error) error {
	if b.open == nil {
		o := Options{Address: b.Address, Line: b.Line}
		o.Timeout = b.Timeout
		opened, err := openLibrary(o)
		if err != nil {
			return fmt.Errorf("cannot connect: %w", exchange.Plain(err))
		}
		b.open = &opened
	}
	err := b.open.client.SetUnitId(unit)
	if err == nil {
		err = send(b.open)
	}
	if err != nil {
		b.Close()
		return exchange.Plain(err)
	}
	return nil
}

// Close hangs up.
func (b *Bus) Close() {
	if b.open != nil {
		b.open.close()
		b.open = nil
	}
}
