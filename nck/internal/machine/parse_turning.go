package machine

import (
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/gcode"
)

func (r *reader) transverseAxis(m *Machine, c *Channel, s *section) {
	c.Transverse = slices.IndexFunc(c.Axes, func(axis int) bool { return strings.EqualFold(m.Axes[axis].Name, c.TransverseName) })
	if c.TransverseName != "" && (c.Transverse < 0 || !slices.Contains(c.Geometry[:], c.Transverse)) {
		r.fail(s.at("DIAMETER_AX_DEF"), "DIAMETER_AX_DEF is %s, which is no geometry axis of this channel; name one, such as X", c.TransverseName)
	}
	if c.TransverseName == "" && (c.ResetModes.Is(gcode.DiamOn) || c.ResetModes.Is(gcode.Diam90)) {
		r.fail(s.at("GCODE_RESET_VALUES"), "GCODE_RESET_VALUES[28] switches diameter programming on, but for no axis; add for example `DIAMETER_AX_DEF: X`")
	}
}

func (r *reader) ownDiameterMode(a *Axis, s *section) {
	if a.HasOwnDiameterMode() && a.Rotary {
		r.fail(s.at("BASE_FUNCTION_MASK"), "%s is a rotary axis and has no diameter; remove bit 2 of BASE_FUNCTION_MASK", a.Name)
	}
}
