package interp

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/path"
)

// Ending is what happens when a block is done.
type Ending uint8

// The endings.
const (
	GoesOn       Ending = iota
	Stops               // M0
	MayStop             // M1
	EndsProgram         // M2, M17, M30
	EndsMDAInput        // there is no further block, and no M30 either
	EndsRoutine         // the last block of an interrupt routine
)

// Block is one line of a program, ready to be executed.
type Block struct {
	// Fault, unless nil, is the alarm that takes the block's place.
	Fault *alarm.Alarm
	// Halts makes the path stand before and after the block, whatever the G functions say.
	Halts bool
	// AwaitsSpeed makes it stand before a cut whose spindle will not have its new speed at once.
	AwaitsSpeed bool
	// LacksSpeed: the cut needs the master spindle to turn, and only the PLC can still give that a speed.
	LacksSpeed bool
	// LeftArea: since it was read, the working area has at some time been too small for its path.
	LeftArea bool
	// Text is the line as written.
	Text string
	// Acts is false for a block that single block passes over. Without SBLOF it is the same as works.
	Acts, works bool
	Move        path.Move
	// A dwell lasts so many seconds, or so many turns of the MasterSpindle.
	DwellSeconds, DwellTurns float64
	Functions                []event.Function
	// When the block's T is output, and when the function that changes the tool is; else Never.
	PrepareTiming, ChangeTiming event.Timing
	Message                     string
	HasMessage                  bool
	Ending                      Ending

	// Solo is what single axes do beside the path.
	Solo       Solo
	Claims     Claims
	FixedStops FixedStops
	Offsets    Offsets
	Meeting    Meeting
	// Spindles has an order for each spindle that the block speaks to.
	Spindles []SpindleOrder
	// Awaited has a bit for the number of each spindle of WAITS.
	Awaited uint32
	Sets    SetChoices
	// Oscillation is nil unless the block has one of its words.
	Oscillation *Oscillation
	// Coupling is nil likewise.
	Coupling *Coupling
	// Synced has a bit for each machine axis in a pair whose feed-axis sync the block has an M code of.
	Synced uint32

	after state
	flowBlock
	contourBlock
	feed    blockFeed
	tangent tangentBlock
	shape   tableShape
}

// Computes reports whether the block only computes, whatever SBLOF says.
func (b *Block) Computes() bool { return !b.works && b.Move.Empty() }

// Line returns the block's line in its file.
func (b *Block) Line() int { return b.after.line }

// Modes returns the G functions in force for the block.
func (b *Block) Modes() *gcode.Modes { return &b.after.modes }

// MasterSpindle returns the number of the master spindle, or 0.
func (b *Block) MasterSpindle() int { return b.after.masterSpindle }

// Travels reports whether the block moves an axis, on the path or alone.
func (b *Block) Travels() bool { return !b.Move.Empty() || b.Solo.Any() }

// Rapid reports whether G0 is in force for the block, and no G63 takes its place.
func (b *Block) Rapid() bool {
	return b.after.modes.Is(gcode.G0) && (b.Move.Empty() || b.Move.Pace.Rapid)
}

// Rapid is that of the block being executed, or else of the G functions in force.
func (in *Interpreter) Rapid() bool {
	if in.queue.taken {
		return in.Next().Rapid()
	}
	return in.Modes().Is(gcode.G0)
}

// Feedforward reports whether FFWON is in force in the block.
func (b *Block) Feedforward() bool { return b.after.modes.Is(gcode.FfwOn) }
