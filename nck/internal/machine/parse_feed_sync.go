package machine

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

const feedSyncKey = "feed_sync"

// feedSyncs comes after the channels are read.
func (r *reader) feedSyncs(m *Machine, axes []*section) {
	for i, s := range axes {
		n, a := s.own[feedSyncKey], &m.Axes[i]
		if n == nil {
			continue
		}
		field := r.fields(n, feedSyncKey, "leader", "m_code")
		if unfit := a.UnfitToFollow(); unfit != "" {
			r.fail(n, "%s cannot follow another axis, as %s; remove %s", a.Name, unfit, feedSyncKey)
		}
		if field["leader"] == nil {
			r.fail(n, "%s needs a leader; add the name of the axis that %s is to follow", feedSyncKey, a.Name)
			continue
		}
		r.syncLeader(m, a, field["leader"])
		if code := field["m_code"]; code != nil {
			r.syncCode(m, a, code)
		}
	}
}

func (r *reader) syncLeader(m *Machine, a *Axis, n *yaml.Node) {
	number := slices.Index(m.AxisNames(), strings.ToUpper(r.text(n, "leader"))) + 1
	if _, isNumber := scalarNumber(n); isNumber {
		number = r.whole(n, "leader", 1, len(m.Axes))
	}
	if number == 0 {
		r.fail(n, "there is no axis %s; the leader is one of %s", quote(n), strings.Join(m.AxisNames(), ", "))
		return
	}
	for ahead := number; ahead != 0; ahead = m.Axes[ahead-1].FeedSync.Leader {
		if m.Axes[ahead-1].Name == a.Name {
			r.fail(n, "%s would follow itself, by way of its leader %s; take another, or remove one %s", a.Name, m.Axes[number-1].Name, feedSyncKey)
			return
		}
	}
	switch leader := &m.Axes[number-1]; {
	case leader.IsSpindle():
		r.fail(n, "%s is a spindle, and %s joins feed axes; take another leader", leader.Name, feedSyncKey)
	case leader.IsGantryFollower():
		r.fail(n, "%s follows in a gantry; take the gantry's leader", leader.Name)
	}
	a.FeedSync.Leader = number
}

func (r *reader) syncCode(m *Machine, a *Axis, n *yaml.Node) {
	code := r.whole(n, "m_code", 6, 96)
	if len(m.Channels) == 0 {
		r.fail(n, "the machine has no channel to output an M function; remove m_code")
	}
	for _, function := range []int{code, code + 1} {
		if meaning := m.meaningOfM(function); meaning != "" {
			r.fail(n, "m_code takes M%d and M%d, but M%d %s; choose another", code, code+1, function, meaning)
		}
	}
	a.FeedSync.Code = code
}

// meaningOfM returns what the NC has an M function for, or "".
func (m *Machine) meaningOfM(function int) string {
	const axisMode, firstCoolant, lastCoolant = 70, 7, 9
	for i := range m.Channels {
		switch c := &m.Channels[i]; {
		case function == c.ToolChangeM:
			return "changes the tool"
		case len(c.Spindles) > 0 && (function == c.AxisModeM || function == axisMode):
			return "makes a spindle an axis"
		}
	}
	for i := range m.Axes {
		if a := &m.Axes[i]; a.FeedSync.Switches(function) {
			return "is one of " + a.Name + "'s"
		}
	}
	switch {
	case slices.Contains(m.General.ReplacedM[:], function):
		return "calls a subprogram"
	case function >= firstCoolant && function <= lastCoolant:
		return "switches the coolant"
	case function != axisMode && slices.Contains(fixedM, function):
		return "has a fixed meaning"
	}
	return ""
}
