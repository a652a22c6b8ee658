package nck_test

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

var wrongFlows = []struct {
	text, place string
	number      int
	mention     string
}{
	{"G90|IF 1|G90", "test.mpf:2", 12640, "IF lacks its ENDIF"},
	{"G90|ENDWHILE", "test.mpf:2", 12640, "ENDWHILE closes nothing"},
	{"WHILE 1|IF 1|ENDWHILE|ENDIF", "test.mpf:3", 12640, "ENDWHILE cannot close the IF of line 2"},
	{"IF 0|ELSE|ELSE|ENDIF", "test.mpf:3", 12640, "ELSE cannot close the ELSE"},
	{strings.Repeat("LOOP|", 17), "test.mpf:17", 12641, "16"},
	{"/IF 1|ENDIF", "test.mpf:1", 12630, "IF"},
	{"DEFINE MAYBE AS IF|MAYBE 0|IF 1|ENDIF", "test.mpf:2", 12640, "macro"},
	{"G0 X1 WHILE 1", "test.mpf:1", 12080, "block of its own"},
	{"IF 1 G0 X1", "test.mpf:1", 12080, "found G"},
	{"BACK: G90|GOTOF BACK", "test.mpf:2", 14080, "no BACK after"},
	{"GOTOB N5|N5 G90", "test.mpf:1", 14080, "no N5 before"},
	{"GOTOF", "test.mpf:1", 12080, "a label"},
	{"FIRST: G90|REPEAT FIRST LAST", "test.mpf:2", 14080, "no LAST"},
	{"FIRST: G90|REPEAT FIRST P0", "test.mpf:2", 14013, "P is 0"},
	{"FOR COUNT=1 TO 2|ENDFOR", "test.mpf:1", 12550, "COUNT"},
	{"G[6]=4", "test.mpf:1", 12470, "4 in group 6"},
	{"L9", "test.mpf:1", 14011, "L9"},
	{`CALL "../L7"`, "test.mpf:1", 14011, "../L7"},
	{"EXTERN GONE(REAL)|GONE(1)", "test.mpf:2", 14011, "GONE"},
	{"L7 P10000", "test.mpf:1", 14013, "10000"},
	{"G0 X1 P2", "test.mpf:1", 14013, "without a call"},
	{"L7 L8", "test.mpf:1", 14016, "L7 and L8"},
	{"L7 M30", "test.mpf:1", 14016, "more than one"},
	{"MCALL L7|G0 X1 L8", "test.mpf:2", 14016, "MCALL"},
	{"FOREVER", "FOREVER.spf:1", 14012, "15"},
	{"OPEN", "OPEN.spf:2", 14000, "RET or M17"},
	{"BROKEN", "BROKEN.spf:2", 12080, "a name"},
	{"AGAIN", "AGAIN.spf:1", 12080, "main program"},
	{"NESTS", "NESTS.spf:2", 12330, "outlasts"},
	{"BYVALUE", "test.mpf:1", 12330, "VAR"},
	{"DEF REAL HIDDEN|PEEK", "PEEK.spf:1", 12550, "HIDDEN"},
	{"ADD(1,2,R1)|R1=SUM", "test.mpf:2", 12550, "SUM"},
	{"ADD(1,2,3)", "test.mpf:1", 12330, "VAR SUM"},
	{"DEF INT SUM|ADD(1,2,SUM)", "test.mpf:2", 12330, "REAL"},
	{"ADD(1,2,R1,4)", "test.mpf:1", 12340, "takes 3, not 4"},
	{"DEF REAL GRID[2,3]|TOTAL(GRID,2)", "test.mpf:2", 12330, "sizes"},
	{"DEF REAL GRID[2,2]|TOTAL(GRID,3)", "TOTAL.spf:4", 17020, "0 to 1"},
	{"TOTAL(,1)", "TOTAL.spf:4", 17020, "GRID"},
	{"EXTERN ADD(REAL, INT)", "test.mpf:1", 12330, "SECOND"},
	{"G90|PROC LATE", "test.mpf:2", 12080, "first block"},
	{"DEF REAL BIG[1000,1000,1000]", "test.mpf:1", 12380, "32768"},
	{"DEF REAL ONE[20000], TWO[20000]", "test.mpf:1", 12380, "room for 12768"},
	{"DEF REAL BIG[20000]|BIG=REP(1) BIG=REP(2)", "test.mpf:2", 12380, "a block may assign"},
	{"DEF REAL NONE[0]", "test.mpf:1", 17020, "1 or more"},
	{"DEF REAL FOUR[1,1,1,1]", "test.mpf:1", 12080, "3 dimensions"},
	{"DEF REAL LIST[2]=SET(1,2,3)", "test.mpf:1", 17020, "room for 2"},
	{"DEF REAL LIST[2]|R1=LIST", "test.mpf:2", 12080, "square brackets"},
	{`DEF STRING[2] SHORT="abc"`, "test.mpf:1", 17095, "holds 2"},
	{"DEF STRING[401] LONG", "test.mpf:1", 12080, "1 to 400"},
	{`R1=NUMBER("x"<<1)`, "test.mpf:1", 14051, `"x1" is no number`},
	{"DEF AXIS NONE|G0 AX[NONE]=1", "test.mpf:2", 12040, "NONE"},
	{"DEF REAL X", "test.mpf:1", 12170, "axis"},
	{"DEF REAL F", "test.mpf:1", 12170, "address"},
	{"DEF REAL I|G2 X2 I=1 F100", "test.mpf:2", 12110, "longer name"},
	{"DEF REAL A|A5", "test.mpf:2", 12550, "A"},
	{"SETAL(1)", "test.mpf:1", 17095, "65000"},
	{`R1=3|SETAL(65123,"part "<<R1)`, "test.mpf:2", 65123, "user alarm: part 3"},
	{"$AA_IM[X]=1", "test.mpf:1", 17070, "only be read"},
	{"$MA_POS_LIMIT_PLUS[X]=900", "test.mpf:1", 17070, "POS_LIMIT_PLUS"},
	{"$MA_MAX_AX_VELO[SP]=1", "test.mpf:1", 17070, "no path axis"},
	{"$SC_FRAME_OFFSET_INCR_PROG=2", "test.mpf:1", 17095, "0, 1"},
	{"R1=$MA_MAX_AX_ACCEL[5,X]", "test.mpf:1", 17020, "0 to 4"},
	{"R1=$MC_NO_SUCH_DATUM", "test.mpf:1", 12140, "NO_SUCH_DATUM"},
}

func TestAWrongFlowNamesFileLineAndCause(t *testing.T) {
	m := bench(t)
	for _, c := range wrongFlows {
		_, alarm := nck.Check(m, withLibrary(t, c.text+"|M30"), nil)
		if alarm == nil || alarm.Number != c.number || !strings.HasPrefix(alarm.String(), c.place+": ") || !strings.Contains(alarm.Text, c.mention) {
			t.Errorf("%.60s: got %v, want alarm %d at %s with %q", c.text, alarm, c.number, c.place, c.mention)
		}
	}
}
