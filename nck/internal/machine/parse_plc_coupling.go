package machine

import (
	"gopkg.in/yaml.v3"
)

const plcCouplingKey = "plc_coupling"

func (r *reader) plcCoupling(a *Axis, n *yaml.Node) {
	field := r.fields(n, plcCouplingKey, "refuse_moves", "error_delay", "follow_actual", "velocity_window", "velocity_time", "gain")
	number := r.numbersIn(field)
	a.PLCCoupling = PLCCoupling{
		RefusesMoves: r.flag(field["refuse_moves"], "refuse_moves"), ErrorDelay: number("error_delay", 0, 0, 60),
		FollowsActual:  r.flag(field["follow_actual"], "follow_actual"),
		VelocityWindow: number("velocity_window", 1, 1e-6, 1e6), VelocityTime: number("velocity_time", 0.01, 0, 60), Gain: number("gain", 0, 0, 200),
	}
	for _, key := range []string{"velocity_window", "velocity_time"} {
		if field[key] != nil && !a.PLCCoupling.FollowsActual {
			r.fail(field[key], "%s works only with `follow_actual: true`; add that or remove it", key)
		}
	}
	if unfit := a.UnfitToFollow(); n != nil && unfit != "" {
		r.fail(n, "the PLC cannot couple %s, as %s; remove %s", a.Name, unfit, plcCouplingKey)
	}
}
