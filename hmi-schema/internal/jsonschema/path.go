package jsonschema

func pathSchema() schema {
	velocity, floor, angle := numberFrom(1e-6, 1e7), numberFrom(0, 1e7), numberFrom(0, 180)
	return mapping(schema{
		"velocity":             described("Highest velocity of any path, in mm/min", velocity),
		"rapid_velocity":       described("Highest velocity of G0, in mm/min", velocity),
		"corner_velocity":      described("G64 does not slow below this for a corner, in mm/min", floor),
		"free_angle":           described("Corners that turn by fewer degrees are not judged", angle),
		"stop_angle":           described("The path stops at a corner that turns by more degrees", angle),
		"chord_error":          described("The path stops at a corner whose circle leaves the lines by more mm", numberFrom(1e-6, 1000)),
		"curve_velocity":       described("Highest velocity on a curve with curve_radius, in mm/min", velocity),
		"curve_radius":         described("That radius, in mm", numberFrom(0.001, 1e6)),
		"least_curve_velocity": described("No curve is slowed below this by curve_velocity, in mm/min", floor),
		"stop_time":            described("Seconds to wait after each exact stop", numberFrom(0, 60)),
		"error_deceleration":   described("After a fault the sound axes brake along the path at this, in m/s²", numberFrom(0.001, 1000)),
		"start_blocks":         described("Blocks to read before a continuous path sets off", wholeFrom(0, 32768)),
	})
}
