package modbus

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/softnck/softnck/drives/internal/db7"
)

// The states of the CiA 402 power drive system.
type state uint8

const (
	undefined state = iota
	notReadyToSwitchOn
	switchOnDisabled
	readyToSwitchOn
	switchedOn
	operationEnabled
	quickStopActive
	faultReactionActive
	faulted
)

// The commands of the control word.
const (
	disableVoltage  = 0x00
	quickStop       = 0x02
	shutdown        = 0x06
	switchOn        = 0x07 // and, from operationEnabled, disable operation
	enableOperation = 0x0F
	faultReset      = 0x80 // acts by its rising edge
)

const (
	warningBit = 1 << 7
	// Of the digital inputs.
	limitMinusBit, limitPlusBit = 1 << 0, 1 << 1
	homeSwitch                  = 2
	// The profile's error codes from 0x7300 on are those of sensors.
	sensorFaults = 0x73
	// Probe 1 on, for one event, at the encoder's zero pulse, on its rising edge.
	probeAtZeroPulse           = 1<<0 | 1<<2 | 1<<4
	probeOnBit, probeStoredBit = 1 << 0, 1 << 1

	// Below this many mm or degrees a second, a quick stop has done its work.
	restVelocity = 0.5
)

func stateOf(status uint32) state {
	for _, pattern := range [...]struct {
		mask, bits uint32
		state      state
	}{
		{0x4F, 0x00, notReadyToSwitchOn}, {0x4F, 0x40, switchOnDisabled}, {0x6F, 0x21, readyToSwitchOn}, {0x6F, 0x23, switchedOn},
		{0x6F, 0x27, operationEnabled}, {0x6F, 0x07, quickStopActive}, {0x4F, 0x0F, faultReactionActive}, {0x4F, 0x08, faulted},
	} {
		if status&pattern.mask == pattern.bits {
			return pattern.state
		}
	}
	return undefined
}

// A servo waits in switchedOn, from where one request gives it torque.
type servo struct {
	*Servo
	state    state
	told     int64 // the last control word
	moving   bool
	running  bool // it has been in operationEnabled since it was told to run
	counts   int64
	latch    uint8 // the request that the probe is armed for
	probeOff bool
	stored   bool
}

func (s *servo) command(w wish, out *bank) {
	control := s.control(w)
	// The bit falls again in between, as a drive whose fault had not yet gone ignores the edge.
	if control == faultReset && out.unsigned(s.Control) == faultReset {
		control = disableVoltage
	}
	s.told = control
	out.set(s.Control, control)
	if control != enableOperation {
		w.velocity = 0
	}
	out.set(s.TargetVelocity, limited(w.velocity*s.VelocityScale, 16*s.TargetVelocity.Words-1))

	// A new request waits until the drive has shown that it has forgotten the last mark.
	if w.latch != s.latch {
		s.latch, s.stored = 0, false
		if s.probeOff {
			s.latch = w.latch
		}
	}
	if out.set(s.ProbeFunction, 0); s.latch != 0 {
		out.set(s.ProbeFunction, probeAtZeroPulse)
		s.probeOff = false
	}
}

func (s *servo) control(w wish) int64 {
	switch {
	case s.state == faulted && w.reset && !w.halt:
		return faultReset
	case w.halt, s.state == undefined, s.state == quickStopActive && s.moving:
		return quickStop
	case s.state == switchOnDisabled:
		return shutdown
	case w.run && (s.state == switchedOn || s.state == operationEnabled):
		return enableOperation
	case s.state == readyToSwitchOn, s.state == switchedOn, s.state == operationEnabled:
		return switchOn
	}
	return disableVoltage
}

func (s *servo) report(w wish, in *bank, _ time.Duration) db7.Answer {
	status, inputs := in.unsigned(s.Status), in.unsigned(s.Inputs)
	before := s.state
	s.state, s.counts = stateOf(status), s.unwrapped(in.signed(s.Position))
	a := db7.Answer{
		Ready: s.state == switchedOn || s.state == operationEnabled, Warning: status&warningBit != 0, Code: uint16(in.unsigned(s.Code)),
		Position: float64(s.counts) / s.PositionScale, Velocity: float64(in.signed(s.Velocity)) / s.VelocityScale,
		Cam: inputs>>cmp.Or(s.CamBit, homeSwitch)&1 != 0, LimitMinus: inputs&limitMinusBit != 0, LimitPlus: inputs&limitPlusBit != 0,
		Serial: int32(in.unsigned(s.Serial)),
	}
	s.moving = math.Abs(a.Velocity) > restVelocity
	switch {
	case s.state == faulted || s.state == faultReactionActive:
		a.Fault = true
	case s.state == undefined:
		a.Fault, a.Code = true, codeUndefinedState
	case w.run && s.running && s.state != operationEnabled:
		a.Fault, a.Code = true, codeLeftOperation
	}
	s.running = w.run && s.state == operationEnabled
	a.Unsure, a.ZeroLost = s.doubts(&a, before, w.afterGap)

	// Status and position may come in two requests, so the position counts from the second round on.
	probe := in.unsigned(s.ProbeStatus)
	stored := s.latch != 0 && probe&probeStoredBit != 0
	if stored && s.stored {
		a.Latch, a.Mark = s.latch, float64(s.unwrapped(in.signed(s.ProbePosition)))/s.PositionScale
	}
	s.stored, s.probeOff = stored, s.latch == 0 && probe&(probeOnBit|probeStoredBit) == 0
	return a
}

// doubts says what may have become of the count. The profile has no bit for that,
// so all that could be an encoder's fault or a restart of the drive is taken for one.
func (s *servo) doubts(a *db7.Answer, before state, afterGap bool) (unsure, zeroLost bool) {
	harmful := a.Fault && !slices.Contains(s.HarmlessFaults, a.Code)
	// From power-on, one command does not get a drive this far.
	stayedOn := s.state == switchedOn || s.state == operationEnabled || s.state == quickStopActive
	droppedOut := (s.state == notReadyToSwitchOn || s.state == switchOnDisabled) && before >= readyToSwitchOn && before <= operationEnabled &&
		s.told != quickStop && !slices.Contains(s.HarmlessFaults, codeLeftOperation)
	return harmful || droppedOut || afterGap && !stayedOn, harmful && (a.Code>>8 == sensorFaults || slices.Contains(s.EncoderFaults, a.Code))
}

// unwrapped returns the count with these low 32 bits that is nearest to the last position.
func (s *servo) unwrapped(low int32) int64 { return s.counts + int64(low-int32(s.counts)) }

func (s *servo) resume(position float64) { s.counts = int64(math.Round(position * s.PositionScale)) }
