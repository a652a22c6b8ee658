package interp

import (
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/signals"
)

// A diameterMode says what the values of an axis are. Those from inRadius to inCycle are the indices of G group 29.
type diameterMode uint8

const (
	asAtReset diameterMode = iota
	inRadius
	inDiameter
	absoluteInDiameter
	inCycle // radii, while the display stays as it was
	asChannel
)

// diameters is what diameter programming keeps besides G group 29.
type diameters struct {
	own [signals.MaxAxes]diameterMode
	// The modes that the display keeps during inCycle.
	ownShown     [signals.MaxAxes]diameterMode
	channelShown diameterMode
}

func init() {
	for name, mode := range map[string]diameterMode{
		"DIAMOFA": inRadius, "DIAMONA": inDiameter, "DIAM90A": absoluteInDiameter, "DIACYCOFA": inCycle, "DIAMCHANA": asChannel,
	} {
		namedWords[name] = func(in *Interpreter, w *lang.Word) { in.readDiameterMode(w, mode) }
	}
	namedWords["DIAMCHAN"] = (*Interpreter).followChannel
	systemVariables["$AA_DIAM_STAT"] = systemVariable{indices: 1, read: (*Interpreter).diameterStatus}
}

func (in *Interpreter) isTransverse(axis int) bool {
	return axis >= 0 && (axis == in.channel.Transverse || in.data(axis).HasOwnDiameterMode())
}

func (in *Interpreter) followsChannel(s *state, axis int) bool {
	own := s.settings.diameters.own[axis]
	return own == asChannel || own == asAtReset && axis == in.channel.Transverse
}

// programmedAs returns the mode in which a program writes and reads an axis's coordinates.
func (in *Interpreter) programmedAs(s *state, axis int) diameterMode {
	if in.followsChannel(s, axis) {
		return diameterMode(s.modes[gcode.Diameter])
	}
	return s.settings.diameters.own[axis]
}

func (in *Interpreter) shownAs(s *state, axis int) diameterMode {
	switch mode := in.programmedAs(s, axis); {
	case mode != inCycle:
		return mode
	case in.followsChannel(s, axis):
		return s.settings.diameters.channelShown
	}
	return s.settings.diameters.ownShown[axis]
}

// doubles reports whether a position, or an increment, is a diameter.
func (m diameterMode) doubles(increment bool) bool {
	return m == inDiameter || m == absoluteInDiameter && !increment
}

// factor returns the number that stands for a radius of 1.
func (m diameterMode) factor(increment bool) float64 { return 1 + lang.Truth(m.doubles(increment)) }

// InDiameter reports whether the position of a channel axis is now shown as a diameter.
func (in *Interpreter) InDiameter(axis int) bool {
	return axis >= 0 && in.shownAs(in.present(), axis).doubles(false)
}

// asRadius returns the value of an axis's coordinate in the open block.
func (in *Interpreter) asRadius(c *coordinate, axis int, increment bool) float64 {
	if !c.measured && in.programmedAs(&in.ahead, axis).doubles(increment) {
		return c.value / 2
	}
	return c.value
}

func (in *Interpreter) readDiameterMode(w *lang.Word, mode diameterMode) {
	if w.Kind != lang.Call || w.Value != nil || w.Extension.Count() != 1 {
		in.fail(alarm.Syntax.Because("write it as %s[axis]", w.Name))
		return
	}
	switch axis, found := in.axisNamed(w.Extension); {
	case !found:
	case !in.data(axis).HasOwnDiameterMode():
		in.fail(alarm.NoTransverseAxis.Because("%s needs bit 2 of BASE_FUNCTION_MASK on %s", w.Name, in.data(axis).Name))
	default:
		in.setDiameterMode(axis, mode, w)
	}
}

// followChannel is DIAMCHAN.
func (in *Interpreter) followChannel(w *lang.Word) {
	if w.Kind != lang.Call || w.Value != nil || w.Extension != nil {
		in.fail(alarm.Syntax.Because("DIAMCHAN stands alone; DIAMCHANA[axis] is for one axis"))
	}
	for axis, d := range in.axes {
		if d.HasOwnDiameterMode() {
			in.setDiameterMode(axis, asChannel, w)
		}
	}
}

func (in *Interpreter) setDiameterMode(axis int, mode diameterMode, w *lang.Word) {
	if in.words.ownModes.Has(axis) {
		in.fail(alarm.GroupTwice.Because("%s follows another diameter mode of %s", w.Text, in.data(axis).Name))
	}
	in.words.ownModes |= 1 << axis
	d := &in.change().diameters
	d.own[axis], d.ownShown[axis] = mode, in.shownAs(in.stateBefore(in.queue.count), axis)
}

// applyDiameterMode is for a block with a function of G group 29.
func (in *Interpreter) applyDiameterMode() {
	s := &in.ahead
	mode, before := diameterMode(s.modes[gcode.Diameter]), diameterMode(in.stateBefore(in.queue.count).modes[gcode.Diameter])
	switch {
	case mode == inCycle && before != inCycle && before != s.settings.diameters.channelShown:
		in.change().diameters.channelShown = before
	case mode.doubles(false) && in.channel.Transverse < 0 && !slices.Contains(s.settings.diameters.own[:], asChannel):
		in.fail(alarm.NoTransverseAxis.Because("DIAMON and DIAM90 would act on no axis, as the channel has no DIAMETER_AX_DEF"))
	}
}

// readMeasure takes DAC, DIC, RAC or RIC, and returns the radius that a 1 in it means.
func (in *Interpreter) readMeasure(c *coordinate, function string) (radius float64) {
	for n, name := range [...]string{"RAC", "RIC", "DAC", "DIC"} {
		if strings.EqualFold(function, name) {
			c.measured, c.absolute, c.incremental = true, n%2 == 0, n%2 == 1
			in.words.measured++
			return 1 / float64(1+n/2)
		}
	}
	return 1
}

// checkMeasures refuses DAC and its like on anything but the coordinates of transverse axes.
func (in *Interpreter) checkMeasures() {
	left := in.words.measured
	check := func(c coordinate, axis int) {
		if c.measured && in.isTransverse(axis) {
			left--
		}
	}
	for axis, c := range in.words.axes {
		check(c, axis)
	}
	for place, axis := range in.channel.Geometry {
		check(in.words.centre[place], axis)
		check(in.contour.rare.via[place], axis)
	}
	if left > 0 {
		in.fail(alarm.NoTransverseAxis.Because("DAC, DIC, RAC and RIC are for the coordinates of such an axis alone"))
	}
}

// diameterStatus is $AA_DIAM_STAT.
func (in *Interpreter) diameterStatus(index *lang.Expr) float64 {
	axis, found := in.axisNamed(index)
	if !found {
		return 0
	}
	mode := in.programmedAs(&in.ahead, axis)
	own := mode != asAtReset && !in.followsChannel(&in.ahead, axis)
	return lang.Truth(mode.doubles(false)) + 2*lang.Truth(own) + 4*lang.Truth(mode == absoluteInDiameter) + 8*lang.Truth(mode == inCycle)
}
