package nck_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/signals"
)

// lines lets a test write a program on one line, with | between its blocks.
func lines(text string) string { return strings.ReplaceAll(text, "|", "\n") }

var library = map[string]string{
	"ADD":     "%_N_ADD_SPF|; a comment|PROC ADD(REAL FIRST, REAL SECOND=10, VAR REAL SUM)|SUM=FIRST+SECOND FIRST=0|RET",
	"L7":      "R1=R1+1|M17",
	"L07":     "R1=R1+100|M17",
	"l8":      "proc l8(int by)|def int own|own=own+1 by=by+1|r1=r1+by*own|m30",
	"FACT":    "PROC FACT(INT NUM, VAR INT RESULT)|RESULT=1|IF NUM>1|FACT(NUM-1,RESULT)|RESULT=RESULT*NUM|ENDIF|RET",
	"TOTAL":   "PROC TOTAL(VAR REAL GRID[,2], INT ROWS)|DEF INT ROW|FOR ROW=0 TO ROWS-1|R1=R1+GRID[ROW,0]*GRID[ROW,1]|ENDFOR|GRID[0,0]=-1|RET",
	"GIVEN":   "PROC GIVEN(REAL AA, REAL BB, REAL CC)|R1=$P_SUBPAR[1]+2*$P_SUBPAR[2]+4*$P_SUBPAR[3] R2=$P_STACK|R3=$P_PROG[1]<<$P_PROG[0]==\"_N_GIVEN_SPF_N_TEST_MPF\"|RET",
	"SAVES":   "PROC SAVES SAVE|G91 G18 G54 G70|G0 X1 RET",
	"HIDES":   "PROC HIDES(INT UNUSED) DISPLOF|DWELLS|RET",
	"DWELLS":  "G4 F1|RET",
	"LEAKS":   "G91|RET",
	"MARK":    "PROC MARK(REAL STEP, STRING[9] WHAT, VAR REAL SUM)|SUM=SUM+STEP*STRLEN(WHAT) STEP=0|G0 Z=IC(1)|RET",
	"GREET":   "PROC GREET(VAR STRING[20] WHO, AXIS ALONG, CHAR LAST)|WHO=\"to \"<<WHO<<ALONG<<LAST|RET",
	"PEEK":    "R1=HIDDEN|RET",
	"FOREVER": "FOREVER|RET",
	"OPEN":    "G0 X1|; no end",
	"BROKEN":  "; first|PROC BROKEN(REAL)|RET",
	"AGAIN":   "GOTOS",
	"NESTS":   "DEF REAL OWN|MCALL ADD(1,2,OWN)|RET",
	"BYVALUE": "PROC BYVALUE(REAL LIST[3])|RET",
	"CHANGE":  "R1=$C_M R2=$C_T R3=$C_T_PROG R4=$C_TS_PROG R5=STRLEN($C_TS) R6=$C_D_PROG R7=$P_TOOLNO|G0 X1|M6|R8=$P_TOOLNO|M17",
}

func withLibrary(t testing.TB, text string) *nck.Program {
	folder := fstest.MapFS{}
	for name, text := range library {
		folder[name+".spf"] = &fstest.MapFile{Data: []byte(lines(text))}
	}
	folder["L7.mpf"] = &fstest.MapFile{Data: []byte(lines("R3=5|M30"))}
	return program(t, lines(text)).WithSubprograms(folder)
}

// startCalling is start for a program that calls the library.
func startCalling(t testing.TB, m *nck.Machine, text string) *rig {
	t.Helper()
	k, err := nck.New(m, nck.Options{})
	if err == nil {
		err = k.Select(1, withLibrary(t, text))
	}
	if err != nil {
		t.Fatal(err)
	}
	r := &rig{Kernel: k, t: t, plc: builtin.New(k.Image(), builtin.Options{Start: true})}
	for r.reset = r.cell("chan1.channelReset"); !r.plc.Ready(); {
		r.cycle()
	}
	return r
}

// finishCalling runs to the program's end or an alarm, and does something after each cycle.
func (r *rig) finishCalling(each func()) nck.Status {
	alarm := r.cell("nc.alarmPending")
	for n := 0; !r.reset.On() && !alarm.On(); n++ {
		if r.cycle(); n > 1e6 {
			r.t.Fatalf("the program does not end: %+v", r.status())
		}
		r.ServeFiles()
		each()
	}
	return r.status()
}

