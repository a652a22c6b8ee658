package lang

import "strings"

// Macros gives the texts that DEFINE has named.
type Macros interface {
	// Macro takes a name as written, which may be a G, M, H or L with digits.
	Macro(name string) (text string, defined bool)
}

// SameName compares two names. Letter case does not count, and M06 is M6.
func SameName(a, b string) bool {
	if isDigits(a[1:]) && isDigits(b[1:]) && toUpper(a[0]) != 'L' {
		return toUpper(a[0]) == toUpper(b[0]) && strings.TrimLeft(a[1:], "0") == strings.TrimLeft(b[1:], "0")
	}
	return len(a) == len(b) && strings.EqualFold(a, b)
}

// Hash returns a number that is the same for two names if SameName holds.
func Hash(name string) (hash uint32) {
	for i := range len(name) {
		if name[i] != '0' {
			hash = hash*31 + uint32(toUpper(name[i]))
		}
	}
	return hash
}

type span struct{ from, to int }

// A position lies in the line, or in the text of the macro whose name has that span in the line.
type position struct {
	at    int
	macro span
}

func (p *Parser) here() position { return position{p.token.start, p.macro} }

// expand leaves a macro at its end and enters one at its name. Macros do not nest.
func (p *Parser) expand() {
	for {
		if p.macro != (span{}) {
			if p.token.kind != endToken {
				return
			}
			p.lexer, p.macro = p.outer, span{}
			p.token = p.lexer.next()
		}
		after := p.lexer
		name := p.token.text
		if p.atFunctionName() {
			name = after.withDigits(p.token)
		} else if p.token.kind != nameToken {
			return
		}
		if p.expands == nil || len(name) == 0 || p.token.kind == letterToken && (after.peek(0) == '=' || after.peek(0) == '.') {
			return
		}
		text, defined := p.expands.Macro(name)
		if !defined {
			return
		}
		p.outer, p.macro, p.lexer = after, span{p.token.start, after.at}, lexer{line: text}
		p.token = p.lexer.next()
	}
}

func (p *Parser) atFunctionName() bool {
	return p.token.kind == letterToken && strings.IndexByte("GMHL", toUpper(p.token.text[0])) >= 0 && IsDigit(p.lexer.peek(0))
}

// textFrom returns what has been taken since a position, as written.
func (p *Parser) textFrom(start position) string {
	line, end := p.lexer.line, p.taken
	if p.macro != (span{}) {
		line = p.outer.line
	}
	if start.macro != (span{}) {
		if start.macro == end.macro && p.expands != nil {
			text, _ := p.expands.Macro(line[start.macro.from:start.macro.to])
			return text[start.at:end.at]
		}
		start.at = start.macro.from
	}
	if end.macro != (span{}) {
		end.at = end.macro.to
	}
	return line[start.at:end.at]
}

// define reads what follows DEFINE.
func (p *Parser) define(s *Statement) {
	if p.atFunctionName() {
		s.Name = p.name()
	} else {
		s.Name = p.newName(false)
	}
	if !strings.EqualFold(p.token.text, "AS") {
		p.failExpecting("AS")
	}
	s.Text = p.lexer.line[p.lexer.at:]
	p.skipRest()
}
