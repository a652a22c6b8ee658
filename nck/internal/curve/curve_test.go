package curve_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/machine"
)

func store(t *testing.T, more string) *curve.Store {
	t.Helper()
	m, fault := machine.Parse([]byte("version: 1\naxes: [{name: X}, {name: Y}]\n" + more))
	if fault != nil {
		t.Fatal(fault)
	}
	return curve.NewStore(m)
}

const twoChannels = "channels: [{axes: [X]}, {axes: [Y]}]\n"

func end(t *testing.T, d *curve.Draft) {
	t.Helper()
	if fault, _ := d.End(); fault.Kind != nil {
		t.Fatal(fault.Message())
	}
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Fatalf("%s is %v, not %v", what, got, want)
	}
}

func TestAPeriodicTableIsExactFarFromItsOrigin(t *testing.T) {
	s := store(t, "channels: []\ncurves: [{number: 1, points: [[10, 0], [100, 45], [370, 0]], periodic: closed}, {number: 2, points: [[0, 0], [90, 45], [360, 50]], periodic: rising}]")
	for _, periods := range []float64{0, -1, 1e9, -1e9} {
		y, slope := s.Table(1).At(360*periods + 20.125)
		near(t, "the closed follower", y, 5.0625, 1e-14)
		near(t, "its slope", slope, 0.5, 0)
		y, _ = s.Table(2).At(360*periods + 20.125)
		near(t, "the rising follower", y, 50*periods+10.0625, 1e-14)
	}
}

func TestBounds(t *testing.T) {
	s := store(t, twoChannels)
	d := s.Draft(0)
	d.Begin(curve.Head{Number: 1})
	d.LineTo(45, 0)
	d.CurveTo(90, 45, curve.Bend{}, curve.Bend{135, -90})
	end(t, d)
	slope, curvature := s.Table(1).Steepest()
	near(t, "the slope", slope, 1.5, 1e-12)
	near(t, "the curvature", curvature, 270.0/45/45, 1e-12)
}

func TestATableInUseStays(t *testing.T) {
	s := store(t, twoChannels)
	define := func(y float64) alarm.Alarm {
		d := s.Draft(0)
		d.Begin(curve.Head{Number: 1})
		d.LineTo(0, y)
		d.LineTo(1, y)
		fault, _ := d.End()
		return fault
	}
	define(5)
	table, all := s.Table(1), curve.Choice{From: 1, To: 9, Memory: curve.AnyMemory}
	table.Use()
	table.Use()
	table.Unuse()
	isLocked, _ := curve.QueryNamed([]byte("CTABISLOCK"))
	locks, _, _ := isLocked.Ask(s, curve.Question{curve.NumberIn: 1})
	if y, _ := table.At(0); define(6).Kind != alarm.TableHeld || s.Delete(all).Kind != alarm.TableHeld || y != 5 || locks != 2 {
		t.Fatalf("the table has given way; it has %v, and CTABISLOCK is %v", y, locks)
	}
	if table.Unuse(); define(6).Kind != nil || s.Delete(all).Kind != nil || s.Table(1) != nil {
		t.Fatal("the table is still held")
	}
}

// Two channels define and delete at once. Table n is y = n·x² in every segment's p.
func TestTablesKeepTheirValuesAsOthersComeAndGo(t *testing.T) {
	s, dice := store(t, twoChannels), rand.New(rand.NewPCG(1, 2))
	var number, points [2]int
	lengths := map[int]int{}
	for range 3000 {
		c := dice.IntN(2)
		d := s.Draft(c)
		switch throw := dice.IntN(10); {
		case number[c] == 0:
			number[c], points[c] = 1+dice.IntN(8), 0
			d.Begin(curve.Head{Number: number[c], Memory: curve.Memory(dice.IntN(2))})
		case throw == 0:
			n := 1 + dice.IntN(8)
			s.Delete(curve.Choice{From: n, To: n, Memory: curve.AnyMemory})
			delete(lengths, n)
		case throw == 1 && points[c] > 1:
			end(t, d)
			lengths[number[c]], number[c] = points[c]-1, 0
		default:
			x, n := float64(points[c]), float64(number[c])
			d.CurveTo(x, n*x*x, curve.Bend{}, curve.Bend{n * float64(points[c]%2)})
			points[c]++
		}
		for n, length := range lengths {
			for i := range length {
				x := float64(i) + 0.5
				y, _ := s.Table(n).At(x)
				near(t, "a follower", y, float64(n)*(x*x+0.25*float64(i%2)), 1e-9)
			}
		}
	}
}

