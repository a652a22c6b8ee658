package lang

import (
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
)

// Parser reads lines. The zero value is ready.
//
//	block = { "/" [digit] } [ "N" number ] [ name ":" ] ( statement | { word } { jump } )
//	word  = letter [sign] number
//	      | letter [ digits | "[" list "]" ] "=" expr
//	      | name [ "[" list "]" ] "=" expr
//	      | ( name | "L" digits ) [ "(" list ")" ]
type Parser struct {
	// Fault says why the last line was refused; its Kind is nil if it was not.
	Fault alarm.Alarm
	// Macros, unless nil, are put in the place of their names.
	Macros Macros
	// Trigger is that of the last line, if its statement is an Action.
	Trigger Trigger

	lexer lexer
	// outer is the line's own lexer while the other reads a macro.
	outer   lexer
	macro   span // where that macro's name stands; empty outside one
	expands Macros
	token   token
	taken   position // where the last token that was taken ends
	nesting int

	block     Block
	words     [MaxWords]Word
	nodes     [maxNodes]Expr
	nodeCount int
	jumps     [MaxWords]Jump
	names     [maxNodes + MaxWords]string
}

// Parse reads one line. The block is valid until the next call. If Fault is
// set, only its SkipLevels mean anything.
func (p *Parser) Parse(line string) *Block {
	if !p.beginPlain(line) {
		p.begin(line, p.Macros)
	}
	for p.token.kind != endToken {
		if !p.plainWords() {
			p.word()
		}
	}
	return &p.block
}

// begin reads up to the first word, and returns what a jump may aim at.
func (p *Parser) begin(line string, macros Macros) (number, label string) {
	p.reset(line, macros)
	p.advance()
	p.skipLevels()
	number = p.blockNumber()
	if p.token.kind == nameToken && p.lexer.peek(0) == ':' {
		label = p.token.text
		p.advance()
		p.advance()
	}
	return number, label
}

// fail keeps the first fault and ends the line, which unwinds every loop.
func (p *Parser) fail(fault alarm.Alarm) {
	if p.Fault.Kind == nil {
		p.Fault = fault
	}
	p.skipRest()
}

func (p *Parser) skipRest() {
	if p.macro != (span{}) {
		p.lexer, p.macro = p.outer, span{}
	}
	p.lexer.at = len(p.lexer.line)
	p.token = token{start: p.lexer.at}
}

func (p *Parser) failExpecting(wanted string) {
	found := p.token.text
	if p.token.kind == endToken {
		found = "the end of the block"
	}
	p.fail(alarm.Syntax.Because("expected %s but found %s", wanted, found))
}

func (p *Parser) advance() {
	p.taken = position{p.lexer.at, p.macro}
	if p.token = p.lexer.next(); p.expands != nil || p.macro != (span{}) {
		p.expand()
	}
	if p.token.kind == invalidToken {
		p.fail(alarm.Syntax.Because(p.lexer.problem, p.token.text))
	}
}

// take moves past a symbol or a word of the grammar, if that is what comes next.
func (p *Parser) take(text string) bool {
	if len(p.token.text) != len(text) || !strings.EqualFold(p.token.text, text) {
		return false
	}
	p.advance()
	return true
}

func (p *Parser) expect(symbol string) {
	if !p.take(symbol) {
		p.failExpecting(symbol)
	}
}

func (p *Parser) atWholeNumber() bool {
	return p.token.kind == numberToken && isDigits(p.token.text)
}

func isDigits(text string) bool {
	for i := range len(text) {
		if !IsDigit(text[i]) {
			return false
		}
	}
	return text != ""
}

func (p *Parser) skipLevels() {
	for p.token.text == "/" {
		level := p.lexer.peek(0)
		if !IsDigit(level) {
			level = '0'
		} else if p.lexer.at++; level > '7' || IsDigit(p.lexer.peek(0)) {
			p.fail(alarm.Syntax.Because("the skip levels are /0 to /7"))
			return
		}
		p.block.SkipLevels |= 1 << (level - '0')
		p.advance()
	}
}

func (p *Parser) blockNumber() (digits string) {
	if p.take("N") || p.take(":") {
		if !p.atWholeNumber() {
			p.failExpecting("a block number")
		}
		if digits = p.token.text; p.lexer.peek(0) == ':' {
			p.advance() // N10: is how some write a number that is jumped to
		}
		p.advance()
	}
	return digits
}

func (p *Parser) reset(line string, macros Macros) {
	p.Fault.Kind, p.nodeCount, p.nesting = nil, 0, 0
	p.block = Block{Words: p.words[:0], SystemNames: p.names[:0]}
	p.lexer, p.macro, p.expands = lexer{line: line}, span{}, macros
}
