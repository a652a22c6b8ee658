package mock

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/drives/modbus"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/signals"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A rig is a kernel, its links and mock drives in virtual time. A round is
// instant, and its answers reach the kernel 4 ms later.
type rig struct {
	*testing.T
	file   load.File
	kernel *nck.Kernel
	plc    *builtin.PLC
	wires  []*wire
	drives map[string]*Drive
	states map[string][]string
	now    time.Duration

	underWay       map[time.Duration][]*signals.Request
	stalled, ended bool // the kernel
}

// A wire is one bus with its link.
type wire struct {
	link     *modbus.Link
	settings []modbus.Config
	interval time.Duration
	units    map[uint8]*Drive
	random   *rand.Rand
	loss     float64
	lost     int
	tamper   func(first int, reply []uint16) []uint16
	problems []error
}

var errLost = errors.New("request timed out")

func (w *wire) loses() bool {
	if w.random.Float64() >= w.loss {
		return false
	}
	w.lost++
	return true
}

func (w *wire) Read(unit uint8, first, count int, inputs bool) ([]uint16, error) {
	if w.loses() {
		return nil, errLost
	}
	reply, err := w.units[unit].Read(first, count, inputs)
	if w.tamper != nil {
		reply = w.tamper(first, reply)
	}
	return reply, err
}

func (w *wire) Write(unit uint8, first int, values []uint16, _ bool) error {
	if w.loses() {
		return errLost
	}
	return w.units[unit].Write(first, values)
}

func newRig(t *testing.T, file load.File, program *nck.Program) *rig {
	r := &rig{T: t, file: file, drives: map[string]*Drive{}, states: map[string][]string{}, underWay: map[time.Duration][]*signals.Request{}}
	r.kernel = must(nck.New(file.Machine, nck.Options{RealDrives: true}))
	if err := r.kernel.Select(1, program); err != nil {
		t.Fatal(err)
	}
	r.plc = builtin.New(r.kernel.Image(), builtin.Options{Start: true})
	for i, bus := range file.Links.BusesOf(file.Machine) {
		w := &wire{settings: bus.Drives, interval: bus.Interval, units: must(Drives(file.Machine, bus)), random: rand.New(rand.NewPCG(1, uint64(i)))}
		for _, config := range bus.Drives {
			name, d := r.Layout().Axes()[config.Axis-1], w.units[config.Unit]
			r.drives[name], d.Changed = d, func(state string) { r.states[name] = append(r.states[name], state) }
		}
		r.connect(w)
		r.wires = append(r.wires, w)
	}
	return r
}

// connect does what a gateway does when it starts.
func (r *rig) connect(w *wire) {
	w.link = must(modbus.NewLink(r, w, w.settings, func(_ int, problem error) { w.problems = append(w.problems, problem) }))
}

func (r *rig) Layout() *signals.Layout { return r.file.Machine.Layout() }

func (r *rig) Read(into *signals.Memory) error {
	if r.ended {
		return signals.ErrKernelDown
	}
	return r.kernel.Image().Read(into)
}

func (r *rig) Write(request *signals.Request) error {
	arrival := r.now + 4*time.Millisecond
	r.underWay[arrival] = append(r.underWay[arrival], request)
	return nil
}

func (r *rig) run(milliseconds int) {
	for range milliseconds {
		r.now += time.Millisecond
		for _, request := range r.underWay[r.now] {
			must(0, r.kernel.Image().Write(request))
		}
		if delete(r.underWay, r.now); !r.stalled && !r.ended {
			must(0, r.plc.Scan())
			r.kernel.Step()
		}
		for _, d := range r.drives {
			d.Advance(r.now)
		}
		for _, w := range r.wires {
			if r.now%w.interval == 0 {
				w.link.Round(func() time.Duration { return r.now })
			}
		}
	}
}

// until returns how many milliseconds it took.
func (r *rig) until(what string, reached func() bool) (took int) {
	r.Helper()
	for ; !reached(); took++ {
		if r.run(1); took > 30_000 {
			r.Fatalf("waited in vain for %s: %+v", what, r.status())
		}
	}
	return took
}

func (r *rig) get(name string) float64 {
	cell := r.kernel.Image().Memory().Cell(must(r.Layout().Find(name)).Address)
	return cell.Get()
}

func (r *rig) pulse(name string) {
	r.set(name, 1)
	r.set(name, 0)
}

func (r *rig) set(name string, value float64) {
	var request signals.Request
	must(0, request.Set(must(r.Layout().Find(name)).Address, value))
	must(0, r.kernel.Image().Write(&request))
}

func (r *rig) status() nck.Status {
	report := r.kernel.NewReport()
	r.kernel.Fill(report)
	return report.Status()
}

func (r *rig) servoHasBeen(state string) bool { return slices.Contains(r.states["X"], state) }
