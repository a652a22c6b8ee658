// Package path moves a channel's axes together along lines, arcs and helices.
// It sees only machine coordinates; offsets and units end in the interpreter.
package path

import (
	"math"
	"math/bits"

	"github.com/softnck/softnck/nck/internal/motion"
)

// A difference up to this comes from rounding and is no move.
const negligible = motion.Rounding

// Axes is a set of channel axes.
type Axes uint32

// Has reports whether an axis is in the set; -1 never is.
func (s Axes) Has(axis int) bool { return axis >= 0 && s&(1<<axis) != 0 }

// All yields the axes in order.
func (s Axes) All(yield func(int) bool) {
	for s != 0 && yield(bits.TrailingZeros32(uint32(s))) {
		s &= s - 1
	}
}

// Move is one block's part of the path. Its slices are by channel axis.
type Move struct {
	Start, End []float64
	// Arc bends the geometry axes, if its Sweep is not 0. The others move in proportion.
	Arc  Arc
	Pace Pace
	Knee Knee

	// What Measure finds.
	axes      Axes
	low, high []float64
	// limited holds the axes that come so near a limit that no rounding may swing them outwards.
	limited Axes
	// gap is how near the axes of its arc come to a limit.
	gap float64
}

// NewMoves returns a function that hands out count empty moves with room for so many axes.
func NewMoves(count, axes int) func() Move {
	take := carve[float64](4*count, axes)
	return func() Move { return Move{Start: take(), End: take(), low: take(), high: take()} }
}

// Axes returns the axes that move.
func (m *Move) Axes() Axes { return m.axes }

// Empty reports whether no axis moves.
func (m *Move) Empty() bool { return m.axes == 0 }

// Clear makes the move empty.
func (m *Move) Clear() { m.axes, m.limited, m.Arc.Sweep, m.Knee.Share = 0, 0, 0, 0 }

// Measure completes a move whose Start, End and Arc are set.
func (m *Move) Measure() {
	m.axes, m.gap = m.Arc.bent(), math.Inf(1)
	for i := range m.Start {
		if math.Abs(m.End[i]-m.Start[i]) > negligible || m.axes.Has(i) {
			m.axes |= 1 << i
		} else {
			m.End[i] = m.Start[i]
		}
		m.low[i], m.high[i] = min(m.Start[i], m.End[i]), max(m.Start[i], m.End[i])
	}
	if m.Arc.Sweep != 0 {
		m.Arc.extend(m.Start, m.low, m.high)
	}
	if m.Knee.Share > 0 {
		m.measureKnee()
	}
}

// Length returns the way that some of the axes make together. Each axis counts
// with its weight, or with 1 if weights is nil; an arc counts whole if one of
// its axes is among them.
func (m *Move) Length(among Axes, weights []float64) float64 {
	squared, bent := 0.0, m.Arc.bent()
	if among&bent != 0 {
		squared = m.Arc.lengthSquared()
	}
	for i := range (among & m.axes &^ bent).All {
		way := m.End[i] - m.Start[i]
		if weights != nil {
			way *= weights[i]
		}
		squared += way * way
	}
	return math.Sqrt(squared)
}

// Rate returns how far an axis would go in the whole move at its highest rate within it.
func (m *Move) Rate(axis int) float64 {
	if m.Arc.bent().Has(axis) {
		return m.Arc.rate(axis)
	}
	return math.Abs(m.End[axis] - m.Start[axis])
}

// At gives the position at a share, from 0 to 1, of the move. Both ends are exact.
func (m *Move) At(share float64, position []float64) { m.atGeometry(m.OfGeometry(share), position) }

func (m *Move) atGeometry(share float64, position []float64) {
	for i := range m.Start {
		position[i] = m.Start[i] + share*(m.End[i]-m.Start[i])
	}
	if m.Knee.Share > 0 {
		position[m.Knee.Axis] = m.ofKnee(share)
	}
	if share == 1 {
		copy(position, m.End)
	} else if a := &m.Arc; a.Sweep != 0 {
		way := a.way(share)
		for place, i := range a.Axes {
			if i >= 0 {
				position[i] = m.Start[i] + way[place]
			}
		}
	}
}

// Breach is where a move leaves an axis's range.
type Breach struct {
	Axis            int
	Position, Limit float64
}

// Breaches reports whether the move leads beyond a limit, which is asked for by
// channel axis and direction. An axis that starts outside may come back.
//
// The Pace must be set, for the move also notes the limits that its rounding must respect.
func (m *Move) Breaches(limit func(axis int, direction float64) float64) (Breach, bool) {
	if m.Empty() {
		return Breach{}, false
	}
	margin, bent := m.Pace.Exit.swing(), m.Arc.bent()
	for i := range m.Start {
		low, high := limit(i, -1), limit(i, 1)
		switch {
		case m.high[i] > max(high, m.Start[i])+motion.Rounding:
			return Breach{i, m.high[i], high}, true
		case m.low[i] < min(low, m.Start[i])-motion.Rounding:
			return Breach{i, m.low[i], low}, true
		case m.high[i]+margin > high || m.low[i]-margin < low:
			m.limited |= 1 << i
		}
		if bent.Has(i) {
			m.gap = min(m.gap, high-m.high[i], m.low[i]-low)
		}
	}
	return Breach{}, false
}
