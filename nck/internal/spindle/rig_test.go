package spindle

import (
	"testing"

	"github.com/softnck/softnck/drives/sim"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// A rig is one spindle on a simulated drive, without a channel.
type rig struct {
	*Spindle
	t     testing.TB
	bus   *wire.Bus
	cells map[string]*signals.Cell
	// inCycle runs where the channel would give its orders.
	inCycle func()
	halted  bool
}

func newRig(t testing.TB, keys string) *rig {
	t.Helper()
	m, fault := machine.Parse([]byte("version: 1\naxes: [{name: X}, {name: SP, SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1, " + keys + "}]"))
	if fault != nil {
		t.Fatal(fault.Message)
	}
	layout, err := signals.NewLayout(1, 1, m.AxisNames())
	if err != nil {
		t.Fatal(err)
	}
	bus := &wire.Bus{Memory: signals.NewHost(layout).Memory(), Alarms: alarm.NewList([]int{1}, 2, 0), Cycle: m.General.CycleTime}
	drive, err := sim.New(m.Axes[1].Drive, bus.Cycle, bus.Memory, 2)
	if err != nil {
		t.Fatal(err)
	}
	r := &rig{Spindle: New(axis.New(bus, m, 2, drive), &m.General), t: t, bus: bus, cells: map[string]*signals.Cell{}}
	r.enable()
	r.step()
	r.step()
	return r
}

func (r *rig) enable() {
	for _, symbol := range []string{"controllerEnable", "pulseEnable", "encoder1", "overrideEnable"} {
		r.set(symbol, 1)
	}
	r.set("spindleOverride", 100)
	r.set("feedOverride", 100)
}

func (r *rig) cell(symbol string) *signals.Cell {
	if r.cells[symbol] == nil {
		r.cells[symbol] = new(r.Axis.Scope.Cell(symbol))
	}
	return r.cells[symbol]
}

func (r *rig) set(symbol string, value float64) { r.cell(symbol).Set(value) }

func (r *rig) get(symbol string) float64 { return r.cell(symbol).Get() }

func (r *rig) on(symbol string) bool { return r.cell(symbol).On() }

func (r *rig) step() {
	r.bus.Holds.NextCycle()
	r.bus.SampleKeys(true)
	r.Axis.Sense()
	down := r.bus.Alarms.OnChannel(1, alarm.GroupNotReady)
	if down {
		r.Stop()
	}
	r.Axis.Supervise(down)
	if r.inCycle != nil {
		r.inCycle()
	}
	r.Step(r.halted)
	r.Axis.Control()
	r.Axis.Publish()
}

// until returns the seconds that have passed when a condition first holds.
func (r *rig) until(what string, done func() bool) float64 {
	r.t.Helper()
	for n := 1; n < 20000; n++ {
		if r.step(); done() {
			return float64(n) * r.bus.Cycle
		}
	}
	var holds, alarms []string
	for _, e := range r.bus.Holds.Entries() {
		holds = append(holds, e.Text)
	}
	for _, a := range r.bus.Alarms.Active() {
		alarms = append(alarms, a.Message())
	}
	r.t.Fatalf("still waiting for %s in state %d at %g rpm; holds %q, alarms %q", what, r.state, r.Speed(), holds, alarms)
	return 0
}
