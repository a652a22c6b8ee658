package nck_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func numberOf(t *testing.T, name string) int {
	t.Helper()
	all := nck.Variables()
	index := slices.IndexFunc(all, func(v nck.Variable) bool { return strings.HasSuffix(v.Path, "/"+name) })
	if index < 0 {
		t.Fatalf("no variable %s", name)
	}
	return all[index].Number
}

type reading struct {
	name string
	row  int
	want any
}

func (r *rig) expectVariables(t *testing.T, readings ...reading) {
	t.Helper()
	for _, c := range readings {
		got, err := r.ReadVariable(numberOf(t, c.name), 1, c.row)
		text, isText := c.want.(string)
		number, _ := c.want.(float64)
		if err != nil || isText && got.Text != text || math.Abs(got.Number-number) > 1e-6 {
			t.Errorf("%s[%d] is %+v, %v; want %v", c.name, c.row, got, err, c.want)
		}
	}
}

func TestVariablesFollowAProgram(t *testing.T) {
	r := start(t, bench(t), "R7=2.5\nT10 M4 S900\nG54 G0 Z1\nMSG(\"Cut\")\nG1 X300 F600 ; long\nM30", nck.Options{})
	r.set(values{"chan1.feedOverride": 70, "chan1.rapidOverride": 90, "SP.spindleOverride": 110, "chan1.optionalStop": 1})
	r.run(0.1)
	r.expectVariables(t, reading{"driveLoad", 1, 100.0}, reading{"cmdSpeed", 1, -990.0})
	r.run(4.9)
	r.expectVariables(t,
		reading{"R", 7, 2.5}, reading{"R", 0, 0.0}, reading{"opMode", 1, 2.0}, reading{"progStatus", 1, 3.0}, reading{"chanStatus", 1, 1.0},
		reading{"actTNumber", 1, 10.0}, reading{"actToolIdent", 1, "DRILL 8.5"}, reading{"actFeedRateIpo", 1, 420.0},
		reading{"feedRateIpoOvr", 1, 70.0}, reading{"rapFeedRateOvr", 1, 90.0}, reading{"actProgNetTime", 1, 5.001},
		reading{"progName", 1, "test.mpf"}, reading{"selectedWorkPProg", 1, "test.mpf"}, reading{"actBlock", 1, "G1 X300 F600 ; long"},
		reading{"msg", 1, "Cut"}, reading{"actLineNumber", 1, 5.0}, reading{"singleBlockActive", 1, 0.0}, reading{"optStopActive", 1, 1.0},
		reading{"MachineAxis/actToolBasePos", 3, -79.0}, reading{"MachineAxis/actToolBasePos", 4, r.get("SP.position")},
		reading{"GeometricAxis/actToolBasePos", 3, 1.0}, reading{"GeometricAxis/actToolBasePos", 2, -50.0},
		reading{"actSpeed", 1, -990.0}, reading{"speedOvr", 1, 110.0}, reading{"driveLoad", 1, 0.0}, reading{"turnState", 1, 1.0},
		reading{"numAlarms", 1, 0.0}, reading{"textIndex", 1, 0.0})

	r.set(values{"chan1.stopWithSpindles": 1, "chan1.singleBlock": 1})
	r.run(2)
	r.expectVariables(t, reading{"progStatus", 1, 2.0}, reading{"chanStatus", 1, 2.0}, reading{"turnState", 1, 2.0},
		reading{"actProgNetTime", 1, 5.001}, reading{"singleBlockActive", 1, 1.0})
	r.set(values{"modeGroup1.selectJog": 1, "X.hardwareLimitPlus": 1})
	r.run(0.01)
	r.set(values{"nc.emergencyStop": 1})
	r.run(0.01)
	r.expectVariables(t, reading{"progStatus", 1, 1.0}, reading{"opMode", 1, 0.0}, reading{"numAlarms", 1, 2.0},
		reading{"textIndex", 1, 21614.0}, reading{"textIndex", 2, 3000.0}, reading{"alarmNo", 2, 2.0}, reading{"alarmNo", 3, 0.0})
}

