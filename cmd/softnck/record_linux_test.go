package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"hash/maphash"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/replay"
	"github.com/softnck/softnck/signals"
)

// fingerprinter sums up all signals of the NC, and owes nothing to a recording's digests.
// It works on whole blocks, so as to keep up with the cycles under the race detector too.
func fingerprinter(m *signals.Memory) func() uint64 {
	ofNC := m.Layout().NewMemory()
	for _, s := range m.Layout().Signals() {
		switch a := s.Address; {
		case s.FromPLC:
		case a.Type == signals.Bool:
			ofNC.Block(a.DB)[a.Byte] |= 1 << a.Bit
		default:
			copy(ofNC.Block(a.DB)[a.Byte:], bytes.Repeat([]byte{0xFF}, a.Type.Size()))
		}
	}
	blocks := m.Layout().Blocks()
	join := func(from *signals.Memory, all []byte) []byte {
		for _, b := range blocks {
			all = append(all, from.Block(b.DB)...)
		}
		return all
	}
	var all []byte
	mask, values := new(big.Int).SetBytes(join(ofNC, nil)), new(big.Int)
	return func() uint64 {
		all = join(m, all[:0])
		return maphash.Bytes(fingerprintSeed, values.And(values.SetBytes(all), mask).FillBytes(all))
	}
}

var fingerprintSeed = maphash.MakeSeed()

// SOFTNCK_RECORD_SECONDS=60 is the long form.
func TestARealTimeRunWithAnExternalPLCReplaysToTheSameTrace(t *testing.T) {
	t.Parallel()
	length, err := strconv.ParseFloat(cmp.Or(os.Getenv("SOFTNCK_RECORD_SECONDS"), "2"), 64)
	must(t, err)
	folder := t.TempDir()
	writeFile(t, folder, "LAP.SPF", "G1 X2 F3000 M8\nG2 I3 J0 Z=R1 M9\nG0 X0\nRET\n")
	program, file := writeFile(t, folder, "laps.mpf", "G64\nLOOP\nLAP\nENDLOOP\nM30\n"), filepath.Join(folder, "run.rec")
	c := runControl(t, benchMachine(t, 2*patience.Seconds()), "--plc", "external", "--program", program, "--record", file)

	image, err := signals.Open(c.image)
	must(t, err)
	defer image.Close() //nolint:errcheck // it was only read
	live := map[uint64]uint64{}
	var fingerprint func() uint64
	follower := image.Follow(func(cycle uint64) { live[cycle] = fingerprint() })
	fingerprint = fingerprinter(follower.Memory())
	var spans []signals.Span
	for _, b := range image.Layout().Blocks() {
		spans = append(spans, signals.Span{DB: b.DB, Size: b.Size})
	}
	must(t, follower.Watch(spans...))
	follow := func(what string, done func() bool) {
		eventually(t, what, func() bool {
			must(t, follower.CatchUp())
			return done()
		})
	}
	examplePLC(t, "--modbus", c.modbus, "--axes", "3")
	follow("a lap", func() bool { return c.get("eventNumber") >= 2 })
	for second := 1; second <= int(length); second++ {
		follow("a write", c.tool("data", "set", "R1", strconv.Itoa(second%3)).hasEnded)
		follow("a second of cycles", func() bool { return len(live) >= 1000*second })
	}
	c.expect("alarmCount", 0)
	c.signal(syscall.SIGINT)
	c.exits(0)

	softnck(t, "replay", file).exits(0, "identical")
	recorded, err := os.ReadFile(file)
	must(t, err)
	player, err := replay.Open(bytes.NewReader(recorded))
	must(t, err)
	compared, replayed := 0, fingerprinter(player.Memory)
	for player.Next() {
		if want, seen := live[player.Last]; seen {
			if compared++; replayed() != want {
				t.Fatalf("cycle %d differs from what the image showed", player.Last)
			}
		}
	}
	if t.Logf("compared %d of %d cycles; the file has %d bytes", compared, player.Last, len(recorded)); compared != len(live) {
		t.Errorf("the image showed %d cycles", len(live))
	}
	scenario := filepath.Join(folder, "run.yaml")
	softnck(t, "replay", file, "--scenario", scenario, "--to", "0.001").exits(0)
	softnck(t, "test", scenario).exits(0, "1 passed")
}

func TestEachKindOfInputOnTheStepClockReplays(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	machine, state, file := benchMachine(t, 0.05), filepath.Join(folder, "state"), filepath.Join(folder, "run.rec")
	first := runControl(t, machine, "--state", state, "--clock", "step")
	first.tool("data", "set", "R1", "7").exits(0)
	first.signal(syscall.SIGINT)
	first.exits(0)

	// More than is held whole, so it comes in pages.
	long := writeFile(t, folder, "long.mpf", strings.Repeat(";"+strings.Repeat("-", 999)+"\n", 1100)+"G0 X=R1 Y=R2\nM30\n")
	c := runControl(t, machine, "--state", state, "--clock", "step", "--plc", "external", "--record", file, "--flight", "off")
	c.tool("select", long).exits(0)
	c.tool("data", "set", "R2=3", "X.MAX_AX_VELO=3000").exits(0)
	c.tool("mda", "G0 Z1").exits(0)
	examplePLC(t, "--modbus", c.modbus, "--axes", "3", "--step").exits(0, "M30")
	c.expect("X.setpoint", 7)
	c.expect("Y.setpoint", 3)
	force := c.tool("signals", "force", "chan1.feedOverride", "30")
	c.await("chan1.feedOverride", 30)
	for i, letter := range "SHORT" {
		c.set("select.name"+strconv.Itoa(i+1), float64(letter))
	}
	c.set("select.request", 1)
	c.set("runCycles", 5)
	c.expect("select.done", 1)
	force.signal(syscall.SIGINT)
	must(t, syscall.Kill(c.gateway(), syscall.SIGKILL))
	c.prints("the gateway is back")
	c.set("runCycles", 5)
	c.expect("alarm1", 2000)
	c.signal(syscall.SIGINT)
	c.exits(0)

	if text := softnck(t, "replay", file).exits(0, "identical").stdout.String(); strings.Contains(text, "note:") {
		t.Errorf("got %s", text)
	}
	softnck(t, "replay", file, "--changes", "--signals", "DB21,B4,alarm1").exits(0, "chan1.feedOverride = 30", "nc.alarm1 = 2000")
	softnck(t, "replay", file, "--scenario", filepath.Join(folder, "s.yaml")).exits(2, "retained state")
}

