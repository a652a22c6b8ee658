package nck_test

import (
	"bytes"
	"fmt"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck"
)

// mixedProgram has 1,000 blocks between its DEF and its M30.
func mixedProgram() string {
	text := "DEF REAL _SIDE=1, _ANGLE\n"
	for n := range 100 {
		text += fmt.Sprintf(`N%d G54 G17 G0 X0 Y0 Z=%d/100 ; part %d
_ANGLE=%d*3.6 R[%d]=R1+POT(2)*SIN(_ANGLE)
G1 X=_SIDE*COS(_ANGLE) Y=_SIDE*SIN(_ANGLE) F6000 M8
G3 X=-COS(_ANGLE) Y=-SIN(_ANGLE) I=AC(0) J=AC(0) H1=R1
SOFT G2 Z=IC(0.1) I0.5 M3 S=100+%d
brisk g18 g3 i.2 m9
MSG("pass")
T="DRILL 8.5" M6 D0
/G4 F0.002
G70 G91 G1 X0.01 M=100+'H0F'
`, n, n, n, n, n, n)
	}
	return strings.ReplaceAll(text, "G54 G17", "G54 G17 G71 G90") + "M30\n"
}

// mallocs counts the allocations that our code makes while f runs. It goes by
// their stacks: testing.AllocsPerRun would round a rare one away, and the
// runtime's own counter includes what it does in the background.
func mallocs(f func()) int64 {
	defer func(rate int) { runtime.MemProfileRate = rate }(runtime.MemProfileRate)
	runtime.MemProfileRate = 1
	before := profiledMallocs()
	f()
	return profiledMallocs() - before
}

func profiledMallocs() (count int64) {
	runtime.GC() // the profile is published a collection late
	runtime.GC()
	n, _ := runtime.MemProfile(nil, true)
	records := make([]runtime.MemProfileRecord, n+100)
	n, _ = runtime.MemProfile(records, true)
	for _, record := range records[:n] {
		for frames, more := runtime.CallersFrames(record.Stack()), true; more; {
			var frame runtime.Frame
			frame, more = frames.Next()
			if strings.HasPrefix(frame.Function, "github.com/softnck/") && !strings.HasSuffix(frame.File, "_test.go") {
				count += record.AllocObjects
				break
			}
		}
	}
	return count
}

func TestMallocsSeesAnAllocation(t *testing.T) {
	r := start(t, bench(t), "M30", nck.Options{})
	if mallocs(func() { r.NewReport() }) == 0 {
		t.Error("making a report counts as no allocation")
	}
}

func TestStepDoesNotAllocateOverAThousandBlocks(t *testing.T) {
	r := start(t, bench(t), mixedProgram(), nck.Options{})
	if runtime.GOOS == "linux" {
		if err := r.Image().Share(filepath.Join(t.TempDir(), "image")); err != nil {
			t.Fatal(err)
		}
		defer r.Image().Close() //nolint:errcheck // the folder goes anyway
	}
	report, alarm := r.NewReport(), r.cell("nc.alarmPending")
	count := mallocs(func() {
		for !r.reset.On() && !alarm.On() {
			r.cycle()
			r.Fill(report)
		}
	})
	if status := r.status(); count != 0 || status.Channels[0].Blocks != 1002 || len(status.Alarms) > 0 {
		t.Errorf("%d allocations, want 0 over 1002 blocks: %+v", count, status)
	}
}

func TestAlarmsDoNotAllocate(t *testing.T) {
	var rigs []*rig
	for _, c := range wrongPrograms {
		rigs = append(rigs, start(t, bench(t), "G4 F0.2\n"+strings.Repeat("R99=1\n", 40)+c.block+"\nM30", nck.Options{}))
	}
	count := mallocs(func() {
		for _, r := range rigs {
			r.run(0.3)
		}
	})
	if count != 0 {
		t.Errorf("%d allocations", count)
	}
	for i, r := range rigs {
		if got := r.get("nc.alarm1"); got != float64(wrongPrograms[i].number) {
			t.Errorf("%.40s: alarm %g, want %d", wrongPrograms[i].block, got, wrongPrograms[i].number)
		}
	}
}

func TestTheSameInputsGiveTheSameBits(t *testing.T) {
	m := bench(t)
	a, b := start(t, m, mixedProgram(), nck.Options{}), start(t, m, mixedProgram(), nck.Options{})
	for n := range 20000 {
		a.cycle()
		b.cycle()
		for _, block := range m.Layout().Blocks() {
			if !bytes.Equal(a.Image().Memory().Block(block.DB), b.Image().Memory().Block(block.DB)) {
				t.Fatalf("DB%d differs in cycle %d", block.DB, n)
			}
		}
	}
}

func TestSetpointsStayOnTheContourThroughAStop(t *testing.T) {
	r := start(t, bench(t), "G3 Z-5 I20 F6000\nM30", nck.Options{})
	for n := 0; !r.reset.On(); n++ {
		if value, changes := map[int]float64{300: 1, 350: 0, 700: 1, 1000: 0}[n]; changes {
			r.set(values{"chan1.feedDisable": value})
		}
		r.cycle()
		x, y, z := r.get("X.setpoint"), r.get("Y.setpoint"), r.get("Z.setpoint")
		sin, cos := math.Sincos(2 * math.Pi * z / -5)
		if off := math.Hypot(x-(20-20*cos), y+20*sin); off > 1e-9 {
			t.Fatalf("cycle %d is %g off the helix", n, off)
		}
	}
}

