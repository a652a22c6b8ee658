package interp

import (
	"slices"
	"strconv"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

// isLive reports whether an expression has a variable of the main run in it.
func isLive(e *lang.Expr) bool {
	if _, asksTables := tableQuery(e); asksTables {
		return true
	}
	if e.Op == lang.Variable && e.Text[0] == '$' {
		var room lang.Name
		name := room.Upper(e.Text)
		if _, numbered := numberedParameter(name); numbered || action.VariableNamed(name) != nil || systemVariables[string(name)].atMachine {
			return true
		}
	}
	for operand := e.Left; operand != nil; operand = operand.Next {
		if isLive(operand) {
			return true
		}
	}
	return e.Right != nil && isLive(e.Right)
}

// numberedParameter returns the 5 of $R5.
func numberedParameter(name []byte) (number float64, is bool) {
	const longest = len("$R") + 9
	if len(name) <= len("$R") || len(name) > longest || string(name[:2]) != "$R" || slices.ContainsFunc(name[2:], func(c byte) bool { return !lang.IsDigit(c) }) {
		return 0, false
	}
	n, _ := strconv.Atoi(string(name[2:]))
	return float64(n), true
}

func (in *Interpreter) mustBeFrozen(list *lang.Expr) {
	for e := list; e != nil; e = e.Next {
		if isLive(e) {
			in.fail(alarm.NotInAction.Because("an ID, an axis and the index of a datum are fixed when the action is read, so they take no variable of the main run"))
		}
	}
}

func (in *Interpreter) frozen(e *lang.Expr) float64 {
	in.mustBeFrozen(e)
	return in.number(e)
}

// compileValue adds the steps of an expression. Whatever the main run has no part in becomes one number, which is then fixed.
func (in *Interpreter) compileValue(e *lang.Expr) (value float64, fixed bool) {
	code := in.actions.code
	switch {
	case in.failed() || code.Overflows:
	case !isLive(e):
		value = in.number(e)
		code.Push(value)
		return value, true
	case e.Op == lang.Variable || e.Op == lang.Parameter:
		if p := in.compilePlace(e.Text, e.Left, false); !in.failed() {
			code.Read(p.Variable, p.unit, p.fixed)
		}
	case e.Op == lang.Function:
		in.compileCall(e)
	case e.Op == lang.Join || e.Op == lang.Chain:
		in.fail(alarm.NotInAction.Because("it works with numbers, not with texts or frames"))
	default:
		if in.compileValue(e.Left); e.Right != nil {
			in.compileValue(e.Right)
		}
		code.Apply(e.Op)
	}
	return 0, false
}

func (in *Interpreter) compileCall(e *lang.Expr) {
	var room lang.Name
	f, known := lang.MathsNamed(room.Upper(e.Text))
	if q, asksTables := tableQuery(e); asksTables {
		in.compileTableCall(q, e)
	} else if !known {
		in.fail(alarm.NotInAction.Because("%s of a variable of the main run", e.Text))
	} else if in.takes(e.Text, e.Left, f.Arguments(), f.Arguments()) {
		for argument := e.Left; argument != nil; argument = argument.Next {
			in.compileValue(argument)
		}
		in.actions.code.Call(f)
	}
}

// A place is a variable of the main run with its index, which is known if it is fixed.
type place struct {
	*action.Variable
	index int
	fixed bool
	unit  float64
}

// compilePlace adds the steps of a variable's index.
func (in *Interpreter) compilePlace(written string, index *lang.Expr, writing bool) place {
	var room lang.Name
	name := room.Upper(written)
	number, numbered := numberedParameter(name)
	if numbered = numbered && index == nil; numbered {
		name = name[:len("$R")]
	}
	p := place{Variable: action.VariableNamed(name), index: int(number), fixed: true, unit: 1}
	if p.Variable == nil && writing {
		// A datum that is written can only be the one at the machine.
		var longer lang.Name
		longer[0] = '$'
		p.Variable = action.VariableNamed(longer[:1+copy(longer[1:], name)])
	}
	switch {
	case p.Variable == nil:
		in.refusePlace(written, writing)
	case writing && p.Write == nil:
		in.fail(alarm.ReadOnly.Because("an action can only read %s", written))
	case p.Datum != nil:
		in.placeDatum(&p, index, writing)
	case numbered || !in.hasIndex(p.Variable, index):
	case p.Index == action.Number && isLive(index):
		p.fixed = false
		in.compileValue(index)
	default:
		in.mustBeFrozen(index)
		p.index, p.unit = in.placeOf(p.Variable, index)
	}
	if p.fixed && !in.failed() {
		if in.actions.code.Push(float64(p.index)); p.Has != nil {
			in.failUnless(p.Has(in.actions.runner, p.index, writing))
		}
	}
	return p
}

func (in *Interpreter) refusePlace(name string, writing bool) {
	var room lang.Name
	switch v, known := systemVariables[string(room.Upper(name))]; {
	case name != "" && name[0] == '$' && (!known || v.atMachine):
		in.fail(alarm.NotAvailable.Because("%s in a synchronized action", name))
	case writing:
		in.fail(alarm.NotInAction.Because("%s is no variable of the main run; write $AC_PARAM, $AC_MARKER or $R", name))
	default:
		in.fail(alarm.NotInAction.Because("the program's own arrays take no index of the main run; use $AC_PARAM[..] or $R[..]"))
	}
}

func (in *Interpreter) hasIndex(v *action.Variable, index *lang.Expr) bool {
	if wanted := lang.Truth(v.Index != action.None); float64(index.Count()) != wanted {
		in.fail(alarm.Syntax.Because("%s takes %g in square brackets, not %g", v.Name).Values(wanted, float64(index.Count())))
	}
	return !in.failed()
}

func (in *Interpreter) placeDatum(p *place, index *lang.Expr, writing bool) {
	in.mustBeFrozen(index)
	if _, found := in.systemVariable(p.Name[1:], index); !found {
		return
	}
	i := in.item(p.Datum, index)
	p.index, p.unit = action.IndexOf(i), in.datumUnit(i)
	if writing && p.Datum.Section == machine.InAxis && !slices.Contains(in.channel.Axes, i.Owner) && !slices.Contains(in.channel.Spindles, i.Owner) {
		in.fail(alarm.ReadOnly.Because("%s of %s, which is no axis of this channel", p.Datum.Name, in.machine.Axes[i.Owner].Name))
	}
}

// placeOf evaluates a variable's index now, and returns with it what a programmed 1 of its value is.
func (in *Interpreter) placeOf(v *action.Variable, e *lang.Expr) (index int, unit float64) {
	var along *machine.Axis
	switch v.Index {
	case action.None:
	case action.Number:
		index = int(in.integer(in.number(e)))
	default:
		index, along = in.axisOperand(v.Index, e)
	}
	return index, in.unitOf(v.Value, along)
}

func (in *Interpreter) axisOperand(kind action.Kind, e *lang.Expr) (index int, data *machine.Axis) {
	if kind == action.ChannelAxis {
		index, _ = in.axisNamed(e)
		return index, &in.machine.Axes[in.machineAxis(e)]
	}
	index = in.machineAxis(e)
	return index, &in.machine.Axes[index]
}

// unitOf returns what a programmed 1 is along an axis, or with nil along the path.
func (in *Interpreter) unitOf(kind action.Kind, along *machine.Axis) float64 {
	unit := 1.0
	switch {
	case along != nil && along.Rotary:
	case kind == action.Length || kind == action.Velocity:
		unit = in.feedUnit(&in.ahead.modes)
	case kind == action.Position && along != nil:
		unit = in.geometryUnit(&in.ahead.modes)
	}
	if kind == action.Velocity {
		return unit / 60
	}
	return unit
}
