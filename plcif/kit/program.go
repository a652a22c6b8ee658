package kit

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/softnck/softnck/signals"
)

// A target says where a PLC keeps the window's registers.
type target int

const (
	openPLC target = iota // located words, from where OpenPLC puts its first Modbus device
	arrays                // two global arrays, which the user maps
)

const firstRemoteWord = 100

func (t target) register(direction string, n int) string {
	if t == arrays {
		return fmt.Sprintf("nck%s[%d]", direction, n)
	}
	return fmt.Sprintf("nck%s%d", direction, n)
}

var (
	// The signals that belong to an event.
	strobe = regexp.MustCompile(`^chan\d+\.(\w+(Strobe|Undecoded|Quick)|decodedM\d+)$`)
	// The signals that a logic may set for a single scan.
	key = regexp.MustCompile(`\.(emergencyStop|emergencyAcknowledge|cancelAlarms|select(Auto|Mda|Jog|Ref)|reset|` +
		`ncStart|ncStop|stop|stopAtBlockEnd|stopWithSpindles|deleteDistanceToGo|message\d+)$`)
	// What would end a comment, or what a compiler may not read.
	unsafeInComment = regexp.MustCompile(`\(\*|\*\)|[^ -z]`)
)

func isStrobe(p place) bool { return !p.FromPLC && strobe.MatchString(p.Symbol) }

// globals returns the owners of the window's signals, after the link's state.
func (w *places) globals() []string {
	owners := []string{"link"}
	for _, p := range w.all {
		if owner, _, _ := strings.Cut(p.Symbol, "."); !slices.Contains(owners, owner) {
			owners = append(owners, owner)
		}
	}
	return owners
}

// types gives each global a type of its own, so that the compiler refuses a
// signal that the window does not carry for that axis.
func (w *places) types() string {
	var text strings.Builder
	for _, owner := range w.globals()[1:] {
		fmt.Fprintf(&text, "TYPE %s :\n  STRUCT\n", typeName(owner))
		for _, p := range w.all {
			if member, owned := strings.CutPrefix(p.Symbol, owner+"."); owned {
				fmt.Fprintf(&text, "    %s : %s; (* %s *)\n", variableName(member), p.Address.Type, p.comment())
			}
		}
		text.WriteString("  END_STRUCT;\nEND_TYPE\n\n")
	}
	return text.String()
}

func (p place) comment() string {
	way := "read"
	if p.toNC {
		way = "write"
	}
	if !p.Working {
		way += ", reserved"
	}
	return fmt.Sprintf("%s, %s: %s", p.Address, way, unsafeInComment.ReplaceAllString(p.Meaning, " "))
}

func (w *places) arrays(t target) []string {
	if t != arrays {
		return nil
	}
	return []string{fmt.Sprintf("nckIn : ARRAY [0..%d] OF WORD", w.inputs-1), fmt.Sprintf("nckOut : ARRAY [0..%d] OF WORD", w.outputs-1)}
}

func (w *places) configuration(t target) string {
	return "CONFIGURATION Config0\n" + declareGlobals("VAR_GLOBAL", w.globals(), w.arrays(t)...) + `  RESOURCE Res0 ON PLC
    TASK task0(INTERVAL := T#20ms, PRIORITY := 0);
    PROGRAM instance0 WITH task0 : NckMain;
  END_RESOURCE
END_CONFIGURATION
`
}

// A program collects NckMain.
type program struct {
	target    target
	variables []string
	body      strings.Builder
	terms     [][]string // of each output register
}

func (m *program) line(format string, args ...any) { fmt.Fprintf(&m.body, "  "+format+"\n", args...) }

