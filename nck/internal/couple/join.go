package couple

import "math"

// Way says how a follower gets onto its law.
type Way uint8

// The ways. The last four choose among positions that are a Pitch apart.
const (
	// AnyPhase matches the velocity, and lets the law begin wherever the follower is by then.
	AnyPhase Way = iota
	// WhenMet leaves the follower standing until the law comes within the coarse window.
	WhenMet
	Quickest
	Nearest
	Forwards
	Backwards
)

// An Approach is how a follower gets onto its law.
type Approach struct {
	Way Way
	// Position is the follower's while all leaders are at their synchronous positions, without their laws' values there.
	Position float64
	// Pitch is the distance between positions that are equally good, or 0.
	Pitch float64
}

// Here returns the Position that makes the law pass through where follower and leaders are now.
func (m *Module) Here() float64 {
	position, _ := m.sum()
	return m.Follower.Share() + m.Follower.CoupledShare() - position
}

// Join couples the follower to the leaders that are switched on, or takes it to a changed law.
func (m *Module) Join(how Approach) {
	a := m.Follower
	m.set.stale = m.set.stale || !m.On()
	m.approach, m.arrived, m.slipped, m.leaderSlipped, m.strayed = how, false, false, false, false
	m.burden()
	if how.Way == AnyPhase {
		how.Position = m.Here()
	}
	if m.base = how.Position; !m.Exclusive {
		m.base -= a.Share()
	}
	target, step := m.law()
	m.gap, m.lawStep = target-a.CoupledShare(), step
	switch m.state = tracking; how.Way {
	case AnyPhase:
		m.state = matching
	case WhenMet:
		m.state = waiting
		m.choose(Nearest)
	default:
		m.choose(how.Way)
	}
}

// Shift moves the law by a distance, and the synchroniser the follower after it.
func (m *Module) Shift(by float64) {
	m.base, m.gap, m.arrived = m.base+by, m.gap+by, false
}

// Resume takes a follower that has been Halted back to its law, at the position that is quickest to reach.
func (m *Module) Resume() {
	if m.Halted = false; m.state == tracking {
		m.arrived = false
		m.choose(Quickest)
	}
}

// choose moves the law by whole pitches.
func (m *Module) choose(way Way) {
	pitch := m.approach.Pitch
	if pitch == 0 {
		return
	}
	// Matching the velocity alone takes the follower this far on, against the law.
	coasted := 0.0
	if way == Quickest {
		faster := m.step - m.lawStep
		coasted = faster * math.Abs(faster) / (2 * m.bounds().change)
	}
	pitches := (m.gap - coasted) / pitch
	if whole := math.Round(pitches); math.Abs(pitches-whole)*pitch < sameAngle {
		pitches = whole
	}
	ahead, behind := math.Floor(pitches), math.Ceil(pitches)
	chosen := math.Round(pitches)
	switch {
	case way == Forwards:
		chosen = ahead
	case way == Backwards:
		chosen = behind
	case way == Quickest && m.cyclesFor((pitches-ahead)*pitch) <= m.cyclesFor((pitches-behind)*pitch):
		chosen = ahead
	case way == Quickest:
		chosen = behind
	}
	m.Shift(-chosen * pitch)
}

// cyclesFor returns how long it takes to gain a distance on the law, with the velocity that this leaves.
func (m *Module) cyclesFor(distance float64) float64 {
	b := m.bounds()
	reserve, way := b.step-math.Copysign(1, distance)*m.lawStep, math.Abs(distance)
	switch {
	case way == 0:
		return 0
	case reserve <= 0:
		return math.Inf(1)
	case way*b.change < reserve*reserve:
		return 2 * math.Sqrt(way/b.change)
	}
	return way/reserve + reserve/b.change
}

// Adopt makes a velocity that the follower's owner has just given up the coupled share's. It comes before Join.
func (m *Module) Adopt(velocity float64) { m.step += velocity * m.Follower.Scope.Cycle }

// Leave switches all leaders off and brakes the coupled share. Once that rests and the
// follower has no owner, it becomes a part of the owner's share, and the module is no longer Active.
func (m *Module) Leave() {
	for l := range m.Coupled {
		l.on = false
	}
	if m.set.stale = true; m.state != off {
		m.state = leaving
		m.endAtRest()
	}
}

// LeaveAt forgets all leaders, and makes a position the law. Leave must follow once that is met.
func (m *Module) LeaveAt(position float64) {
	how := Approach{Way: Quickest, Position: position}
	if d := m.Follower.Data; d.Modulo {
		how.Pitch = d.ModuloRange
	}
	m.count, m.Exclusive, m.Halted, m.set.stale = 0, true, false, true
	m.Join(how)
}

func (m *Module) endAtRest() {
	if m.step == 0 && m.Follower.MayFold() {
		m.end()
	}
}

// Drop ends the coupling at once. The caller must carry on, in this cycle, from the
// follower's new share, and add the velocity that is returned to its own.
func (m *Module) Drop() (velocity float64) {
	velocity = m.Velocity()
	if m.Leave(); m.state != off {
		m.end()
	}
	return velocity
}

func (m *Module) end() {
	m.Follower.Fold()
	m.state, m.step, m.gap, m.difference, m.set.stale = off, 0, 0, 0, true
	m.spindleState = spindleState{}
	m.publish()
}
