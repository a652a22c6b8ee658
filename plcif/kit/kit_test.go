package kit

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/plcif/kit/internal/interpreter"
	"github.com/softnck/softnck/signals"
)

func layoutOf(machine string) *signals.Layout {
	return must(nck.ParseMachine("machine", []byte(machine))).Layout()
}

func TestExampleMachinesGetEveryBlock(t *testing.T) {
	for _, name := range []string{"mill", "mill5", "lathe"} {
		layout := layoutOf(example("machines/" + name + ".yaml"))
		k := must(newParts(layout, must(window.New(layout, window.Config{}))))
		source := k.openPLC(k.ExampleLogic)
		if _, err := interpreter.Compile(source); err != nil || len(k.Notes) > 0 {
			t.Errorf("%s: %v, %q", name, err, k.Notes)
		}
		// Older OpenPLCs run an optimizer that merges all outermost IFs which read the same.
		var seen []string
		depth := 0
		for line := range strings.Lines(source) {
			switch text := strings.TrimSpace(line); {
			case text == "END_IF;":
				depth--
			case strings.HasPrefix(text, "IF "):
				if depth++; depth == 1 && slices.Contains(seen, line) {
					t.Errorf("%s: %q stands twice", name, text)
				}
				seen = append(seen, line)
			}
		}
	}
}

var (
	leastFromPLC = []string{"nc.plcHeartbeat", "nc.eventAcknowledge"}
	leastToPLC   = []string{"nc.cycles", "nc.eventNumber"}
)

func kitFor(config window.Config) (*parts, error) {
	layout := layoutOf(smallMachine)
	return newParts(layout, must(window.New(layout, config)))
}

// What a note asks for must be enough to bring its block in.
func TestBlocksAreLeftOutWithAdviceThatWorks(t *testing.T) {
	least := must(kitFor(window.Config{FromPLC: leastFromPLC, ToPLC: leastToPLC}))
	if _, err := interpreter.Compile(least.openPLC(least.ExampleLogic)); err != nil || len(least.Notes) != len(blocks)+1 {
		t.Fatalf("%v, %q", err, least.Notes)
	}
	for _, note := range least.Notes {
		subject, advice, _ := strings.Cut(note, "; add ")
		config := window.Config{FromPLC: leastFromPLC, ToPLC: leastToPLC}
		for part := range strings.SplitSeq(advice, ", and ") {
			list, key, _ := strings.Cut(part, " to ")
			half := map[string]*[]string{windowKey + ".from_plc": &config.FromPLC, windowKey + ".to_plc": &config.ToPLC}[key]
			*half = slices.Concat(*half, strings.Split(list, ", "))
		}
		k := must(kitFor(config))
		_, err := interpreter.Compile(k.openPLC(k.ExampleLogic))
		if err != nil || strings.Contains(strings.Join(k.Notes, "\n"), subject) {
			t.Errorf("%s: then %v, %q", note, err, k.Notes)
		}
		if name, isBlock := strings.CutSuffix(subject, " is left out"); isBlock && (strings.Contains(least.Blocks, name) || !strings.Contains(k.Blocks, name)) {
			t.Errorf("%s is not where the notes say", name)
		}
	}
}

