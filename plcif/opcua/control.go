package opcua

// Control is what the server needs of the kernel besides the image. Several
// goroutines call it at once, and each call must return in bounded time.
//
// An error that wraps signals.ErrKernelDown reaches the client as
// BadNoCommunication. Any other is a refusal, whose text the client can read.
type Control interface {
	// Variables lists the NC variables. It is called once, by [Listen].
	Variables() []Variable
	// Read returns a value for each cell, all from one cycle: a string for a
	// String variable, and a float64 for any other.
	Read(cells []Cell) ([]any, error)
	// Write stores a value, of the kind that Read returns, in a writable variable.
	Write(cell Cell, value any) error
	// Select selects a program by name. Channels count from 1.
	Select(channel int, program string) error
	// MDA hands a channel the blocks, one a line, that it runs in mode MDA.
	MDA(channel int, blocks string) error
	// WriteDatum changes a machine datum. The owner is "general", a channel such
	// as "channel1", or an axis's name; the value is written as in a machine file.
	WriteDatum(owner, name, value string) error
}

// Variable describes an NC variable, which has a value for each unit and row.
type Variable struct {
	// Path is the variable's id without indices, such as /Channel/State/progStatus.
	Path string
	// Type is the name of its OPC UA type: "UInt16", "Int32", "Double" or "String".
	Type string
	// Units is how many channels or mode groups have it. They count from 1.
	Units int
	// FirstRow and LastRow are both 1 for a single value. If the units differ,
	// give the most rows that any has.
	FirstRow, LastRow int
	Writable          bool
	Meaning           string
}

// Cell is one value of a variable. The server asks only for cells within the
// variable's units and rows. Where a unit lacks the row, [Control.Read] gives nil.
type Cell struct {
	// Path is spelled as in the [Variable].
	Path      string
	Unit, Row int
}
