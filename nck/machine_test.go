package nck_test

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/softnck/softnck/nck"
)

// The fixture is a version 1 file, which every later version must go on reading.
func TestAMachineFileWithEveryKindOfKey(t *testing.T) {
	m, err := nck.LoadMachine("testdata/version1.yaml")
	if err != nil {
		t.Fatal(err)
	}
	if m.Name() != "fixture" || m.CycleTime() != 2*time.Millisecond || !slices.Equal(m.ProgramFolders(), []string{filepath.Join("testdata", "programs")}) {
		t.Errorf("got %q, %v and %v", m.Name(), m.CycleTime(), m.ProgramFolders())
	}
	if axes := m.Layout().Axes(); !slices.Equal(axes, []string{"X", "Y", "A", "SP"}) {
		t.Errorf("the axes are %v", axes)
	}
	for i, want := range []nck.AxisLimits{
		{Velocity: 200, Acceleration: 1500, Jerk: 50000, FaultDeceleration: 2000, Minus: -5, Plus: 500},
		{Velocity: 200, Acceleration: 2000, Jerk: 50000, FaultDeceleration: 2000, Minus: -5, Plus: 500},
		{Velocity: 10000.0 / 60, Acceleration: 360, Jerk: 360e6, FaultDeceleration: 10000.0 / 60 / 0.05, Minus: -1e8, Plus: 1e8},
		{Velocity: 48000, Acceleration: 10800, Jerk: 360e6, FaultDeceleration: 48000 / 0.05, Minus: math.Inf(-1), Plus: math.Inf(1), Modulo: 360},
	} {
		got := limitsOf(t, m, i+1)
		got.VelocityFactor, got.AccelerationFactor, got.JerkFactor = 0, 0, 0 // these are not the file's
		if fmt.Sprintf("%.9v", got) != fmt.Sprintf("%.9v", want) {
			t.Errorf("axis %d has %+v, want %+v", i+1, got, want)
		}
	}
}

var wrongMachines = func() map[string]string {
	const v, x = "version: 1\n", "version: 1\naxes:\n  - name: X\n"
	return map[string]string{
		"":                                                        "m.yaml:1: the file is empty",
		"axes: [{name: X}]":                                       "m.yaml:1: the file has no version",
		"version: 2\nfuture: 1":                                   `m.yaml:1: version is "2"; this softnck reads version 1`,
		"- 1":                                                     "must be a mapping",
		v + "axes: [{name: X}":                                    "not valid YAML",
		v + "name: Fr\xE4se":                                      "m.yaml:2: this line is not UTF-8",
		x + "---\n" + x:                                           "m.yaml:4: a second YAML document",
		v:                                                         "the machine has no axis",
		v + "axis: []":                                            `m.yaml:2: a machine file has no key "axis"; the nearest is axes`,
		x + "    MAX_AX_VEL: 1":                                   `m.yaml:4: an axis has no key "MAX_AX_VEL"; the nearest is MAX_AX_VELO`,
		x + "    max_ax_accel: 1":                                 "the nearest is MAX_AX_ACCEL",
		x + "    $MA_MAX_AX_VELO: 1":                              "the nearest is MAX_AX_VELO",
		x + "    PLC_CYCLIC_TIMEOUT: 1":                           "m.yaml:4: PLC_CYCLIC_TIMEOUT belongs under `general`",
		x + "    MAX_AX_VELO: -5":                                 `m.yaml:4: MAX_AX_VELO is "-5"; it must be a number from 0.000001 to 10000000, in mm/min or rpm`,
		x + "    MAX_AX_VELO: 1,5":                                `MAX_AX_VELO is "1,5"`,
		x + "    MAX_AX_VELO: .nan":                               `MAX_AX_VELO is ".nan"`,
		x + "    MAX_AX_VELO:":                                    "MAX_AX_VELO is empty",
		x + "    MAX_AX_VELO: true":                               `MAX_AX_VELO is "true"`,
		x + "    MAX_AX_VELO: 1\n    MD32000: 2":                  "m.yaml:5: MAX_AX_VELO is set in line 4 already",
		x + "    name: Y":                                         "m.yaml:4: name stands in line 3 already",
		x + "    REFP_SET_POS: [1, 2, 3, 4, 5]":                   "has 5 entries; it may have 4",
		x + "    REFP_SET_POS[4]: 1":                              "indices 0 to 3",
		x + "    IS_ROT_AX: 2":                                    "it must be 0, 1, true or false",
		x + "    REFP_CYCLE_NR: 1.5":                              "a whole number from -1 to 15",
		x + "    ENC_TYPE: 2":                                     "it must be 0, 1 or 4",
		x + "    ENC_REFP_MODE: 0":                                "1 for an incremental one",
		x + "    ROT_IS_MODULO: 1":                                "add `IS_ROT_AX: 1`",
		x + "    SPIND_ASSIGN_TO_MACHAX: 1":                       "a spindle turns without end",
		x + "    POS_LIMIT_PLUS: -1e8":                            "must be below POS_LIMIT_PLUS",
		x + "    POSCTRL_GAIN: 61":                                "may be 60 at most",
		x + "    SERVO_DISABLE_DELAY_TIME: 0.01":                  "would cut off the braking",
		x + "    AXCONF_ASSIGN_MASTER_CHAN: 2":                    "the machine has channels 1 to 1",
		x + "    drive: {type: ethercat}":                         "it must be sim, image or modbus",
		x + "    drive: {stard: 1}":                               "the nearest is start",
		x + "    drive: {cam: [20, -5]}":                          "the lower first",
		x + "    drive: {marks: {pitch: 0}}":                      "the marks' pitch",
		x + "  - name: x":                                         "m.yaml:4: an earlier axis is named X too",
		x + "  - name: F":                                         `"F" cannot name an axis`,
		x + "  - name: SUPA":                                      `"SUPA" cannot name an axis`,
		x + "  - {MAX_AX_VELO: 1}":                                "m.yaml:4: this axis has no name",
		x + "channels: [{axes: [X, Q]}]":                          `m.yaml:4: there is no axis "Q"`,
		x + "channels: [{axes: [X, X]}]":                          "channel 1 lists X already",
		x + "channels: [{geometry: [X, X]}]":                      "cannot be a geometry axis",
		x + "channels:":                                           "channels is empty",
		x + "channels: [{MD20150: [2, 0, 5]}]":                    "GCODE_RESET_VALUES[2] is 5",
		x + "channels: [{MD20090: 1}]":                            "no axis of this channel has that",
		x + "general: {MD10010: 2}":                               "leaves mode group 1 empty",
		x + "plc: {acknowledge: never}":                           "handshake or auto",
		x + "plc: {hold: 1}":                                      "only with `acknowledge: auto`",
		x + "tools: [{name: A}]":                                  "a tool needs a whole number",
		x + "tools: [{number: 1}, {number: 1}]":                   "tool 1 has the number or name of an earlier tool",
		x + "offsets: {G45: {X: 1}}":                              "has no key \"G45\"",
		x + "offsets: {G54: {Y: 1}}":                              `there is no axis "Y"`,
		x + "messages: {700064: Oil}":                             "the last two digits go from 00 to 63",
		x + "messages: {600000: Oil}":                             "a whole number from 700000 to 700363",
		x + "messages: {700000: {feed_disable: true}}":            "this message has no text",
		x + "messages: {700000: {text: Oil, channel: 2}}":         "a whole number from 1 to 1",
		x + "messages: {700000: {text: Oil, acknowledge: maybe}}": "0, 1, true or false",
		x + "program_numbers: {0: part}":                          "a whole number from 1 to 65535",
		x + "program_numbers: {1: a, 01: b}":                      "stands here twice",
		x + "    POSCTRL_GAIN[1]: 2":                              "uses only POSCTRL_GAIN[0]",
		x + "    SPIND_VELO_LIMIT: 100":                           "acts only on a spindle",
		x + "    MODULO_RANGE: 100":                               "acts only on a modulo axis",
		x + "general: {MD10100: 0, MD10120: 5}":                   "does not wait for the PLC",
		v + "axes: &a [*a]":                                       "an axis must be a mapping",
		v + "axes: [&a {name: X, <<: *a}]":                        "cannot itself use <<",
		v + "axes:\n" + strings.Repeat("  -\n", 32):               "m.yaml:34: axes has 32 entries; it may have 31",
	}
}()

