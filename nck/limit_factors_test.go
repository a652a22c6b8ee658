package nck_test

import (
	"math"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestLimitFactorsAllowWhatDataAndProgramDoAndNoMore(t *testing.T) {
	m, err := machineWith("", `ENC_TYPE: 4, ENC_REFP_STATE: 2, MAX_AX_ACCEL: [1, 1, 3], MAX_AX_JERK: [10, 10, 70], MAX_ACCEL_OVL_FACTOR: 1.5,
		SOFT_ACCEL_FACTOR: 0.5, G00_ACCEL_FACTOR: 2, G00_JERK_FACTOR: 4, JOG_AND_POS_MAX_JERK: 50, FIX_POINT_POS: 100`)
	if err != nil {
		t.Fatal(err)
	}
	none := math.Inf(1)
	for text, want := range map[string][2]float64{
		"G1 X100": {1, none}, "G64 X100": {1.5, none}, "G641 X100": {1.5, none}, "G642 X100": {1, none},
		"G0 X100": {2, none}, "SOFT X100": {0.5, 1}, "SOFT G0 X100": {1, 4}, "DYNROUGH SOFT X100": {1.5, 7}, "ACC[X]=30 X100": {0.3, none},
		"G64 G0 SOFT POS[X]=100": {1, none}, "SOFTA(X) ACC[X]=50 POS[X]=100": {0.25, 5}, "SOFTA(X) G75 X0": {0.5, 1},
	} {
		r := start(t, m, text+" F600\nM30", nck.Options{})
		r.run(0.1)
		if l := r.Limits(1); [2]float64{l.AccelerationFactor, l.JerkFactor} != want {
			t.Errorf("%s: got %g and %g, want %v", text, l.AccelerationFactor, l.JerkFactor, want)
		}
	}
}
