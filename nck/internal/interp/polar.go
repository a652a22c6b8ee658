package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/frame"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/planar"
)

// polar is the last AP and RP. They are not known after a change of the pole or the plane.
type polar struct {
	known         bool
	angle, radius float64
}

func (in *Interpreter) isPolar() bool { return in.rare(wordAP).given || in.rare(wordRP).given }

// withPolarWords returns p as the line's AP and RP change it, and the way from the pole that results.
func (in *Interpreter) withPolarWords(p polar) (polar, planar.Point) {
	if angle := in.rare(wordAP); angle.given {
		if math.Abs(angle.value) > 360 {
			in.fail(alarm.PolarAngle.Because("AP is %g").Values(angle.value))
		}
		steps := in.machine.General.StepsPerDegree
		adds := angle.incremental || !angle.absolute && in.ahead.modes.Is(gcode.G91)
		p.angle = math.Mod(p.angle*lang.Truth(adds)+math.Round(angle.value*steps)/steps, 360)
	}
	if radius := in.rare(wordRP); radius.given {
		if p.radius = p.radius*lang.Truth(radius.incremental) + in.planeLength(radius.value); p.radius < 0 {
			in.fail(alarm.PolarRadius.Because("it would be %g mm").Values(p.radius))
		}
	}
	sin, cos := frame.Sincos(p.angle)
	return p, planar.Point{X: p.radius * cos, Y: p.radius * sin}
}

// aimPolar sets the move's end in the plane. What has not been programmed yet is taken from its start.
func (in *Interpreter) aimPolar(m *path.Move) {
	if in.givenInPlane() > 0 {
		in.fail(alarm.BadPolar.Alarm())
	}
	if !in.needPlane() {
		return
	}
	s, p := &in.ahead, in.workingPlane()
	pole := p.Flatten(s.settings.pole)
	if !s.polar.known {
		out := pole.To(p.Flatten(in.toWorkpiece(in.point(s))))
		s.polar = polar{true, math.Atan2(out.Y, out.X) * 180 / math.Pi, out.Length()}
	}
	var out planar.Point
	s.polar, out = in.withPolarWords(s.polar)
	in.aimInPlane(m, pole.Plus(1, out))
}

// aimInPlane lets the move end at a place of the working plane, in the workpiece's system.
func (in *Interpreter) aimInPlane(m *path.Move, end planar.Point) {
	geometry := in.channel.Geometry
	u, v, _ := plane(&in.ahead.modes)
	in.putPoint(in.aim(in.aim(path.Pick(m.End, geometry), u, end.X, false), v, end.Y, false), m.End)
	in.ahead.axes[geometry[u]].lost, in.ahead.axes[geometry[v]].lost = 0, 0
}

// setPole counts from the last position for G110, from the workpiece's zero for G111, and from the last pole for G112.
func (in *Interpreter) setPole() {
	if !in.needPlane() {
		return
	}
	s, p := &in.ahead, in.workingPlane()
	position := in.toWorkpiece(in.point(s))
	pole := [...]path.Vector{position, {}, s.settings.pole}[in.contour.rare.pole-110]
	if in.isPolar() {
		if in.givenInPlane() > 0 || !in.rare(wordAP).given || !in.rare(wordRP).given {
			in.fail(alarm.BadPole.Alarm())
		}
		_, out := in.withPolarWords(polar{})
		pole = pole.Plus(out.X, p.U).Plus(out.Y, p.V)
	}
	for axis, c := range in.words.axes {
		switch place := in.contour.slots[axis]; {
		case !c.given:
		case place >= frame.Geometry || c.way != withinRange || c.coded:
			in.fail(alarm.BadPole.Because("%s cannot be programmed so here", in.data(axis).Name))
		case c.absolute:
			pole[place] = in.inMachineUnits(in.asRadius(&c, axis, false), axis)
		case c.incremental:
			pole[place] = position[place] + in.inMachineUnits(in.asRadius(&c, axis, true), axis)
		default:
			pole[place] += in.inMachineUnits(in.asRadius(&c, axis, in.contour.rare.pole != 111), axis)
		}
	}
	in.change().pole, s.polar = pole, polar{}
}