func TestUnfitWindowsAreRefused(t *testing.T) {
	for want, config := range map[string]window.Config{
		"add nc.cycles to " + windowKey + ".to_plc":             {ToPLC: []string{"nc.eventNumber"}},
		"add nc.eventAcknowledge to " + windowKey + ".from_plc": {FromPLC: []string{"nc.plcHeartbeat"}, ToPLC: []string{"default", "nc.eventAcknowledge"}},
		"126 to it":                  {ToPLC: []string{"DB62.DBB0..251"}},
		"124 registers from the PLC": {FromPLC: []string{"DB62.DBB0..247"}},
	} {
		if _, err := kitFor(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// anyValue draws from all bit patterns, and often from the ends of the range.
func anyValue(random *rand.Rand, t signals.Type) float64 {
	bits := random.Uint64()
	switch random.IntN(8) {
	case 0:
		bits = 0
	case 1:
		bits = math.MaxUint64
	case 2:
		bits &= 0x800F_FFFF_807F_FFFF // subnormal
	}
	value := map[signals.Type]float64{
		signals.Bool: float64(bits & 1), signals.Byte: float64(uint8(bits)), signals.Int: float64(int16(bits)), signals.UInt: float64(uint16(bits)),
		signals.DInt: float64(int32(bits)), signals.UDInt: float64(uint32(bits)),
		signals.Real: float64(math.Float32frombits(uint32(bits))), signals.LReal: math.Float64frombits(bits),
	}[t]
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return map[signals.Type]float64{signals.Real: -math.MaxFloat32, signals.LReal: math.MaxFloat64}[t]
	}
	return value
}

func TestEverySignalCrossesTheWindowExactlyInEachWordOrder(t *testing.T) {
	const passive = "FUNCTION_BLOCK MachineLogic VAR idle : BOOL; END_VAR idle := TRUE; END_FUNCTION_BLOCK"
	for _, order := range []string{"ABCD", "CDAB", "BADC", "DCBA"} {
		r := newRig(t, smallMachine, "M30", func(r *rig) {
			r.config = window.Config{
				FromPLC: []string{"default", "variable.newValue"}, ToPLC: []string{"default", "variable.value"}, WordOrder: order,
			}
		})
		r.startPLC(r.kit.openPLC(passive))
		r.scan()
		random := rand.New(rand.NewPCG(3, 4))
		for round := 1; round <= 60; round++ {
			r.crossWindow(random, round)
		}
	}
}

func (r *rig) crossWindow(random *rand.Rand, round int) {
	layout := r.machine.Layout()
	memory, want := layout.NewMemory(), values{}
	for _, p := range r.kit.window.all {
		value := anyValue(random, p.Address.Type)
		if p.Symbol == "nc.cycles" || p.Symbol == "nc.eventNumber" {
			value = float64(round) * map[signals.Type]float64{signals.UDInt: 70_000_001, signals.UInt: 1000}[p.Address.Type]
		}
		if cell := memory.Cell(p.Address); p.toNC {
			*r.variable(variableName(p.Symbol)) = value
		} else {
			cell.Set(value)
		}
		want[p.Symbol] = value
	}
	want["nc.eventAcknowledge"], want["nc.plcHeartbeat"] = want["nc.eventNumber"], math.Mod(want["nc.plcHeartbeat"], 65535)+1
	for n := range 4 { // the last scans let go of held keys
		cycles := memory.Cell(r.kit.window.bySymbol["nc.cycles"].Address)
		cycles.Set(want["nc.cycles"] + float64(n))
		r.window.Pack(memory, window.FirstToPLC, r.inputs)
		heartbeat := *r.variable("nc.plcHeartbeat")
		r.scan()
		for _, p := range r.kit.window.all {
			if got := *r.variable(variableName(p.Symbol)); n == 0 && got != want[p.Symbol] {
				r.Fatalf("%s: the PLC has %s = %v, want %v", r.window.Order(), p.Symbol, got, want[p.Symbol])
			}
		}
		if n > 0 {
			want["nc.plcHeartbeat"] = math.Mod(heartbeat, 65535) + 1
		}
	}
	var request signals.Request
	r.window.Unpack(&request, window.FirstFromPLC, r.outputs)
	host := signals.NewHost(layout)
	if err := host.Write(&request); err != nil {
		r.Fatal(err)
	}
	host.BeginCycle()
	for _, p := range r.kit.window.all {
		if cell := host.Memory().Cell(p.Address); p.toNC && cell.Get() != want[p.Symbol] {
			r.Fatalf("%s: the NC has %s = %v, want %v", r.window.Order(), p.Symbol, cell.Get(), want[p.Symbol])
		}
	}
}
