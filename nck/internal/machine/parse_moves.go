package machine

import "gopkg.in/yaml.v3"

const movesKey = "plc_moves"

// plcMoves reads values in mm or degrees and seconds, as the PLC's commands have them.
func (r *reader) plcMoves(m *Machine, a *Axis, n *yaml.Node) {
	const least, most = 1e-6, 1e12
	field := r.fields(n, movesKey, "acceleration", "deceleration", "jerk", "override", "modulo", "modulo_window",
		"correction_limit", "correction_time", "fast_stop")
	number := r.numbersIn(field)
	d := &a.Moves
	d.Acceleration, d.Deceleration, d.Jerk = number("acceleration", 0, least, most), number("deceleration", 0, least, most), number("jerk", 0, least, most)
	d.ReducedOverride = r.either(field, "override", "original", "reduced") == "reduced"
	_, turn := a.Turn()
	d.Modulo = number("modulo", turn, 0.001, farthest)
	d.ModuloWindow = number("modulo_window", 0, 0, d.Modulo/2)
	d.CorrectionLimit, d.CorrectionTime = number("correction_limit", 0, least, 100), number("correction_time", 0, 0, 10)
	switch {
	case n != nil && a.IsSpindle():
		r.fail(n, "a spindle moves by its own data; remove %s", movesKey)
	case field["modulo"] != nil && a.Modulo:
		r.fail(field["modulo"], "the period of a modulo axis is MODULO_RANGE; remove modulo")
	case field["correction_time"] != nil && d.CorrectionLimit == 0:
		r.fail(field["correction_time"], "correction_time needs a correction_limit")
	}
	if stop := field["fast_stop"]; stop != nil {
		field := r.fields(stop, "fast_stop", "input", "trigger", "deceleration", "jerk")
		number := r.numbersIn(field)
		if field["input"] == nil || m.General.FastInputBytes == 0 {
			r.fail(stop, "fast_stop needs an input, the number of one of the fast inputs that FASTIO_DIG_NUM_INPUTS gives")
			return
		}
		d.FastStop = FastStop{
			Input:        r.whole(field["input"], "input", 1, 8*m.General.FastInputBytes),
			Deceleration: number("deceleration", 0, least, most), Jerk: number("jerk", 0, least, most),
			Trigger: Trigger(r.oneOf(field["trigger"], "trigger", "rising", "falling", "both", "high", "low")),
		}
	}
}
