package cli

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/softnck/softnck/cmd/softnck/internal/export"
	"github.com/softnck/softnck/cmd/softnck/internal/frozen"
	"github.com/softnck/softnck/cmd/softnck/internal/simulate"
	"github.com/softnck/softnck/nck"
)

// publicCommands yields each with its path, without the program's name.
func publicCommands(yield func(string, *cobra.Command) bool) {
	for queue := new(app).rootCommand().Commands(); len(queue) > 0; queue = queue[1:] {
		if c := queue[0]; !c.Hidden {
			if queue = append(queue, c.Commands()...); !yield(strings.TrimPrefix(c.CommandPath(), "softnck "), c) {
				return
			}
		}
	}
}

func TestCommandsAndFlagsStay(t *testing.T) {
	dependsOnUser := map[string]bool{"image": true, "certificates": true, "flight": true}
	var lines []string
	for path, c := range publicCommands {
		lines = append(lines, path+strings.TrimPrefix(c.Use, c.Name()))
		c.Flags().VisitAll(func(f *pflag.Flag) {
			line := path + " --" + f.Name
			if f.Shorthand != "" {
				line += " -" + f.Shorthand
			}
			if line += " " + f.Value.Type(); !dependsOnUser[f.Name] {
				line += fmt.Sprintf(" = %q", f.Value)
			}
			lines = append(lines, line)
		})
	}
	for _, format := range export.Formats() {
		lines = append(lines, "export --format "+format)
	}
	frozen.Listing(t, "testdata/commands.txt", lines)
}

func TestTheKeysOfJSONStay(t *testing.T) {
	data, readings, certificates := []nck.DatumValue{}, []reading{}, []listedCertificate{}
	printed := map[string]any{
		"alarms": alarmsResult{}, "check": checkResult{}, "export": exportResult{}, "import": importResult{}, "mda": loadResult{},
		"replay": replayResult{}, "select": loadResult{}, "sim": simulate.Result{}, "test": testResult{}, "why": diagnosis{},
		"certificates list": certificates, "certificates trust": certificates,
		"data changed": data, "data get": data, "data newconf": data, "data set": data,
		"signals force": readings, "signals get": readings, "signals set": readings, "signals list": []listedSignal{}, "signals watch": change{},
	}
	lines := frozen.JSONKeys("(an error) ", reflect.TypeFor[errorResult]())
	for path, c := range publicCommands {
		if result, known := printed[path]; known {
			lines = append(lines, frozen.JSONKeys(path+" ", reflect.TypeOf(result))...)
		} else if c.Flags().Lookup("json") != nil {
			t.Errorf("%s takes --json; name here the type that it prints", path)
		}
	}
	frozen.Listing(t, "testdata/json.txt", lines)
}
