package jsonschema

var maskSchema = wholeFrom(3, 1<<53-1)

func encoderKeys() schema {
	counter := mapping(schema{
		"mask":            described("The count after which the counter wraps to 0", maskSchema),
		"turn_mask":       described("The counts in one turn, less 1", maskSchema),
		"window":          described("What an absolute reading repeats with, if it may overflow between the software limits", oneOfValues("none", "multiturn", "singleturn")),
		"retain":          described("What becomes of the count over a restart", oneOfValues("none", "store", "load", "require")),
		"velocity_filter": described("Time constant of the filter on the actual velocity, in seconds", numberFrom(0, 1)),

		"acceleration_filter": described("Derives the actual acceleration, through a filter with this time constant in seconds", numberFrom(0, 1)),
	})
	return schema{
		"encoder":               described("The first encoder's counter", counter),
		"encoder2":              described("The second encoder's counter", counter),
		"encoder_only":          described("The axis has no drive, and its setpoint is its actual position", flagSchema),
		"ride_through_warnings": described("A warning of the drive only sets a signal", flagSchema),
		"homing": described("Further ways of referencing", mapping(schema{
			"stop_at_mark":      described("Brake behind the zero mark, and do not go to the reference point", flagSchema),
			"cam_from":          described("Whether the PLC passes the cam on, or the drive's input counts directly", oneOfValues("plc", "drive")),
			"through_cam":       described("Leave the cam at its far end", flagSchema),
			"needs_turn_before": described("The channel's referencing ends before this axis if the number before its REFP_CYCLE_NR is unused", flagSchema),
		})),
	}
}

func simulatedDriveSchema() schema {
	span := listOf(positionSchema, 2, 2)
	marks := described("Zero marks, which an increment makes distance-coded", mapping(schema{
		"offset": positionSchema, "pitch": numberFrom(0.001, 1e8), "increment": numberFrom(1e-6, 100), "reversed": flagSchema,
	}))
	encoder := mapping(schema{
		"step":     described("Length of one count", numberFrom(1e-9, 1000)),
		"mask":     described("The count after which it wraps to 0", maskSchema),
		"zero":     described("Where an absolute encoder reads 0", positionSchema),
		"direct":   described("It measures the slide, not the motor", flagSchema),
		"reversed": described("It counts against the motor", flagSchema),
		"serial":   described("The serial number that it reports", wholeFrom(1, 1<<31-1)),
		"noise":    described("The most by which a reading is wrong", numberFrom(0, 10)),
		"marks":    marks,
	})
	return mapping(schema{
		"type":         oneOfValues("sim"),
		"start":        described("Physical position at power-on", positionSchema),
		"lag":          described("Time constant of the speed loop, in seconds", numberFrom(0, 1)),
		"acceleration": described("The most that the motor's torque gives, in length per s²", numberFrom(0.001, 1e8)),
		"drift":        described("Velocity that the drive adds to its command, in length per second", numberFrom(-1000, 1000)),
		"motor": described("How the motor moves the slide", mapping(schema{
			"travel": numberFrom(1e-6, 1e6), "full_speed": numberFrom(0.001, 1e7), "reversed": flagSchema,
		})),
		"gears":      described("A spindle's gearbox: the motor's turns for one of the spindle in each stage", listOf(numberFrom(-1000, 1000), 1, 5)),
		"gear":       described("The stage at power-on", wholeFrom(1, 5)),
		"shift_time": described("Seconds that a shift takes", numberFrom(0, 60)),
		"ripple": described("The speed swings by a share of itself, so many times a second",
			mapping(schema{"share": numberFrom(0, 0.5), "frequency": numberFrom(0.001, 1000)}, "share", "frequency")),
		"backlash": described("Play between motor and slide", numberFrom(0, 100)),
		"pitch_error": described("How much too far the leadscrew moves the slide", mapping(schema{
			"slope": numberFrom(-0.05, 0.05), "amplitude": numberFrom(-100, 100), "period": numberFrom(0.001, 1e8),
		})),
		"encoder":  described("The first encoder as it really is", encoder),
		"encoder2": described("The second encoder as it really is", encoder),
		"seed":     described("Chooses the encoders' noise", wholeFrom(0, 1<<31-1)),
		"marks":    marks,
		"cam":      described("The two ends of the reference cam", span),
		"switches": described("Where the two limit switches are", span),
		"esr": described("The stop or retraction that the drive makes by itself", mapping(schema{
			"reaction": oneOfValues("stop", "retract"), "time": numberFrom(0, 20), "velocity": positionSchema,
			"off3": numberFrom(0.001, 600), "off1": numberFrom(0.001, 600),
		})),
		"obstacle": described("A position that the slide cannot pass", positionSchema),
	})
}