// Each program must leave these values in R1, R2 and so on.
var rightPrograms = []struct {
	text string
	want []float64
}{
	{"IF 1<2|R1=1|ELSE|R1=2|ENDIF|IF 0|R2=1|IF 1|R2=2|ELSE|R2=3|ENDIF|ELSE|R2=R2+4|ENDIF", []float64{1, 4}},
	{"WHILE R1<5|R1=R1+1|R3=0|WHILE R3<R1|R3=R3+1 R2=R2+1|ENDWHILE|ENDWHILE|WHILE 0|R1=0|ENDWHILE", []float64{5, 15}},
	{"def int i|for i=2 to 5|r1=r1+i|endfor|r2=i|FOR R3=3 TO 2|R1=0|ENDFOR", []float64{14, 6, 3}},
	{"REPEAT|R1=R1+2|UNTIL R1>5|REPEAT ; once|R2=R2+1|UNTIL TRUE", []float64{6, 1}},
	{"LOOP|R1=R1+1|IF R1==4 GOTOF OUT|ENDLOOP|OUT: R2=1", []float64{4, 1}},
	{"FOR R1=1 TO 3|FOR R2=1 TO 9|IF R2==2 GOTOF NEXT_ROW|R3=R3+1|ENDFOR|NEXT_ROW:|ENDFOR", []float64{4, 2, 3}},
	{"GOTOF INSIDE|WHILE R1<3|R2=R2+1|INSIDE: R1=R1+1|ENDWHILE", []float64{3, 2}},
	{"TOP: R1=R1+100|TOP: R1=R1+1 IF R1<103 GOTOB top", []float64{103}},
	{"N10 GOTO N30|N20 R2=R1|GOTO 40|N030 R1=7|GOTO 20|N40 GOTOC NOWHERE|R3=1", []float64{7, 7, 1}},
	{`DEF STRING[8] WHERE="TWO"|GOTOF WHERE|R1=1|TWO: GOTOF "PART"<<2+1|PART2: R2=1|PART3: R3=1`, []float64{0, 0, 1}},
	{"R1=2|IF R1==1 GOTOF ONE IF R1==2 GOTOF TWO|ONE: R2=1|TWO: R2=R2+2", []float64{2, 2}},
	{"FOR R1=-1 TO 1|CASE(R1) OF 0 GOTOF NIL -1 GOTOF LOW DEFAULT GOTOF HIGH|LOW: R2=R2+1|NIL: R2=R2+10|HIGH: R2=R2+100|ENDFOR", []float64{2, 321}},
	{"DEF INT OWN|R1=R1+1 OWN=OWN+1|IF R1<3 GOTOS|R2=OWN", []float64{3, 1}},
	{"FIRST: R1=R1+1|R2=R2+1|REPEAT FIRST P=3|R3=1", []float64{4, 4, 1}},
	{"FIRST: R1=R1+1|LAST: R2=R2+1|R3=R3+1|REPEAT FIRST LAST P2|REPEATB LAST", []float64{3, 4, 1}},
	{"REPEAT LATER P2|GOTOF OVER|LATER: R1=R1+1|L7|ENDLABEL: R2=R2+1|OVER: R3=R3+1", []float64{4, 2, 1}},
	{`WORKPIECE(,,,"BOX",112,0,-20,-80,0,0,100,50)|GROUP_BEGIN(0,"drill",0,0)|FFWOF|N5: R1=R1+1|IF R1<2 GOTOB N5|GROUP_END(0,0)`, []float64{2}},
	{"G290|DRFOF|TOROTOF|PAROTOF|RTLION UPATH|ORIWKS ORIAXES|R1=1", []float64{1}},
	{"N10 R1=R1+1|N20 REPEAT N10 P=2|N30 REPEAT N10 N20", []float64{6}},

	{"EXTERN ADD(REAL, REAL, VAR REAL)|DEF REAL SUM, FIRST=2|ADD(FIRST,3,SUM)|R1=SUM R2=FIRST|ADD(1,,R3)|ADD(1)", []float64{5, 2, 11}},
	{`L7|L07|L7 P3|CALL "l"<<7|CALL "_N_L7_SPF" P2|G0 X1 L7P1`, []float64{108}},
	{"_N_L7_SPF|_N_L7|ADD_SPF(1,2,R2)|_N_L7_MPF", []float64{2, 3, 5}},
	{"L8(1) P3", []float64{2 + 3 + 4}},
	{"DEF INT RESULT|FACT(10,RESULT)|R1=RESULT", []float64{3628800}},
	{"DEF REAL TABLE[3,2]=(1,2,3,4,5,6)|TOTAL(TABLE,3)|R2=TABLE[0,0]", []float64{44, -1}},
	{"G54|R1=$P_GG[8] R2=$P_GG[14]|G500 G91|G[8]=R1 G[14]=R2|G0 X1|R3=$AA_IM[X]", []float64{2, 1, 101}},
	{"GIVEN(0,,5)", []float64{5, 1, 1}},
	{"SAVES|R1=$P_GG[14] R2=$P_GG[6] R3=$P_GG[8]|LEAKS|R4=$P_GG[14]", []float64{1, 1, 1, 2}},
	{`R2=2|MCALL MARK(R2,"abc",R1)|R2=$P_MC|G0 X1|G90|X1|MCALL|X2|R3=$P_EP[Z] R4=$P_MC`, []float64{12, 1, 2, 0}},
	{`DEF STRING[20] WHO="you"|GREET(WHO,Y,"!")|R1=WHO=="to youY!"`, []float64{1}},
	{"PROC TEST(REAL DEPTH=3, INT COUNT)|R1=DEPTH R2=COUNT|RET|R1=0", []float64{3, 0}},

	{"DEF INT CUBE[2,3,4]=REP(7)|CUBE[1,2,2]=SET(1.6,)|R1=CUBE[1,2,1] R2=CUBE[1,2,2] R3=CUBE[1,2,3]|R4=SET(8,9)|R6=REP(3,2)", []float64{7, 2, 0, 8, 9, 3, 3}},
	{"DEF REAL BIG[32768]=REP(2)|BIG=REP(3)|BIG=REP(4)|R1=BIG[32767]", []float64{4}},
	{`DEF STRING[8] NAMES[2]=SET("12345678","b")|NAMES[1,1]="c"|R1=STRLEN(NAMES[0]) R2=NAMES[1]=="bc" R3=NAMES[0,7]`, []float64{8, 1, '8'}},
	{`R1=INDEX("a.b.c",".") R2=RINDEX("a.b.c",".") R3=MATCH("abc","x") R4=MINDEX("abc","cb") R5=NUMBER(" -1.5EX1") R6=ISNUMBER("1x")`, []float64{1, 3, -1, 1, -15, 0}},
	{`R1=SUBSTR("abcdef",2,3)=="cde" R2=TOUPPER(SUBSTR("abc",1))<<TOLOWER("X1")=="BCx1" R3="a"<"b" R4=SUBSTR("a",5)==""`, []float64{1, 1, 1, 1}},
	{`R1=<<0.1+0.2=="0.3" R2=""<<-120<<1/3=="-1200.3333333333" R3=NUMBER(<<1EX20) R4=<<123456789.1=="123456789.1"`, []float64{1, 1, 1e20, 1}},
	{`DEF AXIS ALONG=Y|G18 G0 AX[ALONG]=3 AX[$P_AXN1]=4 AX[AXNAME("x")]=5|R1=$P_EP[ALONG] R2=$P_EP[Z] R3=$P_EP[AX1] R4=ALONG==$P_AXN3`, []float64{3, 4, 5, 1}},
	{"DEFINE TWICE AS 2* ; times|DEFINE HOME AS G0 X=TWO Y4|DEFINE M77 AS R3=9|DEF REAL TWO=2|R1=TWICE 4|HOME M077|R2=$P_EP[X]", []float64{8, 2, 9}},
	{"R1=MINVAL(1,-2) R2=MAXVAL(1,-2) R3=BOUND(0,5,7) R4=ROUNDUP(3.1) R5=ROUNDUP(0.1*30) R6=$PI", []float64{-2, 1, 5, 4, 3, math.Pi}},
	{"def real a = 4|g0 Y = a|a = a + 1|r1 = $p_ep[y] r2 = a", []float64{4, 5}},

	{"G54 T10 G0 X10 Z5|R1=$AA_IM[X] R2=$AA_IW[X] R3=$AA_IM[Z] R4=$AA_IW[Z]|G700|R5=$AA_IM[X]|G70|R6=$AA_IM[X]", []float64{110, 10, -75, 5, 110 / 25.4, 110}},
	{`T="DRILL "<<8.5|R1=$P_TOOLNO R2=$P_TOOL R3=$P_TOOLL[1] R4=$P_TOOLR R5=$TC_DP3[11,1]|D0|R6=$P_TOOLL[1] R7=$TC_DP6[10,1]`, []float64{10, 1, 120, 4.25, 50, 0, 4.25}},
	{"G26 X80|R1=$SA_WORKAREA_LIMIT_PLUS[X]|$SA_WORKAREA_LIMIT_PLUS[X]=90|G0 X85|R2=$P_EP[X]", []float64{80, 85}},
	{"R1=$P_SDIR[1]|S30 M4|R2=$P_S[0] R3=$P_SDIR[1]", []float64{5, 30, 4}},
	{"R1=$MA_MAX_AX_VELO[X] R2=$MA_MAX_AX_ACCEL[1,AX2] R3=$MA_SPIND_VELO_LIMIT[SP] R4=$MC_MM_NUM_R_PARAM R5=$MN_POSCTRL_CYCLE_TIME|G700|R6=$MA_MAX_AX_VELO[X] R7=$MA_MAX_AX_ACCEL[X] R8=$MA_SPIND_VELO_LIMIT[S1]",
		[]float64{6000, 1, 6000, 100, 0.001, 6000 / 25.4, 1000 / 25.4, 6000}},
	{"$SC_FRAME_OFFSET_INCR_PROG=0 R1=$SC_FRAME_OFFSET_INCR_PROG|G54 G91 G0 X1|R2=$AA_IM[X]|G700|$SN_JOG_SET_VELO=10|G710|R3=$SN_JOG_SET_VELO", []float64{0, 1, 254}},
}

