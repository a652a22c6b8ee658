package nck_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

// threadingLathe returns a machine with further data for Z and the spindle, whose speed swings by 1 % twice a second.
func threadingLathe(t testing.TB, z, spindle string) *nck.Machine {
	t.Helper()
	const text = `version: 1
axes:
  - {name: X, MAX_AX_VELO: 6000, MAX_AX_JERK: 50, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0.002}}
  - {name: Z, MAX_AX_VELO: 6000, MAX_AX_JERK: 50, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0.002}%s}
  - {name: SP, SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1, SPIND_VELO_LIMIT: 6000,
     drive: {ripple: {share: 0.01, frequency: 2}}%s}
`
	m, err := nck.ParseMachine("lathe.yaml", fmt.Appendf(nil, text, z, spindle))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// grooveError returns the furthest that the slide has been from a groove while it was between two places.
// The groove gives the turns after angle 0 at which a place is cut.
func (r *rig) grooveError(from, to, pitch float64, groove func(z float64) float64) (worst float64, samples int) {
	z, angle, velocity := r.cell("Z.physicalPosition"), r.cell("SP.physicalPosition"), r.cell("Z.setVelocity")
	for alarm := r.cell("nc.alarmPending"); !r.reset.On(); r.cycle() {
		if alarm.On() {
			r.t.Fatalf("%+v", r.status().Alarms)
		}
		if at := z.Get(); velocity.Get() < 0 && at < from && at > to {
			worst, samples = max(worst, pitch*math.Abs(math.Remainder(angle.Get()/360-groove(at), 1))), samples+1
		}
	}
	return worst, samples
}

func TestTenPassesLieInOneGroove(t *testing.T) {
	for _, c := range []struct{ name, z, spindle, words string }{
		{name: "BRISK"},
		{name: "SOFT", words: "SOFT"},
		{name: "feedforward", z: ", FFW_MODE: 3", words: "FFWON"},
		{name: "filters", z: ", AX_JERK_ENABLE: 1, AX_JERK_TIME: 0.0055, DYN_MATCH_ENABLE: 1, DYN_MATCH_TIME: 0.002"},
		{name: "4096 counts a turn", spindle: ", ENC_RESOL: 1024, ENC_PULSE_MULT: 4, encoder: {}"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var text strings.Builder
			for pass := range 10 {
				fmt.Fprintf(&text, "%s G0 Z15 M3 S%d\nX%g\nG33 Z-15 K1.5 SF=90\nG0 X5\n", c.words, 300+100*pass, -0.1*float64(pass))
			}
			r := start(t, threadingLathe(t, c.z, c.spindle), text.String()+"M30", nck.Options{})
			worst, samples := r.grooveError(0, -12, 1.5, func(z float64) float64 { return 0.25 + (15-z)/1.5 })
			// Within 2.5 µm of the ideal groove, any two passes are within 5 of each other.
			if t.Logf("%.2f µm from the ideal groove", worst*1000); worst > 0.0025 || samples < 7000 {
				t.Errorf("%g mm from the groove, in %d cycles", worst, samples)
			}
		})
	}
}

func TestAThreadKeepsItsGroove(t *testing.T) {
	for _, c := range []struct {
		name, program string
		groove        func(z float64) float64
		within        float64
	}{
		{"under M4", "M4 S600\nG33 Z-40 K2 SF=90", func(z float64) float64 { return 0.25 + z/2 }, 0.0025},
		{"through a chain with a taper", "M3 S600\nG33 Z-20 K2\nX1 Z-30\nZ-40 K2", func(z float64) float64 { return -z / 2 }, 0.0025},
		{"through that chain under SOFT", "SOFT M3 S600\nG33 Z-20 K2\nX1 Z-30\nZ-40 K2", func(z float64) float64 { return -z / 2 }, 0.0025},
		// way = 2·turns + 0.05·turns²/2
		{"as its pitch grows", "M3 S600\nG34 Z-40 K2 F0.05", func(z float64) float64 { return (math.Sqrt(4-0.1*z) - 2) / 0.05 }, 0.005},
		{"as its pitch falls", "M3 S600\nG35 Z-40 K2 F0.02", func(z float64) float64 { return (2 - math.Sqrt(4+0.04*z)) / 0.02 }, 0.005},
		{"after a short run-in", "SOFT M3 S600\nG33 Z-40 K2 DITS=0.05 DITE=0.05", func(z float64) float64 { return -z / 2 }, 0.0025},
		{"under a scale", "M3 S600\nSCALE Z2\nG33 Z-20 K1", func(z float64) float64 { return -z / 2 }, 0.0025},
		{"in inch", "M3 S600\nG70 G33 Z-1.6 K0.08", func(z float64) float64 { return -z / 2.032 }, 0.0025},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := start(t, threadingLathe(t, "", ""), c.program+"\nM30", nck.Options{})
			worst, samples := r.grooveError(-12, -36, 2, c.groove)
			if t.Logf("%.2f µm", worst*1000); worst > c.within || samples < 800 {
				t.Errorf("%g mm from the groove, in %d cycles", worst, samples)
			}
		})
	}
}

