package interp

import (
	"encoding/binary"
	"math"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
)

// variableIn returns the variable that a word assigns, or nil.
func (in *Interpreter) variableIn(w *lang.Word) *symbol {
	switch {
	case w.Kind != lang.Assignment || w.Bare:
		return nil
	case w.Letter == 'R':
		return &in.memory.parameters
	case w.Letter != 0 && w.Extension != nil && lang.IsDigit(w.Text[min(1, len(w.Text)-1)]):
		return nil // an axis such as A2
	}
	return in.lookUp(w.Name, variableRole)
}

func (in *Interpreter) assignVariable(w *lang.Word, s *symbol) {
	switch {
	case w.Letter == 'R' && w.Extension == nil:
		in.fail(alarm.Syntax.Because("%s lacks the parameter's number, as in R1=5", w.Text))
	case w.Extension == nil && s.dimensions > 0 && (isCallOf(w.Value, "SET") || isCallOf(w.Value, "REP")):
		in.fill(s.first(), w.Value)
	default:
		in.fill(in.refer(s, w.Extension), w.Value)
	}
}

func isCallOf(e *lang.Expr, function string) bool {
	return e.Op == lang.Function && strings.EqualFold(e.Text, function)
}

// fill assigns a value, or with SET and REP a row of them, and returns how many.
func (in *Interpreter) fill(r reference, value *lang.Expr) (count int32) {
	arguments, repeats := value.Left, isCallOf(value, "REP")
	switch {
	case isCallOf(value, "SET"):
		count = int32(arguments.Count())
	case !repeats:
		arguments, count = value, 1
	case arguments.Count() == 1:
		count = r.rest
	case arguments.Count() == 2:
		count = in.integer(in.number(arguments.Next))
	default:
		in.fail(alarm.Syntax.Because("REP takes a value and, if not for all, a count"))
	}
	if count < 0 || count > r.rest || r.isCharacter && count > 1 {
		in.fail(alarm.BadIndex.Because("%s has room for %g values from there, not %g", r.name).Values(float64(r.rest), float64(count)))
	}
	first := r.slot
	for n := int32(0); n < count && !in.failed(); n, r.slot = n+1, r.slot+r.width() {
		if repeats && n > 0 {
			in.copyCells(r.slot, first, r.width())
			continue
		}
		in.assign(r, arguments)
		arguments = arguments.Next
	}
	return max(count, 0)
}

func (in *Interpreter) copyCells(to, from, count int32) {
	for n := range count {
		in.setCell(to+n, in.memory.cells.items[from+n])
	}
}

// assign converts a value to an element's type and stores it.
func (in *Interpreter) assign(r reference, value *lang.Expr) {
	mark := len(in.texts)
	switch {
	case value.Omitted:
		in.setCell(r.slot, 0)
	case r.isCharacter:
		in.storeCharacter(r, in.character(value))
	case r.kind == lang.Text:
		if kind := in.typeOf(value); kind != lang.Text && kind != lang.Char {
			in.fail(alarm.Syntax.Because("%s takes a text; put << before a number", r.name))
		}
		in.storeText(r, in.text(value))
	case r.kind == lang.Char:
		in.store(r, float64(in.character(value)))
	case r.kind == lang.Axis:
		in.store(r, float64(in.machineAxis(value)+1))
	default:
		in.store(r, in.number(value))
	}
	in.texts = in.texts[:mark]
}

func (in *Interpreter) store(r reference, value float64) {
	switch r.kind {
	case lang.Int:
		value = float64(in.integer(value))
	case lang.Bool:
		value = lang.Truth(value != 0)
	}
	if !in.failed() {
		in.setCell(r.slot, math.Float64bits(value))
	}
}

// character evaluates a text of one character, or a character's code.
func (in *Interpreter) character(e *lang.Expr) byte {
	if in.typeOf(e) != lang.Text {
		if code := in.integer(in.number(e)); code >= 0 && code <= math.MaxUint8 {
			return byte(code)
		}
	} else if text := in.text(e); len(text) == 1 {
		return text[0]
	}
	in.fail(alarm.BadValue.Because("a CHAR takes one character, or a code from 0 to 255"))
	return 0
}

// storeText packs a text into cells. It ends at a zero byte, or at its variable's length.
func (in *Interpreter) storeText(r reference, text string) {
	if len(text) > int(r.length) {
		in.fail(alarm.BadValue.Because("%s holds %g characters, not %g", r.name).Values(float64(r.length), float64(len(text))))
	}
	for n := 0; n < int(r.width()) && 8*n <= len(text) && !in.failed(); n++ {
		var eight [8]byte
		copy(eight[:], text[8*n:])
		in.setCell(r.slot+int32(n), binary.LittleEndian.Uint64(eight[:]))
	}
}

// loadText returns a STRING's value, which it adds to the block's texts.
func (in *Interpreter) loadText(r reference) string {
	mark := len(in.texts)
	for n, whole := int32(0), true; n < r.width() && whole; n++ {
		var eight [8]byte
		binary.LittleEndian.PutUint64(eight[:], in.memory.cells.items[r.slot+n])
		part, _, ends := strings.Cut(borrowed(eight[:]), "\x00")
		in.put(part)
		whole = !ends
	}
	return borrowed(in.texts[mark:])
}

func (in *Interpreter) storeCharacter(r reference, c byte) {
	mark := len(in.texts)
	length := len(in.loadText(r))
	if int(r.character) > length {
		in.fail(alarm.BadIndex.Because("%s has %g characters, so number %g would leave a gap", r.name).Values(float64(length), float64(r.character)))
	}
	if int(r.character) == length {
		in.put(" ")
	}
	if !in.failed() {
		in.texts[mark+int(r.character)] = c
		in.storeText(r, borrowed(in.texts[mark:]))
	}
}

// load returns an element as a number.
func (in *Interpreter) load(r reference) float64 {
	switch {
	case in.failed():
	case r.isCharacter:
		mark, code := len(in.texts), 0.0
		if text := in.loadText(r); int(r.character) < len(text) {
			code = float64(text[r.character])
		}
		in.texts = in.texts[:mark]
		return code
	case r.kind == lang.Text || r.kind == lang.Axis:
		in.fail(alarm.Syntax.Because("expected a number but %s is of type %s", r.name, r.kind.String()))
	default:
		return in.memory.number(r.slot)
	}
	return 0
}
