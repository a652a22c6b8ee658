package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Only blocks change these values. So each pair of names, for the read-ahead
// and for the execution, reads the same once the blocks before are done.
func init() {
	add := func(indices int, read func(*Interpreter, *lang.Expr) float64, names ...string) {
		for _, name := range names {
			systemVariables[name] = systemVariable{indices: indices, read: read}
		}
	}
	ofAxis := func(read func(*Interpreter, int) float64, names ...string) {
		add(1, func(in *Interpreter, index *lang.Expr) float64 {
			if axis, found := in.axisNamed(index); found {
				return read(in, axis)
			}
			return 0
		}, names...)
	}
	add(0, (*Interpreter).programmedFeed, "$P_F", "$AC_F")
	add(0, func(in *Interpreter, _ *lang.Expr) float64 { return float64(in.ahead.settings.group) }, "$P_FGROUP_MASK", "$AC_FGROUP_MASK")
	add(0, func(in *Interpreter, _ *lang.Expr) float64 {
		if tolerance := in.ahead.settings.rounding[contourTolerance]; tolerance >= 0 {
			return tolerance / in.geometryUnit(&in.ahead.modes)
		}
		return -1
	}, "$P_CTOL")
	add(0, func(in *Interpreter, _ *lang.Expr) float64 {
		return in.tolerance(&in.ahead) / in.geometryUnit(&in.ahead.modes)
	}, "$AC_CTOL")
	ofAxis(func(in *Interpreter, axis int) float64 { return lang.Truth(in.ahead.settings.group.Has(axis)) }, "$PA_FGROUP", "$AA_FGROUP")
	maxAccel := datumNamed("MAX_AX_ACCEL")
	ofAxis((*Interpreter).referenceRadius, "$PA_FGREF", "$AA_FGREF")
	ofAxis(func(in *Interpreter, axis int) float64 {
		return in.readDatum(machine.Item{Datum: maxAccel, Owner: in.channel.Axes[axis]}) * in.ahead.settings.acceleration[axis]
	}, "$AA_ACC")
}

func (in *Interpreter) programmedFeed(*lang.Expr) float64 {
	s := &in.ahead
	switch {
	case s.feedType != feedTypeOf(&s.modes, s.feedType):
		return 0
	case s.modes.Is(gcode.G93):
		return s.feed.blocks * 60
	}
	// Twelve digits take away what the way through mm/s has rounded.
	value := s.feed.linear * 60 / in.feedUnit(&s.modes)
	if s.feed.perTurn {
		value /= 60
	}
	scale := math.Pow(10, 12-math.Ceil(math.Log10(max(value, 1))))
	return math.Round(value*scale) / scale
}

func (in *Interpreter) referenceRadius(axis int) float64 {
	radius := 1.0
	if in.data(axis).Rotary {
		radius = in.ahead.settings.weight[axis] * 180 / math.Pi
	}
	return radius / in.geometryUnit(&in.ahead.modes)
}
