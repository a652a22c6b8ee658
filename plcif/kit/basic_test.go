package kit

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/window"
)

func cutDemoPart(r *rig) {
	r.Helper()
	seen := r.record()
	r.finish()
	if want := []string{"T1", "M6", "S2400", "M3", "M8", "M9", "M5", "M30"}; !slices.Equal(*seen, want) {
		r.Errorf("the logic saw %v, want %v", *seen, want)
	}
	// The last point is X36 Y20 Z50, under G54 and with a tool of 80 mm.
	for axis, want := range map[string]float64{"X": 100 + 36, "Y": 50 + 20, "Z": -200 + 50 + 80} {
		if off := r.signal(axis+".physicalPosition") - want; off < -0.01 || off > 0.01 {
			r.Errorf("the slide %s stands %v beside %v", axis, off, want)
		}
	}
	r.expectNC(values{"alarmCount": 0})
}

func TestExampleCutsTheDemoPartAtAnyScanPeriod(t *testing.T) {
	for _, scanEvery := range []int{20, 47, 70} {
		t.Run(fmt.Sprint(scanEvery), func(t *testing.T) {
			r := newRig(t, example("machines/mill.yaml"), example("programs/demo.mpf"))
			r.scanEvery = scanEvery
			cutDemoPart(r)
		})
	}
}

func TestEqualFunctionsShowOnceEachThoughConnectionsDrop(t *testing.T) {
	const pairs = 40
	for _, pace := range []struct{ scanEvery, pollGap int }{{7, 1}, {7, 60}, {23, 99}, {130, 7}} {
		t.Run(fmt.Sprint(pace), func(t *testing.T) {
			r := newRig(t, smallMachine, strings.Repeat("M8\nM8\nM123\n", pairs)+"M30")
			r.scanEvery, r.pollGap = pace.scanEvery, pace.pollGap
			random, lastDrop, drops := rand.New(rand.NewPCG(1, 2)), 0, 0
			r.drops = func(bool) bool {
				// Never twice in a row, which the watchdog would rightly take for a dead PLC.
				if r.now-lastDrop < 4*pollEvery || random.IntN(3) > 0 {
					return false
				}
				lastDrop, drops = r.now, drops+1
				return true
			}
			r.extend("decoded : INT;", "IF chan1.decodedM8 THEN decoded := decoded + 1; END_IF;")
			seen := r.record()
			r.finish()
			if want := append(slices.Repeat([]string{"M8", "M8", "M123"}, pairs), "M30"); !slices.Equal(*seen, want) || drops < 20 {
				t.Errorf("with %d drops the logic saw %v", drops, *seen)
			}
			r.expectPLC(values{"logic.decoded": 2 * pairs})
		})
	}
}

func TestToolChangeHoldsTheNextBlock(t *testing.T) {
	for _, pollGap := range []int{1, 50, 99} {
		r := newRig(t, smallMachine, "M6\nG0 X10\nM30", func(r *rig) { r.pollGap = pollGap })
		r.await("chan1.decodedM6")
		r.run(2000)
		r.expectNC(values{"X.setpoint": 0, "chan1.readInDisable": 1, "chan1.decodedM6": 0, "plc.message700000": 1})
		r.finish()
		r.expectNC(values{"X.setpoint": 10, "plc.message700000": 0})
	}
}

func TestExampleChangesGearsAndIndexesTheTurretOverASlowLink(t *testing.T) {
	for _, pollGap := range []int{1, 99} {
		// The second request follows the first acknowledgement at once.
		r := newRig(t, example("machines/lathe.yaml"), "M42\nM41\nM42 S3000 M3\nT2 G0 Z300\nG4 F2\nM0\nM30", func(r *rig) { r.pollGap = pollGap })
		r.startPLC(strings.Replace(r.source, "hasTurret : BOOL := FALSE", "hasTurret : BOOL := TRUE", 1))
		for _, stage := range []float64{2, 1, 2} {
			r.until(fmt.Sprint("stage ", stage), func() bool { return r.signal("C.simGear") == stage })
			r.expectNC(values{"C.velocity": 0})
		}
		r.await("chan1.t1Strobe")
		r.run(1900)
		r.expectNC(values{"Z.setpoint": 380})
		r.await("chan1.programmedStop")
		r.expectNC(values{"C.velocity": 18000, "C.gearChanged": 0, "Z.setpoint": 300 + 40, "alarmCount": 0})
	}
}

