package machine

import (
	"math"
)

// maxLeadscrewPoints is the most that one table may have.
const maxLeadscrewPoints = 5000

// MaxLeadscrewValue bounds a table's values.
const MaxLeadscrewValue = 100

// steepestLeadscrew is the most by which a table may change, as a share of the travel.
const steepestLeadscrew = 0.1

// Leadscrew is a table of what must be added to an encoder's reading to get the
// slide's position, at every Step from Min to Max.
type Leadscrew struct {
	Step, Min, Max float64
	// Modulo repeats the table. Otherwise its ends hold beyond them.
	Modulo bool
	Values []float64
}

func (t *Leadscrew) steps() float64 { return math.Round((t.Max - t.Min) / t.Step) }

// Flaw says why the table cannot be used on an axis, or is empty.
func (t *Leadscrew) Flaw(a *Axis) string {
	steps := t.steps()
	switch {
	case t.Step <= 0 || !(steps >= 1) || math.Abs((t.Max-t.Min)/t.Step-steps) > 1e-6:
		return "max must lie a whole number of steps above min"
	case steps >= float64(len(t.Values)):
		return "it needs a value for every step from min to max"
	case t.Modulo && t.Values[0] != t.Values[int(steps)]:
		return "with modulo, the last value must equal the first"
	case a.Modulo && (!t.Modulo || math.Abs(math.Remainder(a.ModuloRange, t.Max-t.Min)) > 1e-9):
		return "on a modulo axis it must be modulo and repeat in each turn"
	}
	for i := range int(steps) {
		if math.Abs(t.Values[i+1]-t.Values[i]) > steepestLeadscrew*t.Step {
			return "neighbouring values may differ by a tenth of the step"
		}
	}
	return ""
}

// At interpolates a table that has no flaw.
func (t *Leadscrew) At(position float64) float64 {
	steps, place := t.steps(), (position-t.Min)/t.Step
	if t.Modulo {
		place -= steps * math.Floor(place/steps)
	}
	switch {
	case !(place > 0):
		return t.Values[0]
	case place >= steps:
		return t.Values[int(steps)]
	}
	i := int(place)
	return t.Values[i] + (place-float64(i))*(t.Values[i+1]-t.Values[i])
}
