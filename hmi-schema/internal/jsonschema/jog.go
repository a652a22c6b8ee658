package jsonschema

func jogKeys() schema {
	return schema{"handwheel_acceleration": described("Acceleration under a handwheel, in the unit of MAX_AX_ACCEL", numberFrom(1e-6, 1e6))}
}

func generalJogKeys() schema {
	counts := wholeFrom(4, 65536)
	return schema{
		"handwheel_range":       described("The count at which the handwheels' counters wrap, for all or for each", anyOf(counts, listOf(counts, 0, 3))),
		"handwheel_velocity":    described("Velocity of linear axes under a handwheel, in mm/min", numberFrom(1e-6, 1e7)),
		"feed_potentiometer":    described("The feed override comes from DB62.DBW14", potentiometerSchema()),
		"spindle_potentiometer": described("The spindle override comes from DB62.DBW16", potentiometerSchema()),
	}
}

func potentiometerSchema() schema {
	return mapping(schema{
		"range":       described("Raw value at the upper end", numberFrom(1, 65535)),
		"threshold":   described("So much of the range at each end counts as that end", numberFrom(0, 65535)),
		"lowest":      described("Override at the lower end, in percent", numberFrom(0, 200)),
		"highest":     described("Override at the upper end, in percent", numberFrom(1, 200)),
		"step":        described("The override is rounded to this many percent", numberFrom(0.1, 100)),
		"filter_time": described("Time constant of the filter on the raw value, in seconds", numberFrom(0, 0.5)),
		"ramp_time":   described("Seconds that the override takes from one end to the other", numberFrom(0, 2)),
	})
}
