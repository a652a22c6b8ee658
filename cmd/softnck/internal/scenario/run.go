package scenario

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/signals"
)

// A run is one scenario under way.
type run struct {
	scenario *scenario
	startup  string
	before   float64 // the seconds before the last restart

	kernel    *nck.Kernel
	machine   *nck.Machine
	cycleTime float64
	memory    *signals.Memory // the image after the last cycle
	report    *nck.Report
	snapshot  *nck.Snapshot
	written   bool // data may have changed, and with them the limits
	filesHeld bool

	plc                    *builtin.PLC // nil with `startup: none`
	habits                 habits
	heartbeat, acknowledge signals.Address
	acknowledged           float64
	request                signals.Request

	cycles, marked int
	limits         []limitWatch
	events         eventLog
	alarmCount     *signals.Cell
	expectedAlarms []int
}

func (s *scenario) run() (Result, error) {
	r, err := s.newRun()
	if err != nil {
		return Result{}, err
	}
	result := Result{File: s.file, Name: s.name, Line: s.line}
	failure := r.startUp()
	for i := 0; i < len(s.steps) && failure == nil; i++ {
		result.Line, failure = s.steps[i].line, s.steps[i].do(r)
	}
	if failure == nil && r.alarmCount.Get() > 0 && !slices.Equal(r.alarmNumbers(), r.expectedAlarms) {
		failure = errors.New("the scenario ends with an alarm that it has not expected")
	}
	result.Seconds = r.seconds()
	if result.OK = failure == nil; result.OK {
		result.Line = s.line
	} else {
		status := r.status()
		result.Failure = strings.Join(slices.Concat([]string{failure.Error()}, lines(status.Alarms), lines(status.Holds)), "\n")
	}
	return result, nil
}

func (s *scenario) newRun() (*run, error) {
	r := &run{scenario: s, startup: s.startup, habits: s.habits}
	return r, r.powerOn(s.machine, nck.State{})
}

func (r *run) powerOn(inFile *nck.Machine, state nck.State) error {
	m, err := inFile.WithState(state)
	if err != nil {
		return err
	}
	k, err := nck.New(m, nck.Options{ExternalPLC: r.scenario.external})
	if err == nil && r.scenario.program != nil {
		err = k.Select(1, r.scenario.program)
	}
	if err != nil {
		return err
	}
	*r = run{
		scenario: r.scenario, startup: r.startup, habits: r.habits, before: r.seconds(),
		kernel: k, machine: m, cycleTime: m.CycleTime().Seconds(), memory: m.Layout().NewMemory(), report: k.NewReport(), snapshot: k.NewSnapshot(),
	}
	r.heartbeat, r.acknowledge = probe.Address(r.memory.Layout(), "nc.plcHeartbeat"), probe.Address(r.memory.Layout(), "nc.eventAcknowledge")
	r.limits, r.events, r.alarmCount = r.newLimitWatches(m), newEventLog(r.memory), r.cell("nc.alarmCount")
	if r.startup != "none" {
		r.plc = builtin.New(k.Image(), builtin.Options{
			OnlyEnable: r.startup == "enabled", SquareGantries: true, IgnoreEvents: true, IgnoreGears: !r.scenario.gears, OverrideCode: m.OverrideCode,
		})
	}
	return k.Image().Read(r.memory)
}

func (r *run) seconds() float64 { return r.before + float64(r.cycles)*r.cycleTime }

func (r *run) cell(symbol string) *signals.Cell { return probe.Cell(r.memory, symbol) }

func (r *run) startUp() error {
	for r.plc != nil && !r.plc.Ready() {
		if r.alarmCount.Get() > 0 && slices.ContainsFunc(r.status().Alarms, hindersStartUp) || r.cycles > r.cyclesIn(defaultPatience) {
			return errors.New("the machine does not get ready")
		}
		if err := r.cycle(); err != nil {
			return err
		}
	}
	r.marked = r.cycles
	return nil
}

// cycle is one scan of the PLC and one step of the kernel.
func (r *run) cycle() error {
	if err := r.scan(); err != nil {
		return err
	}
	r.followLimits()
	r.kernel.Step()
	if !r.filesHeld {
		r.kernel.ServeFiles()
	}
	r.cycles++
	if name, wanted := r.kernel.WantedProgram(); wanted {
		r.kernel.AnswerWantedProgram(programs{r.machine, r.scenario.subprograms}.named(name))
	}
	if err := r.kernel.Image().Read(r.memory); err != nil {
		return err
	}
	r.events.watch()
	for i := range r.limits {
		if err := r.limits[i].check(); err != nil {
			return fmt.Errorf("%.6g s after the mark: %w", float64(r.cycles-r.marked)*r.cycleTime, err)
		}
	}
	return nil
}

func (r *run) scan() (err error) {
	r.request.Clear()
	if r.habits.heartbeat {
		err = r.request.Set(r.heartbeat, float64(uint16(r.read(r.heartbeat))+1))
	}
	if r.habits.acknowledge && r.acknowledged != r.events.last {
		r.acknowledged = r.events.last
		err = errors.Join(err, r.request.Set(r.acknowledge, r.acknowledged))
	}
	if err == nil && !r.request.Empty() {
		err = r.kernel.Image().Write(&r.request)
	}
	if err == nil && r.plc != nil {
		err = r.plc.Scan()
	}
	return err
}

func (r *run) cyclesIn(seconds float64) int { return max(1, int(math.Round(seconds/r.cycleTime))) }

func (r *run) expect(wanted expectation) error {
	if !wanted.met(r) {
		return errors.New(wanted.misses(r))
	}
	wanted.accept(r)
	return nil
}

// until runs at least one cycle, so that it never goes by the image from before a write.
func (r *run) until(wanted expectation, patience float64) error {
	for range r.cyclesIn(patience) {
		if err := r.cycle(); err != nil {
			return err
		}
		if wanted.met(r) {
			wanted.accept(r)
			return nil
		}
	}
	return fmt.Errorf("after waiting %g s, %s", patience, wanted.misses(r))
}

func (r *run) keep(wanted expectation, seconds float64) error {
	for n := range r.cyclesIn(seconds) {
		if err := r.cycle(); err != nil {
			return err
		}
		if !wanted.met(r) {
			return fmt.Errorf("after %.6g s, %s", float64(n+1)*r.cycleTime, wanted.misses(r))
		}
	}
	wanted.accept(r)
	return nil
}

func (r *run) status() nck.Status {
	r.kernel.Fill(r.report)
	return r.report.Status()
}

func (r *run) alarmNumbers() (numbers []int) {
	if r.alarmCount.Get() == 0 {
		return nil
	}
	for _, a := range r.status().Alarms {
		numbers = append(numbers, a.Number)
	}
	return numbers
}

func hindersStartUp(a nck.Alarm) bool { return !probe.IsGantryMessage(a.Number) }

func (r *run) read(a signals.Address) float64 {
	cell := r.memory.Cell(a)
	return cell.Get()
}
