package interp_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/softnck/softnck/nck/internal/path"
)

// An edge is the test's own idea of a line, or of an arc that turns by sweep radians.
type edge struct {
	from, to, centre complex128
	sweep            float64
}

func newEdge(from, to complex128, sweep float64) edge {
	if sweep == 0 {
		return edge{from: from, to: to}
	}
	turn := cmplx.Rect(1, sweep)
	return edge{from, to, (to - from*turn) / (1 - turn), sweep}
}

// distance returns how far p is from the edge, and whether it lies beside it and to its left.
func (e edge) distance(p complex128) (distance float64, beside, left bool) {
	if e.sweep == 0 {
		if q := (p - e.from) / (e.to - e.from); real(q) > 0 && real(q) < 1 {
			return math.Abs(imag(q)) * cmplx.Abs(e.to-e.from), true, imag(q) > 0
		}
	} else if angle := cmplx.Phase((p-e.centre)/(e.from-e.centre)) * math.Copysign(1, e.sweep); math.Mod(angle+2*math.Pi, 2*math.Pi) < math.Abs(e.sweep) {
		inside := cmplx.Abs(e.from-e.centre) - cmplx.Abs(p-e.centre)
		return math.Abs(inside), true, inside*e.sweep > 0
	}
	return min(cmplx.Abs(p-e.from), cmplx.Abs(p-e.to)), false, false
}

func (e edge) block(digits int) string {
	text := fmt.Sprintf("X%.*f Y%.*f", digits, real(e.to), digits, imag(e.to))
	if e.sweep == 0 {
		return "G1 " + text
	}
	return fmt.Sprintf("G%g %s I%.*f J%.*f", 2.5+math.Copysign(0.5, e.sweep), text, digits, real(e.centre-e.from), digits, imag(e.centre-e.from))
}

// drawEdges returns a chain from 0 with lengths, and corners and arcs of at most so many radians.
func drawEdges(t *rapid.T, shortest, longest, corner, sweep float64) (edges []edge) {
	share := func(name string) float64 { return float64(rapid.IntRange(-1000, 1000).Draw(t, name)) / 1000 }
	at, heading := complex(0, 0), 0.0
	for range rapid.IntRange(2, 14).Draw(t, "edges") {
		turn := 0.0
		if heading += corner * share("corner"); rapid.Bool().Draw(t, "arc") {
			turn = share("sweep")
			turn = math.Copysign(0.05, turn) + sweep*turn
		}
		to := at + cmplx.Rect(shortest+(longest-shortest)*math.Abs(share("length")), heading+turn/2)
		edges, at, heading = append(edges, newEdge(at, to, turn)), to, heading+turn
	}
	return edges
}

// programOf has the edges from line 3 on.
func programOf(side string, edges []edge, digits int) string {
	text := "X-9 Y-9|" + side + " X0 Y0"
	for _, e := range edges {
		text += "|" + e.block(digits)
	}
	return text
}

func inXY(p path.Vector) complex128 { return complex(p[0], p[1]) }

// clearance checks the tool's centre against the edges near each move, which are those up to so many places away.
func clearance(centre func(path.Vector) complex128, r *reader, edges []edge, reach int, check func(line int, distance float64, beside, left bool)) {
	for _, s := range r.strokes {
		for step := 0.0; step <= 16 && s.line >= 3; step++ {
			p := centre(s.at(step / 16))
			least, beside, left := math.Inf(1), false, false
			for _, e := range edges[max(s.line-3-reach, 0):min(s.line-2+reach, len(edges))] {
				if distance, b, l := e.distance(p); distance < least {
					least, beside, left = distance, b, l
				}
			}
			check(s.line, least, beside, left)
		}
	}
}

func TestTheToolKeepsItsRadiusFromAnyRoomyContour(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		edges, side := drawEdges(t, 30, 60, 2, 1.2), rapid.SampledFrom([]string{"G41", "G42"}).Draw(t, "side")
		corners := rapid.SampledFrom([]string{"G450", "G451"}).Draw(t, "corners")
		text := programOf("T2 "+side+" "+corners, edges, 5)
		r := good(t, text)
		clearance(inXY, r, edges, 1, func(line int, distance float64, beside, left bool) {
			if distance < 2-1e-4 || distance > 2+0.0011 && (corners == "G450" || beside) || beside && left != (side == "G41") {
				t.Fatalf("%s: in line %d the tool is %g from the contour, to the left: %v", text, line, distance, left)
			}
		})
		for i := range edges {
			if !slices.ContainsFunc(r.strokes, func(s stroke) bool { return s.line == i+3 }) {
				t.Fatalf("%s: line %d has no move", text, i+3)
			}
		}
	})
}

