package machine

import "slices"

// IsSpindle reports whether the axis is a spindle.
func (a *Axis) IsSpindle() bool { return a.SpindleNumber > 0 }

// IsAbsolute reports whether the axis has an absolute encoder.
func (a *Axis) IsAbsolute() bool { return a.EncoderType[0] == AbsoluteEncoder }

// TopVelocity returns the highest velocity that the axis or spindle is ever told to run at.
func (a *Axis) TopVelocity() float64 {
	if a.IsSpindle() {
		return a.MaxSpeed
	}
	return a.MaxVelocity
}

func (a *Axis) topVelocityIn(set int) float64 {
	if a.IsSpindle() && set > 0 && set <= a.Gears() {
		return a.StageLimit(set)
	}
	return a.TopVelocity()
}

// MarkAngle returns a spindle's angle at the zero mark of an encoder.
func (a *Axis) MarkAngle(encoder int) float64 { return zeroMark(a, encoder) }

// TopAcceleration returns the highest acceleration outside a fault.
func (a *Axis) TopAcceleration() float64 {
	if a.IsSpindle() {
		return max(slices.Max(a.SpindleAccel[1:a.Gears()+1]), slices.Max(a.LoopAccel[1:a.Gears()+1]), a.Spindle.Up.Above, a.Spindle.Down.Below, a.Spindle.Down.Above)
	}
	return a.MaxAccel[0]
}

// FaultDeceleration returns the slope of the fault ramp; it is infinite if the ramp takes no time.
func (a *Axis) FaultDeceleration() float64 { return a.TopVelocity() / a.FaultStopTime }

// AxisNames returns the names of the machine's axes.
func (m *Machine) AxisNames() []string {
	names := make([]string, len(m.Axes))
	for i := range m.Axes {
		names[i] = m.Axes[i].Name
	}
	return names
}

// UnfitToFollow returns why the PLC cannot couple the axis to a leader, or "".
func (a *Axis) UnfitToFollow() (why string) {
	if a.IsGantryFollower() {
		return "it follows in a gantry"
	}
	return a.unfitToCopyMotion()
}

func (a *Axis) unfitToCopyMotion() (why string) {
	switch {
	case a.IsSpindle():
		return "it is a spindle"
	case a.EncoderOnly:
		return "with encoder_only it has no drive"
	case a.TwoSpeed.Fast > 0:
		return "with two_speed it has no position loop"
	case a.Hirth:
		return "it has Hirth teeth"
	}
	return ""
}
