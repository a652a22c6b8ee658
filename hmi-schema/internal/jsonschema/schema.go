// Package jsonschema describes machine and scenario files to editors.
package jsonschema

import (
	"encoding/json"
	"maps"
)

// A schema is one node of a JSON Schema.
type schema = map[string]any

// document uses draft 7, the newest that YAML editors all know.
func document(title string, root, definitions schema) ([]byte, error) {
	text, err := json.MarshalIndent(with(root, schema{
		"$schema": "http://json-schema.org/draft-07/schema#", "title": title, "definitions": definitions,
	}), "", "  ")
	return append(text, '\n'), err
}

func with(base, more schema) schema {
	merged := maps.Clone(base)
	maps.Copy(merged, more)
	return merged
}

func described(description string, s schema) schema {
	return with(s, schema{"description": description})
}

func defined(name string) schema { return schema{"$ref": "#/definitions/" + name} }

// mapping allows only the given keys. One without required keys may be left empty.
func mapping(properties schema, required ...string) schema {
	s := schema{"type": []string{"object", "null"}, "properties": properties, "additionalProperties": false}
	if len(required) > 0 {
		s["type"], s["required"] = "object", required
	}
	return s
}

func keyedBy(pattern string, value schema) schema {
	return with(mapping(schema{}), schema{"patternProperties": schema{pattern: value}})
}

func listOf(item schema, least, most int) schema {
	s := schema{"type": "array", "items": item, "minItems": least, "maxItems": most}
	if least == 0 {
		s["type"] = []string{"array", "null"}
	}
	return s
}

func anyOf(choices ...schema) schema { return schema{"anyOf": choices} }

func oneOfValues(values ...any) schema { return schema{"enum": values} }

func numberFrom(low, high float64) schema {
	return schema{"type": "number", "minimum": low, "maximum": high}
}

func wholeFrom(low, high float64) schema {
	return with(numberFrom(low, high), schema{"type": "integer"})
}

var (
	// Any scalar counts as a text, as in `name: 840`.
	textSchema = schema{"type": []string{"string", "number", "boolean"}}
	flagSchema = oneOfValues(0, 1, false, true)
)
