package machine

import (
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/signals"
)

const (
	formatVersion = 1
	maxTools      = 1000
	maxFolders    = 32
	farthest      = 1e8 // mm or degrees, as for the software limits

	// MaxToolNumber is the highest T number.
	MaxToolNumber = 32000
	// MaxFrames counts the settable frames, from G500 to G599.
	MaxFrames = 100
)

// Parse reads a machine file as if it had been edited by the changes, in their order.
func Parse(text []byte, changes ...Change) (*Machine, *Error) {
	root, fault := parseYAML(text)
	if fault != nil {
		return nil, fault
	}
	r, m := &reader{changes: changes}, &Machine{}
	r.checkVersion(root)
	// links is no business of the kernel's; whoever starts the links reads it.
	top := r.fields(root, "a machine file", "version", "name", "general", "plc", "links", "programs", "program_numbers",
		"channels", "axes", "tools", "curves", "offsets", "messages", "probes")
	if top["name"] != nil {
		m.Name = r.text(top["name"], "name")
	}
	r.readUnits(top["general"])
	general := r.section(top["general"], InGeneral, "general", generalJogKeys...)
	r.applyChanges(general, string(InGeneral))
	general.fill(&m.General)
	if m.General.PLCStartupTime > 0 && m.General.PLCTimeout == 0 {
		r.fail(general.at("PLC_RUNNINGUP_TIMEOUT"), "with PLC_CYCLIC_TIMEOUT at 0 the NC does not wait for the PLC; remove PLC_RUNNINGUP_TIMEOUT")
	}
	r.generalJogging(m, general)
	r.stationTables(&m.General, general)
	m.PLC = r.plc(top["plc"], m.General.CycleTime)
	for _, folder := range r.list(top["programs"], "programs", maxFolders) {
		m.ProgramFolders = append(m.ProgramFolders, r.text(folder, "a program folder"))
	}
	var axes []*section
	for _, n := range r.list(top["axes"], "axes", signals.MaxAxes) {
		axes = append(axes, r.axis(m, n))
	}
	if len(axes) == 0 {
		r.fail(root, "the machine has no axis; add for example `axes: [{name: X}]`")
	}
	if r.fault != nil {
		return nil, r.fault
	}
	r.gantries(m, axes)
	r.channels(m, top["channels"], axes)
	r.gantryChannels(m, axes)
	r.feedSyncs(m, axes)
	r.modeGroups(m, general)
	r.cams(m, general)
	r.tools(m, top["tools"])
	r.curves(m, top["curves"])
	r.offsets(m, top["offsets"])
	r.probes(m, top["probes"])
	r.applyBasicSystem(m)
	r.messages(m, top["messages"])
	r.programNumbers(m, top["program_numbers"])
	if r.fault != nil {
		return nil, r.fault
	}
	return m, nil
}

// checkVersion comes first: a newer file's unknown keys would hide the real cause.
func (r *reader) checkVersion(root *yaml.Node) {
	for _, p := range r.pairs(root, "a machine file") {
		if strings.EqualFold(p.key.Value, "version") {
			if version, _ := scalarNumber(p.value); version != formatVersion {
				r.fail(p.value, "version is %s; this softnck reads version %d", quote(p.value), formatVersion)
			}
			return
		}
	}
	r.fail(root, "the file has no version; begin it with `version: %d`", formatVersion)
}
