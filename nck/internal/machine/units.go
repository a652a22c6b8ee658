package machine

import (
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck/internal/gcode"
)

// A quantity is an index of SCALING_FACTORS_USER_DEF. Each of the first four is
// linear, and followed by its angular kin.
type quantity int

const (
	linearPosition quantity = 2 * iota
	linearVelocity
	linearAcceleration
	linearJerk
	duration
	loopGain = duration + 1
)

// quantities says what each unit of the table measures, on a linear and on a rotary axis.
var quantities = map[string][2]quantity{
	units["length"].name:       {linearPosition, linearPosition + 1},
	units["velocity"].name:     {linearVelocity, linearVelocity + 1},
	units["acceleration"].name: {linearAcceleration, linearAcceleration + 1},
	units["jerk"].name:         {linearJerk, linearJerk + 1},
	"mm":                       {linearPosition, linearPosition},
	"deg":                      {linearPosition + 1, linearPosition + 1},
	"mm/min":                   {linearVelocity, linearVelocity},
	"rpm":                      {linearVelocity + 1, linearVelocity + 1},
	"m/s²":                     {linearAcceleration, linearAcceleration},
	"rev/s²":                   {linearAcceleration + 1, linearAcceleration + 1},
	"m/s³":                     {linearJerk, linearJerk},
	"s":                        {duration, duration},
	"(m/min)/mm":               {loopGain, loopGain},
}

// BasicUnit returns the mm in one unit of the basic system.
func (g *FeedGeneral) BasicUnit() float64 {
	if g.Metric {
		return 1
	}
	return g.Inch
}

// Scale returns how many of the table's units are in the one that this machine gives a datum in.
func (g *FeedGeneral) Scale(d *Datum, rotary bool) float64 {
	kinds, scaled := quantities[d.unit.name]
	q, standard := kinds[0], d.unit.linear
	if rotary {
		q, standard = kinds[1], d.unit.rotary
	}
	switch {
	case !scaled:
		return 1
	case g.OwnUnitMask&(1<<q) != 0:
		return g.OwnUnits[q] / standard
	case q == loopGain:
		return 1 / standard
	case g.Metric || q%2 != 0 || q == duration:
		return 1
	case q == linearVelocity:
		return g.Inch
	}
	return g.Inch / standard
}

// only reads some data of a section, which the others depend on, before the rest.
func (r *reader) only(n *yaml.Node, kind Section, names ...string) *section {
	s := &section{node: n, kind: kind}
	if n == nil || n.Kind != yaml.MappingNode {
		return s
	}
	for _, p := range r.pairs(n, string(kind)) {
		if d, index := lookUp(p.key.Value); d != nil && d.Section == kind && slices.Contains(names, d.Name) {
			r.readDatum(s, d, index, p)
		}
	}
	return s
}

func (r *reader) readUnits(general *yaml.Node) {
	var g General
	r.only(general, InGeneral, "SCALING_USER_DEF_MASK", "SCALING_FACTORS_USER_DEF", "SCALING_SYSTEM_IS_METRIC", "SCALING_VALUE_INCH").fill(&g)
	r.units = g.FeedGeneral
}

func (r *reader) isRotary(n *yaml.Node, kind Section) bool {
	flag := r.only(n, kind, "IS_ROT_AX").setting("IS_ROT_AX", 0)
	return flag != nil && flag.value == 1
}

// lengthUnit returns the unit of an axis's positions under our own keys.
func (r *reader) lengthUnit(a *Axis) float64 {
	if a.Rotary {
		return 1
	}
	return r.units.BasicUnit()
}

// applyBasicSystem brings the offsets to mm, and has the programs of an inch machine begin with G70.
func (r *reader) applyBasicSystem(m *Machine) {
	if m.General.Metric {
		return
	}
	for _, offset := range m.Offsets {
		for axis := range offset {
			offset[axis] *= r.lengthUnit(&m.Axes[axis])
		}
	}
	for i := range m.Channels {
		if c := &m.Channels[i]; c.ResetValues[gcode.Units-1] == 0 {
			c.ResetModes.Set(gcode.G70)
		}
	}
}

// unitOf returns what one unit of a datum, as this file writes it, is inside.
func (r *reader) unitOf(name string, a *Axis) float64 {
	d, _ := lookUp(name)
	return d.unit.factor(a.Rotary) / r.written(name, a, 1)
}

// written returns a value of a datum in the unit of the file.
func (r *reader) written(name string, a *Axis, value float64) float64 {
	d, _ := lookUp(name)
	return value / r.units.Scale(d, a.Rotary)
}
