package machine

import (
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck/internal/gcode"
)

// FrameNames returns the G functions of the settable frames: G500, G54 to G57 and G505 to G599.
func FrameNames() []string {
	names := make([]string, MaxFrames)
	for i := range names {
		names[i] = "G" + strconv.Itoa(500+i)
	}
	copy(names[1:], []string{"G54", "G55", "G56", "G57"})
	return names
}

func (r *reader) offsets(m *Machine, n *yaml.Node) {
	names, frames := FrameNames(), 0
	for i := range m.Channels {
		c := &m.Channels[i]
		frames = max(frames, c.SettableFrames)
		if atReset := int(c.ResetModes[gcode.WorkOffset] - gcode.G500.Index); atReset >= c.SettableFrames {
			r.fail(n, "GCODE_RESET_VALUES of channel %d asks for %s; raise MM_NUM_USER_FRAMES to %d", i+1, names[atReset], atReset+1)
		}
	}
	for _, entry := range r.pairs(n, "offsets") {
		name := strings.ToUpper(entry.key.Value)
		i := slices.Index(names, name)
		if i < 1 {
			r.fail(entry.key, "offsets has no key %s; it takes G54 to G57 and G505 to G599", quote(entry.key))
			return
		}
		if i >= frames {
			r.fail(entry.key, "no channel has %s; raise MM_NUM_USER_FRAMES to %d", name, i+1)
		}
		m.Offsets[i] = make([]float64, len(m.Axes))
		for _, p := range r.pairs(entry.value, name) {
			axis := r.axisNamed(m, p.key)
			if m.Axes[axis].IsSpindle() && !slices.ContainsFunc(m.Channels, func(c Channel) bool { return slices.Contains(c.Axes, axis) }) {
				r.fail(p.key, "%s is only a spindle, which takes no work offset; remove it from %s, or list it in its channel's spindle_axes", p.key.Value, name)
			}
			m.Offsets[i][axis] = r.number(p.value, name+" "+p.key.Value, 0, -farthest, farthest)
		}
	}
}
