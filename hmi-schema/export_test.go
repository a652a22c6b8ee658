package hmischema

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/signals"
)

func TestAnExportSaysWhatItLacks(t *testing.T) {
	for path, want := range map[string]string{
		"tia/window.db": "needs Window", "registers.csv": "needs Register, Coil and Window", "machine.schema.json": "needs LinksSchema",
		"scenario.schema.json": "needs LinksSchema", "c/../export.go": "there is no export",
	} {
		if _, err := Export(path, signals.FullLayout(), ExportOptions{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
}
