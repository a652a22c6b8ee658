package machine

import (
	"cmp"
	"math"
	"slices"

	"gopkg.in/yaml.v3"
)

var encoderKeys = []string{"encoder", "encoder2", "encoder_only", "ride_through_warnings", "homing"}

func (r *reader) encoder(m *Machine, a *Axis, s *section) {
	a.EncoderOnly = r.flag(s.own["encoder_only"], "encoder_only")
	a.RidesThrough = r.flag(s.own["ride_through_warnings"], "ride_through_warnings")
	a.DescribesCounts = s.first("ENC_IS_LINEAR", "ENC_GRID_POINT_DIST", "ENC_RESOL", "ENC_PULSE_MULT", "DRIVE_ENC_RATIO_DENOM", "DRIVE_ENC_RATIO_NUMERA") != nil
	a.EncoderCount = max(a.Encoders, 1)
	r.spreadSets(a, s)
	r.spindleDefaults(a, s)
	r.checkRatios(a, s)
	r.outputType(a, s)
	ratedSpeed := 0.0
	if a.RatedOutput != 0 {
		ratedSpeed = 3000
	}
	derive(s, "RATED_VELO", ratedSpeed, &a.RatedSpeed)
	for i, key := range encoderKeys[:len(a.Counters)] {
		if n := s.own[key]; n != nil && i >= a.EncoderCount {
			r.fail(n, "this axis has one encoder; add `NUM_ENCS: 2` or remove %s", key)
		}
		a.Counters[i] = r.counter(s.own[key], key, a, i, m.General.CycleTime)
		if c := &a.Counters[i]; c.Mask != FullMask || c.Window != NoOverflow || c.Retention != Forgotten {
			a.DescribesCounts = true
		}
	}
	r.checkEncoderIndices(a, s)
	r.checkScaling(a, s)
	r.referencing(a, s)
	r.markDefaults(a, s)
	r.checkWithoutEncoder(a, s)
}

func (r *reader) outputType(a *Axis, s *section) {
	output := 0
	for _, p := range r.pairs(s.own["drive"], "drive") {
		if p.key.Value == "type" && p.value.Value != "sim" {
			output = 1
		}
	}
	derive(s, "CTRLOUT_TYPE", output, &a.OutputType)
	derive(s, "ENC_TYPE", a.OutputType, each(a.EncoderType[:])...)
	switch {
	case a.OutputType > output:
		r.fail(s.at("CTRLOUT_TYPE"), "CTRLOUT_TYPE 1 needs a real drive; give the drive a type other than sim, or set CTRLOUT_TYPE to 0")
	case a.OutputType == 1 && slices.Contains(a.EncoderType[:a.EncoderCount], SimulatedEncoder):
		r.fail(s.at("ENC_TYPE"), "ENC_TYPE 0 is a simulated encoder, and this drive is real; set 1 or 4, or simulate both with `CTRLOUT_TYPE: 0`")
	}
}

// checkEncoderIndices refuses a datum that is given only for a second encoder, if there is none.
func (r *reader) checkEncoderIndices(a *Axis, s *section) {
	for _, g := range s.given {
		if !heldBy[EncoderData](g.datum) && !heldBy[ReferenceData](g.datum) {
			continue
		}
		switch name := g.datum.Name; {
		case g.datum.Length == len(a.Counters) && a.EncoderCount == 1 && s.setting(name, 0) == nil:
			r.fail(g.node, "%s[1] is for a second encoder; add `NUM_ENCS: 2`, or give one value for all indices", name)
		case g.datum.Length == len(a.LoadTurns) && s.setting(name, a.FirstGear()) == nil:
			r.fail(g.node, "this axis starts with %s[%d], which this leaves out; give one value for all indices", name, a.FirstGear())
		}
	}
	if n := s.first("ENC_IS_INDEPENDENT", "REFP_SYNC_ENCS", "ENC_DIFF_TOL"); a.EncoderCount == 1 && (a.Independence[0] != 0 || a.SyncsEncoders || a.EncoderTolerance != 0) {
		r.fail(n, "this datum acts between two encoders; add `NUM_ENCS: 2` or remove it")
	}
}

func (r *reader) checkWithoutEncoder(a *Axis, s *section) {
	switch n := s.first("ENC_TYPE", "ENC_RESOL", "ENC_IS_DIRECT", "ENC_FREQ_LIMIT", "ENC_REFP_STATE"); {
	case a.HasEncoder():
	case !a.IsSpindle() || a.EncoderOnly:
		r.fail(s.at("NUM_ENCS"), "only a spindle can do without an encoder; NUM_ENCS must be 1 or 2")
	case n != nil || s.own["encoder"] != nil:
		r.fail(cmp.Or(n, s.own["encoder"]), "with `NUM_ENCS: 0` there is no encoder to describe; remove this")
	case a.DefaultMode != 0 || a.GearOptions&ShiftsAtAngle != 0:
		r.fail(s.at("NUM_ENCS"), "without an encoder the spindle cannot hold an angle; SPIND_DEFAULT_MODE and bit 1 of GEAR_STEP_CHANGE_ENABLE must be 0")
	}
}

