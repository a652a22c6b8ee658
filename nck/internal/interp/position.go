package interp

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/frame"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/path"
)

type axisState struct {
	// position is the programmed one, in machine coordinates. The block's trail says if the tool is beside it.
	position float64
	// The work offset and tool length in force when the axis was last programmed.
	frame, length float64
	// lost is what rounding has taken from the increments since the last absolute position.
	lost float64
	// carry is what the position of a modulo axis lacks of the sum of those increments.
	carry float64
	// skipped is what G53, SUPA or G75 has left out of the offsets, in the last absolute position.
	skipped float64
}

// plane returns the places, among the three geometry axes, of the working
// plane's two axes and of the one along the tool.
func plane(modes *gcode.Modes) (u, v, normal int) {
	switch {
	case modes.Is(gcode.G18):
		return 2, 0, 1
	case modes.Is(gcode.G19):
		return 1, 2, 0
	}
	return 0, 1, 2
}

func (in *Interpreter) data(axis int) *machine.Axis { return in.axes[axis] }

// place says where the axes of a state are, in machine coordinates.
func (in *Interpreter) place(s *state, position []float64) {
	if s == &in.executed {
		in.contour.trail = trail{}
	}
	for i := range s.axes {
		s.axes[i] = axisState{position: position[i], frame: s.settings.total.Shift(in.contour.slots[i]), length: in.toolLength(s, i)}
	}
	s.heading = path.Vector{}
}

// point returns the programmed position of a state's geometry axes, in machine coordinates.
func (in *Interpreter) point(s *state) (p path.Vector) {
	for place, axis := range in.channel.Geometry {
		if axis >= 0 {
			p[place] = s.axes[axis].position
		}
	}
	return p
}

func (in *Interpreter) putPoint(p path.Vector, position []float64) {
	for place, axis := range in.channel.Geometry {
		if axis >= 0 {
			position[axis] = p[place]
		}
	}
}

// frameInForce returns the frame of the open block.
func (in *Interpreter) frameInForce() *frame.Frame {
	if in.applyContour(); in.words.noFrames {
		return &in.contour.identity
	}
	return &in.ahead.settings.total
}

// origin returns the machine position at which the tool's tip is at a frame's zero.
func (in *Interpreter) origin(s *state, f *frame.Frame) path.Vector {
	p := f.Origin()
	for place, axis := range in.channel.Geometry {
		if axis >= 0 {
			p[place] += in.toolLength(s, axis)
		}
	}
	return p
}

// toWorkpiece and toMachine convert a point of the open block.
func (in *Interpreter) toWorkpiece(p path.Vector) path.Vector {
	f := in.frameInForce()
	return f.WayBack(p.Plus(-1, in.origin(&in.ahead, f)))
}

func (in *Interpreter) toMachine(p path.Vector) path.Vector {
	f := in.frameInForce()
	return f.Way(p).Plus(1, in.origin(&in.ahead, f))
}

// Displayed returns a channel axis's coordinate of a machine position, with the
// frame, the tool length, the diameter mode and the unit that are in force at the machine.
func (in *Interpreter) Displayed(position []float64, axis int) float64 {
	s := in.present()
	return in.live.Displayed(axis, in.workpiece(s, position, axis)) * in.shownAs(s, axis).factor(false) / in.positionUnit(&s.modes, axis)
}

// DisplayedWay does the same for a way in machine coordinates, such as the distance to go.
func (in *Interpreter) DisplayedWay(way []float64, axis int) float64 {
	s := in.present()
	f, slot := &s.settings.total, in.contour.slots[axis]
	length := way[axis] / f.Scale[slot]
	if f.Turns(slot) {
		length = f.WayBack(path.Pick(way, in.channel.Geometry))[slot]
	}
	return length * in.shownAs(s, axis).factor(true) / in.positionUnit(&s.modes, axis)
}

// workpiece returns a channel axis's coordinate, in the workpiece system of a state, of a machine position.
func (in *Interpreter) workpiece(s *state, position []float64, axis int) float64 {
	f, slot := &s.settings.total, in.contour.slots[axis]
	if f.Turns(slot) {
		return f.WayBack(path.Pick(position, in.channel.Geometry).Plus(-1, in.origin(s, f)))[slot]
	}
	return (position[axis] - f.Shift(slot) - in.toolLength(s, axis)) / f.Scale[slot]
}

