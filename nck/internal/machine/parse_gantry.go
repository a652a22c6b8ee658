package machine

import (
	"cmp"
	"slices"

	"github.com/softnck/softnck/drives"
)

const gantryKey = "GANTRY_AXIS_TYPE"

// gantries comes before the channels are read.
func (r *reader) gantries(m *Machine, axes []*section) {
	for i, s := range axes {
		a := &m.Axes[i]
		leader := m.gantryLeader(a)
		switch {
		case a.GantryType == 0:
			r.checkNoGantry(a, s)
			continue
		case leader < 0:
			r.fail(s.at(gantryKey), "gantry %d has no leader; give one axis `%s: %[1]d`", a.Gantry(), gantryKey)
		case a.IsGantryFollower():
			r.gantryFollower(a, &m.Axes[leader], s)
			r.checkSkewLimits(a, &m.Axes[leader], s, axes[leader])
		case leader != i:
			r.fail(s.at(gantryKey), "%s leads gantry %d already; a follower has `%s: 1%[2]d`", m.Axes[leader].Name, a.Gantry(), gantryKey)
		case !slices.ContainsFunc(m.Axes, func(other Axis) bool { return other.GantryType == a.GantryType+followerDigit }):
			r.fail(s.at(gantryKey), "gantry %d has no follower; give another axis `%s: 1%[1]d`", a.Gantry(), gantryKey)
		case a.SkewSeen != 0:
			r.fail(s.at("GANTRY_ACT_POS_TOL_ERROR"), "GANTRY_ACT_POS_TOL_ERROR is a follower's; on the leader it must be 0")
		}
		if unfit := m.unfitForGantry(a); unfit != "" {
			r.fail(s.at(gantryKey), "%s cannot be in a gantry, as %s; change that or remove %s", a.Name, unfit, gantryKey)
		}
	}
}

// gantryLeader returns the index of the first axis that leads an axis's gantry, or -1.
func (m *Machine) gantryLeader(a *Axis) int {
	return slices.IndexFunc(m.Axes, func(other Axis) bool { return other.GantryType == a.Gantry() })
}

func (r *reader) checkNoGantry(a *Axis, s *section) {
	for _, d := range [...]struct {
		name  string
		isSet bool
	}{
		{"GANTRY_POS_TOL_WARNING", a.SkewWarning != 0}, {"GANTRY_POS_TOL_ERROR", a.SkewTrip != 0}, {"GANTRY_POS_TOL_REF", a.SkewTripLoose != 0},
		{"GANTRY_ACT_POS_TOL_ERROR", a.SkewSeen != 0}, {"GANTRY_BREAK_UP", a.BreaksUp}, {"GANTRY_FUNCTION_MASK", a.GantryOptions != 0},
	} {
		if d.isSet {
			r.fail(s.at(d.name), "%s acts only on an axis of a gantry; remove it or add %s", d.name, gantryKey)
		}
	}
	if a.Options&BrakesBeforeBlocking != 0 {
		r.fail(s.at("MISC_FUNCTION_MASK"), "bit 9 of MISC_FUNCTION_MASK acts only on an axis of a gantry; remove it or add %s", gantryKey)
	}
}

func (m *Machine) unfitForGantry(a *Axis) (why string) {
	switch why = a.unfitToCopyMotion(); {
	case why != "":
		return why
	case a.Drive.Escape.Reaction != drives.SavedReaction:
		return "its drive has an esr of its own, which would move one side alone"
	case slices.ContainsFunc(m.Axes, func(other Axis) bool { return other.Name != a.Name && other.DriveNumber == a.DriveNumber }):
		return "it shares its drive by CTRLOUT_MODULE_NR"
	}
	return ""
}

func (r *reader) gantryFollower(a, leader *Axis, s *section) {
	switch {
	case a.Rotary != leader.Rotary:
		r.fail(s.at("IS_ROT_AX", gantryKey), "%s and its gantry's leader %s must both be linear or both rotary; give them the same IS_ROT_AX", a.Name, leader.Name)
	case a.Modulo != leader.Modulo || a.Modulo && a.ModuloRange != leader.ModuloRange:
		r.fail(s.at("MODULO_RANGE", "ROT_IS_MODULO", gantryKey), "%s must have the ROT_IS_MODULO and MODULO_RANGE of its gantry's leader %s", a.Name, leader.Name)
	case a.IsForPLC():
		r.fail(s.at("BASE_FUNCTION_MASK"), "%s follows %s in a gantry, so it cannot be the PLC's; set bits 4 and 5 of BASE_FUNCTION_MASK on %[2]s only", a.Name, leader.Name)
	case a.Reaction != 0:
		r.fail(s.at("ESR_REACTION"), "%s follows %s in a gantry, also when that retracts or stops; set ESR_REACTION on %[2]s only", a.Name, leader.Name)
	}
	derive(s, "REFP_CYCLE_NR", leader.ReferenceOrder, &a.ReferenceOrder)
	if !a.StartIsGiven && a.Drive.Obstacle == nil {
		a.Drive.Start = leader.Drive.Start
	}
}

// checkSkewLimits looks at those in force, which may be the leader's or defaults.
func (r *reader) checkSkewLimits(a, leader *Axis, s, ofLeader *section) {
	const warning, trip, loose = "GANTRY_POS_TOL_WARNING", "GANTRY_POS_TOL_ERROR", "GANTRY_POS_TOL_REF"
	const rule = "between %s and %s, %s is above %s; they must rise from " + warning + " over " + trip + ", which is 1 mm or degree unless given, to " + loose
	switch l := a.SkewLimitsTo(leader); {
	case l.Warning > l.Trip:
		r.fail(cmp.Or(s.first(warning), ofLeader.at(warning)), rule, leader.Name, a.Name, warning, trip)
	case l.Trip > l.TripLoose:
		r.fail(cmp.Or(s.first(loose), ofLeader.at(loose)), rule, leader.Name, a.Name, trip, loose)
	}
}

// gantryChannels keeps each gantry in its leader's channel.
func (r *reader) gantryChannels(m *Machine, axes []*section) {
	for i, s := range axes {
		a := &m.Axes[i]
		if a.GantryType == 0 || r.fault != nil {
			continue
		}
		leader := &m.Axes[m.gantryLeader(a)]
		for n := range m.Channels {
			switch c := &m.Channels[n]; {
			case !slices.Contains(c.Axes, i):
			case n+1 != leader.MasterChannel:
				r.fail(s.at(gantryKey), "channel %d lists %s, but in this version a gantry stays in one channel, and its leader %s is in channel %d; take it off that list",
					n+1, a.Name, leader.Name, leader.MasterChannel)
			case a.IsGantryFollower() && slices.Contains(c.Geometry[:], slices.Index(c.Axes, i)):
				r.fail(s.at(gantryKey), "%s follows %s in a gantry, so it cannot be a geometry axis; give channel %d a `geometry` without it", a.Name, leader.Name, n+1)
			}
		}
		const key = "AXCONF_ASSIGN_MASTER_CHAN"
		if n := s.first(key); n != nil && a.MasterChannel != leader.MasterChannel {
			r.fail(n, "a gantry stays in one channel; %s must be %d, as for its leader %s", key, leader.MasterChannel, leader.Name)
		}
		a.MasterChannel = leader.MasterChannel
	}
}
