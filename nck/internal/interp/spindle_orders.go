package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/spindle"
)

// A SpindleOrder is all that a block says to one spindle.
type SpindleOrder struct {
	// Place counts the channel's spindles from 0.
	Place int
	spindle.Order
	// ByM19 has the angle and the way taken from the setting data, when the block runs.
	ByM19 bool
	// AwaitsArrival has the block last until the spindle is at its angle, as with SPOS.
	AwaitsArrival bool
	// NewCut: the block gives G96 a cutting speed, which is CuttingS as written.
	NewCut   bool
	CuttingS float64

	given  uint16
	values [spindleValues]float64
}

// SpindleValue is a number that stays in force for a spindle.
type SpindleValue uint8

// The values, in the units of spindle.Dynamics and machine.SpindleData.
const (
	SpindleFeed SpindleValue = iota
	SpindleOverride
	SpindleAcceleration
	SpindleVelocityShare
	SpindleG25
	SpindleG26
	SpindleLIMS
	SpindleCriterion
	toolSpeedWord // SVC as written, which the interpreter turns into a speed
	spindleValues
)

// Value returns a value, if the block gives it.
func (o *SpindleOrder) Value(which SpindleValue) (value float64, given bool) {
	return o.values[which], o.given&(1<<which) != 0
}

// orderFor returns the open block's order for a spindle.
func (in *Interpreter) orderFor(place int) *SpindleOrder {
	b := in.block
	for i := range b.Spindles {
		if b.Spindles[i].Place == place {
			return &b.Spindles[i]
		}
	}
	b.Spindles = append(b.Spindles, SpindleOrder{Place: place})
	return &b.Spindles[len(b.Spindles)-1]
}

var commandNames = [...]string{
	spindle.Clockwise: "M3", spindle.CounterClockwise: "M4", spindle.Halt: "M5", spindle.Position: "a positioning", spindle.BecomeAxis: "M70",
}

func (in *Interpreter) commandSpindle(place int, c spindle.Command) *SpindleOrder {
	o := in.orderFor(place)
	if o.Command != spindle.GoOn {
		in.fail(alarm.FunctionsClash.Because("%s and %s", commandNames[o.Command], commandNames[c]))
	}
	o.Command = c
	return o
}

// isForSpindle reports whether a function acts on a spindle. In a channel without one, all are the PLC's alone.
func (in *Interpreter) isForSpindle(f event.Function) bool {
	if f.Kind == event.S || f.TurnsSpindle() {
		return len(in.channel.Spindles) > 0 || f.Extension != 0
	}
	return f.Kind == event.M && len(in.channel.Spindles) > 0 && (f.Value == 19 || f.Value >= 40 && f.Value <= 45 || f.Value == float64(in.channel.AxisModeM))
}

// addressSpindle makes an order of a function, and puts the spindle's number into its extension.
func (in *Interpreter) addressSpindle(f *event.Function) {
	if f.Extension == 0 {
		f.Extension = in.ahead.masterSpindle
	}
	place := in.spindleAt(f.Extension)
	switch {
	case place < 0:
		in.fail(alarm.NoSpindle.Because("spindle %g").Values(float64(f.Extension)))
	case f.Kind == event.S:
		in.takeSpeed(place, f.Value)
	case f.TurnsSpindle():
		in.commandSpindle(place, spindle.Clockwise+spindle.Command(f.Value-3))
	case f.Value == 19:
		in.needEncoderOn(place, "M19")
		o := in.commandSpindle(place, spindle.Position)
		o.ByM19, o.AwaitsArrival = true, true
	case f.Value == float64(in.channel.AxisModeM):
		in.needEncoderOn(place, "M70")
		in.commandSpindle(place, spindle.BecomeAxis)
		f.Value = 70
	default:
		in.takeGear(in.orderFor(place), int(f.Value)-40)
	}
}

func (in *Interpreter) takeGear(o *SpindleOrder, gear int) {
	d := in.spindleData(o.Place)
	switch {
	case o.Gear != 0:
		in.fail(alarm.FunctionsClash.Because("%s takes one of M40 to M45 in a block", d.Name))
	case d.GearOptions != 0 && gear > d.Gears():
		in.fail(alarm.BadFunction.Because("M%g asks for a gear stage that %s lacks; NUM_GEAR_STEPS is %g", d.Name).Values(float64(40+gear), float64(d.Gears())))
	}
	if o.Gear = gear; gear == 0 {
		o.Gear = spindle.AutomaticGear
	}
}

func (in *Interpreter) takeSpeed(place int, value float64) {
	o, number := in.orderFor(place), in.spindleData(place).SpindleNumber
	if o.HasSpeed || o.NewCut {
		in.fail(alarm.AddressTwice.Because("S for the same spindle"))
	} else if _, byTool := o.Value(toolSpeedWord); byTool {
		in.fail(alarm.AddressTwice.Because("S and SVC for the same spindle"))
	}
	s := in.ahead.settings.spindles[place]
	if s.toolSpeed = 0; number == in.ahead.masterSpindle && cutsConstantly(&in.ahead.modes) {
		in.setNote(noteSpeeds+note(number), value)
		in.changeSpeed(place, in.ahead.settings.cuttingSpeed, value*in.cuttingUnit())
		in.setCuttingSpeed(value)
		o.NewCut, o.CuttingS = true, value
	} else {
		in.orderSpeed(o, &s, value)
	}
	in.setSpindle(place, s)
}

