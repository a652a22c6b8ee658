package channel

import "github.com/softnck/softnck/nck/internal/interp"

// announce does what a block has to say at its start.
func (c *Channel) announce(b *interp.Block) {
	c.beginActions(b)
	c.interrupts.assign(b.Interrupt)
	c.deleteOffsets(b)
	c.switchSpindleFeeds()
	if b.HasMessage {
		c.showMessage(b)
	}
	if own, has := b.OwnAlarm(); has {
		c.raise(own)
	}
}

// Setpoint returns where a channel axis is told to be, in machine coordinates.
func (c *Channel) Setpoint(axis int) float64 {
	return c.pathAxes[axis].Share() + c.pathAxes[axis].CoupledShare()
}

// Actual returns where a channel axis is, in machine coordinates.
func (c *Channel) Actual(axis int) float64 { return c.pathAxes[axis].Position() }
