package spindle

import (
	"math"

	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/motion"
)

// A Bound is a limit with its cause, which is the value of the variable that ends in _INFO.
type Bound struct {
	Value float64
	Cause int
}

// Bounds are the limits in force: speeds in rpm, and the acceleration in rev/s².
type Bounds struct{ Ceiling, Floor, Acceleration Bound }

// The causes of a speed's bounds.
const (
	bySpindle       = 1
	byStage         = 2
	byLoopReserve   = 3
	byStageWithLoop = 4
	byG25OrG26      = 5
	byLIMS          = 7
	byEncoder       = 11
	byAxisVelocity  = 12
	byTapping       = 15
	byVELOLIM       = 16
	byUser          = 21
	byFollower      = 22
)

// The causes of the acceleration's.
const (
	bySpeedRamp = 1
	byLoopRamp  = 2
	byTapRamp   = 4
	byACC       = 5
	byAxisRamp  = 7
)

// loopShare is the share of the highest speeds that leaves the position loop room to work in.
const loopShare = 0.9

func (b *Bound) lower(value float64, cause int) {
	if value < b.Value {
		b.Value, b.Cause = value, cause
	}
}

// ceiling returns the highest speed with the position loop open or closed.
func (s *Spindle) ceiling(closed bool) Bound {
	b := s.ownCeiling(closed)
	caps, _ := s.Axis.Caps()
	b.lower(caps.Velocity, byFollower)
	return b
}

// ownCeiling leaves the couplings out.
func (s *Spindle) ownCeiling(closed bool) Bound {
	d, m, gear := s.Axis.Data, &s.modal, s.box.gear
	b := Bound{d.MaxSpeed, bySpindle}
	b.lower(d.GearCeiling[gear], byStage)
	if closed {
		b.lower(loopShare*b.Value, byLoopReserve)
		b.lower(loopShare*s.Axis.EncoderLimit(), byEncoder)
		if d.LoopCeiling[gear] > 0 {
			b.lower(d.LoopCeiling[gear], byStageWithLoop)
		}
	}
	if closed || m.needsEncoder || m.cuts || s.follower.counts {
		b.lower(s.Axis.CountableVelocity()*countingReserve, byEncoder)
	}
	b.lower(d.G26, byG25OrG26)
	b.lower(d.UserCeiling, byUser)
	b.lower(m.VelocityShare*d.GearCeiling[gear], byVELOLIM)
	if m.cuts || m.capsByLIMS {
		b.lower(d.LIMS, byLIMS)
	}
	return b
}

// countingReserve keeps a spindle that needs its encoder clear of the speed at which that ceases to count.
const countingReserve = 0.98

func (s *Spindle) floor() Bound {
	d := s.Axis.Data
	switch stage := d.GearFloor[s.box.gear]; {
	case d.G25 > stage:
		return Bound{d.G25, byG25OrG26}
	case stage > 0:
		return Bound{stage, byStage}
	}
	return Bound{}
}

// Bounds returns the limits in force.
func (s *Spindle) Bounds() Bounds {
	d, gear := s.Axis.Data, s.box.gear
	closed := s.mode == PositioningMode || s.mode == TappingMode || s.mode == SpeedMode && s.needsLoop()
	b := Bounds{s.ceiling(closed), s.floor(), Bound{d.SpindleAccel[gear], bySpeedRamp}}
	if closed {
		b.Acceleration = Bound{d.LoopAccel[gear], byLoopRamp}
	}
	if s.mode == TappingMode {
		if b.Ceiling.lower(d.TapCeiling[gear], byTapping); d.HasTappingGears() {
			b.Acceleration = Bound{d.TapAccel[gear], byTapRamp}
		}
	}
	if s.modal.Acceleration != 1 {
		b.Acceleration = Bound{b.Acceleration.Value * s.modal.Acceleration, byACC}
	}
	if s.mode == AxisMode {
		b.Ceiling, b.Acceleration = Bound{d.MaxVelocity, byAxisVelocity}, Bound{d.MaxAccel[0], byAxisRamp}
		b.Ceiling.lower(d.MaxSpeed, bySpindle)
		b.Ceiling.lower(d.GearCeiling[gear], byStage)
	}
	b.Ceiling.Value /= machine.RPM
	b.Floor.Value /= machine.RPM
	b.Acceleration.Value /= 360
	return b
}

// Acceleration returns the limit that was in force in the last cycle, in deg/s².
func (s *Spindle) Acceleration() float64 {
	if s.follows() {
		_, most := s.Axis.ModeLimits()
		return max(most, s.acceleration)
	}
	if s.Axis.OwnedBy(axis.Spindle) {
		return s.acceleration
	}
	return s.ManualLimits().Acceleration
}

// ManualLimits returns the limits for jogging.
func (s *Spindle) ManualLimits() motion.Limits {
	a := s.Axis
	if s.mode == AxisMode {
		return a.SoloLimits(a.MaxVelocity())
	}
	l := motion.Limits{Velocity: s.ceiling(a.LoopClosed()).Value, Acceleration: a.Data.SpindleAccel[s.box.gear]}
	if a.LoopClosed() {
		l.Acceleration = a.Data.LoopAccel[s.box.gear]
	}
	if a.Data.GearOptions != 0 {
		l.Velocity = math.Min(l.Velocity, s.trustedSpeed())
	}
	return l
}
