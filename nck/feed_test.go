package nck_test

import (
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func rotary(t testing.TB) *nck.Machine {
	t.Helper()
	m, err := nck.LoadMachine("testdata/rotary.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// movingTime runs a program and returns for how long its setpoints change.
func movingTime(t *testing.T, m *nck.Machine, text string) (seconds float64) {
	t.Helper()
	r := start(t, m, text+"\nM30", nck.Options{})
	x, a, alarm := r.cell("X.setVelocity"), r.cell("axis4.setVelocity"), r.cell("nc.alarmPending")
	for !r.reset.On() && !alarm.On() {
		if r.cycle(); x.Get() != 0 || a.Get() != 0 {
			seconds += 0.001
		}
	}
	if alarm.On() {
		t.Fatalf("%s: %v", text, r.status().Alarms)
	}
	return seconds
}

func TestARotaryAxisInTheFeedGroupCountsAsArcLength(t *testing.T) {
	const inchPerDegree = "G700 FGREF[A]=57.29578\n"
	for text, want := range map[string]float64{
		"G710 X10": 6, "G710 A10": 6, "G710 X0.001 A10": 6, "G710 X10 A10": 8.485,
		"G700 X10": 6, "G700 A10": 6, "G700 X10 A10": 6.005, "G700 X0.001 A10": 0.236,
		inchPerDegree + "X0.001 A10": 6, inchPerDegree + "A10": 6, inchPerDegree + "X10 A10": 8.485,
		"FGREF[A]=28.64789 A10": 3, "FGROUP() X1 A10": 0.6, "FGROUP(A) X1 A10": 6,
	} {
		if got := movingTime(t, rotary(t), "FGROUP(X,A) G91 G1\n"+text+" F100"); math.Abs(got-want) > 0.004 {
			t.Errorf("%q takes %g s, want %g", text, got, want)
		}
	}
}

func TestWrongFeedWordsAreRefused(t *testing.T) {
	for text, want := range map[string]struct {
		number int
		words  string
	}{
		"F0.000001":                   {14800, "0.00001 to"},
		"FB=0":                        {14800, "FB"},
		"FB=5 F5":                     {12110, "not both"},
		"FLIM=0":                      {14800, "FLIM"},
		"FL[X]=-1":                    {14800, "FL is"},
		"FA[X]=0":                     {14800, "FA is"},
		"FL=5":                        {12080, "FL[axis]"},
		"FL[Q]=5":                     {12550, "Q"},
		"OVR[X]=5":                    {12080, "OVR=value"},
		"OVR=201":                     {14811, "200"},
		"OVRA[X]=-1":                  {14811, "OVRA"},
		"ACC[X]=0":                    {14811, "ACC"},
		"ACC[X]=5 ACC[X]=6":           {12010, "ACC[X]=6"},
		"ACC[SP]=201":                 {14811, "ACC is 201"},
		"ACC[S2]=50":                  {16105, "S2"},
		"ACC[SPI(2)]=50":              {16105, "spindle 2"},
		"FGREF[X]=5":                  {14811, "rotary"},
		"FGROUP(X,SP)":                {10862, "SP"},
		"SOFTA":                       {12080, "at least one axis"},
		"ADIS=-1":                     {14811, "ADIS"},
		"CTOL=1001":                   {14811, "1000"},
		"F=FPO(100,0,0)":              {10860, "FPO"},
		"F100\nF=FPO(100,500,0)":      {14800, "lowest feed of FPO is -25"},
		"F100\nF=FPO(100,0,0,0)":      {12080, "FPO"},
		"G93 FLIN F5":                 {12110, "G94"},
		"CYCLE832(0,_FINISH,1)":       {14811, "above 0"},
		"CYCLE832(0.1,7)":             {14811, "last digit"},
		"CYCLE832(0.1,_FINSH)":        {12550, "_FINSH"},
		"CYCLE832(0.1,1,1,1)":         {12080, "CYCLE832"},
		"X5 POS[X]=5":                 {12010, "POS[X]"},
		"POS[X]=501":                  {10720, "501"},
		"G2 I5 F100 POS[Y]=3":         {12110, "POS"},
		"G75":                         {12110, "need axes"},
		"G74 G75 X0":                  {12060, "G74"},
		"G75 X0 POS[Y]=1":             {12110, "no POS"},
		"G75 FP=3 X0":                 {17800, "1 to 2"},
		"G26 S3000 M3":                {12110, "a block of their own"},
		"G25":                         {12110, "of their own"},
		"G25 X0 M8":                   {12110, "of their own"},
		"G25 G26 X0":                  {12060, "G25"},
		"G26 X=IC(5)":                 {12110, "IC"},
		"G26 X5\nG25 X-5\nG0 X6":      {10730, "its limit is 5"},
		"G700 G26 X1\nG710 POS[X]=26": {10730, "its limit is 25.4"},
		"G70 G26 X1\nG71 G0 X2":       {10730, "its limit is 1"},
		"G26 X50\n$SA_WORKAREA_LIMIT_PLUS[X]=$SA_WORKAREA_LIMIT_PLUS[X]-45\nG0 X6": {10730, "its limit is 5"},
		"FP=1":                 {12110, "G75"},
		"$AC_ACTUAL_PARTS=1.5": {14051, "whole"},
		"$AN_POWERON_TIME=0":   {17070, "read"},
	} {
		_, got := nck.Check(bench(t), program(t, text+"\nM30"), nil)
		if got == nil || got.Number != want.number || !strings.Contains(got.Text, want.words) {
			t.Errorf("%q: got %v, want %d with %q", text, got, want.number, want.words)
		}
	}
}

func TestFeedsAndSingleAxesDoNotAllocate(t *testing.T) {
	r := start(t, bench(t), `G4 F0.01
		CYCLE832(0.02,_ROUGH+_TOP_SURFACE_SMOOTH_ON,1)
		FGROUP(X,Y) FL[Z]=500 ACC[X]=80 OVR=90 FLIM=5000 G1 X1 F600
		FCUB X2 F1200
		X3 F=FPO(600,10,-10)
		SOFTA(Y) POS[Y]=1 FA[Y]=600 OVRA[Y]=50
		G26 X50
		G75 X0
		G74 X1=0
		$AC_SPECIAL_PARTS=$AC_ACTUAL_PARTS+1 R1=$P_F+$AA_ACC[X]
		M30`, nck.Options{})
	ack, number := r.cell("nc.eventAcknowledge"), r.cell("nc.eventNumber")
	count := mallocs(func() {
		for n := 0; n < 10000 && !r.reset.On(); n++ {
			r.Step()
			ack.Set(number.Get())
		}
	})
	if count != 0 || !r.reset.On() {
		t.Errorf("%d allocations; %+v", count, r.status())
	}
}

// The corner is a right angle at X20, so the path misses it most on the diagonal.
func TestTheProgrammedRoundingBoundsHowFarACornerIsMissed(t *testing.T) {
	m := benchWith(t, "channels: [{SMOOTH_CONTUR_TOL: 0.02}]")
	for text, most := range map[string]float64{
		"G642 CTOL=0.2 G1": 0.2, "CTOL=0.2\nG642 G1": 0.2, "G70 CTOL=0.01\nG71 G642 G1": 0.254, "CTOL=0.2\nCTOL=-1 G642 G1": 0.02, "G64 COMPCAD G1": 0.02,
		"G641 ADIS=1 ADISPOS=0.1 G1": 1, "G641 ADIS=1 ADISPOS=0.1 G0": 0.1,
	} {
		r := start(t, m, text+" X20 F6000\nY20\nM30", nck.Options{})
		x, y, furthest := r.cell("X.setpoint"), r.cell("Y.setpoint"), 0.0
		for n := 0; n < 5000 && !r.reset.On(); n++ {
			r.cycle()
			furthest = max(furthest, min(20-x.Get(), y.Get()))
		}
		if furthest > most || furthest < most/10 {
			t.Errorf("%q leaves the contour by %g, and may by %g", text, furthest, most)
		}
	}
}

func TestTheTimersAreNCVariables(t *testing.T) {
	r := start(t, bench(t), "T11 D0 G603 G1 X10 F600\nG4 F2\n$AC_SPECIAL_PARTS=7\nM30", nck.Options{})
	r.finish()
	for name, want := range map[string]float64{"cuttingTime": 1.01, "cycleTime": 3.01, "operatingTime": 3.01, "poweronTime": 3.01 / 60, "specParts": 7} {
		if got, err := r.ReadVariable(numberOf(t, name), 1, 1); err != nil || math.Abs(got.Number/want-1) > 0.01 {
			t.Errorf("%s is %v (%v), want %g", name, got, err, want)
		}
	}
}
