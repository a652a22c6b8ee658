package modbus

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// A span is registers without a gap, which one request reads or writes. Gaps
// are never bridged, as many drives refuse an address that they do not have.
type span struct {
	first int
	input bool
	words []uint16
}

func (s *span) holds(r Register) bool {
	return r.Input == s.input && r.Address >= s.first && r.Address+r.Words <= s.first+len(s.words)
}

// A bank is our copy of some of a drive's registers.
type bank struct {
	spans        []span
	lowWordFirst bool
}

// newBank puts the span with the first of the registers first.
func newBank(registers []Register, lowWordFirst bool) *bank {
	b := &bank{lowWordFirst: lowWordFirst}
	sorted := slices.SortedFunc(slices.Values(registers), func(a, b Register) int { return cmp.Compare(a.Address, b.Address) })
	for _, r := range sorted {
		if r.Words == 0 {
			continue
		}
		i := slices.IndexFunc(b.spans, func(s span) bool { return s.input == r.Input && r.Address <= s.first+len(s.words) })
		if i < 0 {
			i, b.spans = len(b.spans), append(b.spans, span{first: r.Address, input: r.Input})
		}
		s := &b.spans[i]
		s.words = make([]uint16, max(len(s.words), r.Address+r.Words-s.first))
	}
	i := slices.IndexFunc(b.spans, func(s span) bool { return s.holds(registers[0]) })
	b.spans[0], b.spans[i] = b.spans[i], b.spans[0]
	return b
}

func (b *bank) words(r Register) []uint16 {
	for _, s := range b.spans {
		if r.Words > 0 && s.holds(r) {
			return s.words[r.Address-s.first:][:r.Words]
		}
	}
	return nil
}

// unsigned returns 0 for a register that the drive lacks.
func (b *bank) unsigned(r Register) uint32 {
	switch w := b.words(r); {
	case len(w) == 0:
		return 0
	case len(w) == 1:
		return uint32(w[0])
	case b.lowWordFirst:
		return uint32(w[1])<<16 | uint32(w[0])
	default:
		return uint32(w[0])<<16 | uint32(w[1])
	}
}

func (b *bank) signed(r Register) int32 {
	if r.Words == 1 {
		return int32(int16(b.unsigned(r)))
	}
	return int32(b.unsigned(r))
}

func (b *bank) set(r Register, value int64) {
	switch w := b.words(r); {
	case len(w) == 1:
		w[0] = uint16(value)
	case len(w) == 2 && b.lowWordFirst:
		w[0], w[1] = uint16(value), uint16(value>>16)
	case len(w) == 2:
		w[0], w[1] = uint16(value>>16), uint16(value)
	}
}

// limited rounds a value and keeps it within so many bits and a sign. One that wrapped would reverse the motor.
func limited(value float64, bits int) int64 {
	if math.IsNaN(value) {
		return 0
	}
	largest := math.Ldexp(1, bits) - 1
	return int64(max(-largest, min(largest, math.Round(value))))
}

func (b *bank) write(bus Bus, d *Config) error {
	for _, s := range b.spans {
		if err := bus.Write(d.Unit, s.first, s.words, d.SingleWrites); err != nil {
			return fmt.Errorf("writing register %d: %w", s.first, err)
		}
	}
	return nil
}

func (b *bank) read(bus Bus, d *Config) error {
	for _, s := range b.spans {
		words, err := bus.Read(d.Unit, s.first, len(s.words), s.input)
		if err == nil && len(words) != len(s.words) {
			err = fmt.Errorf("the reply has %d registers, not %d", len(words), len(s.words))
		}
		if err != nil {
			return fmt.Errorf("reading register %d: %w", s.first, err)
		}
		copy(s.words, words)
	}
	return nil
}
