package inspector

import (
	"errors"
	"regexp"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/softnck/softnck/cmd/softnck/internal/remote"
)

func TestSearchAndFilters(t *testing.T) {
	d := newDesk(t, false)
	for search, want := range map[string]string{
		"db21,x7.1": "chan1.ncStart", "Y.referenced": "axis2.referenced", "LBP_Chan1.A_NCStart": "chan1.ncStart",
		"read-in db21.dbx6": "chan1.readInDisable", "PLUS switch pressed": "axis1.hardwareLimitPlus", "ncStartx\b": "chan1.ncStart",
	} {
		d.keys("/" + search + "\n")
		d.shows(`> +\S+ +` + want + " ")
	}
	d.keys("/no such thing\ns")
	d.shows("No signal passes", "no signal is selected")
	d.keys(`\e/enable` + "\naad")
	d.shows("axis Y, from the PLC", `axis2.controllerEnable`, "!axis1", "!chan1", `!\d  NC `)
	d.keys("d")
	d.shows("from the NC", `!axis2.controllerEnable `)
	d.keys(`\eB`)
	d.shows("signals  DB65", "simJam", "!DB63")
}

func TestAChangeGlowsAndAPulseStaysVisible(t *testing.T) {
	d := newDesk(t, false)
	plc := d.other("the PLC")
	must(t, remote.Pulse(plc, d.value("ncStop", 0).Address))
	must(t, plc.Write(d.value("chan1.feedOverride", 80)))
	d.keys("c")
	d.shows(" 2 of ", `\* DB21.DBX7.3 +chan1.ncStop +0 +PLC +pulse \d+ s +the PLC, pid`, `\* DB21.DBB4 +chan1.feedOverride +80 +PLC +\d+ s`, "Changed in cycle")
	d.now = d.now.Add(time.Minute)
	d.shows(`!\*`, "pulse 1 min")
	d.keys("z")
	d.shows(" 0 of ")
}

func TestSetPulseAndForce(t *testing.T) {
	d := newDesk(t, false)
	d.keys("/chan1.feedOverride\ns16#50\n")
	d.shows(`feedOverride +80 .*inspector, pid`, `= 80 \(16#50\)`)
	d.keys("f30\n")
	d.shows(`F DB21.DBB4 +\S+ +30 `, "1 forced", "forced by inspector")
	d.keys("s70\nf256\n")
	d.shows(`F DB21.DBB4 +\S+ +30 `, "0 to 255")
	d.keys("/ncStop\nf1\n")
	d.keys(`\eo`)
	d.shows("2 forced", " 2 of ")
	d.keys("u\n")
	d.shows("1 forced", "!F DB21.DBX7.3")
	d.keys("U\no/chan1.feedOverride\n")
	d.shows(`feedOverride +70 `, `!\d forced`)
	d.keys("/ncStart\np\n")
	d.shows(`ncStart +0 +PLC +pulse`)
	must(t, d.other("another").Force(d.value("ncStart", 0)))
	for _, c := range [][2]string{
		{"/ncStart\nf1\n", "another tool forces that"}, {"u\n", "is forced by another, pid"}, {"s1\n", "the force hides that"}, {"sfast\n", "not a value"},
		{"/emergencyStop\nf0\n", "cannot be forced to 0"}, {"/programRunning\ns", "belongs to the NC"}, {"/rapidOverride\np", "only a BOOL"},
	} {
		d.keys(c[0])
		d.shows(c[1])
	}
}

func TestNothingIsWrittenWithoutEnter(t *testing.T) {
	d := newDesk(t, false)
	d.keys("/ncStart\n")
	d.Update(tea.PasteMsg{Content: "p\ns1\n"})
	d.keys(`ppf1\es1\epx` + "\n")
	d.shows("last writer: nobody", `!\d forced`)
}

func TestQuitWaitsForWhatWasAskedFor(t *testing.T) {
	d := newDesk(t, false)
	if d.keysOnly("/ncStop\ns1\nq") != nil {
		t.Error("it left before the write")
	}
	if _, quits := d.poll()().(tea.QuitMsg); !quits {
		t.Error("it stays after the write")
	}
	d.shows(`ncStop +1 `)
}

func TestANetworkSaysWhatItLacks(t *testing.T) {
	d := newDesk(t, true)
	must(t, d.other("a tool").Force(d.value("rapidOverride", 5)))
	d.keys("/ncStart\nf")
	d.shows("carry no forces", "8 bits are forced", "a pulse under 100ms can be missed", "!LAST WRITER", "!unforce")
	d.keys("s1\n")
	d.shows(`\* DB21.DBX7.1 +chan1.ncStart +1 `)
}

func TestItWaitsForTheSameMachineAndForcesNothingOnIt(t *testing.T) {
	d := newDesk(t, false)
	d.keys("/ncStop\nf1\n")
	d.stop()
	d.poll()
	d.keys("s1\n")
	d.shows("nothing was written")
	for _, axes := range [][]string{{"X"}, {"X", "Y"}} {
		d.keys("k")
		d.shows("The values are old")
		d.stop()
		d.startKernel(axes...)
		d.session.dialled = time.Time{}
	}
	d.poll()
	d.shows("connected again", `ncStop +0 `, `!\d forced`)
}

func TestEverySizeIsFilledAndNoneExceeded(t *testing.T) {
	d := newDesk(t, false)
	must(t, d.other("\x1b]0;x\a 工具").Force(d.value("ncStart", 1)))
	d.keys("/ncStart\n" + `\e`)
	for _, width := range []int{0, 1, 47, 48, 80, 103, 120, 250} {
		for _, height := range []int{1, 11, 12, 19, 20, 24, 70} {
			d.Update(tea.WindowSizeMsg{Width: width, Height: height})
			d.lost = map[bool]error{true: errors.New(strings.Repeat("long ", 90))}[height%2 == 0]
			lines := strings.Split(d.View().Content, "\n")
			if len(lines) != height {
				t.Errorf("%d by %d: %d lines", width, height, len(lines))
			}
			for _, l := range lines {
				if ansi.StringWidth(l) > width || strings.Contains(l, "\x1b]") {
					t.Errorf("%d by %d: %q", width, height, l)
				}
			}
			if width >= 48 && height >= 12 {
				d.shows(`>F DB21.DBX7.1 +chan1.ncStart +1 `, "q quit")
			}
		}
	}
}

func TestColoursCanBeLeftOut(t *testing.T) {
	d := newDesk(t, false)
	d.keys("/ncStart\nf1\n")
	colour := regexp.MustCompile(`\x1b\[(\d+;)*\d\d+[;m]`)
	for _, d.colours = range []bool{true, false} {
		if colour.MatchString(d.View().Content) != d.colours {
			t.Errorf("with colours %t: %q", d.colours, d.View().Content)
		}
	}
}
