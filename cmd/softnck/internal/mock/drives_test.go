package mock

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/nck"
)

func TestTheExampleMillCutsItsDemoPartThoughRequestsAreLost(t *testing.T) {
	file := must(load.MachineFile("mill_modbus"))
	r := newRig(t, file, must(load.Program(file.Machine, "demo")))
	for _, w := range r.wires {
		w.loss = 0.02
	}
	var fastest float64
	r.until("the end", func() bool {
		_, speed := r.drives["SP"].Slide()
		fastest = max(fastest, speed/6)
		return r.get("chan1.programEnd") == 1 && r.get("chan1.channelReset") == 1 || r.get("nc.alarmCount") > 0
	})
	r.run(300)
	if alarms := r.status().Alarms; len(alarms) > 0 || r.wires[0].lost < 50 || math.Abs(fastest-2400) > 1 {
		t.Fatalf("%v, after %d lost requests and %v rpm", alarms, r.wires[0].lost, fastest)
	}
	// The last block ends at X36 Y20 Z50, in G54 and with a tool of 80 mm. The marks make physical and machine positions agree.
	for axis, want := range map[string]float64{"X": 100 + 36, "Y": 50 + 20, "Z": -200 + 50 + 80} {
		if got, _ := r.drives[axis].Slide(); math.Abs(got-want) > 0.001 {
			t.Errorf("the slide %s is at %v, want %v", axis, got, want)
		}
		if want := []string{readyToSwitchOn, switchedOn, operationEnabled}; !slices.Equal(r.states[axis], want) {
			t.Errorf("the drive of %s went through %q", axis, r.states[axis])
		}
	}
}

// Two drives share a serial line. X's absolute counter wraps at 2³¹ / 10⁷ = 214.7 mm.
const bench = `
version: 1
axes:
  - {name: X, MAX_AX_VELO: 6000, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {type: modbus, delay: 0.006, timeout: 0.05, sim: {start: 137}}}
  - {name: SP, SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1, drive: {type: modbus, timeout: 0.05}}
links:
  drives:
    - rtu: {device: never-opened}
      units:
        - axis: X
          unit: 3
          word_order: CDAB
          setup: [{register: 9, value: 3}]
          cia402: {control: 7, target_velocity: 2, status: {address: 7, table: input}, position: 20, velocity: {address: 22, words: 1}, code: 30,
                   position_scale: 1e7, velocity_scale: 100}
        - axis: SP
          unit: 4
          single_writes: true
          inverter: {control: 0, forward: 1, reverse: 2, stop: 5, reset: 7, target_speed: 1, target_scale: 2, speed: 8, status: 9, fault_bits: 0xFFFF, code: 9}
`

// moving returns the bench while X cuts at 100 mm/s and the spindle turns back at 600 rpm.
func moving(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, must(load.Parse("bench", []byte(bench))), must(nck.NewProgram("part", []byte("M4 S600\nG1 X400 F6000\nM30"))))
	r.until("X at 220", func() bool { return r.get("X.position") > 220 })
	position, velocity := r.drives["X"].Slide()
	if _, speed := r.drives["SP"].Slide(); math.Abs(position-220) > 1 || math.Abs(velocity-100) > 1 || math.Abs(speed+3600) > 1 || math.Abs(r.get("SP.velocity")+3600) > 3 {
		t.Fatalf("X is at %v with %v mm/s, and SP has %v deg/s, shown as %v", position, velocity, speed, r.get("SP.velocity"))
	}
	return r
}

func (r *rig) expectAlarm(text string) {
	r.Helper()
	if alarms := fmt.Sprint(r.status().Alarms); !strings.Contains(alarms, "25201") || !strings.Contains(alarms, text) {
		r.Fatalf("the alarms are %s, want 25201 with %q", alarms, text)
	}
}

// staysAtRestUntilStarted also shows that one reset is enough.
func (r *rig) staysAtRestUntilStarted() {
	r.Helper()
	r.run(1500)
	before, _ := r.drives["X"].Slide()
	r.pulse("modeGroup1.reset")
	r.run(300)
	after, _ := r.drives["X"].Slide()
	if alarms := r.status().Alarms; len(alarms) > 0 || math.Abs(after-before) > 0.01 || math.Abs(r.get("X.position")-after) > 0.01 || r.drives["SP"].State() != stopped {
		r.Fatalf("after the reset X went from %v to %v, shown as %v; SP is %s; alarms %v", before, after, r.get("X.position"), r.drives["SP"].State(), alarms)
	}
	r.pulse("chan1.ncStart")
	r.until("X at 400", func() bool {
		position, _ := r.drives["X"].Slide()
		return math.Abs(position-400) < 0.01
	})
}

