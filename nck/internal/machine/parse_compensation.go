package machine

import (
	"gopkg.in/yaml.v3"
)

func (r *reader) compensation(a *Axis, s *section) {
	field := r.fields(s.own["compensation"], "compensation", "velocity", "leadscrew", "leadscrew2")
	a.given.compensationVelocity = field["velocity"] != nil
	a.CompensationVelocity = r.scaled(field, "velocity", r.unitOf("MAX_AX_VELO", a), 0, 1e-6, 1e7)
	for encoder, key := range []string{"leadscrew", "leadscrew2"} {
		if field[key] != nil {
			a.Leadscrew[encoder] = r.leadscrew(field[key], key, a)
		}
		points := len(a.Leadscrew[encoder].Values)
		if room := s.setting("MM_ENC_COMP_MAX_POINTS", encoder); room == nil {
			a.LeadscrewRoom[encoder] = points
		} else if a.LeadscrewRoom[encoder] < points {
			r.fail(room.node, "MM_ENC_COMP_MAX_POINTS is %d, and %s has %d values; raise it or leave it out", a.LeadscrewRoom[encoder], key, points)
		}
	}
	// One value sets both indices, so one table is enough for both.
	on, room := a.LeadscrewOn, a.LeadscrewRoom
	if (on[0] || on[1]) && (!on[0] || room[0] == 0) && (!on[1] || room[1] == 0) {
		r.fail(s.at("ENC_COMP_ENABLE"), "ENC_COMP_ENABLE has no table to switch on; add `compensation: {leadscrew: {step: .., min: .., max: .., values: [..]}}`")
	}
}

func (r *reader) leadscrew(n *yaml.Node, what string, a *Axis) Leadscrew {
	field, unit := r.fields(n, what, "step", "min", "max", "modulo", "values"), r.lengthUnit(a)
	for _, key := range []string{"step", "min", "max", "values"} {
		if field[key] == nil {
			r.fail(n, "%s lacks `%s`; it needs step, min, max and values", what, key)
		}
	}
	t := Leadscrew{
		Step: r.scaled(field, "step", unit, 1, 1e-6, farthest),
		Min:  r.scaled(field, "min", unit, 0, -farthest, farthest), Max: r.scaled(field, "max", unit, 0, -farthest, farthest),
		Modulo: r.flag(field["modulo"], "modulo"),
	}
	for _, value := range r.list(field["values"], "values", maxLeadscrewPoints) {
		t.Values = append(t.Values, unit*r.number(value, "a value of "+what, 0, -MaxLeadscrewValue/unit, MaxLeadscrewValue/unit))
	}
	if points := t.steps() + 1; points > 1 && points != float64(len(t.Values)) {
		r.fail(n, "%s has %d values; from min to max in these steps it needs %g", what, len(t.Values), points)
	} else if flaw := t.Flaw(a); flaw != "" {
		r.fail(n, "%s cannot be used: %s", what, flaw)
	}
	return t
}
