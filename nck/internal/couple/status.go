package couple

import (
	"cmp"
	"math"
	"slices"

	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// Criterion says when a follower counts as synchronous.
type Criterion uint8

// The criteria.
const (
	AtOnce Criterion = iota
	BySetpoint
	Coarsely
	Finely
)

type outputs struct {
	leader, follower, coarse, fine, synchronizing, overlay, actual signals.Cell
	fast, strained, accelerating                                   signals.Cell
}

func newOutputs(s wire.Scope) outputs {
	return outputs{
		leader: s.Cell("leader"), follower: s.Cell("follower"), coarse: s.Cell("inSyncCoarse"), fine: s.Cell("inSyncFine"),
		synchronizing: s.Cell("synchronizing"), overlay: s.Cell("overlayActive"), actual: s.Cell("followsActualValue"),
		fast: s.Cell("followerFast"), strained: s.Cell("followerStrained"), accelerating: s.Cell("followerAccelerating"),
	}
}

// Leads reports whether another axis follows this module's.
func (m *Module) Leads() bool {
	m.set.Active()
	return m.leads
}

// Velocity returns the coupled share's.
func (m *Module) Velocity() float64 { return m.step / m.Follower.Scope.Cycle }

// SetpointDifference returns the follower less its law, by their setpoints.
func (m *Module) SetpointDifference() float64 { return -m.gap }

// Difference returns the same by their actual values. It is a velocity if the leaders give theirs.
func (m *Module) Difference() float64 { return m.difference }

// Slipped reports whether the phase that Join gave has been lost, because the follower or a leader did not follow its setpoint.
func (m *Module) Slipped() bool { return m.slipped }

// LeaderSlipped reports whether a leader has taken the phase with it in the last cycle, as by moving in follow-up.
func (m *Module) LeaderSlipped() bool { return m.leaderSlipped }

// Meets reports whether the follower is synchronous. The windows count only once the setpoint has met the law.
func (m *Module) Meets(c Criterion) bool {
	coarse, fine := m.windows()
	switch {
	case c == AtOnce:
		return true
	case !m.On() || !m.arrived || c != BySetpoint && m.unmeasured():
		return false
	case c == Coarsely:
		return math.Abs(m.difference) <= coarse
	case c == Finely:
		return math.Abs(m.difference) <= fine
	}
	return true
}

func (m *Module) byVelocity() bool {
	for l := range m.Coupled {
		return l.Source == Velocity
	}
	return false
}

func (m *Module) windows() (coarse, fine float64) {
	d := m.Follower.Data
	if m.byVelocity() {
		return cmp.Or(m.Coarse, d.CoarseVelocityWindow), cmp.Or(m.Fine, d.FineVelocityWindow)
	}
	return cmp.Or(m.Coarse, d.CoarseSyncWindow), cmp.Or(m.Fine, d.FineSyncWindow)
}

func (m *Module) measure() (difference float64) {
	a := m.Follower
	if m.byVelocity() {
		difference = a.Velocity() - (a.SetVelocity() - m.Velocity())
		for l := range m.Coupled {
			_, slope := l.Part()
			difference -= slope * l.Axis.Velocity()
		}
		return difference
	}
	difference = a.Position() + a.OwnLag() - a.Setpoint() - m.gap
	for l := range m.Coupled {
		set, _ := l.Part()
		actual, _ := l.At(l.position - l.lag() - l.SyncPosition)
		difference += set - actual
	}
	return difference
}

// A gantry has signals of its own, in DB31.DBB101.
func (m *Module) showsStatus() bool { return m.On() && m.kind != Gantry }

func (m *Module) publishRole() {
	leads := false
	for _, other := range m.set.order {
		l := other.Leader(m.Follower)
		leads = leads || (l != nil && l.on || slices.Contains(other.Guides[:], m.Follower)) && other.showsStatus()
	}
	m.shown.leader.Switch(leads)
	m.shown.follower.Switch(m.showsStatus())
}

func (m *Module) publish() {
	o, shows, actual := &m.shown, m.showsStatus(), false
	if m.On() {
		m.difference = m.measure()
	}
	for l := range m.Coupled {
		actual = actual || l.readsActual() || l.Source == SetpointOrActual && !l.Axis.SwitchedOn()
	}
	coarse := m.Meets(Coarsely)
	o.coarse.Switch(shows && coarse)
	o.fine.Switch(shows && m.Meets(Finely))
	o.synchronizing.Switch(shows && (!m.arrived && !m.Silent || m.kind == Gear && !coarse || m.kind != Gear && m.arrived && m.lags()))
	o.overlay.Switch(shows && (m.Follower.MovesByItself() || m.Reshifts && !m.arrived))
	o.actual.Switch(shows && actual)
	m.publishLoad(shows)
}

// lags reports whether the follower's own limits have had to keep it from its law.
func (m *Module) lags() bool { return math.Abs(m.gap) > m.Follower.Data.FineWindow }

func (m *Module) publishLoad(shows bool) {
	const rounding = 1 + 1e-6
	a, o, most := m.Follower, &m.shown, m.byData()
	velocity := math.Abs(a.SetVelocity()) / most.Velocity * all
	acceleration := math.Abs(a.SetVelocity()-m.velocityBefore) / a.Scope.Cycle / most.Acceleration * all
	o.fast.Switch(shows && velocity > a.Data.WarningShare*rounding)
	o.strained.Switch(shows && acceleration > a.Data.WarningShare*rounding)
	o.accelerating.Switch(shows && acceleration > a.Data.AcceleratingShare*rounding)
	if velocity <= all {
		m.fastest = 0
	}
	m.fastest = max(m.fastest, m.Percent.Velocity)
}
