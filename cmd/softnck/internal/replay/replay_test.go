package replay_test

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/recording"
	"github.com/softnck/softnck/cmd/softnck/internal/replay"
	"github.com/softnck/softnck/cmd/softnck/internal/scenario"
	"github.com/softnck/softnck/nck"
)

func (r *rig) write(name string, value float64) {
	number, unit, row, err := r.machine.FindVariable(name)
	must(r.t, err)
	must(r.t, r.WriteVariable(number, unit, row, value))
}

func TestFilesThatComeBesideTheCycleReplayInTheirCycles(t *testing.T) {
	filler := strings.Repeat("G1 X=IC(0.001) F6000 ;"+strings.Repeat("-", 977)+"\n", 1100) // too long to be held whole
	main, err := nck.ReadProgram("paged", strings.NewReader("G64\n"+filler+"LONG\nCYCLE81(1,0,0,0)\nM30\n"))
	must(t, err)
	defer main.Close()
	r := newRig(t, nil)
	stop, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for {
			select {
			case <-stop:
				return
			case <-time.After(50 * time.Microsecond):
				r.ServeFiles()
			}
		}
	}()
	r.start(main.WithSubprograms(fstest.MapFS{"LONG.SPF": {Data: []byte(filler + "RET\n")}}))
	for memory := r.Image().Memory(); read(memory, "chan1.programRunning") == 1; {
		if r.run(1); r.WantsFiles() {
			time.Sleep(time.Microsecond)
		}
	}
	close(stop)
	<-stopped
	if p := play(t, r.close()); p.Differs != 0 || p.Early != nil || read(p.Memory, "X.setpoint") < 2.2-1e-6 {
		t.Errorf("differs at %d, ends by %v with X at %v", p.Differs, p.Early, read(p.Memory, "X.setpoint"))
	}
}

func TestWhatThePLCWritesThroughAMailboxIsNoSecondInput(t *testing.T) {
	r := newRig(t, nil)
	number, _, _, err := r.machine.FindVariable("R1")
	must(t, err)
	for symbol, value := range map[string]float64{"function": 2, "number": float64(number), "row": 1, "newValue": 5, "request": 1} {
		r.set("variable."+symbol, value)
	}
	r.run(3)
	p, err := replay.Open(bytes.NewReader(r.close()))
	must(t, err)
	p.OnInput = func(in nck.Input, _ error) { t.Errorf("got %+v", in) }
	for p.Next() {
		if got := read(p.Memory, "variable.value"); got != 5 {
			t.Errorf("the answer is %v", got)
		}
	}
}

func TestAChangeThatIsNotRecordedIsFoundInItsCycle(t *testing.T) {
	r := newRig(t, nil)
	r.run(41)
	r.Image().Memory().Block(62)[500] = 1
	r.run(10)
	if p := play(t, r.close()); p.Differs != 42 || p.Last != 51 {
		t.Errorf("differs at %d of %d", p.Differs, p.Last)
	}
}

// A stalledDisk takes nothing until it is opened.
type stalledDisk struct {
	open chan struct{}
	bytes.Buffer
}

func (d *stalledDisk) Write(frame []byte) (int, error) {
	<-d.open
	return d.Buffer.Write(frame)
}

func TestADiskThatStallsEndsTheRecordingAndHoldsNoCycle(t *testing.T) {
	for name, flood := range map[string]func(*rig){
		"inputs": func(r *rig) { r.write("R1", 1) },
		"bytes": func(r *rig) {
			for range 200 {
				r.ShowLoad(time.Second, false)
			}
		},
	} {
		disk := &stalledDisk{open: make(chan struct{})}
		r := newRig(t, disk)
		r.run(10)
		for range 5000 {
			flood(r)
		}
		r.run(10)
		close(disk.open)
		cause := <-r.ended
		r.close()
		if p := play(t, disk.Bytes()); p.Last != 10 || p.Differs != 0 || !strings.Contains(p.Early.Error(), "keep up") || !strings.Contains(cause.Error(), "keep up") {
			t.Errorf("%s: %d cycles, differs at %d, %v, %v", name, p.Last, p.Differs, p.Early, cause)
		}
	}
}

func TestRecordingDoesNotAllocate(t *testing.T) {
	disk := &stalledDisk{open: make(chan struct{})} // or the writer's allocations would count
	r := newRig(t, disk)
	part := r.program("G1 X100 F600\nM30")
	number, unit, row, err := r.machine.FindVariable("R1")
	must(t, err)
	if count := testing.AllocsPerRun(500, func() {
		_, _ = r.Select(1, part), r.WriteVariable(number, unit, row, 1)
		r.ShowLoad(time.Millisecond, true)
		r.Step()
		r.recorder.AfterCycle()
	}); count != 0 {
		t.Errorf("%v allocations in a cycle", count)
	}
	close(disk.open)
	r.close()
}

