package channel

import (
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/modegroup"
)

// Summary is what a channel tells people. Its slices stay the channel's.
type Summary struct {
	Mode, State string
	// File is the program or subprogram in which Line and Block stand.
	Program, File, Block, Message string
	Line, Blocks                  int
	Parameters                    []float64
	Assigned                      []bool

	// Feed is the setpoint's velocity along the path; the overrides are factors.
	Feed, FeedOverride, RapidOverride float64
	SingleBlock, OptionalStop         bool
}

// The values of Summary.State.
const (
	StateReset       = "reset"
	StateRunning     = "running"
	StateStopped     = "stopped"
	StateInterrupted = "interrupted"
)

// Summary returns the channel's state without allocating.
func (c *Channel) Summary() Summary {
	e := &c.execution
	s := Summary{
		Mode: c.Group.Mode.String(), State: StateRunning, File: e.file, Block: e.text, Message: e.message, Line: e.line, Blocks: e.blocks,
		Feed: c.path.Velocity(), FeedOverride: e.feed.Setting(), RapidOverride: e.rapid.Setting(),
		SingleBlock: e.singleBlock.On(), OptionalStop: e.optionalStop.On(),
	}
	switch {
	case c.state == idle:
		s.State = StateReset
	case c.state == stopped && c.interrupted:
		s.State = StateInterrupted
	case c.state == stopped:
		s.State = StateStopped
	}
	if p := c.programs[c.mode]; p != nil {
		s.Program = p.Name
	}
	s.Parameters, s.Assigned = c.reader.Parameters()
	return s
}

// Line returns the line of the block under way, or 0.
func (c *Channel) Line() int { return c.execution.line }

// File returns the program or subprogram that has the Line.
func (c *Channel) File() string { return c.execution.file }

// Blocks returns how many the program has finished.
func (c *Channel) Blocks() int { return c.execution.blocks }

// Messages returns how many MSG blocks there have been.
func (c *Channel) Messages() int { return c.execution.messages }

// Selected returns the name of the program for AUTO, or "".
func (c *Channel) Selected() string {
	if p := c.programs[modegroup.Auto]; p != nil {
		return p.Name
	}
	return ""
}

// Reader returns the channel's interpreter, for its tool, offsets and R parameters.
func (c *Channel) Reader() *interp.Interpreter { return c.reader }

// Leadscrew returns the table of a channel axis's encoder.
func (c *Channel) Leadscrew(axis, encoder int) *machine.Leadscrew {
	return c.pathAxes[axis].Leadscrew(encoder)
}
