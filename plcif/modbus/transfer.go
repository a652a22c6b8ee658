package modbus

import (
	"encoding/binary"

	"github.com/softnck/softnck/plcif/internal/tcp"
)

// This file carries a checked span between a PDU and the image.
// Coils travel lowest bit first and registers high byte first. Both are the
// order of the block itself, so read and write only shift by the first bit.

// read appends a byte count and the span's bits, padded with zeros.
func (r *responder) read(from span) exception {
	if err := r.port.Read(r.memory); err != nil {
		return exceptionFor(err)
	}
	if from.db == windowDB {
		r.appendWindow(from)
		return noException
	}
	bytes := r.memory.Block(from.db)[from.firstByte():from.endByte()]
	size, shift := (from.count+7)/8, from.first%8
	r.reply = append(r.reply, byte(size))
	for i := range size {
		packed := bytes[i] >> shift
		if i+1 < len(bytes) {
			packed |= bytes[i+1] << (8 - shift)
		}
		r.reply = append(r.reply, packed&lowBits(from.count-8*i))
	}
	return noException
}

func (r *responder) appendWindow(from span) {
	var room [maxReadRegisters]uint16
	registers := room[:from.registers()]
	r.window.Pack(r.memory, from.firstRegister(), registers)
	r.reply = append(r.reply, byte(2*len(registers)))
	for _, value := range registers {
		r.reply = binary.BigEndian.AppendUint16(r.reply, value)
	}
}

// write posts the span's bits from values and ignores the padding.
func (r *responder) write(to span, values []byte) exception {
	r.request.Clear()
	if to.db == windowDB {
		for i := range to.registers() {
			r.window.UnpackBits(&r.request, to.firstRegister()+i, 0xFFFF, uint16(word(values, i)))
		}
		return r.post(to)
	}
	shift := to.first % 8
	for i := range (to.count + 7) / 8 {
		mask, index := lowBits(to.count-8*i), to.firstByte()+i
		r.request.SetBits(to.db, index, mask<<shift, values[i]<<shift)
		if carried := mask >> (8 - shift); carried != 0 {
			r.request.SetBits(to.db, index+1, carried, values[i]>>(8-shift))
		}
	}
	return r.post(to)
}

func (r *responder) post(to span) exception {
	if to.db == windowDB && to.firstRegister()+to.registers() > FirstToPLC {
		return illegalAddress
	}
	err := r.port.Write(&r.request)
	r.scanned = err == nil && r.coversScanByte(to)
	return exceptionFor(err)
}

func (r *responder) coversScanByte(s span) bool {
	if s.db != windowDB {
		return tcp.IsScanByte(s.db, s.firstByte())
	}
	return r.window.Carries(s.firstRegister(), s.registers(), tcp.IsScanByte)
}

// lowBits returns a mask of the lowest n bits, or of all eight.
func lowBits(n int) byte { return 0xFF >> max(8-n, 0) }