func TestNoSecretOfTheLinksIsKept(t *testing.T) {
	const axes = "axes: [{name: X}] # SECRET\n"
	for _, file := range []string{
		"version: 1\nlinks: {opcua: {users: [{name: a, password_hash: SECRET}]}}\n" + axes,
		"version: 1\n<<: {links: {client: {password_file: SECRET}}}\n" + axes,
		"version: 1\nlinks: {key: SECRET, shared: &axis {name: X}}\naxes: [*axis]\n",
		"version: 1\nlinks: {key: SECRET}\n<<: {links: {key: SECRET}}\n" + axes,
	} {
		if text, err := recording.WithoutLinks([]byte(file)); err != nil || strings.Contains(text, "SECRET") || !strings.Contains(text, "name: X") {
			t.Errorf("%q became %q, %v", file, text, err)
		}
	}
}

func draft(t *testing.T, file []byte) (string, error) {
	t.Helper()
	p, err := replay.Open(bytes.NewReader(file))
	must(t, err)
	d, err := scenario.NewDraft(p)
	must(t, err)
	for p.Next() {
		d.AfterCycle()
	}
	text, err := d.Text()
	return string(text), err
}

func TestARecordingBecomesAScenarioThatPassesAndCanFail(t *testing.T) {
	r := newRig(t, nil)
	r.write("R1", 4)
	r.write("G54.Y", 0.5)
	change, err := r.PrepareData(nck.Setting{Owner: "X", Name: "MAX_AX_VELO", Value: "3000"})
	must(t, err)
	must(t, r.WriteData(change))
	r.start(r.program("  G54 G0 X=R1 M8 ; \xe4\nSUB\nG1 X100 F600\nM30\n").WithSubprograms(fstest.MapFS{"SUB.SPF": {Data: []byte("G0 Y2\nRET\n")}}))
	for range 700 {
		r.run(1)
		r.ServeFiles()
	}
	r.set("nc.emergencyStop", 1)
	r.run(300)
	r.Shutdown()
	r.run(10)
	text, err := draft(t, r.close())
	must(t, err)
	for _, want := range []string{"write: {R1: 4}", "X.MAX_AX_VELO: 3000", "SUB: |", "events: [M8]", "set: {nc.emergencyStop: 1}", "alarms: [3000]", "Y: 2.5 ± 0.001", "# to 1.101 s"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing in\n%s", want, text)
		}
	}
	for edited, passes := range map[string]bool{text: true, strings.Replace(text, "G0 Y2", "G0 Y2.01", 1): false, strings.Replace(text, "M8 ;", "M7 ;", 1): false} {
		if results, err := scenario.Run("s.yaml", []byte(edited)); err != nil || results[0].OK != passes {
			t.Errorf("got %+v, %v for\n%s", results, err, edited)
		}
	}
}

func TestWhatNoScenarioCanSayIsRefusedByName(t *testing.T) {
	for want, do := range map[string]func(*rig){
		"at 0.005 s the retained state could not be stored": func(r *rig) { r.StateStored(errors.New("full")) },
		"the PLC starts the interrupt routine part": func(r *rig) {
			for symbol, value := range map[string]float64{"function": 1, "channel": 1, "request": 1} {
				r.set("select."+symbol, value)
			}
			r.run(1)
			r.AnswerWantedProgram(r.program("RET"))
		},
		"the program long comes": func(r *rig) {
			long, err := nck.ReadProgram("long", strings.NewReader(strings.Repeat("M0\n", 1<<19)))
			must(t, err)
			defer long.Close()
			must(t, r.Select(1, long))
		},
		"outgrows the 4 MiB": func(r *rig) {
			for part := range 5 {
				must(t, r.LoadMDA(1, r.program(strings.Repeat("\n", 1<<20-part))))
			}
		},
		"SUB has another text": func(r *rig) {
			for _, text := range []string{"RET", "M17"} {
				r.start(r.program("SUB\nM30").WithSubprograms(fstest.MapFS{"SUB.SPF": {Data: []byte(text)}}))
				r.run(5)
				r.ServeFiles()
				r.run(50)
			}
		},
	} {
		r := newRig(t, nil)
		r.run(5)
		do(r)
		r.run(5)
		if _, err := draft(t, r.close()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAScenarioWaitsForFilesAsLongAsTheRecordingDid(t *testing.T) {
	for name, main := range map[string]string{"a subprogram": "SUB\nM8\nSUB2\nM9\nM30", "one that is missing": "G0 X1\nNOSUCH\nM30"} {
		r := newRig(t, nil)
		r.start(r.program(main).WithSubprograms(fstest.MapFS{"SUB.SPF": {Data: []byte("G0 Y2\nRET\n")}, "SUB2.SPF": {Data: []byte("G0 Y3\nRET\n")}}))
		for range 20 {
			r.run(37)
			r.ServeFiles()
		}
		if text, err := draft(t, r.close()); err != nil || !strings.Contains(text, "files: held") {
			t.Errorf("%s: %v\n%s", name, err, text)
		}
	}
}
