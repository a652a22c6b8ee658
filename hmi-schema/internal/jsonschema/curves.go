package jsonschema

import "math"

func curvesSchema() schema {
	return described("Curve tables that exist from power-on", listOf(mapping(schema{
		"number":   wholeFrom(1, math.MaxInt32),
		"points":   described("Leader and follower, in mm or degrees; the leader rises", listOf(listOf(positionSchema, 2, 2), 2, 10000)),
		"between":  oneOfValues("straight", "spline"),
		"periodic": described("closed repeats the points, and rising adds the follower's rise in each period", oneOfValues("none", "closed", "rising")),
	}, "number", "points"), 0, 100))
}
