// Package modbus works CiA 402 servos and frequency inverters over Modbus, as
// the far end of their axes' blocks in the image. docs/drives.md is the manual.
package modbus

import (
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"time"
)

// Bus is a Modbus master on one connection or serial line. A reply of the wrong
// unit, function or length is an error, and after an error it connects anew.
type Bus interface {
	Read(unit uint8, first, count int, inputs bool) ([]uint16, error)
	// Write uses function 16, or if single is set function 6 for each register.
	Write(unit uint8, first int, values []uint16, single bool) error
}

// Register is where a drive keeps one value. The zero value is one that it lacks.
type Register struct {
	// Address counts from 0, as on the wire.
	Address int
	// Words is 1 or 2.
	Words int
	// Input makes it an input register instead of a holding one.
	Input bool
}

// Setting is a value that a drive needs before it runs, such as its mode of operation.
type Setting struct {
	Register
	Value int64
}

// Config describes one drive. It has either Servo or Inverter.
type Config struct {
	// Axis counts from 1.
	Axis int
	Unit uint8
	// Timeout is how long the kernel's commands may stand before the drive is stopped.
	Timeout                    time.Duration
	LowWordFirst, SingleWrites bool
	// Setup is written at the first contact, and after a silence of Timeout.
	Setup []Setting

	Servo    *Servo
	Inverter *Inverter
}

// Servo is the map of a CiA 402 drive in a velocity mode.
type Servo struct {
	// Objects 6040, 6041, 60FF, 6064 and 606C.
	Control, Status, TargetVelocity, Position, Velocity Register
	// Objects 603F, 60FD, and 60B8 to 60BA, which a drive may lack.
	Code, Inputs, ProbeFunction, ProbeStatus, ProbePosition Register
	// Serial, which it may lack too, is the encoder's serial number.
	Serial Register
	// CamBit is the bit of Inputs that has the cam, or 0 for the profile's home switch.
	CamBit int
	// HarmlessFaults are the codes after which the position is still right. EncoderFaults
	// are those, besides the profile's, after which an absolute encoder has lost its zero.
	HarmlessFaults, EncoderFaults []uint16
	// PositionScale is the counts of a mm or degree, and VelocityScale the value for one a second.
	PositionScale, VelocityScale float64
}

// Inverter is the map of a frequency inverter. Its speeds have no sign.
type Inverter struct {
	Control, TargetSpeed, Speed, Status Register
	// Code may be lacking.
	Code Register
	// The values of Control.
	Forward, Reverse, Stop, Reset uint16
	// The inverter is ready if Status has all of ReadyBits; one bit of the others is enough.
	ReadyBits, FaultBits, WarningBits uint16
	// FaultActiveLow turns FaultBits round: one of them that is 0 means a fault.
	FaultActiveLow bool
	// TargetScale and SpeedScale are the values for one revolution a minute of the spindle.
	TargetScale, SpeedScale float64
}

// registers returns those that each round writes, the control word first, and those that it reads.
func (d *Config) registers() (written, read []Register) {
	if s := d.Servo; s != nil {
		return []Register{s.Control, s.TargetVelocity, s.ProbeFunction},
			[]Register{s.Status, s.Position, s.Velocity, s.Code, s.Inputs, s.ProbeStatus, s.ProbePosition, s.Serial}
	}
	v := d.Inverter
	return []Register{v.Control, v.TargetSpeed}, []Register{v.Status, v.Speed, v.Code}
}

// scaling returns a number that stands for all that gives a servo's position its
// meaning. That includes the setup, which may set an electronic gear.
func (d *Config) scaling() uint32 {
	if d.Servo == nil {
		return 0
	}
	p := d.Servo.Position
	text := fmt.Appendf(nil, "%d %t %d %t %v", d.Unit, d.LowWordFirst, p.Address, p.Input, d.Servo.PositionScale)
	for _, s := range d.Setup {
		text = fmt.Appendf(text, " %d=%d", s.Address, s.Value)
	}
	return crc32.ChecksumIEEE(text)
}

