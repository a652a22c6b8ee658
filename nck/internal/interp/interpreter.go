// Package interp reads a part program ahead of the machine and turns its lines
// into blocks in machine coordinates. It runs inside the cycle and does not
// allocate.
//
// It keeps two states. The one ahead belongs to the last line read, the executed
// one to the last block that the channel has finished. Each queued block carries
// the state that it leaves behind and its assignments, so the read-ahead can be
// thrown away at any time and made again from the executed state.
package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/fastio"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/source"
	"github.com/softnck/softnck/signals"
)

// Interpreter is the read-ahead of one channel.
type Interpreter struct {
	Requests Requests
	// FastIO leads nowhere until a kernel puts its own here.
	FastIO *fastio.IO

	machine *machine.Machine
	channel *machine.Channel
	axes    []*machine.Axis // the channel's
	shelf   *source.Shelf
	live    Live
	// coupled is live, if that is a running channel. It is found once, as an assertion to an interface may allocate.
	coupled couplingLive
	axisOf  map[string]int // channel axes by name; -1 for a spindle that is none
	// axisOfLetter is the same plus 1 for A to Z, which most words are; 0 is no path axis.
	axisOfLetter [26]uint8
	// machineAxisOf has every name that an expression may give an axis.
	machineAxisOf map[string]int
	// spindleAxes are the channel axes that can be spindles.
	spindleAxes path.Axes
	// restricted are those of the channel's AllAxes that BASE_FUNCTION_MASK keeps from some blocks.
	restricted path.Axes

	isMDA bool
	skip  uint8
	stale bool

	ahead, executed state
	settings        settingsRing
	ownsSettings    bool // no queued block shares the settings ahead
	memory          *memory
	searcher        *searcher
	dataWrites      []dataWrite
	driveReactions  driveReactions
	contour         contour
	actions         actions
	curves          curves
	routines        routines
	collected       collected
	couplings       [1 + MaxSuspended]Coupling
	speech          speech
	checkedBook     *order.Book
	oscillations    [1 + MaxSuspended]Oscillation
	measured

	queue queue
	fault alarm.Alarm // nothing is read after a fault, so one is enough

	// budget is the work that Prepare may still do.
	budget int
	// postponed: the open block waits for a file or a search, and is made again in a later cycle.
	postponed bool

	// The rest is about the line being read.
	reading   cursor
	parser    lang.Parser
	words     words
	routine   routine // that its words call
	texts     []byte
	positions []float64 // by channel axis
	liftGoals [signals.MaxAxes]coordinate
	name      lang.Name
	quiet     bool   // single block passes over it
	endsStep  bool   // it leaves a subprogram that was one step for single block
	block     *Block // being made
}

// New returns the interpreter of a channel.
func New(m *machine.Machine, channel *machine.Channel, shelf *source.Shelf, live Live) *Interpreter {
	in := &Interpreter{
		machine: m, channel: channel, shelf: shelf, live: live, memory: newMemory(channel.RParameters), searcher: &searcher{},
		queue: newQueue(channel.QueueLength, len(channel.Axes), len(channel.Spindles)), texts: make([]byte, 0, textRoom),
		positions: make([]float64, len(channel.Axes)), dataWrites: make([]dataWrite, 0, 2*lang.MaxWords),
	}
	for _, axis := range channel.Axes {
		in.axes = append(in.axes, &m.Axes[axis])
	}
	in.coupled, _ = live.(couplingLive)
	in.FastIO = fastio.New(&m.General)
	in.powerOnOscillations()
	in.nameAxes()
	in.findRestricted()
	in.powerOnActions()
	newState := func() state { return state{axes: make([]axisState, len(channel.Axes)), settings: in.settings.at(0)} }
	in.ahead, in.executed = newState(), newState()
	in.words.axes = make([]coordinate, len(channel.Axes))
	in.executed.settings.edge = channel.DefaultEdge
	in.powerOnContour()
	in.powerOnPace()
	in.powerOnSpindles()
	in.powerOnRoutines()
	in.Reset()
	return in
}

// Reset abandons the program and restores the reset values of the G functions.
// R parameters and the tool stay as the executed blocks left them.
func (in *Interpreter) Reset() { in.reset(in.channel.ResetMask) }

// ResetForStart is Reset before a program in AUTO, where START_MODE_MASK has its say.
func (in *Interpreter) ResetForStart() {
	kept, start := in.channel.ResetMask&^machine.MaskCuttingAxis, in.channel.StartMask
	in.reset(kept&^(start&machine.MaskMasterSpindle) | start&machine.MaskCuttingAxis)
}

