package nck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestWrongCurveTables(t *testing.T) {
	const begin = "CTABDEF(Y,X,1,0)|X0 Y0|"
	m := benchWith(t, "")
	for _, c := range []struct {
		text         string
		line, number int
		mention      string
	}{
		{"CTABEND", 1, 10942, "without CTABDEF"},
		{"CTABDEF(Y,X,1)", 1, 12080, "4 to 5"},
		{"CTABDEF(X,X,1,0)", 1, 17095, "different"},
		{"CTABDEF(Y,X,0,0)", 1, 17095, "from 1"},
		{"CTABDEF(Y,X,1,3)", 1, 17095, "0, 1 or 2"},
		{`CTABDEF(Y,X,1,0,"ROM")`, 1, 17095, "SRAM"},
		{"CTABDEF(Y,X,1,0) X1", 1, 12110, "block of its own"},
		{"CTABDEL(1) GOTOF LAST|LAST:", 1, 12110, "block of its own"},
		{"CTABDEL(5,2)", 1, 17095, "lowest"},
		{"G41|CTABDEF(Y,X,1,0)", 2, 10942, "before CTABDEF"},
		{begin + "G41|CTABEND", 4, 10942, "G40"},
		{begin + "CTABEND", 3, 10946, "table 1"},
		{begin + "X1", 4, 10942, "ends before CTABEND"},
		{begin + "CTABDEF(Y,X,2,0)", 3, 10942, "CTABDEF"},
		{begin + "STOPRE", 3, 10942, "STOPRE"},
		{begin + "X=$AA_IM[X]", 3, 10942, "stops the reading"},
		{begin + "X1 Z0", 3, 10942, "Z is neither"},
		{begin + "G18", 3, 10942, "plane"},
		{begin + "X1 M8", 3, 10942, "M8"},
		{begin + "G4 F1", 3, 10942, "G4"},
		{begin + "G74 X0", 3, 10942, "G74"},
		{begin + "G54", 3, 10942, "group 8"},
		{begin + "TRANS X5", 3, 10942, "frame"},
		{begin + "POS[X]=5", 3, 10942, "POS"},
		{begin + "ID=1 DO $R1=1", 3, 10942, "action"},
		{begin + "BSPLINE X1", 3, 12140, "BSPLINE"},
		{begin + "PO[X]=(1,2)", 3, 12110, "POLY"},
		{begin + "POLY PO[X]=(1,2,3,4,5,6)", 3, 12080, "1 to 5"},
		{begin + "POLY PO[X]=(10,30)|CTABEND", 3, 10943, "turns round"},
		{begin + "G2 X10 I5|CTABEND", 3, 10943, "turns round"},
		{begin + "X10 RND=1|CSPLINE X20 Y5", 4, 12140, "rounding"},
		{"CTABDEF(Z,X,1,0)|X0 Z0|G2 X6 CR=5", 3, 10942, "Y would move"},
		{"POLY", 1, 12140, "outside"},
		{"CSPLINE X1", 1, 12140, "outside"},
		{"PO[X]=(1,2)", 1, 12140, "outside"},
		{"R1=CTAB(0,1,R2)", 1, 16776, "no table 1"},
		{"R1=CTABID(1)", 1, 16776, "place 1"},
		{"R1=CTAB(,1,R2)", 1, 12080, "argument 1"},
		{"DEF INT CTAB", 1, 12170, "function"},
		{begin + "X1 Y1|CTABEND|R1=CTAB(0,1,5)", 5, 12080, "REAL"},
		{begin + "X1 Y1|CTABEND|R1=CTABINV(2,0,1,R2)", 5, 17095, "never at 2"},
		{begin + "X1 Y1|CTABEND|CTABLOCK(1)|" + begin + "X2|CTABEND", 9, 10940, "CTABLOCK"},
		{"DEF REAL OWN|DO $R1=CTAB(0,1,OWN)", 2, 12571, "main run"},
	} {
		_, fault := nck.Check(m, program(t, strings.ReplaceAll(c.text+"|M30", "|", "\n")), nil)
		if fault == nil || fault.Line != c.line || fault.Number != c.number || !strings.Contains(fault.Text, c.mention) {
			t.Errorf("%s: got %+v, want %d in line %d with %q", c.text, fault, c.number, c.line, c.mention)
		}
	}
}

// A cam as a CAD system gives it: both axes are cubics. Each is asked at p = 0.5.
func TestATableOfManyPolynomials(t *testing.T) {
	segments := [][6]float64{
		{31.734, 0.352, -0.412, 3.200, 2.383, 0.401}, {49.711, -0.297, 0.169, 7.457, 1.202, -0.643},
		{105.941, 1.961, -0.938, 11.708, -6.820, -1.718}, {132.644, -0.196, -0.053, 6.815, -2.743, 0.724},
		{147.754, -0.116, 0.103, 3.359, -0.188, 0.277}, {174.441, 0.578, -0.206, 0.123, 1.925, 0.188},
		{185.598, -0.007, 0.005, -0.123, 0.430, -0.287}, {212.285, 0.040, -0.206, -3.362, -2.491, 0.190},
		{227.395, -0.193, 0.103, -6.818, -0.641, 0.276}, {254.098, 0.355, -0.053, -11.710, 0.573, 0.723},
		{310.324, 0.852, -0.937, -7.454, 11.975, -1.720}, {328.299, -0.209, 0.169, -3.197, 0.726, -0.643},
		{360.031, 0.885, -0.413, 0, -3.588, 0.403},
	}
	half := func(from float64, to []float64) float64 { return (from+to[0])/2 - to[1]/4 - 3*to[2]/8 }
	var table, checks strings.Builder
	var before [6]float64
	for _, s := range segments {
		fmt.Fprintf(&table, "PO[X]=(%v,%v,%v) PO[Y]=(%v,%v,%v)\n", s[0], s[1], s[2], s[3], s[4], s[5])
		fmt.Fprintf(&checks, "IF ABS(CTAB(%.12f,1,R1)-(%.12f))>0.000000001\nSETAL(65000)\nENDIF\n", half(before[0], s[:3]), half(before[3], s[3:]))
		before = s
	}
	if _, fault := nck.Check(bench(t), program(t, "CTABDEF(Y,X,1,0)\nG1 X0 Y0\nPOLY\n"+table.String()+"CTABEND\n"+checks.String()+"M30"), nil); fault != nil {
		t.Fatal(fault)
	}
}

func TestCurveTablesDoNotAllocate(t *testing.T) {
	r := start(t, bench(t), `ID=1 WHENEVER CTABEXISTS(1) DO $R1=CTABINV(CTAB(3,1,$R2),0,1,$R3)
LOOP
CTABDEF(Y,X,1,2,"DRAM")
X0 Y0
G2 X6 CR=5
POLY PO[X]=(20,1) PO[Y]=(5,1,2)
CSPLINE X30 Y0
X40 Y3
ASPLINE X50 Y0
X60 Y3
CTABEND
R4=CTAB(3,1,R5)+CTABSEG("DRAM","P")+CTABISLOCK(1) R6=R6+1
CTABDEL(,,"DRAM")
ENDLOOP`, nck.Options{})
	if count := testing.AllocsPerRun(1, func() { r.run(0.2) }); count != 0 {
		t.Errorf("%v allocations", count)
	}
	if s := r.status(); len(s.Alarms) > 0 || s.Channels[0].R[6] < 10 {
		t.Errorf("the loop has not run: %+v", s)
	}
}
