package nck_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/softnck/softnck/nck"
)

// What leaves the steps that follow as they would have been, or reaches them through the image.
var noInputs = strings.Fields(`AtRest Capture DefinedHolds Fill Image Journal Limits Line NewReport NewSnapshot Place
	PrepareData ReadVariable Repeat Selected StateNotes Step WantedProgram WantsFiles`)

func TestEveryMethodIsJournalledOrIsNoInput(t *testing.T) {
	calling := program(t, "SUB\nM30").WithSubprograms(fstest.MapFS{"SUB.SPF": {Data: []byte("RET")}})
	inputs := map[string]struct {
		kind nck.InputKind
		call func(*rig)
	}{
		"Select":              {nck.SelectInput, func(r *rig) { _ = r.Select(1, calling) }},
		"Search":              {nck.SearchInput, func(r *rig) { _ = r.Search(1, "2", false) }},
		"LoadMDA":             {nck.MDAInput, func(r *rig) { _ = r.LoadMDA(1, calling) }},
		"AnswerWantedProgram": {nck.AnswerInput, func(r *rig) { r.AnswerWantedProgram(nil) }},
		"WriteVariable": {nck.VariableInput, func(r *rig) {
			number, unit, row, _ := bench(t).FindVariable("R1")
			_ = r.WriteVariable(number, unit, row, 2)
		}},
		"WriteData": {nck.DataInput, func(r *rig) {
			change, _ := r.PrepareData(setting("X", "MAX_AX_VELO", 5000))
			_ = r.WriteData(change)
		}},
		"StateStored": {nck.StoredInput, func(r *rig) { r.StateStored(errors.New("full")) }},
		"LinkLost":    {nck.LinkLostInput, (*rig).LinkLost},
		"Shutdown":    {nck.ShutdownInput, (*rig).Shutdown},
		"ShowLoad":    {nck.LoadInput, func(r *rig) { r.ShowLoad(time.Millisecond, true) }},
		"Stalled":     {nck.StallInput, func(r *rig) { r.Stalled(time.Second) }},
		"ServeFiles":  {nck.FileInput, (*rig).ServeFiles},
	}
	for method := range reflect.TypeFor[*nck.Kernel]().Methods() {
		input, isInput := inputs[method.Name]
		if !isInput {
			if !slices.Contains(noInputs, method.Name) {
				t.Errorf("Kernel.%s is new: if it changes the kernel, note and repeat it in journal.go; then list it here", method.Name)
			}
			continue
		}
		r := startProgram(t, calling)
		if r.run(0.1); input.kind != nck.FileInput {
			r.finishServing()
		}
		var told []nck.InputKind
		r.Journal(func(in nck.Input) { told = append(told, in.Kind) })
		input.call(r)
		if r.cycle(); !slices.Equal(told, []nck.InputKind{input.kind}) {
			t.Errorf("%s tells of the kinds %v, want %v", method.Name, told, input.kind)
		}
	}
}
