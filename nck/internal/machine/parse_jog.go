package machine

import (
	"math"

	"gopkg.in/yaml.v3"
)

var (
	jogKeys        = []string{"handwheel_acceleration"}
	generalJogKeys = []string{"handwheel_range", "handwheel_velocity", "feed_potentiometer", "spindle_potentiometer"}
)

// wordRange is how many values a word of the image has.
const wordRange = 1 << 16

// generalJogging reads the general data on manual travel, before any axis is read.
func (r *reader) generalJogging(m *Machine, s *section) {
	const minute, fewestPulses = 60, 0.001
	g := &m.General
	for i, pulses := range g.PulsesPerDetent {
		if given := s.setting("HANDWH_IMP_PER_LATCH", i); given != nil && math.Abs(pulses) < fewestPulses {
			r.fail(given.node, "HANDWH_IMP_PER_LATCH is %g; give the pulses in one detent, most often 1 or 4, or their negative", pulses)
		}
	}
	g.WheelRange = r.wheelRanges(s.own["handwheel_range"])
	g.WheelVelocity = r.number(s.own["handwheel_velocity"], "handwheel_velocity", 0, 1e-6, 1e7) * r.units.BasicUnit() / minute
	g.FeedPotentiometer = r.potentiometer(s, "feed_potentiometer", 0, 200, g.FeedGray)
	g.SpindlePotentiometer = r.potentiometer(s, "spindle_potentiometer", 50, 150, g.SpindleGray)
}

// wheelRanges takes one number for all wheels, or a list from the first on.
func (r *reader) wheelRanges(n *yaml.Node) [Handwheels]int {
	ranges := [Handwheels]int{wordRange, wordRange, wordRange}
	if n == nil {
		return ranges
	}
	items := []*yaml.Node{n, n, n}
	if n.Kind == yaml.SequenceNode {
		items = r.list(n, "handwheel_range", Handwheels)
	}
	for i, item := range items {
		ranges[i] = r.whole(item, "handwheel_range", 4, wordRange)
	}
	return ranges
}

func (r *reader) potentiometer(s *section, key string, lowest, highest float64, gray bool) Potentiometer {
	n := s.own[key]
	if n == nil {
		return Potentiometer{}
	}
	field := r.fields(n, key, "range", "threshold", "lowest", "highest", "step", "filter_time", "ramp_time")
	number := r.numbersIn(field)
	p := Potentiometer{
		Range: number("range", 1023, 1, wordRange-1), Threshold: number("threshold", 12, 0, wordRange-1),
		Lowest: number("lowest", lowest, 0, 200) / 100, Highest: number("highest", highest, 1, 200) / 100, Step: number("step", 1, 0.1, 100) / 100,
		FilterTime: number("filter_time", 0.1, 0, 0.5), RampTime: number("ramp_time", 0.5, 0, 2),
	}
	switch {
	case gray:
		r.fail(n, "%s takes the place of the override switch, which the file says is Gray-coded; remove one of the two", key)
	case 2*p.Threshold >= p.Range:
		r.fail(n, "the threshold of %s, %g at each end, leaves nothing of its range of %g; lower it", key, p.Threshold, p.Range)
	case p.Lowest >= p.Highest:
		r.fail(n, "in %s, lowest must be below highest", key)
	}
	return p
}

func (r *reader) jogging(m *Machine, a *Axis, s *section) {
	const leastWeight = 1e-7
	g := &m.General
	if n := s.first("JOG_INCR_WEIGHT"); n != nil {
		if given := s.setting("JOG_INCR_WEIGHT", g.stepIndex(a)); given == nil {
			r.fail(n, "this axis uses JOG_INCR_WEIGHT[%d], which this leaves out; index 1 is for a linear axis of an inch machine", g.stepIndex(a))
		} else if math.Abs(given.value) < leastWeight {
			r.fail(given.node, "with JOG_INCR_WEIGHT at %s no step would move the axis; give the way of INC1, such as 0.001", quote(given.node))
		}
	}
	if n := s.own["handwheel_acceleration"]; n != nil {
		like, _ := lookUp("MAX_AX_ACCEL")
		a.WheelAcceleration = r.number(n, "handwheel_acceleration", 0, 1e-6, 1e6) * r.units.Scale(like, a.Rotary) * like.unit.factor(a.Rotary)
		if a.WheelAcceleration > a.MaxAccel[0] {
			r.fail(n, "handwheel_acceleration is above MAX_AX_ACCEL; it must be at most that")
		}
	}
	if n := s.first("HANDWH_VELO_OVERLAY_FACTOR"); n != nil && a.IsSpindle() {
		r.fail(n, "a spindle takes no DRF offset; remove HANDWH_VELO_OVERLAY_FACTOR")
	}
}
