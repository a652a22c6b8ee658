package interp

import (
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

const notListed = "%s needs the spindle among the channel's spindle_axes"

func (in *Interpreter) nameAxes() {
	m := in.machine
	in.axisOf, in.machineAxisOf = map[string]int{}, map[string]int{}
	for i := range m.Axes {
		// The machine name of X is X1, unless another axis is called that.
		if name := m.Axes[i].Name; len(name) == 1 {
			in.machineAxisOf[name+"1"] = i
		}
	}
	for i := range m.Axes {
		in.machineAxisOf[m.Axes[i].Name] = i
	}
	for name, axis := range in.machineAxisOf {
		if i := slices.Index(in.channel.Axes, axis); i >= 0 || slices.Contains(in.channel.Spindles, axis) {
			if in.axisOf[name] = i; len(name) == 1 {
				in.axisOfLetter[name[0]-'A'] = uint8(i + 1)
			}
		}
	}
	for i := range m.Axes {
		if name := "AX" + strconv.Itoa(i+1); !slices.Contains(m.AxisNames(), name) {
			in.machineAxisOf[name] = i
		}
		if m.Axes[i].IsSpindle() {
			in.machineAxisOf["S"+strconv.Itoa(m.Axes[i].SpindleNumber)] = i
		}
	}
}

// machineAxis evaluates an expression of type AXIS to an index of the machine's axes.
func (in *Interpreter) machineAxis(e *lang.Expr) int {
	var room lang.Name
	switch s := in.variableOf(e); {
	case in.typeOf(e) != lang.Axis && e.Op == lang.Variable && s == nil:
		in.fail(alarm.UnknownName.Because("%s is no axis of this channel", e.Text))
	case in.typeOf(e) != lang.Axis:
		in.fail(alarm.NoAxisValue.Because("expected the name of an axis"))
	case s != nil:
		// An AXIS variable holds the index plus 1, so that 0 is none.
		if r := in.refer(s, e.Left); !in.failed() && in.memory.number(r.slot) > 0 {
			return int(in.memory.number(r.slot)) - 1
		}
		in.fail(alarm.NoAxisValue.Because("%s has not been given one", e.Text))
	case e.Op == lang.Function && strings.EqualFold(e.Text, "SPI"):
		return in.axisOfSpindle(e)
	case e.Op == lang.Function:
		return in.axisOfText(e)
	case e.Text[0] == '$':
		if v, found := in.systemVariable(e.Text, e.Left); found {
			return int(v.read(in, e.Left))
		}
	case e.Left != nil:
		in.fail(alarm.Syntax.Because("the axis %s takes no square brackets", e.Text))
	default:
		return in.machineAxisOf[string(room.Upper(e.Text))]
	}
	return 0
}

// axisOfText is AXNAME.
func (in *Interpreter) axisOfText(e *lang.Expr) int {
	if !in.takes(e.Text, e.Left, 1, 1) {
		return 0
	}
	var room lang.Name
	mark := len(in.texts)
	name := in.text(e.Left)
	axis, found := in.machineAxisOf[string(room.Upper(name))]
	if !found {
		in.fail(alarm.NoAxisValue.Because(`there is no axis "%q"`).Quoting(name))
	}
	in.texts = in.texts[:mark]
	return axis
}

// axisNamed returns the channel axis that an argument or index names, as in FL[X].
func (in *Interpreter) axisNamed(e *lang.Expr) (axis int, found bool) {
	if e == nil {
		in.fail(alarm.Syntax.Because("expected the name of an axis"))
		return 0, false
	}
	named := in.machineAxis(e)
	switch axis = slices.Index(in.channel.Axes, named); {
	case axis < 0 && slices.Contains(in.channel.Spindles, named):
		in.fail(alarm.SpindleAsAxis.Because(notListed, in.machine.Axes[named].Name))
	case axis < 0:
		in.fail(alarm.UnknownName.Because("%s is no axis of this channel", in.machine.Axes[named].Name))
	}
	return max(axis, 0), !in.failed()
}

func (in *Interpreter) axisWord(w *lang.Word) {
	if axis, found := in.addressedAxis(w); found {
		in.words.hasAxes = true
		in.words.hasHirth = in.words.hasHirth || in.data(axis).Hirth
		in.readCoordinate(&in.words.axes[axis], w)
	}
}

// addressedAxis returns the channel axis of a word such as X10, X1=10 or AX[AXIS]=10.
func (in *Interpreter) addressedAxis(w *lang.Word) (axis int, found bool) {
	if w.Letter != 0 && w.Extension == nil && in.axisOfLetter[w.Letter-'A'] != 0 {
		return int(in.axisOfLetter[w.Letter-'A']) - 1, true
	}
	name := w.Name
	if w.Extension != nil {
		if strings.EqualFold(name, "AX") && w.Extension.Next == nil {
			return in.axisNamed(w.Extension)
		}
		name, _, _ = strings.Cut(w.Text, "=")
		name = strings.TrimSpace(name)
	}
	var room lang.Name
	switch axis, found = in.axisOf[string(room.Upper(name))]; {
	case !found:
		if lang.IsMissing(w.Name) || name == "" {
			name = w.Name
		}
		in.failUnknown(name, "%s is neither an axis of this channel nor a variable")
	case axis < 0:
		in.fail(alarm.SpindleAsAxis.Because(notListed, w.Text))
	}
	return axis, found && axis >= 0
}

// RefuseFollower is the alarm for an order to a gantry's follower, be the gantry broken up or not.
func RefuseFollower(d *machine.Axis) alarm.Alarm {
	return alarm.WrongAxisType.Because("%s is a follower in gantry %g; program its leader", d.Name).Values(float64(d.Gantry()))
}
