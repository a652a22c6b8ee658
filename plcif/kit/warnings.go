package kit

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var startsByItself = regexp.MustCompile(`(?i)startByItself\s*:\s*BOOL\s*:=\s*TRUE`)

// warnings says what the kit does with this logic that a user may not expect.
func (k *parts) warnings(logic string) (warnings []string) {
	for n := 1; n <= k.window.layout.Channels(); n++ {
		owner := fmt.Sprintf("chan%d.", n)
		if !slices.ContainsFunc(k.window.all, func(p place) bool { return strings.HasPrefix(p.Symbol, owner) && isStrobe(p) }) {
			warnings = append(warnings, fmt.Sprintf("the window has no strobe of channel %d, so the Basic Program acknowledges its M, S and T functions unseen; "+
				"add DB%d.DBB58..97 to %s.to_plc", n, 20+n, windowKey))
		}
	}
	if startsByItself.MatchString(logic) {
		warnings = append(warnings, "the example logic references the axes and starts the program without a key press; "+
			"set startByItself to FALSE in "+logicName+" before the PLC controls anything real")
	}
	return warnings
}