func wantParameters(t rapid.TB, text string, status nck.Status, want []float64) {
	t.Helper()
	got := status.Channels[0].R
	for i, value := range want {
		if len(status.Alarms) > 0 || math.Abs(got[i+1]-value) > 1e-9 {
			t.Errorf("%s\nleaves %v, want %v from R1 on; alarms %v", text, got, want, status.Alarms)
			return
		}
	}
}

func TestTheLanguageComputesWhatItShould(t *testing.T) {
	m := bench(t)
	for _, c := range rightPrograms {
		status := startCalling(t, m, c.text+"|M30").finishCalling(func() {})
		wantParameters(t, c.text, status, c.want)
		if blocks, alarm := nck.Check(m, withLibrary(t, c.text+"|M30"), nil); alarm != nil || blocks != status.Channels[0].Blocks {
			t.Errorf("%s\ncheck finds %v after %d blocks, and %d ran", c.text, alarm, blocks, status.Channels[0].Blocks)
		}
	}
}

// A change of the skip levels throws the read-ahead away.
func TestThrowingTheReadAheadAwayChangesNoResult(t *testing.T) {
	m := bench(t)
	rapid.Check(t, func(random *rapid.T) {
		c := rapid.SampledFrom(rightPrograms).Draw(random, "program")
		// Dwells let the reading run ahead.
		text := strings.ReplaceAll(c.text, "|", "|G4 F0.003|") + "|M30"
		period, r, cycles := rapid.IntRange(3, 12).Draw(random, "period"), startCalling(t, m, text), 0
		wantParameters(random, text, r.finishCalling(func() {
			if cycles++; cycles%period == 0 {
				r.set(values{"chan1.skipLevel7": float64(cycles / period % 2)})
			}
		}), c.want)
	})
}

