package nck

import (
	"math"
	"math/bits"
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/source"
)

// Check interprets a program in channel 1 without moving anything, from where
// the axes are after referencing and with no block skipped. It returns the
// number of good blocks and the first alarm, or nil. After it come the programs
// that INIT selects, each in its channel; no channel waits for another.
//
// Unless goOn is nil, it is asked before each good block, and false ends the
// check without an alarm. Nothing else ends the check of an endless loop.
func Check(m *Machine, p *Program, goOn func(Place) bool) (blocks int, fault *Alarm) {
	if len(m.data.Channels) == 0 {
		return 0, &Alarm{Text: "the machine has no channel to run a program"}
	}
	data, queue := m.data.Clone(), []inChannel{{1, p.text}} // a program may write setting data
	tables := curve.NewStore(data)
	couplings := order.NewBook(data, tables)
	for n, ended := 0, true; ended && n < len(queue); n++ {
		blocks, ended, fault = m.checkOne(data, tables, couplings, queue[n], blocks, goOn, &queue)
	}
	return blocks, fault
}

// An inChannel is a program in its channel.
type inChannel struct {
	channel int
	program *source.Program
}

// checkOne counts on from so many blocks, and adds to the queue what INIT selects for the first time.
func (m *Machine) checkOne(data *machine.Machine, tables *curve.Store, couplings *order.Book, s inChannel, blocks int, goOn func(Place) bool, queue *[]inChannel) (total int, ended bool, fault *Alarm) {
	c := newChecker(data, s.channel, s.program)
	defer c.shelf.Close()
	c.reader.ConnectCurves(tables)
	c.reader.ConnectCouplings(couplings)
	limit := func(axis int, direction float64) float64 {
		if couplings.MayHaveMoved(data.Channels[s.channel-1].Axes[axis]) {
			return math.Inf(int(direction))
		}
		return c.softwareLimit(axis, direction)
	}
	for messages := 0; ; blocks++ {
		b := c.next()
		if b.HasMessage {
			messages++
		}
		if c.reader.RehearseCouplings(b); b.Fault == nil {
			if breach, beyond := b.Move.Breaches(limit); beyond {
				b.Fault = new(c.reader.BeyondLimit(alarm.BeyondLimit, breach, b))
			} else if breach, beyond := b.FollowerBreaches(limit); beyond {
				b.Fault = new(c.reader.BeyondLimit(alarm.BeyondLimit, breach, b))
			} else if fault, tooFast := c.reader.Foresee(b); tooFast {
				b.Fault = new(fault)
			}
		}
		switch {
		case b.Fault != nil:
			b.Fault.Channel = s.channel
			return blocks, false, new(m.describe(b.Fault))
		case goOn != nil && !goOn(Place{b.File(), b.Line(), blocks, b.Rapid(), messages}):
			return blocks, false, nil
		case b.Ending == interp.EndsProgram:
			return blocks + 1, true, nil
		case b.Meeting.Kind == interp.Init:
			next := inChannel{bits.TrailingZeros16(uint16(b.Meeting.Others)), b.Meeting.Program}
			if !slices.ContainsFunc(*queue, func(s inChannel) bool { return s.channel == next.channel && s.program.Name == next.program.Name }) {
				*queue = append(*queue, next)
			}
		}
		c.reader.Take()
		c.reader.Finish()
	}
}

// A checker stands in for a channel. Its blocks are done as soon as they are taken.
type checker struct {
	shelf  *source.Shelf
	reader *interp.Interpreter
	// The software limits, which no program can write, by channel axis.
	minus, plus []float64
}

func newChecker(data *machine.Machine, number int, p *source.Program) *checker {
	c, channel := &checker{shelf: source.NewShelf()}, &data.Channels[number-1]
	// No path looks ahead here. A short queue stays in the processor's cache, and
	// this one still has room for all that a corner can hold back.
	const longestQueue = 512
	channel.QueueLength = min(channel.QueueLength, longestQueue)
	start := make([]float64, len(channel.Axes))
	for i, axis := range channel.Axes {
		start[i] = data.Axes[axis].ReferencedAt()
		c.minus, c.plus = append(c.minus, data.Axes[axis].SoftwareLimit(-1, false)), append(c.plus, data.Axes[axis].SoftwareLimit(1, false))
	}
	c.reader = interp.New(data, channel, c.shelf, nil)
	c.reader.Begin(p, false, start)
	return c
}

func (c *checker) next() *interp.Block {
	const linesAtOnce = 16
	if c.reader.Stale() {
		c.reader.Rewind()
	}
	for c.reader.Next() == nil {
		c.reader.Prepare(linesAtOnce)
		c.shelf.Serve()
	}
	return c.reader.Next()
}

func (c *checker) softwareLimit(axis int, direction float64) float64 {
	if direction < 0 {
		return c.minus[axis]
	}
	return c.plus[axis]
}
