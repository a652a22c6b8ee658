package scenario

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	"github.com/softnck/softnck/configs"
	"github.com/softnck/softnck/nck"
)

const (
	// The cycles with random signals, of all machines together. Start-up, resets and the closing demos come on top.
	usualStormCycles = 200_000
	roundsOfAStorm   = 10
	secondsOfARound  = 4
)

// SOFTNCK_STORM gives the number of cycles, and SOFTNCK_STORM_SEED the first seed.
func TestAStormOfSignalsBreaksNoLimitAndResetBringsEveryExampleBack(t *testing.T) {
	cycles, firstSeed := numberFromEnvironment(t, "SOFTNCK_STORM", usualStormCycles), numberFromEnvironment(t, "SOFTNCK_STORM_SEED", 1)
	machines := exampleFiles(t, "machines/*.yaml")
	for _, file := range machines {
		machine := exampleName(file)
		t.Run(machine, func(t *testing.T) {
			t.Parallel()
			seen := tally{}
			for seed := firstSeed; seen[stormCycles] == 0 || seen[stormCycles] < cycles/len(machines); seed++ {
				s := newStorm(t, machine, seed, seen)
				if s.blow(); s.failure != nil {
					s.report(t, seed)
				}
			}
			t.Log(seen)
			for _, needed := range []string{programCycles, plcCycles, jogCycles, positioningCycles, commandsDone, demosDone} {
				if seen[needed] == 0 {
					t.Errorf("the storm has tested too little: it had no %s", needed)
				}
			}
		})
	}
}

func numberFromEnvironment(t *testing.T, name string, otherwise int) int {
	number, err := strconv.Atoi(cmp.Or(os.Getenv(name), strconv.Itoa(otherwise)))
	if err != nil {
		t.Fatalf("%s must be a whole number: %v", name, err)
	}
	return number
}

func exampleFiles(t *testing.T, pattern string) []string {
	files, err := fs.Glob(configs.Files, pattern)
	if err != nil || len(files) == 0 {
		t.Fatalf("there are no examples %s: %v", pattern, err)
	}
	return files
}

func exampleName(file string) string { return strings.TrimSuffix(path.Base(file), path.Ext(file)) }

// A storm is a scenario that is written at random while it runs, so that its text repeats it.
// After a failure its steps do nothing.
type storm struct {
	*rand.Rand
	*run
	parser  *parser
	text    strings.Builder
	failure error

	demo     string // a file of the examples
	axes     []*stormAxis
	channels []stormChannel
	gantry   stormGantry
	// disturbed are the signals that have left their usual value, with that value.
	disturbed map[string]float64
	seen      tally
}

func newStorm(t *testing.T, machine string, seed int, seen tally) *storm {
	s := &storm{Rand: rand.New(rand.NewPCG(uint64(seed), 8)), parser: &parser{Reader: yamlnode.Reader{File: "storm.yaml"}}, disturbed: map[string]float64{}, seen: seen}
	fmt.Fprintf(&s.text, "version: 1\nmachine: %s\nplc: {gears: true}\nsubprograms:\n", machine)
	for _, file := range exampleFiles(t, "programs/*") {
		text, _ := configs.Files.ReadFile(file) // it has just been listed
		fmt.Fprintf(&s.text, "  %s: %q\n", exampleName(file), text)
	}
	fmt.Fprintf(&s.text, "  PAUSE: %q\n", "PROC PAUSE SAVE\nG4 F0.05\nREPOSA RMI")
	s.text.WriteString("steps:\n  - mark\n")
	scenario := s.parser.scenario(s.node(s.text.String()), true)
	if s.parser.Err != nil {
		t.Fatal(s.parser.Err)
	}
	if s.run, s.failure = scenario.newRun(); s.failure == nil {
		s.failure = s.startUp()
	}
	if s.failure != nil {
		t.Fatal(s.failure)
	}
	demos := slices.DeleteFunc(exampleFiles(t, "programs/*.mpf"), func(file string) bool {
		program, err := load.Program(s.machine, exampleName(file))
		if err != nil {
			t.Fatal(err)
		}
		_, fault := nck.Check(s.machine, program, nil)
		return fault != nil
	})
	if len(demos) == 0 {
		t.Fatal("no example program passes the check on this machine")
	}
	s.demo = demos[(seed-1+len(demos))%len(demos)]
	s.survey()
	s.surveyGantry()
	return s
}

