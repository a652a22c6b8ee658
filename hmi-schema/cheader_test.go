package hmischema

import (
	"regexp"
	"strings"
	"testing"

	"github.com/softnck/softnck/signals"
)

func TestCHeaderHasOneMacroForEachSignal(t *testing.T) {
	layout := signals.FullLayout()
	header := cHeader(layout)
	for _, want := range []string{
		"NCK_CHAN1_NC_START ((nck_signal){21, 7, 0x02, NCK_BOOL, 0})",
		"NCK_AXIS2_POSITION ((nck_signal){63, 72, 0xFF, NCK_LREAL, 64})",
		"NCK_AXIS3_SIM_CAM ((nck_signal){65, 72, 0x01, NCK_BOOL, 32})",
		"NCK_MODE_GROUP2_RESET ((nck_signal){11, 20, 0x80, NCK_BOOL, 20})",
		"NCK_NC_ALARM1 ((nck_signal){62, 112, 0xFF, NCK_DINT, 0})",
	} {
		if !strings.Contains(header, "#define "+want) {
			t.Errorf("%s is missing", want)
		}
	}
	names := map[string]bool{}
	for _, macro := range regexp.MustCompile(`#define (\w+) \(\(`).FindAllStringSubmatch(header, -1) {
		names[macro[1]] = true
	}
	if len(names) != len(layout.Signals()) {
		t.Errorf("%d names for %d signals", len(names), len(layout.Signals()))
	}
}
