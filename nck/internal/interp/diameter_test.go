package interp_test

import (
	"math"
	"slices"
	"testing"

	"github.com/softnck/softnck/nck/internal/path"
)

// T1 to T9 have a nose of 2 in that position, and no length.
const lathe = `version: 1
channels: [{MM_IPO_BUFFER_SIZE: 64, DIAMETER_AX_DEF: X, DATA}]
axes: [{name: X, FIX_POINT_POS: 70}, {name: Y, BASE_FUNCTION_MASK: 4}, {name: Z}, {name: U, BASE_FUNCTION_MASK: 4}]
tools:
  - &nose {number: 1, type: 500, radius: 2, edge_position: 1}
  - {<<: *nose, number: 2, edge_position: 2}
  - {<<: *nose, number: 3, edge_position: 3, edges: [{radius: 2, edge_position: 4}, {radius: 1, edge_position: 3}]}
  - {<<: *nose, number: 4, edge_position: 4}
  - {<<: *nose, number: 5, edge_position: 5}
  - {<<: *nose, number: 6, edge_position: 6}
  - {<<: *nose, number: 7, edge_position: 7}
  - {<<: *nose, number: 8, edge_position: 8}
  - {<<: *nose, number: 9, edge_position: 9}
  - {number: 10, type: 510, length: 100, length2: 20, length3: 3, edges: [{number: 3, length: 90, length2_wear: 0.5, teeth: 2}]}
  - {number: 11, length: 100, length2: 20, length3: 3}
  - {number: 12, type: 500, edge_position: 3, length: 100, length2: 20, radius: 1.5,
     length_wear: -0.25, length2_wear: 0.5, length3_wear: 0.125, radius_wear: 0.5}
offsets: {G54: {X: 10, Z: 200}}
`

func beginTurning(t tester, text string, data ...string) *reader {
	t.Helper()
	return beginOn(t, lathe, text, data)
}

// turned runs a program on the lathe that must end without an alarm.
func turned(t tester, text string, data ...string) *reader {
	t.Helper()
	return beginTurning(t, text, data...).runWell()
}

func TestChannelAndAxisModesTogether(t *testing.T) {
	text := "G17"
	for _, row := range []struct {
		blocks  string
		x, y, u float64
	}{
		{"G0 G90 X100 Y50", 100, 50, 0},
		{"DIAMON|Y200 X200", 100, 200, 0},
		{"DIAMONA[Y]|Y250 X300", 150, 125, 0},
		{"DIAM90|Y200", 150, 100, 0},
		{"G91 Y20 U=DIC(40)", 150, 110, 20},
		{"X50 Y100", 200, 160, 20},
		{"G90 X100 U200", 50, 160, 200},
		{"DIAMCHANA[Y]|G91 X100 Y100", 150, 260, 200},
		{"G90 X200 Y200", 100, 100, 200},
	} {
		text += "|" + row.blocks
		if got, want := turned(t, text).position, []float64{row.x, row.y, 0, row.u}; !slices.Equal(got, want) {
			t.Fatalf("after %s the axes are at %v, want %v", row.blocks, got, want)
		}
	}
}

func TestWhatIsADiameterAndWhatARadius(t *testing.T) {
	for text, want := range map[string]path.Vector{
		"X40 Y40 Z40":                               {20, 40, 40},
		"X40|DIAMOF|Z1":                             {20, 0, 1},
		"X40|G91 X10":                               {25},
		"X40|X=IC(10)":                              {25},
		"DIAM90|X40|X=IC(10)":                       {30},
		"DIAM90|G91 X10|X=AC(8)":                    {4},
		"DIAMCYCOF|X40|G91 X10":                     {50},
		"X=RAC(7)|X=RIC(1)|X=IC(4)":                 {10},
		"DIAMOF|G91 X=DAC(14)|X=DIC(2)|X1":          {9},
		"DIAMCHAN|X2 Y4 Z6":                         {1, 2, 6},
		"DIAMCHAN|DIAMOFA[Y]|X2 Y4":                 {1, 4},
		"DIAMOF DIAM90A[Y] DIAMONA[U] Y4|G91 X1 Y1": {1, 3},
		"DIAMONA[Y]|DIACYCOFA[Y]|Y4":                {0, 4},
		"G54 T10 X40 Z1":                            {130, 0, 221},
		"TRANS X5|ATRANS X1|X40":                    {26},
		"$P_UIFR[2]=CTRANS(X,5)|G55 X40":            {25},
		"SCALE X3|X40":                              {60},
		"MIRROR X0|X40":                             {-20},
		"ROT RPL=90|X40 Z0":                         {0, 0, -20},
		"G54|G53 X40":                               {20},
		"G54|SUPA X40":                              {20},
		"POS[X]=40|POS[X]=IC(2)|POS[X]=RIC(2)":      {23},
		"G75 X0":                                    {70},
		"G26 X30|X60":                               {30},
		"G70 X2":                                    {25.4},
		"G700 X=RAC(2)":                             {50.8},
		"G111 X40 Z5|AP=90 RP=3":                    {23, 0, 5},
		"X10|G110 X4|G112 X2|AP=90 RP=1":            {9},
		"DIAM90 X10|G110 X4|G112 X2|AP=90 RP=1":     {12},
		"X40|X=$P_EP[X]+2":                          {21},
		"DIAM90 X40|Z=$AA_IW[X] Y=$AA_IM[X]":        {20, 20, 40},
		"X40|DIAMCYCOF|Z=$P_EP[X]":                  {20, 0, 20},
	} {
		if got := turned(t, "G18 DIAMON|"+text).position; !near(path.Vector(got[:3]), want, 1e-9) {
			t.Errorf("%s: the axes are at %v, want %v", text, got, want)
		}
	}
}

