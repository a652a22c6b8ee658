package nck

// AxisLimits is what an axis's setpoint keeps to, in mm or degrees and seconds.
type AxisLimits struct {
	// Velocity, Acceleration and Jerk are those of the machine data, for DYNNORM.
	Velocity, Acceleration, Jerk float64
	// The factors on them are what data and program allowed in the last step: for
	// the dynamic set, G0, SOFT, ACC, the corners of G64 and G641, a move that the
	// axis makes alone, or a follower's VELOLIMA. The velocity's is at least 1, and
	// the jerk's is infinite where none is limited.
	VelocityFactor, AccelerationFactor, JerkFactor float64
	// FaultDeceleration holds while DB63 says that the axis brakes after a fault.
	FaultDeceleration float64
	// Minus and Plus are the first pair of software limits.
	Minus, Plus float64
	// Modulo is the range after which shown positions repeat, or 0.
	Modulo float64
}

// Limits returns those of an axis, counted from 1, with the data in force.
// Another number gives the zero value. It does not allocate.
func (k *Kernel) Limits(axis int) AxisLimits {
	if axis < 1 || axis > len(k.axes) {
		return AxisLimits{}
	}
	a, data := k.axes[axis-1], &k.data.Axes[axis-1]
	l := AxisLimits{
		Velocity: data.TopVelocity(), Acceleration: data.TopAcceleration(), Jerk: data.MaxJerk[0],
		FaultDeceleration: data.FaultDeceleration(), Minus: data.SoftwareLimit(-1, false), Plus: data.SoftwareLimit(1, false),
	}
	allowed := k.allowance(a)
	l.VelocityFactor, l.AccelerationFactor, l.JerkFactor = k.couplings.Of(a).VelocityFactor(), allowed.Acceleration/l.Acceleration, allowed.Jerk/l.Jerk
	if data.Modulo || data.DisplayModulo {
		_, l.Modulo = data.Turn()
	}
	return l
}