// Radius compensation holds blocks back, and with them calls and assignments.
func TestThrowingTheReadAheadAwayWithinACompensatedLoop(t *testing.T) {
	const text = "T10 G64 G1 F6000|G41 X20|FOR R2=1 TO 3|G91 X20 RND=6|L7|Y20|L8(1)|ENDFOR|X20|G40 X10|R3=$AA_IM[X] R4=$AA_IM[Y]|M30"
	m := bench(t)
	for _, period := range []int{7, 50, 333} {
		r, cycles := startCalling(t, m, text), 0
		wantParameters(t, text, r.finishCalling(func() {
			if cycles++; cycles%period == 0 {
				r.set(values{"chan1.skipLevel7": float64(cycles / period % 2)})
			}
		}), []float64{9, 4, 110, 60})
	}
}

func TestTheLanguageDoesNotAllocate(t *testing.T) {
	var rigs []*rig
	var alarms []signals.Cell
	m := benchWith(t, "channels: [{MM_IPO_BUFFER_SIZE: 64}]")
	for _, c := range rightPrograms {
		r := start(t, m, "M30", nck.Options{})
		rigs, alarms = append(rigs, r), append(alarms, r.cell("nc.alarmPending"))
		r.finish()
		if err := r.Select(1, withLibrary(t, c.text+`|MSG("R1 is "<<R1)|SETAL(67001,"at "<<R1)|M30`)); err != nil {
			t.Fatal(err)
		}
		r.set(values{"chan1.ncStart": 0})
		r.run(0.002)
		r.set(values{"chan1.ncStart": 1})
	}
	// ServeFiles may allocate, so it runs between the counts.
	var count int64
	for running := true; running; {
		count += mallocs(func() {
			for i, r := range rigs {
				for r.cycle(); !r.reset.On() && !r.WantsFiles() && !alarms[i].On(); {
					r.cycle()
				}
			}
		})
		running = slices.ContainsFunc(rigs, func(r *rig) bool { return r.WantsFiles() })
		for _, r := range rigs {
			r.ServeFiles()
		}
	}
	if count != 0 {
		t.Errorf("%d allocations", count)
	}
	for i, r := range rigs {
		if got := r.get("nc.alarm1"); got != 67001 && !strings.Contains(rightPrograms[i].text, "|RET|") {
			t.Errorf("%s\nhas not come to its end: alarm %g", rightPrograms[i].text, got)
		}
	}
}
