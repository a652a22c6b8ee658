package nck_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

const tapProgram = "SPOS=0\nG0 Z2\nG331 Z-20 K1.25 S900\nG332 Z2 K1.25\nG4 F0.2\nM30"

// intoHole runs until the tap has reached a depth.
func intoHole(t *testing.T, profile string, depth float64) *rig {
	t.Helper()
	r := start(t, threadingLathe(t, "", ""), profile+" "+tapProgram, nck.Options{})
	for z, n := r.cell("Z.setpoint"), 0; z.Get() > depth || r.get("SP.rigidTapping") == 0; n++ {
		if r.cycle(); n > 10000 {
			t.Fatalf("the tap does not begin: %+v", r.status())
		}
	}
	return r
}

func TestARigidTapKeepsItsPitchInEveryCycle(t *testing.T) {
	for name, c := range map[string]struct {
		steps []values
		end   float64 // where Z comes to rest, unless it is NaN
	}{
		"undisturbed":    {nil, 2},
		"overrides":      {[]values{{"SP.spindleOverride": 30}, {"SP.spindleOverride": 0}, {"SP.spindleOverride": 120}, {"chan1.feedOverride": 0}}, 2},
		"feed stop":      {[]values{{"Z.feedStop": 1}, {}, {"Z.feedStop": 0}}, 2},
		"spindle stop":   {[]values{{"SP.feedStop": 1}, {}, {"SP.feedStop": 0}}, 2},
		"feed disable":   {[]values{{"chan1.feedDisable": 1}, {"chan1.feedDisable": 0}}, 2},
		"NC stop":        {[]values{{"chan1.stopWithSpindles": 1}}, 2},
		"spindle reset":  {[]values{{"SP.deleteDistanceToGo": 1}}, math.NaN()},
		"reset":          {[]values{{"chan1.reset": 1}}, math.NaN()},
		"distance-to-go": {[]values{{"chan1.deleteDistanceToGo": 1}}, 2},
	} {
		for _, profile := range []string{"BRISK", "SOFT"} {
			r := intoHole(t, profile, 2)
			z, angle := r.cell("Z.setpoint"), r.cell("SP.setpoint")
			var turned, last, deepest, lastStep float64
			for n := range 7000 {
				if n >= 600 && n%300 == 0 && len(c.steps) > n/300-2 && len(c.steps[n/300-2]) > 0 {
					r.set(c.steps[n/300-2])
				}
				r.cycle()
				step := math.Remainder(angle.Get()-last, 360)
				if turned, last, deepest = turned+step, angle.Get(), min(deepest, z.Get()); math.Abs(2-z.Get()-turned/360*1.25) > 0.001 {
					t.Fatalf("%s, %s: Z is at %g after %g turns, in cycle %d", name, profile, z.Get(), turned/360, n)
				}
				if n > 1 && math.Abs(step-lastStep) > 30*360*1e-6*(1+1e-6) {
					t.Fatalf("%s, %s: the spindle passes 30 rev/s² in cycle %d", name, profile, n)
				}
				lastStep = step
			}
			if s := r.status(); len(s.Alarms) > 0 || deepest > -4 || r.get("SP.stationary") != 1 || math.Abs(z.Get()-c.end) > 1e-9 {
				t.Errorf("%s, %s: Z is at %g, after a depth of %g: %+v", name, profile, z.Get(), deepest, s.Alarms)
			}
		}
	}
}

func TestAFaultOfEitherSideStopsTheWholeTap(t *testing.T) {
	for _, fault := range []values{
		{"Z.simDriveFault": 1}, {"SP.simDriveFault": 1}, {"Z.controllerEnable": 0}, {"SP.controllerEnable": 0},
		{"Z.pulseEnable": 0}, {"SP.pulseEnable": 0}, {"Z.simJam": 1}, {"SP.simJam": 1}, {"SP.simEncoderLoss": 1},
	} {
		r := intoHole(t, "", -5)
		r.set(fault)
		r.run(1.5)
		s := r.status()
		// From 900 rpm the spindle takes 0.5 s to stop, in which the tap would go 4.7 mm.
		if r.get("Z.setVelocity") != 0 || r.get("SP.setVelocity") != 0 || r.get("Z.physicalPosition") < -12 ||
			!slices.ContainsFunc(s.Alarms, func(a nck.Alarm) bool { return a.Number == 22200 }) {
			t.Errorf("%v: Z is at %g, and the spindle at %g deg/s: %+v", fault, r.get("Z.physicalPosition"), r.get("SP.setVelocity"), s.Alarms)
		}
	}
}

