package jsonschema

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

// Machine returns the JSON Schema of a machine file, given that of its
// links section. It knows each key with its type and range; the rules between
// keys are left to `softnck check`.
func Machine(links json.RawMessage) ([]byte, error) {
	return document("softnck machine file", mapping(machineKeys(), "version", "axes"), machineDefinitions(links))
}

func machineKeys() schema {
	keys := schema{"version": oneOfValues(1), "name": textSchema}
	for _, key := range []string{"general", "plc", "links", "programs", "program_numbers", "channels", "axes", "tools", "curves", "offsets", "probes", "messages"} {
		keys[key] = defined(key)
	}
	return keys
}

var positionSchema = numberFrom(-1e8, 1e8)

const (
	programNumber = `^([1-9][0-9]{0,3}|[1-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5])$` // 1 to 65535
	// The words of the program language are left to `softnck check`.
	axisName = `^([ABCEQUVWXYZabcequvwxyz]([1-9][0-9]?)?|[A-Za-z_]{2}[A-Za-z0-9_]{0,13})$`
)

func machineDefinitions(links json.RawMessage) schema {
	channelNumber := wholeFrom(1, signals.MaxChannels)
	definitions := schema{
		"links": links,
		"plc": mapping(schema{
			"acknowledge": described("Whether the PLC acknowledges events, or each shows for a time", oneOfValues("handshake", "auto")),
			"hold":        described("That time, in seconds", numberFrom(0.001, 3600)),
		}),
		"programs":        described("Folders, relative to this file", listOf(textSchema, 0, 32)),
		"program_numbers": described("The programs that the PLC may select by number", keyedBy(programNumber, textSchema)),
		"channels":        listOf(defined("channel"), 0, signals.MaxChannels),
		"axes":            listOf(schema{"allOf": []schema{defined("axis"), {"type": "object", "required": []string{"name"}}}}, 1, signals.MaxAxes),
		"tools":           toolsSchema(),
		"curves":          curvesSchema(),
		"offsets":         described("Work offsets, by axis", keyedBy(`^G(5[4-7]|50[5-9]|5[1-9][0-9])$`, keyedBy(".", positionSchema))),
		"probes": described("Boxes that a simulated probe touches: its number, and a stretch for each axis",
			listOf(keyedBy(".", anyOf(oneOfValues(1, 2), listOf(positionSchema, 2, 2))), 0, 32)),
		"messages": described("The PLC's alarms and messages", keyedBy(`^700[0-3]([0-5][0-9]|6[0-3])$`, anyOf(textSchema, mapping(schema{
			"text": textSchema, "acknowledge": flagSchema, "feed_disable": flagSchema, "read_in_disable": flagSchema, "channel": channelNumber,
		}, "text")))),
	}
	definitions["general"] = withData(definitions, "general", generalJogKeys())
	definitions["channel"] = withData(definitions, "channels", schema{
		"axes": listOf(textSchema, 1, signals.MaxAxes), "geometry": listOf(anyOf(textSchema, schema{"type": "null"}), 0, 3),
		"spindle_axes": described("Spindles that a program may also move as axes", listOf(textSchema, 0, signals.MaxAxes)), "path": pathSchema(),
	})
	definitions["axis"] = withData(definitions, "axes", ownAxisKeys())
	return definitions
}

func ownAxisKeys() schema {
	keys := schema{"name": schema{"type": "string", "pattern": axisName}, "drive": driveSchema()}
	for _, more := range []schema{servoKeys(), encoderKeys(), jogKeys(), moveKeys(), plcCouplingKeys(), rangeKeys(), spindleKeys()} {
		maps.Copy(keys, more)
	}
	return keys
}

// withData adds a section's machine data to its own keys: by name or number, with or without an index.
func withData(definitions schema, section string, keys schema) schema {
	patterns := schema{}
	for _, d := range nck.MachineData() {
		if d.Section != section {
			continue
		}
		indices := make([]string, max(d.Length, 1))
		for i := range indices {
			indices[i] = strconv.Itoa(i)
		}
		value := datumValue(d)
		definitions[d.Name] = described(datumDescription(d), anyOf(value, listOf(value, 1, len(indices))))
		keys[d.Name] = defined(d.Name)
		patterns[fmt.Sprintf(`^[MS]D%d$`, d.Number)] = defined(d.Name)
		patterns[fmt.Sprintf(`^(%s|[MS]D%d)\[(%s)\]$`, d.Name, d.Number, strings.Join(indices, "|"))] = value
	}
	return with(mapping(keys), schema{"patternProperties": patterns})
}

func datumValue(d nck.Datum) schema {
	var values []any
	for _, value := range d.Only {
		values = append(values, value)
	}
	for number, flag := range []bool{false, true} {
		if slices.Contains(d.Only, float64(number)) {
			values = append(values, flag)
		}
	}
	switch {
	case len(values) > 0:
		return oneOfValues(values...)
	case d.Type == "text":
		return schema{"type": "string", "pattern": `^[A-Za-z0-9_]{0,31}$`}
	case d.Type == "integer":
		return wholeFrom(d.Min, d.Max)
	}
	return numberFrom(d.Min, d.Max)
}

func datumDescription(d nck.Datum) string {
	text := fmt.Sprintf("MD%d: %s. Default: %s.", d.Number, d.Meaning, d.Default)
	if d.Unit != "" {
		text += " Unit: " + d.Unit + "."
	}
	return text
}
