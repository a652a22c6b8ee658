package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
)

// tableShape is what a block of a definition has beside its ends. It counts only if the block has a tableStep.
type tableShape struct {
	// sweep is that of the move's arc.
	sweep float64
	// bends are the leader's and the follower's, and count only under POLY.
	bends [2]curve.Bend
}

// shapeWords are a line's words for polynomials and splines.
type shapeWords struct {
	bends                [2]curve.Bend
	interval             float64 // PL
	hasBends, selectsOwn bool
}

var (
	// shapeModes have the spline of each word that stands among the motion functions; POLY has none.
	shapeModes  = map[string]curve.SplineKind{"POLY": 0, "CSPLINE": curve.Cubic, "ASPLINE": curve.Akima}
	splineEdges = map[string]curve.Edge{
		"BAUTO": curve.Automatic, "BNAT": curve.Natural, "BTAN": curve.Tangent, "EAUTO": curve.Automatic, "ENAT": curve.Natural, "ETAN": curve.Tangent,
	}
)

func init() {
	outside := func(in *Interpreter, w *lang.Word) {
		in.fail(alarm.NotAvailable.Because("%s outside the definition of a curve table", w.Name))
	}
	namedWords["PO"] = outside
	for name := range shapeModes {
		namedWords[name] = outside
	}
	for name := range splineEdges {
		namedWords[name] = outside
	}
}

// shapeWord takes a word if it is about polynomials or splines.
func (in *Interpreter) shapeWord(w *lang.Word, shape *shapeWords) bool {
	s, name := &in.ahead, in.name.Upper(w.Name)
	kind, isMode := shapeModes[string(name)]
	edge, isEdge := splineEdges[string(name)]
	switch assigns := w.Kind == lang.Assignment; {
	case in.variableIn(w) != nil:
		return false
	case isMode:
		in.setMode(gcode.G1, w)
		s.poly, s.spline.Kind, shape.selectsOwn = kind == 0, kind, true
	case isEdge && name[0] == 'B':
		s.spline.Start = edge
	case isEdge:
		s.spline.End = edge
	case assigns && string(name) == "PL" && w.Extension == nil:
		if shape.interval, shape.hasBends = in.number(w.Value), true; shape.interval < 1e-4 || shape.interval > 1e5 {
			in.fail(alarm.BadValue.Because("PL is %g, and may be from 0.0001 to 100000").Values(shape.interval))
		}
	case string(name) == "PO":
		if axis, found := in.indexAxis(w, 0); found {
			in.readPolynomial(axis, w, w.Value, shape)
		}
	case assigns && isCallOf(w.Value, "PO"):
		if axis, found := in.addressedAxis(w); found {
			in.readPolynomial(axis, w, w.Value.Left, shape)
		}
	default:
		return false
	}
	if isMode || isEdge {
		in.takesNothing(w)
	}
	return true
}

// readPolynomial takes an axis's end point and its factors of p² to p⁵.
func (in *Interpreter) readPolynomial(axis int, w *lang.Word, list *lang.Expr, shape *shapeWords) {
	if !in.takes("PO", list, 1, curve.Degree) {
		return
	}
	end := *w
	end.Value = list
	in.readCoordinate(&in.words.axes[axis], &end)
	in.words.hasAxes, shape.hasBends = true, true
	bend := &shape.bends[int(lang.Truth(axis != in.curves.leader))]
	for n, e := 0, list.Next; e != nil; n, e = n+1, e.Next {
		bend[n] = in.number(e)
	}
}

// applyShape follows makeMove.
func (in *Interpreter) applyShape(shape *shapeWords) {
	s, b, w, c := &in.ahead, in.block, &in.words, &in.curves
	if w.groups[gcode.Motion] && !shape.selectsOwn {
		s.poly, s.spline.Kind = false, 0
	}
	if shape.hasBends && !s.poly {
		in.fail(alarm.Contradiction.Because("PO and PL need POLY"))
	}
	if !w.moves {
		return
	}
	for axis := range w.axes {
		if w.axes[axis].given && axis != c.leader && axis != c.follower {
			in.fail(alarm.NotInTable.Because("%s is neither the leader nor the follower", in.data(axis).Name))
		}
	}
	if (s.poly || s.spline.Kind != 0) && in.needsOutline() {
		in.fail(alarm.NotAvailable.Because("POLY or a spline together with radius compensation, a chamfer, a rounding or polar coordinates"))
	}
	for i, axis := range [...]int{c.leader, c.follower} {
		scale := shape.interval * in.lengthUnit(axis) / in.programmedAs(s, axis).factor(w.axes[axis].isIncrement(&s.modes))
		for n, factor := range shape.bends[i] {
			scale *= shape.interval
			if b.shape.bends[i][n] = factor * scale; math.Abs(factor*scale) > farthest {
				in.fail(alarm.Arithmetic.Because("a factor of PO is beyond the range of positions, which ends at %g").Values(farthest))
			}
		}
	}
	switch bends := b.shape.bends != [2]curve.Bend{}; {
	case !s.started && (bends || b.Move.Arc.Sweep != 0):
		in.fail(alarm.NotInTable.Because("the first move is the start point, so it cannot be a curve"))
	case !s.started:
		b.tableStep, s.started = startsTable, true
	case bends:
		b.tableStep = extendsTable
	}
}

// extendTable adds a finished block's segment to the draft.
func (in *Interpreter) extendTable(b *Block) {
	c := &in.curves
	x, y := in.tableValue(b, c.leader), in.tableValue(b, c.follower)
	switch {
	case b.shape.sweep != 0:
		from := &b.Move.Arc
		arc := curve.Arc{Radius: from.Radius, Growth: from.Growth, Sweep: b.shape.sweep}
		for i, axis := range [...]int{c.leader, c.follower} {
			if place := in.contour.slots[axis]; place < len(from.Out) {
				arc.Out[i], arc.On[i], arc.Rise[i] = from.Out[place], from.On[place], from.Rise[place]
			} else {
				arc.Rise[i] = b.Move.End[axis] - b.Move.Start[axis]
			}
		}
		c.draft.ArcTo(x, y, &arc)
	case b.after.poly:
		c.draft.CurveTo(x, y, b.shape.bends[0], b.shape.bends[1])
	case b.after.spline.Kind != 0:
		c.draft.SplineTo(x, y, b.after.spline)
	default:
		c.draft.LineTo(x, y)
	}
}