func TestPresetsAreSetOnce(t *testing.T) {
	r := newRig(t, smallMachine, "M30")
	r.run(300)
	r.expectNC(values{
		"chan1.feedOverride": 100, "chan1.feedOverrideEnable": 1, "chan1.rapidOverride": 100, "chan1.rapidOverrideEnable": 1,
		"X.feedOverride": 100, "X.overrideEnable": 1, "X.encoder1": 1, "SP.spindleOverride": 100,
	})
	*r.variable("chan1.feedOverride") = 35
	r.run(300)
	r.expectNC(values{"chan1.feedOverride": 35})
}

func TestPulseOfOneScanArrivesAtAnyMoment(t *testing.T) {
	r := newRig(t, smallMachine, "M30")
	r.scanEvery = 10
	r.extend("pulse : BOOL;", "nc.emergencyAcknowledge := pulse; pulse := FALSE;")
	r.finish()
	for moment := 0; moment < pollEvery; moment += r.scanEvery {
		r.until("the moment", func() bool { return r.now%pollEvery == moment })
		*r.variable("logic.pulse") = 1
		r.run(2 * pollEvery)
		r.expectNC(values{"nc.emergencyAcknowledge": 1})
		r.run(3 * pollEvery)
		r.expectNC(values{"nc.emergencyAcknowledge": 0})
	}
}

const longMove = "G1 X100 F600\nM8\nM30"

func TestLostNCIsNoticedAndNothingStartsAfterIt(t *testing.T) {
	r := newRig(t, smallMachine, longMove)
	r.await("chan1.programRunning")
	r.run(1000)
	r.expectPLC(values{"link.alive": 1, "chan1.programRunning": 1})
	r.drops = func(bool) bool { return true }
	r.run(800)
	r.expectPLC(values{"link.alive": 1})
	r.run(300)
	r.expectPLC(values{"link.alive": 0, "chan1.programRunning": 0, "chan1.ready": 0})
	stopped := r.signal("X.setpoint")
	r.drops = func(bool) bool { return false }
	r.run(5000)
	r.expectPLC(values{"link.alive": 1, "nc.alarm1": 2000})
	r.expectNC(values{"alarm1": 2000, "X.setpoint": stopped})
}

func TestBlindPLCStopsItsHeartbeat(t *testing.T) {
	r := newRig(t, smallMachine, longMove)
	r.await("chan1.programRunning")
	r.blind = true
	r.run(1000 + 500 + 3*pollEvery)
	r.expectNC(values{"alarm1": 2000})
}

func TestClearedInputsAreNoRestart(t *testing.T) {
	r := newRig(t, smallMachine, longMove)
	r.await("chan1.programRunning")
	clear(r.inputs)
	r.scan()
	r.expectPLC(values{"link.alive": 0, "link.restarted": 0})
	r.run(200)
	r.expectPLC(values{"link.alive": 1})
}

func TestRestartedNCIsNoticedAndItsFirstEventShows(t *testing.T) {
	r := newRig(t, smallMachine, "M30")
	r.extend("restarts : INT;", "IF link.restarted THEN restarts := restarts + 1; END_IF;")
	r.finish()
	r.expectPLC(values{"nc.eventAcknowledge": 1, "logic.restarts": 0})
	r.startNC()
	seen := r.record()
	r.run(5000)
	r.expectPLC(values{"logic.restarts": 1, "link.alive": 1})
	r.expectNC(values{"chan1.programEnd": 0, "chan1.channelReset": 1})
	r.press("keyAuto", "keyStart")
	r.finish()
	if !slices.Equal(*seen, []string{"M30"}) {
		t.Errorf("the logic saw %v", *seen)
	}
}

func TestRestartedPLCLeavesAlarm2000ToTheOperatorAndShowsNoOldEvent(t *testing.T) {
	r := newRig(t, smallMachine, "M8\n"+longMove)
	r.await("chan1.programRunning")
	r.run(2000)
	r.drops = func(bool) bool { return true }
	r.run(1000)
	stopped := r.signal("X.setpoint")
	r.drops = func(bool) bool { return false }
	r.startPLC(r.source)
	seen := r.record()
	r.run(10_000)
	r.expectNC(values{"alarm1": 2000, "X.setpoint": stopped})
	r.press("keyReset")
	r.run(10_000)
	r.expectNC(values{"alarmCount": 0, "chan1.channelReset": 1, "X.setpoint": stopped})
	r.press("keyAuto", "keyStart")
	r.finish()
	if !slices.Equal(*seen, []string{"M8", "M8", "M30"}) {
		t.Errorf("the logic saw %v", *seen)
	}
}

