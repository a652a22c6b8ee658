package spindle

import (
	"math"

	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/override"
)

// Dynamics is what a program has set for a spindle. The zero value is not neutral; Undisturbed is.
type Dynamics struct {
	// Feed is FA, the speed of positioning in deg/s; 0 takes the machine data's.
	Feed float64
	// Override is OVRA, Acceleration ACC and VelocityShare VELOLIM, as factors. For the last two, 0 is 1.
	Override, Acceleration, VelocityShare float64
}

// Undisturbed returns the dynamics that a reset leaves.
func Undisturbed() Dynamics { return Dynamics{Override: 1, Acceleration: 1, VelocityShare: 1} }

// modal is what the program has in force until a reset.
type modal struct {
	Dynamics
	cuts, capsByLIMS, needsEncoder, fixesOverride bool
}

// SetDynamics puts FA, OVRA, ACC and VELOLIM in force. Reset takes them back.
func (s *Spindle) SetDynamics(d Dynamics) {
	if d.Acceleration == 0 {
		d.Acceleration = 1
	}
	if d.VelocityShare == 0 {
		d.VelocityShare = 1
	}
	s.modal.Dynamics = d
}

// Cut gives the speed of G96 for this cycle, before override and limits.
func (s *Spindle) Cut(rpm float64) {
	s.plc.cuttingSpeed = 0 // the program's comes first
	s.cut(rpm)
}

func (s *Spindle) cut(rpm float64) {
	const atTheCentre = 1e12
	if !s.modal.cuts {
		s.modal.cuts = true
		s.AwaitSpeed()
	}
	s.speed = min(rpm*machine.RPM, atTheCentre)
}

// EndCut keeps the last speed of G96.
func (s *Spindle) EndCut() {
	if s.modal.cuts {
		s.speed = min(s.speed, s.ceiling(s.needsLoop()).Value)
		s.modal.cuts = false
	}
}

// AwaitSpeed has the next cut wait for the speed, as it must under G96 after an exact stop.
func (s *Spindle) AwaitSpeed() { s.changing = s.changing || s.direction != 0 }

// CapByLIMS says whether LIMS counts outside Cut, as it does under G97.
func (s *Spindle) CapByLIMS(caps bool) { s.modal.capsByLIMS = caps }

// NeedEncoder keeps the speed within what the encoder can count, for G95, G97, G971 and threads.
func (s *Spindle) NeedEncoder(needs bool) { s.modal.needsEncoder = needs }

// FixOverride holds the override at 100 %.
func (s *Spindle) FixOverride(fixed bool) { s.modal.fixesOverride = fixed }

func (s *Spindle) overrideSwitch() *override.Switch {
	if s.plc.byFeedOverride.On() {
		return &s.Axis.Override
	}
	return &s.override
}

// factor returns the overrides of the PLC and of the program, and records a hold at 0.
func (s *Spindle) factor() float64 {
	if s.modal.fixesOverride {
		return 1
	}
	s.waits.programsOverride.When(s.modal.Override == 0)
	return s.overrideSwitch().Factor() * s.modal.Override
}

// A target is the signed speed that order, override and limits give in speed mode.
type target struct {
	speed, floor    float64
	lowered, raised bool
	byLIMS          bool
}

func (s *Spindle) aimAtSpeed() (t target) {
	if s.direction == 0 || s.speed == 0 || s.modal.cuts && s.plc.forgetSpeed.Down() || s.lacksOverlayEnable() {
		return t
	}
	ceiling, speed := s.ceiling(s.needsLoop()), s.speed
	if t.lowered = !s.overrideBeforeCap && speed > ceiling.Value; t.lowered {
		speed = ceiling.Value
	}
	speed *= s.factor()
	t.floor, t.byLIMS = s.floor().Value, ceiling.Cause == byLIMS
	if t.raised = speed > 0 && speed < t.floor && !s.follows(); t.raised {
		speed = t.floor
	}
	if speed > ceiling.Value {
		speed, t.lowered = ceiling.Value, true
	}
	if t.speed = s.direction * speed; s.plc.swap.On() {
		t.speed = -t.speed
	}
	return t
}

func (s *Spindle) turn() {
	a := s.Axis
	s.target = s.aimAtSpeed()
	if !s.needsLoop() {
		s.openLoop()
	} else if !a.LoopClosed() {
		s.closeLoop(s.ceiling(true).Value)
	}
	if s.direction == 0 || s.speed == 0 {
		s.rest()
		s.changing = s.changing && s.direction == 0 && !s.still()
		return
	}
	s.rampTo(s.target.speed)
	if s.halted || s.modal.cuts && s.program == Stopped {
		s.changing = true
	} else if s.changing && s.wanted != 0 && s.inRange() {
		s.changing = false
	}
}

// inRange reports whether the spindle has its target's speed. Without a tolerance, the end of the ramp counts.
func (s *Spindle) inRange() bool {
	a, speed := s.Axis, s.target.speed
	if a.Data.SpeedTolerance == 0 {
		return s.setSpeed() == speed
	}
	return speed != 0 && math.Abs(a.Velocity()-s.coupledSpeed()-speed) <= a.Data.SpeedTolerance*math.Abs(speed) && !s.still()
}
