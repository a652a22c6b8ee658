package nck_test

import (
	"os"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

// twoSpindles reads that machine with pieces of its text replaced.
func twoSpindles(t *testing.T, oldAndNew ...string) (*nck.Machine, error) {
	t.Helper()
	text, err := os.ReadFile("testdata/two-spindles.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return nck.ParseMachine("two-spindles.yaml", []byte(strings.NewReplacer(oldAndNew...).Replace(string(text))))
}

func TestWrongSpindleWordsAlarmBeforeTheCut(t *testing.T) {
	m, err := twoSpindles(t, "MACHAX: 2,", "MACHAX: 2, NUM_ENCS: 0,", "MACHAX: 1,", "MACHAX: 1, GEAR_STEP_CHANGE_ENABLE: 1, NUM_GEAR_STEPS: 2,")
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]struct {
		number int
		words  string
	}{
		"SPOS=360":                             {16830, "below 360"},
		"SPOS=ACP(-1)":                         {16830, "is -1"},
		"SPOS=IC(1000000)":                     {17095, "999999.99"},
		"SPOS=CAC(1)":                          {12080, "stations"},
		"SPOS":                                 {12080, "SPOS=value"},
		"SPOS[3]=0":                            {16105, "spindle 3"},
		"SPOS[1.5]=0":                          {16105, "spindle 1.5"},
		"WAITS(1,3)":                           {16105, "spindle 3"},
		"M3=19":                                {16105, "spindle 3"},
		"G26 S3=100":                           {16105, "spindle 3"},
		"M3 SPOS=0":                            {14760, "a positioning and M3"},
		"M41 M42":                              {14760, "one of M40"},
		"M43":                                  {14770, "NUM_GEAR_STEPS is 2"},
		"SPCON SPCOF":                          {12010, "SPCOF"},
		"SPCON SPOS=0":                         {12110, "speed control"},
		"SPOS=0 SETMS(2)":                      {12110, "SETMS must stand before"},
		"SPOS[2]=0":                            {16770, "SPOS needs one"},
		"M2=19":                                {16770, "M19 needs one"},
		"M2=70":                                {16770, "M70 needs one"},
		"SETMS(2)\nG971":                       {16770, "G971 needs one"},
		"SETMS(2)\nS100 G97 G1 X1 F1":          {16770, "NUM_ENCS of SP"},
		"G95 G1 X1 F1":                         {16111, "no S"},
		"M4\nG1 X1 F100":                       {16111, "no S"},
		"SPCON(2)":                             {16770, "SPCON needs one"},
		"SETMS(2)\nG961 S100":                  {16770, "NUM_ENCS of SP"},
		"G96":                                  {10900, "no S"},
		"M3 S100\nG961 G1 X1 F1":               {10900, "no S"},
		"SCC[C]":                               {10870, "C is none"},
		"SCC":                                  {12080, "SCC[X]"},
		"LIMS=-1":                              {14820, "LIMS is -1"},
		"LIMS=1 LIMS[1]=2":                     {12010, "LIMS[1]=2"},
		"G26 S2000000":                         {17095, "SPIND_MAX_VELO_G26"},
		"VELOLIM[S1]=101":                      {14811, "1 to 100"},
		"VELOLIM[X]=50":                        {12140, "VELOLIM for an axis"},
		"IPOBRKA(S1,50)":                       {12140, "a percentage in IPOBRKA"},
		"FA[S1]=-1":                            {14800, "FA"},
		"SVC=100":                              {12110, "has a radius"},
		"T1\nSVC=100 S5":                       {12010, "S and SVC"},
		"T1\nG961 S1\nSVC=100":                 {12110, "does not go with G96"},
		"G0 SP=10":                             {10862, "spindle_axes"},
		"G0 C10 M3":                            {10862, "cannot change its mode"},
		"M3 S100\nG95 G1 C10 F1":               {10862, "C"},
		"G74 C=0":                              {12140, "G74 for a spindle"},
		"G0 POS[Q]=1":                          {12550, "Q"},
		"R1=$AC_SMAXVELO[3]":                   {16105, "spindle 3"},
		"SCPARA[X]=2":                          {12140, "PARAMSET_CHANGE_ENABLE"},
		"SCPARA[X]=7":                          {14770, "1 to 6"},
		"G26 S100\nR1=1/($AC_SMAXVELO[1]-100)": {14051, "division by 0"},
	} {
		_, got := nck.Check(m, program(t, text+"\nM30"), nil)
		if got == nil || got.Number != want.number || !strings.Contains(got.Text, want.words) {
			t.Errorf("%q: got %v, want %d with %q", text, got, want.number, want.words)
		}
	}
}

func TestCheckReadsAllSpindleWords(t *testing.T) {
	m, err := twoSpindles(t)
	if err != nil {
		t.Fatal(err)
	}
	const text = `G26 S2000
G96 S200 LIMS=1500 M3 M41
G1 X10 F0.1
G94 SPOSA=90 FA[S1]=3600 COARSEA[S1]
WAITS
G0 C45
SPCON(2)
R1=$AA_S[2]+$VC_SGEAR[1]+$AC_SPIND_STATE[1]
M30`
	// One block makes C an axis, and one waits for the machine's values.
	if blocks, fault := nck.Check(m, program(t, text), nil); fault != nil || blocks != 9+2 {
		t.Errorf("got %d blocks and %v, want 11 and no alarm", blocks, fault)
	}
}

func TestWrongChannelDataOnSpindlesAreRefusedByName(t *testing.T) {
	for more, want := range map[string]string{
		"RESET_MODE_MASK: 0x41":                   "lacks bit 6 of RESET_MODE_MASK",
		"START_MODE_MASK: 0x800":                  "lacks bit 11 of START_MODE_MASK",
		"GCODE_RESET_MODE: [0, 0, 0, 0, 0, 0, 1]": "cannot keep G group 7",
		"SPIND_RIGID_TAPPING_M_NR: 41":            "M41 has another meaning",
		"spindle_axes: [X]":                       "X is no spindle of this channel",
		"spindle_axes: []":                        "C is only a spindle",
	} {
		if _, err := twoSpindles(t, "DIAMETER_AX_DEF: X", more); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", more, err, want)
		}
	}
}

func TestASpindleWithTooManyEncodersIsRefused(t *testing.T) {
	if _, err := twoSpindles(t, "MACHAX: 2,", "MACHAX: 2, NUM_ENCS: 3,"); err == nil || !strings.Contains(err.Error(), "NUM_ENCS") {
		t.Errorf("got %v, want a refusal of NUM_ENCS", err)
	}
}
