package channel

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/path"
)

func (c *Channel) beginBlock() bool {
	e, b := &c.execution, c.reader.Next()
	entered := c.overran() || b != nil && c.path.Threading() && continuesThread(b)
	if e.stopAtEnd && !c.passes(e.shield.left, b) {
		if c.stopBy(nil); !entered {
			return false
		}
	}
	if !entered && (c.readInHeld() || b == nil || c.path.Approaching() || c.awaitsOffsets(b) || c.awaitsActions(b) || c.awaitsOrders(b) || c.awaitsOscillations(b) || c.awaitsCouplings(b) || c.awaitsFixedStops(b) || c.awaitsAxes(b) || c.awaitsTangent(b)) {
		return false
	}
	if c.showBlock(b); b.Fault != nil {
		c.raise(*b.Fault)
	} else if breach, beyond := c.limits.breach(&b.Move); beyond && !entered {
		c.raise(c.reader.BeyondLimit(alarm.BeyondLimit, breach, b))
	} else {
		c.reader.Take()
		c.holding.wanted = 0
		if e.block, e.lastOutput, e.inRun = b, event.Before, c.ahead.fed > 0; e.inRun {
			c.allowFor(b) // the path may be in it before its move is due
		}
		return true
	}
	c.stopBy(e.byFault)
	return false
}

func (c *Channel) showBlock(b *interp.Block) {
	e := &c.execution
	e.line, e.text, e.file = b.Line(), b.Text, b.File()
}

func (c *Channel) showMessage(b *interp.Block) {
	c.execution.message = c.reader.Show(b)
	c.execution.messages++
}

func (c *Channel) stopBy(reason *hold.Reason) {
	c.state, c.execution.stoppedBy, c.execution.stopAtEnd = stopping, reason, false
}

func (c *Channel) output(timing event.Timing) bool {
	e := &c.execution
	if c.outlet.Pending() || c.actionsComeFirst(timing) || c.awaitsStandstill(timing) || !c.outlet.Raise(e.block.Functions, timing) {
		return false
	}
	e.lastOutput = timing
	if e.block.Ending == interp.EndsProgram && (timing == event.After || !e.block.Travels()) {
		e.programEnd = true
	}
	return true
}

// takeEffect does what a block does at its start within the NC.
func (c *Channel) takeEffect() bool {
	c.announce(c.execution.block)
	c.release(c.execution.block)
	c.reader.WriteRamps(c.execution.block, c.Number)
	c.selectFixedStops(c.execution.block)
	c.leaveTap(c.execution.block)
	c.orderSpindles(c.execution.block)
	c.orderOscillations(c.execution.block)
	return true
}

func (c *Channel) beginMove() bool {
	e := &c.execution
	e.dwell = e.block.DwellSeconds + e.block.DwellTurns
	if !e.block.Move.Empty() {
		if c.path.Reach(&e.block.Move); !e.inRun {
			c.beginRun(e.block)
		}
	}
	e.afterStop = 0
	if e.block.Move.Pace.Exit.Kind == path.ExactStop && !e.block.Move.Empty() {
		e.afterStop = c.data.Rules.StopTime
	}
	c.beginSolo(e.block)
	c.cutOrders()
	return true
}

func (c *Channel) moveIsOver() bool {
	e := &c.execution
	if !c.soloIsOver() {
		return false
	}
	if c.overran() {
		e.cutShort = false // there is nothing left to delete, and the next block was not meant
		return true
	}
	if e.cutShort && c.path.AtRest() {
		if c.dropRun(); !c.abandonsThread() {
			c.reader.EndAt(c.path.Position())
		}
		e.cutShort, e.dwell = false, 0
	}
	switch moves := c.path.Moves(); {
	case c.dwells() || c.path.Approaching():
		return false
	case e.block.Move.Empty() && moves > 0:
		return true
	case !c.path.Passed() || c.ahead.outdated:
		return false
	case moves > 1:
		return true
	}
	// The run ends here, if only for want of further blocks.
	window := path.Window(e.block.Modes()[gcode.StopWindow] - gcode.G601.Index)
	if !c.path.AtRest() || !c.path.Settled(window) {
		return false
	}
	e.afterStop -= c.scope.Cycle
	return e.afterStop < -c.scope.Cycle/2
}

// dwells counts a dwell down by one cycle.
func (c *Channel) dwells() bool {
	const rounding = 1e-9
	e := &c.execution
	if e.dwell < rounding {
		return false
	}
	if e.block.DwellTurns == 0 {
		e.dwell -= c.scope.Cycle
		return true
	}
	a := c.Spindle(e.block.MasterSpindle()).Axis
	if c.Testing() {
		return false // the spindle stands, and the turns would never come
	}
	e.spindleStands.When(a.Stationary())
	e.dwell -= math.Abs(a.Velocity()) * c.scope.Cycle / 360
	return true
}

func (c *Channel) endBlock() bool {
	e, b := &c.execution, c.execution.block
	passed := c.stepsOn(b)
	c.countBlock(b)
	c.leaveBehind(b)
	if c.reader.Finish(); b.Coupling != nil {
		c.refindFollowers(b.Coupling)
	}
	e.block, e.phase = nil, betweenBlocks
	if b.Ending != interp.EndsMDAInput {
		e.blocks++
	}
	switch {
	case b.Ending == interp.EndsProgram:
		c.endProgram()
	case b.Ending == interp.EndsMDAInput:
		c.endInput()
	case b.Ending == interp.EndsRoutine:
		c.noteRoutineEnd()
	case b.Ending == interp.Stops || b.Ending == interp.MayStop && e.optionalStop.On():
		e.programmedStop, e.stoppedByM1 = true, b.Ending == interp.MayStop
		c.stopBy(e.byProgram)
	case b.Acts && e.singleBlock.On() && !passed && (c.reader.Next() == nil || c.reader.Next().Ending != interp.EndsMDAInput):
		c.stopBy(e.bySingleBlock)
	}
	return true
}

// endInput ends an MDA input, which leaves its G functions and its spindles as they are.
func (c *Channel) endInput() {
	c.reader.End()
	c.endActions()
	c.forgetBlock()
	c.state = idle
}

// withdraw takes the block's strobes back. A T or a tool change that the PLC has
// confirmed has happened, though the block will never finish.
func (c *Channel) withdraw() {
	e := &c.execution
	if e.block != nil && !e.withdrawn {
		unconfirmed := e.lastOutput
		if e.phase > outputBefore && !c.outlet.Raised() {
			unconfirmed++
		}
		c.reader.KeepTools(unconfirmed)
		e.withdrawn = true
	}
	c.outlet.Withdraw()
}

func (c *Channel) forgetBlock() {
	e := &c.execution
	e.phase, e.block, e.line, e.file, e.text, e.message, e.stoppedBy = betweenBlocks, nil, 0, "", "", "", nil
	e.cutShort, e.stopAtEnd, e.withdrawn = false, false, false
	c.measuring.end()
	c.forgetRoutines()
	c.solo.awaited, c.solo.strayed = 0, 0
	c.meeting.leave()
	c.spindlesHalted, e.shield.haltsSpindles = c.spindlesHalted || e.shield.haltsSpindles, false
}
