package db7

import "github.com/softnck/softnck/signals"

// Order is the kernel's half of the block; the signals toDrive.. say what its fields mean.
type Order struct {
	Number                    uint32
	Enable, Stop              bool
	Reset, Latch              uint8
	Position, Velocity, Speed float64
	Count                     int32
}

// Answer is the drive's half, the signals fromDrive...
type Answer struct {
	Number                           uint32
	Ready, Fault, Warning, CountLost bool
	Cam, LimitMinus, LimitPlus       bool
	Latch                            uint8
	Code                             uint16
	Velocity, Position, Mark         float64
	Count, MarkCount                 int32

	Unsure, ZeroLost bool
	Scaling          uint32
	Serial           int32
	Lag              float64
}

// Far is the drive's end of one axis's block.
type Far struct {
	cells  Cells
	memory *signals.Memory
	// first and firstAdded are where the answer begins in each block.
	first, firstAdded int
}

// NewFar binds an axis, counted from 1, to a memory that its caller fills with [signals.Port.Read].
func NewFar(memory *signals.Memory, axis int) (*Far, error) {
	b := &Binder{Memory: memory, Axis: axis}
	f := &Far{cells: b.Cells(), memory: memory, first: b.address("fromDriveNumber").Byte, firstAdded: b.address("fromDriveUnsure").Byte}
	return f, b.Err
}

// Order returns the command that the memory holds.
func (f *Far) Order() Order {
	return Order{
		Number: uint32(f.cells.Number.Get()), Enable: f.cells.Enable.On(), Stop: f.cells.Stop.On(), Reset: uint8(f.cells.Reset.Get()), Latch: uint8(f.cells.Latch.Get()),
		Position: f.cells.Target.Get(), Velocity: f.cells.Velocity.Get(), Speed: f.cells.Speed.Get(), Count: int32(f.cells.TargetCount.Get()),
	}
}

// Answer stores an answer in the memory, and adds all of it to a request.
func (f *Far) Answer(a Answer, to *signals.Request) {
	f.cells.Answered.Set(float64(a.Number))
	f.cells.Ready.Switch(a.Ready)
	f.cells.Fault.Switch(a.Fault)
	f.cells.Warning.Switch(a.Warning)
	f.cells.Lost.Switch(a.CountLost)
	for i, on := range [...]bool{a.Cam, a.LimitMinus, a.LimitPlus} {
		f.cells.Switches[i].Switch(on)
	}
	f.cells.Latched.Set(float64(a.Latch))
	f.cells.Code.Set(float64(a.Code))
	f.cells.ActualVelocity.Set(a.Velocity)
	f.cells.Position.Set(a.Position)
	f.cells.Mark.Set(a.Mark)
	f.cells.Count.Set(float64(a.Count))
	f.cells.MarkCount.Set(float64(a.MarkCount))
	f.cells.Unsure.Switch(a.Unsure)
	f.cells.ZeroLost.Switch(a.ZeroLost)
	f.cells.Scaling.Set(float64(a.Scaling))
	f.cells.Serial.Set(float64(a.Serial))
	f.cells.Lag.Set(a.Lag)
	for i, value := range f.memory.Block(addedDB)[f.firstAdded:][:addedSize] {
		to.SetBits(addedDB, f.firstAdded+i, 0xFF, value)
	}
	for i, value := range f.memory.Block(blockDB)[f.first:][:answerSize] {
		to.SetBits(blockDB, f.first+i, 0xFF, value)
	}
}

// Last returns what a far end must know of the answer that the memory holds: its
// Number, Position, Unsure and ZeroLost.
func (f *Far) Last() Answer {
	return Answer{Number: uint32(f.cells.Answered.Get()), Position: f.cells.Position.Get(), Unsure: f.cells.Unsure.On(), ZeroLost: f.cells.ZeroLost.On()}
}
