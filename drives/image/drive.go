// Package image is the kernel's end of a drive that answers in DB7 of the signal
// image: a PLC with its own fieldbus, a physics simulator, or the gateway's Modbus
// drives. The kernel makes one for each axis whose drive has the type image or
// modbus. docs/drives.md tells the other end what to do.
package image

import (
	"math"
	"slices"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/drives/internal/db7"
	"github.com/softnck/softnck/signals"
)

// Config describes the kernel's end.
type Config struct {
	// Timeout is how many seconds old the last answered command may be.
	Timeout float64
	// Counts takes the position from fromDriveCount, not from fromDrivePosition.
	Counts bool
	// Reversed says that the drive's minus limit switch is the axis's plus one.
	Reversed bool
	// FaultActiveLow takes a 0 in fromDriveFault for a fault.
	FaultActiveLow bool
}

// Drive implements [drives.Drive]. Its only time is the count of its commands.
//
// Each command has a number, which the far end copies into its answer. So an
// answer's age is known, whatever delayed it, and one that stands or comes
// twice is never taken for a new one.
type Drive struct {
	cells             db7.Cells
	bridged, shownAge signals.Cell
	shownSwitches     [3]signals.Cell
	counts, faultLow  bool
	cycle             float64
	oldest            uint64 // the greatest age that is still good

	given, lastSeen uint32 // the numbers of the last command and of the last answer
	// In commands: since the last one that was answered, since that answer came, and since the first to say stop.
	age, held, stopAge uint64
	answer             drives.Feedback
	answerLatch        uint8
	countRate          float64
	heard, stale       bool

	resets, latches uint8
	latching        bool
}

// New returns the drive of an axis, counted from 1, that works on the kernel's
// memory, and whose every Write stands for cycle seconds.
func New(config Config, cycle float64, memory *signals.Memory, axis int) (*Drive, error) {
	b := &db7.Binder{Memory: memory, Axis: axis}
	d := &Drive{
		cells: b.Cells(), bridged: b.Cell("driveBridged"), shownAge: b.Cell("driveAge"),
		shownSwitches: [...]signals.Cell{b.Cell("simCam"), b.Cell("simLimitMinus"), b.Cell("simLimitPlus")},
		counts:        config.Counts, faultLow: config.FaultActiveLow, cycle: cycle, oldest: uint64(math.Round(config.Timeout / cycle)), stale: true,
	}
	if d.counts {
		d.answer.Counters = 1
	}
	if config.Reversed {
		slices.Reverse(d.shownSwitches[1:])
	}
	return d, b.Err
}

// Read implements [drives.Drive].
func (d *Drive) Read() drives.Feedback {
	if number := uint32(d.cells.Answered.Get()); number != d.lastSeen {
		d.lastSeen = number
		// A number that was never given has a huge age, as the difference wraps.
		if age := uint64(d.given - number); age < d.age && age <= d.oldest {
			d.take(age)
		}
	}
	if d.age > d.oldest {
		d.GiveUp()
	}
	f := d.carriedOn()
	if f.Stale = d.stale; d.stale {
		f.NotReady, f.Velocity = !d.heard, 0
	} else {
		f.Bridged = d.held > 0
		f.Latched = d.latching && d.answerLatch == d.latches
		f.Counts[0].Latched = f.Latched
	}
	// These count whether or not their answer comes in time.
	f.Unsure, f.ZeroLost = f.Unsure || d.cells.Unsure.On(), d.cells.ZeroLost.On()
	d.bridged.Switch(f.Bridged)
	d.shownAge.Set(float64(min(d.age, math.MaxUint8)))
	return f
}

func (d *Drive) take(age uint64) {
	fault := d.cells.Fault.On() != d.faultLow
	f := drives.Feedback{Fault: fault, NotReady: !d.cells.Ready.On() && !fault, Warning: d.cells.Warning.On(), Code: uint32(d.cells.Code.Get())}
	velocity := d.cells.ActualVelocity.Get()
	if d.counts {
		f.Counters = 1
		f.Counts[0] = drives.Count{Value: int64(d.cells.Count.Get()), Lost: d.cells.Lost.On(), Mark: int64(d.cells.MarkCount.Get())}
	} else {
		f.Position, f.Velocity, f.Mark = d.cells.Position.Get(), velocity, d.cells.Mark.Get()
	}
	f.Unsure, f.Scaling, f.Counts[0].Serial, f.Lag = d.cells.Unsure.On(), uint32(d.cells.Scaling.Get()), int32(d.cells.Serial.Get()), d.cells.Lag.Get()
	if !plausible(velocity) || !plausible(f.Lag) || !plausible(f.Position) || !plausible(f.Mark) {
		d.GiveUp()
		return
	}
	if d.age = age; d.stale && age >= d.stopAge {
		return // the drive has yet to see that it must stop
	}
	d.answer, d.answerLatch, d.held, d.heard, d.stale = f, uint8(d.cells.Latched.Get()), 0, true, false
	if d.counts {
		d.countRate = velocity
	}
	for i := range d.cells.Switches {
		d.shownSwitches[i].Switch(d.cells.Switches[i].On())
	}
}

// plausible is false for NaN and infinity, and for most numbers whose words are in the wrong order.
func plausible(value float64) bool {
	const largest = 1e15
	return math.Abs(value) <= largest
}

// GiveUp has the drive stopped as if its answers had ceased. The kernel calls it after a stall of its own.
func (d *Drive) GiveUp() {
	if !d.stale {
		d.stale, d.stopAge = true, 0
	}
}

func (d *Drive) carriedOn() drives.Feedback {
	f, time := d.answer, float64(d.held)*d.cycle
	f.Position += f.Velocity * time
	count := &f.Counts[0]
	count.Value = int64(int32(count.Value + int64(math.Round(d.countRate*time))))
	return f
}

// Write implements [drives.Drive].
func (d *Drive) Write(c drives.Command) {
	d.given, d.age, d.stopAge = d.given+1, d.age+1, d.stopAge+1
	if d.stale {
		c.Enable, c.Velocity, c.MotorSpeed = false, 0, 0
	} else {
		d.held++
	}
	if c.Reset {
		d.resets++
	}
	if c.Latch && !d.latching {
		d.latches = d.latches%math.MaxUint8 + 1
	}
	latch := d.latches
	if d.latching = c.Latch; !c.Latch {
		latch = 0
	}
	d.cells.Number.Set(float64(d.given))
	d.cells.Enable.Switch(c.Enable)
	d.cells.Stop.Switch(d.stale)
	d.cells.Reset.Set(float64(d.resets))
	d.cells.Latch.Set(float64(latch))
	d.cells.Target.Set(c.Target)
	d.cells.Velocity.Set(c.Velocity)
	d.cells.Speed.Set(c.MotorSpeed)
	d.cells.TargetCount.Set(float64(int32(c.TargetCount)))
}