func TestPLCRestartedWithinTheWatchdogLeavesAProgramAlone(t *testing.T) {
	r := newRig(t, smallMachine, "M8\nG4 F20\nM30")
	r.await("chan1.decodedM8")
	r.run(500)
	r.startPLC(r.source)
	seen := r.record()
	r.run(5000)
	r.expectNC(values{"alarmCount": 0, "chan1.programRunning": 1, "modeGroup1.autoActive": 1})
	if len(*seen) > 0 {
		t.Errorf("the program began again with %v", *seen)
	}
}

func TestNothingStartsWhenAnEmergencyStopDuringStartUpIsCleared(t *testing.T) {
	r := newRig(t, smallMachine, longMove)
	r.extend("acknowledge : BOOL;", "nc.emergencyAcknowledge := acknowledge; chan1.reset := chan1.reset OR acknowledge; modeGroup1.reset := acknowledge;")
	r.await("modeGroup1.refActive")
	for _, key := range []string{"nc.emergencyStop", "logic.acknowledge"} {
		*r.variable(key) = 1
		r.run(1000)
		*r.variable(key) = 0
		r.run(500)
	}
	r.run(10_000)
	r.expectNC(values{"alarmCount": 0, "chan1.ready": 1, "X.setpoint": 0})
}

// pulsingRig stands in AUTO and reset, with a flag for a pulse on each key.
func pulsingRig(t *testing.T) *rig {
	r := newRig(t, smallMachine, longMove)
	r.extend("start : BOOL; stop : BOOL; reset : BOOL;", `
		chan1.ncStart := start; chan1.ncStop := stop; chan1.reset := chan1.reset OR reset;
		start := FALSE; stop := FALSE; reset := FALSE;`)
	r.await("modeGroup1.autoActive")
	r.run(1000)
	return r
}

func TestHeldStartDoesNotOutlastAStopOrReset(t *testing.T) {
	for _, key := range []string{"stop", "reset"} {
		for _, scans := range []int{1, 2, 5} {
			r := pulsingRig(t)
			*r.variable("logic.start") = 1
			r.run(scans * r.scanEvery)
			*r.variable("logic." + key) = 1
			r.run(1500)
			r.expectNC(values{"chan1.programRunning": 0, "X.setVelocity": 0})
			*r.variable("logic.start") = 1
			r.await("chan1.programRunning")
		}
	}
}

func TestPulseIsDroppedWithTheLink(t *testing.T) {
	r := pulsingRig(t)
	r.drops = func(bool) bool { return true }
	*r.variable("logic.start") = 1
	r.run(1200)
	r.drops = func(bool) bool { return false }
	for range 1000 {
		r.step()
		r.expectNC(values{"chan1.ncStart": 0})
	}
}

func TestWrappingCycleCountIsNoRestart(t *testing.T) {
	r := newRig(t, smallMachine, "M30")
	memory := r.machine.Layout().NewMemory()
	cycles := memory.Cell(r.kit.window.bySymbol["nc.cycles"].Address)
	for _, poll := range []struct{ cycles, restarted float64 }{{1<<32 - 60, 0}, {40, 0}, {140, 0}, {139, 1}, {239, 0}} {
		cycles.Set(poll.cycles)
		r.window.Pack(memory, window.FirstToPLC, r.inputs)
		r.scan()
		r.expectPLC(values{"link.restarted": poll.restarted, "link.alive": 1 - poll.restarted})
	}
}

func TestExampleRunsTheFiveAxisMill(t *testing.T) {
	r := newRig(t, example("machines/mill5.yaml"), example("programs/tilt.mpf"))
	r.finish()
	r.expectNC(values{"alarmCount": 0, "chan1.allReferenced": 1})
}

func TestExampleMovesNothingUnlessItIsToldTo(t *testing.T) {
	r := newRig(t, example("machines/mill.yaml"), example("programs/demo.mpf"), func(r *rig) { r.asShipped = true })
	r.run(2000)
	memory := r.kernel.Image().Memory()
	for name, want := range map[string]float64{"Z.controllerEnable": 1, "Z.physicalPosition": -30, "Z.referenced": 0, "chan1.channelReset": 1} {
		if cell := memory.Cell(must(memory.Layout().Find(name)).Address); cell.Get() != want {
			t.Errorf("%s is %v, want %v", name, cell.Get(), want)
		}
	}
}