func TestATightContourIsCutRightOrRefused(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		edges, side := drawEdges(t, 0.1, 25, 3, 5), rapid.SampledFrom([]string{"G41", "G42", "G41 G451"}).Draw(t, "side")
		text := programOf("T2 "+side, edges, 5)
		r := begin(t, text).run()
		if r.fault != nil && r.fault.Number != 10751 {
			t.Fatalf("%s: %s", text, r.fault.Message())
		}
		// Nothing watches for bottlenecks. So the way round a corner is compared with that corner's two
		// edges, and as an arc can come back to its neighbour anywhere, a move among arcs with its own edge.
		hasArcs := slices.ContainsFunc(edges, func(e edge) bool { return e.sweep != 0 })
		for _, s := range r.strokes {
			own := s.line - 3
			from, to := own-1, own+2
			switch rounds := s.Arc.Sweep != 0 && math.Abs(s.Arc.Radius-2) < 0.03; {
			case own < 0 || rounds && hasArcs:
				continue
			case rounds:
				from = own
			case hasArcs:
				from, to = own, own+1
			}
			for _, e := range edges[max(from, 0):min(to, len(edges))] {
				for step := range 17 {
					p := s.at(float64(step) / 16)
					if distance, _, _ := e.distance(complex(p[0], p[1])); distance < 2-0.0101 {
						t.Fatalf("%s: in line %d the tool is %g from the contour", text, s.line, distance)
					}
				}
			}
		}
	})
}

func TestRoundedCoordinatesRaiseNoAlarmAndMakeNoCrumbs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		edges := drawEdges(t, 3, 20, 0, 0.4)
		if rapid.Bool().Draw(t, "polyline") {
			step, curvature := rapid.Float64Range(0.03, 1).Draw(t, "step"), rapid.Float64Range(-0.12, 0.12).Draw(t, "curvature")
			at, heading := complex(0, 0), rapid.Float64Range(0, 7).Draw(t, "heading")
			for edges = nil; len(edges) < 40; heading += step * curvature {
				edges = append(edges, newEdge(at, at+cmplx.Rect(step, heading), 0))
				at += cmplx.Rect(step, heading)
			}
		}
		text := programOf("T1 "+rapid.SampledFrom([]string{"G41", "G42"}).Draw(t, "side"), edges, 3)
		r := good(t, text)
		clearance(inXY, r, edges, 12, func(line int, distance float64, _, _ bool) {
			if math.Abs(distance-5) > 0.012 {
				t.Fatalf("%s: in line %d the tool is %g from the contour", text, line, distance)
			}
		})
		for i, s := range r.strokes[1:] {
			if s.Pace.Length < 1e-4 || s.line == r.strokes[i].line && s.Pace.Length < 0.02 {
				t.Fatalf("%s: line %d has a move of %g mm", text, s.line, s.Pace.Length)
			}
		}
	})
}

func TestARoundingIsTangentAndHasItsRadius(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		edges := drawEdges(t, 30, 60, 2, 1.2)
		text := strings.Replace(programOf("", edges, 5), "Y0|", "Y0|RNDM=3 ", 1)
		strokes := good(t, text).strokes[2:]
		for i, s := range strokes[1:] {
			const h = 1e-7
			before, after := strokes[i].at(1).Plus(-1, strokes[i].at(1-h)), s.at(h).Plus(-1, s.at(0))
			kink := before.Cross(after).Length() / before.Length() / after.Length()
			if kink > 1.1e-3 || before.Dot(after) < 0 || s.line == strokes[i].line && math.Abs(s.Arc.Radius-3) > 1e-4 {
				t.Fatalf("%s: line %d begins with a kink of %g and has the radius %g", text, s.line, kink, s.Arc.Radius)
			}
		}
	})
}

// Faulty lines are dropped, so that the mix gets far. The reader checks the joins and that the reading goes on.
func TestAnyMixOfWordsGivesAnAlarmOrAnUnbrokenPath(t *testing.T) {
	words := strings.Split(`G1 X#,G1 Y#,G1 X# Y#,G0 X# Y#,G1 Z#,G1 X# Z#,G1 B#,G2 X# Y# CR=#,G3 I# J#,G3 I# Z# TURN=1,G2 J# AR=90,CT X# Y#,CIP X# Y# I1=# K1=#,`+
		`G1 AP=# RP=5,G3 AP=#,G111 X#,G41,G42,G40,G41 G1 X#,G40 G1 Y#,G451,G17,G18,G90,G91,T1,T2,T4,T6,D0,OFFN=#,RNDM=#,G1 X# RND=#,G1 Y# CHF=#,G1 X# Y# CHR=#,`+
		`TRANS X#,AROT Z#,AROT X#,AMIRROR Y0,ASCALE X2 Y2,ROT,G54,G1 G53 X#,STOPRE,M0,G4 F1,POS[Z]=#,POS[X]=# G1 Y#,G75 Y0`, ",")
	rapid.Check(t, func(t *rapid.T) {
		lines := []string{"T2"}
		for range 30 {
			line := rapid.SampledFrom(words).Draw(t, "line")
			for strings.Contains(line, "#") {
				line = strings.Replace(line, "#", rapid.SampledFrom([]string{"0", "10", "-10", "20", "2", "0.001", "-33.3"}).Draw(t, "number"), 1)
			}
			lines = append(lines, line)
		}
		r := begin(t, "")
		for ; len(lines) > 0; lines = slices.Delete(lines, r.fault.Line-1, r.fault.Line) {
			text := strings.Join(lines, "|")
			clear(r.position)
			r.load(text)
			for _, s := range r.run().strokes {
				if !near(s.at(1-1e-12), s.at(1), 1e-6+2e-12*s.Pace.Length) || !(s.Pace.Length > 0 && s.Pace.Length < 1e10) || !s.Pace.Rapid && !(s.Pace.Feed[0] > 0) {
					t.Fatalf("%s: line %d is %+v", text, s.line, s.Move)
				}
			}
			if r.fault == nil || r.fault.Line > len(lines) {
				return
			}
		}
	})
}
