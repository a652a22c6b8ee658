package nck_test

import (
	"math"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/softnck/softnck/nck"
)

var wrongPrograms = []struct {
	block   string
	number  int
	mention string
}{
	{"G1 X10", 10860, "no feed"},
	{"G0 X501", 10720, "X would reach 501"},
	{"G0 SP=10", 10862, "SP=10"},
	{"G0 X1 X2", 12010, "X2"},
	{"S1 S2", 12010, "S for the same spindle"},
	{"G0 G1", 12060, "G1"},
	{"G0 X", 12080, "X needs a number"},
	{"G0 X1.2.3", 12080, "1.2."},
	{"G0 X=(1+2", 12080, "expected ) but found the end of the block"},
	{"G0 X=Y", 12550, "Y"},
	{"G0 X1 (comment)", 12080, "found ("},
	{"G0 X1 #5", 12080, "#5"},
	{"%G0 X10", 12080, "%G0"},
	{"G0 X1,5", 12080, "found ,"},
	{`MSG("open`, 12080, "closing quote"},
	{"R1 5", 12080, "= after the R parameter"},
	{`R1="a"`, 12080, "expected a number"},
	{"R1='HG'", 12080, "'H1F'"},
	{"R1=1EX999", 12080, "exponent"},
	{"R1=ATAN2(1)", 12080, "ATAN2 takes 2"},
	{"G0 N10 X1", 12080, "must come first"},
	{"/8 G0 X1", 12080, "/0 to /7"},
	{"DEF REAL A1", 12080, "two letters"},
	{"DEF FLOAT AB", 12080, "REAL, INT, BOOL"},
	{"R1=" + strings.Repeat("(", 40) + "1" + strings.Repeat(")", 40), 12080, "nested 32 deep"},
	{"R1=1" + strings.Repeat("+1", 300), 12080, "512"},
	{strings.Repeat("R1=1 ", 65), 12080, "64 words"},
	{";" + strings.Repeat("-", 2048), 12080, "2048 characters"},
	{"G1 X1 I1 F1", 12110, "need G2 or G3"},
	{"G2 I1 K1 F1", 12110, "K lies outside"},
	{"G4 F1 X1", 12110, "block of its own"},
	{"G4 F-1", 12110, "from 0 up"},
	{"G335", 12140, "G335"},
	{"TRAORI", 12140, "TRAORI"},
	{"TRANSMIT", 12140, "TRANSMIT"},
	{"M=QU(8)", 12140, "QU"},
	{`CYCLE800(1,"TABLE",,0)`, 12140, "CYCLE800"},
	{"R1=$AA_MM1[X]", 12140, "$AA_MM1"},
	{"DEF REAL AB, ab", 12170, "ab"},
	{"DEF INT SUPA", 12170, "SUPA"},
	{"G12", 12470, "G12"},
	{"G1.5", 12470, "G1.5"},
	{"G0 Q5", 12550, "Q is neither an axis"},
	{"DEPTH=5", 12550, "DEPTH"},
	{"R1=DEPTH", 12550, "DEPTH"},
	{"R1=SINUS(1)", 12550, "SINUS"},
	{"POLISH(1)", 12550, "POLISH"},
	{"POLISH", 14011, "POLISH"},
	{"G2 X10 I4 F1", 14040, "4 at the start and 6 at the end"},
	{"R1=1/0", 14051, "division by 0"},
	{"R1=SQRT(-1)", 14051, "not defined"},
	{"DEF INT BIG=1EX10", 14051, "INT"},
	{"G0 X=1EX9", 14051, "range of positions"},
	{"G2 X10 F1", 14095, "no radius"},
	{"M7 M8 M9 M10 M11 M12", 14750, "too many"},
	{"M3 M4", 14760, "M3 and M4"},
	{"M0 M30", 14760, "M30"},
	{"M-1", 14770, "M-1"},
	{"M1.5", 14770, "M1.5"},
	{"S-100", 14770, "M4"},
	{"F0", 14800, "F is 0"},
	{"SETMS(2)", 16105, "spindle 2"},
	{"M2=3", 16105, "spindle 2"},
	{"R100=1", 17020, "R0 to R99"},
	{"T10 D2", 17181, "tool 10 has no D2"},
	{"T12", 17190, "T12"},
	{`T="drill 8.5"`, 17190, "drill 8.5"},
}

func TestAWrongBlockNamesFileLineAndCause(t *testing.T) {
	for _, c := range wrongPrograms {
		blocks, alarm := nck.Check(bench(t), program(t, "G90\n\n"+c.block+"\nM30"), nil)
		if alarm == nil || blocks != 1 || alarm.Number != c.number || alarm.Remedy == "" ||
			!strings.HasPrefix(alarm.String(), "test.mpf:3: ") || !strings.Contains(alarm.Text, c.mention) {
			t.Errorf("%.40s: got %v after %d blocks, want alarm %d with %q", c.block, alarm, blocks, c.number, c.mention)
		}
	}
}

func TestAProgramNeedsItsEnd(t *testing.T) {
	for text, line := range map[string]int{"": 1, "G0 X1\n": 1, "G0 X1\n; M30": 2} {
		if _, alarm := nck.Check(bench(t), program(t, text), nil); alarm == nil || alarm.Number != 14000 || alarm.Line != line {
			t.Errorf("%q: got %+v, want 14000 in line %d", text, alarm, line)
		}
	}
	if blocks, alarm := nck.Check(bench(t), program(t, "M17\nnot read"), nil); blocks != 1 || alarm != nil {
		t.Errorf("after M17: %d blocks and %v", blocks, alarm)
	}
}

