package machine

import (
	"math"
	"slices"
)

// ownLoopKeys act on the feedback or on a velocity output, so a drive that closes the loop has no use for them.
var ownLoopKeys = []string{
	"standstill_gain", "gain_velocity", "gain_step", "common_gain", "dead_band", "derivative_time", "derivative_lag",
	"integral_limit", "derivative_limit", "feedback_limit", "integral_only_at_rest", "drift_time", "drift_velocity", "drift_when_off",
	"output_minimum", "output_maximum", "output_delay",
}

var controllerKeys = slices.Concat(ownLoopKeys, []string{"output", "acceleration_feedforward"})

func (r *reader) controller(a *Axis, s *section) {
	const percent = 0.01
	field, off := r.fields(s.own["controller"], "controller", controllerKeys...), math.Inf(1)
	gain, velocity := r.unitOf("POSCTRL_GAIN", a), r.unitOf("MAX_AX_VELO", a)
	limit := func(key string) float64 { return r.scaled(field, key, percent, off, 0.001, 200) }
	a.Controller = Controller{
		PositionOutput: r.either(field, "output", "velocity", "position") == "position",
		StandstillGain: r.scaled(field, "standstill_gain", gain, 0, 0.001, 1e5),
		GainVelocity:   r.scaled(field, "gain_velocity", velocity, 0, 0, 1e7),
		GainStep:       r.scaled(field, "gain_step", gain, off, 1e-6, 1e5),
		CommonGain:     r.flag(field["common_gain"], "common_gain"),
		DeadBand:       r.scaled(field, "dead_band", r.lengthUnit(a), 0, 0, 1e4),
		DerivativeTime: r.scaled(field, "derivative_time", 1, 0, 0, 10), DerivativeLag: r.scaled(field, "derivative_lag", 1, 0, 0, 10),
		IntegralLimit: limit("integral_limit"), DerivativeLimit: limit("derivative_limit"), FeedbackLimit: limit("feedback_limit"),
		IntegratesOnlyAtRest: r.flag(field["integral_only_at_rest"], "integral_only_at_rest"),
		AccelerationTime:     r.scaled(field, "acceleration_feedforward", 1, 0, 0, 1),
		OutputMinimum:        r.scaled(field, "output_minimum", percent, -off, -200, 0), OutputMaximum: r.scaled(field, "output_maximum", percent, off, 0, 200),
		DriftTime: r.scaled(field, "drift_time", 1, max(1, 8/a.Gain[0]), 0.001, 1e4), DriftVelocity: r.scaled(field, "drift_velocity", velocity, 0, 0, 1e7),
		OutputDelay:  r.scaled(field, "output_delay", 1, 0, 0, 1),
		DriftWhenOff: r.either(field, "drift_when_off", DropDrift, HoldDrift, FadeDrift),
	}
	r.onlyWith(field, "standstill_gain", "gain_velocity", "gain_step")
	r.onlyWith(field, "derivative_time", "derivative_lag", "derivative_limit")
	r.checkController(a, s, field)
}

func (r *reader) checkController(a *Axis, s *section, field keys) {
	c := &a.Controller
	switch {
	case c.DeadBand >= a.FineWindow*slices.Min(a.WindowFactor[:]):
		r.fail(field["dead_band"], "within this dead_band the axis would stop short of exact stop; it must be below STOP_LIMIT_FINE")
	case a.LearnsDrift && a.Integrates:
		r.fail(s.at("DRIFT_ENABLE"), "DRIFT_ENABLE and POSCTRL_INTEGR_ENABLE would work against each other; keep one")
	case field["drift_time"] != nil && c.DriftTime*a.LowestGain() < 4:
		r.fail(field["drift_time"], "with this drift_time the axis would swing; at this gain it must be at least %.4g s", 4/a.LowestGain())
	case c.AccelerationTime > 0 && a.FeedforwardMode == NoFeedforward:
		r.fail(field["acceleration_feedforward"], "acceleration_feedforward works only with feedforward; set FFW_MODE to 3 or remove it")
	case c.PositionOutput && (a.Integrates || a.LearnsDrift || a.Drift[0] != 0):
		r.fail(field["output"], "with `output: position` the drive closes the loop; POSCTRL_INTEGR_ENABLE, DRIFT_ENABLE and DRIFT_VALUE must be 0")
	}
	for _, key := range controllerKeys {
		switch {
		case field[key] == nil:
		case a.IsSpindle() && (key == "output_delay" || key == "output" && c.PositionOutput):
			r.fail(field[key], "a spindle's loop opens and closes as it turns, which it cannot with %s; remove that", key)
		case c.PositionOutput && slices.Contains(ownLoopKeys, key):
			r.fail(field[key], "with `output: position` the drive closes the loop; remove %s", key)
		}
	}
}
