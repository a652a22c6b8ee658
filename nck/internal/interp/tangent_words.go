package interp

import (
	"math"
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/lang"
)

// tangentSettings are what TANG, TLIFT and TANGON have said. A channel has one tangential axis at a time.
type tangentSettings struct {
	defined bool
	// planned is mode "P", lifts TLIFT. byFeed: the follower was a path axis before TANGON.
	planned, lifts, byFeed bool
	axis                   int
	leaders                [2]int // places among the geometry axes
	factor, offset         float64
	distance, tolerance    float64
}

func init() {
	namedWords["TANG"] = (*Interpreter).defineTangent
	namedWords["TANGON"] = (*Interpreter).switchTangentOn
	namedWords["TLIFT"] = func(in *Interpreter, w *lang.Word) {
		if in.needTangent(w, 1) {
			in.change().tangent.lifts = true
		}
	}
	namedWords["TANGOF"] = func(in *Interpreter, w *lang.Word) {
		if axis, found := in.followerOf(w, 1, 1); found && in.ahead.tangent.on && axis == in.ahead.settings.tangent.axis {
			in.ahead.tangent.on, in.block.tangent.role = false, switchesOff
			in.stopReading() // the blocks behind it need the angle that those before it end at
		}
	}
	namedWords["TANGDEL"] = func(in *Interpreter, w *lang.Word) {
		switch axis, found := in.followerOf(w, 1, 1); {
		case !found || axis != in.ahead.settings.tangent.axis:
		case in.ahead.tangent.on:
			in.fail(alarm.CoupledOtherwise.Because("TANGDEL needs TANGOF(%s) before it", in.data(axis).Name))
		default:
			in.change().tangent = tangentSettings{}
		}
	}
}

// followerOf returns the channel axis that a word has as the first of so many arguments.
func (in *Interpreter) followerOf(w *lang.Word, least, most int) (axis int, found bool) {
	if in.words.alone = w.Name; w.Kind != lang.Call || w.Extension != nil {
		in.fail(alarm.Syntax.Because("%s takes its arguments in round brackets, and a rotary axis first", w.Name))
	}
	if in.failed() || !in.takes(w.Name, w.Value, least, most) {
		return 0, false
	}
	axis, found = in.axisNamed(w.Value)
	switch d := in.data(axis); {
	case !found:
	case !d.Rotary || in.geometryAxes().Has(axis):
		in.fail(alarm.WrongAxisType.Because("%s needs a rotary axis that is no geometry axis, not %s", w.Name, d.Name))
	case d.IsSpindle() || d.Hirth || in.restricted.Has(axis):
		in.fail(alarm.WrongAxisType.Because("a spindle, an axis with Hirth teeth or one that is kept off the path, as %s, cannot follow the tangent", d.Name))
	}
	return axis, !in.failed()
}

func (in *Interpreter) needTangent(w *lang.Word, most int) bool {
	axis, found := in.followerOf(w, 1, most)
	if t := &in.ahead.settings.tangent; found && (!t.defined || t.axis != axis) {
		in.fail(alarm.CoupledOtherwise.Because("%s needs a TANG for %s before it", w.Name, in.data(axis).Name))
	}
	return !in.failed()
}

func (in *Interpreter) numberArgument(w *lang.Word, n int, name string, usual, least, most float64) float64 {
	e := w.Value.Nth(n)
	if e == nil {
		return usual
	}
	value := in.number(e)
	if !(value >= least && value <= most) {
		in.fail(alarm.BadValue.Because("the %s of %s is %g, and may be %g to %g", name, w.Name).Values(value, least, most))
	}
	return value
}

// isSecondLetter reads an argument that is one of two letters, and the first if it is left out.
func (in *Interpreter) isSecondLetter(w *lang.Word, n int, first, second string) bool {
	e := w.Value.Nth(n)
	if e == nil {
		return false
	}
	text := in.text(e)
	if !strings.EqualFold(text, first) && !strings.EqualFold(text, second) {
		in.fail(alarm.BadValue.Because(`argument %g of TANG may be "%s" or "%s"`, first, second).Values(float64(n + 1)))
	}
	return strings.EqualFold(text, second)
}

