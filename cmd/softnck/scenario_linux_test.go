package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/signals"
)

// A scenario is a PLC's program: it selects program 7, starts it, and serves the
// M functions of two channels. For those that are multiples of 50 it holds the next block back.
type scenario struct {
	t       *testing.T
	in, out *signals.Memory

	started bool
	// By channel.
	holdScans [2]int
	functions [2][]int
	// joint counts the events with functions of both.
	joint int
	// positions are X's setpoints when a hold began, and when it ended.
	positions []float64
}

func (s *scenario) get(name string) float64 {
	memory := s.in
	if a := addressOf(name); memory.Layout().Writable(a) {
		memory = s.out
	}
	cell := memory.Cell(addressOf(name))
	return cell.Get()
}

func (s *scenario) set(name string, value float64) {
	cell := s.out.Cell(addressOf(name))
	cell.Set(value)
}

func (s *scenario) press(name string, on bool) {
	cell := s.out.Cell(addressOf(name))
	cell.Switch(on)
}

var presets = map[string]float64{
	"DB21.DBB4": 100, "DB21.DBB5": 100, "DB21.DBX6.7": 1, "DB21.DBX6.6": 1,
	"DB31.DBB0": 100, "DB31.DBX1.7": 1, "DB31.DBX1.5": 1, "DB31.DBX2.1": 1, "DB31.DBX21.7": 1,
}

func (s *scenario) scan() (ended bool) {
	s.set("plcHeartbeat", s.get("plcHeartbeat")+1)
	for name, value := range presets {
		s.set(name, value)
	}
	s.set("select.number", 7)
	s.set("select.request", 1)
	if s.get("alarmCount") > 0 || s.get("select.error") > 0 {
		s.t.Fatalf("alarm %v, selection error %v", s.get("alarm1"), s.get("select.error"))
	}
	s.serveEvent()
	// Keys wait for the selection's answer, because they count only after the first heartbeat.
	selected, auto, state := s.get("select.done") == 1, s.get("autoActive") == 1, s.get("DB21.DBB35")
	s.started = s.started || state == stateRunning
	s.press("selectAuto", selected && !auto)
	s.press("ncStart", selected && auto && s.get("DB21.DBX36.5") == 1 && !s.started && s.get("ncStart") == 0)
	return s.started && state == stateReset
}

func (s *scenario) serveEvent() {
	event := s.get("eventNumber")
	isNew := event != 0 && event != s.get("eventAcknowledge")
	if first, second := s.serveChannel(0, isNew), s.serveChannel(1, isNew); first && second {
		s.joint++
	}
	if isNew {
		s.set("eventAcknowledge", event)
	}
}

func (s *scenario) serveChannel(n int, isNew bool) (raised bool) {
	db, functions, holdScans := 21+n, &s.functions[n], &s.holdScans[n]
	held := *holdScans > 0
	if *holdScans = max(*holdScans-1, 0); held && *holdScans == 0 && n == 0 {
		s.positions = append(s.positions, s.get("DB63.DBD0:LREAL"))
	}
	for slot := 0; isNew && slot < 5; slot++ {
		if s.get(fmt.Sprintf("DB%d.DBX58.%d", db, slot)) == 0 {
			continue
		}
		if held {
			s.t.Fatalf("in channel %d a block after M%d has slipped past read-in disable", n+1, (*functions)[len(*functions)-1])
		}
		number := int(s.get(fmt.Sprintf("DB%d.DBD%d:DINT", db, 70+6*slot)))
		if *functions, raised = append(*functions, number), true; number%50 != 0 {
			continue
		}
		if *holdScans = 3; n == 0 {
			s.positions = append(s.positions, s.get("DB63.DBD0:LREAL"))
		}
	}
	s.press(fmt.Sprintf("DB%d.DBX6.1", db), *holdScans > 0)
	return raised
}

// play runs the scenario with 1 to 200 cycles a scan.
func play(p *path) *scenario {
	const mostScans = 200_000
	s := &scenario{t: p.t, in: fullLayout().NewMemory(), out: signals.FullLayout().NewMemory()}
	random := rand.New(rand.NewPCG(1, 2))
	for range mostScans {
		if p.read(s.in); s.scan() {
			return s
		}
		cycles := float64(1 + random.IntN(200))
		s.set("runCycles", cycles)
		p.write(s.out, s.get("cycles")+cycles)
	}
	p.t.Fatalf("the program has not ended after %d functions; `why` says\n%s", len(s.functions[0])+len(s.functions[1]), &p.control.tool("why").exits(0).stdout)
	return nil
}

func TestOneScenarioRunsAlikeOverAllSixPaths(t *testing.T) {
	t.Parallel()
	const program = "G1 X10 F6000\nM50\nX25\nM8 M123\nX-4.5\nM100\nX1\nM30\n"
	var lengths []float64
	for _, name := range allPaths {
		t.Run(name, func(t *testing.T) {
			s := play(openPath(t, name, program, ""))
			if want := []int{50, 8, 123, 100, 30}; !slices.Equal(s.functions[0], want) {
				t.Errorf("the PLC saw the M functions %v, want %v", s.functions[0], want)
			}
			if got, want := slices.Concat(s.positions, []float64{s.get("DB63.DBD0:LREAL")}), []float64{10, 10, -4.5, -4.5, 1}; !slices.Equal(got, want) {
				t.Errorf("around the holds and at the end X was at %v, want %v", got, want)
			}
			lengths = append(lengths, s.get("cycles"))
		})
	}
	if len(slices.Compact(slices.Clone(lengths))) > 1 {
		t.Errorf("over %v the run took %v cycles; on the step clock all must be the same", allPaths, lengths)
	}
}

func TestTenThousandMFunctionsArriveOnceEachDespiteTrouble(t *testing.T) {
	const each = 5_000
	var programs [2]strings.Builder
	var wanted [2][]int
	random := rand.New(rand.NewPCG(5, 6))
	programs[0].WriteString("INIT(2,\"SECOND\")\nSTART(2)\n")
	for n := range programs {
		program, first, want := &programs[n], 101+n*each, []int(nil)
		for len(want) < each {
			for range min(1+random.IntN(5), each-len(want)) {
				want = append(want, first+len(want))
				fmt.Fprintf(program, "M%d ", want[len(want)-1])
			}
			program.WriteString("\n")
		}
		wanted[n] = append(want, 30)
	}
	t.Parallel()
	for _, name := range allPaths {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p := openPath(t, name, programs[0].String()+"WAITE(2)\nM30\n", programs[1].String()+"M30\n")
			p.makeTrouble()
			s := play(p)
			for n, want := range wanted {
				got := s.functions[n]
				for i := range max(len(got), len(want)) {
					if i >= min(len(got), len(want)) || got[i] != want[i] {
						t.Fatalf("%d functions of channel %d arrived, of which number %d is the first wrong one: %v", len(got), n+1, i+1, got[max(0, i-3):min(i+3, len(got))])
					}
				}
			}
			// Each channel has over 1600 blocks, and is alone only while the other is held.
			if s.joint < 1000 {
				t.Errorf("only %d events had functions of both channels", s.joint)
			}
			// There are over 1600 events, each needs two requests or more, and one request in 30 is cut.
			drops, slips := p.drops.Load(), p.slips.Load()
			if t.Logf("%d connections dropped, cycles slipped in %d times", drops, slips); drops < 60 || slips < 400 {
				t.Error("that is too little trouble to prove anything")
			}
		})
	}
}