// Each is the quarter of radius 10 about X10 Z-10 that starts at X10 Z0.
func TestArcsUnderDiameterProgramming(t *testing.T) {
	middle := path.Vector{10 + 10*math.Sqrt(0.5), 0, -10 + 10*math.Sqrt(0.5)}
	for _, mode := range []string{"DIAMON", "DIAM90"} {
		for _, arc := range []string{
			"G3 X40 Z-10 I0 K-10", "G3 X40 Z-10 I=AC(20) K=AC(-10)", "G3 X40 Z-10 I=RAC(10) K-10", "G3 X40 Z-10 CR=10",
			"G3 X40 Z-10 AR=90", "G3 I=AC(20) K-10 AR=90", "CT X40 Z-10", "CIP X40 Z-10 I1=16 K1=-2", "CIP X40 Z-10 I1=IC(6) K1=-2",
			"CIP X40 Z-10 I1=DAC(32) K1=-2", "G111 X20 Z-10|G3 AP=90 RP=10",
		} {
			if s := turned(t, "G18 "+mode+" X20|"+arc).last(); !near(s.at(0.5), middle, 1e-6) || !near(s.at(1), path.Vector{20, 0, -10}, 1e-6) {
				t.Errorf("%s %s passes %v and ends at %v", mode, arc, s.at(0.5), s.at(1))
			}
		}
	}
	if s := turned(t, "G18 DIAMON X20|G2 X40 Z-10 I10").last(); !near(s.at(0.5), path.Vector{30 - middle[0], 0, -10 - middle[2]}, 1e-6) {
		t.Errorf("with I as a radius the arc passes %v", s.at(0.5))
	}
	turned(t, "G18 DIAMON X40 CHR=2|Z-10 RND=3|X60").expectEnds("corners", points{{18}, {20, 0, -2}, {20, 0, -7}, {23, 0, -10}, {30, 0, -10}})
}

func TestDiameterWordsThatAreRefused(t *testing.T) {
	for text, number := range map[string]int{
		"DIAMONA[Z]": 16510, "DIAMOFA[X]": 16510, "Z=DAC(1)": 16510, "G18 G2 K=RIC(1)": 16510, "AP=0 RP=DAC(2)": 16510,
		"DIAMONA": 12080, "DIAMONA[Y]=1": 12080, "DIAMONA(Y)": 12080, "DIAMONA[Y,U]": 12080, "DIAMCHAN[Y]": 12080,
		"DIAMONA[Y] DIAMOFA[Y]": 12060, "DIAMON DIAM90": 12060, "TRANS X=DAC(2)": 12110, "DIAMON|G26 X30|X60.1": 10730,
	} {
		if r := beginTurning(t, text).run(); r.fault == nil || r.fault.Number != number {
			t.Errorf("%s: got %+v, want alarm %d", text, r.fault, number)
		}
	}
	for _, text := range []string{"DIAMON", "DIAM90 X1", "G[29]=2", "X=DAC(2)", "DIAMCHAN DIAMON"} {
		if r := begin(t, text).run(); r.fault == nil || r.fault.Number != 16510 || len(r.strokes) > 0 {
			t.Errorf("%s on a mill: got %+v", text, r.fault)
		}
	}
	good(t, "DIAMOF X1|DIAMCYCOF X2").expectEnds("radii on a mill", points{{1}, {2}})
}

func TestTheStatusAndTheDisplayOfAnAxis(t *testing.T) {
	for text, want := range map[string]struct {
		status float64
		shown  bool
	}{
		"DIAMON": {0, false}, "DIAMON DIAMCHAN": {1, true}, "DIAM90 DIAMCHANA[Y]": {5, true}, "DIAMONA[Y]": {3, true},
		"DIAMON DIAMOFA[Y]": {2, false}, "DIAM90A[Y]": {7, true}, "DIACYCOFA[Y]": {10, false}, "Y=DAC(4)": {0, false},
		"DIAMONA[Y]|DIACYCOFA[Y]|DIACYCOFA[Y]": {10, true}, "DIAMON DIAMCHAN|DIACYCOFA[Y]": {10, true},
		"DIAMON DIAMCHAN|DIAMCYCOF|DIAMCYCOF": {8, true}, "DIAMON DIAMCHAN|DIAMCYCOF|DIAMOF|DIAMCYCOF": {8, false},
	} {
		r := turned(t, text+"|R1=$AA_DIAM_STAT[Y]")
		if got, _ := r.Parameters(); got[1] != want.status || r.InDiameter(1) != want.shown {
			t.Errorf("%s: the status is %g, and a diameter shows: %v", text, got[1], r.InDiameter(1))
		}
		if r.Reset(); r.InDiameter(1) {
			t.Errorf("%s outlasts a reset", text)
		}
	}
}
