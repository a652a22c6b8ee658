package lang

import "github.com/softnck/softnck/nck/internal/alarm"

// Keyword tells the statements apart.
type Keyword uint8

// The statements, with the fields of Statement that they fill.
const (
	None Keyword = iota
	If           // Value
	Else
	EndIf
	While // Value
	EndWhile
	For // Counter, Value and Last
	EndFor
	Repeat
	Until // Value
	Loop
	EndLoop
	Goto          // Jumps
	Case          // Value and Jumps
	RepeatSection // Name, EndName or not, and Value or not, for P
	RepeatBlock   // Name, and Value or not
	Def           // Words
	Define        // Name and Text
	Proc          // Name, Words and Attributes
	Extern        // Name and Words
	CallByText    // Value, and Last or not, for P
	ModalCall     // one Word or none
	Action        // Words, and the Parser's Trigger
)

var keywords = map[string]Keyword{
	"IF": If, "ELSE": Else, "ENDIF": EndIf, "WHILE": While, "ENDWHILE": EndWhile, "FOR": For, "ENDFOR": EndFor,
	"REPEAT": Repeat, "UNTIL": Until, "LOOP": Loop, "ENDLOOP": EndLoop, "REPEATB": RepeatBlock, "CASE": Case,
	"GOTO": Goto, "GOTOF": Goto, "GOTOB": Goto, "GOTOC": Goto, "GOTOS": Goto,
	"DEF": Def, "DEFINE": Define, "PROC": Proc, "EXTERN": Extern, "CALL": CallByText, "EXTCALL": CallByText, "MCALL": ModalCall,
	"ID": Action, "IDS": Action, "WHEN": Action, "WHENEVER": Action, "FROM": Action, "EVERY": Action, "DO": Action, "CANCEL": Action,
}

// Structural reports whether the keyword opens, divides or closes a control structure.
func (k Keyword) Structural() bool { return k >= If && k <= EndLoop }

// String returns a structural keyword as it is written.
func (k Keyword) String() string {
	return [...]string{"", "IF", "ELSE", "ENDIF", "WHILE", "ENDWHILE", "FOR", "ENDFOR", "REPEAT", "UNTIL", "LOOP", "ENDLOOP"}[k]
}

// Statement is the part of a line that steers or declares.
type Statement struct {
	Keyword              Keyword
	Attributes           Attributes
	Value, Last, Counter *Expr
	Name, EndName, Text  string
	Jumps                []Jump
}

// Direction says where a jump looks for its target.
type Direction uint8

// The directions.
const (
	Forward    Direction = iota // GOTOF
	Backward                    // GOTOB
	Anywhere                    // GOTO
	IfItExists                  // GOTOC
	ToStart                     // GOTOS, which has no Target
)

var directions = map[string]Direction{"GOTOF": Forward, "GOTOB": Backward, "GOTO": Anywhere, "GOTOC": IfItExists, "GOTOS": ToStart}

// Jump is one GOTO. When is its condition or its constant in a CASE; with nil it is always taken.
type Jump struct {
	Direction    Direction
	When, Target *Expr
}

// statement reads the rest of the line if a statement begins here.
func (p *Parser) statement() (found bool) {
	var room Name
	written, s := p.token.text, &p.block.Statement
	name := room.Upper(written)
	if s.Keyword = keywords[string(name)]; s.Keyword == None {
		// It has a grammar of its own, so it is refused before that confuses ours.
		if found = string(name) == "PCALL"; found {
			p.fail(alarm.NotAvailable.Because("%s", written))
		}
		return found
	}
	wordsBefore := len(p.block.Words) > 0
	if s.Keyword == Define {
		p.expands = nil
	}
	if s.Keyword != Goto && s.Keyword != If && s.Keyword != Action {
		p.advance()
	}
	p.operands(s)
	switch {
	case wordsBefore && s.Keyword != Goto:
		p.fail(alarm.Syntax.Because("%s needs a block of its own", written))
	case p.token.kind != endToken:
		p.fail(alarm.Syntax.Because("expected the end of the %s block but found %s", written, p.token.text))
	case s.Keyword.Structural() && p.block.SkipLevels != 0:
		p.block.SkipLevels = 0
		p.fail(alarm.SkippedStructure.Because("%s", written))
	}
	return true
}

