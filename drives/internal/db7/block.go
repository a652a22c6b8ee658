// Package db7 is an axis's block in DB7 and DB8, through which the kernel and a
// real drive talk. Both ends bind [Cells]; [Far] is the drive's end.
package db7

import (
	"fmt"

	"github.com/softnck/softnck/signals"
)

const (
	blockDB = 7
	// The drive's half of an axis's bytes begins with its number.
	answerSize = 36
	// What it may add has a block of its own.
	addedDB, addedSize = 8, 16
)

// Cells are one axis's part of DB7 and DB8.
type Cells struct {
	Number, Enable, Stop, Reset, Latch, Target, Velocity, Speed, TargetCount signals.Cell

	Answered, Ready, Fault, Warning, Lost, Latched, Code signals.Cell
	ActualVelocity, Position, Mark, Count, MarkCount     signals.Cell
	Switches                                             [3]signals.Cell

	Unsure, ZeroLost, Scaling, Serial, Lag signals.Cell
}

// A Binder finds the signals of one axis, and keeps the first error.
type Binder struct {
	Memory *signals.Memory
	Axis   int
	Err    error
}

func (b *Binder) address(symbol string) signals.Address {
	s, err := b.Memory.Layout().Find(fmt.Sprintf("axis%d.%s", b.Axis, symbol))
	if b.Err == nil {
		b.Err = err
	}
	return s.Address
}

// Cell returns one signal, by its symbol without the axis.
func (b *Binder) Cell(symbol string) signals.Cell {
	if a := b.address(symbol); b.Err == nil {
		return b.Memory.Cell(a)
	}
	return signals.Cell{}
}

// Cells returns the whole block.
func (b *Binder) Cells() Cells {
	at := b.Cell
	return Cells{
		Number: at("toDriveNumber"), Enable: at("toDriveEnable"), Stop: at("toDriveStop"), Reset: at("toDriveReset"), Latch: at("toDriveLatch"),
		Target: at("toDrivePosition"), Velocity: at("toDriveVelocity"), Speed: at("toDriveSpeed"), TargetCount: at("toDriveCount"),

		Answered: at("fromDriveNumber"), Ready: at("fromDriveReady"), Fault: at("fromDriveFault"), Warning: at("fromDriveWarning"),
		Lost: at("fromDriveCountLost"), Latched: at("fromDriveLatch"), Code: at("fromDriveCode"), ActualVelocity: at("fromDriveVelocity"),
		Position: at("fromDrivePosition"), Mark: at("fromDriveMark"), Count: at("fromDriveCount"), MarkCount: at("fromDriveMarkCount"),
		Switches: [...]signals.Cell{at("fromDriveCam"), at("fromDriveLimitMinus"), at("fromDriveLimitPlus")},

		Unsure: at("fromDriveUnsure"), ZeroLost: at("fromDriveZeroLost"), Scaling: at("fromDriveScaling"), Serial: at("fromDriveSerial"), Lag: at("fromDriveLag"),
	}
}
