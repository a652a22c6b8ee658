package spindle

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/machine"
)

// A proof finds out whether the gearbox is in the stage whose data are in force.
//
// In another stage the spindle turns at another share of what the drive is told.
// Each time that it sets off, it is held to what is safe in every stage until its
// share is nearer to 1 than to that of any slower one. A share nearer to that of a
// faster stage is an alarm at once, since no load explains it; a load can explain any slower one.
type proof struct {
	proven bool
	// peak is the most that the drive has been told since it was told 0, or the speed that the spindle had then.
	peak   float64
	stages stages
}

// stages is what the other stages would make of the present one's setpoints.
type stages struct {
	// Below slower and above faster, a share is nearer to another stage's than to 1.
	slower, faster float64
	// safe is the highest setpoint that passes no stage's limit.
	safe float64
}

// shareIn returns the share of its setpoint at which the spindle turns if the gearbox is in a stage.
func (s *Spindle) shareIn(gear int) float64 {
	return math.Abs(s.Axis.Data.TravelPerMotorTurn(gear) / s.Axis.Data.TravelPerMotorTurn(s.box.gear))
}

func (s *Spindle) surveyStages() stages {
	d := s.Axis.Data
	below, above, safe := 0.0, math.Inf(1), math.Inf(1)
	for gear := 1; gear <= d.Gears(); gear++ {
		share := s.shareIn(gear)
		if safe = min(safe, d.StageLimit(gear)/share); share < 1 {
			below = max(below, share)
		} else if share > 1 {
			above = min(above, share)
		}
	}
	return stages{math.Sqrt(below), max(math.Sqrt(above), 1+d.SpeedMargin()), safe}
}

// trustedSpeed returns the highest setpoint that is safe by what the encoder has shown and the PLC reports.
func (s *Spindle) trustedSpeed() float64 {
	most := s.safeAsReported()
	if s.Axis.Data.Geared && !s.proof.proven {
		most = min(most, s.surveyStages().safe)
	}
	return most
}

// safeAsReported returns the highest setpoint that keeps the limit of the PLC's stage, if that is not the one in force.
func (s *Spindle) safeAsReported() float64 {
	if stage := s.ReportedGear(); stage != 0 && stage != s.box.gear {
		return s.Axis.Data.StageLimit(stage) / s.shareIn(stage)
	}
	return math.Inf(1)
}

func (s *Spindle) watchSpeed() {
	a, d := s.Axis, s.Axis.Data
	actual, limit := math.Abs(a.Velocity()), d.MaxSpeed
	shifts := s.state >= shifting
	if !shifts && d.GearCeiling[s.box.gear] < limit {
		limit = d.GearCeiling[s.box.gear]
	}
	over := actual > limit && actual > limit*(1+d.SpeedMargin())
	if s.shown.overspeed.Switch(over); over {
		a.Raise(alarm.Overspeed.Because("its limit is %g rpm").Values(limit / machine.RPM))
	}
	if d.GearOptions == 0 {
		return
	}
	// The spindle cannot hold down a speed that others give it. The alarm brakes a tap on its pitch.
	if (s.state == asAxis || s.state == tapping) && math.Abs(a.SetVelocity()) > s.safeAsReported() {
		a.Raise(alarm.NoGearChange.Because("the PLC reports stage %g, which cannot take this speed, and stage %g is in force").Values(float64(s.ReportedGear()), float64(s.box.gear)))
	}
	if !d.Geared {
		return
	}
	if told := math.Abs(a.Commanded()); told == 0 || shifts || s.state == asAxis || !a.Controlled() {
		s.proof = proof{peak: actual}
	} else {
		s.prove(told, actual)
	}
}

func (s *Spindle) prove(told, actual float64) {
	const noise = 60 // deg/s
	p := &s.proof
	if p.stages.faster == 0 {
		p.stages = s.surveyStages()
	}
	p.peak = max(p.peak, told)
	switch {
	case actual > p.peak*p.stages.faster+noise:
		s.fail(alarm.NoGearChange.Because("the spindle turns faster than it can in stage %g, so the gearbox is in another").Values(float64(s.box.gear)))
	case p.proven || told < p.peak || actual < noise:
	case actual > told*p.stages.slower:
		p.proven = true
	}
}