func TestPartsAreCountedInBatches(t *testing.T) {
	r := start(t, bench(t), "M30", nck.Options{})
	if err := r.WriteVariable(numberOf(t, "reqParts"), 1, 1, 2); err != nil {
		t.Fatal(err)
	}
	for _, want := range []float64{1, 2, 1} {
		r.run(0.01)
		r.expectVariables(t, reading{"actParts", 1, want}, reading{"progStatus", 1, 5.0}, reading{"chanStatus", 1, 0.0})
		r.set(values{"chan1.ncStart": 1})
		r.set(values{"chan1.ncStart": 0})
	}
	r.expectVariables(t, reading{"totalParts", 1, 3.0})
}

func TestAWrittenParameterCountsFromTheNextBlock(t *testing.T) {
	r := start(t, bench(t), "G4 F1\nG0 X=R1\nM30", nck.Options{})
	r.run(0.5)
	if err := r.WriteVariable(numberOf(t, "R"), 1, 1, 12.5); err != nil {
		t.Fatal(err)
	}
	if r.finish(); r.get("X.setpoint") != 12.5 {
		t.Errorf("X is %g: the block kept the value from its read-ahead", r.get("X.setpoint"))
	}
}

func TestEveryVariableReadsOverItsExtentWithoutAllocating(t *testing.T) {
	m := bench(t)
	r, all := start(t, m, "G4 F1\nM30", nck.Options{}), nck.Variables()
	count := mallocs(func() {
		for _, v := range all {
			_, first, last := m.VariableExtent(v.Number, 1)
			for row := first - 1; row <= last+1; row++ {
				if _, err := r.ReadVariable(v.Number, 1, row); errors.Is(err, nck.ErrNoRow) != (row < first || row > last) {
					t.Errorf("%s[%d] of %d to %d: %v", v.Path, row, first, last, err)
				}
			}
		}
	})
	if count != 0 || len(all) != 86 {
		t.Errorf("%d allocations over %d variables", count, len(all))
	}
}

func TestAWrittenDatumActsWithWhatFollowsFromIt(t *testing.T) {
	m := bench(t)
	r := start(t, m, "G0 X400\nM30", nck.Options{})
	write := func(owner, name string, value float64) error {
		change, err := r.PrepareData(setting(owner, name, value))
		if err != nil {
			return err
		}
		return r.WriteData(change)
	}
	r.run(0.5)
	if err := write("X", "MAX_AX_VELO", 9000); err != nil || r.Limits(1).Velocity != 100 {
		t.Errorf("under a running program: %v, and %g mm/s", err, r.Limits(1).Velocity)
	}
	if err := write("General", "user_data_int[3]", -7); err != nil || r.get("DB6.DBW6:INT") != -7 {
		t.Errorf("user data under a running program: %v, and %g", err, r.get("DB6.DBW6:INT"))
	}
	r.finish()
	r.run(1)
	for _, c := range []struct {
		owner, name string
		value       float64
		refusal     string
	}{
		{"X", "MAX_AX_VELO", -1, "must be a number from"}, {"X", "POS_LIMIT_PLUS", -600, "must be below POS_LIMIT_PLUS"},
		{"X", "IS_ROT_AX", 1, "edit the machine file"}, {"X", "MAX_VELO", 1, "no machine datum"},
		{"channel1", "MAX_AX_VELO", 1, "belongs to X, Y, Z, SP"}, {"X", "MAX_AX_VELO", math.NaN(), "must be a number"},
	} {
		if err := write(c.owner, c.name, c.value); err == nil || !strings.Contains(err.Error(), c.refusal) {
			t.Errorf("%s %s = %g: got %v, want %q", c.owner, c.name, c.value, err, c.refusal)
		}
	}
	if err := errors.Join(write("x", "MD32000", 12000), write("X", "POSCTRL_GAIN", 2), r.Select(1, program(t, "G0 X-400\nM30"))); err != nil {
		t.Fatal(err)
	}
	r.set(values{"chan1.ncStart": 1})
	// No alarm 25030, as AX_VELO_LIMIT follows; 200 mm/s over a Kv of 100/3.
	if r.run(2); r.get("X.setVelocity") != -200 || math.Abs(r.get("X.followingError")+6) > 1e-4 || r.get("DB6.DBW6:INT") != -7 {
		t.Errorf("%g mm/s and %g mm behind: %v", r.get("X.setVelocity"), r.get("X.followingError"), r.status().Alarms)
	}
	if limitsOf(t, m, 1).Velocity != 100 {
		t.Error("the machine that other kernels share has changed")
	}
}