func TestARealDriveReplaysWithoutIt(t *testing.T) {
	t.Parallel()
	machine, file := drivenBench(t, freeAddress(t), 60), filepath.Join(t.TempDir(), "run.rec")
	mockDrives(t, machine)
	c := runControl(t, machine, "--program", "short", "--start", "--record", file)
	c.prints("program ended")
	c.signal(syscall.SIGINT)
	c.exits(0)
	softnck(t, "replay", file, "--changes", "--signals", "X.fromDrivePosition").exits(0, "identical", "X.fromDrivePosition = 1.")
	softnck(t, "replay", file, "--scenario", file+".yaml").exits(2, "axis X has a real drive")
}

func TestAFullDiskEndsOnlyTheRecording(t *testing.T) {
	t.Parallel()
	c := runControl(t, benchMachine(t, 1), "--program", "short", "--start", "--record", "/dev/full")
	c.prints("the recording ends after cycle 0.*no space")
	c.prints("program ended")
	c.signal(syscall.SIGINT)
	c.exits(0)
}

func TestARunThatIsRefusedLeavesNoRecordingAndOverwritesNone(t *testing.T) {
	t.Parallel()
	folder, precious := t.TempDir(), writeFile(t, t.TempDir(), "old.rec", "precious")
	c := runControl(t, "mill", "--clock", "step")
	c.tool("run", "--record", filepath.Join(folder, "new.rec")).exits(2, "another kernel")
	expectEmpty(t, folder)
	c.tool("run", "--record", precious).exits(2, "exists")
	c.tool("run", "--log-format", "xml").exits(2, "text or json")
	c.tool("run", "--flight", filepath.Join(precious, "x")).exits(2, "--flight")
	softnck(t, "replay", precious).exits(2, "no recording")
}

func TestAnAlarmIsLoggedAsJSONAndSavedByTheFlightRecorder(t *testing.T) {
	t.Parallel()
	folder := filepath.Join(t.TempDir(), "flight")
	program := writeFile(t, t.TempDir(), "far.mpf", "MSG(\"\u009b2J\")\nG0 X30\nG0 X9000\nM30\n")
	p := softnck(t, "run", "mill", "--program", program, "--start", "--speed", "50", "--log-format", "json", "--flight", folder,
		"--image", filepath.Join(t.TempDir(), "image"), "--modbus", "127.0.0.1:0", "--opcua", "off")
	saved := p.prints(`"path":"(.*-alarm-10720.flight)"`)
	p.signal(syscall.SIGINT)
	p.exits(0)

	type line struct {
		Time                                       time.Time
		Level, Message, Axis, File, Flight, Modbus string
		Cycle, Alarm, Channel, Line                int
	}
	var lines []line
	for text := range strings.Lines(p.stdout.String() + p.stderr.String()) {
		var l line
		if err := json.Unmarshal([]byte(text), &l); err != nil || l.Time.IsZero() || l.Level == "" || l.Message == "" || strings.Contains(text, "\u009b") {
			t.Fatalf("%q is no whole and harmless entry: %v", text, err)
		}
		lines = append(lines, l)
	}
	if l := lines[0]; l.Flight != folder || !strings.HasPrefix(l.Modbus, "127.0.0.1:") || lines[len(lines)-1].Message != "stopped" {
		t.Errorf("got %+v", lines)
	}
	alarm := lines[slices.IndexFunc(lines, func(l line) bool { return l.Alarm != 0 })]
	if alarm.Alarm != 10720 || alarm.Level != "ERROR" || alarm.Channel != 1 || alarm.File != program || alarm.Line != 3 {
		t.Errorf("got %+v", alarm)
	}

	table := filepath.Join(t.TempDir(), "x.csv")
	softnck(t, "replay", saved).exits(0, "flight record of mill", "chan1.alarmPending = 1", "far.mpf:3: alarm 10720")
	softnck(t, "replay", saved, "--csv", table, "--signals", "X.setpoint", "--signals", "alarm1").exits(0)
	rows, err := os.ReadFile(table)
	must(t, err)
	if want := "," + strconv.Itoa(alarm.Cycle) + ",30,10720\n"; !bytes.Contains(rows, []byte(want)) {
		t.Errorf("no row ends with %q", want)
	}
	softnck(t, "run", "--log-format", "json", "--plc", "none").exits(2, `"level":"ERROR","message":"--plc takes`)
}
