package interp

import (
	"math"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/path"
)

const maxFeed = 1e9

// A feedType says what F counts by.
type feedType uint8

const (
	perTime  feedType = iota
	perBlock          // G93
	perTurn
)

// feedTypeOf returns the type under some G functions. G962 leaves it as it is.
func feedTypeOf(modes *gcode.Modes, before feedType) feedType {
	switch modes[gcode.FeedType] {
	case gcode.G93.Index:
		return perBlock
	case gcode.G95.Index, gcode.G96.Index, gcode.G97.Index:
		return perTurn
	case gcode.G962.Index:
		if before == perTurn {
			return perTurn
		}
	}
	return perTime
}

// A feed is an F by the second, or by the turn. It is all 0 until one is programmed.
type feed struct {
	// linear is in mm/s; angular, in deg/s, counts if only rotary axes move.
	linear, angular float64
	// blocks is what G93 gives in their place.
	blocks  float64
	perTurn bool
}

func (f *feed) along(angular bool) float64 {
	if angular {
		return f.angular
	}
	return f.linear
}

// checkFeed allows one internal increment a minute and more.
func (in *Interpreter) checkFeed(name string, value float64) {
	if least := 1 / in.machine.General.StepsPerMM; value < least || value > maxFeed {
		in.fail(alarm.BadFeed.Because("%s is %g, and may be %g to %g", name).Values(value, least, maxFeed))
	}
}

func (in *Interpreter) perMinute(value float64) feed {
	return feed{linear: value * in.feedUnit(&in.ahead.modes) / 60, angular: value / 60}
}

// feedOf reads a value as F is read.
func (in *Interpreter) feedOf(name string, value float64) feed {
	in.checkFeed(name, value)
	switch in.ahead.feedType {
	case perBlock:
		return feed{blocks: value / 60}
	case perTurn:
		return feed{linear: value * in.feedUnit(&in.ahead.modes), angular: value, perTurn: true}
	case perTime:
	}
	return in.perMinute(value)
}

func (in *Interpreter) readFeed(w *lang.Word) {
	in.once(in.words.feed.given, w)
	if w.Value.Op != lang.Function || !strings.EqualFold(w.Value.Text, "FPO") {
		in.words.feed = coordinate{given: true, value: in.number(w.Value)}
		return
	}
	var values [3]float64
	if count := w.Value.Left.Count(); count == 0 || count > len(values) {
		in.fail(alarm.Syntax.Because("FPO takes the feed at the block's end, and the factors of the square and the cube"))
		return
	}
	for i, e := 0, w.Value.Left; e != nil; i, e = i+1, e.Next {
		values[i] = in.number(e)
	}
	in.words.feed, in.words.isFPO = coordinate{given: true, value: values[0]}, true
	in.words.shape = shape{square: values[1] / values[0], cube: values[2] / values[0]}
}

func (in *Interpreter) applyFeed() {
	s, b := &in.ahead, in.block
	if kind := feedTypeOf(&s.modes, s.feedType); kind != s.feedType {
		s.feed, s.feedType, s.perTooth = feed{}, kind, false
	}
	if in.words.perTooth && (s.feedType != perTurn || b.feed.cut == path.Thread) {
		in.fail(alarm.Contradiction.Because("FZ needs a feed per revolution, as under G95, and no thread"))
	}
	if f := in.words.feed; f.given && (b.feed.cut != path.Thread || !changesPitch(&s.modes)) {
		before := s.feed
		s.feed, s.perTooth = in.feedOf("F", f.value), in.words.perTooth
		if in.words.isFPO || !s.modes.Is(gcode.FNorm) {
			b.feed.shape = in.shapeFeed(before.linear, s.feed.linear)
		}
		in.outputFeed(f.value)
	}
	b.feed.feed = s.feed
}

func (in *Interpreter) outputFeed(value float64) {
	if event.Timing(in.channel.OutputF) == event.Never {
		return
	}
	if modes := &in.ahead.modes; !modes.Is(gcode.G93) {
		value *= in.feedUnit(modes) / in.machine.General.BasicUnit()
	}
	in.addFunction(event.Function{Kind: event.F, Value: value})
}

// needFeed is called for a line that programs a path.
func (in *Interpreter) needFeed() {
	switch f, modes := &in.block.feed, &in.ahead.modes; {
	case f.rapid:
	case f.linear == 0 && f.blocks == 0:
		in.fail(alarm.NoFeed.Alarm())
	case f.blocks != 0 && !modes.Is(gcode.G40):
		in.fail(alarm.Contradiction.Because("G93 does not go with G41 or G42"))
	case f.perTurn:
		in.needTurns(f)
	}
}

// needTurns completes a feed per revolution. The teeth are those of the tool that cuts, whichever there was at FZ.
func (in *Interpreter) needTurns(f *blockFeed) {
	s := &in.ahead
	if s.settings.turnSource == 0 || f.cut != path.Plain {
		in.needEncoder("a feed per revolution")
	}
	if !s.modes.Is(gcode.FNorm) {
		in.fail(alarm.Contradiction.Because("FLIN and FCUB need G94"))
	}
	if !s.perTooth || in.words.has(blockFeedWord) {
		return
	}
	teeth := s.settings.tool.Teeth * lang.Truth(s.settings.edge != 0)
	if f.linear, f.angular = f.linear*teeth, f.angular*teeth; teeth == 0 {
		in.fail(alarm.NoFeed.Because("FZ needs a tool with `teeth`, or $TC_DPNT, and its D"))
	}
}

// feedLength returns the way that a move's feed refers to, and whether it is an angle.
func (in *Interpreter) feedLength(m *path.Move, s *settings) (length float64, angular bool) {
	among := s.group & m.Axes()
	if among == 0 {
		among = m.Axes()
	}
	angular = true
	for i := range among.All {
		if angular = in.data(i).Rotary && s.weight[i] == 1; !angular {
			break
		}
	}
	if m.Arc.Sweep == 0 || m.Axes()&^among == 0 {
		return m.Length(among, s.weight[:]), angular
	}
	// An arc counts whole, so an axis that only makes it a helix is reckoned apart.
	arc, turns, squared := &m.Arc, false, 0.0
	for place, i := range arc.Axes {
		switch axial := math.Abs(arc.Out[place])+math.Abs(arc.On[place]) < 1e-12; {
		case !axial:
			turns = turns || among.Has(i)
		case i >= 0:
			if squared = arc.Rise[place] * arc.Rise[place]; !among.Has(i) {
				squared = -squared
			}
			among &^= 1 << i
		}
	}
	if length = m.Length(among, s.weight[:]); turns == (squared < 0) {
		length = math.Sqrt(length*length + squared)
	}
	return length, angular
}

// feedProfile returns a block's velocity along its length, as a polynomial in the share that is done.
func (in *Interpreter) feedProfile(b *Block, length float64, angular bool) [4]float64 {
	f := &b.feed
	end := f.along(angular) * f.scale
	if end == 0 {
		return [4]float64{f.blocks * length}
	}
	limit := b.after.settings.feedLimit.along(angular)
	if limit == 0 || in.isMDA || f.perTurn {
		limit = math.Inf(1)
	}
	if f.inserted || f.shape == (shape{}) {
		return [4]float64{min(end, limit)}
	}
	return f.shape.polynomial(end).below(limit)
}

func (in *Interpreter) geometryAxes() (axes path.Axes) {
	for _, i := range in.channel.Geometry {
		if i >= 0 {
			axes |= 1 << i
		}
	}
	return axes
}
