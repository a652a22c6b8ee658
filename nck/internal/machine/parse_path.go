package machine

import (
	"math"

	"gopkg.in/yaml.v3"
)

func (r *reader) pathRules(n *yaml.Node, queueLength int) PathRules {
	const slowest, fastest, minute, degree = 1e-6, 1e7, 60, math.Pi / 180
	field := r.fields(n, "path", "velocity", "rapid_velocity", "corner_velocity", "free_angle", "stop_angle", "chord_error",
		"curve_velocity", "curve_radius", "least_curve_velocity", "stop_time", "start_blocks", "error_deceleration")
	off := math.Inf(1)
	number := r.numbersIn(field)
	rules := PathRules{
		Velocity: number("velocity", off, slowest, fastest) / minute, RapidVelocity: number("rapid_velocity", off, slowest, fastest) / minute,
		CornerVelocity: number("corner_velocity", 0, 0, fastest) / minute,
		FreeAngle:      number("free_angle", 0, 0, 180) * degree, StopAngle: number("stop_angle", 180, 0, 180) * degree,
		ChordError:    number("chord_error", off, 1e-6, 1000),
		CurveVelocity: number("curve_velocity", off, slowest, fastest) / minute, CurveRadius: number("curve_radius", 10, 0.001, 1e6),
		LeastCurveVelocity: number("least_curve_velocity", 0, 0, fastest) / minute, StopTime: number("stop_time", 0, 0, 60),
		ErrorDeceleration: number("error_deceleration", 0, 0.001, 1000) * 1000,
	}
	if field["start_blocks"] != nil {
		rules.StartBlocks = r.whole(field["start_blocks"], "start_blocks", 0, queueLength/2)
	}
	for _, key := range []string{"curve_radius", "least_curve_velocity"} {
		if field[key] != nil && field["curve_velocity"] == nil {
			r.fail(field[key], "%s works only with curve_velocity; add that or remove %s", key, key)
		}
	}
	switch free := field["free_angle"]; {
	case free != nil && !rules.JudgesCorners():
		r.fail(free, "free_angle works only with stop_angle, chord_error or curve_velocity; add one or remove free_angle")
	case rules.FreeAngle > rules.StopAngle:
		r.fail(free, "free_angle is above stop_angle; it must be at most that")
	}
	return rules
}
