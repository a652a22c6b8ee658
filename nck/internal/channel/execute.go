package channel

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/override"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// A block goes through these phases in order. Each output waits for the
// acknowledgement of the one before; a stop freezes the block where it is.
type phase uint8

const (
	betweenBlocks phase = iota
	outputBefore
	outputDuring
	moving // or dwelling
	outputAfter
	closing
)

// maxPhases bounds the work of one turn, in which many blocks may end.
const maxPhases = 256 * int(closing+1)

type execution struct {
	phase phase
	block *interp.Block // nil between blocks
	// inRun: the path had the block before it began.
	inRun bool
	// What is left of the dwell, and of the wait after an exact stop.
	dwell, afterStop float64
	// cutShort: the distance-to-go is to be deleted.
	cutShort  bool
	stopAtEnd bool
	// lastOutput is the timing of the last output made; those before it are acknowledged.
	lastOutput event.Timing
	withdrawn  bool

	shield    shield
	following following

	line, blocks, messages     int
	file, text, message        string
	programmedStop, programEnd bool
	stoppedBy, byOption        *hold.Reason
	stoppedByM1                bool

	feed, rapid               override.Switch
	readInDisable             hold.Gate
	singleBlock, optionalStop signals.Cell
	skip                      []signals.Cell
	deleteDistance            *wire.Key
	bySingleBlock, byProgram  *hold.Reason
	byFault, spindleStands    *hold.Reason
	beforeSync                *hold.Reason
}

func (c *Channel) newExecution() execution {
	s := c.scope
	return execution{
		feed:          override.New(s, override.Feed(c.general), "feedOverride", "feedOverrideEnable", "the feed override"),
		rapid:         override.New(s, override.Rapid(c.general), "rapidOverride", "rapidOverrideEnable", "the rapid override"),
		readInDisable: s.Disable("readInDisable", "read-in disable is set"),
		singleBlock:   s.Cell("singleBlock"), optionalStop: s.Cell("optionalStop"),
		skip: s.Cells("skipLevel%d", 0, 7), deleteDistance: s.Key("deleteDistanceToGo"),
		bySingleBlock: s.Awaits("singleBlock", "0", "single block has stopped the program"),
		byProgram:     s.Reason("M0 or M1 has stopped the program"),
		byOption:      s.Awaits("optionalStop", "0", "M1 stops the program, as the optional stop is on"),
		byFault:       s.Reason("the next block has raised an alarm"),
		shield:        shield{putOff: s.Reason("NC stop waits for the end of a thread, of a tap or of DELAYFSTON")}, following: c.newFollowing(),
		beforeSync:    s.Reason("the M code of feed-axis sync waits for the axes to stand"),
		spindleStands: s.Reason("the dwell counts the turns of a spindle that stands"),
	}
}

func (c *Channel) runProgram() {
	e := &c.execution
	e.feed.Sample()
	e.rapid.Sample()
	if c.state == idle {
		c.followStop()
		c.uncouple()
		c.showFollowing()
		return
	}
	if c.reader.Skip(e.skipLevels()); c.state != resetting {
		c.keepRunFresh()
	}
	e.cutShort = c.deletionDue() && e.phase > betweenBlocks && e.phase <= moving || e.cutShort
	c.followFixedStops()
	if c.watchTap(); c.measuring.block != nil {
		c.watchProbe()
	}
	if c.state == running && (!c.ready || c.scope.Alarms.OnChannel(c.Number, alarm.StopsChannel)) && !c.runsOn() {
		c.state = stopping
	}
	if c.followStop(); c.solo.ordered != 0 && (c.state == running || c.pauses()) {
		c.reviewOrders()
	}
	c.proceed(c.state == running)
	c.travel()
	c.turnTap()
	c.proceed(false)
	c.followTangent()
	c.showFollowing()
	c.countTime()
	switch {
	case c.retraction.lifted != 0, c.state != running && !c.followerRests():
	case c.state == stopping && c.path.AtRest() && (c.solo.atRest() || c.pauses()):
		c.state = stopped
	case c.state == resetting && c.couplingsLetReset() && c.path.AtRest() && c.solo.atRest():
		c.dropRun()
		c.resetFollowerLimits()
		c.state = idle
	case c.state == stopped && e.stoppedBy != nil:
		e.stoppedBy.RecordUnlessMet()
		e.byOption.When(e.stoppedBy == e.byProgram && e.stoppedByM1 && e.optionalStop.On())
	}
}

// proceed goes through the phases for as long as it can. Unless it may do so
// freely, it only follows the path, which cannot stop at once.
func (c *Channel) proceed(freely bool) {
	e := &c.execution
	for n := 0; n < maxPhases && (freely && c.state == running || c.state != resetting && c.followsPath()) && c.advance(); n++ {
		if e.block != nil {
			e.phase++
		}
	}
}

// followsPath is true up to the move that the path is in. A running channel also begins that block's output at once.
func (c *Channel) followsPath() bool {
	return c.overran() || c.state == running && c.execution.phase < moving && c.path.Beyond(0)
}

func (c *Channel) readInHeld() bool {
	return c.execution.readInDisable.Closed() || c.scope.Alarms.OnChannel(c.Number, alarm.DisablesReadIn) || c.actions.holdReadIn()
}

func (e *execution) skipLevels() (levels uint8) {
	for level := range e.skip {
		if e.skip[level].On() {
			levels |= 1 << level
		}
	}
	return levels
}

// advance does what it can of the present phase, and reports whether that is over.
func (c *Channel) advance() bool {
	e := &c.execution
	switch e.phase {
	case betweenBlocks:
		return (c.search.phase == noSearch || c.searchLetsBegin()) && c.beginBlock()
	case outputBefore:
		// A block that the path could not stop before keeps its output back.
		return (len(e.block.Functions) == 0 || !c.path.Beyond(0) || c.overran() || continuesThread(e.block) || !c.readInHeld()) &&
			c.output(event.Before) && c.takeEffect()
	case outputDuring:
		return c.orderCouplings(e.block) && c.actionsLetBegin() && c.oscillationsLetBegin() && (c.skipsThread() || c.spindlesLetBegin() && c.screwLetsBegin()) && c.output(event.During) && c.meets() && c.armProbe(e.block) && c.beginMove()
	case moving:
		return c.moveIsOver() && c.spindlesLetEnd() && c.fixedStopsLetEnd() && c.liftLetsEnd() && c.oscillationsLetEnd() && c.tangentLetsEnd()
	case outputAfter:
		c.measuring.end()
		return c.output(event.After)
	}
	return !c.outlet.Pending() && c.actionsLetEnd() && c.endBlock()
}
