package interp

import (
	"maps"

	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/spindle"
)

func init() {
	type bounds = spindle.Bounds
	maps.Copy(systemVariables, map[string]systemVariable{
		"$P_S": ofNotes(noteSpeeds), "$P_SDIR": ofNotes(noteDirections),
		"$P_MSNUM":        {read: func(in *Interpreter, _ *lang.Expr) float64 { return float64(in.ahead.masterSpindle) }},
		"$P_SGEAR":        ofSpindle(true, (*Interpreter).programmedGear),
		"$AC_SGEAR":       ofLiveSpindle(func(s *spindle.Spindle) float64 { return float64(s.Gear()) }, (*Interpreter).programmedGear),
		"$VC_SGEAR":       ofLiveSpindle(func(s *spindle.Spindle) float64 { return float64(s.ReportedGear()) }, (*Interpreter).programmedGear),
		"$AA_S":           ofLiveSpindle((*spindle.Spindle).Speed, (*Interpreter).programmedSpeed),
		"$AC_SPIND_STATE": ofLiveSpindle(func(s *spindle.Spindle) float64 { return float64(s.State()) }, (*Interpreter).programmedState),
	})
	for name, pick := range map[string]func(bounds) spindle.Bound{
		"$AC_SMAXVELO": func(b bounds) spindle.Bound { return b.Ceiling },
		"$AC_SMINVELO": func(b bounds) spindle.Bound { return b.Floor },
		"$AC_SMAXACC":  func(b bounds) spindle.Bound { return b.Acceleration },
	} {
		systemVariables[name] = ofSpindle(true, func(in *Interpreter, place int) float64 { return pick(in.bounds(place)).Value })
		systemVariables[name+"_INFO"] = ofSpindle(true, func(in *Interpreter, place int) float64 { return float64(pick(in.bounds(place)).Cause) })
	}
}

// ofSpindle is a variable whose index is a spindle's number; 0 is the master spindle.
func ofSpindle(atMachine bool, read func(in *Interpreter, place int) float64) systemVariable {
	return systemVariable{indices: 1, atMachine: atMachine, read: func(in *Interpreter, index *lang.Expr) float64 {
		if place, found := in.spindleNumbered(index); found {
			return read(in, place)
		}
		return 0
	}}
}

// ofNotes is what was last programmed. A channel without a spindle has the notes of number 0.
func ofNotes(first note) systemVariable {
	v := ofSpindle(false, func(in *Interpreter, place int) float64 {
		return in.noted(first + note(in.spindleData(place).SpindleNumber))
	})
	return systemVariable{indices: 1, read: func(in *Interpreter, index *lang.Expr) float64 {
		if in.ahead.masterSpindle == 0 && in.number(index) == 0 {
			return in.noted(first)
		}
		return v.read(in, index)
	}}
}

// ofLiveSpindle asks the spindle, or takes what the program expects of it where there is no machine.
func ofLiveSpindle(read func(*spindle.Spindle) float64, expected func(*Interpreter, int) float64) systemVariable {
	return ofSpindle(true, func(in *Interpreter, place int) float64 {
		if in.live == nil {
			return expected(in, place)
		}
		return read(in.live.Spindle(in.spindleData(place).SpindleNumber))
	})
}

// programmedGear is that of M41 to M45, or the one that M40 has chosen.
func (in *Interpreter) programmedGear(place int) float64 {
	gear := int(in.ahead.settings.spindles[place].gear)
	if gear == 0 && in.live != nil {
		gear = in.live.Spindle(in.spindleData(place).SpindleNumber).Gear()
	}
	return float64(max(gear, 1))
}

func (in *Interpreter) programmedSpeed(place int) float64 {
	number := note(in.spindleData(place).SpindleNumber)
	direction := in.noted(noteDirections + number)
	return in.noted(noteSpeeds+number) * (lang.Truth(direction == 3) - lang.Truth(direction == 4))
}

// programmedState has the bits of the mode, and those of a spindle that has done as told.
func (in *Interpreter) programmedState(place int) float64 {
	const positioning, speedControl, programmed, atSpeed, clockwise, stands, inPosition = 1 << 5, 1 << 7, 1 << 8, 1 << 12, 1 << 13, 1 << 16, 1 << 19
	switch speed := in.programmedSpeed(place); {
	case in.ahead.settings.spindles[place].mode == asAxis:
		return stands
	case in.ahead.settings.spindles[place].mode == positioned:
		return positioning | stands | inPosition
	case speed != 0:
		return (speedControl | programmed | atSpeed) + clockwise*lang.Truth(speed > 0)
	}
	return speedControl | stands
}

// bounds gives no causes where there is no machine.
func (in *Interpreter) bounds(place int) spindle.Bounds {
	d := in.spindleData(place)
	if in.live != nil {
		return in.live.Spindle(d.SpindleNumber).Bounds()
	}
	gear := int(in.programmedGear(place))
	return spindle.Bounds{
		Ceiling:      spindle.Bound{Value: min(d.StageLimit(gear), d.G26, d.UserCeiling) / machine.RPM},
		Floor:        spindle.Bound{Value: max(d.GearFloor[gear], d.G25) / machine.RPM},
		Acceleration: spindle.Bound{Value: d.SpindleAccel[gear] / 360},
	}
}