func (r *reader) checkScaling(a *Axis, s *section) {
	const margin = 1 + 1e-9
	output := 0.0
	for set := a.FirstGear(); set <= a.lastSet(); set++ {
		output = max(output, a.topVelocityIn(set)/math.Abs(a.FullScaleVelocityIn(set)))
	}
	switch {
	case a.Rotary && slices.Contains(a.IsScale[:a.EncoderCount], true):
		r.fail(s.at("ENC_IS_LINEAR"), "a rotary axis has no linear scale; give its lines in ENC_RESOL, with `ENC_IS_DIRECT: 1`")
	case a.Rotary && s.first("LEADSCREW_PITCH") != nil:
		r.fail(s.at("LEADSCREW_PITCH"), "a rotary axis has no leadscrew; remove LEADSCREW_PITCH")
	case a.RatedOutput != 0 && a.RatedSpeed == 0:
		r.fail(s.at("RATED_VELO"), "RATED_OUTVAL needs the speed that it gives; RATED_VELO must be above 0")
	case slices.Contains(a.IsOnAttachment[:a.EncoderCount], true) && a.IsOnAttachment != [2]bool{a.IsOnAttachment[0] && a.IsDirect[0], a.IsOnAttachment[1] && a.IsDirect[1]}:
		r.fail(s.at("ENC_IS_DIRECT2"), "an encoder behind the attachment gear is behind the load gear too; add `ENC_IS_DIRECT: 1`")
	case output > margin:
		r.fail(s.at("RATED_VELO", "RATED_OUTVAL"), "the axis's highest velocity needs %.4g %% of the drive's output; lower it, or correct RATED_VELO, RATED_OUTVAL or the gear",
			100*output)
	}
}

func (r *reader) counter(n *yaml.Node, what string, a *Axis, encoder int, cycle float64) Counter {
	field := r.fields(n, what, "mask", "turn_mask", "window", "retain", "velocity_filter", "acceleration_filter")
	c := Counter{
		Mask: r.mask(field["mask"], "mask", FullMask), TurnMask: r.mask(field["turn_mask"], "turn_mask", 0),
		Window:       Window(r.oneOf(field["window"], "window", "none", "multiturn", "singleturn")),
		Retention:    Retention(r.oneOf(field["retain"], "retain", "none", "store", "load", "require")),
		VelocityTime: r.number(field["velocity_filter"], "velocity_filter", -1, 0, 1),
	}
	c.AccelerationTime = r.number(field["acceleration_filter"], "acceleration_filter", -1, 0, 1)
	absolute, count := a.IsAbsoluteEncoder(encoder), math.Abs(a.TravelPerCount(encoder, a.FirstGear()))
	const overspeed = 1.5
	switch countsInCycle, unique := overspeed*a.TopVelocity()*cycle/count, float64(c.UniqueCounts())*count; {
	case field["mask"] != nil && countsInCycle > float64(c.Mask)/2:
		r.fail(field["mask"], "near its highest velocity the axis passes half of this counter in one cycle, so the direction is lost; mask must be at least %.0f", math.Ceil(2*countsInCycle))
	case c.TurnMask > c.Mask:
		r.fail(field["turn_mask"], "turn_mask is above mask; it must be at most %d", c.Mask)
	case c.Window != NoOverflow && (!absolute || c.Retention != Forgotten):
		r.fail(field["window"], "window is for an absolute encoder whose count is not retained; add `ENC_TYPE: 4`, or remove window or retain")
	case c.TurnMask == 0 && c.Window == Singleturn:
		r.fail(field["window"], "singleturn needs turn_mask, the counts in one turn less 1")
	case c.TurnMask == 0 && c.Retention != Forgotten && !absolute:
		r.fail(field["retain"], "an incremental encoder is retained only if it is absolute within a turn; add turn_mask, or use ENC_REFP_STATE in place of retain")
	case c.TurnMask != 0 && c.Window != Singleturn && c.Retention == Forgotten:
		r.fail(field["turn_mask"], "turn_mask works only with `window: singleturn` or with retain; add one or remove turn_mask")
	case c.Window != NoOverflow && a.LimitPlus-a.LimitMinus >= unique:
		r.fail(field["window"], "the reading repeats after %g; POS_LIMIT_MINUS and POS_LIMIT_PLUS must be closer together than that", unique/r.lengthUnit(a))
	}
	return c
}

func (r *reader) mask(n *yaml.Node, what string, absent int64) int64 {
	const largest = 1<<53 - 1
	value := r.number(n, what, float64(absent), 3, largest)
	if value != math.Trunc(value) {
		r.fail(n, "%s is %s; it must be a whole number, such as 0xFFFF", what, quote(n))
	}
	return int64(value)
}
