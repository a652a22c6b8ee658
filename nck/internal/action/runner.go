package action

import (
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/fastio"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/override"
)

// A Runner has the actions that are in force in one channel, and their variables.
type Runner struct {
	Machine *machine.Machine
	Channel *machine.Channel
	FastIO  *fastio.IO
	// Axes are all the machine's, and nil where a program is only checked.
	Axes []*axis.Axis
	// Current is the action that is being compiled or carried out.
	Current *Head

	host       Host
	parameters Parameters
	parts      []any

	// slots are by ID - 1, and then come those without one. inForce has them in the order of evaluation.
	slots   []slot
	inForce []*slot
	// ofBlock counts those without an ID. The first of them are aside while a routine has interrupted their block.
	ofBlock, aside int
	// fresh: an action has begun and not been evaluated yet.
	fresh bool

	memory memory
	output output
	scaled []*override.Switch

	stack [MaxSteps]float64
	fault alarm.Alarm
}

// Host is a running channel.
type Host interface {
	// RaiseForAction raises an alarm in the channel.
	RaiseForAction(fault alarm.Alarm)
	// OrderSpindle gives one of its spindles what an action has said to it, or fails the action.
	OrderSpindle(order SpindleOrder)
}

type slot struct {
	*Code
	number int
	// waits: it begins with the next executable block.
	waits bool
	// met: the condition of EVERY was true in the last cycle, or that of FROM has been.
	met, ended bool
}

// NewRunner returns a runner that can check actions. It runs them once it is connected.
func NewRunner(m *machine.Machine, channel *machine.Channel, io *fastio.IO, parameters Parameters) *Runner {
	return &Runner{Machine: m, Channel: channel, FastIO: io, parameters: parameters, memory: newMemory(channel)}
}

// Connect makes the runner that of a running channel, which is also one of its Parts.
// The outlet is a second one on the channel's strobes.
func (r *Runner) Connect(host Host, axes []*axis.Axis, outlet *event.Outlet) {
	r.host, r.Axes, r.output.outlet = host, axes, outlet
	r.Attach(host)
	codes := NewCodes(MaxID + (1+MaxAside)*MaxOfBlock)
	r.slots, r.inForce = make([]slot, len(codes)), make([]*slot, 0, len(codes))
	for n := range r.slots {
		r.slots[n] = slot{Code: &codes[n], number: n}
	}
	const ofPath, ofAnAxis = 2, 2
	r.scaled = make([]*override.Switch, 0, ofPath+ofAnAxis*len(axes))
	r.output.orders = make([]SpindleOrder, 0, len(r.Channel.Spindles))
}

// Take puts a copy of an action in force, in the place of one with the same ID.
func (r *Runner) Take(c *Code) {
	if c.Frequency == lang.AtOnce {
		r.Current = &c.Head
		r.run(c.steps)
		r.sweep()
		return
	}
	number := c.ID - 1
	if c.ID == 0 {
		number = MaxID + r.ofBlock
		r.ofBlock++
	}
	s := &r.slots[number]
	s.copyFrom(c)
	s.waits, s.met, s.ended = c.ID == 0 || c.OfBlock, false, false
	r.fresh = r.fresh || !s.waits
	if at, has := slices.BinarySearchFunc(r.inForce, number, func(s *slot, n int) int { return s.number - n }); !has {
		r.inForce = slices.Insert(r.inForce, at, s)
	}
}

// BeginBlock begins the actions that have waited for an executable block.
func (r *Runner) BeginBlock() {
	for _, s := range r.inForce {
		if !r.isAside(s) {
			r.fresh, s.waits = r.fresh || s.waits, false
		}
	}
}

// Suspend puts a block's own actions aside, as they mean nothing to the moves of a routine that interrupts it.
// It returns what Resume needs.
func (r *Runner) Suspend() (before int) {
	before, r.aside = r.aside, r.ofBlock
	return before
}

// Resume comes after the routine, and ends what that has left without a block.
func (r *Runner) Resume(before int) {
	r.EndBlock()
	r.aside, r.fresh = before, len(r.inForce) > 0
}

func (r *Runner) isAside(s *slot) bool { return s.ID == 0 && s.number < MaxID+r.aside }

// EndBlock ends that block's actions. Those of a block that was shorter than a cycle are evaluated first.
func (r *Runner) EndBlock() {
	for _, s := range r.inForce {
		if s.ID == 0 && r.fresh {
			r.evaluate(s)
		}
		s.ended = s.ended || s.ID == 0 && !r.isAside(s)
	}
	r.ofBlock = r.aside
	r.sweep()
}

// EndProgram leaves only the static actions.
func (r *Runner) EndProgram() {
	for _, s := range r.inForce {
		s.ended, s.waits = !s.Static, false
	}
	r.ofBlock, r.aside = 0, 0
	r.sweep()
}

func (r *Runner) sweep() {
	r.inForce = slices.DeleteFunc(r.inForce, func(s *slot) bool { return s.ended })
	r.fresh = r.fresh && len(r.inForce) > 0
}

// Fresh reports whether an action has yet to be evaluated for the first time.
func (r *Runner) Fresh() bool { return r.fresh }

// Busy reports whether Step has anything to do.
func (r *Runner) Busy() bool {
	return len(r.inForce)|len(r.scaled)|r.memory.running|r.output.count != 0 || r.output.shown
}

// Step runs one cycle: of all actions, or of the static ones alone.
func (r *Runner) Step(all bool) {
	r.memory.tick()
	for _, s := range r.scaled {
		s.SetScale(1)
	}
	r.scaled, r.fresh = r.scaled[:0], false
	for _, s := range r.inForce {
		if all || s.Static {
			r.evaluate(s)
		}
	}
	r.sweep()
}

func (r *Runner) evaluate(s *slot) {
	if s.waits || s.ended || r.isAside(s) {
		return
	}
	r.Current = &s.Head
	holds := s.Frequency == lang.Always || s.Frequency == lang.From && s.met || r.run(s.steps[:s.conditionEnd])
	if holds && (s.Frequency != lang.Every || !s.met) {
		s.ended = s.Frequency == lang.When
		r.run(s.steps[s.conditionEnd:])
		r.finishOutput()
	}
	if s.met = holds; r.failed() {
		r.Raise(Stopping(r.TakeFault()))
		s.ended = true
	}
}

// Stopping returns a fault in a form that needs a reset, as NC start must not go on without the action.
func Stopping(fault alarm.Alarm) alarm.Alarm {
	if fault.Reaction&alarm.DisablesStart == 0 {
		fault.Kind, fault.Number = alarm.ActionFault, alarm.ActionFault.Number
	}
	return fault
}

// Raise raises an alarm with the place of the present action, which goes on.
func (r *Runner) Raise(fault alarm.Alarm) {
	fault.File, fault.Line = r.Current.File, r.Current.Line
	r.host.RaiseForAction(fault)
}

// Fail cancels the present action with an alarm that stops the channel. It does nothing with Fine.
func (r *Runner) Fail(fault alarm.Alarm) {
	if fault.Kind != nil && !r.failed() {
		r.fault = fault
	}
}

func (r *Runner) failed() bool { return r.fault.Kind != nil }

// TakeFault returns what Fail was given, or Fine, and forgets it.
func (r *Runner) TakeFault() (fault alarm.Alarm) {
	fault, r.fault.Kind = r.fault, nil
	return fault
}

// Scale multiplies an override until the next cycle's actions.
func (r *Runner) Scale(s *override.Switch, factor float64) {
	if s.SetScale(factor); !slices.Contains(r.scaled, s) {
		r.scaled = append(r.scaled, s)
	}
}
