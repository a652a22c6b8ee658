package machine

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

func (r *reader) probes(m *Machine, n *yaml.Node) {
	for _, entry := range r.list(n, "probes", MaxProbeBoxes) {
		box := ProbeBox{Probe: 1}
		for _, p := range r.pairs(entry, "a box of probes") {
			name := p.key.Value
			axis := slices.IndexFunc(m.Axes, func(a Axis) bool { return strings.EqualFold(a.Name, name) })
			switch {
			case strings.EqualFold(name, "probe"):
				box.Probe = r.whole(p.value, "probe", 1, Probes)
			case axis < 0:
				r.fail(p.key, "a box of probes has the key probe and names of axes, and %s is neither", quote(p.key))
			case m.Axes[axis].Link.Real:
				r.fail(p.key, "a box of probes needs simulated axes, and %s has a real drive", m.Axes[axis].Name)
			default:
				box.Sides = append(box.Sides, ProbeSide{axis, *r.span(p.value, name, r.lengthUnit(&m.Axes[axis]))})
			}
		}
		if len(box.Sides) == 0 {
			r.fail(entry, "a box of probes needs an axis, as in {probe: 1, X: [120, 180]}")
		}
		m.ProbeBoxes = append(m.ProbeBoxes, box)
	}
}
