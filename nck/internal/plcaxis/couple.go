package plcaxis

import (
	"math"

	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/curve"
)

// The bits of a coupling's mode. A gear has only the first.
const (
	byActualValue = 1 << iota
	leaderAbsolute
	followerAbsolute
)

// steepest bounds ratios and scalings.
const steepest = 1e6

// A coupling is the gear or cam that the PLC has put the axis in. It lasts as long as its command.
type coupling struct {
	module *couple.Module
	// leader is nil while there is none.
	leader   *axis.Axis
	table    *curve.Table
	approach couple.Approach
	// velocity is the follower's, without the noise of a leader that is measured.
	velocity float64
	measured bool
	// astray is for how long the follower has missed the velocity of a leader that is switched off.
	astray float64
	// wasControlled is the leader's in the last cycle, and stumbled says that it has left control in motion.
	wasControlled, stumbled bool

	// braking: the coupling has ended, and its module still brakes the axis.
	braking bool
	// uninformed is the leader that is to hear of the follower's error, after a time.
	uninformed *axis.Axis
	untilThen  float64
}

func (a *Axis) coupled() bool { return a.coupling.leader != nil }

// law reads the numbers of a gear or a cam, which have the places of a move's. It leaves out the table.
func (c *command) law() (law couple.Law, followerOffset float64) {
	if law = couple.OneToOne; c.function == gearIn {
		law.Numerator, law.Denominator = c.target, c.velocity
		return law, 0
	}
	law.InShift, law.InScale, law.OutScale = c.target, c.deceleration, c.jerk
	return law, c.acceleration
}

// checkLaw is written so that NaN fails each test.
func (c *command) checkLaw() fault {
	law, offset := c.law()
	isFactor := func(x float64) bool { return math.Abs(x) >= 1/steepest && math.Abs(x) <= steepest }
	switch {
	case c.function == camIn && isFactor(law.InScale) && isFactor(law.OutScale) && math.Abs(offset) <= farthest && !math.IsNaN(c.velocity):
	case c.function == gearIn && c.acceleration == 0 && c.deceleration == 0 && c.jerk == 0 &&
		math.Abs(law.Denominator) <= farthest && math.Abs(law.Numerator/law.Denominator) <= steepest:
	default:
		return badNumber
	}
	return noFault
}

// couplingRefusal finds what speaks against a command's leader and table.
func (a *Axis) couplingRefusal(c *command) fault {
	leader, kind := a.host.MachineAxis(c.count), a.coupling.module.Kind()
	switch {
	case leader == nil || leader.Data.IsGantryFollower():
		return badLeader
	case a.host.Couplings().Follows(leader, a.Axis):
		return ring
	case !a.coupled() && (kind != couple.Undefined || a.coupling.module.Active() && !a.coupling.braking):
		return inUse
	case c.function == camIn && a.host.Table(c.velocity) == nil:
		return noTable
	case c.mode&leaderAbsolute != 0 && leader.LacksReference(), c.mode&followerAbsolute != 0 && a.LacksReference():
		return unreferenced
	case c.mode&followerAbsolute != 0 && !a.Data.Modulo && a.passesLimit(a.camStart(c, leader)-a.Overlaid()):
		return beyondLimit
	}
	return noFault
}

// camStart returns where an absolute cam wants its follower now.
func (a *Axis) camStart(c *command, leader *axis.Axis) float64 {
	law, offset := c.law()
	law.Curve = a.host.Table(c.velocity)
	x := 0.0
	if c.mode&leaderAbsolute != 0 {
		x = leader.Data.InRange(leader.Setpoint())
	}
	y, _ := law.At(x)
	return offset + y
}

// beginCoupling takes over from whatever the PLC has had the axis do, in motion.
func (a *Axis) beginCoupling(c *command) fault {
	if why := a.couplingRefusal(c); why != noFault {
		return why
	}
	a.uncouple()
	k, m := &a.coupling, a.coupling.module
	k.leader, k.approach, k.astray, k.braking = a.host.MachineAxis(c.count), couple.Approach{}, 0, false
	k.wasControlled, k.stumbled = false, false
	m.Define(couple.ByPLC) // couplingRefusal has ruled out what this and the next two refuse
	l, _, _ := m.Add(k.leader)
	if c.mode&byActualValue != 0 {
		l.Source = couple.Actual
	} else if a.Data.PLCCoupling.FollowsActual {
		l.Source = couple.SetpointOrActual
	}
	m.SwitchOn(l)
	if l.Law, _ = c.law(); c.function == camIn {
		a.placeCam(c, l)
	}
	if a.OwnedBy(axis.PLC) {
		m.Adopt(a.Generator.Velocity)
		a.Generator.Place(a.Share(), 0)
		a.Release(axis.PLC)
	}
	m.Join(k.approach)
	k.velocity, k.measured = m.Velocity(), l.Source == couple.Actual || k.leader.Data.EncoderOnly
	a.trip.wanted = a.rampsOf(0, 0, 0)
	return noFault
}

func (a *Axis) placeCam(c *command, l *couple.Leader) {
	k := &a.coupling
	k.table = a.host.Table(c.velocity)
	k.table.Use()
	if l.Curve = k.table; c.mode&leaderAbsolute != 0 {
		l.SyncPosition -= k.leader.Data.InRange(l.Position())
	}
	_, offset := c.law()
	k.approach = couple.Approach{Way: couple.Nearest, Position: offset}
	if c.mode&followerAbsolute == 0 {
		k.approach.Position += k.module.Here()
	} else if a.Data.Modulo {
		k.approach.Pitch = a.Data.ModuloRange
	}
}
