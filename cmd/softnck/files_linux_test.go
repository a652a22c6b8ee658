package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
)

// longText is 1.5 MB, so it is paged. It adds 1,500 to R1.
var longText = strings.Repeat("R1=R1+1 ;"+strings.Repeat("-", 990)+"\r\n", 1500)

func TestSubprogramsLieBesideTheProgramOrInTheMachinesFolders(t *testing.T) {
	t.Parallel()
	machine, folder := benchMachine(t, 0.5), t.TempDir()
	far := writeFile(t, filepath.Dir(machine), "parts/far.spf", "G0 Y3\nM17\n")
	writeFile(t, filepath.Dir(machine), "parts/NEAR.SPF", "G0 X9\nM17\n")
	near := writeFile(t, folder, "Near.Spf", "\n\nG0 X2\nM17\n")
	main, trace := writeFile(t, folder, "main.mpf", "NEAR\nFAR\nG0 Z4\nM30\n"), filepath.Join(folder, "trace.csv")
	var s struct {
		Position map[string]float64
		Files    []string
	}
	softnck(t, "sim", machine, main, "--json", "--trace", trace).exits(0).decode(&s)
	if s.Position["X"] != 2 || s.Position["Y"] != 3 || !slices.Equal(s.Files, []string{main, near, far}) {
		t.Errorf("got %+v", s)
	}
	rows, err := os.ReadFile(trace)
	must(t, err)
	for row := range strings.Lines(string(rows)) {
		c := strings.Split(strings.TrimSpace(row), ",")
		if xMoves := c[2] != "X.set" && c[2] != "0" && c[2] != "2"; xMoves && (c[1] != "3" || c[len(c)-1] != "1") {
			t.Fatalf("X moves outside line 3 of file 1: %s", row)
		}
	}
	softnck(t, "sim", machine, main, "--plot", near).exits(2, "overwritten")
	writeFile(t, folder, "Near.Spf", "\nG999\nM17\n")
	softnck(t, "sim", machine, main).exits(1, near+":2: alarm 12470")
	softnck(t, "check", machine, main).exits(1, near+":2: alarm 12470")
}

func TestAProgramCallsNothingOutsideItsFolders(t *testing.T) {
	t.Parallel()
	top := t.TempDir()
	outside, inside := writeFile(t, top, "OUTSIDE.SPF", "R1=1\nM17\n"), writeFile(t, top, "parts/REAL_ONE.SPF", "M17\n")
	folder := filepath.Dir(inside)
	must(t, os.Symlink("../OUTSIDE.SPF", filepath.Join(folder, "UPWARD.SPF")))
	must(t, os.Symlink(outside, filepath.Join(folder, "ROOTED.SPF")))
	must(t, os.Symlink("REAL_ONE.SPF", filepath.Join(folder, "ALIAS.SPF")))
	must(t, syscall.Mkfifo(filepath.Join(folder, "PIPE.SPF"), 0o600))
	softnck(t, "check", "mill", writeFile(t, folder, "main.mpf", "ALIAS\nM30\n")).exits(0)
	for call, cause := range map[string]string{
		"UPWARD": "escapes", "ROOTED": "escapes", "PIPE": "not a regular file", "OUTSIDE": "OUTSIDE",
		`CALL "../OUTSIDE"`: "", `CALL "` + strings.TrimSuffix(outside, ".SPF") + `"`: "",
	} {
		softnck(t, "check", "mill", writeFile(t, folder, "main.mpf", call+"\nM30\n")).exits(1, "main.mpf:1: alarm", cause)
	}
}

func TestEndlessLoopsEndAtALimitAndLongProgramsDoNot(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	writeFile(t, folder, "spin.spf", "\nAGAIN: GOTOB AGAIN\nM17\n")
	writeFile(t, folder, "count.spf", "FOR R2=1 TO 20\nENDFOR\nM17\n")
	for _, command := range []string{"check", "sim"} {
		for text, where := range map[string]string{"SPIN\nM30\n": "spin.spf:2: ", "G0\nLOOP\nX1\nX2\nENDLOOP\nM30\n": "main.mpf:"} {
			softnck(t, command, "mill", writeFile(t, folder, "main.mpf", text), "--repeats", "200").exits(1, where, "endless loop", "200 blocks", "--repeats")
		}
		softnck(t, command, "mill", writeFile(t, folder, "main.mpf", strings.Repeat("COUNT\nG4 F0.002\n", 500)+"M30\n"), "--repeats", "200").exits(0)
		softnck(t, command, "mill", "demo", "--repeats", "0").exits(2, "--repeats")
	}
}

