package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/lang"
)

// number evaluates an expression. The result is always finite; after a fault it is 0.
func (in *Interpreter) number(e *lang.Expr) float64 {
	value := in.evaluate(e)
	if math.IsNaN(value) || math.IsInf(value, 0) {
		in.fail(alarm.Arithmetic.Because("a result is too large or not defined"))
		return 0
	}
	return value
}

func (in *Interpreter) evaluate(e *lang.Expr) float64 {
	switch e.Op {
	case lang.Number:
		return e.Value
	case lang.String:
		in.fail(alarm.Syntax.Because(`expected a number but found the text "%s"`, e.Text))
	case lang.Join:
		in.fail(alarm.Syntax.Because("expected a number but << makes a text"))
	case lang.Variable, lang.Parameter:
		return in.variable(e)
	case lang.Chain:
		in.fail(alarm.Syntax.Because("a colon joins frames, and a number is expected here"))
	case lang.Equal, lang.Unequal, lang.Less, lang.LessOrEqual, lang.Greater, lang.GreaterOrEqual:
		return lang.Truth(in.comparison(e))
	case lang.Function:
		return in.call(e)
	case lang.Negate, lang.Not, lang.BitNot:
		return lang.Apply(e.Op, in.number(e.Left), 0, in.fail)
	default:
		return lang.Apply(e.Op, in.number(e.Left), in.number(e.Right), in.fail)
	}
	return 0
}

func (in *Interpreter) variable(e *lang.Expr) float64 {
	if s := in.variableOf(e); s != nil {
		return in.load(in.refer(s, e.Left))
	}
	if e.Text[0] != '$' {
		in.failUnknown(e.Text, "%s")
	} else if v, found := in.systemVariable(e.Text, e.Left); found && v.kind == lang.Real {
		return v.read(in, e.Left)
	} else if found {
		in.fail(alarm.Syntax.Because("expected a number but %s is of type %s", e.Text, v.kind.String()))
	}
	return 0
}

func (in *Interpreter) integer(value float64) int32 { return lang.Integer(value, in.fail) }

func isFunction(name []byte) bool {
	_, isMaths := lang.MathsNamed(name)
	_, asksTables := curve.QueryNamed(name)
	return isMaths || asksTables || signatures[string(name)].most > 0
}

func (in *Interpreter) call(e *lang.Expr) (value float64) {
	var room lang.Name
	name := room.Upper(e.Text)
	if f, known := lang.MathsNamed(name); known && in.takes(e.Text, e.Left, f.Arguments(), f.Arguments()) {
		var values [3]float64
		for n, argument := 0, e.Left; argument != nil; n, argument = n+1, argument.Next {
			values[n] = in.number(argument)
		}
		return f.Of(values)
	}
	if q, known := curve.QueryNamed(name); known {
		return in.askTables(q, e)
	}
	switch s, known := signatures[string(name)]; {
	case !known:
		in.failUnknown(e.Text, "there is no function %s here")
	case s.result == lang.Text || s.result == lang.Axis:
		in.fail(alarm.Syntax.Because("expected a number but %s is of type %s", e.Text, s.result.String()))
	case in.takes(e.Text, e.Left, s.least, s.most):
		mark := len(in.texts)
		value = in.measureText(name, e)
		in.texts = in.texts[:mark]
	}
	return value
}
