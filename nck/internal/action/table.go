// Package action runs synchronized actions: short programs that the interpreter
// compiles ahead, and that a channel's Runner evaluates in every cycle.
//
// All that an action can name is in one table, which DefineVariable and
// DefineCommand fill from the init of the file that the thing belongs to. Such a
// file reaches its own state through Runner.Attach and Part. Nothing here
// allocates after start-up.
package action

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Kind is what an index, an operand or a variable's value is. The compiler
// converts by it, so that the table deals only in mm, degrees and seconds.
type Kind uint8

// The kinds. An axis is fixed when the action is compiled; a number may be worked out in each cycle.
const (
	None        Kind = iota
	Number           // with no unit
	Length           // along the axis that stands before it, or else along the path
	Velocity         // likewise; programs write it by the minute
	ChannelAxis      // an index of the channel's Axes
	MachineAxis      // an index of the machine's
	// Position is two operands: a Way, and a Length.
	Position
)

// Way is the function round a Position.
type Way uint8

// The ways.
const (
	Plain Way = iota
	Absolute
	Incremental
	Shortest // DC
	Plus     // ACP
	Minus    // ACN
)

// A Variable is a system variable of the main run. Its index is 0 if it has none.
type Variable struct {
	Name string
	// Index is what stands in its square brackets, and Value is Length or Velocity if it has a unit.
	Index, Value Kind
	// Datum, unless nil, says both instead; see IndexOf.
	Datum *machine.Datum

	Read func(r *Runner, index int) float64
	// Write is nil if it can only be read.
	Write func(r *Runner, index int, value float64)
	// Has refuses an index, and Takes a value, with an alarm whose Kind is not nil. Either may be nil.
	// They are also asked where there is no machine, and so no Part.
	Has   func(r *Runner, index int, writing bool) alarm.Alarm
	Takes func(r *Runner, index int, value float64) alarm.Alarm

	// OfBlock says that it means nothing between blocks, so that an action which reads it begins with the next executable one.
	OfBlock bool
	// InPrograms lets part programs read and write it too, each time as after STOPRE.
	// Where there is no machine it reads as 0, unless it is Stored in the Runner itself.
	InPrograms, Stored bool

	entry uint16
}

// A Command is a word after DO, other than the assignment of a variable.
type Command struct {
	Name string
	// Assigned is the form NAME[index]=value, or M2=3. The last of the Operands is the value. An index that is a
	// Number may be left out, and is then 0. Other commands have the form NAME(operands) or NAME[operands].
	Assigned bool
	Operands []Kind
	// Optional is how many of the last Operands may be left out. With Repeats the last may be given again and again.
	Optional int
	Repeats  bool

	// Do gets the operands that were given.
	Do func(r *Runner, operands []float64)
	// Takes refuses operands as a Variable's does. It may be nil.
	Takes func(r *Runner, operands []float64) alarm.Alarm

	// Most, unless 0, is how often one action may have it.
	Most int
	// Once is for what must not be done in every cycle: it needs WHEN or EVERY.
	Once bool
	// OneBlock forbids an ID. ExactStop gives G9 to the block of an action without one.
	OneBlock, ExactStop bool

	entry uint16
}

var (
	variables       []*Variable
	commands        []*Command
	variablesByName = map[string]*Variable{}
	commandsByName  = map[string]*Command{}
	share           func(*Variable)
)

// DefineVariable adds a variable, whose name is in upper case, to the table.
func DefineVariable(v Variable) {
	if variablesByName[v.Name] != nil {
		panic("action: " + v.Name + " is defined twice")
	}
	v.entry = uint16(len(variables))
	variables, variablesByName[v.Name] = append(variables, &v), &v
	if v.InPrograms && share != nil {
		share(&v)
	}
}

// DefineCommand adds a command, whose name is in upper case, to the table.
func DefineCommand(c Command) {
	if commandsByName[c.Name] != nil {
		panic("action: " + c.Name + " is defined twice")
	}
	c.entry = uint16(len(commands))
	commands, commandsByName[c.Name] = append(commands, &c), &c
}

// ShareWithPrograms tells the interpreter of each variable that is InPrograms, whenever that is defined.
func ShareWithPrograms(adopt func(*Variable)) {
	share = adopt
	for _, v := range variables {
		if v.InPrograms {
			adopt(v)
		}
	}
}

// VariableNamed returns the variable with a name in upper case, or nil.
func VariableNamed(name []byte) *Variable { return variablesByName[string(name)] }

// CommandNamed returns the command with a name in upper case, or nil.
func CommandNamed(name []byte) *Command { return commandsByName[string(name)] }

// Attach gives the table's functions something to find with Part. It is for start-up.
func (r *Runner) Attach(part any) { r.parts = append(r.parts, part) }

// Part returns what has been attached of a type, or nil.
func Part[T any](r *Runner) *T {
	for _, p := range r.parts {
		if part, is := p.(*T); is {
			return part
		}
	}
	return nil
}

// Fine is what Has and Takes return for a thing that they accept.
var Fine alarm.Alarm
