package hmischema

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/softnck/softnck/signals"
)

var wordBreak = regexp.MustCompile(`([a-z0-9])([A-Z])`)

// cHeader returns softnck_signals.h: a macro for each signal, such as
// NCK_CHAN1_NC_START, with its block, byte, mask and type.
func cHeader(layout *signals.Layout) string {
	var h strings.Builder
	h.WriteString("/* The signals of one machine, written by `softnck export`. Include softnck.h, not this. */\n\n")
	fmt.Fprintf(&h, "#define NCK_MODE_GROUPS %d\n#define NCK_CHANNELS %d\n#define NCK_AXES %d\n\n", layout.ModeGroups(), layout.Channels(), len(layout.Axes()))
	h.WriteString("/* Block, byte, mask, type, stride. */\n")
	strides := strides()
	for _, s := range layout.Signals() {
		a, mask := s.Address, 0xFF
		if a.Type == signals.Bool {
			mask = 1 << a.Bit
		}
		fmt.Fprintf(&h, "#define NCK_%s ((nck_signal){%d, %d, 0x%02X, NCK_%s, %d}) /* %s */\n",
			strings.ToUpper(wordBreak.ReplaceAllString(identifier(s), "${1}_$2")), a.DB, a.Byte, mask, a.Type, strides[a.DB],
			strings.ReplaceAll(comment(s), "*/", "* /"))
	}
	return h.String()
}

// strides returns, for each block that holds several instances, the distance between them.
func strides() map[int]int {
	strides, first := map[int]int{}, map[string]signals.Address{}
	for _, s := range signals.FullLayout().Signals() {
		_, member, _ := strings.Cut(s.Symbol, ".")
		key := fmt.Sprint(s.Address.DB, member)
		if earlier, seen := first[key]; !seen {
			first[key] = s.Address
		} else if strides[earlier.DB] == 0 {
			strides[earlier.DB] = s.Address.Byte - earlier.Byte
		}
	}
	return strides
}

// identifier is unique among a machine's signals, and no language reserves it.
func identifier(s signals.Signal) string { return strings.ReplaceAll(s.Symbol, ".", "_") }

func writer(s signals.Signal) string {
	if s.FromPLC {
		return "PLC"
	}
	return "NC"
}

func state(s signals.Signal) string {
	if s.Working {
		return "working"
	}
	return "reserved"
}

func comment(s signals.Signal) string {
	if s.Working {
		return writer(s) + ": " + s.Meaning
	}
	return writer(s) + ", reserved: " + s.Meaning
}