func (s *storm) blow() {
	for range roundsOfAStorm {
		s.startPrograms()
		began := s.cycles
		// Some rounds leave the programs time to get somewhere.
		longestPause := []int{20, 150, 150, 600}[s.IntN(4)]
		for s.failure == nil && s.cycles-began < s.cyclesIn(secondsOfARound) {
			s.disturb()
			s.wait(s.IntN(1 + s.IntN(longestPause)))
		}
		s.seen[stormCycles] += s.cycles - began
		s.resetAll()
		s.prepareForPrograms(false)
	}
	s.prepareForPrograms(true)
	s.tidyUp()
	s.selectDemo()
	s.step("start")
	s.step("until: {chan1.programRunning: 1}\n    within: 0.1")
	s.step("until: {chan1.channelReset: 1, chan1.programEnd: 1}\n    within: 200")
	s.expectNoAlarms()
	if s.failure == nil {
		s.seen[demosDone]++
	}
	s.seen["cycles in all"] += s.cycles
}

func (s *storm) node(text string) *yaml.Node {
	var document yaml.Node
	if err := yaml.Unmarshal([]byte(text), &document); err != nil {
		panic(fmt.Sprint(err, " in ", text))
	}
	return document.Content[0]
}

func (s *storm) step(format string, args ...any) {
	if s.failure != nil {
		return
	}
	text := fmt.Sprintf("  - "+format+"\n", args...)
	s.text.WriteString(text)
	step := s.parser.step(s.node(text).Content[0])
	if s.failure = s.parser.Err; s.failure == nil {
		s.failure = step.do(s.run)
	}
}

func (s *storm) wait(cycles int) {
	if cycles > 0 && s.failure == nil {
		fmt.Fprintf(&s.text, "  - run: %.6g\n", float64(cycles)*s.cycleTime)
	}
	for n := 0; n < cycles && s.failure == nil; n++ {
		s.failure = cmp.Or(s.cycle(), s.observe())
	}
}

func (s *storm) selectDemo() {
	text, err := configs.Files.ReadFile(s.demo)
	s.failure = cmp.Or(s.failure, err)
	s.step("select: %q", text)
}

func (s *storm) report(t *testing.T, seed int) {
	file, err := os.CreateTemp("", "storm-*.yaml") //nolint:usetesting // the file is to outlast the test
	if err == nil {
		_, err = file.WriteString(s.text.String())
		err = cmp.Or(err, file.Close())
	}
	if err != nil {
		t.Fatalf("seed %d: %v; and its scenario is lost: %v", seed, s.failure, err)
	}
	status := s.status()
	t.Errorf("seed %d: %v\n%s\nRepeat it with: softnck test %s\nor: SOFTNCK_STORM=1 SOFTNCK_STORM_SEED=%d go test ./cmd/softnck/internal/scenario -run 'TestAStorm/%s$'",
		seed, s.failure, strings.Join(slices.Concat(lines(status.Alarms), lines(status.Holds)), "\n"), file.Name(), seed, path.Base(t.Name()))
	if s.seen["failures"]++; s.seen["failures"] == 4 {
		t.FailNow()
	}
}

// A tally counts what the storms on one machine have brought about.
type tally map[string]int

const (
	stormCycles       = "cycles of storm"
	programCycles     = "cycles in which a program moved an axis"
	positioningCycles = "cycles in which POS, POSA, an action or an oscillation moved an axis"
	plcCycles         = "cycles in which the PLC moved an axis"
	jogCycles         = "cycles in which an axis moved in JOG"
	commandsDone      = "commands done"
	demosDone         = "demos run to their end"
)

func (c tally) String() (text string) {
	for _, name := range slices.Sorted(maps.Keys(c)) {
		text += fmt.Sprintf("\n%9d %s", c[name], name)
	}
	return text
}
