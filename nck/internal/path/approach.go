package path

import (
	"math"

	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/motion"
)

// At rest an axis can get away from the path: it is jogged, or brakes by itself
// after a fault. Whenever that has happened, a straight approach back to the
// point of interruption comes before anything else, so no setpoint jumps.
// An axis with Hirth teeth goes first and alone, as it must run on when the others stop.
type approach struct {
	// pending lasts until the axes have settled on the path.
	pending, moving bool
	move            Move
	length          float64
	pace            Pace // of the last block that moved
	// own takes the place of pace, if there is one, until the axes are on the path.
	own       Pace
	hasOwn    bool
	limits    motion.Limits
	generator motion.Generator
	at        []float64
	// hirth is the channel axis with teeth that the move is for, or -1.
	hirth int
	teeth axis.Teeth
}

func newApproach(axes int) approach {
	return approach{move: NewMoves(1, axes)(), at: make([]float64, axes)}
}

func (a *approach) axes() Axes {
	if !a.pending {
		return 0
	}
	return a.move.axes
}

// Enter says which move the channel is at. An approach is as fast as that.
func (p *Interpolator) Enter(m *Move) { p.approach.pace = m.Pace }

// Lent returns the axes that the path does not bring back.
func (p *Interpolator) Lent() Axes { return p.lent }

// Approach returns the way back to the path while the axes are on it, else nil.
func (p *Interpolator) Approach() *Move {
	if !p.approach.pending {
		return nil
	}
	return &p.approach.move
}

// Approaching reports whether the axes are off the path, or have yet to settle on it.
func (p *Interpolator) Approaching() bool {
	a := &p.approach
	if !p.AtRest() || p.Testing {
		return a.moving
	}
	a.pending = p.planApproach() || a.pending && !p.Settled(Fine)
	a.hasOwn = a.hasOwn && a.pending
	return a.pending
}

// planApproach leaves out an axis that is switched off, unless the path needs it next.
func (p *Interpolator) planApproach() bool {
	var astray, needed Axes
	if p.smoother.pieces.next > 0 && !p.Passed() {
		needed = p.runner.current().axes
	}
	for i, a := range p.axes {
		if p.astray(i) && !p.lent.Has(i) && (a.Controlled() || needed.Has(i)) {
			astray |= 1 << i
		}
	}
	a, m := &p.approach, &p.approach.move
	if m.axes = 0; astray == 0 {
		return false
	}
	a.hirth = -1
	for i := range astray.All {
		if p.axes[i].Data.Hirth {
			a.hirth, astray = i, 1<<i
			break
		}
	}
	for i := range p.axes {
		if m.Start[i], m.End[i] = p.axes[i].Share(), p.axes[i].Share(); astray.Has(i) {
			m.End[i] = p.position[i]
		}
	}
	m.Pace = p.ApproachPace()
	m.Pace.Soft, m.Pace.Exit = true, Exit{} // right whichever profile the next block has
	m.Measure()
	for i := range astray.All {
		m.End[i], m.axes = p.position[i], astray // also where Measure finds it negligible
	}
	a.length, a.limits = m.Length(m.axes, nil), p.smoother.pathLimits(&m.Pace)
	for i := range m.axes.All {
		l, slope := p.smoother.limits(i, &m.Pace), m.Rate(i)/a.length
		a.limits.Velocity, a.limits.Acceleration = within(a.limits.Velocity, l.velocity, slope), within(a.limits.Acceleration, l.acceleration, slope)
		a.limits.Jerk = within(a.limits.Jerk, l.jerk, slope)
	}
	a.generator.Place(0, 0)
	return true
}

func (p *Interpolator) runApproach(o Order) {
	a, m := &p.approach, &p.approach.move
	if m.Empty() {
		return
	}
	programmed := feed{along: p.smoother.dryRun.apply(m.Pace.Feed)}
	full, override := programmed.at(1), m.Pace.Override*o.Feed
	if m.Pace.Rapid {
		full, override = a.limits.Velocity, o.Rapid
	}
	velocity := full * override
	for i := range m.axes.All {
		one := p.axes[i]
		if hold.Any(!one.Request(m.End[i]-m.Start[i]), one.Held(), o.Held, a.moving && !one.OwnedBy(axis.Path)) {
			velocity = 0
		}
	}
	if a.hirth >= 0 && velocity > 0 {
		a.teeth.GoOn(p.axes[a.hirth], velocity, full)
	}
	if a.moving || velocity > 0 && p.claimAll(m.axes) {
		p.stepApproach(velocity)
	}
}

func (p *Interpolator) claimAll(axes Axes) bool {
	for i := range axes.All {
		if p.owned |= 1 << i; !p.axes[i].Claim(axis.Path) {
			p.release()
			return false
		}
	}
	return true
}

func (p *Interpolator) stepApproach(velocity float64) {
	a, g := &p.approach, &p.approach.generator
	goal, limits := a.length, a.limits
	if velocity == 0 && a.hirth >= 0 {
		start, end := a.move.Start[a.hirth], a.move.End[a.hirth]
		direction := math.Copysign(1, end-start)
		goal, velocity = a.teeth.Stop(p.axes[a.hirth], start+direction*g.StopPosition(limits), end, direction)
		goal = direction * (goal - start)
	}
	limits.Velocity = min(limits.Velocity, velocity)
	g.MoveTo(goal, limits)
	p.advanceApproach()
	a.move.At(min(max(g.Position/a.length, 0), 1), a.at)
	if !p.moveAxes(a.at) {
		g.Place(g.Position, 0) // a fault has taken every axis, so there is nothing to brake
	}
	if a.moving = !g.AtRest(); !a.moving {
		p.release()
	}
}

// ApproachAt gives the next approach a pace of its own, whichever move the channel is at.
func (p *Interpolator) ApproachAt(pace Pace) { p.approach.own, p.approach.hasOwn = pace, true }

// ApproachPace returns the pace that the next approach will have.
func (p *Interpolator) ApproachPace() Pace {
	if p.approach.hasOwn {
		return p.approach.own
	}
	return p.approach.pace
}

// ResumeAt begins a run within a move, or at a share of 1 only puts the path at its end. The path must be at rest.
func (p *Interpolator) ResumeAt(m *Move, share float64, setup *Setup) {
	p.Drop()
	p.smoother.dryRun = setup.DryRun
	if m.At(share, p.position); share == 1 {
		return
	}
	if p.Append(m, setup); share > 0 {
		p.smoother.startWithin(share)
		p.runner.place(p.smoother.frontier)
	}
}
