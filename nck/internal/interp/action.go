package interp

import (
	"math"
	"slices"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
)

// queuedActions is how many synchronized actions may be read ahead.
const queuedActions = 256

// actions holds the code of the queued blocks. The runner copies it when its
// block is executed, so nothing of an action exists at the machine before.
type actions struct {
	runner *action.Runner
	queued []action.Code
	// code is the one being compiled, and operands are the fixed values of its last command.
	code     *action.Code
	operands []float64
}

// waitingActions are those that have been read and begin with the next executable block.
type waitingActions struct {
	any, exactStop bool
	withoutID      uint8
}

type actionBlock struct {
	// BeginsActions marks the executable block for which actions have waited.
	BeginsActions bool
	// Action, unless nil, is all that the block has.
	Action *action.Code
}

func (in *Interpreter) powerOnActions() {
	in.actions = actions{
		runner: action.NewRunner(in.machine, in.channel, in.FastIO, in),
		queued: action.NewCodes(queuedActions), operands: make([]float64, 0, action.MaxSteps),
	}
	in.actions.runner.Attach(in)
}

// Actions returns the channel's synchronized actions.
func (in *Interpreter) Actions() *action.Runner { return in.actions.runner }

func (in *Interpreter) failUnless(fine alarm.Alarm) {
	if fine.Kind != nil {
		in.fail(fine)
	}
}

func (in *Interpreter) compileAction(t *lang.Trigger, words []lang.Word) {
	s, a := &in.ahead, &in.actions
	a.code = &a.queued[s.marks.actions%queuedActions]
	s.marks.actions++
	a.code.Begin(action.Head{Static: t.Static, Frequency: t.Frequency, MasterSpindle: s.masterSpindle, File: s.file.Name, Line: s.line})
	a.runner.Current = &a.code.Head
	if t.ID != nil {
		id := in.frozen(t.ID)
		in.failUnless(action.TakesID(id))
		a.code.ID = int(id)
	}

	// An action has units of its own, since it may outlast the program's.
	units := s.modes[gcode.Units]
	if s.modes.Set(gcode.G71); !in.machine.General.Metric {
		s.modes.Set(gcode.G70)
	}
	if in.takeUnits(t.Units); t.Condition != nil {
		in.compileValue(t.Condition)
	}
	a.code.EndCondition()
	in.compileWords(words)
	s.modes[gcode.Units] = units

	if a.code.Overflows {
		in.fail(alarm.ActionTooLarge.Because("an action may have %g values, operators and commands").Values(action.MaxSteps))
	}
	in.block.Action = a.code
	in.awaitBlock(a.code)
}

func (in *Interpreter) compileWords(words []lang.Word) {
	units := 0
	for i := range words {
		if w := &words[i]; w.Letter == 'G' && w.Extension == nil {
			in.once(units > 0, w)
			in.takeUnits(w.Value)
			units++
		}
	}
	for i := 0; i < len(words); i++ {
		if taken := in.compileCouplings(words[i:]); taken > 0 {
			i += taken - 1
		} else if w := &words[i]; w.Letter != 'G' || w.Extension != nil {
			in.compileWord(w)
		}
	}
}

func (in *Interpreter) takeUnits(g *lang.Expr) {
	if g == nil {
		return
	}
	if number := in.frozen(g); slices.Contains([]float64{70, 71, 700, 710}, number) {
		in.ahead.modes.Set(numberedG[int(number)])
	} else {
		in.fail(alarm.NotInAction.Because("G%g; it takes G70, G71, G700 and G710").Values(number))
	}
}

func (in *Interpreter) awaitBlock(c *action.Code) {
	w := &in.ahead.waitingActions
	if c.Frequency == lang.AtOnce {
		return
	}
	if w.any = w.any || c.ID == 0 || c.OfBlock; c.ID != 0 {
		return
	}
	if w.withoutID++; w.withoutID > action.MaxOfBlock {
		in.fail(alarm.ActionTooLarge.Because("a block may have %g actions without an ID").Values(action.MaxOfBlock))
	}
}

// bindActions gives the waiting actions to the open block, if that moves, dwells, outputs or ends.
func (in *Interpreter) bindActions() {
	b, w := in.block, &in.words
	outputs := slices.ContainsFunc(b.Functions, func(f event.Function) bool { return f.Kind != event.F })
	if b.Acts && (w.hasAxes || w.moves || w.dwell) || b.Travels() || outputs || len(b.Spindles) > 0 || b.Awaited != 0 || b.Ending != GoesOn {
		b.BeginsActions, b.feed.exactStop = true, b.feed.exactStop || in.ahead.waitingActions.exactStop
		in.ahead.waitingActions = waitingActions{}
	}
}

// SetParameterAtOnce writes an R parameter for an action. Blocks that have been read keep the value that they saw.
func (in *Interpreter) SetParameterAtOnce(number int, value float64) {
	m := in.memory
	if m.executed[number], m.assigned[number] = value, true; m.queued[number] == 0 {
		m.cells.items[number] = math.Float64bits(value)
	}
}

// WorkpieceAt returns a channel axis's coordinate of a machine position, in the frame, the tool length and the diameter mode that are in force at the machine.
func (in *Interpreter) WorkpieceAt(position []float64, axis int) float64 {
	s := in.present()
	return in.data(axis).InRange(in.workpiece(s, position, axis) * in.programmedAs(s, axis).factor(false))
}

// WorkpieceWay returns a channel axis's part, in that frame and as a radius, of the way between two machine positions.
func (in *Interpreter) WorkpieceWay(from, to []float64, axis int) float64 {
	return in.workpiece(in.present(), to, axis) - in.workpiece(in.present(), from, axis)
}
