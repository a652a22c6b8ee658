package scenario

import (
	"fmt"
	"math"
	"slices"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

// A limitWatch checks one axis from the outside: by differences of the
// setpoints in DB63, not by what the kernel believes.
type limitWatch struct {
	name   string
	limits nck.AxisLimits
	cycle  float64

	// last holds the position and its differences; known says how many of them.
	last  [4]float64
	known int
	// factors gives those on the limits. A difference spans
	// several cycles, so the widest of the recent ones counts.
	factors func() (velocity, acceleration, jerk float64)
	recent  [4]struct{ acceleration, jerk float64 }

	setpoint, setVelocity, newBase, faultBraking, referenced, isSpindle, switchedOn *signals.Cell
	// towedToCam says that another axis of its gantry is not referenced yet.
	towedToCam func() bool
}

func (r *run) newLimitWatches(m *nck.Machine) (watches []limitWatch) {
	for i, name := range m.Layout().Axes() {
		limits := r.kernel.Limits(i + 1)
		axis := func(symbol string) *signals.Cell { return r.cell(fmt.Sprintf("axis%d.%s", i+1, symbol)) }
		watches = append(watches, limitWatch{
			name: name, limits: limits, cycle: r.cycleTime,
			setpoint: axis("setpoint"), setVelocity: axis("setVelocity"), newBase: axis("newBase"), faultBraking: axis("faultBraking"),
			referenced: axis("referenced"), isSpindle: axis("isSpindle"), switchedOn: axis("speedControl"),
			towedToCam: r.towedToCam(m, i+1),
			factors: func() (float64, float64, float64) {
				now := r.kernel.Limits(i + 1)
				return now.VelocityFactor, now.AccelerationFactor * now.Acceleration / limits.Acceleration, now.JerkFactor * now.Jerk / limits.Jerk
			},
		})
	}
	return watches
}

// followLimits takes those of written data. The factors of the kernel see to acceleration and jerk.
func (r *run) followLimits() {
	if !r.written {
		return
	}
	for i := range r.limits {
		l, now := &r.limits[i].limits, r.kernel.Limits(i+1)
		l.Velocity, l.FaultDeceleration, l.Minus, l.Plus = now.Velocity, now.FaultDeceleration, now.Minus, now.Plus
	}
}

// inForce returns the limits on the first three derivatives of the position.
func (w *limitWatch) inForce() (limit [4]float64) {
	copy(w.recent[1:], w.recent[:])
	now := &w.recent[0]
	var faster float64
	if faster, now.acceleration, now.jerk = w.factors(); w.faultBraking.On() {
		now.acceleration, now.jerk = max(now.acceleration, 1), math.Inf(1)
		limit[2] = w.limits.FaultDeceleration
	}
	limit[1] = w.limits.Velocity * faster
	for _, f := range w.recent {
		limit[2], limit[3] = max(limit[2], f.acceleration*w.limits.Acceleration), max(limit[3], f.jerk*w.limits.Jerk)
	}
	return limit
}

func (w *limitWatch) check() error {
	limit := w.inForce()
	before := w.last[0]
	if w.isSpindle.On() {
		// Its position loop is open, so only its speed, a 32-bit REAL, is a setpoint.
		return w.differentiate(1, w.setVelocity.Get(), !w.switchedOn.On(), limit, w.limits.Velocity*2e-7)
	}
	position := w.setpoint.Get()
	if w.limits.Modulo != 0 {
		position = before + math.Remainder(position-before, w.limits.Modulo)
	}
	const rounding = 1e-9
	leaves := position > max(w.limits.Plus, before)+rounding || position < min(w.limits.Minus, before)-rounding
	if leaves && w.referenced.On() && !w.towedToCam() && !w.newBase.On() && w.known > 0 {
		return fmt.Errorf("axis %s passes its software limit, at %.9g", w.name, position)
	}
	return w.differentiate(0, position, w.newBase.On(), limit, 1e-10)
}

// differentiate takes a new value of the order-th derivative, exact to within
// rounding, and checks the ones that follow from it.
func (w *limitWatch) differentiate(order int, value float64, restart bool, limit [4]float64, rounding float64) error {
	if restart {
		w.known = 0
		if order > 0 {
			return nil
		}
	}
	names := [...]string{1: "velocity", 2: "acceleration", 3: "jerk"}
	for n := order; n < len(w.last) && n-order <= w.known; n++ {
		if n > 0 && !(math.Abs(value) <= limit[n]*(1+1e-9)+rounding) {
			return fmt.Errorf("axis %s has the %s %.9g, and its limit is %.9g", w.name, names[n], value, limit[n])
		}
		value, w.last[n], rounding = (value-w.last[n])/w.cycle, value, rounding/w.cycle
	}
	w.known++
	return nil
}

// towedToCam goes by all gantries of the machine, as no signal says which one an axis is in.
func (r *run) towedToCam(m *nck.Machine, axis int) func() bool {
	type member struct{ is, referenced, referenced2 *signals.Cell }
	var all []member
	for n := range m.Layout().Axes() {
		cell := func(symbol string) *signals.Cell { return r.cell(fmt.Sprintf("axis%d.%s", n+1, symbol)) }
		all = append(all, member{cell("gantryMember"), cell("referenced"), cell("referenced2")})
	}
	return func() bool {
		return all[axis-1].is.On() && slices.ContainsFunc(all, func(m member) bool { return m.is.On() && !m.referenced.On() && !m.referenced2.On() })
	}
}
