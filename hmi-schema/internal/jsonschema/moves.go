package jsonschema

func moveKeys() schema {
	rate := numberFrom(1e-6, 1e12)
	return schema{"two_speed": twoSpeedSchema(), "plc_moves": described("How the PLC's commands move the axis, in mm or degrees and seconds", mapping(schema{
		"acceleration":     described("For a command that gives none", rate),
		"deceleration":     described("For a command that gives none", rate),
		"jerk":             described("For a command that gives none", rate),
		"override":         described("Whether the override scales the commanded velocity, or the peak that the move would reach", schema{"enum": []string{"original", "reduced"}}),
		"modulo":           described("Period of modulo moves on an axis that is no modulo axis", numberFrom(0.001, 1e8)),
		"modulo_window":    described("This close to its target, a modulo move goes the short way", numberFrom(0, 5e7)),
		"correction_limit": described("Largest position correction that the PLC may give", numberFrom(1e-6, 100)),
		"correction_time":  described("Time constant of the filter on that correction", numberFrom(0, 10)),
		"fast_stop": described("A fast input that ends the PLC's move", mapping(schema{
			"input":        described("Its number", wholeFrom(1, 40)),
			"trigger":      described("The edge or level that counts", schema{"enum": []string{"rising", "falling", "both", "high", "low"}}),
			"deceleration": described("Of this stop", rate),
			"jerk":         described("Of this stop", rate),
		})),
	}))}
}

func twoSpeedSchema() schema {
	way, delay := numberFrom(0, 1e8), numberFrom(0, 60)
	byDirection := func(one schema) schema { return anyOf(one, listOf(one, 2, 2)) }
	return described("The motor is switched between two speeds, with no position loop", mapping(schema{
		"fast":             described("The high speed, in mm/s or deg/s", numberFrom(1e-6, 1e6)),
		"slow":             described("The low speed", numberFrom(1e-6, 1e6)),
		"creep_distance":   described("So far before the target it changes to slow; one value, or [minus, plus]", byDirection(way)),
		"braking_distance": described("So far before the target the motor is switched off; likewise", byDirection(way)),
		"stop_distance":    described("So far it creeps on after a stop", way),
		"loop_distance":    described("A move in this direction overruns its target by so much, and comes back", numberFrom(-1e8, 1e8)),
		"release_delay":    described("Seconds from opening the brake to starting the motor", delay),
		"change_delay":     described("Seconds with the motor off between fast and slow", delay),
		"brake_delay":      described("Seconds from switching the motor off to closing the brake; one value, or [minus, plus]", byDirection(delay)),
	}))
}
