package jsonschema

func rangeKeys() schema {
	return schema{
		"software_limits":       described("Whether POS_LIMIT_MINUS and POS_LIMIT_PLUS act; both do unless this says otherwise", mapping(schema{"minus": flagSchema, "plus": flagSchema})),
		"working_area_at_reset": described("What power-on and each reset make of WORKAREA_MINUS_ENABLE and WORKAREA_PLUS_ENABLE", flagSchema),
	}
}
