package hmischema

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/softnck/softnck/signals"
)

var s7Types = map[signals.Type]string{
	signals.Bool: "Bool", signals.Byte: "Byte", signals.Int: "Int", signals.UInt: "UInt",
	signals.DInt: "DInt", signals.UDInt: "UDInt", signals.Real: "Real", signals.LReal: "LReal",
}

func tiaBlocks(layout *signals.Layout) (text []byte, err error) {
	members := map[int][]signals.Signal{}
	for _, s := range layout.Signals() {
		members[s.Address.DB] = append(members[s.Address.DB], s)
	}
	for _, b := range layout.Blocks() {
		source, err := tiaSource(fmt.Sprint("NckDB", b.DB), b.Size, members[b.DB])
		if err != nil {
			return nil, err
		}
		text = append(text, source...)
	}
	return text, nil
}

// The Modbus window's half for the PLC begins at this register, and the other at 0.
const firstToPLC = 500

// tiaWindow returns two blocks whose bytes are those of the window's halves.
func tiaWindow(layout *signals.Layout, o ExportOptions) ([]byte, error) {
	half := func(name string, first, count int) (string, error) {
		if count == 0 {
			return "", nil
		}
		fromPLC := first < firstToPLC
		var members []signals.Signal
		for _, s := range layout.Signals() {
			if register, found := o.Window.Find(s.Address, fromPLC); found && (s.FromPLC || !fromPLC) {
				s.Address.Byte = 2*(register-first) + s.Address.Byte%2
				members = append(members, s)
			}
		}
		return tiaSource(name, 2*count, members)
	}
	fromPLC, toPLC := o.Window.Counts()
	out, err := half("NckOut", 0, fromPLC)
	if err != nil {
		return nil, err
	}
	in, err := half("NckIn", firstToPLC, toPLC)
	return []byte(out + in), err
}

// tiaSource returns the TIA Portal source of a non-optimized data block with
// size bytes, in which each member lies at the byte and bit of its address. It
// fails for members that overlap, or that an S7 would move to an even byte.
func tiaSource(name string, size int, members []signals.Signal) (string, error) {
	var b s7Block
	fmt.Fprintf(&b.text, "DATA_BLOCK \"%s\"\n{ S7_Optimized_Access := 'FALSE' }\nVERSION : 0.1\nNON_RETAIN\n   STRUCT\n", name)
	firstBit := func(s signals.Signal) int { return 8*s.Address.Byte + s.Address.Bit }
	for _, s := range slices.SortedFunc(slices.Values(members), func(a, b signals.Signal) int { return cmp.Compare(firstBit(a), firstBit(b)) }) {
		a := s.Address
		if firstBit(s) < b.bits || a.Type.Size() > 1 && a.Byte%2 == 1 || a.Byte+a.Type.Size() > size {
			return "", fmt.Errorf("an S7 cannot place %s at byte %d of %s", s.Symbol, a.Byte, name)
		}
		b.fillTo(firstBit(s))
		width := 8 * a.Type.Size()
		if a.Type == signals.Bool {
			width = 1
		}
		b.member(width, "%s : %s;   // %s", identifier(s), s7Types[a.Type], comment(s))
	}
	b.fillTo(8 * size)
	b.text.WriteString("   END_STRUCT;\nBEGIN\nEND_DATA_BLOCK\n\n")
	return strings.ReplaceAll(b.text.String(), "\n", "\r\n"), nil
}

type s7Block struct {
	text strings.Builder
	bits int // declared so far
}

func (b *s7Block) member(width int, format string, args ...any) {
	fmt.Fprintf(&b.text, "      "+format+"\n", args...)
	b.bits += width
}

// fillTo declares spare members. An S7 begins and ends an array at an even byte.
func (b *s7Block) fillTo(bit int) {
	for b.bits < bit {
		index, gap := b.bits/8, bit-b.bits
		switch {
		case b.bits%16 == 0 && gap >= 16:
			b.member(gap/16*16, "spare%d : Array[%d..%d] of Byte;", index, index, index+gap/16*2-1)
		case b.bits%8 == 0 && gap >= 8:
			b.member(8, "spare%d : Byte;", index)
		default:
			b.member(1, "spare%d_%d : Bool;", index, b.bits%8)
		}
	}
}
