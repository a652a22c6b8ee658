package export

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/scenario"
)

func exportedSchemas(t *testing.T) (machine, scenarios *jsonschema.Schema) {
	folder := t.TempDir()
	must(Run(Request{Machine: "mill", Folder: folder, Formats: []string{"schema"}}))
	compiler := jsonschema.NewCompiler()
	return must(compiler.Compile(filepath.Join(folder, "machine.schema.json"))), must(compiler.Compile(filepath.Join(folder, "scenario.schema.json")))
}

// withTextKeys does what an editor does with a key such as 700000.
func withTextKeys(value any) any {
	switch v := value.(type) {
	case map[any]any:
		converted := map[string]any{}
		for key, member := range v {
			converted[fmt.Sprint(key)] = member
		}
		return withTextKeys(converted)
	case map[string]any:
		for key, member := range v {
			v[key] = withTextKeys(member)
		}
	case []any:
		for i, item := range v {
			v[i] = withTextKeys(item)
		}
	}
	return value
}

func validate(schema *jsonschema.Schema, text string) error {
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document any
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			panic(err)
		}
		asJSON := must(jsonschema.UnmarshalJSON(strings.NewReader(string(must(json.Marshal(withTextKeys(document)))))))
		if err := schema.Validate(asJSON); err != nil && document != nil {
			return err
		}
	}
}

func TestSchemasTakeAllOurFiles(t *testing.T) {
	machine, scenarios := exportedSchemas(t)
	counts := map[*jsonschema.Schema]int{}
	for _, folder := range []string{"configs", "nck/testdata", "cmd/softnck/internal/frozen/testdata/version1"} {
		files := os.DirFS(filepath.Join("../../../..", folder))
		err := fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, err error) error {
			if err != nil || filepath.Ext(path) != ".yaml" {
				return err
			}
			schema := machine
			if strings.HasPrefix(path, "scenarios/") || path == "scenario.yaml" {
				schema = scenarios
			}
			counts[schema]++
			if err := validate(schema, string(must(fs.ReadFile(files, path)))); err != nil {
				t.Errorf("%s/%s: %v", folder, path, err)
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if counts[machine] < 2 || counts[scenarios] < 2 {
		t.Errorf("only %d machines and %d scenarios were found", counts[machine], counts[scenarios])
	}
}

// agree checks the schema and the real parser against the same verdicts.
func agree(t *testing.T, schema *jsonschema.Schema, parse func(text string) error, verdicts map[string]bool) {
	for text, good := range verdicts {
		if bySchema, byParser := validate(schema, text), parse(text); (bySchema == nil) != good || (byParser == nil) != good {
			t.Errorf("%s\nshould be good: %v\nschema: %v\nparser: %v", text, good, bySchema, byParser)
		}
	}
}

func TestMachineSchemaAgreesWithTheParser(t *testing.T) {
	schema, _ := exportedSchemas(t)
	axis := func(keys string) string { return "{version: 1, axes: [{name: X, " + keys + "}]}" }
	top := func(keys string) string { return "{version: 1, axes: [{name: X}], " + keys + "}" }
	agree(t, schema, func(text string) error {
		_, err := load.Parse("machine", []byte(text))
		return err
	}, map[string]bool{
		"{axes: [{name: X}]}": false, "{version: 2, axes: [{name: X}]}": false, "{version: 1, axes: []}": false, "{version: 1, axes: [{}]}": false,

		axis("MD32000: 500"): true, axis("'MAX_AX_ACCEL[0]': 2, 'MD32300[4]': 2"): true, axis("MAX_AX_ACCEL: [2, 2]"): true,
		axis("IS_ROT_AX: true"): true, axis("drive: {cam: [-5, 20]}"): true,
		axis("MAX_AX_VEL: 500"): false, axis("MAX_AX_VELO: -1"): false, axis("MAX_AX_VELO: fast"): false, axis("MAX_AX_VELO: true"): false,
		axis("'MAX_AX_ACCEL[5]': 2"): false, axis("MAX_AX_ACCEL: [1, 1, 1, 1, 1, 1]"): false, axis("IS_ROT_AX: 2"): false,
		axis("REFP_CYCLE_NR: 1.5"): false, axis("POSCTRL_CYCLE_TIME: 0.001"): false, axis("drive: {cam: [1]}"): false, axis("drive: {type: servo}"): false,

		top("general: null"): true, top("offsets: {G57: {X: 1}}"): true, top("plc: {acknowledge: auto, hold: 0.25}"): true,
		top("messages: {700363: Oil, 700000: {text: Door, feed_disable: 1}}"): true, top("program_numbers: {7: plate}"): true,
		top("links: {modbus: {word_order: CDAB, allow: [192.0.2.7]}}"): true,
		top("speed: 1"): false, top("offsets: {G53: {X: 1}}"): false, top("plc: {acknowledge: never}"): false, top("channels: []"): true,
		top("messages: {700064: Oil}"): false, top("messages: {700000: {feed_disable: 1}}"): false, top("program_numbers: {0: plate}"): false,
		top("program_numbers: {65535: a, 9999: b, 59999: c}"): true, top("program_numbers: {65536: a}"): false,
		top("plc: {acknowledge: auto, hold: 0.001}"): true, top("plc: {acknowledge: auto, hold: 0.0009}"): false,
		"{version: 1, axes: [{name: x12}, {name: Turret_2}]}": true, "{version: 1, axes: [{name: F}]}": false, "{version: 1, axes: [{name: 'X 1'}]}": false,
		top("tools: [{name: DRILL}]"): false, top("links: {modbus: {word_order: ACBD}}"): false, top("links: {profinet: {}}"): false,
	})
}

func TestScenarioSchemaAgreesWithTheParser(t *testing.T) {
	_, schema := exportedSchemas(t)
	const head = "version: 1\nmachine: {axes: [{name: X, ENC_TYPE: 4, ENC_REFP_STATE: 2}]}\n"
	step := func(text string) string { return head + "steps: [" + text + "]" }
	agree(t, schema, func(text string) error {
		_, err := scenario.Run("scenario", []byte(text))
		return err
	}, map[string]bool{
		step("mark"): true, step("{expect: {X: 0 ± 0.1, time: [0, 9], alarms: []}}"): true, step("{keep: {X: 0}, for: 0.01}"): true,
		step("{set: {chan1.singleBlock: true}}"): true, step("{mda: M8, channel: 1}"): true, step("mark") + "\ndata: {X: {MAX_AX_VELO: 100}}": true,
		head: false, step(""): false, step("begin"): false, step("{keep: {X: 0}}"): false, step("{run: 0}"): false, step("{run: 1, within: 2}"): false,
		step("{expect: {X: near}}"): false, step("{expect: {}}"): false, step("{set: {chan1.singleBlock: maybe}}"): false, step("{pulse: []}"): false,
		step("mark") + "\ndata: {X: {MAX_AX_VEL: 100}}": false, step("mark") + "\nplc: {startup: cold}": false,
		step("mark") + "\nprogram: M30\nprogram_file: demo": false,
	})
}
