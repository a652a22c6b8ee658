package plcaxis

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/channel"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/motion"
)

// followLeader runs one cycle of a gear or a cam. The module moves the axis.
func (a *Axis) followLeader(now channel.Commands) {
	k, m := &a.coupling, a.coupling.module
	if why := a.couplingFault(); why != noFault {
		a.fail(why)
		a.brake()
		return
	}
	// A follower on its law stops with its leader, which it holds back. It stops alone only if it cannot do that.
	onLaw := m.Meets(couple.BySetpoint)
	alone := m.Halted || !onLaw || !k.leader.Controlled()
	if !alone && !a.control.inForce {
		a.control.stopped = false
	}
	halted := alone && a.holds(now)
	if m.Halted && !halted {
		m.Join(k.approach)
	}
	m.Halted = halted
	a.noteVelocity()
	k.noteStumble()
	a.ForbidOwnMoves(true)
	a.Pull(a.Data.PLCCoupling.Gain * (m.SetpointDifference() - m.Difference()))
	a.showVelocity(onLaw && !halted && !a.offLaw())
}

func (a *Axis) noteVelocity() {
	const smoothing = 0.02 // seconds
	k, share := &a.coupling, 1.0
	if k.measured || !k.leader.SwitchedOn() {
		share = a.Scope.Cycle / (a.Scope.Cycle + smoothing)
	}
	k.velocity += share * (k.module.Velocity() - k.velocity)
}

// noteStumble keeps a stumble for one cycle after the leader is back, as its setpoint may leap only then.
func (k *coupling) noteStumble() {
	controlled := k.leader.Controlled()
	if k.wasControlled {
		k.stumbled = !controlled && (k.module.Leader(k.leader).Velocity() != 0 || !k.leader.Stationary())
	}
	k.wasControlled = controlled
}

func (a *Axis) offLaw() bool {
	return math.Abs(a.coupling.module.SetpointDifference()) > a.Data.CoarseSyncWindow
}

// couplingFault finds what holding the leader back cannot prevent.
func (a *Axis) couplingFault() fault {
	k, m, d := &a.coupling, a.coupling.module, &a.Data.PLCCoupling
	towards := math.Copysign(1, -m.SetpointDifference())
	switch {
	case a.trip.fresh:
	case k.stumbled && m.Slipped():
		return notEnabled
	case a.Blocked(m.Velocity()) && (!k.leader.Controlled() || !m.Meets(couple.BySetpoint)):
		return barred
	case a.offLaw() && towards*(a.Limit(towards)-a.Setpoint()) <= motion.Rounding:
		return beyondLimit
	case d.FollowsActual && !k.leader.SwitchedOn() && !k.leader.Data.EncoderOnly && !m.Halted:
		_, slope := m.Leader(k.leader).Part()
		if k.astray += a.Scope.Cycle; math.Abs(a.Velocity()-slope*k.leader.Velocity()) <= d.VelocityWindow {
			k.astray = 0
		}
		if k.astray > d.VelocityTime {
			return badSetpoint
		}
	default:
		k.astray = 0
	}
	return noFault
}

// informLeader stops the leader of a follower that has failed, unless it is switched off anyway.
func (a *Axis) informLeader() {
	k := &a.coupling
	if k.uninformed == nil {
		return
	}
	if k.untilThen -= a.Scope.Cycle; k.untilThen > -a.Scope.Cycle/2 {
		return
	}
	if k.uninformed.Controlled() {
		k.uninformed.Raise(alarm.FollowerFailed.Because("it is %s", a.Data.Name))
		a.host.StopSpindle(k.uninformed) // no alarm of this kind does
	}
	k.uninformed = nil
}
