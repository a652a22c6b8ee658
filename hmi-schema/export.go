package hmischema

import (
	"embed"
	"encoding/json"
	"fmt"

	"github.com/softnck/softnck/hmi-schema/internal/jsonschema"
	"github.com/softnck/softnck/signals"
)

// ExportOptions hand in what the catalogue does not know, above all of the links.
// Only the files named with a field need it.
type ExportOptions struct {
	// Meanings replace those of the table in registers.csv, by symbol.
	Meanings map[string]string
	// Register and Coil are the functions of package modbus, for registers.csv.
	Register func(db, index int) (uint16, bool)
	Coil     func(signals.Address) (uint16, bool)
	// Window is a modbus.WindowMap, for registers.csv and tia/window.db. The
	// latter is right only for the word order ABCD.
	Window interface {
		Counts() (fromPLC, toPLC int)
		Find(a signals.Address, fromPLC bool) (register int, found bool)
	}
	// LinksSchema is the JSON Schema of a machine file's links section, for both schemas.
	LinksSchema json.RawMessage
}

//go:embed c
var cFiles embed.FS

// Export returns a machine's file by the path that `softnck export` gives it:
//   - c/softnck.h, which maps the image, c/softnck_signals.h with a macro for each signal, and c/plc.c, an example;
//   - tia/blocks.db and tia/window.db, TIA Portal sources of the data blocks and of the Modbus window;
//   - registers.csv, with each signal's Modbus addresses;
//   - machine.schema.json and scenario.schema.json, JSON Schemas for editors.
func Export(path string, layout *signals.Layout, o ExportOptions) ([]byte, error) {
	var needs string
	switch path {
	case "c/softnck.h", "c/plc.c":
		return cFiles.ReadFile(path)
	case "c/softnck_signals.h":
		return []byte(cHeader(layout)), nil
	case "tia/blocks.db":
		return tiaBlocks(layout)
	case "tia/window.db":
		if needs = "Window"; o.Window != nil {
			return tiaWindow(layout, o)
		}
	case "registers.csv":
		if needs = "Register, Coil and Window"; o.Register != nil && o.Coil != nil && o.Window != nil {
			return registerList(layout, o)
		}
	case "machine.schema.json":
		if needs = "LinksSchema"; o.LinksSchema != nil {
			return jsonschema.Machine(o.LinksSchema)
		}
	case "scenario.schema.json":
		if needs = "LinksSchema"; o.LinksSchema != nil {
			return jsonschema.Scenario(o.LinksSchema)
		}
	default:
		return nil, fmt.Errorf("there is no export %q; give a path such as registers.csv or c/softnck.h", path)
	}
	return nil, fmt.Errorf("the export %s needs %s among its options", path, needs)
}
