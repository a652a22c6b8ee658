package couple

import (
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
)

// A Module is the coupling of one follower.
type Module struct {
	Follower *axis.Axis
	Settings
	spindleState
	// Percent outlasts any definition.
	Percent Percent

	set     *Set
	kind    Kind
	leaders [MostLeaders]Leader
	count   int

	state state
	base  float64
	// step is the coupled share's in the last cycle, and lawStep the law's.
	step, lawStep float64
	// gap is the law less the coupled share.
	gap      float64
	approach Approach
	aim      struct{ position, step float64 }
	// arrived: the setpoint has met the law since Join. slipped: the phase has been lost since.
	arrived, slipped bool
	// leaderSlipped: a leader has done that in the last cycle.
	leaderSlipped bool
	// strayed: it is waiting for a law that it has been on before.
	strayed bool

	difference    float64
	listed, leads bool
	shown         outputs

	// fastest is the highest Percent.Velocity since the follower was last within its machine data.
	fastest, velocityBefore float64

	party     party
	reach     reach
	limitStop limitStop
	// atLimit: the alarm has been raised for a stop that the leaders have had no part in.
	atLimit bool
	reasons reasons
}

// Settings are the definer's to change at any time. Define clears them.
type Settings struct {
	// Exclusive makes the law the follower's whole position, whatever its own share is.
	// Such a follower returns to the law after a fault; any other goes on from where it is.
	Exclusive bool
	// Strays has such a follower wait for the law instead, if a fault, a halt or a leader's new position has parted them. Seek ends that.
	Strays bool
	// Halted brakes the coupled share and keeps the law. Join again when it ends.
	Halted bool
	// SparesLeaders keeps the follower's stops and software limits from braking its leaders. Their caps remain.
	SparesLeaders bool
	// Coarse and Fine take the place of the machine data's windows, unless they are 0.
	Coarse, Fine float64
	// Guides are the axes whose path gives a module without leaders its aim. They show as its leaders.
	Guides [2]*axis.Axis
	// BlockChange is what a program waits for after switching on, and with a WAITC that names nothing else.
	BlockChange Criterion
}

type state uint8

const (
	off      state = iota
	waiting        // for the law to come by
	matching       // the law's velocity, at any phase
	tracking
	leaving // the coupled share brakes, and is then folded into the owner's
)

// Kind returns what the module is defined as.
func (m *Module) Kind() Kind { return m.kind }

// Active reports whether the follower has a coupled share, be it one that brakes after Leave.
func (m *Module) Active() bool { return m.state != off }

// On reports whether the follower is coupled.
func (m *Module) On() bool { return m.state != off && m.state != leaving }

// Leaving reports whether it is no longer, and its coupled share has yet to become a part of its own.
func (m *Module) Leaving() bool { return m.state == leaving }

// Define gives a module its kind. One of that kind stays as it is.
func (m *Module) Define(k Kind) (fault alarm.Alarm, ok bool) {
	switch m.kind {
	case k:
	case Undefined:
		m.kind, m.Settings = k, Settings{}
		m.Aim(0, 0)
	default:
		return alarm.CoupledOtherwise.Because("%s is the follower of a %s", m.Follower.Data.Name, m.kind.String()), false
	}
	return fault, true
}

// Delete leaves the coupling and forgets its definition.
func (m *Module) Delete() {
	m.Leave()
	m.kind, m.count = Undefined, 0
}

// Leaders returns those that are defined. Remove makes pointers into it stale.
func (m *Module) Leaders() []Leader { return m.leaders[:m.count] }

// Coupled yields the leaders that are switched on.
func (m *Module) Coupled(yield func(*Leader) bool) {
	for i := range m.count {
		if l := &m.leaders[i]; l.on && !yield(l) {
			return
		}
	}
}

// Leader returns one that is defined, or nil.
func (m *Module) Leader(a *axis.Axis) *Leader {
	if i := m.index(a); i >= 0 {
		return &m.leaders[i]
	}
	return nil
}

func (m *Module) index(a *axis.Axis) int {
	for i := range m.count {
		if m.leaders[i].Axis == a {
			return i
		}
	}
	return -1
}

// Add returns a leader, which it defines as one to one and switched off if it is new.
func (m *Module) Add(a *axis.Axis) (l *Leader, fault alarm.Alarm, ok bool) {
	switch most := presets[m.kind].leaders; {
	case a == m.Follower:
		return nil, m.ring(a), false
	case a.Data.IsGantryFollower():
		return nil, alarm.CoupledOtherwise.Because("%s is the follower of a gantry; take its leader", a.Data.Name), false
	case m.Leader(a) != nil:
	case m.count == most:
		return nil, alarm.TooManyLeaders.Because("a %s takes %g", m.kind.String()).Values(float64(most)), false
	default:
		m.leaders[m.count] = Leader{Axis: a, Law: OneToOne}
		m.count++
	}
	return m.Leader(a), fault, true
}

// Remove switches a leader off and forgets it.
func (m *Module) Remove(a *axis.Axis) {
	if i := m.index(a); i >= 0 {
		m.SwitchOff(&m.leaders[i])
		m.count = len(slices.Delete(m.Leaders(), i, i+1))
	}
}

// SwitchOn makes a leader count from where it is, unless its SyncPosition is then set. Join must follow.
func (m *Module) SwitchOn(l *Leader) (fault alarm.Alarm, ok bool) {
	if m.set.Follows(l.Axis, m.Follower) {
		return m.ring(l.Axis), false
	}
	m.prepare(l)
	l.begin()
	l.on, m.set.stale = true, true
	return fault, true
}

func (m *Module) ring(leader *axis.Axis) alarm.Alarm {
	return alarm.Ring.Because("%s would follow itself by way of %s", m.Follower.Data.Name, leader.Data.Name)
}

// SwitchOff takes a leader's motion out of the follower's. After the last, the module leaves.
func (m *Module) SwitchOff(l *Leader) {
	if !l.on {
		return
	}
	l.on, m.set.stale = false, true
	for range m.Coupled {
		m.Join(Approach{})
		return
	}
	m.Leave()
}

// Aim is the law of a module without leaders, for this cycle: a position of the follower, and the
// way by which that has moved on since the last. A jump is no part of that way. Without a call it stands.
func (m *Module) Aim(position, step float64) { m.aim.position, m.aim.step = position, step }