func TestAModuloAxisTakesPositionsWithinItsRange(t *testing.T) {
	m, err := nck.ParseMachine("m.yaml", []byte("version: 1\naxes: [{name: C, IS_ROT_AX: 1, ROT_IS_MODULO: 1, MODULO_RANGE_START: -180}]"))
	if err != nil {
		t.Fatal(err)
	}
	if _, alarm := nck.Check(m, program(t, "G0 C-180\nC179.9\nC180\nM30"), nil); alarm == nil || alarm.Number != 16830 || alarm.Line != 3 {
		t.Errorf("got %v, want 16830 in line 3", alarm)
	}
}

func TestExpressions(t *testing.T) {
	for expression, want := range map[string]float64{
		"1+2*3": 7, "(1+2)*3": 9, "7-2-1": 4, "8/4/2": 1, "3/4": 0.75, "-2*-3": 6, "- -2": 2, "7 DIV 2": 3, "-7 mod 3": -1,
		".5+13.": 13.5, "1.5EX3": 1500, "25ex-2": 0.25, "0.1234567890123456789": 0.1234567890123456789,
		"'H1F'": 31, "'b101'": 5, "'HFFFFFFFF'": -1,
		"12 B_AND 10": 8, "12 B_OR 10": 14, "12 B_XOR 10": 6, "B_NOT 0": -1,
		"1+1==2": 1, "0.1+0.2==0.3": 1, "1<>1": 0, "1<2": 1, "2<=2": 1, "1>2": 0, "1>=2": 0,
		"(1<2) AND (2<1)": 0, "TRUE OR FALSE": 1, "1 XOR 1": 0, "NOT 5": 0,
		"SIN(30)": 0.5, "COS(60)": 0.5, "TAN(45)": 1, "ASIN(1)": 90, "ACOS(0)": 90, "ATAN2(1,-1)": 135,
		"SQRT(16)": 4, "POT(3)": 9, "ABS(-3)": 3, "TRUNC(-2.7)": -2, "ROUND(2.5)": 3, "LN(EXP(2))": 2,
		"R2*R[R2-1]": 12, "r2 + R 3": 7, "WHOLE": 3, "flag": 1, "_Unset": 0,
	} {
		text := "DEF INT WHOLE=2.5\nDEF BOOL FLAG=-4\nDEF REAL _UNSET\nR2=4 R3=R2-1\nR1=" + expression + "\nM30"
		status := start(t, bench(t), text, nck.Options{}).finish()
		if got, assigned := status.Channels[0].R[1]; !assigned || math.Abs(got-want) > 1e-13 {
			t.Errorf("%s = %v, want %v; alarms %v", expression, got, want, status.Alarms)
		}
	}
}

func TestProgramsAsPeopleSaveThem(t *testing.T) {
	const plain = "G1 X0.5 Y13 F6000 ; Ø\nS12 M3\nM30\n"
	wide := []byte{0xFF, 0xFE}
	for _, unit := range utf16.Encode([]rune(plain)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for name, text := range map[string]string{
		"lower case": strings.ToLower(plain), "CRLF": strings.ReplaceAll(plain, "\n", "\r\n"), "CR": strings.ReplaceAll(plain, "\n", "\r"),
		"byte-order mark": "\xEF\xBB\xBF" + plain, "UTF-16": string(wide), "Latin-1": strings.ReplaceAll(plain, "Ø", "\xD8"),
		"header": "%_N_PART_MPF\n;$PATH=/_N_MPF_DIR\n" + plain + "%\n", "DOS end": strings.TrimSpace(plain) + "\x1a",
		"machine names": "G0 X1=0.5 Y1=13 S12\nM30", "packed": "N1G01X.5Y13.F6000\nS12M03\nM30", "spaced": "\tN 1 G 1  X + 0.5 Y = 13 F 6000 \n:2 FIRST: S 12 M 3\nM30",
	} {
		r := start(t, bench(t), text, nck.Options{})
		if status := r.finish(); len(status.Alarms) > 0 || r.get("X.setpoint") != 0.5 || r.get("Y.setpoint") != 13 || r.get("SP.spindleS") != 12 {
			t.Errorf("%s: ends at %g, %g with the alarms %v", name, r.get("X.setpoint"), r.get("Y.setpoint"), status.Alarms)
		}
	}
	if _, err := nck.NewProgram("a.mpf", wide[2:]); err == nil || !strings.Contains(err.Error(), "a.mpf: the file holds zero bytes") {
		t.Errorf("UTF-16 without a mark: %v", err)
	}
}

func FuzzProgram(f *testing.F) {
	for _, c := range wrongPrograms {
		f.Add(c.block)
	}
	for _, c := range rightPrograms {
		f.Add(c.text)
	}
	for _, c := range wrongFlows {
		f.Add(c.text)
	}
	f.Add(mixedProgram()[:600])
	m := benchWith(f, "channels: [{MM_IPO_BUFFER_SIZE: 64}]")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := nck.NewProgram("fuzz.mpf", []byte(text)); err != nil {
			return
		}
		_, alarm := nck.Check(m, withLibrary(t, text+"\nM30"), func(at nck.Place) bool { return at.Blocks < 500 })
		if alarm != nil && (alarm.Line < 1 || alarm.Text == "") {
			t.Errorf("an alarm without line or text: %+v", alarm)
		}
	})
}
