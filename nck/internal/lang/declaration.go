package lang

import (
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
)

// Attributes are the words after a PROC's parameters.
type Attributes uint8

// The attributes.
const (
	Save          Attributes = 1 << iota // SAVE
	NoSingleBlock                        // SBLOF
	NoDisplay                            // DISPLOF
)

// MaxDimensions bounds the indices of an array.
const MaxDimensions = 3

// definitions reads what follows DEF.
func (p *Parser) definitions() {
	w := p.declaredType()
	for more := true; more; more = p.take(",") {
		p.declaration(w, true)
	}
}

func (p *Parser) declaredType() Word {
	w := Word{Kind: Definition}
	for !p.take(w.Type.String()) {
		if w.Type++; int(w.Type) < len(typeNames) {
			continue
		}
		if p.token.kind == nameToken && IsMissing(p.token.text) {
			p.fail(alarm.NotAvailable.Because("variables of type %s", p.token.text))
		}
		p.failExpecting("REAL, INT, BOOL, CHAR, STRING or AXIS")
		return Word{}
	}
	if w.Type == Text {
		if !p.take("[") || !p.atWholeNumber() || p.token.number < 1 || p.token.number > MaxTextLength {
			p.fail(alarm.Syntax.Because("STRING needs a length from 1 to %g, as in STRING[32]").Values(MaxTextLength))
		}
		w.Length = int(p.token.number)
		p.advance()
		p.expect("]")
	}
	return w
}

// declaration reads one name of a type, with its sizes and its first value.
func (p *Parser) declaration(w Word, named bool) {
	start := p.here()
	if named || p.token.kind == nameToken {
		w.Name = p.newName(true)
	}
	if p.take("[") {
		if w.Extension = p.indices(); w.Extension.Count() > MaxDimensions {
			p.fail(alarm.Syntax.Because("an array may have %g dimensions").Values(MaxDimensions))
		}
	}
	switch {
	case !p.take("="):
	case w.Extension != nil && p.take("("):
		w.Value = p.node(Expr{Op: Function, Text: "SET", Left: p.list(")")})
	default:
		w.Value = p.expression()
	}
	if w.Name == "" {
		start = p.taken
	}
	p.add(w, start)
}

// newName takes a name that is being declared. One letter will do if it is no address but that of an axis or a centre.
func (p *Parser) newName(mayBeLetter bool) string {
	switch t := p.token; {
	case t.kind == letterToken && mayBeLetter && !IsDigit(p.lexer.peek(0)):
		if strings.IndexByte("DFGHLMNPRST", toUpper(t.text[0])) >= 0 {
			p.fail(alarm.DefinedTwice.Because("%s is an address; a name that begins with two letters or _ is none", t.text))
		}
	case t.kind != nameToken || t.text[0] == '$':
		p.failExpecting("a name that begins with two letters or _")
	case IsReserved(t.text):
		p.fail(alarm.DefinedTwice.Because("%s is a word of the language", t.text))
	}
	return p.name()
}

// procedure reads what follows PROC or EXTERN.
func (p *Parser) procedure(s *Statement) {
	if p.token.kind != nameToken && p.token.kind != letterToken {
		p.failExpecting("the name of the subprogram")
	}
	s.Name = p.name()
	if p.take("(") && !p.take(")") {
		for more := true; more; more = p.take(",") {
			byReference := p.take("VAR")
			w := p.declaredType()
			w.ByReference = byReference
			p.declaration(w, s.Keyword == Proc)
		}
		p.expect(")")
	}
	for s.Keyword == Proc && p.token.kind == nameToken {
		switch {
		case p.take("SAVE"):
			s.Attributes |= Save
		case p.take("SBLOF"):
			s.Attributes |= NoSingleBlock
		case p.take("DISPLOF"):
			s.Attributes |= NoDisplay
		case IsMissing(p.token.text):
			p.fail(alarm.NotAvailable.Because("%s", p.token.text))
		default:
			p.failExpecting("SAVE, SBLOF or DISPLOF")
		}
	}
}
