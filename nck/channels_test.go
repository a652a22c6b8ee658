package nck_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

func twoChannels(t testing.TB) *nck.Machine {
	t.Helper()
	m, err := nck.LoadMachine("testdata/shared-axes.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func withSecond(t testing.TB, first, second string) *nck.Program {
	return program(t, lines(first)).WithSubprograms(fstest.MapFS{"SECOND.MPF": {Data: []byte(lines(second))}})
}

func TestWrongWordsForAxesAndChannelsAreRefused(t *testing.T) {
	m := twoChannels(t)
	for text, want := range map[string]struct {
		number int
		text   string
	}{
		"WAITM(100,1,2)":       {14610, "0 to 99"},
		"SETM(1,-1)":           {14610, "-1"},
		"WAITM(1.5,2)":         {14610, "1.5"},
		"WAITM(1)":             {12080, "the channels that meet"},
		"WAITM(1,3)":           {14615, "has 1 to 2"},
		"START(1)":             {14615, "own channel"},
		"WAITE":                {12080, "round brackets"},
		"WAITM(1,2) X1":        {12110, "a block of its own"},
		`INIT(2,"ABSENT")`:     {14011, "ABSENT"},
		`INIT(2,"CYCLE81")`:    {12140, "is a cycle"},
		`INIT(2,"SECOND","A")`: {17095, `"S" or "N"`},
		"GET(U)":               {12550, "U is no axis of this channel"},
		"RELEASE":              {12080, "round brackets"},
		"WAITP(X) M8":          {12110, "a block of its own"},
		"POSA=1":               {12080, "POSA[axis]"},
		"POSA[X]=1 POS[X]=2":   {12010, "POS[X]"},
		"POSA[X]=501":          {10720, "501"},
		"IPOBRKA(X,101)":       {17095, "0 to 100"},
		"ADISPOSA(X,3,1)":      {17095, "0, 1 or 2"},
		"FINEA(X,V)":           {12080, "one axis"},
	} {
		if _, fault := nck.Check(m, withSecond(t, text+"|M30", "M30"), nil); fault == nil || fault.Number != want.number || !strings.Contains(fault.Text, want.text) {
			t.Errorf("%s: got %v, want %v", text, fault, want)
		}
	}
}

func TestWrongDataOnWhoHasAnAxisAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"axes: [{name: X, BASE_FUNCTION_MASK: 256}]\nchannels: [{geometry: [X]}]":                             "keeps it off the path",
		"axes: [{name: X, BASE_FUNCTION_MASK: 1}]":                                                            "lacks bit 0",
		"axes: [{name: X, AXCONF_ASSIGN_MASTER_CHAN: 2}, {name: Y}]\nchannels: [{axes: [X, Y]}, {axes: [Y]}]": "make them agree",
	} {
		if _, err := nck.ParseMachine("m.yaml", []byte("version: 1\n"+text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestCheckFollowsINITIntoTheOtherChannelOnce(t *testing.T) {
	const first = `INIT(2,"SECOND")|WAITM(1,1,2)|INIT(2,"SECOND")|M30`
	if blocks, fault := nck.Check(twoChannels(t), withSecond(t, first, "G0 U1|M30"), nil); blocks != 4+2 || fault != nil {
		t.Errorf("got %d blocks and %v", blocks, fault)
	}
	_, fault := nck.Check(twoChannels(t), withSecond(t, first, "G0 U1|X1|M30"), nil)
	if fault == nil || fault.Channel != 2 || fault.File != "SECOND.MPF" || fault.Line != 2 {
		t.Errorf("got %+v", fault)
	}
}

func TestABorrowedAxisIsFoundWhereItWasLeft(t *testing.T) {
	r := start(t, bench(t), lines("G1 Y10 F6000|G64 X100|G91 Y5|M30"), nck.Options{})
	b := nck.Borrow(r.Kernel, 2, false)
	b.Target, b.Asks = 300, true
	if r.run(0.1); b.Has() || !strings.Contains(r.holdsText(), "channel 1 is using the axis") {
		t.Fatalf("in the block that moves Y: %s", r.holdsText())
	}

	r = start(t, bench(t), lines("G1 Y10 F6000|X100|G91 Y5|M30"), nck.Options{})
	b, plc := nck.Borrow(r.Kernel, 2, false), nck.Borrow(r.Kernel, 3, true)
	b.Target, b.Asks, plc.Asks = 300, true, true
	if r.run(2.5); r.get("X.setpoint") != 100 || r.get("Y.setVelocity") != 100 || r.get("DB32.DBB68") != 0x41 || !strings.Contains(r.holdsText(), "the test has the axis") {
		t.Fatalf("Y runs at %g, and DB32.DBB68 is %g: %s", r.get("Y.setVelocity"), r.get("DB32.DBB68"), r.holdsText())
	}
	if plc.Has() || !b.Wanted() {
		t.Error("the PLC has got a geometry axis of a running program, or the borrower is not told of the program's wait")
	}
	if status := r.finish(); r.get("Y.setpoint") != 305 || len(status.Alarms) > 0 {
		t.Errorf("Y has ended at %g: %v", r.get("Y.setpoint"), status.Alarms)
	}
}

func TestABorrowerStopsOnTheSoftwareLimit(t *testing.T) {
	r := start(t, bench(t), "M30", nck.Options{})
	b := nck.Borrow(r.Kernel, 1, true)
	b.Target, b.Asks = math.Inf(1), true
	if r.run(6); r.get("X.setpoint") != 500 || r.get("DB31.DBB68") != 0x81 {
		t.Errorf("X is at %g, and DB31.DBB68 is %g", r.get("X.setpoint"), r.get("DB31.DBB68"))
	}
}

func (r *rig) holdsText() (text string) {
	for _, h := range r.status().Holds {
		text += h.String() + "\n"
	}
	return text
}

func TestChannelsMeetAndHandAxesOnWithoutAllocating(t *testing.T) {
	r := start(t, twoChannels(t), lines("M3 S60|POSA[V]=1|RELEASE(V,SP)|SETM(2)|WAITM(1,2)|GET(V,SP)|G0 V=IC(1)|WAITE(2)|M30"), nck.Options{})
	if err := r.Select(2, program(t, lines("WAITM(2,1)|GETD(V,SP)|G0 V5 S90|RELEASE(V)|WAITM(1,1)|M30"))); err != nil {
		t.Fatal(err)
	}
	r.play("!chan2.ncStart")
	if count := mallocs(func() { r.run(3) }); count != 0 || r.get("V.setpoint") != 6 || !r.reset.On() {
		t.Errorf("%d allocations, and V is at %g: %s", count, r.get("V.setpoint"), r.holdsText())
	}
}

var scrambledBlocks = []string{
	"GET(V)", "GETD(V)", "RELEASE(V)", "WAITP(V)", "G0 V3", "G1 V-2 #1", "V=IC(1)", "POS[V]=IC(-1)", "#2 POSA[V]=4|WAITP(V)", "POSA[#]=3|RELEASE(#)",
	"IPOBRKA(V,80)|POS[V]=2|POS[V]=-3", "FINEA[V]", "G64", "G60", "#-2", "#0|#1|V0", "GETD(SP)", "RELEASE(SP)", "S30 M3", "M5", "SPOSA=0", "G4 F0.02", "STOPRE",
}

// Two programs, a borrower and the PLC all reach for V and the spindle, amid stops, resets and jogging.
func TestNoChangeOfHandsMakesASetpointJump(t *testing.T) {
	const seeds, cycles = 24, 8000
	const mostChange = 1200e-6 + 1e-9 // 1000 mm/s², times 1.2 in a corner of G64
	m, changes := twoChannels(t), 0
	for seed := range uint64(seeds) {
		random := rand.New(rand.NewPCG(seed, 8))
		draw := func(own string) string {
			text := "G1 F3000|AGAIN:"
			for range 12 {
				text += "|" + scrambledBlocks[random.IntN(len(scrambledBlocks))]
			}
			return lines(strings.ReplaceAll(text, "#", own) + "|G4 F0.01|GOTOB AGAIN|M30")
		}
		r := start(t, m, draw("X"), nck.Options{})
		if err := r.Select(2, program(t, draw("U"))); err != nil {
			t.Fatal(err)
		}
		b, holder := nck.Borrow(r.Kernel, 3, seed%2 == 0), r.cell("V.channelBit0")
		watched := []*setpointWatch{{cell: r.cell("X.setpoint")}, {cell: r.cell("U.setpoint")}, {cell: r.cell("V.setpoint")}}
		for n := range cycles {
			if n%40 == 0 {
				r.set(scramble(random, b))
			}
			before := holder.On()
			if r.cycle(); holder.On() != before {
				changes++
			}
			for i, w := range watched {
				if change := w.change(); math.Abs(change) > mostChange {
					t.Fatalf("seed %d, cycle %d: the step of axis %d has changed by %g: %+v", seed, n, i+1, change, r.status())
				}
			}
		}
		b.Asks = false
		r.set(values{"V.plusKey": 0, "chan1.ncStart": 0, "chan2.ncStart": 0})
		if r.play("chan1.reset=0 chan2.reset=0 !chan1.reset !chan2.reset 1.5"); r.get("DB21.DBB35") != 0x90 || r.get("DB22.DBB35") != 0x90 || r.get("alarmCount") != 0 {
			t.Fatalf("seed %d: reset has not brought both channels back: %+v", seed, r.status())
		}
	}
	if changes < 3*seeds {
		t.Errorf("V has changed hands only %d times", changes)
	}
}

func scramble(random *rand.Rand, b *nck.Borrower) values {
	oneIn := func(n int) float64 { return float64(1 - min(random.IntN(n), 1)) }
	if !b.Asks && oneIn(12) == 1 {
		b.Target, b.Asks = float64(random.IntN(9)-4), true
	}
	all := values{"V.plusKey": oneIn(3), "V.deleteDistanceToGo": oneIn(20), "DB33.DBB8": oneIn(8)*0x10 + oneIn(6)*0x80 + float64(random.IntN(3))}
	for _, n := range []string{"1", "2"} {
		all["chan"+n+".ncStart"], all["chan"+n+".ncStop"], all["chan"+n+".reset"] = oneIn(2), oneIn(20), oneIn(50)
		all["chan"+n+".deleteDistanceToGo"], all["chan"+n+".singleBlock"] = oneIn(25), oneIn(15)
		all["modeGroup"+n+".selectJog"], all["modeGroup"+n+".selectAuto"] = oneIn(8), oneIn(2)
	}
	return all
}

type setpointWatch struct {
	cell       signals.Cell
	last, step float64
}

func (w *setpointWatch) change() float64 {
	before := w.step
	w.last, w.step = w.cell.Get(), w.cell.Get()-w.last
	return w.step - before
}
