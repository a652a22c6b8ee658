package machine

import (
	"math"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/drives/sim"
)

// simulatedDrive reads the simulated slide. Where the file gives no cam or marks, they
// lie so that referencing makes machine and physical positions agree.
func (r *reader) simulatedDrive(n *yaml.Node, a *Axis) sim.Config {
	field := r.fields(n, "drive", "type", "start", "lag", "acceleration", "drift", "motor", "backlash", "pitch_error",
		"encoder", "encoder2", "seed", "marks", "cam", "switches", "obstacle", "gears", "gear", "shift_time", "ripple", "esr")
	unit := r.lengthUnit(a)
	c := sim.Config{
		Start:        unit * r.number(field["start"], "start", 0, -farthest, farthest),
		Lag:          r.number(field["lag"], "lag", 0.002, 0, 1),
		Acceleration: unit * r.number(field["acceleration"], "acceleration", 0, 0.001, farthest),
		Drift:        unit * r.number(field["drift"], "drift", 0, -1000, 1000),
		Motor:        r.simulatedMotor(field["motor"], a),
		Escape:       r.simulatedEscape(field["esr"], a),
		Ripple:       r.ripple(field["ripple"]),
		Backlash:     unit * r.number(field["backlash"], "backlash", 0, 0, 100),
		PitchError:   r.pitchError(field["pitch_error"], unit),
		Cam:          r.span(field["cam"], "cam", unit),
		Switches:     r.span(field["switches"], "switches", unit),
	}
	a.StartIsGiven = field["start"] != nil
	if field["seed"] != nil {
		c.Seed = uint64(r.whole(field["seed"], "seed", 0, math.MaxInt32))
	}
	if field["obstacle"] != nil {
		c.Obstacle = new(unit * r.number(field["obstacle"], "obstacle", 0, -farthest, farthest))
	}
	r.simulatedGearbox(field, a, &c)
	r.simulatedEncoders(field, a, &c)
	if c.Cam == nil && a.HasCam && !a.IsSpindle() {
		c.Cam = fittingCam(a, &c)
	}
	if a.OutputType == 0 {
		a.Link = DriveLink{}
	}
	return c
}

// simulatedMotor turns the right way for the machine data if it stands in for a real one.
func (r *reader) simulatedMotor(n *yaml.Node, a *Axis) sim.Motor {
	field := r.fields(n, "motor", "travel", "full_speed", "reversed")
	m := sim.Motor{
		Travel:    r.lengthUnit(a) * r.number(field["travel"], "the motor's travel", 0, 1e-6, 1e6),
		FullSpeed: r.number(field["full_speed"], "full_speed", 0, 0.001, 1e7),
		Reversed:  r.flagOr(field["reversed"], "reversed", a.Link.Real && a.MotionSign < 0),
	}
	if m.FullSpeed != 0 && m.Travel == 0 {
		r.fail(field["full_speed"], "full_speed needs travel, the slide's way for one turn of the motor")
	}
	return m
}

func (r *reader) pitchError(n *yaml.Node, unit float64) sim.PitchError {
	const steepest = 0.05
	field := r.fields(n, "pitch_error", "slope", "amplitude", "period")
	p := sim.PitchError{
		Slope:     r.number(field["slope"], "slope", 0, -steepest, steepest),
		Amplitude: unit * r.number(field["amplitude"], "amplitude", 0, -100, 100),
		Period:    unit * r.number(field["period"], "period", 0, 0.001, farthest),
	}
	if (p.Amplitude == 0) != (p.Period == 0) || 2*math.Pi*math.Abs(p.Amplitude) > steepest*p.Period {
		r.fail(n, "a periodic pitch error needs an amplitude, and a period at least %.0f times as long", math.Ceil(2*math.Pi/steepest))
	}
	return p
}

// fittingCam ends half a pitch before the mark that referencing should find. With distance-coded marks none is needed.
func fittingCam(a *Axis, c *sim.Config) *sim.Span {
	const widthToPass = 40
	for i := range a.EncoderCount {
		if a.ReferenceMode[i] != ByZeroMark {
			continue
		}
		edge := zeroMark(a, i) - a.MarkDirection(i)*(a.CamShift[i]+c.Encoders[i].Marks.Pitch/2)
		end := math.Inf(int(a.CamDirection()))
		if a.Homing.ThroughCam {
			end = edge - a.CamDirection()*widthToPass
		}
		way := physicalDirection(a, c)
		return &sim.Span{From: min(way*edge, way*end), To: max(way*edge, way*end)}
	}
	return nil
}

// zeroMark returns the machine position of the mark that references an encoder.
func zeroMark(a *Axis, encoder int) float64 {
	return a.PointPosition[0] - a.MarkToPoint[encoder] - a.Correction[encoder]
}

// physicalDirection returns 1 if the slide goes towards plus when the axis does, else -1.
func physicalDirection(a *Axis, c *sim.Config) float64 {
	if c.Motor.Reversed {
		return float64(-a.MotionSign)
	}
	return float64(a.MotionSign)
}

func (r *reader) span(n *yaml.Node, what string, unit float64) *sim.Span {
	if n == nil {
		return nil
	}
	var span sim.Span
	if ends := r.list(n, what, 2); len(ends) == 2 {
		span.From = unit * r.number(ends[0], what, 0, -farthest, farthest)
		span.To = unit * r.number(ends[1], what, 0, -farthest, farthest)
	}
	if span.From >= span.To {
		r.fail(n, "%s must be two positions, the lower first, as in [-5, 20]", what)
	}
	return &span
}
