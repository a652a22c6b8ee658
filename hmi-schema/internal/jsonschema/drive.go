package jsonschema

func driveSchema() schema {
	keys := schema{
		"type":    oneOfValues("modbus"),
		"delay":   described("Seconds from a command until its effect can be read", numberFrom(0, 1)),
		"timeout": described("How old the last answered command may be, in seconds", numberFrom(0.0001, 60)),
		"sim":     described("The slide that stands in for the drive in a simulation", simulatedDriveSchema()),
	}
	imageKeys := with(keys, schema{
		"type":             oneOfValues("image"),
		"counts":           described("The drive reports its position in counts", flagSchema),
		"fault_active_low": described("fromDriveFault is 0 during a fault, and 1 otherwise", flagSchema),
	})
	return anyOf(simulatedDriveSchema(), mapping(keys, "type"), mapping(imageKeys, "type"))
}
