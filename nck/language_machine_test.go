package nck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestSubprogramsMaySeeTheMainProgramsVariables(t *testing.T) {
	const text = "DEF REAL HIDDEN=4|PEEK|M30"
	wantParameters(t, text, startCalling(t, benchWith(t, "general: {LUD_EXTENDED_SCOPE: 1}"), text).finishCalling(func() {}), []float64{4})
}

func TestAnMFunctionCallsItsSubprogram(t *testing.T) {
	m := benchWith(t, "general: {M_NO_FCT_CYCLE: 6, M_NO_FCT_CYCLE_NAME: change}\nchannels: [{TOOL_CHANGE_MODE: 1}]")
	for text, want := range map[string][]float64{
		"T11 M6":              {6, 11, 1, 0, 0, 0, 0, 11, 1},
		"MCALL L7|T11 M6":     {6, 11, 1, 0, 0, 0, 0, 11, 1},
		"T11|M=2*3":           {6, 0, 0, 0, 0, 0, 0, 11, 1},
		`T="DRILL 8.5" M6 D0`: {6, 10, 0, 1, 9, 1, 0, 10, 0},
	} {
		wantParameters(t, text, startCalling(t, m, text+"|R9=$P_TOOL|M30").finishCalling(func() {}), want)
	}
	for data, mention := range map[string]string{
		"M_NO_FCT_CYCLE: 6": "name it", "M_NO_FCT_CYCLE_NAME: L6": "no M function", "M_NO_FCT_CYCLE: 30, M_NO_FCT_CYCLE_NAME: L6": "fixed meaning",
		"M_NO_FCT_CYCLE: 6, M_NO_FCT_CYCLE_NAME: [L6, L7]": "both", "M_NO_FCT_CYCLE: 6, M_NO_FCT_CYCLE_NAME: ../L6": "letters",
	} {
		if _, err := nck.ParseMachine("m.yaml", []byte("version: 1\naxes: [{name: X}]\ngeneral: {"+data+"}")); err == nil || !strings.Contains(err.Error(), mention) {
			t.Errorf("%s: got %v, want %q", data, err, mention)
		}
	}
}

func TestAWrittenDatumKeepsWhatAProgramHasWritten(t *testing.T) {
	m := bench(t)
	const write = "$SN_JOG_SET_VELO=120 $SN_JOG_ROT_AX_SET_VELO=3 $MA_MAX_AX_ACCEL[X]=2\nM30"
	const read = "R1=$SN_JOG_SET_VELO R2=$SN_JOG_ROT_AX_SET_VELO R3=$MA_MAX_AX_ACCEL[X]\nM30"
	if _, alarm := nck.Check(m, program(t, write), nil); alarm != nil {
		t.Fatal(alarm)
	}
	wantParameters(t, "after check", start(t, m, read, nck.Options{}).finish(), []float64{0, 0, 1})

	r := start(t, m, write, nck.Options{})
	r.finish()
	change, err := r.PrepareData(setting("general", "JOG_ROT_AX_SET_VELO", 0))
	if err == nil {
		err = r.WriteData(change)
	}
	if err == nil {
		err = r.Select(1, program(t, read))
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, pressed := range []float64{0, 1} {
		r.set(values{"chan1.ncStart": pressed})
		r.run(0.01)
	}
	wantParameters(t, read, r.finish(), []float64{120, 0, 2})
}

// The file is long enough to be read in pages, and its loop holds more structures than searches are remembered.
func TestJumpsAndLoopsCrossALongFile(t *testing.T) {
	const structures = 300
	body := strings.Repeat("IF R1==1|R2=R2+1|ELSE|R3=R3+1|ENDIF|", structures)
	gap := strings.Repeat("R4=R4+1 ; "+strings.Repeat("-", 90)+"|", 30_000)
	text := "GOTOF FAR|NEAR: FOR R1=1 TO 2|" + body + "ENDFOR|GOTOF DONE|" + gap + "FAR: GOTOB NEAR|DONE: M30"
	wantParameters(t, "a long file", startCalling(t, bench(t), text).finishCalling(func() {}), []float64{3, structures, structures, 0})
}

func TestAShownMessageStaysWhileOthersAreReadAhead(t *testing.T) {
	r := startCalling(t, bench(t), `FOR R1=1 TO 300|MSG("part "<<R1)|G4 F0.004|ENDFOR|M30`)
	seen := map[string]bool{}
	r.finishCalling(func() {
		c := r.status().Channels[0]
		if seen[c.Message] = true; c.Line == 3 && c.Message != fmt.Sprint("part ", c.R[1]) {
			t.Fatalf("the message is %q in pass %g", c.Message, c.R[1])
		}
	})
	for pass := 1; pass <= 300; pass++ {
		if !seen[fmt.Sprint("part ", pass)] {
			t.Fatalf("the message of pass %d is lost or has changed", pass)
		}
	}
}

func TestDISPLOFShowsTheCallInPlaceOfTheBlocks(t *testing.T) {
	for call, want := range map[string]string{"HIDES(1)": "HIDES(1)", "DWELLS": "G4 F1"} {
		r := startCalling(t, bench(t), call+"|M30")
		for range 100 {
			r.cycle()
			r.ServeFiles()
		}
		if got, err := r.ReadVariable(numberOf(t, "actBlock"), 1, 1); err != nil || got.Text != want {
			t.Errorf("%s shows %q and %v, want %q", call, got.Text, err, want)
		}
	}
}

func TestDataFollowTheBasicSystemUnlessG710SaysOtherwise(t *testing.T) {
	m, err := nck.ParseMachine("m.yaml", []byte(`version: 1
general: {SCALING_SYSTEM_IS_METRIC: 0}
axes: [{name: X, MAX_AX_VELO: 100, MAX_AX_ACCEL: 10, ENC_TYPE: 4, ENC_REFP_STATE: 2}]`))
	if err != nil {
		t.Fatal(err)
	}
	const text = "G0 X2|R1=$MA_MAX_AX_VELO[X] R2=$MA_MAX_AX_ACCEL[X] R3=$AA_IM[X]|G710|R4=$MA_MAX_AX_VELO[X] R5=$MA_MAX_AX_ACCEL[X] R6=$AA_IM[X]|M30"
	wantParameters(t, text, startCalling(t, m, text).finishCalling(func() {}), []float64{100, 10, 2, 2540, 0.254, 50.8})
}