func TestAWrongMachineFileNamesLineAndCause(t *testing.T) {
	for text, want := range wrongMachines {
		_, err := nck.ParseMachine("m.yaml", []byte(text))
		if _, isInput := errors.AsType[*nck.FileError](err); !isInput || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestTheLargestMachineRuns(t *testing.T) {
	text := "version: 1\ngeneral: {ASSIGN_CHAN_TO_MODE_GROUP: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}\nchannels:\n"
	for n := range 10 {
		text += fmt.Sprintf("  - axes: [X%d, X%d, X%d]\n", 3*n+1, 3*n+2, 3*n+3)
	}
	text += "axes:\n"
	for n := range 31 {
		text += fmt.Sprintf("  - name: X%d\n", n+1)
	}
	m, err := nck.ParseMachine("m.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	r := start(t, m, "G0 X3=7\nM30", nck.Options{})
	if r.finish(); r.get("DB63.DBD128:LREAL") != 7 || r.get("DB61.DBX60.4") != 1 || r.get("DB11.DBX186.0") != 1 || r.get("DB30.DBB35") != 0x90 {
		t.Errorf("the last axis, group or channel is not ready: %+v", r.status())
	}
}

func FuzzMachine(f *testing.F) {
	for text := range wrongMachines {
		f.Add(text)
	}
	whole, err := os.ReadFile("testdata/version1.yaml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(whole))
	f.Fuzz(func(t *testing.T, text string) {
		m, err := nck.ParseMachine("m.yaml", []byte(text))
		if err != nil {
			return
		}
		k, err := nck.New(m, nck.Options{})
		if err != nil {
			t.Fatalf("a machine that loads does not start: %v", err)
		}
		k.Step()
	})
}

func TestLoadMachineReadsNoMoreThanAFileMayHave(t *testing.T) {
	path := filepath.Join(t.TempDir(), "large.yaml")
	if err := os.WriteFile(path, make([]byte, 1<<20+1), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := nck.LoadMachine(path); err == nil || !strings.Contains(err.Error(), "large.yaml: a machine file may have 1048576 bytes") {
		t.Errorf("got %v", err)
	}
}
