package nck_test

import (
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func machineWith(general, axis string) (*nck.Machine, error) {
	return nck.ParseMachine("m.yaml", []byte("version: 1\ngeneral: {"+general+"}\naxes: [{name: X, "+axis+"}]"))
}

func TestMachineDataComeInTheChosenUnits(t *testing.T) {
	const data = "MAX_AX_VELO: 6, MAX_AX_ACCEL: 2, MAX_AX_JERK: 3, POS_LIMIT_PLUS: 4"
	const factors = `, SCALING_FACTORS_USER_DEF: [10, 2, 16.667, 360, 304.8, 5, 7, 9]`
	for _, c := range []struct {
		general, axis string
		want          [4]float64
	}{
		{"SCALING_USER_DEF_MASK: 0x4" + factors, data, [...]float64{100.002, 2000, 3000, 4}},
		{"SCALING_USER_DEF_MASK: 0x14" + factors, data, [...]float64{100.002, 609.6, 3000, 4}},
		{"SCALING_USER_DEF_MASK: 0xFF" + factors, data, [...]float64{100.002, 609.6, 21, 40}},
		{"SCALING_USER_DEF_MASK: 0xFF" + factors, data + ", IS_ROT_AX: 1", [...]float64{2160, 10, 27, 8}},
		{"SCALING_SYSTEM_IS_METRIC: 0", data, [...]float64{2.54, 50.8, 76.2, 101.6}},
		{"SCALING_SYSTEM_IS_METRIC: 0", data + ", IS_ROT_AX: 1", [...]float64{36, 720, 1080, 4}},
		{"SCALING_SYSTEM_IS_METRIC: 0", "", [...]float64{10000.0 / 60, 1000, 1e9, 1e8}},
	} {
		m, err := machineWith(c.general, c.axis)
		if err != nil {
			t.Fatal(err)
		}
		l := limitsOf(t, m, 1)
		for i, got := range [...]float64{l.Velocity, l.Acceleration, l.Jerk, l.Plus} {
			if math.Abs(got/c.want[i]-1) > 1e-12 {
				t.Errorf("%s; %s: got %+v, want %v", c.general, c.axis, l, c.want)
			}
		}
	}
}

func TestRangesHoldAfterTheConversionOfUnits(t *testing.T) {
	const milliseconds = `SCALING_USER_DEF_MASK: 0x300, "SCALING_FACTORS_USER_DEF[8]": 0.001, `
	if m, err := machineWith(milliseconds+"POSCTRL_CYCLE_TIME: 2", ""); err != nil || m.CycleTime().Microseconds() != 2000 {
		t.Errorf("a cycle of 2 ms: %v", err)
	}
	for want, data := range map[string][2]string{
		"comes to 0.2":    {milliseconds + "POSCTRL_CYCLE_TIME: 200", ""},
		"be 1000 at most": {"SCALING_USER_DEF_MASK: 0", "POSCTRL_GAIN: 1001"},
		"MINUS (2) must":  {"SCALING_SYSTEM_IS_METRIC: 0", "POS_LIMIT_MINUS: 2, POS_LIMIT_PLUS: 1"},
	} {
		if _, err := machineWith(data[0], data[1]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", data, err, want)
		}
	}
}
