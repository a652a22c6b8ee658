package window

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/signals"
)

var must = linktest.Must

func mill(t testing.TB) *signals.Layout {
	layout, err := signals.NewLayout(1, 1, []string{"X", "Y", "Z"})
	must(t, err)
	return layout
}

func machine(t testing.TB, channels, axes int) *signals.Layout {
	layout, err := signals.NewLayout(1, channels, signals.FullLayout().Axes()[:axes])
	must(t, err)
	return layout
}

func window(t testing.TB, layout *signals.Layout, config Config) *Map {
	t.Helper()
	w, err := New(layout, config)
	must(t, err)
	return w
}

func place(t *testing.T, w *Map, layout *signals.Layout, name string, fromPLC bool) string {
	s, err := layout.Find(name)
	must(t, err)
	register, mask, found := w.Find(s.Address, fromPLC)
	if !found {
		return "absent"
	}
	return fmt.Sprintf("%d %04X", register, mask)
}

// These are the numbers of docs/modbus.md, on which PLC programs rely.
func TestTheDefaultWindowOfTheMillNeverMoves(t *testing.T) {
	layout := machine(t, 1, 4)
	w := window(t, layout, Config{})
	if from, to := w.Counts(); from != 93 || to != 125 || w.Omitted() != nil {
		t.Errorf("%d and %d registers, without %v", from, to, w.Omitted())
	}
	for fromPLC, places := range map[bool]map[string]string{
		true: {
			"plcHeartbeat": "0 FFFF", "eventAcknowledge": "1 FFFF", "runCycles": "2 FFFF", "cancelAlarms": "3 0100", "handwheel3Pulses": "6 FFFF",
			"emergencyStop": "7 0200", "DB10.DBB0": "8 FF00", "DB10.DBB7": "10 00FF", "lampAuto": "11 0100", "message700000": "12 0100",
			"message700063": "15 0080", "select.request": "16 FFFF", "select.number": "18 FFFF", "name1": "19 FF00", "name32": "34 00FF",
			"variable.request": "35 FFFF", "newReal": "39 FFFF", "selectAuto": "41 0100", "singleBlock": "43 1000", "ncStart": "46 0002",
			"geo1FeedStop": "47 0800", "axis1.feedOverride": "53 FF00", "axis1.controllerEnable": "54 0200", "axis1.plusKey": "55 8000",
			"DB31.DBB8": "56 FF00", "axis1.referenceCam": "57 8000", "axis1.pulseEnable": "60 0080", "DB31.DBB28": "61 FF00",
			"axis4.spindleOverride": "89 00FF", "keyStart": "absent", "feedSwitch": "absent", "simJam": "absent",
		},
		false: {
			"nc.heartbeat": "500 FFFF", "eventNumber": "501 FFFF", "cycles": "502 FFFF", "alarmCount": "504 FFFF", "alarm1": "505 FFFF",
			"emergencyActive": "508 0200", "keyStart": "510 1000", "spindleSwitch": "512 FF00", "select.done": "513 FFFF",
			"variable.real": "517 FFFF", "int0": "519 FFFF", "hex0": "523 FF00", "float0": "525 FFFF", "autoActive": "527 0100",
			"DB21.DBB35": "529 00FF", "m1Strobe": "531 0100", "m1Value": "536 FFFF", "m5Value": "548 FFFF", "s1Value": "551 FFFF",
			"t1Value": "560 FFFF", "d1Value": "561 00FF", "h1Value": "563 FFFF", "decodedM0": "574 0100", "decodedM99": "580 0800",
			"axis1.referenced": "581 1000", "axis1.driveReady": "586 0020", "axis1.simCam": "587 0100", "axis4.atSpeed": "605 0020",
			"axis4.simLimitPlus": "608 0400", "axis1.position": "609 FFFF", "axis4.position": "621 FFFF",
		},
	} {
		for name, want := range places {
			if got := place(t, w, layout, name, fromPLC); got != want {
				t.Errorf("%s is at %s, want %s", name, got, want)
			}
		}
	}
}

func TestTheDefaultWindowGrowsAndIsCutBetweenParts(t *testing.T) {
	// From the PLC: 43, and 10 for each channel and axis. To it: 28, 53 a channel, 7 an axis, 4 a position.
	for _, c := range []struct {
		channels, axes, from, to int
		omitted                  string
	}{
		{0, 1, 53, 39, ""}, {1, 5, 103, 124, ""}, {1, 6, 113, 123, ""}, {1, 7, 123, 130, ""}, {2, 31, 373, 351, ""},
		{8, 8, 183, 494, "axis AX7, axis AX8"}, {9, 1, 123, 452, "channel 9, axis AX1"},
	} {
		w := window(t, machine(t, c.channels, c.axes), Config{})
		if from, to := w.Counts(); from != c.from || to != c.to || strings.Join(w.Omitted(), ", ") != c.omitted {
			t.Errorf("%v: %d and %d registers, without %v", c, from, to, w.Omitted())
		}
	}
}

