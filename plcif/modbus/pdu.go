package modbus

import (
	"encoding/binary"
	"errors"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// This file answers protocol data units (a function code and its data) and
// knows nothing of the framing around them. Every function checks in the
// specification's order: function, then length and values, then addresses.

const maxPDU = 253

// Function codes.
const (
	readCoils             = 1
	readDiscreteInputs    = 2
	readHoldingRegisters  = 3
	readInputRegisters    = 4
	writeCoil             = 5
	writeRegister         = 6
	writeCoils            = 15
	writeRegisters        = 16
	maskWriteRegister     = 22
	writeAndReadRegisters = 23
	encapsulated          = 43

	exceptionFlag = 0x80
)

// The most that one request may carry.
const (
	maxReadCoils        = 2000
	maxReadRegisters    = window.MaxRead
	maxWriteCoils       = 1968
	maxWriteRegisters   = window.MaxWrite
	maxWriteWithReading = 121
)

type exception byte

const (
	noException     exception = 0
	illegalFunction exception = 1
	illegalAddress  exception = 2
	illegalValue    exception = 3
	deviceFailure   exception = 4
	deviceBusy      exception = 6
)

func exceptionFor(err error) exception {
	switch {
	case err == nil:
		return noException
	case errors.Is(err, signals.ErrNotWritable), errors.Is(err, signals.ErrNoSuchAddress):
		return illegalAddress
	case errors.Is(err, signals.ErrBusy):
		return deviceBusy
	}
	return deviceFailure
}

// A responder answers one client's requests, one at a time.
type responder struct {
	port     signals.Port
	window   *window.Map
	identity identity
	readOnly bool
	memory   *signals.Memory
	request  signals.Request
	reply    []byte
	// scanned says that the last request wrote what only a PLC's scan writes.
	scanned bool
}

func newResponder(port signals.Port, packed *window.Map, id identity, source string) *responder {
	return &responder{
		port: port, window: packed, identity: id, memory: port.Layout().NewMemory(),
		request: signals.Request{Source: source}, reply: make([]byte, 0, maxPDU),
	}
}

// respond returns the reply to a PDU of at least one byte. The next call overwrites it.
func (r *responder) respond(pdu []byte) []byte {
	function := pdu[0]
	r.reply, r.scanned = append(r.reply[:0], function), false
	if refusal := r.perform(function, pdu[1:]); refusal != noException {
		r.reply = append(r.reply[:0], function|exceptionFlag, byte(refusal))
	}
	return r.reply
}

func writes(function byte) bool {
	switch function {
	case writeCoil, writeRegister, writeCoils, writeRegisters, maskWriteRegister, writeAndReadRegisters:
		return true
	}
	return false
}

func (r *responder) perform(function byte, data []byte) exception {
	if r.readOnly && writes(function) {
		return illegalFunction
	}
	switch function {
	case readCoils, readDiscreteInputs:
		return r.readMany(data, coilWidth, maxReadCoils)
	case readHoldingRegisters, readInputRegisters:
		return r.readMany(data, registerWidth, maxReadRegisters)
	case writeCoil:
		return r.writeCoil(data)
	case writeRegister:
		if len(data) != 4 {
			return illegalValue
		}
		return r.writeMasked(data, 0xFFFF, word(data, 1))
	case maskWriteRegister:
		if len(data) != 6 {
			return illegalValue
		}
		// The AND mask names the bits to keep, so no read is needed and no other writer's bit is lost.
		return r.writeMasked(data, ^word(data, 1), word(data, 2))
	case writeCoils:
		return r.writeMany(data, coilWidth, maxWriteCoils)
	case writeRegisters:
		return r.writeMany(data, registerWidth, maxWriteRegisters)
	case writeAndReadRegisters:
		return r.writeAndRead(data)
	case encapsulated:
		return r.identify(data)
	}
	return illegalFunction
}

// word returns the nth 16-bit field of a request's data.
func word(data []byte, n int) int { return int(binary.BigEndian.Uint16(data[2*n:])) }

// validRead checks the fields address and quantity.
func validRead(data []byte, most int) bool {
	return len(data) == 4 && word(data, 1) >= 1 && word(data, 1) <= most
}

// validWrite checks the fields address, quantity, byte count and values.
func validWrite(data []byte, width, most int) bool {
	if len(data) < 5 || !validRead(data[:4], most) {
		return false
	}
	size := (word(data, 1)*width + 7) / 8
	return int(data[4]) == size && len(data[5:]) == size
}

// locateMany takes the fields address and quantity.
func (r *responder) locateMany(data []byte, width int) (span, bool) {
	return locate(r.port.Layout(), word(data, 0), word(data, 1), width)
}

func (r *responder) readMany(data []byte, width, most int) exception {
	if !validRead(data, most) {
		return illegalValue
	}
	from, found := r.locateMany(data, width)
	if !found {
		return illegalAddress
	}
	return r.read(from)
}

func (r *responder) writeCoil(data []byte) exception {
	const off, on = 0x0000, 0xFF00
	if len(data) != 4 || word(data, 1) != off && word(data, 1) != on {
		return illegalValue
	}
	to, found := locate(r.port.Layout(), word(data, 0), 1, coilWidth)
	if !found {
		return illegalAddress
	}
	r.reply = append(r.reply, data...)
	return r.write(to, data[2:])
}

func (r *responder) writeMasked(data []byte, mask, value int) exception {
	to, found := locate(r.port.Layout(), word(data, 0), 1, registerWidth)
	if !found {
		return illegalAddress
	}
	r.reply = append(r.reply, data...)
	r.request.Clear()
	if to.db == windowDB {
		r.window.UnpackBits(&r.request, to.firstRegister(), uint16(mask), uint16(value))
	} else {
		r.request.SetBits(to.db, to.firstByte(), byte(mask>>8), byte(value>>8))
		r.request.SetBits(to.db, to.firstByte()+1, byte(mask), byte(value))
	}
	return r.post(to)
}

func (r *responder) writeMany(data []byte, width, most int) exception {
	if !validWrite(data, width, most) {
		return illegalValue
	}
	to, found := r.locateMany(data, width)
	if !found {
		return illegalAddress
	}
	r.reply = append(r.reply, data[:4]...)
	return r.write(to, data[5:])
}

func (r *responder) writeAndRead(data []byte) exception {
	if len(data) < 4 || !validRead(data[:4], maxReadRegisters) || !validWrite(data[4:], registerWidth, maxWriteWithReading) {
		return illegalValue
	}
	from, readable := r.locateMany(data, registerWidth)
	to, writable := r.locateMany(data[4:], registerWidth)
	if !readable || !writable {
		return illegalAddress
	}
	if refusal := r.write(to, data[9:]); refusal != noException {
		return refusal
	}
	return r.read(from)
}
