package scenario

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/cmd/softnck/internal/replay"
	"github.com/softnck/softnck/cmd/softnck/internal/waveform"
	"github.com/softnck/softnck/nck"
)

// Draft turns a recording into a scenario while it is replayed.
type Draft struct {
	player  *replay.Player
	refusal error
	// ended holds from the shutdown on, which is no part of a scenario.
	ended  bool
	cycles uint64

	steps       []draftStep
	size        int
	program     *yaml.Node
	subprograms map[string]string

	written   []waveform.Trace
	heartbeat waveform.Trace
	beating   bool
	lastBeat  uint64
	// files counts those that have come. Each may shift the scenario by a cycle, as all its programs have folders or none has.
	files int
	// fileDue says that the last cycle has asked for one, and filesHeld that one has not come at once.
	fileDue, filesHeld bool
	witness
}

// A draftStep comes after so many cycles.
type draftStep struct {
	after uint64
	node  *yaml.Node
}

// NewDraft takes a player that has not begun.
func NewDraft(p *replay.Player) (*Draft, error) {
	switch start := p.Head.Start; {
	case start == nil:
		return nil, errors.New("a flight record has no inputs and does not begin at power-on; record with `softnck run --record FILE`")
	case start.State != nil && start.State.Text != nil:
		return nil, errors.New("the run began with a retained state, which a scenario cannot give; record without --state, or with a new folder")
	case len(p.Machine.RealDrives()) > 0:
		return nil, fmt.Errorf("axis %s has a real drive, and a scenario simulates every drive; record with `CTRLOUT_TYPE: 0`", p.Machine.RealDrives()[0].Name)
	}
	d := &Draft{player: p, subprograms: map[string]string{}, witness: newWitness(p)}
	for _, s := range p.Memory.Layout().Signals() {
		t := waveform.NewTrace(p.Memory, s)
		switch t.Sample(); {
		case s.Symbol == "nc.plcHeartbeat":
			d.heartbeat = t
		case s.FromPLC && !replay.IsRestless(s) && !strings.HasPrefix(s.Symbol, "select."): // `select` stands for that mailbox
			d.written = append(d.written, t)
		}
	}
	p.OnInput = d.takeInput
	return d, nil
}

func (d *Draft) refuse(format string, args ...any) {
	if !d.ended {
		at := waveform.AppendSeconds(nil, d.player.TimeOf(d.cycles))
		d.refusal, d.ended = fmt.Errorf("at %s s %s; `--to %[1]s` ends the scenario before that", at, fmt.Sprintf(format, args...)), true
	}
}

func (d *Draft) add(after uint64, node *yaml.Node) {
	d.steps = append(d.steps, draftStep{after, node})
	if d.size += leastSize(node); d.size > maxFileSize {
		d.refusal, d.ended = d.tooLong(), true
	}
}

func (d *Draft) tooLong() error {
	return fmt.Errorf("by %.3f s the scenario outgrows the %d MiB that one may have; end it sooner with --to", d.player.TimeOf(d.cycles).Seconds(), maxFileSize>>20)
}

func (d *Draft) takeInput(in nck.Input, refusal error) {
	if d.ended || refusal != nil {
		return
	}
	switch in.Kind {
	case nck.SelectInput, nck.MDAInput:
		d.load(in)
	case nck.AnswerInput:
		if in.Flag && probe.Cell(d.player.Memory, "select.function").Get() != 0 {
			d.refuse("the PLC starts the interrupt routine %s, which an export cannot write as a step", in.File.Name)
		} else if chosen := d.player.Kernel.Selected(in.Unit); in.Flag && chosen != nil && chosen.Name() == in.File.Name {
			d.load(in)
		}
	case nck.SearchInput:
		step := put(mapping("search", textNode(in.Called)), "channel", plain(fmt.Sprint(in.Unit)))
		if in.Flag {
			put(step, "to", plain("end"))
		}
		d.add(d.cycles, step)
	case nck.FileInput:
		if d.files, d.fileDue = d.files+1, false; d.filesHeld {
			d.holdFiles(d.cycles, false)
		}
		d.takeSubprogram(in)
	case nck.DataInput:
		values := flowMapping()
		for _, s := range in.Settings {
			var value yaml.Node
			if err := yaml.Unmarshal([]byte(s.Value), &value); err != nil || len(value.Content) == 0 {
				value.Content = []*yaml.Node{textNode(s.Value)}
			}
			put(values, s.Owner+"."+s.Name, value.Content[0])
		}
		d.add(d.cycles, mapping("write", values))
	case nck.VariableInput:
		d.add(d.cycles, mapping("write", put(flowMapping(), variableName(in), plain(fmt.Sprint(in.Value)))))
	case nck.StoredInput:
		d.refuse("the retained state could not be stored, for which a scenario has no step")
	case nck.LinkLostInput:
		if d.player.Head.Start.ExternalPLC {
			d.refuse("the gateway died, for which a scenario has no step")
		}
	case nck.ShutdownInput:
		d.ended = true
	case nck.LoadInput:
	default:
		d.refuse("there is an input of kind %d, for which a scenario has no step", in.Kind)
	}
}

