package twin

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck"
)

// A section holds the machine data of the general part, a channel or an axis, by name and index.
type section map[string]map[int]value

type value struct {
	number float64
	text   string
}

func (s *section) set(name string, index int, v value) {
	if *s == nil {
		*s = section{}
	}
	if (*s)[name] == nil {
		(*s)[name] = map[int]value{}
	}
	(*s)[name][index] = v
}

func (s section) number(name string, otherwise float64) float64 {
	if v, given := s[name][0]; given {
		return v.number
	}
	return otherwise
}

const (
	ofHardware = "they describe the real drives and their wiring"
	ofTheLink  = "a PLC on a network needs our longer times"
	ofMemory   = "they share out the real control's memory"
)

// unfit are data that we have, and that would spoil a twin.
var unfit = map[string]string{
	"CTRLOUT_TYPE": ofHardware, "SIMU_AX_VDI_OUTPUT": ofHardware, "AX_MOTION_DIR": ofHardware, "ENC_FEEDBACK_POL": ofHardware,
	"CTRLOUT_MODULE_NR": ofHardware, "DRIFT_VALUE": ofHardware, "ENC_SERIAL_NUMBER": ofHardware,
	"PLC_CYCLIC_TIMEOUT": ofTheLink, "PLC_RUNNINGUP_TIMEOUT": ofTheLink,
	"MM_IPO_BUFFER_SIZE": ofMemory, "MM_ENC_COMP_MAX_POINTS": ofMemory,
}

var sectionOfPrefix = map[string]string{
	"$MN": "general", "$SN": "general", "$MC": "channels", "$SC": "channels", "$MA": "axes", "$SA": "axes",
}

var (
	maskName = regexp.MustCompile(`_(MODE|FUNCTION|ALARM|RESET|DEF)_MASK$|_STOP_COND$|^(PART_COUNTER|PROCESSTIMER_MODE|GEAR_STEP_CHANGE_ENABLE)$`)
	// geometric are data that we lack, and that take the real machine's axes elsewhere unless they are 0.
	geometric = regexp.MustCompile(`^(TOOL_PARAMETER_DEF_MASK|WEAR_SIGN|WEAR_SIGN_CUTPOS|MIRROR_TOOL_(LENGTH|WEAR)|TRAFO_TYPE_\d+|CEC_ENABLE|TEMP_COMP_TYPE)$`)
)

func whyUnknown(name string, e *entry) string {
	number, _ := parseNumber(e.value)
	place, _ := e.index(0)
	if geometric.MatchString(name) && number != 0 || name == "AXCONF_LOGIC_MACHAX_TAB" && e.value != "" && e.value != fmt.Sprint("AX", place+1) {
		return "this version lacks them, and where they act the twin goes to other positions than the machine"
	}
	return noUse
}

func (m *maker) takeDatum(e *entry) error {
	prefix, name, _ := strings.Cut(e.name, "_")
	d, known := m.table[name]
	if !known || d.Section != sectionOfPrefix[prefix] {
		m.omit(whyUnknown(name, e), e.name)
		return nil
	}
	if unfit[name] != "" {
		m.omit(unfit[name], e.name)
		return nil
	}
	into, own := &m.general, *e
	switch d.Section {
	case "channels":
		into = &m.channels[e.channel-1].data
	case "axes":
		a, err := m.axisOf(e)
		if err != nil {
			return err
		}
		into, own.indices = &a.data, e.indices[:len(e.indices)-1]
	}
	index, err := own.index(0)
	v := value{text: e.value}
	if err == nil && d.Type != "text" {
		v.number, err = e.number()
	}
	if index >= max(d.Length, 1) || len(own.indices) > 1 {
		m.omit("only their lower indices exist here", e.name)
	} else {
		into.set(name, index, v)
	}
	return err
}

// items returns a section's data in the order of their numbers, without those that are our defaults anyway.
func (m *maker) items(s section, owner string, rotary bool) (items []*item) {
	byNumber := func(a, b string) int { return cmp.Compare(m.table[a].Number, m.table[b].Number) }
	for _, name := range slices.SortedFunc(maps.Keys(s), byNumber) {
		d, values := m.table[name], s[name]
		indices := slices.Sorted(maps.Keys(values))
		var spelled []string
		differs, one := false, &item{name: name, owner: owner}
		for n, i := range indices {
			spelled = append(spelled, values[i].spell(d))
			differs = differs || !isDefault(d, i, values[i], m.hasOtherUnit(d, rotary))
			if key := fmt.Sprintf("%s[%d]", name, i); d.Length > 0 && (values[i].number != 0 || !strings.HasPrefix(name, "GCODE_")) {
				one.pieces = append(one.pieces, &item{name: key, owner: owner, lines: []string{key + ": " + spelled[n]}})
			}
		}
		if bits := values[0].number; d.Length == 0 && maskName.MatchString(name) && bits > 0 && bits <= math.MaxUint32 && bits == math.Trunc(bits) {
			one.bits = uint32(bits)
		}
		switch {
		case !differs:
			continue
		case strings.HasPrefix(name, "GCODE_"):
			items = append(items, one.pieces...)
			continue
		case len(indices) == max(d.Length, 1) && len(slices.Compact(slices.Clone(spelled))) == 1:
			one.lines = []string{name + ": " + spelled[0]}
		case indices[len(indices)-1] == len(indices)-1:
			one.lines = []string{name + ": [" + strings.Join(spelled, ", ") + "]"}
		default:
			for _, piece := range one.pieces {
				one.lines = append(one.lines, piece.lines...)
			}
		}
		items = append(items, one)
	}
	return items
}

func (v value) spell(d nck.Datum) string {
	if d.Type == "text" {
		return strconv.Quote(v.text)
	}
	return spell(v.number)
}

func spell(number float64) string {
	if text := strconv.FormatFloat(number+0, 'f', -1, 64); len(text) < 20 {
		return text
	}
	return strconv.FormatFloat(number, 'e', -1, 64)
}

func flow(keys []string) string { return "{" + strings.Join(keys, ", ") + "}" }

// sum hides the rounding of binary numbers.
func sum(a, b float64) float64 {
	const grid = 1e9
	return math.Round((a+b)*grid) / grid
}

// hasOtherUnit is true where in doubt: the table gives defaults for linear axes, in mm and the standard units.
func (m *maker) hasOtherUnit(d nck.Datum, rotary bool) bool {
	const standardMask = 0x200
	switch {
	case m.general.number("SCALING_USER_DEF_MASK", standardMask) != standardMask:
		return d.Unit != ""
	case rotary && strings.Contains(d.Unit, " or "):
		return strings.HasSuffix(d.Unit, "rpm")
	}
	return m.inch && strings.Contains(d.Unit, "m")
}

func isDefault(d nck.Datum, index int, v value, otherUnit bool) bool {
	if d.Type == "text" {
		return v.text == ""
	}
	defaults := strings.Split(d.Default, ", ")
	for _, text := range defaults {
		if _, isNumber := parseNumber(text); !isNumber {
			return false
		}
	}
	number, _ := parseNumber(defaults[min(index, len(defaults)-1)])
	return number == v.number && (number == 0 || !otherUnit)
}

func truth(is bool) float64 {
	if is {
		return 1
	}
	return 0
}