func (w *places) mainProgram(t target) string {
	m := &program{target: t, terms: make([][]string, w.outputs)}
	m.variables = []string{"basic : NckBasic", "logic : " + logicName, "live : WORD", "shown : WORD"}
	m.line("basic(cycles := %s, eventNumber := %s);", m.unpack(w.bySymbol["nc.cycles"], ""), m.unpack(w.bySymbol["nc.eventNumber"], ""))
	m.line("live := NckMask(link.alive, 16#FFFF);")
	m.line("shown := NckMask(link.newEvent, 16#FFFF);\n")
	for _, p := range w.all {
		gate := " AND live"
		if isStrobe(p) {
			gate = " AND shown"
		}
		if !p.toNC {
			m.line("%s := %s;", variableName(p.Symbol), m.unpack(p, gate))
		}
	}
	m.body.WriteString("\n  logic();\n\n")
	for _, p := range w.all {
		if p.toNC {
			m.pack(p)
		}
	}
	for n, terms := range m.terms {
		if len(terms) == 0 {
			terms = []string{"16#0000"}
		}
		m.line("%s := %s;", t.register("Out", n), strings.Join(terms, "\n    OR "))
	}
	return "(* Unpacks the window, runs the machine logic and packs the window. *)\nPROGRAM NckMain\n" + declare("VAR", w.located(t)) +
		declare("VAR", m.variables) + declareGlobals("VAR_EXTERNAL", w.globals(), w.arrays(t)...) + m.body.String() + "END_PROGRAM\n"
}

func (w *places) located(t target) (words []string) {
	for n := 0; t == openPLC && n < w.inputs; n++ {
		words = append(words, fmt.Sprintf("%s AT %%IW%d : WORD", t.register("In", n), firstRemoteWord+n))
	}
	for n := 0; t == openPLC && n < w.outputs; n++ {
		words = append(words, fmt.Sprintf("%s AT %%QW%d : WORD", t.register("Out", n), firstRemoteWord+n))
	}
	return words
}

// unpack returns a signal's value as an expression, from registers that are masked by gate.
func (m *program) unpack(p place, gate string) string {
	register := m.target.register("In", p.register) + gate
	words := make([]string, len(p.words))
	for i, n := range p.words {
		words[i] = swapIf(p.swapped, m.target.register("In", n)+gate)
	}
	list := strings.Join(words, ", ")
	switch p.Address.Type {
	case signals.Bool:
		return fmt.Sprintf("(%s AND 16#%04X) <> 16#0000", register, p.mask)
	case signals.Byte:
		if p.mask == 0xFF00 {
			return "NckHighByte(" + register + ")"
		}
		return "NckLowByte(" + register + ")"
	case signals.DInt:
		return "NckSigned(" + list + ")"
	case signals.UDInt:
		return "NckUnsigned(" + list + ")"
	case signals.Real:
		return "LREAL_TO_REAL(NckFloat(" + list + ", 16#0000, 16#0000, 128))"
	case signals.LReal:
		return "NckFloat(" + list + ", 16)"
	}
	return fmt.Sprintf("WORD_TO_%s(%s)", p.Address.Type, list)
}

func swapIf(swapped bool, word string) string {
	if swapped {
		return "NckSwap(" + word + ")"
	}
	return word
}

// pack adds a signal to the terms of its registers.
func (m *program) pack(p place) {
	value, words := variableName(p.Symbol), []string(nil)
	helper := strings.ReplaceAll(p.Symbol, ".", "_")
	switch t := p.Address.Type; t {
	case signals.Bool:
		if p.Working && key.MatchString(p.Symbol) {
			m.variables = append(m.variables, helper+" : NckHold")
			m.line("%s(key := %s);", helper, value)
			value = helper + ".down"
		}
		m.terms[p.register] = append(m.terms[p.register], fmt.Sprintf("NckMask(%s, 16#%04X)", value, p.mask))
	case signals.Byte:
		term := "NckWord(0, " + value + ")"
		if p.mask == 0xFF00 {
			term = "NckWord(" + value + ", 0)"
		}
		m.terms[p.register] = append(m.terms[p.register], term)
	case signals.Real, signals.LReal:
		m.variables = append(m.variables, helper+" : NckSplit")
		if t == signals.Real {
			m.line("%s(amount := REAL_TO_LREAL(%s), steps := 128);", helper, value)
		} else {
			m.line("%s(amount := %s, steps := 16);", helper, value)
		}
		words = []string{helper + ".word1", helper + ".word2", helper + ".word3", helper + ".word4"}
	default:
		words = []string{fmt.Sprintf("%s_TO_WORD(%s)", t, value)}
	}
	for i, n := range p.words {
		m.terms[n] = append(m.terms[n], swapIf(p.swapped, words[i]))
	}
}