func TestAThreadReturnsToItsGrooveAfterAFeedStop(t *testing.T) {
	r := start(t, threadingLathe(t, "", ""), "M3 S600\nG33 Z-5 K2\nZ-40\nM30", nck.Options{})
	for r.get("Z.setpoint") > -7 {
		r.cycle()
	}
	r.set(values{"Z.feedStop": 1})
	if r.run(0.333); r.get("Z.setVelocity") != 0 {
		t.Fatal("the feed stop does not act")
	}
	r.set(values{"Z.feedStop": 0})
	if worst, samples := r.grooveError(-20, -36, 2, func(z float64) float64 { return -z / 2 }); worst > 0.0025 || samples < 700 {
		t.Errorf("%g mm from the groove, in %d cycles", worst, samples)
	}
}

func TestNCStopActsAfterTheThreadAndTheBlockThatLeavesIt(t *testing.T) {
	for _, signal := range []string{"ncStop", "stopAtBlockEnd", "stopWithSpindles", "singleBlock"} {
		for _, mode := range []string{"G60", "G64"} {
			r := start(t, threadingLathe(t, "", ""), mode+" M3 S600\nG33 Z-20 K2\nR1=1\nZ-40\nG0 X5\nZ0\nM30", nck.Options{})
			for r.get("Z.setpoint") > -5 {
				r.cycle()
			}
			r.set(values{"chan1." + signal: 1})
			if r.cycle(); signal != "singleBlock" {
				r.set(values{"chan1." + signal: 0})
			}
			z, angle, stopped := r.cell("Z.physicalPosition"), r.cell("SP.physicalPosition"), r.cell("chan1.programStopped")
			for n := 0; !stopped.On() && n < 5000; n++ {
				if r.cycle(); z.Get() < -12 && z.Get() > -38 && math.Abs(math.Remainder(angle.Get()/180+z.Get(), 2)) > 0.0025 {
					t.Fatalf("%s, %s: out of the groove at Z%g", signal, mode, z.Get())
				}
			}
			r.run(0.5)
			if x, z := r.get("X.setpoint"), r.get("Z.setpoint"); !stopped.On() || math.Abs(x-5) > 1e-3 || math.Abs(z+40) > 1e-3 {
				t.Errorf("%s, %s: stopped is %v, at X%g Z%g", signal, mode, stopped.On(), x, z)
			}
			if stands := r.get("SP.stationary") == 1; stands != (signal == "stopWithSpindles") {
				t.Errorf("%s, %s: that the spindle stands is %v", signal, mode, stands)
			}
		}
	}
}

func TestCheckFindsAThreadThatIsTooFast(t *testing.T) {
	// Z may make 6000 mm/min.
	for text, tooFast := range map[string]bool{
		"S3000 M3": false, "S3001 M3": true, "G26 S3000\nS4000 M3": false, "G97 LIMS=3000 S4000 M3": false, "G95 LIMS=3000 S4000 M3": true,
	} {
		_, fault := nck.Check(bench(t), program(t, text+"\nG33 Z-9 K2\nM30"), nil)
		if (fault != nil) != tooFast || tooFast && (fault.Number != 22270 || fault.Line != 2) {
			t.Errorf("%q: got %+v", text, fault)
		}
	}
}

// The documented run-in is v² / 2a + 6 v / Kv, and the first term and 1 mm with feedforward.
func TestTheDocumentedRunInIsEnough(t *testing.T) {
	for words, runIn := range map[string]float64{"FFWOF": 0.45 + 6*1.8, "FFWON": 0.45 + 1} {
		r := start(t, threadingLathe(t, "", ""), words+" M3 S1200\nG33 Z-20 K1.5\nM30", nck.Options{})
		if worst, samples := r.grooveError(-runIn, -17, 1.5, func(z float64) float64 { return -z / 1.5 }); worst > 0.0025 || samples < 150 {
			t.Errorf("%s: %g mm from the groove, in %d cycles", words, worst, samples)
		}
	}
}

func TestASlowThreadSetsOffWithACoarseEncoder(t *testing.T) {
	for _, rpm := range []float64{8, 20} {
		m := threadingLathe(t, "", ", ENC_RESOL: 1024, ENC_PULSE_MULT: 4, encoder: {}")
		r := start(t, m, fmt.Sprintf("M3 S%g\nG33 Z-3 K1.5\nM30", rpm), nck.Options{})
		// One turn finds the zero mark, and the thread begins with the next at the latest.
		if r.run(2.1 * 60 / rpm); r.get("Z.setpoint") > -0.1 {
			t.Errorf("at %g rpm the thread has not begun", rpm)
		}
	}
}