func TestThreadsAndTapsDoNotAllocate(t *testing.T) {
	r := start(t, threadingLathe(t, "", ""), "M3 S1200\nG95 G1 Z1 F0.5\nG33 Z-5 K2 DITS=0.2 SF=10\nX1 Z-9 DITE=1\nG0 X3\nG63 Z0 F1\n"+tapProgram, nck.Options{})
	if allocations := testing.AllocsPerRun(1, func() {
		for range 4500 {
			r.cycle()
		}
	}); allocations != 0 || !r.reset.On() {
		t.Errorf("%g allocations: %+v", allocations, r.status())
	}
}

func TestWrongThreadsAndTapsAreRefused(t *testing.T) {
	for text, want := range map[string]struct {
		number int
		text   string
	}{
		"G95 G1 X1":                                 {10860, "feed"},
		"G1 F100\nG95 X1":                           {10860, "feed"},
		"G95 G1 F0.1\nG971 X1":                      {10860, "feed"},
		"G95 FLIN G1 X1 F0.1":                       {12110, "need G94"},
		"G95 G1 F1\nX1 F=FPO(2,0,0)":                {12110, "need G94"},
		"S9 FRCM=100\nG95 G1 X9 F1 RND=1\nY9":       {10860, "FRCM"},
		"G1 X1 FZ=0.1":                              {12110, "FZ needs"},
		"G95 G1 X1 FZ=0.1 F1":                       {12010, "F1"},
		"T10 D1\nG95 G1 X1 FZ=0.1":                  {10860, "teeth"},
		"M3\nG33 Z-9 K1":                            {16760, "no S"},
		"G331 Z-9 K1":                               {16760, "no S"},
		"G331 Z-9 K1 S0":                            {16760, "no S"},
		"G63 Z-9 F100":                              {16760, "no S"},
		"S100 G63 Z-9":                              {10860, "feed"},
		"S100 G63 Z-9 K1 F100":                      {12110, "no pitch"},
		"S100 G33 Z-9":                              {16720, "no I, J or K"},
		"S100 G33 Z-9 K1\nZ0":                       {16720, "no I, J or K"},
		"S100 G331 Z-9 K1\nG332 Z0":                 {16720, "no I, J or K"},
		"S100 G33 Z-9 K0":                           {16720, "K is 0"},
		"S100 G33 Z-9 K-1":                          {16720, "hand"},
		"S100 G331 Z-9 K2001":                       {16720, "2001"},
		"S100 G33 Z-9 I1":                           {16730, "I"},
		"S100 G33 K1":                               {16730, "no end point"},
		"S100 G33 Z-9 K=AC(1)":                      {12080, "AC"},
		"S100 G33 Z-9 K1 CR=50":                     {12140, "arc"},
		"S100 G33 Z-9 K1 FB=1":                      {12110, "FB"},
		"S100 G33 X9 I1 RND=1\nG1 Y9 F9":            {12110, "RND"},
		"S100 G1 Y9 F9 CHF=1\nG33 X9 I1":            {10882, "is a thread"},
		"T10 D1 S100\nG41 G33 X9 I1":                {12110, "G40"},
		"T10 D1 S9 F9\nG41 X9\nX19\nG40 G33 X30 I1": {12110, "ends G41"},
		"S100 G33 Z-9 K1 SF=361":                    {14811, "SF"},
		"DITS=1001":                                 {14811, "DITS"},
		"DELAYFSTON(1)":                             {12080, "no arguments"},
		"S100 G34 Z-9 K1":                           {10860, "change of pitch"},
		"S100 G34 Z-9 K1 F-1":                       {14800, "change of pitch"},
		"S3000 G34 Z-9 K1 F0.5":                     {10604, "Z would reach"},
		"S100 G35 Z-9 K1 F0.1":                      {10605, "after 5 of its 9 mm"},
		"ROT Y10\nS100 G33 Z-9 K1":                  {10607, "frame"},
	} {
		_, fault := nck.Check(bench(t), program(t, text+"\nM30"), nil)
		if fault == nil || fault.Number != want.number || !strings.Contains(fault.Text, want.text) {
			t.Errorf("%q: got %+v, want %v", text, fault, want)
		}
	}
	if _, fault := nck.Check(bench(t), program(t, "ROT Z30\nS100 G33 Z-9 K1\nROT Y30\nG331 Z-19 K1\nROT\nRNDM=1 G33 X9 I1\nG1 Y9 F9\nM30"), nil); fault != nil {
		t.Errorf("a rotation about the thread's axis, a turned tap and RNDM are allowed: %+v", fault)
	}
}

func TestOnlyG63DoesWithoutAnEncoder(t *testing.T) {
	m := threadingLathe(t, "", ", NUM_ENCS: 0")
	for line, number := range map[string]int{"G95 G1 Z9 F1": 16770, "G33 Z9 K1": 16770, "G331 Z9 K1": 16770, "G63 Z9 F100": 0} {
		if _, fault := nck.Check(m, program(t, "M3 S100\n"+line+"\nM30"), nil); fault == nil && number != 0 || fault != nil && fault.Number != number {
			t.Errorf("%s: got %+v", line, fault)
		}
	}
}