// With cycles of a tenth of a second, a day soon passes.
func TestADayWithoutANewLineIsAnEndlessLoop(t *testing.T) {
	if builtWithRaceDetector() {
		t.Skip("it would take minutes, on one goroutine")
	}
	t.Parallel()
	slow := writeFile(t, t.TempDir(), "slow.yaml", "version: 1\ngeneral: {POSCTRL_CYCLE_TIME: 0.1}\naxes:\n  - {name: X, POSCTRL_GAIN: 0.1, ENC_TYPE: 4, ENC_REFP_STATE: 2}\n")
	if s := simulate(t, 1, slow, "LOOP\nG4 F600\nENDLOOP\nM30\n"); !strings.Contains(s.Failure, "24 hours") || s.Seconds < 24*3600 || s.Seconds > 25*3600 {
		t.Errorf("got %+v", s)
	}
	simulate(t, 0, slow, strings.Repeat("G4 F3600\n", 25)+"M30\n")
}

func TestSimTakesALongProgramFromAPipe(t *testing.T) {
	t.Parallel()
	command := exec.Command(softnckBinary, "sim", "mill", "/dev/stdin")
	command.Stdin = strings.NewReader(longText + "M30\x1a")
	startCommand(t, command).exits(0, "R1=1500")
}

func TestSimPlots(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	path, program := filepath.Join(folder, "a.svg"), writeFile(t, folder, "<a&b>.mpf", "G0 X30 Y40\nG2 I10 F600\nG999\n")
	softnck(t, "sim", benchMachine(t, 0.5), program, "--plot", path).exits(1)
	var svg struct {
		Texts []string `xml:"text"`
	}
	content, err := os.ReadFile(path)
	must(t, err)
	must(t, xml.Unmarshal(content, &svg))
	for _, want := range []string{"<a&b>.mpf on bench: failed", "feed, 62.8 mm", "rapid, 50.0 mm", "at most 7500,", "at most 600,"} {
		if !strings.Contains(strings.Join(svg.Texts, "\n"), want) {
			t.Errorf("the picture lacks %q: %q", want, svg.Texts)
		}
	}
	softnck(t, "sim", "mill", "demo", "--plot", path, "--trace", path).exits(2, "overwritten")
	softnck(t, "sim", "mill", "demo", "--plot", filepath.Join(folder, "missing", "a.svg")).exits(2, "--plot")
	softnck(t, "sim", "mill", "demo", "--plot", "/dev/full").exits(2, "no space")
}

func TestARunningControlKeepsTheOldTextAndNoDescriptors(t *testing.T) {
	t.Parallel()
	machine := benchMachine(t, 0.5)
	parts := filepath.Join(filepath.Dir(machine), "parts")
	main := writeFile(t, parts, "main.mpf", "SUB\nM0\n"+longText+"SUB\nG0 X=R1/100\nM30\n")
	writeFile(t, parts, "sub.spf", longText+"M17\n")
	c := runControl(t, machine, "--speed", "10")
	c.awaitReady()
	for range 10 {
		c.tool("select", main).exits(0)
	}
	c.pulse("chan1.ncStart")
	c.prints("program stopped at line 2")
	c.tool("select", main).exits(1, "under way")
	must(t, os.Truncate(main, 100))
	writeFile(t, parts, "sub.spf", "G0 Y7\nM17\n")
	c.pulse("chan1.ncStart")
	c.prints("program ended")
	c.expect("X.setpoint", 3*1500/100)
	c.expect("Y.setpoint", 0)

	descriptors, err := filepath.Glob(fmt.Sprintf("/proc/%d/fd/*", c.command.Process.Pid))
	must(t, err)
	copies := slices.DeleteFunc(descriptors, func(path string) bool {
		target, _ := os.Readlink(path)
		return !strings.Contains(target, "softnck-program-") && !strings.HasPrefix(target, parts)
	})
	if len(copies) != 2 {
		t.Errorf("%d program files are open, want the main program's copy and the subprograms'", len(copies))
	}

	c.tool("mda", "SUB", "--start").exits(0)
	c.await("Y.setpoint", 7)
}

func TestTheStepClockDoesNotShowHowLongFilesTake(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	writeFile(t, folder, "sub.spf", longText+"M17\n")
	main := writeFile(t, folder, "main.mpf", longText+"SUB\nG1 X9000 F6000\nM30\n")
	var positions []float64
	for range 2 {
		c := runControl(t, benchMachine(t, 0.5), "--program", main, "--start", "--clock", "step")
		c.set("runCycles", 20000)
		positions = append(positions, c.get("X.setpoint"))
	}
	if positions[0] != positions[1] || positions[0] < 100 {
		t.Errorf("after 20 s, X is at %v", positions)
	}
}

func TestTheFlangeExample(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "flange.svg")
	// The last hole is at 300°, from G54 and the 120 mm drill.
	softnck(t, "sim", "mill", "flange", "--plot", path).exits(0, "X=140.0000 Y=62.6795 Z=-30.0000", "outline.spf")
	content, err := os.ReadFile(path)
	must(t, err)
	if dots := strings.Count(string(content), "<circle"); dots != 6+1 {
		t.Errorf("%d plunges are marked, want six holes and the outline's start", dots)
	}
}
