package nck_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/softnck/softnck/nck"
)

// filler is 1.5 MB, more than is held whole or in pages. Each time through adds 1,500 to R1.
var filler = strings.Repeat("R1=R1+1 ;"+strings.Repeat("-", 990)+"\n", 1500)

// pagedProgram passes the filler 3 times in its loop, twice in the subprogram, and once after the jump back.
func pagedProgram(t *testing.T) *nck.Program {
	t.Helper()
	text := "GOTOF BEGIN\nLAST:\n" + filler + "M30\nBEGIN:\nFOR R2=1 TO 3\n" + filler + "ENDFOR\nLONG\nR3=R1\nLONG\nIF 0\n" + filler + "ENDIF\nGOTOB LAST\n"
	p, err := nck.ReadProgram("paged.mpf", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(p.Close)
	return p.WithSubprograms(fstest.MapFS{"long.spf": {Data: []byte(filler + "M17\n")}})
}

func startProgram(t *testing.T, p *nck.Program) *rig {
	t.Helper()
	return startWith(t, bench(t), p, nck.Options{})
}

// finishServing returns how many cycles the program took.
func (r *rig) finishServing() (cycles int) {
	for alarm := r.cell("nc.alarmPending"); !r.reset.On() && !alarm.On(); cycles++ {
		r.ServeFiles()
		if r.cycle(); cycles > 1e6 {
			r.t.Fatalf("the program does not end: %+v", r.status())
		}
	}
	return cycles
}

func TestAPagedProgramJumpsLoopsAndCallsAlikeInEveryRun(t *testing.T) {
	p := pagedProgram(t)
	first, second := startProgram(t, p), startProgram(t, p)
	if a, b := first.finishServing(), second.finishServing(); a != b {
		t.Errorf("one run takes %d cycles and the next %d", a, b)
	}
	status := first.status()
	if c := status.Channels[0]; c.R[1] != 6*1500 || c.R[3] != 4*1500 || len(status.Alarms) > 0 {
		t.Errorf("got %+v", status)
	}
	if blocks, alarm := nck.Check(bench(t), p, nil); blocks != status.Channels[0].Blocks || alarm != nil {
		t.Errorf("check finds %d blocks and %v, the run %d", blocks, alarm, status.Channels[0].Blocks)
	}
}

func TestStepDoesNotAllocateWhileFilesArrive(t *testing.T) {
	r := startProgram(t, pagedProgram(t))
	for errands, alarm := 0, r.cell("nc.alarmPending"); !r.reset.On() && !alarm.On(); errands++ {
		r.ServeFiles()
		untilWanting := func() {
			for r.cycle(); !r.WantsFiles() && !r.reset.On() && !alarm.On(); {
				r.cycle()
			}
		}
		if errands%40 != 0 { // counting is slow
			untilWanting()
		} else if count := mallocs(untilWanting); count != 0 {
			t.Fatalf("%d allocations after errand %d", count, errands)
		}
	}
	if status := r.status(); status.Channels[0].R[1] != 6*1500 {
		t.Errorf("got %+v", status)
	}
}

func TestAChannelSaysThatItWaitsForAFile(t *testing.T) {
	r := startProgram(t, program(t, "R1=1\nSUB\nM30").WithSubprograms(fstest.MapFS{"SUB.SPF": {Data: []byte("R1=2\nRET")}}))
	r.run(0.1)
	waits := func(h nck.Hold) bool { return strings.Contains(h.Reason, "file is being read") }
	if status := r.status(); !r.WantsFiles() || !slices.ContainsFunc(status.Holds, waits) || status.Channels[0].R[1] != 1 {
		t.Errorf("got %+v", status)
	}
	r.finishServing()
	if status := r.status(); slices.ContainsFunc(status.Holds, waits) || status.Channels[0].R[1] != 2 {
		t.Errorf("got %+v", status)
	}
}

func TestAClosedProgramEndsInAnAlarm(t *testing.T) {
	p := pagedProgram(t)
	r := startProgram(t, p)
	p.Close()
	r.finishServing()
	if alarms := r.status().Alarms; len(alarms) != 1 || alarms[0].Number != 14011 || !strings.Contains(alarms[0].Text, "copy cannot be read") {
		t.Errorf("got %v", alarms)
	}
}
