package hmischema

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/softnck/softnck/signals"
)

var s7Member = regexp.MustCompile(`(?m)^ +(\w+) : (?:Array\[(\d+)\.\.(\d+)\] of Byte|(\w+));`)

// layOut applies the rules of a standard S7 block: BOOLs pack, a byte begins at
// a byte, and all else at an even byte. An array also ends at one.
func layOut(t *testing.T, source string) (firstBits map[string]int, bits int) {
	firstBits = map[string]int{}
	widths := map[string]int{"Bool": 1, "Byte": 8, "Int": 16, "UInt": 16, "DInt": 32, "UDInt": 32, "Real": 32, "LReal": 64}
	roundUp := func(n, step int) int { return (n + step - 1) / step * step }
	for _, m := range s7Member.FindAllStringSubmatch(source, -1) {
		width := widths[m[4]]
		if m[4] == "" {
			low, _ := strconv.Atoi(m[2])
			high, _ := strconv.Atoi(m[3])
			width = roundUp(8*(high-low+1), 16)
		}
		name := strings.ToLower(m[1])
		if _, twice := firstBits[name]; twice {
			t.Errorf("%s is declared twice", name)
		}
		firstBits[name] = roundUp(bits, min(width, 16))
		bits = firstBits[name] + width
	}
	return firstBits, roundUp(bits, 16)
}

func TestTIAMembersLieAtTheirAddresses(t *testing.T) {
	layout := signals.FullLayout()
	members := map[int][]signals.Signal{}
	for _, s := range layout.Signals() {
		members[s.Address.DB] = append(members[s.Address.DB], s)
	}
	for _, block := range layout.Blocks() {
		source, err := tiaSource("Block", block.Size, members[block.DB])
		if err != nil || !strings.Contains(source, "S7_Optimized_Access := 'FALSE'") {
			t.Fatalf("DB%d: %v", block.DB, err)
		}
		firstBits, bits := layOut(t, source)
		if bits != 8*block.Size {
			t.Errorf("DB%d has %d bits, want %d bytes", block.DB, bits, block.Size)
		}
		for _, s := range members[block.DB] {
			got, found := firstBits[strings.ToLower(strings.Replace(s.Symbol, ".", "_", 1))]
			if !found || got != 8*s.Address.Byte+s.Address.Bit {
				t.Errorf("%s at %s lies at %d.%d", s.Symbol, s.Address, got/8, got%8)
			}
		}
	}
}

func TestTIARefusesWhatAnS7WouldMove(t *testing.T) {
	at := func(index int, kind signals.Type) signals.Signal {
		return signals.Signal{Symbol: "a.b", Address: signals.Address{Byte: index, Type: kind}}
	}
	for name, members := range map[string][]signals.Signal{
		"odd word": {at(1, signals.Int)}, "overlap": {at(0, signals.Real), at(2, signals.Byte)}, "too long": {at(6, signals.Real)},
	} {
		if _, err := tiaSource("Block", 8, members); err == nil {
			t.Errorf("%s was accepted", name)
		}
	}
}
