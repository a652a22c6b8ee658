package couple

import (
	"math"

	"github.com/softnck/softnck/nck/internal/motion"
)

// The synchroniser counts in steps: a velocity is the way of one cycle, and an acceleration its change.

// sum returns the leaders' parts, and what their last motion has added to them.
func (m *Module) sum() (position, step float64) {
	position, step = m.aim.position, m.aim.step
	for l := range m.Coupled {
		x := l.position - l.SyncPosition
		now, _ := l.At(x)
		before, _ := l.At(x - l.step)
		position, step = position+now, step+(now-before)
	}
	return position, step
}

// law returns what the coupled share should be. Its step leaves out what a change of the law has added.
func (m *Module) law() (target, step float64) {
	position, step := m.sum()
	if target = m.base + position; m.Exclusive {
		target -= m.Follower.Share()
	}
	return target, step
}

// follow sets this cycle's coupled share.
func (m *Module) follow() {
	a, share := m.Follower, m.Follower.CoupledShare()
	m.velocityBefore = a.SetVelocity()
	if m.turns {
		m.watchLoop()
	}
	m.leaderSlipped = false
	for l := range m.Coupled {
		if l.read() {
			m.slipped, m.leaderSlipped = true, true
		}
	}
	target, lawStep := m.law()
	lawChange := lawStep - m.lawStep
	m.lawStep, m.aim.step = lawStep, 0
	if m.Strays && m.state == tracking && m.isParted(target-lawStep-share) {
		m.Stray()
	}
	if m.state == waiting {
		m.watchForLaw(target - share)
		target, _ = m.law()
	}

	switch {
	case !a.Controlled():
		m.step = 0
		m.drift()
	case m.Halted || m.state == waiting || m.state == leaving:
		m.step = m.limited(0)
		share += m.step
	case m.awaitsLoop:
		m.step = m.limited(lawStep)
		share, m.arrived = share+m.step, false
	case m.kind == Gantry:
		m.step, share, m.state, m.arrived = target-share, target, tracking, true
	case !m.SparesLeaders && m.runsAway() && a.Stopped():
		m.step = m.limited(0)
		share += m.step
		m.drift()
	case m.state == matching:
		m.step = m.limited(lawStep)
		share, m.arrived = share+m.step, m.step == lawStep
	default:
		share = m.track(share, target, lawChange)
	}
	if m.state == matching {
		if m.base, target = m.base+(share-target), share; m.arrived {
			m.state = tracking
		}
	}
	m.gap = target - share
	m.reportLastResort(lawStep)
	if a.Follow(share, m.step); m.state == leaving && a.SetVelocity() == 0 {
		m.endAtRest()
	}
}

// reportLastResort is for a follower that has had to stop at its software limit by itself, as its leaders go on.
func (m *Module) reportLastResort(lawStep float64) {
	a, direction := m.Follower, math.Copysign(1, lawStep)
	if lawStep != 0 && m.step == 0 && !m.Halted && m.hasLeaders() && a.Controlled() && direction*(a.Limit(direction)-a.Setpoint()) <= motion.Rounding && direction*m.gap >= 0 {
		if !m.atLimit {
			m.reportLimit()
		}
		m.atLimit = true
	} else if m.step != 0 {
		m.atLimit = false
	}
}

// drift is for a follower that does not follow its setpoint. It must not race after its leaders when it does again.
func (m *Module) drift() {
	if m.state == tracking && (m.lawStep != 0 || m.Follower.NewBase() || m.Follower.SetVelocity() != 0) {
		if m.arrived = false; !m.Exclusive {
			m.state, m.slipped = matching, true
		}
	}
}

// track returns the share that is nearest to the law and can still settle on it.
func (m *Module) track(share, target, lawChange float64) float64 {
	const leastBraking = 0.1
	behind, change := target-m.lawStep-share, m.bounds().change
	direction := math.Copysign(1, behind)
	// A law that slows down leaves less for braking into it.
	braking := min(change, max(change+direction*lawChange, leastBraking*change))
	gain := direction * longestStep(math.Abs(behind), braking)
	wanted := m.lawStep + gain
	if m.step = m.limited(wanted); m.step == wanted && gain == behind {
		m.arrived = true
		return target
	}
	// The counts of a coarse encoder are never met exactly.
	if noise := math.Abs(lawChange); noise > change && math.Abs(behind) <= noise && math.Abs(m.step-m.lawStep) <= noise {
		m.arrived = true
	}
	return share + m.step
}

// longestStep returns the longest step from which steps that shorten by a change each end within a distance.
func longestStep(distance, change float64) float64 {
	if distance <= change || math.IsInf(distance, 1) {
		return distance
	}
	further := math.Floor((math.Sqrt(1+8*distance/change) - 1) / 2)
	return distance/(further+1) + change*further/2
}

// limited returns the step nearest to one that is wanted, which keeps the follower's whole motion within its limits.
// Its own software limit comes before what its followers can do, which may have been coupled too late for that.
func (m *Module) limited(wanted float64) float64 {
	b, own, cycle := m.bounds(), m.Ability(), m.Follower.Scope.Cycle
	step := m.within(wanted, b)
	if alone := (bounds{math.Inf(1), own.Acceleration * cycle * cycle}); alone.change > b.change && !math.IsInf(alone.change, 1) {
		step = m.within(step, alone)
	}
	return step
}

// within comes after the owner has moved. Keeping the last step is always allowed, as that adds nothing to what the owner does.
func (m *Module) within(wanted float64, b bounds) float64 {
	a := m.Follower
	own, last := a.OwnStep(), a.SetVelocity()*a.Scope.Cycle
	rounding := m.rounding()
	step := min(max(wanted, min(-b.step-own, 0)), max(b.step-own, 0))
	// The coupled share may have to go back, if it has taken room that the owner's move was counting on.
	step = min(max(step, -m.longestTowards(-1, b)-own), m.longestTowards(1, b)-own)
	step = min(max(step, min(last-b.change-own, m.step)), max(last+b.change-own, m.step))
	if math.Abs(step-wanted) <= rounding {
		return wanted
	}
	return step
}

// longestTowards returns the longest step of the setpoint after which it can still brake before its software limit.
func (m *Module) longestTowards(direction float64, b bounds) float64 {
	a := m.Follower
	return longestStep(max(direction*(a.Limit(direction)-a.Setpoint()), 0), b.change)
}

// rounding is what a leader that runs at the follower's very limits may seem to be beyond them.
func (m *Module) rounding() float64 {
	// A spindle's angle grows without end. What it loses in digits must not show in a slide that follows it.
	const least, share, farthest = 1e-12, 1e-15, 1e4
	size := math.Abs(m.Follower.Setpoint())
	for l := range m.Coupled {
		size += min(math.Abs(l.position), farthest)
	}
	return least + share*size
}
