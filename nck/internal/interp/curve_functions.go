package interp

import (
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

// The hidden entries by which an action asks about a table. No program can spell them.
const (
	askTable    = "CTAB?"
	tableAnswer = "$CTAB?"
)

// The indices of tableAnswer.
const (
	answerValue = iota
	answerSlope
)

// answers holds what an action was last told.
type answers [2]float64

func init() {
	// Whether a coupling holds a table is known only at the machine.
	systemVariables[lang.AsksMachine] = systemVariable{atMachine: true}
	action.DefineCommand(action.Command{Name: askTable, Do: func(r *action.Runner, operands []float64) {
		c := &action.Part[Interpreter](r).curves
		value, slope, fault := curve.Query(operands[0]).Ask(c.store, curve.Question(operands[1:]))
		c.answers = answers{value, slope}
		r.Fail(fault)
	}})
	action.DefineVariable(action.Variable{Name: tableAnswer, Read: func(r *action.Runner, index int) float64 {
		return action.Part[Interpreter](r).curves.answers[index]
	}})
}

// A tableCall is a call of CTAB or one of its like, with its arguments sorted.
type tableCall struct {
	// numbers are the arguments that may be worked out in each cycle, and units what a programmed 1 of each is.
	numbers [len(curve.Question{})]*lang.Expr
	units   curve.Question
	// fixed has the values of the others.
	fixed                curve.Question
	slope                *lang.Expr
	valueUnit, slopeUnit float64
}

func (in *Interpreter) sortTableCall(q curve.Query, e *lang.Expr) (call tableCall) {
	parameters, least := q.Parameters()
	call.fixed[curve.MemoryIn], call.fixed[curve.SegmentsIn] = float64(in.channel.CurveMemory), curve.AllSegments
	leader, follower := in.geometryUnit(&in.ahead.modes), in.geometryUnit(&in.ahead.modes)
	in.takes(e.Text, e.Left, least, len(parameters))
	for n, parameter := range parameters {
		argument := e.Left.Nth(n)
		switch {
		case argument == nil && n < least:
			in.fail(alarm.Syntax.Because("%s needs its argument %g", e.Text).Values(float64(n + 1)))
		case argument == nil:
		case parameter == curve.SlopeOut:
			call.slope = argument
		case parameter == curve.LeaderAxis:
			leader = in.tableUnit(&in.machine.Axes[in.machineAxis(argument)])
		case parameter == curve.FollowerAxis:
			follower = in.tableUnit(&in.machine.Axes[in.machineAxis(argument)])
		case parameter == curve.MemoryIn:
			call.fixed[parameter] = float64(in.choiceOf(argument, memoryNames))
		case parameter == curve.SegmentsIn:
			call.fixed[parameter] = float64(in.choiceOf(argument, [...]string{curve.StraightSegments: "L", curve.CurvedSegments: "P"}))
		default:
			call.numbers[parameter] = argument
		}
	}
	call.units = curve.Question{curve.LeaderIn: leader, curve.FollowerIn: follower, curve.NumberIn: 1}
	call.valueUnit, call.slopeUnit = call.units[q.Result()], follower/leader
	return call
}

func (in *Interpreter) tableUnit(axis *machine.Axis) float64 {
	if axis.Rotary {
		return 1
	}
	return in.geometryUnit(&in.ahead.modes)
}

// askTables evaluates a call in a program.
func (in *Interpreter) askTables(q curve.Query, e *lang.Expr) float64 {
	c, call := &in.curves, in.sortTableCall(q, e)
	for i, argument := range call.numbers {
		if argument != nil {
			call.fixed[i] = in.number(argument) * call.units[i]
		}
	}
	if in.failed() {
		return 0
	}
	c.asked, c.version = true, c.store.Version()
	value, slope, fault := q.Ask(c.store, call.fixed)
	if in.failUnless(fault); call.slope != nil {
		if s := in.variableOf(call.slope); s != nil && s.kind == lang.Real {
			in.store(in.refer(s, call.slope.Left), slope/call.slopeUnit)
		} else {
			in.fail(alarm.Syntax.Because("%s needs an R parameter or a REAL variable for the slope", e.Text))
		}
	}
	return value / call.valueUnit
}

// compileTableCall adds the steps of a call in an action.
func (in *Interpreter) compileTableCall(q curve.Query, e *lang.Expr) {
	code, call := in.actions.code, in.sortTableCall(q, e)
	var slope place
	switch target := call.slope; {
	case target == nil:
	case target.Op == lang.Parameter:
		slope = in.compilePlace("$R", target.Left, true)
	case target.Op == lang.Variable:
		slope = in.compilePlace(target.Text, target.Left, true)
	default:
		in.fail(alarm.NotInAction.Because("%s needs a variable of the main run for the slope, such as $R1", e.Text))
	}
	if in.failed() {
		return
	}
	code.Push(float64(q))
	for i, argument := range call.numbers {
		if argument == nil {
			code.Push(call.fixed[i])
		} else if in.compileValue(argument); call.units[i] != 1 {
			code.Push(call.units[i])
			code.Apply(lang.Multiply)
		}
	}
	code.Do(action.CommandNamed([]byte(askTable)), 1+len(call.numbers), true)
	answer := action.VariableNamed([]byte(tableAnswer))
	if call.slope != nil {
		code.Push(answerSlope)
		code.Read(answer, call.slopeUnit, true)
		code.Write(slope.Variable, slope.unit, slope.fixed)
	}
	code.Push(answerValue)
	code.Read(answer, call.valueUnit, true)
}

// tableQuery returns the query that an expression calls, if it is one.
func tableQuery(e *lang.Expr) (q curve.Query, is bool) {
	var room lang.Name
	if e.Op != lang.Function {
		return q, false
	}
	return curve.QueryNamed(room.Upper(e.Text))
}