func (in *Interpreter) defineTangent(w *lang.Word) {
	const largestFactor = 100
	axis, found := in.followerOf(w, 3, 6)
	if !found {
		return
	}
	old := in.ahead.settings.tangent
	t := old
	t.defined, t.lifts, t.axis = true, false, axis
	for n := range t.leaders {
		leader, _ := in.axisNamed(w.Value.Nth(n + 1))
		if t.leaders[n] = slices.Index(in.channel.Geometry[:], leader); t.leaders[n] < 0 || n == 1 && t.leaders[0] == t.leaders[1] {
			in.fail(alarm.WrongAxisType.Because("the leaders of TANG are two different geometry axes, which rules out %s", in.data(leader).Name))
		}
	}
	if t.factor = in.numberArgument(w, 3, "factor", 1, -largestFactor, largestFactor); t.factor == 0 {
		in.fail(alarm.BadValue.Because("the factor of TANG is 0; leave it out for 1"))
	}
	if in.isSecondLetter(w, 4, "B", "W") {
		in.fail(alarm.NotAvailable.Because(`TANG in the workpiece system "W"; write "B"`))
	}
	switch t.planned = in.isSecondLetter(w, 5, "S", "P"); {
	case old.defined && old.axis != axis:
		in.fail(alarm.NotAvailable.Because("a second tangential axis in a channel; program TANGOF(%s) and TANGDEL(%s) first", in.data(old.axis).Name, in.data(old.axis).Name))
	case old.defined && old.leaders != t.leaders:
		in.fail(alarm.CoupledOtherwise.Because("other leaders need TANGOF(%s) and TANGDEL(%s) first", in.data(axis).Name, in.data(axis).Name))
	case in.ahead.tangent.on && (old.factor != t.factor || old.planned != t.planned):
		in.fail(alarm.CoupledOtherwise.Because("another factor or mode needs TANGOF(%s) first", in.data(axis).Name))
	}
	in.change().tangent = t
}

func (in *Interpreter) switchTangentOn(w *lang.Word) {
	const largestOffset, longest, halfTurn = 3600, 1000, 180
	if !in.needTangent(w, 4) {
		return
	}
	s, t, unit := &in.ahead, &in.change().tangent, in.geometryUnit(&in.ahead.modes)
	t.offset = in.data(t.axis).TangentOffset + in.numberArgument(w, 1, "offset", 0, -largestOffset, largestOffset)
	t.distance = in.numberArgument(w, 2, "distance", 0, 0, longest/unit) * unit
	if t.tolerance = in.numberArgument(w, 3, "tolerance", 0, 0, halfTurn); !t.planned && math.Max(t.distance, t.tolerance) > 0 {
		in.fail(alarm.Contradiction.Because(`the distance and the tolerance of TANGON need the mode "P" in TANG`))
	}
	if book := in.definitions(); book != nil && book.Of(in.channel.Axes[t.axis]).Ordered() {
		in.fail(alarm.CoupledOtherwise.Because("%s is the follower of a %s", in.data(t.axis).Name, book.Of(in.channel.Axes[t.axis]).Kind.String()))
	}
	if !s.tangent.on {
		t.byFeed = s.onPath.Has(t.axis)
	}
	s.tangent.on, in.block.Halts = true, true
	in.queue.spare = min(turnsPerLine+in.channel.CompensationGap+in.channel.CornerGap, len(in.queue.blocks)/4)
}

// keepFollower refuses a line that would take the follower from its coupling.
func (in *Interpreter) keepFollower() {
	b, axis := in.block, in.ahead.settings.tangent.axis
	switch name := in.data(axis).Name; {
	case b.Claims.Named.Has(axis):
		in.fail(alarm.NotAvailable.Because("a move of %s on top of its tangential control; change the offset with TANGON, or program TANGOF(%s) first", name, name))
	case b.Coupling != nil && slices.ContainsFunc(b.Coupling.Words(), func(w order.Word) bool { return w.Follower == in.channel.Axes[axis] }):
		in.fail(alarm.CoupledOtherwise.Because("%s follows the tangent; program TANGOF(%s) first", name, name))
	case (b.Claims.Release | b.Claims.Awaited | b.FixedStops.Select).Has(axis),
		b.Oscillation != nil && (b.Oscillation.Started | b.Oscillation.stepped).Has(axis):
		in.fail(alarm.WrongAxisType.Because("%s follows the tangent; program TANGOF(%s) first", name, name))
	}
}
