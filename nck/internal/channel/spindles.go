package channel

import (
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/spindle"
)

// spindleWork is what the channel keeps about its spindles.
type spindleWork struct {
	// each is in the order of the machine file's list for the channel, as in the blocks' orders.
	each []programmedSpindle
	// ofMachine are the spindles of all channels.
	ofMachine []*spindle.Spindle
	// spinning are the channel axes that are spindles now, which the path must leave alone.
	spinning path.Axes
	// newInMotion: only its next Step tells whether a spindle has the S that the moving path has just passed.
	newInMotion bool
	// fromRapid: the path has not stood since a G0, and no cut has given a spindle an order.
	fromRapid bool
	// stopped: there has been an NC stop since the program last ran.
	stopped  bool
	cut      cut
	gearWait gearWait
	// rpmForPLC is made once, as a spindle that changes hands must not allocate.
	rpmForPLC func(s *spindle.Spindle, speed float64) (rpm float64, possible bool)
}

// A programmedSpindle is a spindle with what programs have put in force for it.
type programmedSpindle struct {
	*spindle.Spindle
	// inChannel is its channel axis, or -1.
	inChannel int
	dynamics  spindle.Dynamics
	criterion spindle.Criterion
	limits    ProgrammedLimits
	// defaultDue: it has yet to take SPIND_DEFAULT_MODE.
	defaultDue bool
}

func (c *Channel) newSpindleWork(axes []*axis.Axis) spindleWork {
	w := spindleWork{cut: cut{position: make([]float64, len(c.pathAxes))}, gearWait: newGearWait(c.scope), rpmForPLC: c.cuttingRPMForPLC}
	for i := range c.crew.members {
		if s := c.crew.members[i].spindle; s != nil {
			w.ofMachine = append(w.ofMachine, s)
		}
	}
	for _, index := range c.data.Spindles {
		a := axes[index]
		if c.has(a) {
			c.crew.of(a).spindle.CuttingRPM = w.rpmForPLC
		}
		w.each = append(w.each, programmedSpindle{
			Spindle: c.crew.of(a).spindle, inChannel: slices.Index(c.pathAxes, a),
			dynamics: spindle.Undisturbed(), defaultDue: a.Data.DefaultMode != 0 && c.has(a),
		})
	}
	return w
}

// Spindle returns the one with a number, or nil. Another channel may have it now.
func (c *Channel) Spindle(number int) *spindle.Spindle {
	for _, s := range c.work.ofMachine {
		if s.Axis.Data.SpindleNumber == number {
			return s
		}
	}
	return nil
}

// orderSpindles has S act at the block's start whenever it is output, so that
// an M3 never starts up towards the old speed.
func (c *Channel) orderSpindles(b *interp.Block) {
	for i := range b.Spindles {
		s := &c.work.each[b.Spindles[i].Place]
		s.takeValues(&b.Spindles[i])
		if s.FollowDryRun(c.DryRun()); c.Testing() {
			s.TakeInTest(b.Spindles[i].Order)
		}
	}
	if c.Testing() || len(c.work.each) == 0 {
		return
	}
	c.switchCut(b)
	for i := range b.Spindles {
		o := &b.Spindles[i]
		s := &c.work.each[o.Place]
		if o.NewCut {
			s.ShowCuttingSpeed(o.CuttingS, b.CuttingSpeed())
		}
		order := o.Order
		if o.ByM19 {
			m19 := spindle.M19(&s.Axis.Data.SpindleData)
			order.Angle, order.Way = m19.Angle, m19.Way
		}
		if order.Command != spindle.GoOn {
			s.defaultDue = false
			if order.Command != spindle.BecomeAxis {
				c.giveUp(s)
			}
		}
		if order != (spindle.Order{}) {
			s.Take(order)
			c.work.newInMotion, c.work.fromRapid = !c.path.AtRest(), false
		}
	}
	c.followSpindleAxes()
}

