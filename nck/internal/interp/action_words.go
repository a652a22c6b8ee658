package interp

import (
	"strings"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

// compileWord adds the steps of one word after DO.
func (in *Interpreter) compileWord(w *lang.Word) {
	var room lang.Name
	name := room.Upper(w.Name)
	_, isMode := gcode.Named(name)
	_, isAxis := in.axisOf[string(name)]
	switch command := action.CommandNamed(name); {
	case command != nil:
		in.compileCommand(command, w)
	case w.Kind == lang.Assignment && w.Letter == 'R':
		in.compileAssignment("$R", w)
	case w.Kind == lang.Assignment && (w.Name[0] == '$' || in.variableIn(w) != nil):
		in.compileAssignment(w.Name, w)
	case isAxis:
		in.fail(alarm.NotInAction.Because("%s; it moves an axis by POS[%s]=", w.Text, w.Name))
	case w.Letter != 0 || isMode || lang.IsReserved(w.Name):
		in.fail(alarm.NotAvailable.Because("%s in a synchronized action", w.Text))
	case w.Kind == lang.Call:
		in.fail(alarm.NotAvailable.Because("%s in a synchronized action, which calls no subprogram", w.Text))
	default:
		in.failUnknown(w.Name, "%s")
	}
}

func (in *Interpreter) compileAssignment(name string, w *lang.Word) {
	p := in.compilePlace(name, w.Extension, true)
	value, fixed := in.compileValue(w.Value)
	if in.failed() {
		return
	}
	if fixed && p.fixed && p.Takes != nil && p.Datum == nil {
		in.failUnless(p.Takes(in.actions.runner, p.index, value*p.unit))
	} else if fixed && p.Datum != nil && !p.Datum.Allows(value*p.unit) {
		// Whether it goes with the other data shows only when it is written.
		in.failUnless(p.Takes(in.actions.runner, p.index, value*p.unit))
	}
	in.actions.code.Write(p.Variable, p.unit, p.fixed)
}

// operands is the state of a command's compilation.
type operands struct {
	count int
	live  bool
	along *machine.Axis
}

func (in *Interpreter) compileCommand(c *action.Command, w *lang.Word) {
	a := &in.actions
	in.admitCommand(c, w)
	var o operands
	if a.operands = a.operands[:0]; c.Assigned {
		in.compileAssigned(c, w, &o)
	} else if first, most := in.listed(w), len(c.Operands); in.takes(w.Name, first, most-c.Optional, max(most, lang.MaxWords*int(lang.Truth(c.Repeats)))) {
		for n, e := 0, first; e != nil; n, e = n+1, e.Next {
			in.compileOperand(c.Operands[min(n, most-1)], e, &o)
		}
	}
	if !o.live && !in.failed() && !a.code.Overflows && c.Takes != nil {
		in.failUnless(c.Takes(a.runner, a.operands))
	}
	if o.live && a.code.Frequency == lang.AtOnce {
		in.mustBeFrozen(in.listed(w))
	}
	a.code.Do(c, o.count, !o.live)
}

func (in *Interpreter) admitCommand(c *action.Command, w *lang.Word) {
	switch code := in.actions.code; {
	case c.Once && code.Frequency != lang.When && code.Frequency != lang.Every:
		in.fail(alarm.NotInAction.Because("%s would come in every cycle; give it WHEN or EVERY", w.Text))
	case c.OneBlock && code.ID != 0:
		in.fail(alarm.NotInAction.Because("%s is for the next block, so it takes no ID", w.Text))
	case c.Most > 0 && code.Count(c) == c.Most:
		in.fail(alarm.NotInAction.Because("it may have %s %g times", c.Name).Values(float64(c.Most)))
	case c.ExactStop && code.ID == 0:
		in.ahead.waitingActions.exactStop = true
	}
}

func (in *Interpreter) compileAssigned(c *action.Command, w *lang.Word, o *operands) {
	indices, index := c.Operands[:len(c.Operands)-1], w.Extension
	switch {
	case w.Kind == lang.Assignment && index == nil && len(indices) == 1 && indices[0] == action.Number:
		in.pushOperand(0, o)
	case w.Kind != lang.Assignment || index.Count() != len(indices):
		in.fail(alarm.Syntax.Because("%s takes %g in square brackets, then = and a value", w.Name).Values(float64(len(indices))))
		return
	}
	for n := 0; index != nil; n, index = n+1, index.Next {
		in.compileOperand(indices[n], index, o)
	}
	in.compileOperand(c.Operands[len(indices)], w.Value, o)
}

func (in *Interpreter) pushOperand(value float64, o *operands) {
	in.actions.code.Push(value)
	in.noteOperand(value, o)
}

func (in *Interpreter) noteOperand(value float64, o *operands) {
	if o.count++; o.count <= action.MaxSteps {
		in.actions.operands = append(in.actions.operands, value)
	}
}

func (in *Interpreter) compileOperand(kind action.Kind, e *lang.Expr, o *operands) {
	if kind == action.ChannelAxis || kind == action.MachineAxis {
		if isLive(e) {
			in.mustBeFrozen(e)
		}
		var index int
		index, o.along = in.axisOperand(kind, e)
		in.pushOperand(float64(index), o)
		return
	}
	if kind == action.Position {
		var way action.Way
		way, e = wayRound(e)
		in.pushOperand(float64(way), o)
	}
	unit := in.unitOf(kind, o.along)
	value, fixed := in.compileValue(e)
	if unit != 1 {
		in.actions.code.Push(unit)
		in.actions.code.Apply(lang.Multiply)
	}
	o.live = o.live || !fixed
	in.noteOperand(value*unit, o)
}

// wayRound takes AC(), IC() or one of their like off a position.
func wayRound(e *lang.Expr) (action.Way, *lang.Expr) {
	for way, name := range [...]string{action.Absolute: "AC", action.Incremental: "IC", action.Shortest: "DC", action.Plus: "ACP", action.Minus: "ACN"} {
		if e.Op == lang.Function && e.Left.Count() == 1 && strings.EqualFold(e.Text, name) {
			return action.Way(way), e.Left
		}
	}
	return action.Plain, e
}
