// Package lang reads one line of a SINUMERIK part program into a tree. It knows
// the grammar but not the machine, and it does not allocate: the tree lives in
// the Parser and its names are pieces of the line.
package lang

// The limits of one line.
const (
	MaxLineLength = 2048
	MaxWords      = 64
	maxNodes      = 512
	maxNesting    = 32
	// MaxNameLength bounds the name of a variable, axis or function.
	MaxNameLength = 31
	// MaxTextLength bounds a STRING.
	MaxTextLength = 400
)

// Block is one parsed line.
type Block struct {
	// SkipLevels has bit n set for a leading /n.
	SkipLevels uint8
	// Words are those of the block, or what a DEF, PROC or EXTERN declares.
	Words []Word
	// Statement is all of the line, but for words before a Jump.
	Statement Statement
	// SystemNames are the names in the line that begin with $, and AsksMachine.
	SystemNames []string
}

// AsksMachine is the one function whose value belongs to the execution.
const AsksMachine = "CTABISLOCK"

// WordKind tells the forms of a word apart.
type WordKind uint8

// The forms of a word.
const (
	// Assignment gives an address or a variable a value: X10, M2=3, R[1]=5, CR=4, DEPTH=-2.
	Assignment WordKind = iota
	// Call is a name with or without arguments: SUPA, MSG("text"), CYCLE800().
	Call
	// Definition declares one variable or parameter. Its Extension is the sizes
	// of an array, and its Value may be nil.
	Definition
)

// Word is one item of a block.
type Word struct {
	Kind WordKind
	// Name is as written. It is one letter for an address, with the digits
	// between it and "=" in Extension.
	Name string
	// Text is the whole word as written.
	Text string
	// Letter is the upper-case address letter, or 0 for a longer name.
	Letter byte
	// Bare marks an address with a number and no "=".
	Bare bool
	// ByReference marks a VAR parameter.
	ByReference bool
	// Extension is the 2 of M2=3 or the first index of R[..]= or NAME[..]; nil if there is none.
	Extension *Expr
	// Value is what is assigned, or the first argument of a call.
	Value *Expr
	// Type is that of a Definition, and Length the n of STRING[n].
	Type   Type
	Length int
}

// Type is the type of a variable.
type Type uint8

// The types that DEF takes.
const (
	Real Type = iota
	Int
	Bool
	Char
	Text
	Axis
)

var typeNames = [...]string{Real: "REAL", Int: "INT", Bool: "BOOL", Char: "CHAR", Text: "STRING", Axis: "AXIS"}

func (t Type) String() string { return typeNames[t] }

// Op is what a node of an expression does.
type Op uint8

// The nodes. Those from Negate on take Left, and those from Multiply on Right too.
const (
	Number    Op = iota // Value
	String              // Text, without its quotes
	Variable            // Text, with its indices from Left on
	Parameter           // R with the index Left
	Function            // Text, with the arguments from Left on
	Negate
	Not
	BitNot
	Multiply
	Divide
	Div
	Mod
	Add
	Subtract
	BitAnd
	BitXor
	BitOr
	And
	Xor
	Or
	Equal
	Unequal
	Less
	LessOrEqual
	Greater
	GreaterOrEqual
	Join  // two texts with << between
	Chain // two frames with a colon between
)

// Expr is a node of an expression.
type Expr struct {
	Op          Op
	Value       float64
	Text        string
	Left, Right *Expr
	// Next is the following argument of a call.
	Next *Expr
	// Omitted marks an argument that is left out; it is the Number 0.
	Omitted bool
}

// Count returns the length of the list that begins with e, which may be nil.
func (e *Expr) Count() (n int) {
	for ; e != nil; e = e.Next {
		n++
	}
	return n
}

// Nth returns the one of a list that is counted from 0, or nil if that is left out.
func (e *Expr) Nth(n int) *Expr {
	for ; e != nil && n > 0; n-- {
		e = e.Next
	}
	if e == nil || e.Omitted {
		return nil
	}
	return e
}
