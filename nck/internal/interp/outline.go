package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/planar"
)

// An outline is a block as corners and radius compensation see it, in machine
// coordinates. Only blocks that these may touch have one.
type outline struct {
	plane planar.Plane
	// element is the block's part of the contour; uncut is that before the corner at its end was taken off.
	element, uncut planar.Element
	// hasLength: it moves in the plane. touches: it programs an axis of the plane. level: it stays at one height.
	hasLength, touches, level bool

	cut        planar.Cut
	size       float64
	modal      bool // the cut is that of RNDM
	cornerFeed feed // FRC or FRCM, if there is one

	side   int8 // 1 for a tool to the left, -1 to the right, 0 under G40
	course course
	track  planar.Track
	tip    planar.Point // see tipOf

	settings int // the number of its settings in their ring
}

// A course is what the tool's centre does in a block.
type course uint8

const (
	undecided  course = iota
	staysAside        // it does not move in the plane
	onElement         // it goes to the element's end, from wherever it is
	approaches        // it goes straight to the start of the next track
	besideElement
	roundsCorner // the element is the centre's way round an outer corner
)

// A trail is where a block leaves the tool's tip, which for a mill is its centre, if that is not the programmed position.
type trail struct {
	aside [3]bool // by geometry axis
	// side is that of the compensation if the tool is at the contour, and left its distance.
	side int8
	// cutShort: the tool has stopped on its way.
	cutShort bool
	left     float64
	tip      planar.Point
	at       path.Vector
}

func (t *trail) isAside() bool { return t.aside != [3]bool{} }

// tool returns the position of the tool's tip for a programmed one.
func (t *trail) tool(p path.Vector) path.Vector {
	for place, aside := range t.aside {
		if aside {
			p[place] = t.at[place]
		}
	}
	return p
}

// note puts the tool's tip at a point. It is aside on both axes of the plane or on neither.
func (t *trail) note(tool, programmed path.Vector, p *planar.Plane) {
	t.at = tool
	for place := range t.aside {
		t.aside[place] = tool != programmed && (p.U[place] != 0 || p.V[place] != 0 || tool[place] != programmed[place])
	}
}

// trailBefore returns the trail in front of the nth block, which must be ready or the first that is not.
func (in *Interpreter) trailBefore(n int) *trail {
	if n == 0 {
		return &in.contour.trail
	}
	return &in.queue.at(n - 1).trail
}

func (in *Interpreter) stateBefore(n int) *state {
	if n == 0 {
		return &in.executed
	}
	return &in.queue.at(n - 1).after
}

// needsOutline reports whether the open block is more than its programmed move.
func (in *Interpreter) needsOutline() bool {
	q, s := &in.queue, &in.ahead
	if q.ready < q.count || in.words.hasRare || !s.modes.Is(gcode.G40) || s.settings.modalRounding != 0 {
		return true
	}
	before := in.trailBefore(q.count)
	return before.side != 0 || before.isAside()
}

func (in *Interpreter) makeOutline() {
	b := in.block
	o := &b.outline
	*o, b.outlined = outline{plane: in.workingPlane(), settings: in.settings.newest}, true
	if !in.ahead.modes.Is(gcode.G40) {
		in.chooseSide(o)
	} else {
		in.tiltPlane(&o.plane)
	}
	if in.words.moves {
		in.flatten(&b.Move, o)
	}
	in.chooseCut(o)
}

// tiltPlane puts the working plane where the frame has it, if that is not where the machine has.
func (in *Interpreter) tiltPlane(p *planar.Plane) {
	f := in.frameInForce()
	if _, _, normal := plane(&in.ahead.modes); f.Axis(normal).Cross(p.Normal()) != (path.Vector{}) {
		u, v := f.Way(p.U), f.Way(p.V)
		p.U, p.V = u.Times(1/u.Length()), v.Times(1/v.Length())
	}
}

