package kit

import (
	"embed"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/softnck/softnck/plcif/kit/internal/st"
)

//go:embed source
var source embed.FS

const logicName = "MachineLogic"

// A renderer fills the templates under source. They name signals by their symbols.
type renderer struct {
	window    *places
	templates *template.Template
	included  map[string]bool

	// For the templates: the names of the globals, and the characters that a program's name may have.
	Channels, Axes []string
	NamePlaces     []int
	// Moved has the numbers of the axes whose mailboxes the window carries.
	Moved []int
	// Interrupted has those of the channels whose interrupt routines it answers.
	Interrupted []int
}

func newRenderer(w *places) *renderer {
	r := &renderer{window: w, included: map[string]bool{}, NamePlaces: []int{1}}
	for n := range w.layout.Channels() {
		r.Channels = append(r.Channels, "chan"+strconv.Itoa(n+1))
		if w.has(r.Channels[n] + ".asubDone") {
			r.Interrupted = append(r.Interrupted, n+1)
		}
	}
	for n := range w.layout.Axes() {
		r.Axes = append(r.Axes, "axis"+strconv.Itoa(n+1))
		if w.has(r.Axes[n] + ".moveNumber") {
			r.Moved = append(r.Moved, n+1)
		}
	}
	for n := 2; w.has("select.name" + strconv.Itoa(n)); n++ {
		r.NamePlaces = append(r.NamePlaces, n)
	}
	r.templates = template.Must(template.New("").Funcs(template.FuncMap{
		"has": w.has, "numbers": r.numbers, "axesWith": r.axesWith,
		"included": func(name string) bool { return r.included[name] },
		"next":     func(n int) int { return n + 1 },
		"mSlots":   func() []int { return []int{1, 2, 3, 4, 5} },
		"preset":   func(owner, member, value string) string { return r.optional("    ", owner+"."+member+" := "+value) },
		"wire":     func(owner, to, from string) string { return r.optional("  ", owner+"."+to+" := "+owner+"."+from) },
		"userData": func(name, typeName, zero string) map[string]string {
			return map[string]string{
				"Block": "NckUser" + name, "Datum": strings.ToUpper(name), "Symbol": "userData." + strings.ToLower(name), "Type": typeName, "Zero": zero,
			}
		},
	}).ParseFS(source, "source/*.st"))
	return r
}

// optional returns a statement on its own line, or nothing if the window lacks its signals.
func (r *renderer) optional(indent, statement string) string {
	if len(r.window.missing(statement)) > 0 {
		return ""
	}
	return "\n" + indent + statement + ";"
}

// numbers returns those that follow a prefix in the window's symbols. If there
// is none it returns the first, so that the block reports that one as missing.
func (r *renderer) numbers(prefix string, first int) (numbers []int) {
	for _, p := range r.window.all {
		if n, err := strconv.Atoi(strings.TrimPrefix(p.Symbol, prefix)); err == nil {
			numbers = append(numbers, n)
		}
	}
	if len(numbers) == 0 {
		return []int{first}
	}
	return numbers
}

// axesWith returns the numbers of the axes of which the window has a signal; if none, the first, as numbers does.
func (r *renderer) axesWith(member string) (numbers []int) {
	for n, axis := range r.Axes {
		if r.window.has(axis + "." + member) {
			numbers = append(numbers, n+1)
		}
	}
	if len(numbers) == 0 {
		return []int{1}
	}
	return numbers
}

func (r *renderer) text(name string) string {
	var text strings.Builder
	if err := r.templates.ExecuteTemplate(&text, name+".st", r); err != nil {
		panic(err) // the templates are built in
	}
	return text.String()
}

// unit returns a file whose last unit uses globals, or the signals that it lacks.
func (r *renderer) unit(name string) (text string, missing []string) {
	text = r.text(name)
	if missing = r.window.missing(text); len(missing) > 0 {
		return "", missing
	}
	r.included[name] = true
	used := r.window.globals()
	if !strings.HasSuffix(name, "Logic") { // the user's logic gets them all
		used = slices.DeleteFunc(used, func(g string) bool { return !strings.Contains(text, g+".") })
	}
	end := strings.LastIndex(text, "END_VAR\n") + len("END_VAR\n")
	return text[:end] + declareGlobals("VAR_EXTERNAL", used) + symbolUse.ReplaceAllStringFunc(text[end:], variableName), nil
}

var symbolUse = regexp.MustCompile(`\b(?:plc|select|variable|panel|userData|nc|hmi|(?:modeGroup|chan|axis)\d+)\.\w+(?: :=)?`)

// missing returns the symbols in a text that the window lacks, or carries the wrong way.
func (w *places) missing(text string) (symbols []string) {
	for _, use := range symbolUse.FindAllString(text, -1) {
		symbol, assigned := strings.CutSuffix(use, " :=")
		if p, found := w.bySymbol[symbol]; (!found || assigned && !p.toNC) && !slices.Contains(symbols, symbol) {
			symbols = append(symbols, symbol)
		}
	}
	return symbols
}

// variableName turns a symbol, or its first part, into a name that ST does not reserve.
func variableName(symbol string) string {
	symbol, assigned := strings.CutSuffix(symbol, " :=")
	parts := strings.Split(symbol, ".")
	for i, part := range parts {
		if st.IsReserved(part) {
			parts[i] += "Signal"
		}
	}
	if assigned {
		return strings.Join(parts, ".") + " :="
	}
	return strings.Join(parts, ".")
}

func typeName(global string) string {
	if global == "link" {
		return "NckLink"
	}
	return strings.ToUpper(global[:1]) + global[1:] + "Signals"
}

func declareGlobals(section string, globals []string, more ...string) string {
	var lines []string
	for _, g := range globals {
		lines = append(lines, variableName(g)+" : "+typeName(g))
	}
	return declare(section, append(lines, more...))
}

// declare returns nothing for no variables: matiec refuses an empty section.
func declare(section string, variables []string) string {
	if len(variables) == 0 {
		return ""
	}
	return fmt.Sprintf("  %s\n    %s;\n  END_VAR\n", section, strings.Join(variables, ";\n    "))
}
