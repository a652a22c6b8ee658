package jsonschema

func servoKeys() schema {
	const farthest = 1e8
	limit, length := numberFrom(0.001, 200), numberFrom(1e-9, farthest)
	position := numberFrom(-farthest, farthest)
	leadscrew := mapping(schema{
		"step": numberFrom(1e-6, farthest), "min": position, "max": position, "modulo": flagSchema,
		"values": described("What to add to the encoder's reading at each step from min to max", listOf(numberFrom(-100, 100), 2, 5000)),
	}, "step", "min", "max", "values")
	return schema{
		"controller": mapping(schema{
			"output":                   described("With position, the drive closes the loop", oneOfValues("velocity", "position")),
			"standstill_gain":          described("Gain at rest, in the unit of POSCTRL_GAIN", numberFrom(0.001, 1e5)),
			"gain_velocity":            described("Velocity from which POSCTRL_GAIN applies in full", numberFrom(0, 1e7)),
			"gain_step":                described("Most that the gain changes in a cycle", numberFrom(1e-6, 1e5)),
			"common_gain":              described("All axes with this key use the lowest of their gains", flagSchema),
			"dead_band":                described("A following error up to this counts as 0", numberFrom(0, 1e4)),
			"derivative_time":          described("Time Tv of the derivative part, in s", numberFrom(0, 10)),
			"derivative_lag":           described("Its smoothing Td, in s", numberFrom(0, 10)),
			"derivative_limit":         described("Limit of the derivative part, in % of full scale", limit),
			"integral_limit":           described("Limit of the integral part, in % of full scale", limit),
			"integral_only_at_rest":    described("The integral part is held while the setpoint moves", flagSchema),
			"feedback_limit":           described("Limit of all that comes from the following error, in % of full scale", limit),
			"acceleration_feedforward": described("This time, in s, times the acceleration is fed forward", numberFrom(0, 1)),
			"output_minimum":           described("Lowest output, in % of full scale", numberFrom(-200, 0)),
			"output_maximum":           described("Highest output, in % of full scale", numberFrom(0, 200)),
			"output_delay":             described("Dead time of the velocity output, in s", numberFrom(0, 1)),
			"drift_time":               described("Time constant with which DRIFT_ENABLE learns, in s", numberFrom(0.001, 1e4)),
			"drift_velocity":           described("Highest velocity at which it learns", numberFrom(0, 1e7)),
			"drift_when_off":           described("What becomes of the learnt drift without DRIFT_ENABLE", oneOfValues("drop", "hold", "fade")),
		}),
		"monitoring": mapping(schema{
			"following_error":               described("Following error that raises alarm 25050", length),
			"following_error_at_full_scale": described("The limit at full scale; it shrinks with the velocity, down to following_error", length),
			"following_error_time":          described("How long the limit may be passed, in s", numberFrom(0, 3600)),
			"following_error_stop":          described("Brake on the fault ramp, or switch off at once", oneOfValues("ramp", "off")),
			"following_error_from":          described("With drive, the following error that the drive reports is monitored", oneOfValues("nc", "drive")),
			"motion_step":                   described("What a moving axis must cover in one cycle", length),
			"motion_time":                   described("How long it may fail to, in s", numberFrom(0.001, 3600)),
			"acceleration":                  described("Acceleration of the loop's output that raises alarm 25060, in the unit of MAX_AX_ACCEL", numberFrom(1e-6, 1e7)),
			"in_target_time":                described("How long the axis must stay in its fine window, in s", numberFrom(0, 60)),
		}),
		"compensation": mapping(schema{
			"velocity":  described("How fast a step in the compensation is worked off", numberFrom(1e-6, 1e7)),
			"leadscrew": leadscrew, "leadscrew2": leadscrew,
		}),
	}
}
