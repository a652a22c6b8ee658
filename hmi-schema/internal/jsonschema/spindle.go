package jsonschema

func spindleKeys() schema {
	positive, delay := numberFrom(0.001, 1e6), numberFrom(0, 60)
	return schema{
		"spindle": mapping(schema{
			"acceleration_knee":  described("Speed from which acceleration_above applies, in rpm", positive),
			"acceleration_above": described("Acceleration from that speed on, in rev/s²", positive),
			"deceleration":       described("Deceleration, if it is not GEAR_STEP_SPEEDCTRL_ACCEL", positive),
			"deceleration_knee":  described("Speed down to which deceleration_above applies", positive),
			"deceleration_above": described("Deceleration down to that speed", positive),
			"enable_delay":       described("Seconds from the enables until the drive is switched on", delay),
			"disable_delay":      described("Seconds for which a standing drive stays on without its controller enable", delay),
			"resync_speed":       described("Speed above which the zero mark has to be found anew", positive),
			"search_speed":       described("Speed at which it is sought, if that is not SPIND_POSCTRL_VELO", positive),
		}),
	}
}