func (in *Interpreter) orderSpeed(o *SpindleOrder, s *spindleState, rpm float64) {
	number := in.spindleData(o.Place).SpindleNumber
	before := in.noted(noteSpeeds+note(number)) * lang.Truth(s.hasSpeed && !s.byRadius)
	in.changeSpeed(o.Place, before, rpm)
	if s.gear == 0 && !in.block.feed.rapid && in.spindleData(o.Place).MayShift(before*machine.RPM, rpm*machine.RPM) {
		in.block.AwaitsSpeed = true
	}
	in.setNote(noteSpeeds+note(number), rpm)
	o.Speed, o.HasSpeed, s.hasSpeed, s.byRadius = rpm, true, true, false
	if number == in.ahead.masterSpindle && taps(&in.ahead.modes) {
		chooses := !in.words.hasAxes && in.ahead.modes.Is(gcode.G331) // G332 has the tap in its hole
		o.Tapping, o.KeepsGear = chooses, !chooses
	}
}

// changeSpeed keeps the path from running into a cut in which it would have to stop for the spindle. An unknown speed is 0.
func (in *Interpreter) changeSpeed(place int, from, to float64) {
	d := in.spindleData(place)
	direction := in.noted(noteDirections + note(d.SpindleNumber))
	waits := d.WaitForSpeed != 0 && d.SpeedTolerance != 0 && (direction == 3 || direction == 4)
	if waits && !in.block.feed.rapid && to != 0 && math.Abs(to-from) > d.SpeedTolerance*to {
		in.block.AwaitsSpeed = true
	}
}

func taps(modes *gcode.Modes) bool { return modes.Is(gcode.G331) || modes.Is(gcode.G332) }

// applySpindles comes after the line's words and functions.
func (in *Interpreter) applySpindles() {
	if in.words.special || len(in.block.Functions) > 0 {
		in.applyToolSpeeds()
	}
	if taps(&in.ahead.modes) && in.words.hasAxes && in.masterMode() == asAxis {
		if o := in.orderFor(in.spindleAt(in.ahead.masterSpindle)); o.Command == spindle.GoOn {
			o.Command, o.Implicit = spindle.Halt, true // the tap needs it as a spindle again
		}
	}
	for i := range in.block.Spindles {
		in.followOrder(&in.block.Spindles[i])
	}
	if cutsConstantly(&in.ahead.modes) && in.block.Acts {
		in.checkCut()
	} else if in.words.groups[gcode.FeedType] && in.ahead.modes.Is(gcode.G971) {
		in.needEncoder("G971")
	}
	if in.spindleAxes != 0 {
		in.checkSpindleAxes()
	}
}

// followOrder notes what an order makes of its spindle, and has the path stand for it where it must.
func (in *Interpreter) followOrder(o *SpindleOrder) {
	const positionedNote, axisNote = 19, 70
	b, d, s := in.block, in.spindleData(o.Place), in.ahead.settings.spindles[o.Place]
	before, direction := s.mode, noteDirections+note(d.SpindleNumber)
	if o.Loop != spindle.KeepLoop && o.Command >= spindle.Position {
		in.fail(alarm.Contradiction.Because("SPCON and SPCOF are for speed control, and do not go with SPOS, M19 or M70"))
	}
	if o.Loop != spindle.KeepLoop && o.Command == spindle.GoOn && s.mode >= positioned {
		o.Command = spindle.Halt
	}
	in.checkDifferentialSpeed(o)
	switch o.Command {
	case spindle.GoOn:
		if s.mode == asAxis && o.Gear != 0 && d.GearOptions != 0 {
			s.mode = positioned // a change ends axis mode, and only the spindle will know whether there is one
		}
	case spindle.Position:
		s.mode = positioned
		in.setNote(direction, positionedNote)
		outputs := in.channel.SPOSOutputs || d.Functions&machine.OutputsM19 != 0
		if o.Implicit = !o.ByM19 && !outputs; !o.ByM19 && outputs {
			in.addFunction(event.Function{Kind: event.M, Extension: d.SpindleNumber, Value: 19})
		}
	case spindle.BecomeAxis:
		s.mode = asAxis
		in.setNote(direction, axisNote)
		in.stopReading() // nobody knows yet where it will come to rest
	default:
		if in.setNote(direction, float64(o.Command-spindle.Clockwise+3)); s.mode >= positioned {
			s.mode = bySpeed
		}
	}
	switch o.Loop {
	case spindle.KeepLoop:
	case spindle.CloseLoop:
		s.mode = positionControlled
	case spindle.OpenLoop:
		s.mode = bySpeed
	}
	if o.Gear != 0 && d.GearOptions != 0 {
		s.gear = uint8(max(o.Gear, 0))
	}
	b.Halts = b.Halts || o.AwaitsArrival || o.Loop != spindle.KeepLoop || before == asAxis && s.mode != asAxis
	in.setSpindle(o.Place, s)
}
