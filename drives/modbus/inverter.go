package modbus

import (
	"math"
	"time"

	"github.com/softnck/softnck/drives/internal/db7"
)

const degreesPerSecondInRPM = 6

// An inverter has no encoder: its position is the sum of the speeds that it has reported.
type inverter struct {
	*Inverter
	faulted             bool
	toldBack, turnsBack bool
	speed, position     float64
}

func (v *inverter) command(w wish, out *bank) {
	target := limited(math.Abs(w.velocity)/degreesPerSecondInRPM*v.TargetScale, 16*v.TargetSpeed.Words)
	control := v.Stop
	switch {
	case w.run && target > 0:
		if control, v.toldBack = v.Forward, w.velocity < 0; v.toldBack {
			control = v.Reverse
		}
	case v.faulted && w.reset && !w.halt && out.unsigned(v.Control) == uint32(v.Stop):
		control = v.Reset
	}
	out.set(v.Control, int64(control))
	out.set(v.TargetSpeed, target)
}

func (v *inverter) report(_ wish, in *bank, passed time.Duration) db7.Answer {
	status, speed := uint16(in.unsigned(v.Status)), float64(in.unsigned(v.Speed))/v.SpeedScale*degreesPerSecondInRPM
	// After a reversal the motor turns the old way for as long as it slows down.
	if speed == 0 || speed > v.speed {
		v.turnsBack = v.toldBack
	}
	if v.speed = speed; v.turnsBack {
		speed = -speed
	}
	v.position += speed * passed.Seconds()
	if v.faulted = status&v.FaultBits != 0; v.FaultActiveLow {
		v.faulted = status&v.FaultBits != v.FaultBits
	}
	return db7.Answer{
		Ready: status&v.ReadyBits == v.ReadyBits, Fault: v.faulted, Warning: status&v.WarningBits != 0, Code: uint16(in.unsigned(v.Code)),
		Position: v.position, Velocity: speed,
	}
}

func (v *inverter) resume(position float64) { v.position = position }
