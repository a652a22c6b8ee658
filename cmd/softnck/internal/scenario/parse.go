package scenario

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/locate"
	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

type scenario struct {
	file, name  string
	line        int
	machine     *nck.Machine
	program     *nck.Program // nil for none
	subprograms []fs.FS
	startup     string
	external    bool
	gears       bool
	habits      habits
	steps       []step
}

// habits are what the PLC does in every scan without a step saying so.
type habits struct{ heartbeat, acknowledge bool }

func (p *parser) scenario(root *yaml.Node, first bool) *scenario {
	field := p.Fields(root, "a scenario", "version", "name", "machine", "data", "plc", "program", "program_file", "subprograms", "steps")
	s := &scenario{file: p.File, name: filepath.Base(p.File), line: root.Line}
	switch version := field["version"]; {
	case version == nil && first:
		p.Fail(root, "the file has no version; begin it with `version: %d`", formatVersion)
	case version != nil && p.Number(version) != formatVersion:
		p.Fail(version, "version is %s; this softnck reads version %d", version.Value, formatVersion)
	case field["machine"] == nil || field["steps"] == nil:
		p.Fail(root, "a scenario needs `machine` and `steps`")
	case field["program"] != nil && field["program_file"] != nil:
		p.Fail(field["program_file"], "give either `program` or `program_file`")
	case field["subprograms"] != nil && field["program_file"] != nil:
		p.Fail(field["subprograms"], "the subprograms of a `program_file` are files beside it; `subprograms` goes with `program`")
	}
	if field["name"] != nil {
		s.name = p.Text(field["name"], "name")
	}
	if p.Err == nil {
		if p.machineNode = field["machine"]; field["data"] != nil {
			p.overlays = []*yaml.Node{field["data"]}
		}
		s.machine = p.machine(p.machineNode, p.overlays)
	}
	if p.Err != nil {
		return nil
	}
	p.inFile, p.layout = s.machine, s.machine.Layout()
	p.plc(s, field["plc"])
	p.programs = programs{s.machine, p.subprograms(field["subprograms"])}
	s.subprograms = p.programs.written
	s.program = p.program(field["program"], field["program_file"])
	for _, n := range yamlnode.Items(field["steps"]) {
		s.steps = append(s.steps, p.step(n))
	}
	if len(s.steps) == 0 {
		p.Fail(field["steps"], "the scenario has no steps, so it would test nothing")
	}
	return s
}

func (p *parser) plc(s *scenario, n *yaml.Node) {
	field := p.Fields(n, "plc", "startup", "external", "gears", "heartbeat", "acknowledge")
	s.startup = p.startup(field["startup"], "ready")
	s.external = field["external"] != nil && p.Flag(field["external"])
	if s.gears = field["gears"] != nil && p.Flag(field["gears"]); s.gears && s.startup == "none" {
		p.Fail(field["gears"], "with `startup: none` there is no built-in PLC to change gears; take `startup: enabled`")
	}
	s.habits = habits{heartbeat: s.external, acknowledge: true}
	p.habits(field)(&s.habits)
}

func (p *parser) startup(n *yaml.Node, otherwise string) string {
	if n == nil {
		return otherwise
	}
	if !slices.Contains([]string{"ready", "enabled", "none"}, n.Value) {
		p.Fail(n, "startup is %q; it must be ready, enabled or none", n.Value)
	}
	return n.Value
}

// habits returns the change that a mapping asks for.
func (p *parser) habits(field map[string]*yaml.Node) func(*habits) {
	heartbeat, acknowledge := field["heartbeat"], field["acknowledge"]
	wanted := habits{heartbeat != nil && p.Flag(heartbeat), acknowledge != nil && p.Flag(acknowledge)}
	return func(h *habits) {
		if heartbeat != nil {
			h.heartbeat = wanted.heartbeat
		}
		if acknowledge != nil {
			h.acknowledge = wanted.acknowledge
		}
	}
}

// path returns the name of a file beside the scenario, or else the name as it is.
func (p *parser) path(n *yaml.Node) string {
	name := p.Text(n, "a file's name")
	if beside := filepath.Join(filepath.Dir(p.File), name); !filepath.IsAbs(name) {
		if _, err := os.Stat(beside); err == nil {
			return beside
		}
	}
	return name
}

// read takes a file beside the scenario, or else an example.
func (p *parser) read(kind locate.Kind, n *yaml.Node) (name string, content []byte) {
	name = p.path(n)
	content, _, err := locate.Read(kind, name)
	if err != nil {
		p.Fail(n, "%v", err)
	}
	return name, content
}

type parser struct {
	// inFile is the machine as of the step being read, made of machineNode and the overlays.
	inFile      *nck.Machine
	machineNode *yaml.Node
	overlays    []*yaml.Node
	blank       *nck.Snapshot

	yamlnode.Reader
	programs programs
	layout   *signals.Layout
}

func (p *parser) seconds(n *yaml.Node) float64 {
	const day = 86400
	value := p.Number(n)
	if value <= 0 || value > day {
		p.Fail(n, "a time is in seconds, above 0 and up to %d, not %s", day, n.Value)
	}
	return value
}

func (p *parser) signal(n *yaml.Node) signals.Signal {
	s, err := p.layout.Find(n.Value)
	if err != nil {
		p.Fail(n, "%v", err)
	}
	return s
}