func (in *Interpreter) needPlane() bool {
	u, v, _ := plane(&in.ahead.modes)
	if in.channel.Geometry[u] < 0 || in.channel.Geometry[v] < 0 {
		in.fail(alarm.WrongAxisType.Because("the channel lacks a geometry axis for this plane"))
		return false
	}
	return true
}

func (in *Interpreter) isIncrement(c coordinate) bool { return c.isIncrement(&in.ahead.modes) }

// isIncrement takes a pointer, as a plain line would feel each copy of a coordinate.
func (c *coordinate) isIncrement(modes *gcode.Modes) bool {
	return c.incremental || modes.Is(gcode.G91) && !c.absolute
}

// take converts an axis's programmed value, and keeps count of what that rounds off.
func (in *Interpreter) take(c coordinate, axis int) float64 {
	if c.coded {
		if in.frameInForce().Turns(in.contour.slots[axis]) {
			in.fail(alarm.NotAvailable.Because("a station of %s in a rotated frame", in.data(axis).Name))
		}
		return in.decode(c, axis)
	}
	increment := c.isIncrement(&in.ahead.modes)
	exact, at := in.asRadius(&c, axis, increment)*in.lengthUnit(axis), &in.ahead.axes[axis]
	value := in.onGrid(exact, axis)
	if !increment {
		at.lost = 0
	}
	at.lost += exact - value
	return value
}

// target returns where a programmed axis goes that no frame turns. An axis that
// is not programmed stays, even if its offset has changed.
func (in *Interpreter) target(c coordinate, axis int) float64 {
	f, s, slot := in.frameInForce(), &in.ahead, in.contour.slots[axis]
	if f.Turns(slot) {
		in.fail(alarm.NotAvailable.Because("%s as a single axis in a rotated frame", in.data(axis).Name))
	}
	at, value := &s.axes[axis], in.take(c, axis)
	offset, length := s.settings.total.Shift(slot), in.toolLength(s, axis)
	if c.isIncrement(&in.ahead.modes) {
		value *= f.Scale[slot]
		if in.channel.IncrementByFrame && !in.words.noFrames {
			value += offset - at.frame
			at.frame = offset
		}
		if in.channel.IncrementByTool {
			value += length - at.length
			at.length = length
		}
		if in.data(axis).Modulo {
			return at.turnedBy(value)
		}
		return at.position + value
	}
	at.frame, at.length, at.carry = offset, length, 0
	shift := f.Shift(slot) - in.suppressedOffset(axis)
	at.skipped = offset - shift
	if c.way == withinRange && (!in.data(axis).Modulo || s.defines) {
		return value*f.Scale[slot] + shift + length
	}
	return at.position + f.Scale[slot]*in.turnTo(value, (at.position-shift)/f.Scale[slot], wayOf(c, in.data(axis)), in.data(axis))
}

// lastProgrammed returns the coordinate that an axis was last sent to, with the offsets of that time.
func (in *Interpreter) lastProgrammed(axis int, f *frame.Frame) float64 {
	at := &in.ahead.axes[axis]
	if f == &in.contour.identity {
		return at.position - at.length
	}
	return (at.position - at.frame - at.length) / f.Scale[in.contour.slots[axis]]
}

// aim returns where the geometry axes go from p when one of them, which the
// frame may turn, gets to a coordinate in mm or moves by it. It is target along
// an axis of the workpiece: the other coordinates in that system stay.
func (in *Interpreter) aim(p path.Vector, place int, value float64, increment bool) path.Vector {
	f, s := in.frameInForce(), &in.ahead
	var offset, length path.Vector // what has changed since the axes were last programmed
	for i, axis := range in.channel.Geometry {
		if axis >= 0 {
			offset[i], length[i] = s.settings.total.Shift(i)-s.axes[axis].frame, in.toolLength(s, axis)-s.axes[axis].length
		}
	}
	byFrame, byTool, direction := f.WayBack(offset)[place], f.WayBack(length)[place], f.Axis(place)
	if increment {
		byFrame, byTool = byFrame*lang.Truth(in.channel.IncrementByFrame), byTool*lang.Truth(in.channel.IncrementByTool)
		value += byFrame + byTool
	} else {
		value -= in.toWorkpiece(p)[place]
	}
	for i, axis := range in.channel.Geometry {
		if axis >= 0 {
			s.axes[axis].frame += byFrame * direction[i]
			s.axes[axis].length += byTool * direction[i]
		}
	}
	return p.Plus(value, direction)
}