func (in *Interpreter) flatten(m *path.Move, o *outline) {
	const negligible = 1e-9
	start, end, normal := path.Pick(m.Start, in.channel.Geometry), path.Pick(m.End, in.channel.Geometry), o.plane.Normal()
	o.element = planar.Line(o.plane.Flatten(start), o.plane.Flatten(end))
	o.level = math.Abs(end.Plus(-1, start).Dot(normal)) < negligible
	o.touches = in.givenInPlane() > 0 || in.isPolar()
	o.hasLength = o.element.Length() > max(negligible, planar.Tolerance*lang.Truth(o.side != 0))
	if a := &m.Arc; a.Sweep != 0 {
		axis := a.Out.Cross(a.On)
		if o.hasLength = axis.Cross(normal).Length() < negligible; o.hasLength {
			o.element.Turn, o.element.Sweep = math.Copysign(1, axis.Dot(normal)), a.Sweep
			o.element.Centre = o.plane.Flatten(start.Plus(-a.Radius, a.Out))
		} else if o.side != 0 {
			in.fail(alarm.CompensationTilt.Alarm())
		}
	}
	o.uncut = o.element
}

// lay gives the nth block, whose outline is final, its Move and its trail. It may be done again after Rewind.
func (in *Interpreter) lay(n int) {
	b, before := in.queue.at(n), in.trailBefore(n)
	m, o := &b.Move, &b.outline
	if o.course == staysAside {
		in.layAside(b, before, in.point(in.stateBefore(n)))
		return
	}
	way := o.element
	switch o.course {
	case approaches:
		way = planar.Line(o.track.Start, o.track.End)
	case besideElement:
		way = o.track.Way(&o.element)
	}
	way.Start, way.End, way.Centre = way.Start.Plus(1, o.tip), way.End.Plus(1, o.tip), way.Centre.Plus(1, o.tip)
	programmed := in.point(&b.after)
	start, end := before.tool(in.point(in.stateBefore(n))), programmed
	if way.End != o.plane.Flatten(end) {
		end = o.plane.Lift(way.End, end)
	}
	in.setEnds(b, start, end)
	const shortestArc = 1e-6
	if m.Clear(); way.Turn != 0 && way.Length() > shortestArc {
		m.Bend(in.channel.Geometry, o.plane.Lift(way.Centre, start), o.plane.Normal().Times(way.Turn), 0)
		// The ends tell the angle only up to whole turns.
		m.Arc.Sweep = max(m.Arc.Sweep+2*math.Pi*math.Round((way.Sweep-m.Arc.Sweep)/(2*math.Pi)), 0)
	}
	m.Measure()
	b.trail = trail{side: o.side, left: o.track.Left, tip: o.tip}
	in.noteEnd(b, end, programmed)
	if b.feed.scale = 1; o.course == besideElement {
		b.feed.scale = feedScale(b, &way, end.Plus(-1, start).Dot(o.plane.Normal()))
	}
}

// noteEnd puts the trail where the move ends after Measure, which drops a way that is only rounding.
func (in *Interpreter) noteEnd(b *Block, end, programmed path.Vector) {
	for place, axis := range in.channel.Geometry {
		if axis >= 0 && !b.Solo.Axes.Has(axis) {
			end[place] = b.Move.End[axis]
		}
	}
	b.trail.note(end, programmed, &b.outline.plane)
}

// setEnds leaves out the geometry axes that move alone.
func (in *Interpreter) setEnds(b *Block, start, end path.Vector) {
	in.putPoint(start, b.Move.Start)
	in.putPoint(end, b.Move.End)
	for axis := range b.Solo.Axes.All {
		b.Move.Start[axis] = b.Move.End[axis]
	}
}

// layAside keeps the tool where it is in the plane, while other axes may move.
func (in *Interpreter) layAside(b *Block, before *trail, from path.Vector) {
	if b.trail = *before; b.outline.side != before.side {
		b.trail.side = 0
	}
	if !before.isAside() {
		return
	}
	to, normal := in.point(&b.after), b.outline.plane.Normal()
	for place, axis := range in.channel.Geometry {
		if b.Solo.Axes.Has(axis) || to[place] != from[place] && (b.outline.side == 0 || normal[place] != 0) {
			b.trail.aside[place] = false
		}
	}
	if m := &b.Move; !m.Empty() {
		in.setEnds(b, before.tool(from), b.trail.tool(to))
		m.Measure()
		in.noteEnd(b, b.trail.tool(to), to)
	}
}
