package modbus

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"
)

// Line describes a serial line. Only Device is required.
type Line struct {
	// Device is a path such as /dev/ttyUSB0, or on Windows a port such as COM3.
	Device string
	// Baud is 19200 if 0.
	Baud int
	// Parity is "even", "odd" or "none"; even if empty.
	Parity string
	// StopBits is 1 or 2. If 0 it is 1, or 2 without parity.
	StopBits int
}

var baudRates = []int{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600}

// Check reports a setting that no link would take, without opening the device.
func (l Line) Check() error {
	switch l = l.withDefaults(); {
	case l.Device == "":
		return errors.New("the serial line needs a device, such as /dev/ttyUSB0")
	case !slices.Contains(baudRates, l.Baud):
		return fmt.Errorf("%s: baud %d is not one of %v", l.Device, l.Baud, baudRates)
	case l.Parity != "even" && l.Parity != "odd" && l.Parity != "none":
		return fmt.Errorf("%s: parity %q is not even, odd or none", l.Device, l.Parity)
	case l.StopBits != 1 && l.StopBits != 2:
		return fmt.Errorf("%s: there are 1 or 2 stop bits, not %d", l.Device, l.StopBits)
	}
	return nil
}

func (l Line) withDefaults() Line {
	l.Baud, l.Parity = cmp.Or(l.Baud, 19200), cmp.Or(l.Parity, "even")
	if l.Parity == "none" {
		l.StopBits = cmp.Or(l.StopBits, 2)
	}
	l.StopBits = cmp.Or(l.StopBits, 1)
	return l
}

func (l Line) cannotOpen(err error) error {
	return fmt.Errorf("%s: %w; name a serial device that this user may open", l.Device, err)
}

func (l Line) unsupported() error {
	return fmt.Errorf("it cannot do %d baud with parity %s and %d stop bits", l.Baud, l.Parity, l.StopBits)
}

// frameGap is the silence between frames: 3.5 characters of 11 bits, and never under 1.75 ms.
func (l Line) frameGap() time.Duration {
	return max(35*11*time.Second/time.Duration(10*l.Baud), 1750*time.Microsecond)
}

// patience is how long the rest of a frame is waited for. A UART hands over up
// to 32 characters at a time, and a USB adapter delays them by 16 ms or so.
func (l Line) patience() time.Duration { return max(10*l.frameGap(), 50*time.Millisecond) }
