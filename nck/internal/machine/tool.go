package machine

import (
	"math"

	"github.com/softnck/softnck/nck/internal/gcode"
)

// MaxEdge is the highest D number.
const MaxEdge = 9

// Tool is one cutting edge of a tool. The table has a row for each, and a tool's first row is its D1.
type Tool struct {
	Number int
	Name   string
	Edge   int

	// These are what ToolData lists.
	Type, EdgePosition                               float64
	Length, Length2, Length3, Radius                 float64
	LengthWear, Length2Wear, Length3Wear, RadiusWear float64
	Teeth                                            float64

	// along is set by MountedIn: the worn lengths by plane, from G17, and by geometry axis. The fourth is 0.
	along [3][4]float64
}

// By plane and by geometry axis: the length that lies along it.
var (
	millingLengths = [3][3]int{{3, 2, 1}, {2, 1, 3}, {1, 3, 2}}
	turningLengths = [3][3]int{{2, 1, 3}, {1, 3, 2}, {3, 2, 1}}
)

// MountedIn returns a copy whose lengths are assigned to the axes as a channel's data say.
func (t *Tool) MountedIn(c *Channel) Tool {
	mounted, lengths := *t, &millingLengths
	if c.LengthsAsType == 2 || c.LengthsAsType == 0 && t.Turns() {
		lengths = &turningLengths
	}
	for plane, row := range lengths {
		if c.LengthsAsInPlane != 0 {
			row = lengths[c.LengthsAsInPlane-17]
		}
		for place, n := range row {
			mounted.along[plane][place] = t.WornLength(n)
		}
	}
	return mounted
}

// Along returns a mounted tool's length along a geometry axis, from 0, in the plane in force. Beyond the third it is 0.
func (t *Tool) Along(modes *gcode.Modes, place int) float64 {
	return t.along[modes[gcode.Plane]-gcode.G17.Index][min(place, 3)]
}

// Turns reports whether the tool is for turning or grinding, and so has its lengths and its nose in the working plane.
func (t *Tool) Turns() bool { return t.Type >= 400 && t.Type < 600 }

// WornLength returns length 1, 2 or 3 with its wear.
func (t *Tool) WornLength(n int) float64 {
	switch n {
	case 1:
		return t.Length + t.LengthWear
	case 2:
		return t.Length2 + t.Length2Wear
	}
	return t.Length3 + t.Length3Wear
}

// WornRadius returns the radius with its wear.
func (t *Tool) WornRadius() float64 { return t.Radius + t.RadiusWear }

// FindTool returns the row of a tool's cutting edge, or -1.
func (m *Machine) FindTool(number, edge int) int {
	for row := range m.Tools {
		if t := &m.Tools[row]; t.Number == number && t.Edge == edge {
			return row
		}
	}
	return -1
}

// A ToolDatum is one number of a cutting edge.
type ToolDatum struct {
	// Key is its name in the machine file, and Variable that in a program.
	Key, Variable, Meaning string
	// IsLength is false for a whole number.
	IsLength           bool
	Default, Low, High float64
	Of                 func(*Tool) *float64
}

// Allows reports whether the datum may have a value; a length is in mm.
func (d *ToolDatum) Allows(value float64) bool {
	return value >= d.Low && value <= d.High && (d.IsLength || value == math.Trunc(value))
}

// ToolData lists them. Their order gives the numbers of their NC variables, so a new one goes last.
var ToolData = []ToolDatum{
	toolLength("length", "$TC_DP3", "length 1", func(t *Tool) *float64 { return &t.Length }),
	toolLength("radius", "$TC_DP6", "the radius of the tool or of its nose", func(t *Tool) *float64 { return &t.Radius }),
	toolLength("length2", "$TC_DP4", "length 2", func(t *Tool) *float64 { return &t.Length2 }),
	toolLength("length3", "$TC_DP5", "length 3", func(t *Tool) *float64 { return &t.Length3 }),
	toolLength("length_wear", "$TC_DP12", "what is added to length 1", func(t *Tool) *float64 { return &t.LengthWear }),
	toolLength("length2_wear", "$TC_DP13", "what is added to length 2", func(t *Tool) *float64 { return &t.Length2Wear }),
	toolLength("length3_wear", "$TC_DP14", "what is added to length 3", func(t *Tool) *float64 { return &t.Length3Wear }),
	toolLength("radius_wear", "$TC_DP15", "what is added to the radius", func(t *Tool) *float64 { return &t.RadiusWear }),
	{"type", "$TC_DP1", "1xx mills, 2xx drills, 4xx grinds, 5xx turns", false, 120, 1, 9999, func(t *Tool) *float64 { return &t.Type }},
	{"edge_position", "$TC_DP2", "where a turning tool's tip lies from the centre of its nose", false, 9, 1, 9, func(t *Tool) *float64 { return &t.EdgePosition }},
	{"teeth", "$TC_DPNT", "the number of teeth", false, 0, 0, 1000, func(t *Tool) *float64 { return &t.Teeth }},
}

func toolLength(key, variable, meaning string, of func(*Tool) *float64) ToolDatum {
	return ToolDatum{Key: key, Variable: variable, Meaning: meaning, IsLength: true, Low: -farthest, High: farthest, Of: of}
}