// reset keeps what the bits of a RESET_MODE_MASK say.
func (in *Interpreter) reset(kept int) {
	in.End()
	s := &in.executed
	before := s.modal
	s.modal = modal{modes: in.channel.ResetModes, masterSpindle: in.channel.MasterSpindle, flowState: flowState{marks: before.marks}}
	for i, keeps := range in.channel.KeptGroups {
		if keeps != 0 && kept&machine.MaskGroups != 0 {
			s.modes[i+1] = before.modes[i+1]
		}
	}
	in.resetSpindles(s, &before, kept)
	s.settings.tool = in.asListed(s.settings.tool)
	in.resetContour(s)
	in.resetNotes()
	in.resetPace(s, &before)
	s.settings.lift = liftProgram{}
	in.ahead.copyFrom(s)
}

// End abandons the program and keeps the modal state, as between two MDA inputs.
func (in *Interpreter) End() {
	in.queue.taken, in.Requests.NewConf = false, false
	in.keep(0)
	in.abandonSuspended()
	in.abandonSearch()
	in.abandonTable()
	in.executed.next, in.ahead.next = cursor{}, cursor{}
}

// Begin starts reading a program, with the axes at these positions.
func (in *Interpreter) Begin(p *source.Program, isMDA bool, position []float64) {
	in.End()
	in.isMDA = isMDA
	in.searcher.forget()
	in.shelf.Begin(p)
	s := &in.executed
	base := in.memory.stackBase()
	s.flowState, s.line, s.ended = flowState{file: p, next: cursor{program: p}, marks: s.marks, declared: base}, 0, false
	in.memory.levels.items[0] = level{body: s.next, base: base, entry: base}
	in.place(s, position)
	in.findSpindles(s)
	in.ahead.copyFrom(s)
}

// Skip sets the levels whose blocks are left out. A change makes the read-ahead stale.
func (in *Interpreter) Skip(levels uint8) {
	in.stale = in.stale || levels != in.skip
	in.skip = levels
}

// KeepTools keeps what the PLC has done with the tools of a taken block that
// will not finish: all that was output with a timing before the given one.
func (in *Interpreter) KeepTools(unconfirmed event.Timing) {
	b, kept := in.Next(), in.executed.settings
	if b.PrepareTiming < unconfirmed {
		kept.prepared = b.after.settings.prepared
	}
	if b.ChangeTiming < unconfirmed {
		kept.tool, kept.edge = b.after.settings.tool, b.after.settings.edge
	}
}

// present returns the state of the block being executed, or else of the last.
func (in *Interpreter) present() *state {
	s := &in.executed
	if in.queue.taken {
		s = &in.Next().after
	}
	if s.defines {
		return &in.curves.outside
	}
	return s
}

// Modes returns the G functions in force at the machine.
func (in *Interpreter) Modes() *gcode.Modes { return &in.present().modes }

// Tool returns the tool in force at the machine; its Number is 0 for none.
func (in *Interpreter) Tool() machine.Tool { return in.present().settings.tool }

// fail keeps the open block's first fault. Interpreting goes on with harmless
// values, as a faulty block is never executed and nothing is read after it.
func (in *Interpreter) fail(fault alarm.Alarm) {
	in.failAt(cursor{program: in.ahead.file, line: max(in.ahead.line-1, 0)}, fault)
}

// failAt is fail for a fault that lies in another line than the one being read.
func (in *Interpreter) failAt(line cursor, fault alarm.Alarm) {
	if !in.failed() {
		fault.File, fault.Line = line.program.Name, line.line+1
		in.fault, in.block.Fault = fault, &in.fault
	}
}

// reject puts a fault in the place of a queued block that is not ready yet, and ends the reading.
func (in *Interpreter) reject(b *Block, fault alarm.Alarm) {
	fault.File, fault.Line = b.File(), b.Line()
	in.fault, b.Fault = fault, &in.fault
	b.after.ended, in.ahead.ended = true, true
}

func (in *Interpreter) failed() bool { return in.block.Fault != nil }

// BeyondLimit returns the alarm for a block's breach of a limit.
func (in *Interpreter) BeyondLimit(kind *alarm.Kind, breach path.Breach, b *Block) alarm.Alarm {
	return in.BeyondLimitAt(kind, breach, b.File(), b.Line())
}

// BeyondLimitAt is BeyondLimit for a move whose block may have ended.
func (in *Interpreter) BeyondLimitAt(kind *alarm.Kind, breach path.Breach, file string, line int) alarm.Alarm {
	axis := in.channel.Axes[breach.Axis]
	d := &in.machine.Axes[axis]
	turns := math.Round((breach.Limit-d.InRange(breach.Limit))/d.ModuloRange) * d.ModuloRange
	fault := kind.Because("%s would reach %g in machine coordinates, and its limit is %g", d.Name).Values(breach.Position-turns, breach.Limit-turns)
	fault.Axis, fault.File, fault.Line = axis+1, file, line
	return fault
}