func variableName(in nck.Input) string {
	all := nck.Variables()
	path := all[slices.IndexFunc(all, func(v nck.Variable) bool { return v.Number == in.Number })].Path // the kernel has taken it
	if strings.HasSuffix(path, "/Parameter/R") && in.Unit == 1 {
		return fmt.Sprint("R", in.Row)
	}
	return fmt.Sprintf("%s[u%d,%d]", path, in.Unit, in.Row)
}

func (d *Draft) isWhole(file nck.InputFile) bool {
	if file.Size > len(file.Text) {
		d.refuse("the program %s comes, which at %d bytes is too long to stand in a scenario", file.Name, file.Size)
	}
	return !d.ended
}

func (d *Draft) load(in nck.Input) {
	verb := "select"
	switch {
	case !d.isWhole(in.File):
		return
	case in.Kind == nck.MDAInput:
		verb = "mda"
	case d.cycles == 0 && in.Unit == 1 && len(d.steps) == 0:
		d.program = textNode(in.File.Text)
		return
	}
	step := mapping(verb, textNode(in.File.Text))
	if in.Unit != 1 {
		put(step, "channel", plain(fmt.Sprint(in.Unit)))
	}
	d.add(d.cycles, step)
}

func (d *Draft) takeSubprogram(in nck.Input) {
	name := strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(in.Called, "_N_"), "_SPF"), ".SPF")
	switch earlier, known := d.subprograms[name]; {
	case in.Problem != "":
		d.refuse("a file cannot be read (%s), for which a scenario has no step", in.Problem)
	case in.File.Name == "" || in.File.BuiltIn || !d.isWhole(in.File):
	case !subprogramName.MatchString(name) || strings.HasSuffix(name, "_MPF"):
		d.refuse("%s is called, but a scenario's subprograms are all .SPF files", in.Called)
	case known && earlier != in.File.Text:
		d.refuse("the subprogram %s has another text than before, and a scenario has one for each name", name)
	default:
		d.subprograms[name] = in.File.Text
	}
}

// AfterCycle takes the cycle that the player has just run.
func (d *Draft) AfterCycle() {
	if d.player.Differs != 0 {
		d.refuse("the replay begins to differ from the recording")
	}
	if d.ended {
		return
	}
	values := flowMapping()
	for i := range d.written {
		if t := &d.written[i]; t.Sample() {
			if math.IsNaN(t.Value()) || math.IsInf(t.Value(), 0) {
				d.refuse("the PLC writes %v to %s, and a scenario writes only numbers", t.Value(), t.Name)
			}
			put(values, t.Name, plain(string(t.Append(nil))))
		}
	}
	if d.heartbeat.Sample() && d.player.Head.Start.ExternalPLC {
		if d.lastBeat = d.cycles + 1; !d.beating {
			d.setHeartbeat(d.cycles, true)
		}
	}
	if len(values.Content) > 0 {
		d.add(d.cycles, mapping("set", values))
	}
	if d.fileDue && !d.filesHeld {
		d.holdFiles(d.cycles-1, true)
	}
	d.cycles, d.fileDue = d.cycles+1, d.player.Kernel.WantsFiles()
	d.expect(d.news())
}

func (d *Draft) holdFiles(after uint64, held bool) {
	d.filesHeld = held
	d.add(after, mapping("files", plain(map[bool]string{true: "held", false: "served"}[held])))
}

// setHeartbeat stands for the single beats, which would bury all else. Only a silence that the NC has minded is kept.
func (d *Draft) setHeartbeat(after uint64, on bool) {
	d.beating = on
	d.add(after, mapping("plc", put(flowMapping(), "heartbeat", plain(fmt.Sprint(on)))))
}

func (d *Draft) expect(news *yaml.Node) {
	const plcSilent = 2000
	if news == nil {
		return
	}
	if d.beating && slices.Contains(d.raised, plcSilent) {
		d.setHeartbeat(d.lastBeat, false)
	}
	if len(d.withPositions(news, d.files).Content) > 0 {
		d.add(d.cycles, mapping("expect", news))
	}
}
