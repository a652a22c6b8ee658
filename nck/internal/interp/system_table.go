package interp

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
)

func init() {
	plain := func(read func(in *Interpreter) float64) systemVariable {
		return systemVariable{read: func(in *Interpreter, _ *lang.Expr) float64 { return read(in) }}
	}
	constant := func(value float64) systemVariable { return plain(func(*Interpreter) float64 { return value }) }
	ofNote := func(n note) systemVariable { return plain(func(in *Interpreter) float64 { return in.noted(n) }) }
	indexed := func(read func(*Interpreter, *lang.Expr) float64) systemVariable {
		return systemVariable{indices: 1, read: read}
	}
	maps.Copy(systemVariables, map[string]systemVariable{
		"$PI": constant(math.Pi), "$P_SIM": constant(0),
		"$P_SEARCH": plain(func(in *Interpreter) float64 { return lang.Truth(in.collected.searching) }),
		"$P_ISTEST": plain(func(in *Interpreter) float64 { return lang.Truth(in.live != nil && in.live.Testing()) }),
		"$P_DRYRUN": {atMachine: true, read: func(in *Interpreter, _ *lang.Expr) float64 { return lang.Truth(in.live != nil && in.live.DryRun()) }},

		"$AA_IM": positionVariable(setpointWithOffset, false), "$AA_IW": positionVariable(Live.Setpoint, true),
		"$VA_IM": positionVariable(Live.Actual, false), "$P_EP": positionVariable(nil, true),
		"$P_AXN1": planeAxis(0), "$P_AXN2": planeAxis(1), "$P_AXN3": planeAxis(2),
		"$P_GG": indexed(func(in *Interpreter, index *lang.Expr) float64 {
			group := in.within(index, 1, gcode.Groups, "$P_GG")
			if in.ahead.modes[group] == 0 {
				in.fail(alarm.NotAvailable.Because("G group %g").Values(float64(group)))
			}
			return float64(in.ahead.modes[group])
		}),

		"$P_TOOLNO": plain(func(in *Interpreter) float64 { return float64(in.ahead.settings.tool.Number) }),
		"$P_TOOLP":  plain(func(in *Interpreter) float64 { return float64(in.ahead.settings.prepared.Number) }),
		"$P_TOOL":   plain(func(in *Interpreter) float64 { return float64(in.ahead.settings.edge) }),
		"$P_TOOLR":  plain(func(in *Interpreter) float64 { return in.ofEdge(in.ahead.settings.tool.WornRadius()) }),
		"$P_TOOLL": indexed(func(in *Interpreter, index *lang.Expr) float64 {
			return in.ofEdge(in.ahead.settings.tool.WornLength(in.within(index, 1, 3, "$P_TOOLL")))
		}),

		"$P_STACK": plain(func(in *Interpreter) float64 { return float64(in.level().depth) }),
		"$P_MC":    plain(func(in *Interpreter) float64 { return lang.Truth(in.ahead.hasModalCall) }),
		"$P_PROG":  {indices: 1, kind: lang.Text, spell: (*Interpreter).spellProgram},
		"$P_SUBPAR": indexed(func(in *Interpreter, index *lang.Expr) float64 {
			return float64(in.level().given >> (in.within(index, 1, lang.MaxWords, "$P_SUBPAR") - 1) & 1)
		}),

		"$C_M": ofNote(noteM), "$C_ME": ofNote(noteMExtension), "$C_T": ofNote(noteT), "$C_TE": constant(0),
		"$C_D": ofNote(noteD), "$C_D_PROG": ofNote(noteHasD), "$C_TS_PROG": ofNote(noteByName),
		"$C_M_PROG": plain(func(in *Interpreter) float64 { return lang.Truth(in.level().inReplacement) }),
		"$C_T_PROG": plain(func(in *Interpreter) float64 { return in.noted(noteHasT) - in.noted(noteByName) }),
		"$C_TS": {kind: lang.Text, spell: func(in *Interpreter, _ *lang.Expr) {
			if tool := in.listedTool(in.noted(noteT)); tool != nil && in.noted(noteByName) != 0 {
				in.put(tool.Name)
			}
		}},
	})
}

// positionVariable is a position at the machine, or the programmed one if there is no source or nothing moves.
func positionVariable(source func(Live, int) float64, ofWorkpiece bool) systemVariable {
	return systemVariable{indices: 1, atMachine: source != nil, read: func(in *Interpreter, index *lang.Expr) float64 {
		axis, found := in.axisNamed(index)
		if !found {
			return 0
		}
		for i := range in.positions {
			if in.positions[i] = in.ahead.axes[i].position; source != nil && in.live != nil && !in.live.Testing() && !in.collected.searching {
				in.positions[i] = source(in.live, i)
			}
		}
		position := in.positions[axis]
		if ofWorkpiece {
			position = in.workpiece(&in.ahead, in.positions, axis) * in.programmedAs(&in.ahead, axis).factor(false)
		}
		return in.data(axis).InRange(position) / in.axisUnit(&in.ahead.modes, axis)
	}}
}

// planeAxis is the working plane's first or second axis, or the one along the tool.
func planeAxis(n int) systemVariable {
	return systemVariable{kind: lang.Axis, read: func(in *Interpreter, _ *lang.Expr) float64 {
		u, v, normal := plane(&in.ahead.modes)
		axis := in.channel.Geometry[[...]int{u, v, normal}[n]]
		if axis < 0 {
			in.fail(alarm.WrongAxisType.Because("the channel lacks a geometry axis for this plane"))
			return 0
		}
		return float64(in.channel.Axes[axis])
	}}
}

// ofEdge returns a length of the active tool in the program's unit, or 0 under D0.
func (in *Interpreter) ofEdge(length float64) float64 {
	return length * lang.Truth(in.ahead.settings.edge != 0) / in.feedUnit(&in.ahead.modes)
}

// resetNotes is for a reset, when nothing is read ahead, and so needs no log.
func (in *Interpreter) resetNotes() {
	const stands = 5 // M5
	m := in.memory
	clear(m.cells.items[m.slotOf(0):m.slotOf(noteSpeeds)])
	m.overwrite(noteDirections, stands)
	for _, axis := range in.channel.Spindles {
		d := &in.machine.Axes[axis]
		if n := noteDirections + note(d.SpindleNumber); !d.SurvivesReset || in.noted(n) == 0 {
			m.overwrite(n, stands)
		}
	}
}

// spellProgram gives the name of an open program as the real control has it: _N_PART_MPF.
func (in *Interpreter) spellProgram(index *lang.Expr) {
	depth := in.within(index, 0, in.level().depth, "$P_PROG")
	levels := in.memory.levels.items
	name := levels[slices.IndexFunc(levels, func(l level) bool { return l.depth == depth })].body.program.Name
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	in.put("_N_")
	mark := len(in.texts)
	in.put(name)
	shiftLetters(in.texts[mark:], 'a', 'A')
	if dot := slices.Index(in.texts[mark:], '.'); dot >= 0 {
		in.texts[mark+dot] = '_'
	}
}
