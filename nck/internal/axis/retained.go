package axis

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Retained is what an axis keeps over a restart. It holds only what the
// machine data ask to be kept, so for most axes it never changes.
type Retained struct {
	Encoders [2]RetainedEncoder `json:"encoders"`
	// Drift is the learnt one, in percent of the output and in the motor's direction.
	Drift float64 `json:"drift,omitempty"`
}

// RetainedEncoder is one encoder's share of [Retained].
type RetainedEncoder struct {
	// Located says that the encoder was at Position, and Referenced that the next start may rely on that.
	Located    bool    `json:"located,omitempty"`
	Referenced bool    `json:"referenced,omitempty"`
	Position   float64 `json:"position,omitempty"`
	// Counted says that the counter read Count, which stood for Total.
	Counted bool  `json:"counted,omitempty"`
	Count   int64 `json:"count,omitempty"`
	Total   int64 `json:"total,omitempty"`
	// Step is the length of a count, and Offset the adjustment that went with it.
	Step   float64 `json:"step,omitempty"`
	Offset float64 `json:"offset,omitempty"`
	// Kind is the encoder's type with the sign of its direction, or 0 if nothing rests on that.
	Kind float64 `json:"kind,omitempty"`
	// Source tells simulated readings from real ones, and those by their scaling. It is 0 if nothing rests on that.
	Source float64 `json:"source,omitempty"`
}

// Restore hands the axis what it had retained. It is called before the first cycle.
func (a *Axis) Restore(r Retained) { a.encoder.retained = r }

// Retained returns what the axis would need after a restart now.
func (a *Axis) Retained() Retained {
	r := a.encoder.retained
	for i := range a.Data.EncoderCount {
		if a.encoder.systems[i].started {
			r.Encoders[i] = a.retain(i)
		}
	}
	if a.encoder.systems[0].started {
		r.Drift = a.loop.drift / a.driftUnit()
	}
	return r
}

func (a *Axis) driftUnit() float64 {
	return percent * a.Data.FullScaleVelocity() * float64(a.Data.MotionSign)
}

func (a *Axis) retain(i int) (r RetainedEncoder) {
	d, s := a.Data, &a.encoder.systems[i]
	state, absolute := d.EncoderState[i], d.IsAbsoluteEncoder(i)
	counts := d.Counters[i].Retention != machine.Forgotten && s.step != 0
	if counts {
		r.Counted, r.Count, r.Total = true, s.counter.raw, s.counter.total
		if t := &a.encoder.drive.trust; i == 0 && t.unproven {
			r.Count, r.Total = t.sure.raw, t.sure.total
		}
	}
	if absolute || counts || state != machine.Unadjusted {
		r.Kind, r.Offset = a.encoderKind(i), d.Correction[i]
	}
	if r.Kind != 0 || d.Correction[i] != 0 || a.loop.drift != 0 {
		r.Source = a.encoder.drive.trust.source
	}
	switch {
	case absolute:
	case counts && s.referenced, state == machine.Adjusted && s.referenced && a.Stationary() && a.Within(d.FineWindow):
		r.Located, r.Referenced, r.Position = true, true, s.position()
		if a.compensation.flank[i] < 0 { // after a restart the encoder is taken to read true towards plus
			r.Position -= d.Backlash[i] * d.BacklashFactor[a.ParameterSet]
		}
	case state == machine.Restoring && s.located():
		r.Located, r.Position = true, s.position()
	default:
		return r
	}
	r.Step = s.step
	return r
}

func (a *Axis) encoderKind(i int) float64 {
	if a.Data.IsAbsoluteEncoder(i) {
		return machine.AbsoluteEncoder * a.Data.EncoderSign(i)
	}
	return a.Data.EncoderSign(i)
}

// startSystem gives an encoder what it had retained, in the first cycle in which it has a reading.
func (a *Axis) startSystem(i int) {
	d, s := a.Data, &a.encoder.systems[i]
	if s.started || !s.valid || i == 0 && a.encoder.drive.trust.unproven {
		return
	}
	r, rules := a.encoder.retained.Encoders[i], &d.Counters[i]
	sameScale, sameKind := r.Step == s.step, r.Kind == 0 || r.Kind == a.encoderKind(i)
	source := a.encoder.drive.trust.source
	sameSource := r.Source == 0 || r.Source == source
	if !sameSource || !sameKind {
		r.Located, r.Referenced, r.Counted = false, false, false
	}
	if i == 0 && a.encoder.drive.trust.unsure {
		r.Located, r.Referenced = false, false
	}
	loads, counted := rules.Retention >= machine.LoadedIfThere, r.Counted && sameScale
	if rules.Retention == machine.Required && !r.Counted {
		a.Raise(alarm.EncoderLost.Because("its retained count is missing; start once with `retain: store`"))
		return
	}
	s.started = true
	if i == 0 && sameSource && (d.LearnsDrift || d.Controller.DriftWhenOff != machine.DropDrift) {
		a.loop.drift = within(a.encoder.retained.Drift, d.DriftLimit[0]) * a.driftUnit()
	}
	moved := shortestChange(r.Count, s.counter.raw, rules.UniqueCounts())
	switch absolute, state := d.IsAbsoluteEncoder(i), d.EncoderState[i]; {
	case absolute && !sameSource && source != simulation && r.Source < 0:
		a.unadjust(i, "it has last run in simulation")
	case absolute && !sameSource && source != simulation && r.Offset == d.Correction[i]:
		a.unadjust(i, "the scaling of its drive has changed")
	case absolute && r.Step != 0 && !sameScale && r.Offset == d.Correction[i]:
		a.unadjust(i, "its scaling has changed")
	case absolute && !sameKind && r.Offset == d.Correction[i]:
		a.unadjust(i, "its type or direction has changed")
	case absolute && loads && !counted:
		a.unadjust(i, "its retained count is missing")
	case absolute && loads:
		s.recount(r.Total + moved)
	case absolute:
	case loads && counted && r.Referenced:
		a.restore(i, r.Position+float64(moved)*s.step, true)
	case state == machine.Restoring && r.Located && sameScale:
		a.restore(i, r.Position, false)
	case state == machine.Adjusted && r.Referenced && sameScale:
		a.restore(i, r.Position, true)
	case state != machine.Unadjusted:
		a.place(i, 0)
	}
	a.activate(i)
}

func (a *Axis) restore(i int, position float64, referenced bool) {
	if math.Abs(position) <= math.MaxFloat64 {
		s := &a.encoder.systems[i]
		a.place(i, position)
		s.referenced, s.restored = referenced, !referenced
	}
}
