package scenario

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/waveform"
	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
)

// Text returns the scenario, which it has run to see that it passes.
func (d *Draft) Text() ([]byte, error) {
	if d.refusal != nil {
		return nil, d.refusal
	}
	if d.cycles == 0 {
		return nil, errors.New("the recording has no cycle to make a scenario of")
	}
	root, err := d.document()
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	if err := errors.Join(encoder.Encode(root), encoder.Close()); err != nil {
		return nil, err
	}
	if text.Len() > maxFileSize {
		return nil, d.tooLong()
	}
	results, err := Run("the scenario", text.Bytes())
	if err != nil {
		return nil, err
	}
	if r := results[0]; !r.OK {
		return nil, fmt.Errorf("the scenario would fail at %.3f s (%s)%s; --to ends it before that", r.Seconds, strings.SplitN(r.Failure, "\n", 2)[0], d.suspicion())
	}
	return text.Bytes(), nil
}

func (d *Draft) suspicion() string {
	switch start := d.player.Head.Start; {
	case start.ExternalPLC && (start.StepClock || start.Speed != 1) && !d.beating:
		return ", as it watches the heartbeat without --speed or the step clock"
	case d.files > 0:
		return ", perhaps as its subprograms do not come in the cycles that the files did"
	}
	return ""
}

func (d *Draft) document() (*yaml.Node, error) {
	head := d.player.Head
	var machine yaml.Node
	if err := yaml.Unmarshal([]byte(head.Start.MachineFile), &machine); err != nil {
		return nil, err
	}
	yamlnode.Remove(machine.Content[0], "programs") // so that no file beside the scenario plays a part
	root := mapping("version", plain(fmt.Sprint(formatVersion)))
	put(root, "name", textNode(fmt.Sprintf("%s as recorded on %s", head.Machine, head.Written.Format("2006-01-02 15:04"))))
	put(root, "machine", yamlnode.Relinked(machine.Content[0]))
	plc := put(put(flowMapping(), "startup", plain("none")), "acknowledge", plain("false"))
	if head.Start.ExternalPLC {
		put(put(plc, "external", plain("true")), "heartbeat", plain("false"))
	}
	put(root, "plc", plc)
	if d.program != nil {
		put(root, "program", d.program)
	}
	if d.files > 0 || d.filesHeld { // even with none, a call then waits for its answer
		texts := &yaml.Node{Kind: yaml.MappingNode}
		for _, name := range slices.Sorted(maps.Keys(d.subprograms)) {
			put(texts, name, textNode(d.subprograms[name]))
		}
		put(root, "subprograms", texts)
	}
	return put(root, "steps", d.stepList()), nil
}

func (d *Draft) stepList() *yaml.Node {
	for i := range d.axes {
		d.axes[i].expected = math.NaN() // the last expectation has them all
	}
	d.add(d.cycles, mapping("expect", d.withPositions(put(flowMapping(), "alarms", flowList(d.alarms)), d.files)))
	slices.SortStableFunc(d.steps, func(a, b draftStep) int { return cmp.Compare(a.after, b.after) })
	list, done := &yaml.Node{Kind: yaml.SequenceNode}, uint64(0)
	longestRun := uint64(24 * time.Hour / d.player.Head.CycleTime)
	for _, s := range d.steps {
		for done < s.after {
			cycles := min(s.after-done, longestRun)
			done += cycles
			seconds := plain(string(waveform.AppendSeconds(nil, d.player.TimeOf(cycles))))
			seconds.LineComment = fmt.Sprintf("to %s s", waveform.AppendSeconds(nil, d.player.TimeOf(done)))
			list.Content = append(list.Content, mapping("run", seconds))
		}
		list.Content = append(list.Content, s.node)
	}
	return list
}
