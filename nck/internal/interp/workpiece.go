package interp

import (
	"github.com/softnck/softnck/nck/internal/frame"
)

// Workpiece returns the frame that is in force at the machine.
func (in *Interpreter) Workpiece() *frame.Frame { return &in.present().settings.total }

// MachinePosition returns the machine position of a channel axis's coordinate,
// with the offset, scale and tool length in force at the machine, and no rotation.
func (in *Interpreter) MachinePosition(axis int, coordinate float64) float64 {
	s, slot := in.present(), in.contour.slots[axis]
	return coordinate*s.settings.total.Scale[slot] + s.settings.total.Shift(slot) + in.toolLength(s, axis)
}

// SettableShift returns what the settable frame in force adds to a channel axis.
func (in *Interpreter) SettableShift(axis int) float64 {
	return in.present().settings.settable.Shift(in.contour.slots[axis])
}

// FrameTurns reports whether a settable frame rotates a channel axis.
func (in *Interpreter) FrameTurns(number, axis int) bool {
	return in.contour.settable[number].Turns(in.contour.slots[axis])
}

// Tip returns the coordinate that the tip of the tool in force has in a settable
// frame, at a machine position of a channel axis. It leaves out any rotation.
func (in *Interpreter) Tip(number, axis int, position float64) float64 {
	shift := in.contour.settable[number].Shift(in.contour.slots[axis])
	return (position - in.toolLength(in.present(), axis) - shift) / in.wayPerUnit(number, axis)
}

// TouchOff stores the offset with which Tip gives a coordinate, and reports whether that is in range.
func (in *Interpreter) TouchOff(number, axis int, position, coordinate float64) bool {
	offset := position - in.toolLength(in.present(), axis) - in.Stored(number, axis, StoredFine) - coordinate*in.wayPerUnit(number, axis)
	return IsLength(offset) && in.Store(number, axis, StoredCoarse, in.onGrid(offset, axis))
}

// wayPerUnit returns how far an axis moves for 1 of its coordinate in a settable frame.
func (in *Interpreter) wayPerUnit(number, axis int) float64 {
	scale := in.Stored(number, axis, StoredScale)
	if in.InDiameter(axis) {
		return scale / 2
	}
	return scale
}
