package jsonschema

import "github.com/softnck/softnck/signals"

func plcCouplingKeys() schema {
	return schema{
		"feed_sync": described("The PLC may couple this axis one to one to another, by DB31.DBX24.7", mapping(schema{
			"leader": described("That axis's name or number", anyOf(textSchema, wholeFrom(1, signals.MaxAxes))),
			"m_code": described("The M function that asks the PLC to couple; the next one asks it to free", wholeFrom(6, 96)),
		}, "leader")),
		"plc_coupling": described("How the axis behaves in a gear or a cam of the PLC's", mapping(schema{
			"refuse_moves":    described("A move is refused, and does not end the coupling", flagSchema),
			"error_delay":     described("Seconds until the follower's error stops its leader", numberFrom(0, 60)),
			"follow_actual":   described("It follows the actual position of a leader that is switched off", flagSchema),
			"velocity_window": described("How far its velocity may then be from the law's, in mm/s or deg/s", numberFrom(1e-6, 1e6)),
			"velocity_time":   described("For how many seconds it may be further", numberFrom(0, 60)),
			"gain":            described("Velocity added for the difference of the following errors, in 1/s", numberFrom(0, 200)),
		})),
	}
}
