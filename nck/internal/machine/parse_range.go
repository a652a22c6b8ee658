package machine

import "math"

var rangeKeys = []string{"software_limits", "working_area_at_reset"}

func (r *reader) ranges(m *Machine, a *Axis, s *section) {
	r.turning(a, s)
	r.stations(m, a, s)
	r.limitSwitches(a, s)
	if a.Modulo {
		r.moduloLimits(a, s)
	} else {
		r.limitOrder(a, s)
	}
}

func (r *reader) turning(a *Axis, s *section) {
	derive(s, "DISPLAY_IS_MODULO", a.Modulo, &a.DisplayModulo)
	switch ofModulo := s.first("MODULO_RANGE", "MODULO_RANGE_START"); {
	case ofModulo != nil && !a.Modulo && a.Options&CodedIntoRange == 0:
		r.fail(ofModulo, "this datum acts only on a modulo axis; remove it or add `ROT_IS_MODULO: 1`")
	case a.Modulo && !a.Rotary:
		r.fail(s.at("ROT_IS_MODULO"), "ROT_IS_MODULO needs a rotary axis; add `IS_ROT_AX: 1`")
	case a.DisplayModulo && !a.Rotary:
		r.fail(s.at("DISPLAY_IS_MODULO"), "DISPLAY_IS_MODULO needs a rotary axis; add `IS_ROT_AX: 1`")
	case a.Options&CodedIntoRange != 0 && (a.Modulo || !a.Rotary || a.CodedMarks(0)+a.CodedMarks(a.EncoderCount-1) == 0):
		r.fail(s.at("MISC_FUNCTION_MASK"), "bit 1 of MISC_FUNCTION_MASK acts only on a rotary axis with distance-coded marks that is not modulo; remove it")
	case a.Options&StopsOnlyOwnMoves != 0 && !a.IsSpindle():
		r.fail(s.at("MISC_FUNCTION_MASK"), "bit 4 of MISC_FUNCTION_MASK acts only on a spindle; remove it")
	case a.Options&ShortestWay != 0 && (!a.Modulo || a.IsSpindle()):
		r.fail(s.at("MISC_FUNCTION_MASK"), "bit 2 of MISC_FUNCTION_MASK acts only on a modulo axis that is no spindle; remove it")
	}
}

func (r *reader) limitSwitches(a *Axis, s *section) {
	if n := s.own["software_limits"]; n != nil {
		on := r.fields(n, "software_limits", "minus", "plus")
		a.MinusLimitOff = on["minus"] != nil && !r.flag(on["minus"], "minus")
		a.PlusLimitOff = on["plus"] != nil && !r.flag(on["plus"], "plus")
		if a.Modulo {
			r.fail(n, "the PLC switches the limits of a modulo axis, with DB31.DBX12.4; remove software_limits")
		}
	}
	if n := s.own["working_area_at_reset"]; n != nil {
		a.ResetsArea, a.AreaAtReset = true, r.flag(n, "working_area_at_reset")
		derive(s, "WORKAREA_MINUS_ENABLE", a.AreaAtReset, &a.AreaMinusOn)
		derive(s, "WORKAREA_PLUS_ENABLE", a.AreaAtReset, &a.AreaPlusOn)
		for _, key := range []string{"WORKAREA_MINUS_ENABLE", "WORKAREA_PLUS_ENABLE"} {
			// What is written while the control runs has no line, and may differ until the next reset.
			if g := s.setting(key, 0); g != nil && g.node.Line > 0 && (g.value != 0) != a.AreaAtReset {
				r.fail(g.node, "working_area_at_reset sets %s otherwise; remove one of them", key)
			}
		}
	}
}

func (r *reader) limitOrder(a *Axis, s *section) {
	switch {
	case a.SoftwareLimit(-1, false) >= a.SoftwareLimit(1, false):
		r.fail(s.at("POS_LIMIT_MINUS", "POS_LIMIT_PLUS"), "POS_LIMIT_MINUS (%g) must be below POS_LIMIT_PLUS (%g)", r.written("POS_LIMIT_MINUS", a, a.LimitMinus), r.written("POS_LIMIT_PLUS", a, a.LimitPlus))
	case a.LimitMinus2 >= a.LimitPlus2:
		r.fail(s.at("POS_LIMIT_MINUS2", "POS_LIMIT_PLUS2"), "POS_LIMIT_MINUS2 (%g) must be below POS_LIMIT_PLUS2 (%g)", r.written("POS_LIMIT_MINUS2", a, a.LimitMinus2), r.written("POS_LIMIT_PLUS2", a, a.LimitPlus2))
	case a.WorkingArea(-1, 0) >= a.WorkingArea(1, 0):
		r.fail(s.at("WORKAREA_LIMIT_MINUS", "WORKAREA_LIMIT_PLUS"), "WORKAREA_LIMIT_MINUS must be below WORKAREA_LIMIT_PLUS")
	}
}

// moduloLimits takes limits in any order, as their arc may span the end of the range.
func (r *reader) moduloLimits(a *Axis, s *section) {
	limit := s.first("POS_LIMIT_MINUS", "POS_LIMIT_PLUS", "POS_LIMIT_MINUS2", "POS_LIMIT_PLUS2")
	switch {
	case a.IsSpindle() && limit != nil:
		r.fail(limit, "a spindle has no software limits; remove them")
	case a.IsSpindle() && (a.AreaMinusOn || a.AreaPlusOn || a.ResetsArea):
		r.fail(s.at("WORKAREA_MINUS_ENABLE", "WORKAREA_PLUS_ENABLE"), "a spindle has no working area; remove it")
	case limit == nil:
		return
	case s.first("POS_LIMIT_MINUS") == nil || s.first("POS_LIMIT_PLUS") == nil:
		r.fail(limit, "the limits of a modulo axis are the ends of an arc; give both POS_LIMIT_MINUS and POS_LIMIT_PLUS")
	}
	a.HasArc = true
	derive(s, "POS_LIMIT_MINUS2", a.LimitMinus, &a.LimitMinus2)
	derive(s, "POS_LIMIT_PLUS2", a.LimitPlus, &a.LimitPlus2)
	for _, second := range [][2]bool{{false, false}, {false, true}, {true, false}, {true, true}} {
		if math.IsInf(a.SoftwareArc(second[0], second[1], 0).High, 0) {
			r.fail(limit, "a POS_LIMIT_MINUS and a POS_LIMIT_PLUS of this modulo axis are the same angle, which bars nothing; leave a gap between them")
		}
	}
}