func randomTable(t *testing.T, dice *rand.Rand, s *curve.Store, kind curve.SplineKind) (table *curve.Table, xs []float64) {
	d, x := s.Draft(0), 0.0
	d.Begin(curve.Head{Number: 1, Period: curve.Period(dice.IntN(3))})
	for range 2 + dice.IntN(6) {
		x += 4 + 10*dice.Float64()
		if xs = append(xs, x); kind != 0 {
			d.SplineTo(x, 10*dice.NormFloat64(), curve.Spline{Kind: kind})
		} else {
			d.CurveTo(x, 10*dice.NormFloat64(), curve.Bend{dice.Float64(), -dice.Float64()}, curve.Bend{9 * dice.NormFloat64(), 9 * dice.NormFloat64(), 0, dice.NormFloat64()})
		}
	}
	end(t, d)
	return s.Table(1), xs
}

func TestRandomTablesAgreeWithTheirSlopesBoundsAndInverses(t *testing.T) {
	s, dice := store(t, twoChannels), rand.New(rand.NewPCG(3, 4))
	for n := range 300 {
		table, xs := randomTable(t, dice, s, curve.SplineKind(n%3))
		steepest, curvature := table.Steepest()
		low, high := table.Range()
		for range 50 {
			const step = 1e-6
			x := xs[0] + (xs[len(xs)-1]-xs[0])*dice.Float64()
			y, slope := table.At(x)
			nextY, nextSlope := table.At(x + step)
			near(t, "the slope", slope, (nextY-y)/step, 1e-4)
			if y < low-1e-9 || y > high+1e-9 || math.Abs(slope) > steepest*1.002 || math.Abs(nextSlope-slope)/step > curvature*1.002+1e-6 {
				t.Fatalf("table %d passes its bounds at %v", n, x)
			}
			guess := x + 40*dice.NormFloat64()
			found, _, exists := table.Inverse(y, guess)
			back, _ := table.At(found)
			if near(t, "the follower at the inverse", back, y, 1e-7); !exists || math.Abs(found-guess) > math.Abs(x-guess)+1e-5 {
				t.Fatalf("table %d: %v is nearer to %v than %v", n, x, guess, found)
			}
		}
	}
}

func TestACubicSplineIsSmoothAtEachPointAndAtThePeriodsEnd(t *testing.T) {
	s, dice := store(t, twoChannels), rand.New(rand.NewPCG(5, 6))
	for range 200 {
		table, xs := randomTable(t, dice, s, curve.Cubic)
		if table.Period == curve.Once {
			xs = xs[1 : len(xs)-1]
		}
		for _, x := range xs {
			const step = 1e-5
			_, before := table.At(x - step)
			_, at := table.At(x)
			_, after := table.At(x + step)
			near(t, "the curvature", (after-at)/step, (at-before)/step, 1e-3)
		}
	}
}

func TestBadCurvesOfTheMachineFile(t *testing.T) {
	for text, mention := range map[string]string{
		"{number: 1}":                                              "needs a number and points",
		"{number: 0, points: [[0, 0], [1, 1]]}":                    "number",
		"{number: 1, points: [[0, 0]]}":                            "two points",
		"{number: 1, points: [[0, 0], [1]]}":                       "[leader, follower]",
		"{number: 1, points: [[0, 0], [2, 1], [2, 3]]}":            "must rise",
		"{number: 1, points: [[0, 0], [1, .nan]]}":                 "follower",
		"{number: 1, points: [[0, 0], [1, 1]], between: round}":    "straight, spline",
		"{number: 1, points: [[0, 0], [1, 1]], periodic: closed}":  "periodic: rising",
		"&same {number: 1, points: [[0, 0], [1, 1]]}, {<<: *same}": "curve 1 already",
	} {
		_, fault := machine.Parse([]byte("version: 1\naxes: [{name: X}]\ncurves: [" + text + "]"))
		if fault == nil || !strings.Contains(fault.Message, mention) {
			t.Errorf("%s: got %v, which lacks %q", text, fault, mention)
		}
	}
}