func TestARangeIsListedInPieces(t *testing.T) {
	w := window(t, mill(t), Config{FromPLC: []string{}, ToPLC: []string{"DB21.DBB67..80", "Y.referenced"}})
	want := []Entry{
		{500, 2, 21, 67, 3, 0xFF, false}, {502, 2, 21, 70, 4, 0xFF, true}, {504, 1, 21, 74, 2, 0xFF, false},
		{505, 2, 21, 76, 4, 0xFF, true}, {507, 1, 21, 80, 1, 0xFF, false}, {508, 1, 32, 60, 1, 0x10, false},
	}
	if !slices.Equal(w.Entries(), want) {
		t.Errorf("got %v", w.Entries())
	}
}

func TestTheDefaultListCanBeExtended(t *testing.T) {
	layout := machine(t, 1, 4)
	w := window(t, layout, Config{FromPLC: []string{"default", "simJam"}})
	if got := place(t, w, layout, "simJam", true) + ", " + place(t, w, layout, "eventNumber", false); got != "93 0200, 501 FFFF" {
		t.Error(got)
	}
}

func TestUnpackSkipsWhatGoesToThePLC(t *testing.T) {
	var request signals.Request
	window(t, mill(t), Config{}).Unpack(&request, 400, slices.Repeat([]uint16{0xFFFF}, 700))
	if !request.Empty() {
		t.Error("the request has writes")
	}
}

var badEntries = map[string]string{
	"chan1.ncStrat":  "the nearest is chan1.ncStart",
	"DB22.DBB0..3":   "no DB22",
	"DB21.DBB0..512": "DB21 has bytes 0 to 511",
	"DB21.DBB8..7":   "as in DB21.DBB0..23",
	"DB21.DBW0..7":   "as in DB21.DBB0..23",
	"DB21.DBB0..":    "as in DB21.DBB0..23",
	"DB21.DBW5":      "even byte",
	"DB21.DBB35":     "it can only go to the PLC",
	"DB21.DBB6..7":   "an earlier entry has DB21.DBX7.1",
	"default":        "an earlier entry has DB21.DBX7.1",
	"DB4.DBB0..9":    "cuts through variable.newReal; take all of bytes 8 to 11",
	"DB4.DBB18..23":  "cuts through variable.newValue",
}

func TestABadWindowSaysWhichEntryAndWhy(t *testing.T) {
	layout := mill(t)
	wantError := func(config Config, parts ...string) {
		t.Helper()
		_, err := New(layout, config)
		for _, part := range parts {
			if err == nil || !strings.Contains(err.Error(), part) {
				t.Errorf("got %v, want %q", err, part)
			}
		}
	}
	for entry, why := range badEntries {
		wantError(Config{FromPLC: []string{"ncStart", entry}}, "from the PLC, entry 2 ("+entry+")", why)
	}
	wantError(Config{ToPLC: []string{"DB21.DBB0..511", "DB62.DBB0..489"}}, "to the PLC, entry 2", "end at register 1000, and the last is 999")
	wantError(Config{WordOrder: "ACBD"}, `"ACBD"`, "ABCD, CDAB, BADC and DCBA")
}

// Whatever an entry says, a write of its registers reaches no byte outside it.
func FuzzWindowEntry(f *testing.F) {
	for entry := range badEntries {
		f.Add(entry)
	}
	for _, entry := range []string{"DB4.DBB1..23", "db3.dbb 9 .. 9", "DB64.DBD8:LREAL", "Z.simJam"} {
		f.Add(entry)
	}
	layout := mill(f)
	f.Fuzz(func(t *testing.T, text string) {
		w, err := New(layout, Config{FromPLC: []string{text}, WordOrder: "DCBA"})
		if err != nil {
			return
		}
		var request signals.Request
		w.Unpack(&request, 0, slices.Repeat([]uint16{0xFFFF}, 1000))
		port := linktest.NewPort(layout)
		must(t, port.Write(&request))
		port.Cycle(func(m *signals.Memory) {
			for _, e := range w.Entries() {
				for i := 0; i < e.Size && e.Register < 500; i++ {
					m.Block(e.DB)[e.Byte+i] &^= e.Bits
				}
			}
			for _, b := range layout.Blocks() {
				linktest.WantBytes(t, fmt.Sprint("DB", b.DB), m.Block(b.DB), strings.Repeat("00", b.Size))
			}
		})
	})
}
