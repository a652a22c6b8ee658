package interp_test

import (
	"math"
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/source"
)

// A is a modulo axis and B an ordinary rotary one. T1 to T3 have no length.
const mill = `version: 1
channels: [{MM_IPO_BUFFER_SIZE: 64, DATA}]
axes: [{name: X}, {name: Y}, {name: Z}, {name: A, IS_ROT_AX: 1, ROT_IS_MODULO: 1}, {name: B, IS_ROT_AX: 1}]
tools: [{number: 1, radius: 5}, {number: 2, radius: 2}, {number: 3, radius: -2}, {number: 4, length: 100, radius: 5},
  {number: 6, type: 500, edge_position: 3, radius: 2}]
offsets: {G54: {X: 100, Y: 50, Z: -200}, G55: {X: 0.1, Y: 0.7}, G505: {X: 7}, G599: {Y: 9}}
`

type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

// A stroke is a block's move, as it was executed.
type stroke struct {
	path.Move
	line int
}

func (s *stroke) at(share float64) path.Vector {
	position := make([]float64, len(s.Start))
	s.At(share, position)
	return path.Vector(position[:3])
}

func (s *stroke) degrees() float64 { return s.Arc.Sweep * 180 / math.Pi }

// A reader stands in for a channel. It checks that each move starts exactly where the last has ended.
type reader struct {
	*interp.Interpreter
	t         tester
	text      string
	position  []float64
	strokes   []stroke
	functions int
	fault     *alarm.Alarm
	ended     bool
}

// begin takes a program with | between its lines, and gives it a feed and an end.
func begin(t tester, text string, data ...string) *reader {
	t.Helper()
	return beginOn(t, mill, text, data)
}

func beginOn(t tester, file, text string, data []string) *reader {
	t.Helper()
	m, fault := machine.Parse([]byte(strings.Replace(file, "DATA", strings.Join(data, ", "), 1)))
	if fault != nil {
		t.Fatalf("%v", fault)
	}
	r := &reader{Interpreter: interp.New(m, &m.Channels[0], source.NewShelf(), nil), t: t, position: make([]float64, len(m.Axes))}
	r.load(text)
	return r
}

func (r *reader) load(text string) {
	p, err := source.NewProgram("test.mpf", []byte("F600 "+strings.ReplaceAll(text, "|", "\n")+"\nM30"))
	if err != nil {
		r.t.Fatalf("%v", err)
	}
	r.Reset()
	r.Begin(p, false, r.position)
	r.text, r.strokes, r.fault, r.ended = text, nil, nil, false
}

// take returns nil at a fault and after the end.
func (r *reader) take() *interp.Block {
	r.t.Helper()
	for n := 0; !r.ended && r.Next() == nil; n++ {
		if r.Prepare(1); n > 1000 {
			r.t.Fatalf("%s: the reading has come to a stand", r.text)
		}
	}
	if r.ended {
		return nil
	}
	b := r.Next()
	if r.fault = b.Fault; r.fault != nil {
		return nil
	}
	for axis := range b.Solo.Axes.All {
		r.position[axis] = r.Order(b, axis).Target
	}
	if !b.Move.Empty() && !slices.Equal(b.Move.Start, r.position) {
		r.t.Fatalf("%s: line %d starts at %v, and the tool is at %v", r.text, b.Line(), b.Move.Start, r.position)
	}
	r.Take()
	return b
}

func (r *reader) finish(b *interp.Block) {
	if !b.Move.Empty() {
		s := stroke{b.Move, b.Line()}
		s.Start, s.End = slices.Clone(s.Start), slices.Clone(s.End)
		r.strokes = append(r.strokes, s)
		copy(r.position, s.End)
	}
	r.functions += len(b.Functions)
	r.ended = b.Ending == interp.EndsProgram
	r.Finish()
}

func (r *reader) run() *reader {
	r.t.Helper()
	for b := r.take(); b != nil; b = r.take() {
		r.finish(b)
	}
	return r
}

// good runs a program that must end without an alarm.
func good(t tester, text string, data ...string) *reader {
	t.Helper()
	return begin(t, text, data...).runWell()
}

func (r *reader) runWell() *reader {
	r.t.Helper()
	if r.run().fault != nil {
		r.t.Fatalf("%s: alarm %d in line %d: %s", r.text, r.fault.Number, r.fault.Line, r.fault.Message())
	}
	return r
}

func (r *reader) last() *stroke { return &r.strokes[len(r.strokes)-1] }

func near(a, b path.Vector, tolerance float64) bool { return a.Plus(-1, b).Length() <= tolerance }

type points []path.Vector

// expectEnds compares the end points of all moves.
func (r *reader) expectEnds(name string, want points) {
	r.t.Helper()
	var got points
	for _, s := range r.strokes {
		got = append(got, s.at(1))
	}
	if !slices.EqualFunc(got, want, func(a, b path.Vector) bool { return near(a, b, 1e-6) }) {
		r.t.Fatalf("%s: the moves end at\n%.7g, want\n%.7g", name, got, want)
	}
}
