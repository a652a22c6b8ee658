package channel

import (
	"math"

	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/spindle"
	"github.com/softnck/softnck/signals"
)

// following is all that ties the path to a spindle.
type following struct {
	// spindle is the master spindle of the last move that had to do with one.
	spindle *spindle.Spindle
	reasons []followingReasons // as spindleWork.each
	perTurn signals.Cell
	shown   bool
	// cutAxes have the parameter set of the spindle's stage, and fixed has its override at 100 %.
	cutAxes path.Axes
	fixed   *spindle.Spindle
	counted *spindle.Spindle // needs its encoder

	tested float64
	gauge  gauge
	tap    tap
}

type followingReasons struct{ stands, unsynchronized, comesRound, noOverride *hold.Reason }

func (c *Channel) newFollowing() following {
	f := following{perTurn: c.scope.Cell("feedPerRevolution"), gauge: newGauge(c.scope.Cycle)}
	for _, index := range c.data.Spindles {
		s := c.crew.axes[index].Scope
		f.reasons = append(f.reasons, followingReasons{
			stands:         s.Awaits("stationary", "0", "the feed is per revolution of a spindle that stands"),
			unsynchronized: s.Awaits("referenced", "1", "the thread waits for the spindle to find its zero mark"),
			comesRound:     s.Reason("the thread waits for the spindle's start angle"),
			noOverride:     s.Awaits("spindleOverride", "above 0", "the spindle override is 0 %, and it governs the tap"),
		})
	}
	return f
}

func (c *Channel) followedReasons() *followingReasons {
	f, n := &c.execution.following, 0
	for c.work.each[n].Spindle != f.spindle {
		n++
	}
	return &f.reasons[n]
}

func followsSpindle(m *path.Move) bool {
	return !m.Empty() && (m.Pace.PerTurn || m.Pace.Cut != path.Plain)
}

// setUp notes what a block that joins the run is planned with.
func (c *Channel) setUp(b *interp.Block) *path.Setup {
	a, f := &c.ahead, &c.execution.following
	if a.setup.DryRun = a.conditions.dryRun; !followsSpindle(&b.Move) {
		return &a.setup
	}
	f.spindle, a.follows = c.Spindle(b.MasterSpindle()), true
	if cut := b.Cut(); a.fed == 0 && cut == path.Thread {
		a.threads, a.setup.Turns, a.setup.Ramps = true, c.threadTurns(b), c.data.ThreadRamps
	} else if cut == path.RigidTap {
		a.setup.Tapping = f.spindle.TappingLimits()
	}
	return &a.setup
}

// turns returns those of the followed spindle in a second. In a program test it stands, and S counts.
func (c *Channel) turns() float64 {
	e := &c.execution
	switch s := e.following.spindle; {
	case c.Testing() && e.block != nil:
		return c.testTurns(e.block)
	case s == nil || s.Axis.Stationary():
		return 0
	default:
		return math.Abs(s.Axis.Velocity()) / 360
	}
}

// testTurns is the speed that a block would have. G97 keeps the one before.
func (c *Channel) testTurns(b *interp.Block) float64 {
	f := &c.execution.following
	if b.CutsConstantly() {
		d := c.Spindle(b.MasterSpindle()).Axis.Data
		f.tested = min(c.reader.CuttingRPM(b, c.path.Position()), min(d.MaxSpeed, d.LIMS)/machine.RPM) / 60
	} else if turns := b.ProgrammedTurns(); turns > 0 {
		f.tested = turns
	}
	return f.tested
}

// followSpindle completes the order for a run that has to do with the spindle.
func (c *Channel) followSpindle(m *path.Move, o *path.Order) {
	e, dry := &c.execution, &c.ahead.conditions.dryRun
	dryRun := dry.Feed > 0 && (m.Pace.Cut == path.Plain || !dry.SparesThreads)
	if turns, given := c.turnsByFPR(m); given {
		o.Turns = turns
	} else if o.Turns = c.turns(); m.Pace.PerTurn && (!dryRun || !dry.Raises) {
		c.followedReasons().stands.When(o.Turns == 0)
	}
	if c.ahead.threads && !dryRun {
		o.Spindle = c.readGauge()
	}
	switch {
	case e.block == nil:
	case m.Pace.Cut == path.Thread && !dryRun && m == &e.block.Move:
		o.Held = o.Held || !c.path.Threading() && c.path.AtRest() && !c.mayThread(e.block)
	case m.Pace.Cut == path.RigidTap:
		c.orderTap(o)
	}
}

// showFollowing puts in force, in each cycle, what the present block means for signals, axes and the spindle.
func (c *Channel) showFollowing() {
	e, f := &c.execution, &c.execution.following
	perTurn := c.HasProgramUnderWay() && c.reader.FeedsPerTurn()
	if shown := perTurn || c.manual.desk.GeometryPerTurn(); shown != f.shown {
		f.perTurn.Switch(shown)
		f.shown = shown
	}
	if perTurn {
		for i, a := range c.pathAxes {
			if !a.Data.IsSpindle() && !c.solo.ordered.Has(i) {
				a.ShowFeedPerTurn()
			}
		}
	}
	var axes path.Axes
	var fixed *spindle.Spindle
	if b := e.block; b != nil && !c.Testing() {
		switch b.Cut() {
		case path.Thread, path.RigidTap:
			axes = b.Move.Axes()
		case path.FloatingTap:
			fixed = c.Spindle(b.MasterSpindle())
		case path.Plain:
		}
	}
	if c.state == resetting {
		axes = f.cutAxes
	}
	c.useCutSets(axes)
	c.needEncoder(perTurn || axes != 0 || len(c.spindles) > 0 && c.HasProgramUnderWay() && c.reader.Modes().Is(gcode.G971))
	if fixed != f.fixed {
		if f.fixed != nil {
			f.fixed.FixOverride(false)
		}
		if f.fixed = fixed; fixed != nil {
			fixed.FixOverride(true)
		}
	}
}

// needEncoder keeps the master spindle within what its encoder can count.
func (c *Channel) needEncoder(needed bool) {
	e, f := &c.execution, &c.execution.following
	s := f.counted
	if !needed {
		s = nil
	} else if e.block != nil {
		s = c.Spindle(e.block.MasterSpindle())
	}
	if s == f.counted {
		return
	}
	if f.counted != nil {
		f.counted.NeedEncoder(false)
	}
	if f.counted = s; s != nil {
		s.NeedEncoder(true)
	}
}

// useCutSets gives the axes of a thread or a rigid tap the parameter set of the spindle's stage.
func (c *Channel) useCutSets(axes path.Axes) {
	e, f := &c.execution, &c.execution.following
	for i := range (f.cutAxes &^ axes).All {
		c.pathAxes[i].UseParameterSet(-1)
	}
	if f.cutAxes = axes; e.block != nil {
		for i := range axes.All {
			c.pathAxes[i].UseParameterSet(c.Spindle(e.block.MasterSpindle()).Gear())
		}
	}
}
