package interp

import (
	"math"
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/spindle"
)

func init() {
	namedWords["SCC"] = (*Interpreter).readCuttingAxis
	namedWords["SVC"] = (*Interpreter).readToolSpeed
}

// cutsConstantly reports whether the master spindle's speed follows the radius. A tap has its S in rpm all the same.
func cutsConstantly(modes *gcode.Modes) bool {
	return (modes.Is(gcode.G96) || modes.Is(gcode.G961) || modes.Is(gcode.G962)) && !taps(modes)
}

// cuttingUnit returns the mm in the metre or foot of a cutting speed.
func (in *Interpreter) cuttingUnit() float64 {
	if inch := in.feedUnit(&in.ahead.modes); inch != 1 {
		return 12 * inch
	}
	return 1000
}

func (in *Interpreter) setCuttingSpeed(value float64) {
	if s, speed := in.ahead.settings, value*in.cuttingUnit(); !s.hasCuttingSpeed || s.cuttingSpeed != speed {
		s = in.change()
		s.cuttingSpeed, s.hasCuttingSpeed = speed, true
	}
}

func (in *Interpreter) readCuttingAxis(w *lang.Word) {
	e := in.listed(w)
	if e.Count() != 1 {
		in.fail(alarm.Syntax.Because("SCC takes one geometry axis, as in SCC[X]"))
		return
	}
	axis, found := in.axisNamed(e)
	if found && !slices.Contains(in.channel.Geometry[:], axis) {
		in.fail(alarm.NoCuttingAxis.Because("SCC needs a geometry axis, and %s is none", in.data(axis).Name))
	}
	in.change().cuttingAxis = axis
}

// checkCut looks at a line that acts under G96.
func (in *Interpreter) checkCut() {
	s, place := in.ahead.settings, in.spindleAt(in.ahead.masterSpindle)
	if place < 0 {
		in.fail(alarm.NoSpindle.Because("G96 needs a master spindle"))
		return
	}
	starts := slices.ContainsFunc(in.block.Spindles, func(o SpindleOrder) bool {
		return o.Place == place && (o.Command == spindle.Clockwise || o.Command == spindle.CounterClockwise)
	})
	switch in.needEncoderOn(place, "G96"); {
	case s.cuttingAxis < 0:
		in.fail(alarm.NoCuttingAxis.Alarm())
	case s.hasCuttingSpeed:
		if !cutsConstantly(&in.stateBefore(in.queue.count).modes) {
			in.changeSpeed(place, 0, s.cuttingSpeed)
		}
		one := s.spindles[place]
		one.hasSpeed, one.byRadius, one.toolSpeed = true, true, 0
		in.setSpindle(place, one)
	case starts || in.words.groups[gcode.FeedType] || in.words.hasAxes && !in.ahead.modes.Is(gcode.G0):
		in.fail(alarm.NoCuttingSpeed.Alarm())
	}
}

// CutsConstantly reports whether the master spindle's speed follows the radius in the block.
func (b *Block) CutsConstantly() bool {
	return cutsConstantly(&b.after.modes) && b.after.settings.hasCuttingSpeed
}

// CuttingRPM returns the speed that G96 asks for in a block, with the channel axes at these machine positions.
func (in *Interpreter) CuttingRPM(b *Block, position []float64) float64 {
	return rpmAt(b.after.settings.cuttingSpeed, in.cuttingRadius(&b.after, position))
}

// PresentCuttingRPM is CuttingRPM for a speed in mm/s, under the frames and the tool in force at the machine.
func (in *Interpreter) PresentCuttingRPM(speed float64, position []float64) float64 {
	return rpmAt(60*speed, in.cuttingRadius(in.present(), position))
}

func (in *Interpreter) cuttingRadius(s *state, position []float64) float64 {
	// A scale changes the numbers of the program, and the steel is as far from the centre as it is.
	axis := s.settings.cuttingAxis
	return in.workpiece(s, position, axis) * s.settings.total.Scale[in.contour.slots[axis]]
}

// CuttingSpeed returns the S of G96 in mm/s.
func (b *Block) CuttingSpeed() float64 { return b.after.settings.cuttingSpeed / 60 }

// CuttingAxis returns the channel axis that a cutting speed follows at the machine, or -1.
func (in *Interpreter) CuttingAxis() int { return in.present().settings.cuttingAxis }

// MasterFeedType returns the master spindle at the machine, and the feed type as SPIND_SPEED_TYPE numbers it.
func (in *Interpreter) MasterFeedType() (master, feedType int) {
	s := in.present()
	switch index := s.modes[gcode.FeedType]; {
	case index != gcode.G962.Index:
		return s.masterSpindle, feedTypeNumbers[index]
	case s.feedType == perTurn:
		return s.masterSpindle, 96
	}
	return s.masterSpindle, 961
}

var feedTypeNumbers = map[uint8]int{
	gcode.G93.Index: 93, gcode.G94.Index: 94, gcode.G95.Index: 95, gcode.G96.Index: 96, gcode.G97.Index: 97, gcode.G961.Index: 961, gcode.G971.Index: 971,
}

// rpmAt stays finite at the centre, where the spindle's limits count.
func rpmAt(perMinute, radius float64) float64 {
	const leastRadius = 1e-6
	return min(perMinute/(2*math.Pi*max(math.Abs(radius), leastRadius)), maxSpeed)
}

func (in *Interpreter) readToolSpeed(w *lang.Word) {
	if place, found := in.assignedSpindle(w); found {
		value := in.number(w.Value)
		if value < 0 || value > maxSpeed {
			in.fail(alarm.BadFunction.Because("%s needs a cutting speed from 0 to %g", w.Text).Values(maxSpeed))
		}
		in.giveSpindle(place, toolSpeedWord, value, w)
	}
}

// applyToolSpeeds makes an S of SVC, when that is programmed and whenever the tool's radius has changed.
func (in *Interpreter) applyToolSpeeds() {
	for place := range in.channel.Spindles {
		s, given := in.ahead.settings.spindles[place], false
		for i := range in.block.Spindles {
			if value, has := in.block.Spindles[i].Value(toolSpeedWord); has && in.block.Spindles[i].Place == place {
				s.toolSpeed, given = value*in.cuttingUnit(), true
			}
		}
		if !given && s.toolSpeed == 0 {
			continue
		}
		number, radius := in.spindleData(place).SpindleNumber, in.ahead.settings.tool.WornRadius()*lang.Truth(in.ahead.settings.edge != 0)
		switch rpm := rpmAt(s.toolSpeed, radius); {
		case given && number == in.ahead.masterSpindle && cutsConstantly(&in.ahead.modes):
			in.fail(alarm.Contradiction.Because("SVC does not go with G96; program G94, G95 or G97"))
		case given && radius == 0:
			in.fail(alarm.Contradiction.Because("SVC needs an active tool that has a radius"))
		case given || radius != 0 && rpm != in.noted(noteSpeeds+note(number)):
			in.orderSpeed(in.orderFor(place), &s, rpm)
			in.addFunction(event.Function{Kind: event.S, Extension: number, Value: rpm})
			in.setSpindle(place, s)
		}
	}
}
