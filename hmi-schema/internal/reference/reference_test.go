package reference

import (
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write the pages instead of comparing them")

// vocabulary asks a program, as the interpreter's tables are internal to nck.
func vocabulary(t *testing.T) (v *Vocabulary) {
	t.Helper()
	const source = "../../../nck/internal/vocabulary"
	if _, err := os.ReadDir(source); err != nil { // tells the test cache that the result depends on these files
		t.Fatal(err)
	}
	command := exec.Command("go", "run", source)
	command.Stderr = os.Stderr
	printed, err := command.Output()
	if err == nil {
		err = json.Unmarshal(printed, &v)
	}
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func TestMeaningsMustFitTheVocabulary(t *testing.T) {
	v := &Vocabulary{
		Modes:   []mode{{"G17", 6, 1, true}, {"G18", 6, 2, false}, {"G90", 14, 1, true}},
		Working: []string{"MSG"}, Refused: []string{"KONT"}, InPrograms: map[string]bool{"$PI": false, "$A_OUT": true},
	}
	const fitting = "#modes\tM\nG17..G18\tplane\nG90\tabsolute\n#words\tW\nMSG\tshows\n#refused\tR\nKONT\tapproach\n#variables\tV\n$PI\tπ\n$A_OUT\toutput\n"
	if text, err := languagePage(v, fitting); err != nil || !strings.Contains(text, "| 6 | **`G17`** to `G18` | 1 to 2 | plane |") {
		t.Fatalf("%v\n%s", err, text)
	}
	for _, test := range []struct{ old, new, want string }{
		{"MSG\tshows\n", "", "lacks MSG"},
		{"MSG", "MSG SETAL", "has SETAL twice, or among the words"},
		{"MSG", "MSG KONT", "has KONT twice, or among the words"},
		{"\tplane\nG90", " G90", "a row of its own for G90"},
		{"\tπ\n", " ", "a row of its own for $A_OUT"},
	} {
		if _, err := languagePage(v, strings.Replace(fitting, test.old, test.new, 1)); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("with %q for %q: %v, want %q", test.new, test.old, err, test.want)
		}
	}
}

func TestTheReferencePagesAreCurrent(t *testing.T) {
	pages, err := Pages(vocabulary(t))
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range pages {
		path := filepath.Join("../../../docs/reference", name)
		if *update {
			if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if saved, err := os.ReadFile(path); err != nil || string(saved) != text {
			t.Errorf("%s differs from its table (%v); run `go test ./hmi-schema/internal/reference -update`", name, err)
		}
	}
}
