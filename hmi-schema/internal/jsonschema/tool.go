package jsonschema

import "maps"

func toolsSchema() schema {
	edges := listOf(mapping(edgeSchema(schema{"number": wholeFrom(2, 9)})), 0, 8)
	return listOf(mapping(edgeSchema(schema{"number": wholeFrom(1, 32000), "name": textSchema, "edges": edges}), "number"), 0, 1000)
}

// edgeSchema has the keys of a cutting edge, and some others.
func edgeSchema(others schema) schema {
	keys := schema{"type": wholeFrom(1, 9999), "edge_position": wholeFrom(1, 9), "teeth": wholeFrom(0, 1000)}
	for _, length := range [...]string{"length", "length2", "length3", "radius"} {
		keys[length], keys[length+"_wear"] = positionSchema, positionSchema
	}
	maps.Copy(keys, others)
	return keys
}
