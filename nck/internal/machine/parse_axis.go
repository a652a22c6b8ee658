package machine

import (
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
)

// An axis name is what the program language reads as one: a free address
// letter with an optional number, or a name that begins with two letters.
var axisName = regexp.MustCompile(`^([ABCEQUVWXYZ](?:[1-9]\d?)?|[A-Z_]{2}\w{0,13})$`)

func (r *reader) axis(m *Machine, n *yaml.Node) *section {
	s := r.section(n, InAxis, "an axis", slices.Concat([]string{"name", "drive", movesKey, twoSpeedKey, feedSyncKey, plcCouplingKey}, servoKeys, encoderKeys, jogKeys, rangeKeys, spindleKeys)...)
	var a Axis
	if name := s.own["name"]; name == nil {
		r.fail(n, "this axis has no name; add for example `name: X`")
	} else {
		a.Name = strings.ToUpper(r.text(name, "an axis's name"))
		r.checkAxisName(m, a.Name, name)
	}
	r.applyChanges(s, a.Name)
	s.fill(&a)
	r.encoder(m, &a, s)
	r.drive(m, &a, s)
	r.checkIndices(s)
	r.spindle(m, &a, s)
	r.ranges(m, &a, s)
	r.baseFunctions(&a, s)
	r.ownDiameterMode(&a, s)
	r.servo(m, &a, s)
	r.jogging(m, &a, s)
	r.plcMoves(m, &a, s.own[movesKey])
	r.twoSpeed(&a, s.own[twoSpeedKey])
	r.plcCoupling(&a, s.own[plcCouplingKey])
	r.travelCounters(m, &a, s)
	a.deriveFixedStop(s)
	r.retraction(&a, s)
	r.sharedDrive(m, &a, s)
	m.Axes = append(m.Axes, a)
	return s
}

func (r *reader) checkAxisName(m *Machine, name string, n *yaml.Node) {
	_, isGFunction := gcode.Named([]byte(name))
	switch {
	case !axisName.MatchString(name) || isGFunction || lang.IsReserved(name):
		r.fail(n, "%s cannot name an axis; take one of A B C E Q U V W X Y Z, with or without a number, "+
			"or up to 15 characters that begin with two letters and are no word of the program language", quote(n))
	case slices.Contains(m.AxisNames(), name):
		r.fail(n, "an earlier axis is named %s too; give each its own name", name)
	}
}

func (r *reader) axisNamed(m *Machine, n *yaml.Node) int {
	names := m.AxisNames()
	index := slices.Index(names, strings.ToUpper(r.text(n, "an axis name")))
	if index < 0 {
		r.fail(n, "there is no axis %s; `axes` has %s", quote(n), strings.Join(names, ", "))
	}
	return max(index, 0)
}
