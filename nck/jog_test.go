package nck_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

// jogRig returns the bench in JOG, with further top-level keys.
func jogRig(t *testing.T, more string) *rig {
	t.Helper()
	r := start(t, benchWith(t, more), "M30", nck.Options{})
	r.finish()
	r.set(values{"modeGroup1.selectAuto": 0, "modeGroup1.selectJog": 1})
	r.run(0.01)
	return r
}

func TestAHundredDetentsOfINC100InASecondGive10MillimetresASecond(t *testing.T) {
	r := jogRig(t, "general: {HANDWHEEL_FILTER_TIME: 0.2}")
	r.set(values{"X.selectInc100": 1, "X.handwheelBit0": 1})
	var before float64
	for count := range 101 {
		r.set(values{"nc.handwheel1Pulses": float64(count)})
		if r.run(0.01); count == 50 {
			before = r.get("X.setpoint")
		}
	}
	if way := r.get("X.setpoint") - before; math.Abs(way-5) > 0.01 {
		t.Errorf("%g mm in half a second", way)
	}
}

func TestWritingJogPositionInMotionCancelsTheMove(t *testing.T) {
	r := jogRig(t, "general: {JOG_SET_VELO: 600}")
	write := func(position float64) {
		change, err := r.PrepareData(setting("X", "JOG_POSITION", position))
		if err == nil {
			err = r.WriteData(change)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	write(50)
	r.set(values{"X.jogToPosition": 1, "X.plusKey": 1})
	r.run(0.2)
	write(60)
	if r.run(0.5); math.Abs(r.get("X.setpoint")-2) > 0.011 || r.get("nc.alarm1") != 17822 {
		t.Errorf("X is at %g, with alarm %g", r.get("X.setpoint"), r.get("nc.alarm1"))
	}
}

func TestTheVariablesOfManualTravel(t *testing.T) {
	r := jogRig(t, "")
	read := func(name string) float64 {
		number, unit, row, err := bench(t).FindVariable(name)
		if err != nil {
			t.Fatal(err)
		}
		value, _ := r.ReadVariable(number, unit, row)
		return value.Number
	}
	r.set(values{"X.selectInc1000": 1, "X.handwheelBit2": 1})
	r.run(0.01)
	r.set(values{"nc.handwheel3Pulses": 65536 - 7})
	if r.run(0.1); math.Abs(r.get("X.setpoint")+read("X.toolBaseDistToGo")+7) > 1e-9 || read("pulseCount[3]") != -7 {
		t.Errorf("%g to go after %g pulses", read("X.toolBaseDistToGo"), read("pulseCount[3]"))
	}
	r.set(values{"modeGroup1.selectAuto": 1, "modeGroup1.selectJog": 0, "chan1.handwheelOffset": 1})
	r.run(1)
	r.set(values{"nc.handwheel3Pulses": 65536 - 5})
	if r.run(2); read("X.drfVal") != 2 || math.Abs(read("GeometricAxis/actToolBasePos")+7) > 1e-6 {
		t.Errorf("the offset is %g, and the display shows %g", read("X.drfVal"), read("GeometricAxis/actToolBasePos"))
	}

	const chosenAxis, chosenChannel, chosenOn = 52, 53, 54
	if err := r.WriteVariable(chosenAxis, 1, 1, 4); err != nil {
		t.Fatal(err)
	}
	for _, wrong := range [][2]float64{{chosenAxis, 5}, {chosenAxis, 1.5}, {chosenAxis, -1}, {chosenChannel, 1}, {chosenChannel, 2}, {chosenOn, 2}} {
		if err := r.WriteVariable(int(wrong[0]), 1, 1, wrong[1]); !errors.Is(err, nck.ErrOutOfRange) || r.get("DB10.DBB100") != 0x84 {
			t.Errorf("%v: %v, and DB10.DBB100 is %g", wrong, err, r.get("DB10.DBB100"))
		}
	}
}

func TestManualTravelDoesNotAllocate(t *testing.T) {
	r := jogRig(t, "general: {HANDWHEEL_FILTER_TIME: 0.05, feed_potentiometer: {}}")
	r.set(values{"nc.feedPotentiometer": 500, "chan1.geo1PlusKey": 1, "chan1.geo2PlusKey": 1, "Y.jogToPosition": 1, "Z.selectInc1000": 1, "Z.handwheelBit0": 1})
	for _, next := range []values{
		{"Y.plusKey": 1}, {"nc.handwheel1Pulses": 5}, {"chan1.geo1PlusKey": 0, "modeGroup1.selectAuto": 1, "modeGroup1.selectJog": 0, "chan1.handwheelOffset": 1}, {"nc.handwheel1Pulses": 7},
	} {
		r.set(next)
		if count := mallocs(func() {
			for range 800 {
				r.Step()
			}
		}); count != 0 {
			t.Errorf("%d allocations after %v", count, next)
		}
	}
	if r.get("X.setpoint") < 10 || math.Abs(r.get("Z.setpoint")-7) > 1e-9 {
		t.Errorf("X is at %g and Z at %g", r.get("X.setpoint"), r.get("Z.setpoint"))
	}
}

func TestJoggingASpindleAndPerRevolutionDoesNotAllocate(t *testing.T) {
	r := start(t, bench(t), "FPRAON(X) FA[X]=0.5 M3 S600\nPOS[X]=1\nM30", nck.Options{})
	steps := func(after values) {
		r.set(after)
		if count := mallocs(func() {
			for range 600 {
				r.Step()
			}
		}); count != 0 {
			t.Errorf("%d allocations after %v", count, after)
		}
	}
	r.run(0.01)
	steps(values{"X.feedOverride": 100})
	r.finish()
	for _, next := range []values{{"modeGroup1.selectJog": 1}, {"SP.plusKey": 1}, {"SP.plusKey": 0}, {"SP.jogToPosition": 1, "SP.minusKey": 1}} {
		steps(next)
	}
	if r.get("X.setpoint") != 1 || r.get("SP.positioningMode") != 1 || r.get("SP.setVelocity") >= 0 {
		t.Errorf("X is at %g, and the spindle turns at %g", r.get("X.setpoint"), r.get("SP.setVelocity"))
	}
}

func TestWrongDataOfManualTravelAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"general: {HANDWH_IMP_PER_LATCH: [1, 0]}":                            "pulses in one detent",
		"general: {handwheel_range: [256, 2]}":                               "handwheel_range",
		"axes: [{name: SP, MD35000: 1, MD30300: 1, MD30310: 1, MD32090: 1}]": "takes no DRF offset",
		"general: {JOG_MODE_MASK: 1}":                                        "0, 2, 4 or 6",
		"general: {feed_potentiometer: {range: 20}}":                         "leaves nothing of its range",
		"general: {spindle_potentiometer: {lowest: 150}}":                    "below highest",
		"general: {feed_potentiometer: {}, OVR_FEED_IS_GRAY_CODE: 1}":        "Gray-coded",
		"axes: [{name: X, JOG_INCR_WEIGHT: 0}]":                              "no step would move",
		"axes: [{name: X, 'JOG_INCR_WEIGHT[1]': 1}]":                         "uses JOG_INCR_WEIGHT[0]",
		"axes: [{name: X, MAX_AX_ACCEL: 1, handwheel_acceleration: 2}]":      "above MAX_AX_ACCEL",
	} {
		if !strings.HasPrefix(text, "axes") {
			text += "\naxes: [{name: X}]"
		}
		_, err := nck.ParseMachine("m.yaml", []byte("version: 1\n"+text))
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "m.yaml:2") {
			t.Errorf("%s: got %v, want %q in line 2", text, err, want)
		}
	}
}
