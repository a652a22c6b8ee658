package kit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// parts are the Structured Text for one machine and its window.
type parts struct {
	// In the order in which a compiler needs them.
	Types, BasicProgram, Blocks, ExampleLogic, Main, Configuration string
	// Notes say what is left out, and which signals the window would need for it.
	Notes []string

	window *places
}

// The blocks that a window may lack the signals for.
var blocks = []string{
	"NckSelectNumber", "NckSelectName", "NckReadVariable", "NckWriteVariable",
	"NckMessage", "NckUserInt", "NckUserHex", "NckUserFloat", "NckPanel", "NckGearChange",
}

// The blocks that move an axis come with its mailbox, and each needs the first.
var moveBlocks = []string{
	"NckMove", "MC_Power", "MC_Reset", "MC_Stop", "MC_Home", "MC_SetPosition", "MC_MoveAbsolute", "MC_MoveRelative",
	"MC_MoveVelocity", "MC_MoveModulo", "MC_Jog", "NckPositionAxis", "NckCoupling", "MC_GearIn", "MC_GearOut", "MC_CamIn", "MC_CamOut",
}

// newParts fails if the window lacks a signal of the Basic Program, or needs more than one request each way.
func newParts(layout *signals.Layout, packed *window.Map) (*parts, error) {
	w, err := newPlaces(layout, packed)
	if err != nil {
		return nil, err
	}
	r := newRenderer(w)
	k := &parts{window: w, Types: join(r.text("NckLink"), w.types()), Main: w.mainProgram(openPLC), Configuration: w.configuration(openPLC)}
	basic, missing := r.unit("NckBasic")
	if missing = slices.Concat(missing, w.missing("nc.cycles nc.eventNumber")); len(missing) > 0 {
		return nil, fmt.Errorf("the Basic Program needs more of the window: %s", w.howToAdd(missing))
	}
	hold, _ := r.unit("NckHold")
	k.BasicProgram = join(r.text("words"), hold, basic)
	k.Blocks, _ = r.unit("NckMailbox")
	add := func(name string) bool {
		text, missing := r.unit(name)
		if len(missing) == 0 {
			k.Blocks = join(k.Blocks, text)
		} else if !slices.ContainsFunc(missing, w.lacksOwner) {
			k.Notes = append(k.Notes, name+" is left out; "+w.howToAdd(missing))
		}
		return len(missing) == 0
	}
	for _, name := range blocks {
		add(name)
	}
	if len(r.Interrupted) > 0 {
		add("NckStartRoutine") // it lacks signals whenever NckSelectName, whose function it uses, does
	}
	if len(r.Moved) > 0 && add(moveBlocks[0]) {
		for _, name := range moveBlocks[1:] {
			add(name)
		}
	}
	if slices.ContainsFunc(r.Axes, func(axis string) bool { return w.has(axis + ".positionCorrection") }) {
		add("MC_PositionCorrectionLimiter")
	}
	if len(r.Moved) > 0 && slices.ContainsFunc(r.Axes, func(axis string) bool { return w.has(axis + ".streamPosition") }) {
		add("MC_ExtSetPointGenEnable")
		add("MC_ExtSetPointGenDisable")
		add("MC_ExtSetPointGenFeed")
	}
	if len(r.Channels) > 0 && slices.ContainsFunc(r.Axes, func(axis string) bool { return w.has(axis+".syncOn") || w.has(axis+".syncCode") }) {
		add("NckFeedSync")
	}
	example := logicName
	if layout.Channels() == 0 {
		example = "PointToPointLogic"
	}
	if k.ExampleLogic, missing = r.unit(example); len(missing) > 0 {
		k.Notes = append(k.Notes, "the example logic is left empty; "+w.howToAdd(missing))
		k.ExampleLogic, _ = r.unit("EmptyLogic")
	}
	return k, nil
}

// openPLC returns one file for OpenPLC v3, around a function block named MachineLogic.
func (k *parts) openPLC(logic string) string {
	return join(k.Types, k.BasicProgram, k.Blocks, logic, k.Main, k.Configuration)
}

func join(parts ...string) string {
	for i, part := range parts {
		parts[i] = strings.TrimSpace(part) + "\n"
	}
	return strings.Join(parts, "\n")
}
