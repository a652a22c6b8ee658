package nck_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

// turntable returns a machine with X and the rotary axis A, which has further data.
func turntable(t *testing.T, data string) *nck.Machine {
	t.Helper()
	const text = `version: 1
axes:
  - {name: X, ENC_TYPE: 4, ENC_REFP_STATE: 2}
  - {name: A, IS_ROT_AX: 1, MAX_AX_VELO: 600, MAX_AX_ACCEL: 100, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0}, %s}
offsets: {G54: {A: 10}}
`
	m, err := nck.ParseMachine("m.yaml", fmt.Appendf(nil, text, data))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func withEnd(text string) string { return strings.ReplaceAll(text, "|", "\n") + "\nM30" }

func TestWhatARotaryAxisDisplays(t *testing.T) {
	const machinePosition, workpiecePosition = 21, 22
	for _, c := range []struct {
		data, text    string
		shown, inDB63 float64
	}{
		{"MD30310: 0, MD30320: 0", "A=IC(420)", 420, 420},
		{"MD30310: 0, MD30320: 1", "A=IC(420)", 60, 60},
		{"MD30310: 1, MD30320: 1", "A=IC(420)", 60, 60},
		{"MD30310: 1", "A=IC(-420)", 300, 300},
		{"MD30310: 1, MD30320: 0", "A=IC(420)|X1", 420, 60},
		{"MD30310: 1, MD30320: 0", "A=IC(420)|A=IC(-70)", -10, 350},
		{"MD30310: 1, MD30320: 0", "A=IC(420)|POS[A]=IC(400)", 460, 100},
	} {
		r := start(t, turntable(t, c.data), withEnd("G0 "+c.text), nck.Options{})
		r.finish()
		for _, number := range []int{machinePosition, workpiecePosition} {
			if v, err := r.ReadVariable(number, 1, 2); err != nil || math.Abs(v.Number-c.shown) > 0.011 || r.get("A.setpoint") != c.inDB63 {
				t.Errorf("%+v: variable %d is %v, %v, and the setpoint %v", c, number, v, err, r.get("A.setpoint"))
			}
		}
	}
}

func TestJoggingAndSpindleCommandsDropTheDisplayedTurns(t *testing.T) {
	const machinePosition = 21
	shown := func(r *rig) float64 {
		v, err := r.ReadVariable(machinePosition, 1, 2)
		if err != nil {
			t.Fatal(err)
		}
		return v.Number
	}
	r := start(t, turntable(t, "MD30310: 1, MD30320: 0"), withEnd("G0 A=IC(420)"), nck.Options{})
	r.finish()
	r.set(values{"modeGroup1.selectAuto": 0, "modeGroup1.selectJog": 1})
	r.run(0.01)
	r.set(values{"A.plusKey": 1})
	if r.run(0.1); shown(r) <= 60 || math.Abs(shown(r)-r.get("A.position")) > 1e-9 {
		t.Errorf("jogging shows %v at %v", shown(r), r.get("A.position"))
	}

	m, err := nck.ParseMachine("m.yaml", []byte("version: 1\naxes: [{name: X, MD34110: -1}, {name: SP, MD35000: 1, MD30300: 1, MD30310: 1, MD30320: 0}]"))
	if err != nil {
		t.Fatal(err)
	}
	r = start(t, m, withEnd("S60 M3|G4 F2.5|M5|G4 F1"), nck.Options{})
	r.run(2.25)
	turning := shown(r)
	if r.run(0.75); math.Abs(turning-2.25*360) > 20 || math.Abs(shown(r)-180) > 20 {
		t.Errorf("the spindle shows %v after 2.25 turns, and %v after M5 at 2.5", turning, shown(r))
	}
}

// readsTo reads a program without moving, and fails unless that ends with the alarm, or with none for 0.
func readsTo(t *testing.T, m *nck.Machine, text string, want int) {
	t.Helper()
	if _, fault := nck.Check(m, program(t, withEnd(text)), nil); fault == nil && want != 0 || fault != nil && fault.Number != want {
		t.Errorf("%s: got %+v, want alarm %d", text, fault, want)
	}
}

// expectA gives lines that divide by zero unless A is within 1e-6 degrees of a machine position.
func expectA(position string) string {
	return "|IF ABS($AA_IM[A]-(" + position + "))>0.000001|R9=1/0|ENDIF"
}

func TestStationsLeadToTheirPositions(t *testing.T) {
	const modulo, sevenths = "MD30310: 1, MD30500: 3, MD30502: 18, MD30503: 5", "MD30310: 1, MD30500: 3, MD30502: 7"
	for _, c := range []struct{ data, text, want string }{
		{modulo, "A=CAC(18)", "345"},
		{modulo, "G91 A=cac(2)|A=CIC(-3)", "325"},
		{modulo, "G70 R1=2|A=CAC(R1+1)", "45"},
		{modulo, "G54 A=CAC(2)", "35"},
		{modulo, "G54 A=CAC(2)|A=CIC(1)", "55"},
		{modulo, "G54 A=CAC(2)|G53 A=CAC(2)", "25"},
		{modulo, "A=CAC(2)|G54 A=CIC(1)", "55"},
		{modulo, "MIRROR A0|A=CAC(2)|A=CIC(1)", "315"},
		{modulo + ", MD30340: -180", "A=CACP(18)", "-15"},
		{sevenths, "A=CAC(2)", "360/7"},
		{sevenths, "A51.42857|A=CIC(1)", "720/7"},
		{sevenths + ", MD30505: 1", "A51.42857", "360/7"},
		{sevenths + ", MD30505: 1", "TRANS A5|G53 A=CAC(2)", "360/7"},
		{"MD30500: 3, MD30501: 20", "A=CAC(-1)", "-40"},
		{"MD30500: 3, MD30501: 20", "A720|A=CDC(18)", "700"},
	} {
		m := turntable(t, c.data)
		readsTo(t, m, "G0|"+c.text+expectA(c.want), 0)
	}
	readsTo(t, turntable(t, modulo), "G0 A=CAC(1)"+expectA("5.00001"), divisionByZero)
}

const divisionByZero = 14051

func TestWhatIndexingAxesRefuse(t *testing.T) {
	const turret = "MD30310: 1, MD30500: 3, MD30502: 8"
	for data, faults := range map[string]map[string]int{
		turret: {
			"X=CAC(1)": 17500, "POS[X]=CIC(0)": 17500, "A=CAC(0)": 17510, "A=CDC(9)": 17510, "A=CIC(1.5)": 17510,
			"G2 I=CAC(1)": 12080,
		},
		"MD30500: 3, MD30501: 20": {"A=CACP(1)": 16810, "A=CACN(1)": 16820},
		turret + ", MD30505: 1": {
			"G0 A44": 17501, "POS[A]=IC(1)": 17501, "G54 G0 A=CAC(2)": 17501, "MIRROR A0|G0 A45": 17501,
			"G1 X1 A45 F100": 17501, "G93 G1 A45 F1": 17501, "G1 A45": 10860, "G0 X1 A45|G1 X2 POS[A]=90 F100|G26 A100": 0,
		},
	} {
		for text, want := range faults {
			readsTo(t, turntable(t, data), "G0|"+text, want)
		}
	}
}

func TestAMillionTurnsLeaveNoDrift(t *testing.T) {
	const turns = "G0|FOR R1=1 TO 100000|"
	readsTo(t, turntable(t, "MD30310: 1"), turns+"A=IC(3600.1)|ENDFOR"+expectA("280"), 0)
	readsTo(t, turntable(t, "MD30310: 1, MD30500: 3, MD30502: 7"), turns+"A=CIC(71)|ENDFOR"+expectA("5*360/7"), 0)
}

// So far out, positions are rounded by more than 1e-8 degrees. That must not be taken for a way round.
func TestAnAxisMovesExactlyAfterAMillionTurns(t *testing.T) {
	const fast = `version: 1
axes:
  - {name: A, IS_ROT_AX: 1, ROT_IS_MODULO: 1, MAX_AX_VELO: 1e7, MAX_AX_ACCEL: 1e6, CONTOUR_TOL: 1000, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0}}
`
	m, err := nck.ParseMachine("m.yaml", []byte(fast))
	if err != nil {
		t.Fatal(err)
	}
	const far = "G0 G91|A90000000|A90000000|A90000000|A90000000|G90 G64|FOR R1=1 TO 20|A=ACP(R1*0.1)|A=ACP(R1*0.1)|POS[A]=ACN(R1*0.1)|A=R1*0.1|ENDFOR|A=DC(182)"
	r := start(t, m, withEnd(far), nck.Options{})
	status := r.finish()
	if r.run(2); math.Abs(r.get("A.setpoint")-182) > 1e-6 || math.Abs(r.get("A.physicalPosition")-(360e6+182)) > 1e-3 {
		t.Errorf("A shows %.9f and is at %.6f: %+v", r.get("A.setpoint"), r.get("A.physicalPosition"), status)
	}
}

func TestIndexingDoesNotAllocate(t *testing.T) {
	m := turntable(t, "MD30310: 1, MD30320: 0, MD30500: 3, MD30502: 7, MD30505: 1, MD36100: 350, MD36110: 340")
	r := start(t, m, withEnd("LOOP|G0 A=CAC(3) X1|R1=$AA_ACT_INDEX_AX_POS_NO[A]+$AA_PROG_INDEX_AX_POS_NO[A]|POS[A]=CIC(-2) FA[A]=100000|ENDLOOP"), nck.Options{})
	r.set(values{"A.moduloLimits": 1})
	r.run(0.05)
	r.set(values{"A.feedStop": 1})
	step := func() {
		for range 2500 {
			r.Step()
		}
	}
	count := mallocs(step)
	r.set(values{"A.feedStop": 0})
	if count += mallocs(step); count != 0 || r.get("nc.alarmPending") != 0 || r.reset.On() {
		t.Errorf("%d allocations: %+v", count, r.status())
	}
}