func (p *Parser) operands(s *Statement) {
	switch s.Keyword {
	case If, Goto:
		p.conditionOrJumps(s)
	case While, Until:
		s.Value = p.expression()
	case For:
		if s.Counter = p.operand(); s.Counter.Op != Variable && s.Counter.Op != Parameter {
			p.fail(alarm.Syntax.Because("FOR needs a variable to count with, as in FOR R1=1 TO 5"))
		}
		p.expect("=")
		s.Value = p.expression()
		p.expect("TO")
		s.Last = p.expression()
	case Case:
		p.cases(s)
	case Repeat, RepeatBlock:
		p.repeat(s)
	case Def:
		p.definitions()
	case Define:
		p.define(s)
	case Proc, Extern:
		p.procedure(s)
	case CallByText:
		s.Value, s.Last = p.expression(), p.passes()
	case Action:
		p.action()
	case ModalCall:
		if p.token.kind == nameToken || p.atProgramNumber() {
			p.namedWord()
		}
	}
}

func (p *Parser) atJump() bool {
	var room Name
	_, is := directions[string(room.Upper(p.token.text))]
	return is
}

// conditionOrJumps reads the IF of a structure, or a row of jumps with or without an IF each.
func (p *Parser) conditionOrJumps(s *Statement) {
	for s.Keyword = Goto; p.take("IF"); {
		when := p.expression()
		if !p.atJump() && len(s.Jumps) == 0 {
			s.Keyword, s.Value = If, when
			return
		}
		p.jump(s, when)
	}
	if p.atJump() {
		p.jump(s, nil)
	}
}

func (p *Parser) cases(s *Statement) {
	s.Value = p.expression()
	p.expect("OF")
	for more := true; more; more = p.token.kind != endToken {
		if p.take("DEFAULT") {
			p.jump(s, nil)
			return
		}
		p.jump(s, p.operand())
	}
}

func (p *Parser) jump(s *Statement, when *Expr) {
	var room Name
	direction, is := directions[string(room.Upper(p.token.text))]
	if !is {
		p.failExpecting("GOTOF, GOTOB or GOTO")
	} else if len(s.Jumps) == len(p.jumps) {
		p.fail(alarm.Syntax.Because("a block may have %g jumps").Values(MaxWords))
	}
	p.advance()
	j := Jump{Direction: direction, When: when}
	switch {
	case direction == ToStart:
	case p.token.kind == endToken:
		p.failExpecting("a label or a block number")
	default:
		// A minus begins the next constant of a CASE, so only << goes on with the target.
		for j.Target = p.operand(); p.take("<<"); {
			j.Target = p.node(Expr{Op: Join, Left: j.Target, Right: p.operation(operators["<<"].precedence + 1)})
		}
	}
	if p.Fault.Kind == nil {
		s.Jumps = append(p.jumps[:len(s.Jumps)], j)
	}
}

func (p *Parser) repeat(s *Statement) {
	if s.Keyword == Repeat && p.token.kind == endToken {
		return
	}
	if s.Name = p.label(); s.Name == "" {
		p.failExpecting("a label")
	}
	if s.Keyword == Repeat {
		s.Keyword, s.EndName = RepeatSection, p.label()
	}
	s.Value = p.passes()
}

// label takes a label or a block number, if one comes next.
func (p *Parser) label() string {
	if p.token.kind == nameToken || (p.token.text == "N" || p.token.text == "n") && IsDigit(p.lexer.peek(0)) {
		return p.name()
	}
	return ""
}

// passes reads P3 or P=R1, if it comes next.
func (p *Parser) passes() *Expr {
	switch {
	case !p.take("P"):
		return nil
	case p.take("="):
		return p.expression()
	}
	return p.signedNumber("P")
}