func (s *programmedSpindle) takeValues(o *interp.SpindleOrder) {
	d := &s.dynamics
	for which, value := range [...]*float64{
		interp.SpindleFeed: &d.Feed, interp.SpindleOverride: &d.Override, interp.SpindleAcceleration: &d.Acceleration,
		interp.SpindleVelocityShare: &d.VelocityShare,
	} {
		if programmed, given := o.Value(interp.SpindleValue(which)); given {
			*value = programmed
		}
	}
	if criterion, given := o.Value(interp.SpindleCriterion); given {
		s.criterion = spindle.Criterion(criterion)
	}
	s.SetDynamics(*d)
	s.takeLimits(o)
}

// spindlesLetBegin reports whether the block's move may begin.
func (c *Channel) spindlesLetBegin() bool {
	b := c.execution.block
	if b.LacksSpeed && !c.DryRun() && !c.Spindle(b.MasterSpindle()).HasSpeed() {
		return c.refuse(b, alarm.NoSpindleSpeed.Alarm())
	}
	return c.chooseSets(b)
}

// spindlesLetEnd reports, and records, whether the block may end.
func (c *Channel) spindlesLetEnd() bool {
	b, all := c.execution.block, true
	if len(b.Spindles) == 0 && b.Awaited == 0 || c.overran() {
		return true
	}
	if c.Testing() {
		return !slices.ContainsFunc(c.spindles, func(s *spindle.Spindle) bool { return s.ChangingGear() && s.Busy() })
	}
	for _, s := range c.work.ofMachine {
		all = (b.Awaited&(1<<s.Axis.Data.SpindleNumber) == 0 || s.Settled()) && all
	}
	for i := range b.Spindles {
		o := &b.Spindles[i]
		s := &c.work.each[o.Place]
		if hold.Any(s.Busy(), o.AwaitsArrival && !s.Arrived(s.criterion)) || o.Command == spindle.BecomeAxis && !c.takeOver(s) {
			all = false
		}
	}
	return all
}

// spindlesHoldBlock reports whether the path must stay within the present block, as its S has begun a gear change.
func (c *Channel) spindlesHoldBlock() bool {
	b := c.execution.block
	for i := range b.Spindles {
		if c.work.each[b.Spindles[i].Place].ChangingGear() {
			return true
		}
	}
	return false
}

// spindlesHold reports, and records, whether a cut or a rapid has to wait for a spindle.
func (c *Channel) spindlesHold(cutting bool) (held bool) {
	if c.Testing() || c.work.newInMotion {
		return false
	}
	for _, s := range c.spindles {
		held = s.HoldsPath(cutting && (!c.work.fromRapid || !s.LetsRapidRunOn())) || held
	}
	return held
}

// followSpindles comes first in a cycle.
func (c *Channel) followSpindles() {
	program := spindle.Running
	c.work.stopped = (c.work.stopped || c.control.stopSignal) && c.state != running
	switch c.state {
	case idle, resetting:
		program = spindle.NoProgram
	case stopping, stopped:
		program = spindle.Stopped
		if e := &c.execution; (e.stoppedBy == e.byProgram || e.stoppedBy == e.bySingleBlock) && !c.work.stopped {
			program = spindle.Waiting
		}
	case running:
	}
	for _, s := range c.spindles {
		s.Follow(program)
	}
	for i := range c.work.each {
		s := &c.work.each[i]
		if s.defaultDue && c.commands(s) && c.state != resetting && c.ready && s.Axis.Controlled() {
			s.takeDefaultMode()
		}
		if s.Axis.Data.Functions&(machine.NoGearInDryRun|machine.CopiesFeedType) != 0 && c.has(s.Axis) {
			c.followOptions(s.Spindle)
		}
	}
	c.followSpindleAxes()
}

// stepSpindles comes after the axes have moved.
func (c *Channel) stepSpindles() {
	if c.work.cut.spindle != nil {
		c.followRadius()
	}
	for _, s := range c.spindles {
		if m := c.crew.of(s.Axis); !m.stepped {
			m.stepped = true
			s.Step(c.spindlesHalted || s.ChangingGear() && c.Testing())
		}
	}
	b := c.execution.block
	c.work.newInMotion = false
	c.work.fromRapid = b != nil && !c.path.AtRest() && (c.work.fromRapid || !b.Move.Empty() && b.Move.Pace.Rapid)
}
