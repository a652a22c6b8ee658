package jsonschema

import (
	"encoding/json"

	"github.com/softnck/softnck/signals"
)

// Scenario returns the JSON Schema of one document of a scenario file,
// given that of a machine's links section. Signal names depend on the machine,
// so it takes any.
func Scenario(links json.RawMessage) ([]byte, error) {
	definitions := machineDefinitions(links)
	definitions["expectation"] = expectationSchema()
	definitions["step"] = stepSchema()
	root := mapping(schema{
		"version": oneOfValues(1),
		"name":    textSchema,
		"machine": described("A file, an example's name, or the machine itself", anyOf(schema{"type": "string"}, mapping(machineKeys(), "axes"))),
		"data":    overlaySchema(),
		"plc": mapping(schema{
			"startup": startupSchema, "external": flagSchema, "gears": flagSchema, "heartbeat": flagSchema, "acknowledge": flagSchema,
		}),
		"program":      textSchema,
		"program_file": textSchema,
		"subprograms": schema{
			"description": "The text of each subprogram, by the name that calls it",
			"type":        "object", "propertyNames": schema{"pattern": `^\w+$`}, "additionalProperties": textSchema,
		},
		"steps": oneOrList(defined("step"), 1),
	}, "machine", "steps")
	root["not"] = anyOf(schema{"required": []string{"program", "program_file"}}, schema{"required": []string{"subprograms", "program_file"}})
	return document("softnck scenario", root, definitions)
}

func oneOrList(item schema, least int) schema {
	return anyOf(item, schema{"type": "array", "items": item, "minItems": least})
}

func overlaySchema() schema {
	keys := schema{}
	for _, key := range []string{"general", "plc", "tools", "curves", "offsets", "channels", "probes"} {
		keys[key] = defined(key)
	}
	return schema{
		"description": "Changes to the machine: by section, by channel1 and so on, or by an axis's name",
		"type":        "object", "properties": keys,
		"patternProperties": schema{`^channel[0-9]+$`: defined("channel")}, "additionalProperties": defined("axis"),
	}
}

var (
	valueSchema   = schema{"type": []string{"number", "boolean"}}
	startupSchema = oneOfValues("ready", "enabled", "none")
)

func expectationSchema() schema {
	return schema{
		"type": "object", "minProperties": 1,
		"properties": schema{
			"message": textSchema, "alarms": oneOrList(schema{"type": "integer"}, 0),
			"alarm_text": oneOrList(textSchema, 0), "holds": oneOrList(textSchema, 0), "events": oneOrList(textSchema, 0),
		},
		"additionalProperties": anyOf(valueSchema, listOf(valueSchema, 2, 2), schema{"type": "string", "pattern": `^\S+\s*(±|\+-)\s*\S+$`}),
	}
}

func stepSchema() schema {
	seconds := schema{"type": "number", "exclusiveMinimum": 0, "maximum": 86400}
	expectation, channel := defined("expectation"), wholeFrom(1, signals.MaxChannels)
	return anyOf(
		oneOfValues("start", "stop", "reset", "finish", "mark", "newconf", "restart"),
		mapping(schema{"write": schema{"type": "object", "minProperties": 1}, "refused": textSchema}, "write"),
		mapping(schema{"restart": mapping(schema{"orderly": flagSchema, "data": overlaySchema(), "startup": startupSchema})}, "restart"),
		mapping(schema{"set": schema{"type": "object", "minProperties": 1, "additionalProperties": valueSchema}}, "set"),
		mapping(schema{"pulse": oneOrList(schema{"type": "string"}, 1)}, "pulse"),
		mapping(schema{"run": seconds}, "run"),
		mapping(schema{"files": oneOfValues("held", "served")}, "files"),
		mapping(schema{"expect": expectation}, "expect"),
		mapping(schema{"until": expectation, "within": seconds}, "until"),
		mapping(schema{"keep": expectation, "for": seconds}, "keep", "for"),
		mapping(schema{"plc": mapping(schema{"heartbeat": flagSchema, "acknowledge": flagSchema})}, "plc"),
		mapping(schema{"select": textSchema, "channel": channel}, "select"),
		mapping(schema{"search": schema{"type": []string{"string", "integer"}}, "to": oneOfValues("contour", "end"), "channel": channel, "refused": textSchema}, "search"),
		mapping(schema{"mda": textSchema, "channel": channel}, "mda"),
	)
}
