package channel

import (
	"errors"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/modegroup"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/signals"
)

// A block search goes through these phases in order. NC start ends found, and again approachDue.
type searchPhase uint8

const (
	noSearch searchPhase = iota
	seeking
	found
	outputting
	approachDue
)

type search struct {
	phase  searchPhase
	target string
	// toEnd: the target is passed too. passedTarget: that has been done. inTap: the last block has left a tap in its hole.
	toEnd, passedTarget, inTap bool
	pace                       path.Pace
	moved                      path.Axes

	active, action, lastAction signals.Cell
	hasFound, hasOutput        *hold.Reason
}

func (c *Channel) newSearch() search {
	s := c.scope
	return search{
		active: s.Cell("blockSearch"), action: s.Cell("actionBlock"), lastAction: s.Cell("lastActionBlock"),
		hasFound:  s.Reason("the block search has found its target; NC start outputs the functions that it has collected"),
		hasOutput: s.Reason("the block search has output its functions; NC start takes the axes to the program"),
	}
}

// Search begins the selected program without executing it, up to a target that is well formed.
func (c *Channel) Search(target string, toEnd bool) error {
	switch {
	case c.state != idle:
		return errors.New("a program is under way; let it end, or reset")
	case c.programs[modegroup.Auto] == nil:
		return errors.New("no program is selected")
	case c.Group.Mode != modegroup.Auto:
		return errors.New("a block search needs AUTO")
	case !c.ready || c.scope.Alarms.OnChannel(c.Number, alarm.StopsChannel|alarm.DisablesStart):
		return errors.New("the channel is not ready, or an alarm forbids a start")
	case c.data.StartNeedsRefs() && !c.allReferenced(false):
		return errors.New("a block search needs referenced axes")
	}
	s := &c.search
	s.phase, s.target, s.toEnd, s.passedTarget, s.inTap = seeking, target, toEnd, false, false
	c.interrupts.awake = true
	c.start(modegroup.Auto)
	c.reader.BeginSearch(target)
	return nil
}

// searchLetsBegin reports whether the next block is one to execute.
func (c *Channel) searchLetsBegin() bool {
	switch s := &c.search; s.phase {
	case seeking:
		c.seek()
		return false
	case found:
		c.beginActionBlocks()
		return false
	case approachDue:
		if c.interrupts.running == noRoutine {
			s.phase = noSearch
		}
	case noSearch, outputting:
	}
	return true
}

// seek passes over the blocks that have been read, so Prepare's budget is its own.
func (c *Channel) seek() {
	s := &c.search
	c.path.Restart() // an axis that was jogged during a stop stays where it is
	for b := c.reader.Next(); b != nil; b = c.reader.Next() {
		c.showBlock(b)
		isTarget := !s.passedTarget && c.reader.AtTarget()
		if s.passedTarget && !c.reader.TargetStillCalls() || isTarget && b.Fault == nil && (!s.toEnd || b.Ending >= interp.EndsProgram) {
			c.endSeeking(b)
			return
		}
		if fault, faulty := c.searchFault(b); faulty {
			c.refuse(b, fault)
			return
		}
		if c.interrupts.assign(b.Interrupt); b.HasMessage {
			c.showMessage(b)
		}
		if c.reader.WriteRamps(b, c.Number); b.Solo.Shares != 0 {
			c.reader.WriteBrakeShares(b)
		}
		c.orderOscillations(b)
		s.passedTarget, s.inTap = s.passedTarget || isTarget && !b.Precedes(), b.InHole() || s.inTap && b.Move.Empty()
		c.ahead.finished++
		c.reader.Pass()
	}
}

// searchFault refuses what a search can neither collect nor leave out.
func (c *Channel) searchFault(b *interp.Block) (fault alarm.Alarm, faulty bool) {
	deletesOffset := false
	for i := range c.offsetsDeletedBy(b).All {
		deletesOffset = deletesOffset || c.Offset(i) != 0
	}
	switch {
	case b.Fault != nil:
		return *b.Fault, true
	case b.Ending >= interp.EndsProgram:
		return alarm.NoSearchTarget.Because("the program ends without a block %q", c.search.target), true
	case b.Action != nil && (b.Action.ID != 0 || b.Action.Frequency == lang.AtOnce):
		return alarm.SearchImpossible.Because("it does not collect synchronized actions with an ID, or CANCEL"), true
	case b.Meeting.Kind != interp.NoMeeting:
		return alarm.SearchImpossible.Because("it does not collect INIT, START, WAITE or markers"), true
	case b.FixedStops.Select|b.FixedStops.Torque|b.FixedStops.Window != 0:
		return alarm.SearchImpossible.Because("it does not collect FXS, FXST or FXSW"), true
	case b.Oscillation != nil && b.Oscillation.Started != 0:
		return alarm.SearchImpossible.Because("it does not collect OS=1 or OSCILL"), true
	case b.Coupling != nil:
		return alarm.SearchImpossible.Because("it does not collect the words of a coupling"), true
	case b.Synced != 0:
		return alarm.SearchImpossible.Because("it does not collect the M codes of feed-axis sync"), true
	case b.Sets.Axes != 0:
		return alarm.SearchImpossible.Because("it does not collect SCPARA"), true
	case deletesOffset:
		return alarm.SearchImpossible.Because("it does not delete a DRF offset; do that in MDA"), true
	}
	return fault, false
}

// endSeeking leaves the channel stopped, as if it had been jogged away from the target.
func (c *Channel) endSeeking(next *interp.Block) {
	s, obstacle := &c.search, c.reader.SearchObstacle()
	s.pace, s.moved = c.reader.EndSearch(c.path.Position())
	switch {
	case s.inTap:
		obstacle = "the target lies between G331 and G332"
	case s.moved&c.holding.away != 0:
		obstacle = "it does not take an axis from another owner; GET that in MDA"
	}
	if obstacle != "" {
		c.refuse(next, alarm.SearchImpossible.Because("%s", obstacle))
		return
	}
	s.phase = found
	c.stopBy(s.hasFound)
}

func (c *Channel) beginActionBlocks() {
	left := &c.interrupts.left
	c.search.phase, c.interrupts.activation = outputting, activation{running: actionBlocks, left: *left}
	c.leaveProgram()
	left.lent &^= c.search.moved
	c.startSpindles()
	c.reader.BeginOutput(left.point, c.path.Position())
}

func (c *Channel) endActionBlocks() {
	c.reader.EndOutput()
	c.rejoinProgram(interp.Rejoin{Returns: true, Pace: c.search.pace})
	c.search.phase, c.execution.stoppedBy = approachDue, c.search.hasOutput
	c.raise(alarm.SearchGoesOn.Alarm())
}

func (c *Channel) showSearch() {
	s := &c.search
	last := s.phase == approachDue
	if s.phase == outputting && c.execution.block != nil {
		next := c.reader.Block(1)
		last = next != nil && next.Ending == interp.EndsRoutine || c.execution.block.Ending == interp.EndsRoutine
	}
	s.active.Switch(s.phase == seeking)
	s.action.Switch(s.phase == outputting || s.phase == approachDue)
	s.lastAction.Switch(last || s.phase == outputting && s.lastAction.On())
}
