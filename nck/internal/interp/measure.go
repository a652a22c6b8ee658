package interp

import (
	"math"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/probe"
	"github.com/softnck/softnck/signals"
)

// A Measurement is a block's MEAS or MEAW.
type Measurement struct {
	// Probe counts from 1; with 0 the block does not measure.
	Probe uint8
	// Deflects is false for the edge at which the probe comes free.
	Deflects        bool
	DeletesDistance bool
}

// measured is what the probes have found.
type measured struct {
	// Probes is nil without a kernel.
	Probes   *probe.Set
	switched [machine.Probes]bool
	// By channel axis, in mm or degrees.
	inMachine, inWorkpiece [signals.MaxAxes]float64
}

func init() {
	namedWords["MEAS"], namedWords["MEAW"] = (*Interpreter).readMeasurement, (*Interpreter).readMeasurement
	ofProbe := func(name string, read func(in *Interpreter, number int) bool) {
		systemVariables[name] = systemVariable{indices: 1, atMachine: true, read: func(in *Interpreter, index *lang.Expr) float64 {
			return lang.Truth(read(in, in.within(index, 1, machine.Probes, name)))
		}}
	}
	// Where there is no machine, a program is checked as if each measurement succeeded.
	ofProbe("$AC_MEA", func(in *Interpreter, number int) bool { return in.switched[number-1] || in.live == nil })
	ofProbe("$A_PROBE", func(in *Interpreter, number int) bool { return in.Probes != nil && in.Probes.Deflected(number) })
	systemVariables["$AA_MM"], systemVariables["$AA_MW"] = measuredPosition(false), measuredPosition(true)
}

func measuredPosition(ofWorkpiece bool) systemVariable {
	programmed := positionVariable(nil, ofWorkpiece)
	return systemVariable{indices: 1, atMachine: true, read: func(in *Interpreter, index *lang.Expr) float64 {
		if in.live == nil {
			return programmed.read(in, index)
		}
		axis, found := in.axisNamed(index)
		if !found {
			return 0
		}
		position := in.inMachine[axis]
		if ofWorkpiece {
			position = in.inWorkpiece[axis] * in.programmedAs(&in.ahead, axis).factor(false)
		}
		return in.data(axis).InRange(position) / in.axisUnit(&in.ahead.modes, axis)
	}}
}

func (in *Interpreter) readMeasurement(w *lang.Word) {
	if w.Kind != lang.Assignment || w.Extension != nil {
		in.fail(alarm.Syntax.Because("write it as %s=1", w.Name))
		return
	}
	in.once(in.block.Measurement.Probe != 0, w)
	edge := in.number(w.Value)
	if number := math.Abs(edge); number != 1 && number != machine.Probes {
		in.fail(alarm.BadValue.Because("%s takes the probe 1 or 2, or -1 or -2 for its coming free, not %g", w.Name).Values(edge))
		return
	}
	in.block.Measurement = Measurement{Probe: uint8(math.Abs(edge)), Deflects: edge > 0, DeletesDistance: strings.EqualFold(w.Name, "MEAS")}
	in.stopReading() // nobody knows yet where it will end
}

// checkMeasurement comes when the line's move is made.
func (in *Interpreter) checkMeasurement() {
	switch b := in.block; {
	case !in.words.hasAxes && !b.Travels():
		in.fail(alarm.Contradiction.Because("MEAS and MEAW need a move in their block"))
	case b.feed.cut != path.Plain || b.Solo.Any() && b.Solo.Kind != Position || b.Solo.Passing != 0:
		in.fail(alarm.NotAvailable.Because("MEAS or MEAW with a thread, a tap, G74, G75 or POSA"))
	case b.FixedStops.Select&^b.Solo.Axes != 0:
		in.fail(alarm.Contradiction.Because("beside MEAS or MEAW, only an axis of POS may travel to a fixed stop"))
	}
}

// BeginMeasurement says that the taken block's probe has yet to switch.
func (in *Interpreter) BeginMeasurement() {
	in.switched[in.Next().Measurement.Probe-1] = false
}

// Latch says where the channel's axes were when the taken block's probe switched:
// in machine coordinates, and without the overlays, which shift the workpiece system.
func (in *Interpreter) Latch(actual, shares []float64) {
	b, m := in.Next(), &in.measured
	m.switched[b.Measurement.Probe-1] = true
	for axis := range actual {
		m.inMachine[axis], m.inWorkpiece[axis] = actual[axis], in.workpiece(&b.after, shares, axis)
	}
}
