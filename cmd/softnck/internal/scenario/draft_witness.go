package scenario

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/cmd/softnck/internal/replay"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

// A witness finds what is worth expecting: events, alarms, the start and end of programs, and where axes come to rest.
type witness struct {
	kernel    *nck.Kernel
	report    *nck.Report
	cycleTime float64

	events         eventLog
	alarmList      *probe.Alarms
	alarms, raised []int
	states         []seenState
	axes           []seenAxis
	// still counts the cycles since an axis last moved.
	still int
}

type seenState struct {
	name string
	cell *signals.Cell
	last bool
}

type seenAxis struct {
	name                          string
	setpoint, velocity, isSpindle *signals.Cell
	// As of the last cycle that is part of the scenario:
	position, speed float64
	turns           bool
	expected        float64
}

// Shorter stops are corners, in seconds.
const shortestRest = 0.1

func newWitness(p *replay.Player) witness {
	m := p.Memory
	w := witness{
		kernel: p.Kernel, report: p.Kernel.NewReport(), cycleTime: p.Head.CycleTime.Seconds(),
		events: newEventLog(m), alarmList: probe.NewAlarms(m), still: math.MaxInt32,
	}
	for n := 1; n <= m.Layout().Channels(); n++ {
		for _, member := range []string{"allReferenced", "programRunning"} {
			name := fmt.Sprintf("chan%d.%s", n, member)
			w.states = append(w.states, seenState{name: name, cell: probe.Cell(m, name)})
		}
	}
	for i, name := range m.Layout().Axes() {
		cell := func(member string) *signals.Cell { return probe.Cell(m, fmt.Sprintf("axis%d.%s", i+1, member)) }
		a := seenAxis{name: name, setpoint: cell("setpoint"), velocity: cell("setVelocity"), isSpindle: cell("isSpindle"), expected: math.NaN()}
		a.position = a.setpoint.Get()
		w.axes = append(w.axes, a)
	}
	return w
}

// news returns an expectation, perhaps an empty one, if the last cycle is worth one.
func (w *witness) news() *yaml.Node {
	news := flowMapping()
	if w.events.watch(); w.events.seen != nil {
		put(news, "events", flowList(w.events.seen))
		w.events.seen = nil
	}
	if w.raised = nil; w.alarmList.Changed() {
		w.kernel.Fill(w.report)
		before := w.alarms
		w.alarms = nil
		for _, a := range w.report.Status().Alarms {
			if w.alarms = append(w.alarms, a.Number); !slices.Contains(before, a.Number) {
				w.raised = append(w.raised, a.Number)
			}
		}
		put(news, "alarms", flowList(w.alarms))
	}
	for i := range w.states {
		if s := &w.states[i]; s.cell.On() != s.last {
			s.last = !s.last
			put(news, s.name, plain(fmt.Sprint(s.cell.Get())))
		}
	}
	w.still++
	for i := range w.axes {
		a := &w.axes[i]
		if a.turns = a.isSpindle.On(); !a.turns && a.setpoint.Get() != a.position {
			w.still = 0
		}
		a.position, a.speed = a.setpoint.Get(), math.Abs(a.velocity.Get())
	}
	if len(news.Content) == 0 && w.still != int(shortestRest/w.cycleTime) {
		return nil
	}
	return news
}

// withPositions adds those that are new. The scenario may be ahead of the recording by so many cycles.
func (w *witness) withPositions(news *yaml.Node, ahead int) *yaml.Node {
	const micrometres = 1000
	for i := range w.axes {
		a := &w.axes[i]
		if a.turns || math.Abs(a.position-a.expected) < 1.0/micrometres {
			continue
		}
		a.expected = a.position
		tolerance := 1 + math.Ceil(2*a.speed*float64(ahead)*w.cycleTime*micrometres)
		spell := func(count float64) string { return strconv.FormatFloat(count/micrometres+0, 'f', -1, 64) }
		put(news, a.name, plain(spell(math.Round(a.position*micrometres))+" ± "+spell(tolerance)))
	}
	return news
}