func TestASilentDriveStopsItsAxisAndIsStoppedWhenItCanHear(t *testing.T) {
	r := moving(t)
	w := r.wires[0]
	w.loss = 1
	// The last answered command is up to 3 ms old. It has the age 0 in the cycle after it, and 51 in the 52nd.
	if took := r.until("the alarm", func() bool { return r.get("nc.alarmCount") > 0 }); took < 52-3 || took > 52 {
		t.Errorf("the alarm came after %d ms", took)
	}
	r.expectAlarm("does not answer in time")
	r.run(20)
	w.loss = 0
	r.until("the quick stop", func() bool { return r.servoHasBeen(quickStopActive) })
	r.staysAtRestUntilStarted()
	if len(w.problems) != 4 || w.problems[0] == nil || w.problems[3] != nil {
		t.Errorf("the link has reported %v, want that both drives went and came", w.problems)
	}
}

func TestAFaultShowsItsCodeAndAResetClearsIt(t *testing.T) {
	for axis, code := range map[string]string{"X": "8976", "SP": "65535"} { // the inverter's code is its status
		r := moving(t)
		r.drives[axis].Trip(0x2310)
		r.run(9)
		r.expectAlarm(code)
		r.staysAtRestUntilStarted()
	}
}

func TestAStalledKernelStopsTheDrivesAndIsToldSo(t *testing.T) {
	r := moving(t)
	r.stalled = true
	if took := r.until("the stop", func() bool { return r.servoHasBeen(quickStopActive) && r.drives["SP"].State() == stopped }); took < 50-4 || took > 50+8 {
		t.Errorf("the drives were stopped after %d ms", took)
	}
	r.run(100)
	r.stalled, r.states["X"] = false, nil
	r.run(200)
	if r.expectAlarm("65535"); r.servoHasBeen(operationEnabled) {
		t.Errorf("the drive has gone through %q", r.states["X"])
	}
	r.staysAtRestUntilStarted()
}

// The gateway and the drives have stood too, and notice nothing.
func TestAStallBeyondTheTimeoutStopsTheDrivesInTheNextCycle(t *testing.T) {
	r := moving(t)
	r.kernel.Stalled(50 * time.Millisecond)
	if r.run(100); r.get("nc.alarmCount") != 0 {
		t.Fatalf("a stall of just the timeout has raised %v", r.status().Alarms)
	}
	r.kernel.Stalled(50500 * time.Microsecond)
	r.run(1)
	r.expectAlarm("stalled for 51 ms")
	if r.get("X.toDriveStop") != 1 || r.get("X.toDriveEnable") != 0 || r.get("SP.toDriveStop") != 1 {
		t.Error("the drives are not told to stop")
	}
	r.until("the stop", func() bool { return r.servoHasBeen(quickStopActive) && r.drives["SP"].State() == stopped })
	r.staysAtRestUntilStarted()
}

func TestADeadKernelStopsTheDrivesInTheNextRound(t *testing.T) {
	r := moving(t)
	r.ended = true
	if r.run(4); !r.servoHasBeen(quickStopActive) || r.drives["SP"].State() != stopped {
		t.Errorf("the drives have gone through %q", r.states)
	}
}

func TestANewGatewayStopsWhatItFindsRunningAndKeepsTheWrappedPosition(t *testing.T) {
	r := moving(t)
	r.connect(r.wires[0])
	if r.run(4); !r.servoHasBeen(quickStopActive) {
		t.Errorf("the drive has gone through %q", r.states["X"])
	}
	r.run(5)
	r.expectAlarm("65535")
	r.staysAtRestUntilStarted()
}

func TestWrongAnswersStopTheAxis(t *testing.T) {
	const statusRegister = 7
	for want, status := range map[string][]uint16{"65533": {0xFFFF}, "65534": {0x0250}, "does not answer in time": {0x0237, 0}} {
		r := moving(t)
		r.wires[0].tamper = func(first int, reply []uint16) []uint16 {
			if first == statusRegister {
				return status
			}
			return reply
		}
		r.until("the alarm", func() bool { return r.get("nc.alarmCount") > 0 })
		r.expectAlarm(want)
		r.until("the quick stop", func() bool { return r.servoHasBeen(quickStopActive) })
	}
}

func TestAMockDriveTripsWhenItsMasterFallsSilent(t *testing.T) {
	r := moving(t)
	d := r.drives["X"]
	d.Silence, r.wires[0].loss = 100e6, 1
	if took := r.until("the fault", func() bool { return d.State() == fault }); took < 100-4 || took > 100+1 {
		t.Errorf("it tripped after %d ms", took)
	}
}
