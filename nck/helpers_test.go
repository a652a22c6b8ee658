package nck_test

import (
	"fmt"
	"os"
	"testing"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/signals"
)

func bench(t testing.TB) *nck.Machine {
	t.Helper()
	m, err := nck.LoadMachine("testdata/bench.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// benchWith returns the bench with further top-level keys.
func benchWith(t testing.TB, more string) *nck.Machine {
	t.Helper()
	text, err := os.ReadFile("testdata/bench.yaml")
	if err != nil {
		t.Fatal(err)
	}
	m, err := nck.ParseMachine("bench.yaml", append(text, more...))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func program(t testing.TB, text string) *nck.Program {
	t.Helper()
	p, err := nck.NewProgram("test.mpf", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func setting(owner, name string, value float64) nck.Setting {
	return nck.Setting{Owner: owner, Name: name, Value: fmt.Sprint(value)}
}

// limitsOf returns those of an axis at power-on.
func limitsOf(t testing.TB, m *nck.Machine, axis int) nck.AxisLimits {
	t.Helper()
	k, err := nck.New(m, nck.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return k.Limits(axis)
}

// A rig is a kernel under the built-in PLC, which has just pressed NC start.
type rig struct {
	*nck.Kernel
	t     testing.TB
	plc   *builtin.PLC
	reset signals.Cell
}

func start(t testing.TB, m *nck.Machine, text string, o nck.Options) *rig {
	t.Helper()
	return startWith(t, m, program(t, text), o)
}

func startWith(t testing.TB, m *nck.Machine, p *nck.Program, o nck.Options) *rig {
	t.Helper()
	k, err := nck.New(m, o)
	if err == nil {
		err = k.Select(1, p)
	}
	if err != nil {
		t.Fatal(err)
	}
	r := &rig{Kernel: k, t: t, plc: builtin.New(k.Image(), builtin.Options{Start: true})}
	for r.reset = r.cell("chan1.channelReset"); !r.plc.Ready(); {
		r.cycle()
	}
	return r
}

func (r *rig) cell(name string) signals.Cell {
	s, err := r.Image().Layout().Find(name)
	if err != nil {
		r.t.Fatal(err)
	}
	return r.Image().Memory().Cell(s.Address)
}

func (r *rig) get(name string) float64 {
	cell := r.cell(name)
	return cell.Get()
}

func (r *rig) cycle() {
	if err := r.plc.Scan(); err != nil {
		r.t.Fatal(err)
	}
	r.Step()
}

func (r *rig) run(seconds float64) {
	for range int(seconds*1000 + 0.5) {
		r.cycle()
	}
}

type values map[string]float64

// set writes in one request.
func (r *rig) set(all values) {
	var request signals.Request
	for name, value := range all {
		s, err := r.Image().Layout().Find(name)
		if err == nil {
			err = request.Set(s.Address, value)
		}
		if err != nil {
			r.t.Fatal(err)
		}
	}
	if err := r.Image().Write(&request); err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) status() nck.Status {
	report := r.NewReport()
	r.Fill(report)
	return report.Status()
}

// finish runs until the program has ended or an alarm has come.
func (r *rig) finish() nck.Status {
	alarm := r.cell("nc.alarmPending")
	for n := 0; !r.reset.On() && !alarm.On(); n++ {
		if r.cycle(); n > 1e7 {
			r.t.Fatalf("the program does not end: %+v", r.status())
		}
	}
	return r.status()
}
