package machine

import (
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/signals"
)

// channels reads the list; without one, a single channel has all axes.
func (r *reader) channels(m *Machine, n *yaml.Node, axes []*section) {
	items := r.list(n, "channels", signals.MaxChannels)
	if n != nil && len(items) == 0 {
		r.withoutChannels(m, n, axes)
		return
	}
	if len(items) == 0 {
		items = []*yaml.Node{nil}
	}
	for number, item := range items {
		s := r.section(item, InChannel, "a channel", "axes", "geometry", "spindle_axes", "path")
		var c Channel
		r.applyChanges(s, channelOwner(number+1))
		s.fill(&c)
		r.checkFunctionGroups(&c.SearchData, s)
		r.addAxes(m, &c, r.channelAxes(m, s, number+1, len(items) == 1), s.own["spindle_axes"])
		r.geometry(m, &c, s.own["geometry"])
		c.putGeometryFirst()
		r.masterSpindle(m, &c, s)
		r.resetModes(&c, s)
		r.resetMasks(&c, s)
		r.synchronousPair(m, &c, s)
		r.transverseAxis(m, &c, s)
		c.Rules = r.pathRules(s.own["path"], c.QueueLength)
		m.Channels = append(m.Channels, c)
	}
	for i, s := range axes {
		lists := func(c Channel) bool { return slices.Contains(c.AllAxes, i) }
		master, first := &m.Axes[i].MasterChannel, slices.IndexFunc(m.Channels, lists)+1
		switch {
		case *master == 0:
			*master = max(first, 1)
		case *master > len(m.Channels):
			r.fail(s.at("AXCONF_ASSIGN_MASTER_CHAN"), "AXCONF_ASSIGN_MASTER_CHAN is %d; the machine has channels 1 to %d", *master, len(m.Channels))
		case first != 0 && !lists(m.Channels[*master-1]):
			r.fail(s.at("AXCONF_ASSIGN_MASTER_CHAN"), "AXCONF_ASSIGN_MASTER_CHAN is %d, but channel %d lists this axis; make them agree", *master, first)
		}
	}
}

func (r *reader) channelAxes(m *Machine, s *section, number int, alone bool) (listed []int) {
	if s.own["axes"] == nil && alone {
		for axis := range m.Axes {
			listed = append(listed, axis)
		}
		return listed
	}
	names := r.list(s.own["axes"], "a channel's axes", signals.MaxAxes)
	if len(names) == 0 {
		r.fail(s.node, "channel %d has no axes; list them, as in `axes: [X, Y, Z]`", number)
	}
	for _, name := range names {
		axis := r.axisNamed(m, name)
		if slices.Contains(listed, axis) {
			r.fail(name, "channel %d lists %s already; an axis stands once in a channel", number, name.Value)
		}
		listed = append(listed, axis)
	}
	return listed
}

// geometry reads the three geometry axes. X, Y and Z keep their places when
// the list has gaps, so that a lathe's [X, Z] has its plane in G18.
func (r *reader) geometry(m *Machine, c *Channel, n *yaml.Node) {
	usual := []string{"X", "Y", "Z"}
	c.Geometry = [3]int{-1, -1, -1}
	if n == nil {
		for place, name := range usual {
			c.Geometry[place] = slices.IndexFunc(c.Axes, func(axis int) bool {
				return m.Axes[axis].Name == name && !m.Axes[axis].Rotary && !m.Axes[axis].IsPositioningOnly() && !m.Axes[axis].IsGantryFollower()
			})
		}
		return
	}
	names := r.list(n, "geometry", len(usual))
	place := 0
	for i, name := range names {
		if name.Tag == "!!null" {
			place++
			continue
		}
		axis := r.axisNamed(m, name)
		index := slices.Index(c.Axes, axis)
		if index < 0 || m.Axes[axis].Rotary || slices.Contains(c.Geometry[:], index) {
			r.fail(name, "%s cannot be a geometry axis here; each must be a linear axis of this channel, named once", name.Value)
		}
		if m.Axes[axis].IsPositioningOnly() {
			r.fail(name, "%s cannot be a geometry axis, as bit 8 of its BASE_FUNCTION_MASK keeps it off the path", name.Value)
		}
		if own := slices.Index(usual, m.Axes[axis].Name); own > place && len(names)-i <= len(usual)-own {
			place = own
		}
		c.Geometry[place] = index
		place++
	}
}

func (c *Channel) putGeometryFirst() {
	c.GeometryFirst = slices.DeleteFunc(slices.Clone(c.Geometry[:]), func(axis int) bool { return axis < 0 })
	for axis := range c.Axes {
		if !slices.Contains(c.Geometry[:], axis) {
			c.GeometryFirst = append(c.GeometryFirst, axis)
		}
	}
}

func (r *reader) resetModes(c *Channel, s *section) {
	c.ResetModes = gcode.Defaults()
	for i, index := range c.ResetValues {
		code := gcode.Code{Group: gcode.Group(i + 1), Index: uint8(index)}
		switch {
		case index == 0:
		case code.Name() == "":
			r.fail(s.setting("GCODE_RESET_VALUES", i).node,
				"GCODE_RESET_VALUES[%d] is %d, but this version lacks function %d of G group %d; 0 keeps the default", i, index, index, i+1)
		default:
			c.ResetModes.Set(code)
		}
	}
}

func (r *reader) modeGroups(m *Machine, general *section) {
	groups := m.General.ModeGroupOf[:len(m.Channels)]
	m.ModeGroups = slices.Max(slices.Concat(groups, []int{1}))
	if slices.Contains(groups, 0) {
		r.fail(general.at("ASSIGN_CHAN_TO_MODE_GROUP"), "ASSIGN_CHAN_TO_MODE_GROUP gives channel %d no mode group; it must be 1 to 10", slices.Index(groups, 0)+1)
	}
	for group := 1; group < m.ModeGroups; group++ {
		if !slices.Contains(groups, group) {
			r.fail(general.at("ASSIGN_CHAN_TO_MODE_GROUP"), "ASSIGN_CHAN_TO_MODE_GROUP leaves mode group %d empty; number the groups from 1 without a gap", group)
		}
	}
}

// withoutChannels checks a machine whose axes only the PLC moves.
func (r *reader) withoutChannels(m *Machine, n *yaml.Node, axes []*section) {
	if n.Kind != yaml.SequenceNode {
		r.fail(n, "channels is empty; list one, write [] for none, or remove the key for one channel with all axes")
	}
	for i, s := range axes {
		if a := &m.Axes[i]; a.IsSpindle() {
			r.fail(s.at("SPIND_ASSIGN_TO_MACHAX"), "a spindle needs a channel; list one, or make %s a rotary axis", a.Name)
		} else if a.MasterChannel != 0 {
			r.fail(s.at("AXCONF_ASSIGN_MASTER_CHAN"), "the machine has no channel; remove AXCONF_ASSIGN_MASTER_CHAN")
		}
	}
}
