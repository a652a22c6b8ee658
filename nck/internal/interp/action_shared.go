package interp

import (
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/lang"
)

// The variables of the main run that part programs have too.
func init() {
	action.ShareWithPrograms(func(v *action.Variable) {
		s := systemVariable{atMachine: true, indices: int(lang.Truth(v.Index != action.None))}
		s.read = func(in *Interpreter, index *lang.Expr) float64 { return in.readMainRun(v, index) }
		if v.Write != nil {
			store := func(in *Interpreter, index int, value float64) {
				if in.live != nil || v.Stored {
					v.Write(in.actions.runner, index, value)
				}
			}
			s.write = func(in *Interpreter, index *lang.Expr, value float64) {
				at, unit := in.checkedPlace(v, index, true)
				if v.Takes != nil && !in.failed() {
					in.failUnless(v.Takes(in.actions.runner, at, value*unit))
				}
				in.atBlockEnd(dataWrite{store: store, index: at, value: value * unit})
			}
		}
		systemVariables[v.Name] = s
	})
}

func (in *Interpreter) checkedPlace(v *action.Variable, e *lang.Expr, writing bool) (index int, unit float64) {
	if index, unit = in.placeOf(v, e); v.Has != nil {
		in.failUnless(v.Has(in.actions.runner, index, writing))
	}
	return index, unit
}

func (in *Interpreter) readMainRun(v *action.Variable, e *lang.Expr) float64 {
	index, unit := in.checkedPlace(v, e, false)
	if in.failed() || in.live == nil && !v.Stored {
		return 0
	}
	value := v.Read(in.actions.runner, index)
	in.failUnless(in.actions.runner.TakeFault())
	return value / unit
}
