package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/frame"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/path"
)

// A frameVariable is a system variable that holds a whole frame. With an axis
// and a part as further indices it is a number.
type frameVariable uint8

const (
	storedFrames frameVariable = iota
	settableFrame
	programmableFrame
	totalFrame
)

var (
	frameVariables = map[string]frameVariable{
		"$P_UIFR": storedFrames, "$P_IFRAME": settableFrame, "$P_PFRAME": programmableFrame, "$P_ACTFRAME": totalFrame,
	}
	frameParts     = map[string]framePart{"TR": coarseShift, "FI": fineShift, "RT": rotation, "SC": scaling, "MI": mirroring}
	frameFunctions = map[string]framePart{"CTRANS": coarseShift, "CFINE": fineShift, "CROT": rotation, "CSCALE": scaling, "CMIRROR": mirroring}
)

func init() {
	for name, v := range frameVariables {
		variable := systemVariable{indices: v.indices() + 2, read: v.readPart}
		if v != totalFrame {
			variable.write = v.writePart
		}
		systemVariables[name] = variable
	}
	systemVariables["$P_UIFRNUM"] = systemVariable{read: func(in *Interpreter, _ *lang.Expr) float64 { return float64(frameNumber(&in.ahead)) }}
}

func (v frameVariable) indices() int {
	if v == storedFrames {
		return 1
	}
	return 0
}

// locate returns the frame for reading, its number if it is a stored one, and the indices that are left.
func (v frameVariable) locate(in *Interpreter, index *lang.Expr) (f *frame.Frame, number int, rest *lang.Expr) {
	switch s := in.ahead.settings; v {
	case settableFrame:
		return &s.settable, 0, index
	case programmableFrame:
		return &s.programmable, 0, index
	case totalFrame:
		return &s.total, 0, index
	}
	value, count := math.Round(in.number(index)), float64(in.channel.SettableFrames)
	if value < 0 || value >= count {
		in.fail(alarm.BadIndex.Because("$P_UIFR[%g] does not exist; MM_NUM_USER_FRAMES is %g").Values(value, count))
		value = 0
	}
	return in.storedFrame(int(value)), int(value), index.Next
}

func (v frameVariable) store(in *Interpreter, number int, f *frame.Frame) {
	switch {
	case in.failed():
	case v == storedFrames:
		in.storeFrame(number, f)
	case v == settableFrame:
		in.change().settable = *f
		in.chainFrames()
	default:
		in.change().programmable = *f
		in.chainFrames()
	}
}

// unit returns the mm in a programmed 1: G70 and G71 switch only the programmable frame, G700 and G710 all.
func (v frameVariable) unit(in *Interpreter, axis int) float64 {
	if v == programmableFrame {
		return in.lengthUnit(axis)
	}
	return in.axisUnit(&in.ahead.modes, axis)
}

func (in *Interpreter) axisAndPart(index *lang.Expr) (axis int, part framePart) {
	var room lang.Name
	axis, _ = in.axisNamed(index)
	if part = frameParts[string(room.Upper(index.Next.Text))]; part == noPart || index.Next.Op != lang.Variable {
		in.fail(alarm.Syntax.Because("the last index of a frame is TR, FI, RT, SC or MI"))
	} else if part == rotation && in.contour.slots[axis] >= frame.Geometry {
		in.fail(alarm.BadRotation.Because("%s is no geometry axis", in.data(axis).Name))
	}
	return axis, part
}

func (v frameVariable) readPart(in *Interpreter, index *lang.Expr) float64 {
	f, _, index := v.locate(in, index)
	axis, part := in.axisAndPart(index)
	switch slot := in.contour.slots[axis]; {
	case in.failed():
		return 0
	case part == coarseShift:
		return f.Coarse[slot] / v.unit(in, axis)
	case part == fineShift:
		return f.Fine[slot] / v.unit(in, axis)
	case part == rotation:
		return f.Angles()[slot]
	case part == scaling:
		return math.Abs(f.Scale[slot])
	default:
		return lang.Truth(f.Scale[slot] < 0)
	}
}

func (v frameVariable) writePart(in *Interpreter, index *lang.Expr, value float64) {
	old, number, index := v.locate(in, index)
	axis, part := in.axisAndPart(index)
	f := *old
	in.setPart(&f, part, axis, value, v.unit(in, axis))
	v.store(in, number, &f)
}

// assignFrame takes a word that gives a frame variable a whole frame.
func (in *Interpreter) assignFrame(w *lang.Word) bool {
	var room lang.Name
	v, known := frameVariables[string(room.Upper(w.Name))]
	if !known || w.Kind != lang.Assignment || w.Extension.Count() != v.indices() {
		return false
	}
	if v == totalFrame {
		in.fail(alarm.ReadOnly.Because("%s can only be read", w.Name))
	}
	_, number, _ := v.locate(in, w.Extension)
	f := in.contour.identity
	in.appendExpression(&f, w.Value, v)
	v.store(in, number, &f)
	return true
}

// appendExpression adds the frames of a chain to f, whose lengths have the units of the variable that it is for.
func (in *Interpreter) appendExpression(f *frame.Frame, e *lang.Expr, target frameVariable) {
	var room lang.Name
	name := room.Upper(e.Text)
	v, isVariable := frameVariables[string(name)]
	switch part := frameFunctions[string(name)]; {
	case e.Op == lang.Chain:
		in.appendExpression(f, e.Left, target)
		in.appendExpression(f, e.Right, target)
	case e.Op == lang.Variable && isVariable && e.Left.Count() == v.indices():
		inner, _, _ := v.locate(in, e.Left)
		in.appendFrame(f, inner)
	case e.Op == lang.Function && part != noPart:
		in.appendFunction(f, e, part, target)
	default:
		in.fail(alarm.Syntax.Because("expected a frame, such as CTRANS(X,10):CROT(Z,45) or $P_UIFR[1]"))
	}
}

func (in *Interpreter) appendFunction(f *frame.Frame, call *lang.Expr, part framePart, target frameVariable) {
	step := in.contour.identity
	var given path.Axes
	for e := call.Left; e != nil && !in.failed(); e = e.Next {
		name, value := e, 1.0
		if part != mirroring {
			if e = e.Next; e == nil {
				in.fail(alarm.Syntax.Because("%s takes pairs of an axis and a value", call.Text))
				return
			}
			value = in.number(e)
		}
		if in.isSpindle(name) && value == lang.Truth(part == scaling) {
			continue // a control's own export lists its spindles too
		}
		axis, _ := in.axisNamed(name)
		if given.Has(axis) {
			in.fail(alarm.AddressTwice.Because("%s in %s", name.Text, call.Text))
		}
		given |= 1 << axis
		in.setPart(&step, part, axis, value, target.unit(in, axis))
	}
	in.appendFrame(f, &step)
}

func (in *Interpreter) isSpindle(name *lang.Expr) bool {
	var room lang.Name
	return name.Op == lang.Variable && in.axisOf[string(room.Upper(name.Text))] < 0
}
