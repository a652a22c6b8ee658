package motion

// Generator gives one State per cycle. Its owner may repeat its order in every
// cycle; only a changed order is planned, from whatever state holds then.
type Generator struct {
	State
	// Deceleration takes the place of the limits' acceleration while the speed falls, unless it is 0. Place clears it.
	Deceleration float64

	caps    Caps
	capped  bool
	order   order
	profile profile
	cycles  float64 // since the profile began
	ramping bool    // the profile has not run out
}

type order struct {
	toTarget bool
	goal     float64 // a position or a velocity
	limits   Limits
	braking  float64
}

// Place drops the present order and sets the state, with no acceleration.
func (g *Generator) Place(position, velocity float64) {
	g.State = State{Position: position, Velocity: velocity}
	g.order, g.cycles, g.ramping, g.Deceleration = order{}, 0, false, 0
	g.profile.begin(g.State)
}

// MoveTo heads for rest at the target, turning back if it cannot stop before.
// With a velocity limit of 0 it only brakes.
func (g *Generator) MoveTo(target float64, l Limits) {
	const slowest = 1e-100 // below this the time of a cruise could overflow
	if l.Velocity < slowest {
		g.RunAt(0, l)
	} else {
		g.accept(order{true, target, l, g.Deceleration})
	}
}

// RunAt heads for a velocity and stays there. It does not look at l.Velocity.
func (g *Generator) RunAt(velocity float64, l Limits) {
	l.Velocity = 0
	g.accept(order{false, velocity, l, g.Deceleration})
}

func (g *Generator) accept(o order) {
	if o != g.order {
		g.order = o
		g.plan()
	}
}

func (g *Generator) plan() {
	o, c := &g.order, g.inForce()
	l, braking := c.Over(o.limits), c.Over(o.limits.Braking(o.braking))
	if g.cycles = 0; o.toTarget {
		g.profile.moveTo(g.State, o.goal, l, braking)
	} else {
		g.profile.begin(g.State)
		g.profile.change(min(max(o.goal, -c.Velocity), c.Velocity), l, braking)
	}
}

// Step advances by one cycle of so many seconds.
func (g *Generator) Step(cycle float64) {
	g.cycles++
	t := g.cycles * cycle
	// A profile that fills whole cycles must not get one more from rounding.
	if g.ramping = t < g.profile.duration*(1-1e-14); !g.ramping {
		t = max(t, g.profile.duration)
	}
	g.State = g.profile.at(t)
}

// AtRest reports whether the generator stands, and not just for the instant of turning round.
func (g *Generator) AtRest() bool { return g.Velocity == 0 && !g.ramping }

// StopPosition returns where the quickest stop from now would end.
func (g *Generator) StopPosition(l Limits) float64 {
	return stopPosition(g.State, g.inForce().Over(l.Braking(g.Deceleration)))
}

// Shift moves the state and the order under way to another origin.
func (g *Generator) Shift(by float64) {
	g.Position += by
	g.profile.end.Position += by
	for i := range g.profile.count {
		g.profile.segments[i].from.Position += by
	}
	if g.order.toTarget {
		g.order.goal += by
	}
}

// TimeLeft returns the seconds until the present order is carried out, at a cycle of so many seconds.
func (g *Generator) TimeLeft(cycle float64) float64 { return max(g.profile.duration-g.cycles*cycle, 0) }

// ToGo returns the way to the target, or 0 if the order is a velocity.
func (g *Generator) ToGo() float64 {
	if !g.order.toTarget {
		return 0
	}
	return g.order.goal - g.Position
}
