package lang

import "strings"

// Head is as much of a line as a search needs.
type Head struct {
	// Number is the digits of the block number.
	Number, Label string
	// Keyword is that of a control structure, Proc, or None.
	Keyword Keyword
	// Blank says that the line has nothing to execute.
	Blank bool
}

// Head reads the beginning of a line, without macros, and leaves its faults to Parse.
func (p *Parser) Head(line string) (h Head) {
	h.Number, h.Label = p.begin(line, nil)
	if h.Blank = p.token.kind == endToken && p.Fault.Kind == nil; p.token.kind != nameToken {
		return h
	}
	var room Name
	keyword := keywords[string(room.Upper(p.token.text))]
	p.advance()
	for keyword == If && p.token.kind != endToken && !p.atJump() {
		p.advance()
	}
	if keyword == Proc || keyword.Structural() && (keyword != If && keyword != Repeat || p.token.kind == endToken) {
		h.Keyword = keyword
	}
	return h
}

// Target is a label in upper case, or a block number without N and leading zeros.
type Target struct {
	name   Name
	length uint8
}

// NewTarget takes a label, or a block number with or without N.
func NewTarget(written string) (t Target) {
	if len(written) > 1 && toUpper(written[0]) == 'N' && isDigits(written[1:]) {
		written = written[1:]
	}
	if isDigits(written) {
		written = withoutZeros(written)
	}
	if len(written) <= MaxNameLength {
		t.length = uint8(len(t.name.Upper(written)))
	}
	return t
}

func withoutZeros(digits string) string {
	for len(digits) > 1 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}

// Is reports whether a line is the target.
func (t *Target) Is(h *Head) bool {
	name := t.name[:t.length]
	switch {
	case len(name) == 0:
		return false
	case IsDigit(name[0]):
		return withoutZeros(h.Number) == string(name)
	}
	return len(h.Label) == len(name) && strings.EqualFold(h.Label, string(name))
}
