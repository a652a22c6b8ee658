package nck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestCheckRefusesAWrongActionWithLineAndCause(t *testing.T) {
	m := bench(t)
	for _, c := range []struct {
		text    string
		number  int
		mention string
	}{
		{"WHEN $A_IN[1]", 12080, "expected DO"},
		{"WHEN DO M10", 12080, "needs a condition"},
		{"ID=1 DO", 12080, "an action after DO"},
		{"G1 X1 WHEN TRUE DO M10", 12080, "block of its own"},
		{"CANCEL(1) M10", 12080, "found M"},
		{"CANCEL", 12080, "CANCEL takes 1"},
		{"CANCEL(256)", 17095, "1 to 255"},
		{"CANCEL($R1)", 12571, "fixed when"},
		{"ID=0 DO $R1=1", 17095, "1 to 255"},
		{"ID=$AC_MARKER[0] DO $R1=1", 12571, "fixed when"},
		{"DO M10", 12571, "WHEN or EVERY"},
		{"WHEN TRUE DO M30", 12571, "M30"},
		{"WHEN TRUE DO M6", 12571, "M6"},
		{"WHEN TRUE DO M10 M11 M12 M13 M14 M15", 12571, "M 5 times"},
		{"WHEN TRUE DO M9=3", 16105, "spindle 9"},
		{"WHEN TRUE DO T1", 12140, "T1"},
		{"WHEN TRUE DO G1", 12571, "G700"},
		{"WHEN TRUE DO X10", 12571, "POS[X]"},
		{"WHEN TRUE DO STOPREOF", 12140, "STOPREOF"},
		{"WHEN TRUE DO MYCYCLE", 12140, "no subprogram"},
		{"WHEN TRUE DO $R1=1 ELSE $R1=2", 12140, "ELSE"},
		{"DO $AA_OFF[X]=1", 12140, "$AA_OFF"},
		{"DO $R1=$AC_DRF[X]", 12140, "$AC_DRF"},
		{"DO $AA_IM[X]=1", 17070, "only read"},
		{"DO $MA_MAX_AX_VELO[X]=1", 17070, "only read"},
		{"DO $A_DBB[0]=$R1", 17070, "the PLC's"},
		{"DO $AC_OVR=201", 17095, "0 to 200"},
		{"DO $AC_MARKER[50]=1", 17020, "MM_NUM_AC_MARKER"},
		{"DO $R1=$AC_MARKER", 12080, "square brackets"},
		{"DO $R99999=1", 17020, "$R[99999]"},
		{"DO $R1=1/0", 14051, "division"},
		{"DO $R1=$AA_IM[Q]", 12550, "Q"},
		{`DO $R1="a"<<$R2`, 12571, "texts"},
		{"DO $R1=R[$R2]", 12571, "$R[..]"},
		{"DEF REAL DEPTH|DO DEPTH=1", 12571, "DEPTH"},
		{"ID=1 WHEN TRUE DO DELDTG", 12571, "no ID"},
		{"DO POS[X]=DC(10)", 16800, "linear"},
		{"DO FA[X]=-1", 14800, "below 0"},
		{"DO SETAL(1)", 17095, "65000"},
		{"DO $R1=$R2" + strings.Repeat("+$R2", 43), 14751, "128"},
		{strings.Repeat("DO $R1=1|", 32) + "DO $R1=1", 14751, "32"},
		{"DELDTG", 12080, "cannot stand here"},
		{"R1=$AC_TIME", 12140, "$AC_TIME"},
	} {
		_, alarm := nck.Check(m, program(t, strings.ReplaceAll(c.text, "|", "\n")+"\nM30"), nil)
		if alarm == nil || alarm.Number != c.number || alarm.Line != 1+strings.Count(c.text, "|") || !strings.Contains(alarm.Text, c.mention) {
			t.Errorf("%.60s: got %v, want alarm %d with %q", c.text, alarm, c.number, c.mention)
		}
	}
}

// With the same values, an expression of $R gives in the main run what that of R gives in the program.
func TestAnActionComputesAsAProgramDoes(t *testing.T) {
	expressions := []string{
		"-R1+R2*R3-R1/R2", "R3 DIV R2", "R3 MOD R2", "(R2 B_AND 6) B_OR (R3 B_XOR 1)", "B_NOT R2", "NOT R1", "(R1<R2) AND (R2<=R3)",
		"(R1>R2) OR (R2>=R3)", "(R1==R2) XOR (R2<>R3)", "ATAN2(R1,R2)", "BOUND(R1,R3,R2)", "SQRT(POT(R2)+ABS(-R3))", "MINVAL(R2,SIN(R3))",
	}
	text := "R1=1.5 R2=3 R3=14\n"
	for n, e := range expressions {
		text += fmt.Sprintf("R%d=%s\nDO $R%d=%s\n", 10+n, e, 40+n, strings.NewReplacer("R1", "$R1", "R2", "$R2", "R3", "$R3").Replace(e))
	}
	got := start(t, bench(t), text+"M30", nck.Options{}).finish().Channels[0].R
	for n, e := range expressions {
		if ofAction, has := got[40+n]; !has || ofAction != got[10+n] {
			t.Errorf("%s is %g in an action and %g in a program", e, ofAction, got[10+n])
		}
	}
}

func TestMoreActionsThanTheReadAheadHoldsAreEachCarriedOutOnce(t *testing.T) {
	r := start(t, bench(t), "G64 G1 G91 F6000\nFOR R2=1 TO 1000\nWHEN TRUE DO $R1=$R1+1\nX0.05\nENDFOR\nM30", nck.Options{})
	if got := r.finish().Channels[0].R[1]; got != 1000 {
		t.Errorf("%g actions were carried out", got)
	}
}

func TestActionsDoNotAllocate(t *testing.T) {
	r := start(t, bench(t), `$AC_TIMER[0]=0
IDS=1 EVERY $AC_TIMER[0]>0.1 DO $AC_TIMER[0]=0 M10 H=$R1 $R1=$R1+1 $$SA_WORKAREA_LIMIT_PLUS[X]=$R1+900
ID=2 FROM G700 $AC_PATHN>0.2 DO $AC_OVR=BOUND(50,100,$AC_DTEW) $AA_OVR[Y]=80 $A_DBR[128]=$AA_IW[X]+$$MA_MAX_AX_VELO[X]+$AA_S[1]
ID=3 WHEN TRUE DO M3 S100 POS[Y]=IC(5) FA[Y]=3000 CANCEL(9)
WHEN $AA_DTEW[X]<5 DO DELDTG SETAL(67000)
G1 X20 F6000
CANCEL(2)
WHEN TRUE DO $R2=1/$R3
M30`, nck.Options{})
	if count := mallocs(func() { r.run(2) }); count != 0 || len(r.status().Alarms) != 2 {
		t.Errorf("%d allocations, and the alarms %v", count, r.status().Alarms)
	}
}
