package interp

import (
	"bytes"
	"math"
	"strconv"
	"strings"
	"unsafe"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
)

// textRoom is how many characters the texts of one block may have while it computes them.
const textRoom = 4096

// borrowed returns bytes as a string, without a copy. It changes when they do,
// so it must not be kept; an alarm takes it by Quoting.
func borrowed(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// typeOf returns the type of an expression without evaluating it.
func (in *Interpreter) typeOf(e *lang.Expr) lang.Type {
	var room lang.Name
	switch e.Op {
	case lang.String, lang.Join:
		return lang.Text
	case lang.Function:
		return signatures[string(room.Upper(e.Text))].result
	case lang.Variable:
		if s := in.variableOf(e); s != nil && s.kind == lang.Text && e.Left.Count() > int(s.dimensions) {
			return lang.Char
		} else if s != nil {
			return s.kind
		}
		if _, isAxis := in.machineAxisOf[string(room.Upper(e.Text))]; isAxis {
			return lang.Axis
		}
		return systemVariables[string(room.Upper(e.Text))].kind
	}
	return lang.Real
}

// text evaluates an expression of any type to a text that is borrowed from the block's texts.
func (in *Interpreter) text(e *lang.Expr) string {
	mark := len(in.texts)
	in.spell(e)
	return borrowed(in.texts[mark:])
}

func (in *Interpreter) put(text string) {
	if len(text) > cap(in.texts)-len(in.texts) {
		in.fail(alarm.BadValue.Because("the texts of a block may have %g characters together").Values(textRoom))
		return
	}
	in.texts = append(in.texts, text...)
	in.budget -= len(text) / cellsPerCost
}

// spell adds an expression's value, and nothing else, to the block's texts.
func (in *Interpreter) spell(e *lang.Expr) {
	switch kind := in.typeOf(e); {
	case e.Op == lang.String:
		in.put(e.Text)
	case e.Op == lang.Join:
		in.spell(e.Left)
		in.spell(e.Right)
	case kind == lang.Axis:
		in.put(in.machine.Axes[in.machineAxis(e)].Name)
	case kind == lang.Char:
		if c := [1]byte{byte(in.number(e))}; c[0] != 0 {
			in.put(string(c[:]))
		}
	case kind != lang.Text:
		in.spellNumber(in.number(e))
	case e.Op == lang.Function:
		in.spellFunction(e)
	case in.variableOf(e) != nil:
		in.loadText(in.refer(in.variableOf(e), e.Left))
	default:
		if v, found := in.systemVariable(e.Text, e.Left); found {
			v.spell(in, e.Left)
		}
	}
}

// spellNumber writes up to ten decimals, and a large number with EX.
func (in *Interpreter) spellNumber(value float64) {
	var room [32]byte
	if math.Abs(value) >= 1e15 {
		mantissa, exponent, _ := bytes.Cut(strconv.AppendFloat(room[:0], value, 'e', -1, 64), []byte("e"))
		in.put(borrowed(mantissa))
		in.put("EX")
		in.put(borrowed(exponent))
		return
	}
	// Beyond 15 digits a number shows only how it was rounded.
	decimals := min(10, 15-len(strconv.AppendInt(room[:0], int64(math.Abs(value)), 10)))
	digits := strconv.AppendFloat(room[:0], value, 'f', decimals, 64)
	for ; decimals > 0 && digits[len(digits)-1] == '0'; decimals-- {
		digits = digits[:len(digits)-1]
	}
	if digits = bytes.TrimSuffix(digits, []byte(".")); string(digits) == "-0" {
		digits = digits[1:]
	}
	in.put(borrowed(digits))
}

// A signature describes a function that takes or gives a text or an axis.
type signature struct {
	result      lang.Type
	least, most int
}

var signatures = map[string]signature{
	"STRLEN": {lang.Int, 1, 1}, "INDEX": {lang.Int, 2, 2}, "RINDEX": {lang.Int, 2, 2}, "MINDEX": {lang.Int, 2, 2}, "MATCH": {lang.Int, 2, 2},
	"NUMBER": {lang.Real, 1, 1}, "ISNUMBER": {lang.Bool, 1, 1},
	"SUBSTR": {lang.Text, 2, 3}, "TOUPPER": {lang.Text, 1, 1}, "TOLOWER": {lang.Text, 1, 1},
	"AXSTRING": {lang.Text, 1, 1}, "AXNAME": {lang.Axis, 1, 1},
}

// takes reports whether a function or a command has the right number of arguments.
func (in *Interpreter) takes(name string, arguments *lang.Expr, least, most int) bool {
	count := arguments.Count()
	switch {
	case count >= least && count <= most:
		return true
	case least == most:
		in.fail(alarm.Syntax.Because("%s takes %g in its brackets, not %g", name).Values(float64(least), float64(count)))
	default:
		in.fail(alarm.Syntax.Because("%s takes %g to %g in its brackets, not %g", name).Values(float64(least), float64(most), float64(count)))
	}
	return false
}

func (in *Interpreter) spellFunction(e *lang.Expr) {
	var room lang.Name
	name := room.Upper(e.Text)
	if s := signatures[string(name)]; !in.takes(e.Text, e.Left, s.least, s.most) {
		return
	}
	mark := len(in.texts)
	in.spell(e.Left)
	switch text := in.texts[mark:]; string(name) {
	case "TOUPPER":
		shiftLetters(text, 'a', 'A')
	case "TOLOWER":
		shiftLetters(text, 'A', 'a')
	case "SUBSTR":
		from, count := int(in.integer(in.number(e.Left.Next))), len(text)
		if length := e.Left.Next.Next; length != nil {
			count = int(in.integer(in.number(length)))
		}
		if from < 0 || count < 0 {
			in.fail(alarm.BadIndex.Because("SUBSTR counts from 0 up"))
			return
		}
		part := text[min(from, len(text)):]
		in.texts = in.texts[:mark+copy(text, part[:min(count, len(part))])]
	}
}

func shiftLetters(text []byte, from, to byte) {
	for i, c := range text {
		if c >= from && c <= from+'Z'-'A' {
			text[i] = c - from + to
		}
	}
}

// measureText evaluates a function that makes a number of texts.
func (in *Interpreter) measureText(name []byte, e *lang.Expr) float64 {
	text := in.text(e.Left)
	switch string(name) {
	case "STRLEN":
		return float64(len(text))
	case "INDEX":
		return float64(strings.IndexByte(text, in.character(e.Left.Next)))
	case "RINDEX":
		return float64(strings.LastIndexByte(text, in.character(e.Left.Next)))
	case "MINDEX":
		return float64(strings.IndexAny(text, in.text(e.Left.Next)))
	case "MATCH":
		return float64(strings.Index(text, in.text(e.Left.Next)))
	}
	value, isNumber := lang.ParseNumber(text)
	if string(name) == "ISNUMBER" {
		return lang.Truth(isNumber)
	}
	if !isNumber {
		in.fail(alarm.Arithmetic.Because(`"%q" is no number`).Quoting(text))
	}
	return value
}

// comparison evaluates one of two numbers, two texts or two axes.
func (in *Interpreter) comparison(e *lang.Expr) bool {
	left, right := in.typeOf(e.Left), in.typeOf(e.Right)
	switch {
	case left == lang.Axis && right == lang.Axis && (e.Op == lang.Equal || e.Op == lang.Unequal):
		return lang.Compare(e.Op, float64(in.machineAxis(e.Left)), float64(in.machineAxis(e.Right)))
	case left == lang.Text && (right == lang.Text || right == lang.Char) || left == lang.Char && right == lang.Text:
		mark := len(in.texts)
		order := strings.Compare(in.text(e.Left), in.text(e.Right))
		in.texts = in.texts[:mark]
		return lang.Compare(e.Op, float64(order), 0)
	}
	return lang.Compare(e.Op, in.number(e.Left), in.number(e.Right))
}
