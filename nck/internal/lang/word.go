package lang

import (
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
)

func (p *Parser) add(w Word, start position) {
	if len(p.block.Words) == MaxWords {
		p.fail(alarm.Syntax.Because("a block may have %g words").Values(MaxWords))
	}
	if p.Fault.Kind == nil {
		w.Text = p.textFrom(start)
		p.block.Words = append(p.block.Words, w)
	}
}

func (p *Parser) word() {
	switch t := p.token; {
	case t.kind == letterToken && !p.atProgramNumber():
		p.address()
	case t.kind != nameToken && t.kind != letterToken:
		p.failExpecting("an address such as X, or a name")
	case !p.statement():
		p.namedWord()
	}
}

// atProgramNumber reports whether a name such as L100 comes next.
func (p *Parser) atProgramNumber() bool {
	return p.token.kind == letterToken && toUpper(p.token.text[0]) == 'L' && IsDigit(p.lexer.peek(0))
}

func (p *Parser) namedWord() {
	start := p.here()
	w := Word{Kind: Call, Name: p.name()}
	if p.take("[") {
		w.Extension = p.indices()
	}
	var room Name
	switch {
	case w.Extension != nil && listWords[string(room.Upper(w.Name))] && p.take("="):
		p.expect("(")
		w.Kind, w.Value = Assignment, p.list(")")
	case p.take("="):
		w.Kind, w.Value = Assignment, p.expression()
	case p.take("("):
		w.Value = p.list(")")
	}
	p.add(w, start)
}

// name takes a name, or a letter with its digits, as in FL[X1] or L100.
func (p *Parser) name() string {
	name := p.token.text
	if p.token.kind == letterToken {
		if name = p.lexer.withDigits(p.token); len(name) > MaxNameLength {
			p.fail(alarm.Syntax.Because(nameTooLong, name))
		}
	} else if strings.HasPrefix(name, "$") && len(p.block.SystemNames) < len(p.names) {
		p.block.SystemNames = append(p.block.SystemNames, name)
	}
	p.advance()
	return name
}

func (p *Parser) address() {
	start := p.here()
	w := Word{Kind: Assignment, Name: p.token.text, Letter: toUpper(p.token.text[0])}
	p.advance()
	switch {
	case p.take("["):
		w.Extension = p.indices()
		p.expect("=")
		w.Value = p.expression()
	case p.take("="):
		w.Value = p.expression()
	default:
		number := p.token
		if w.Value = p.signedNumber(w.Name); p.token.text == "=" && isDigits(number.text) {
			p.advance()
			w.Extension, w.Value = w.Value, p.expression()
		} else if w.Bare = true; w.Letter == 'R' {
			p.failExpecting("= after the R parameter")
		}
	}
	p.add(w, start)
}

func (p *Parser) signedNumber(address string) *Expr {
	negative := p.take("-")
	if !negative {
		p.take("+")
	}
	number := p.node(Expr{Op: Number, Value: p.token.number})
	if p.token.kind != numberToken {
		p.fail(alarm.Syntax.Because("%s needs a number, or = and an expression", address))
	}
	if negative {
		number.Value = -number.Value
	}
	p.advance()
	return number
}