// Check reports a map that cannot work.
func (d *Config) Check() error {
	if (d.Servo == nil) == (d.Inverter == nil) {
		return errors.New("a drive is either a cia402 servo or an inverter; give one of the two maps")
	}
	written, read := d.registers()
	for _, s := range d.Setup {
		if bits := 16 * s.Words; s.Value < -1<<bits/2 || s.Value >= 1<<bits {
			return fmt.Errorf("the value %d does not fit register %d; give it two words", s.Value, s.Address)
		}
		written = append(written, s.Register)
	}
	all := slices.Concat(written, read)
	for i, r := range all {
		switch {
		case r.Words < 0 || r.Words > 2 || r.Address < 0 || r.Address+r.Words > math.MaxUint16+1:
			return fmt.Errorf("%d words from register %d on do not exist; a value has 1 or 2, and the last register is 65535", r.Words, r.Address)
		case i < len(written) && r.Input:
			return fmt.Errorf("register %d is written, so it must be a holding register", r.Address)
		case i < len(written) && slices.ContainsFunc(all[i+1:], r.overlaps):
			return fmt.Errorf("register %d is written, and overlaps another value of the map; give each its own", r.Address)
		}
	}
	if d.Servo != nil {
		return d.Servo.check()
	}
	return d.Inverter.check()
}

func (r Register) overlaps(other Register) bool {
	return r.Input == other.Input && max(r.Address, other.Address) < min(r.Address+r.Words, other.Address+other.Words)
}

func present(registers ...Register) (count int) {
	for _, r := range registers {
		count += min(r.Words, 1)
	}
	return count
}

func (s *Servo) check() error {
	switch probe := present(s.ProbeFunction, s.ProbeStatus, s.ProbePosition); {
	case present(s.Control, s.Status, s.TargetVelocity, s.Position, s.Velocity) < 5:
		return errors.New("a servo needs its control word, status word, target velocity, position and velocity")
	case s.Position.Words != 2:
		return errors.New("the position needs two words")
	case probe != 0 && (probe != 3 || s.ProbePosition.Words != 2):
		return errors.New("the touch probe needs its function, its status, and its position in two words; give all or none")
	case s.CamBit < 0 || s.CamBit != 0 && s.CamBit >= 16*s.Inputs.Words:
		return errors.New("cam_bit must be a bit of inputs; give that register, with enough words")
	case s.Code.Words == 0 && slices.ContainsFunc(slices.Concat(s.HarmlessFaults, s.EncoderFaults), func(code uint16) bool { return code < codeUndefinedState }):
		return errors.New("harmless_faults and encoder_faults go by the drive's error code; give its register as code")
	case slices.ContainsFunc(s.HarmlessFaults, func(code uint16) bool { return slices.Contains(s.EncoderFaults, code) }):
		return errors.New("a code is in both harmless_faults and encoder_faults; keep one")
	case !(s.PositionScale > 0 && s.VelocityScale > 0):
		return errors.New("the scales must be above 0")
	}
	return nil
}

func (v *Inverter) check() error {
	switch {
	case present(v.Control, v.TargetSpeed, v.Speed, v.Status) < 4:
		return errors.New("an inverter needs its control word, status word, target speed and speed")
	case v.Forward == v.Reverse || slices.Contains([]uint16{v.Forward, v.Reverse}, v.Stop) || slices.Contains([]uint16{v.Forward, v.Reverse}, v.Reset):
		return errors.New("forward and reverse must differ from each other, and from stop and reset")
	case v.FaultBits == 0 || v.FaultBits&(v.ReadyBits|v.WarningBits) != 0:
		return errors.New("fault_bits must have a bit, and share none with ready_bits or warning_bits")
	case !(v.TargetScale > 0 && v.SpeedScale > 0):
		return errors.New("the scales must be above 0")
	}
	return nil
}