func TestShutdownBrakesAndSwitchesOff(t *testing.T) {
	r := start(t, bench(t), "M3 S600\nG0 X400\nM30", nck.Options{})
	r.run(1)
	from, cycles := r.get("X.physicalPosition"), 0
	for r.Shutdown(); !r.AtRest(); cycles++ {
		r.cycle()
	}
	// 100 mm/s to rest in 0.05 s, and off after 0.1 s.
	if way := r.get("X.physicalPosition") - from; cycles != 101 || math.Abs(way-2.55) > 0.01 || r.get("SP.velocity") != 0 {
		t.Errorf("off after %d cycles and %g mm, with the spindle at %g", cycles, way, r.get("SP.velocity"))
	}
}

// external returns a kernel with an external PLC, and that PLC's scan.
func external(t *testing.T, speed float64) (*rig, func(beat bool, steps float64)) {
	k, err := nck.New(bench(t), nck.Options{ExternalPLC: true, Speed: speed})
	if err != nil {
		t.Fatal(err)
	}
	k.Image().UseStepClock()
	r, heartbeat := &rig{Kernel: k, t: t}, 0.0
	return r, func(beat bool, steps float64) {
		if beat {
			heartbeat++
		}
		r.set(values{"nc.plcHeartbeat": heartbeat, "nc.runCycles": steps})
		for k.Image().Due() {
			k.Step()
		}
	}
}

func TestOnTheStepClockAStepAfterAHeartbeatNeverTrips(t *testing.T) {
	r, scan := external(t, 1)
	scan(true, 5000)
	scan(true, 5000)
	if got := r.get("nc.alarm1"); got != 0 {
		t.Fatalf("alarm %g with a heartbeat before each step", got)
	}
	if scan(false, 1); r.get("nc.alarm1") != 2000 {
		t.Error("no alarm 2000 in a step without a heartbeat")
	}
}

func TestSpeedStretchesTheWatchdog(t *testing.T) {
	r, scan := external(t, 4)
	scan(true, 1)
	if scan(false, 1999); r.get("nc.alarm1") != 0 {
		t.Fatal("the watchdog tripped before 4 × 0.5 s")
	}
	if scan(false, 1); r.get("nc.alarm1") != 2000 {
		t.Error("the watchdog did not trip after 4 × 0.5 s")
	}
}

func TestALostLinkRaises2000OnlyWithAnExternalPLC(t *testing.T) {
	r, scan := external(t, 1)
	scan(true, 1)
	r.LinkLost()
	if scan(true, 1); r.get("nc.alarm1") != 2000 {
		t.Error("no alarm 2000 with an external PLC")
	}
	own := start(t, bench(t), "G4 F1\nM30", nck.Options{})
	own.LinkLost()
	if alarms := own.finish().Alarms; len(alarms) > 0 {
		t.Errorf("with the built-in PLC: %v", alarms)
	}
}

// idealDrive does at once what it is told.
type idealDrive struct{ drives.Feedback }

func (d *idealDrive) Read() drives.Feedback { return d.Feedback }
func (d *idealDrive) Write(c drives.Command) {
	d.Velocity, d.Position = c.Velocity, d.Position+c.Velocity*0.001
}

func TestADriveOfOnesOwnMovesTheAxis(t *testing.T) {
	drive := &idealDrive{}
	start(t, bench(t), "G0 Y25\nM30", nck.Options{Drives: map[string]drives.Drive{"Y": drive}}).finish()
	if math.Abs(drive.Position-25) > 0.01 {
		t.Errorf("the drive is at %g, want 25", drive.Position)
	}
	if _, err := nck.New(bench(t), nck.Options{Drives: map[string]drives.Drive{"Q": drive}}); err == nil {
		t.Error("a drive for an axis that does not exist was taken")
	}
	if _, err := nck.New(bench(t), nck.Options{Drives: map[string]drives.Drive{"Y": nil}}); err == nil {
		t.Error("a nil drive was taken")
	}
}

func TestEventNumbersPassOver0(t *testing.T) {
	r := start(t, bench(t), strings.Repeat("M8\n", 65540)+"M30", nck.Options{})
	number := r.cell("nc.eventNumber")
	var seen []float64
	for !r.reset.On() {
		if r.cycle(); number.Get() != 0 || len(seen) > 0 {
			seen = append(seen, number.Get())
		}
	}
	if seen = slices.Compact(seen); len(seen) != 65541 || !slices.Equal(seen[65534:65536], []float64{65535, 1}) {
		t.Errorf("%d events, with %v at the wrap", len(seen), seen[65533:65537])
	}
}

// BenchmarkStep reports the mean cost of a cycle, PLC included, while a three-axis mill cuts.
func BenchmarkStep(b *testing.B) {
	threeAxes, err := nck.ParseMachine("three.yaml", []byte("version: 1\naxes: [{name: X}, {name: Y}, {name: Z}]"))
	if err != nil {
		b.Fatal(err)
	}
	cut := "G1 F6000\n" + strings.Repeat("G1 X40 Y10 Z-1\nG3 X0 Y10 Z=-2*COS(30) I-20 J0\nG1 X0 Y0 Z0 M8\n", 50000) + "M30"
	for name, m := range map[string]*nck.Machine{"three axes": threeAxes, "three axes and a spindle": bench(b)} {
		b.Run(name, func(b *testing.B) {
			r := start(b, m, cut, nck.Options{})
			if err := r.Image().Share(filepath.Join(b.TempDir(), "image")); err != nil {
				b.Fatal(err)
			}
			defer r.Image().Close() //nolint:errcheck // the folder goes anyway
			b.ReportAllocs()
			for b.Loop() {
				r.cycle()
			}
			if state := r.status().Channels[0].State; state != "running" {
				b.Fatalf("the program is in %s", state)
			}
		})
	}
}
