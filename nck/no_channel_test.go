package nck_test

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestAMachineWithoutAChannelHasVariablesAndNoProgram(t *testing.T) {
	m, err := nck.LoadMachine("testdata/no-channel.yaml")
	if err != nil {
		t.Fatal(err)
	}
	k, err := nck.New(m, nck.Options{})
	if err != nil {
		t.Fatal(err)
	}
	k.Step()
	for _, v := range nck.Variables() {
		_, first, last := m.VariableExtent(v.Number, 1)
		if _, err := k.ReadVariable(v.Number, 1, first); (err == nil) != (first <= last) {
			t.Errorf("%s has the rows %d to %d, and reading it gives %v", v.Path, first, last, err)
		}
	}
	_, fault := nck.Check(m, program(t, "M30"), nil)
	if err := k.Select(1, program(t, "M30")); err == nil || fault == nil || err.Error() != fault.Text {
		t.Errorf("selecting a program gives %v, and checking it %v", err, fault)
	}
}

func TestWrongDataForThePLCsAxesAreRefused(t *testing.T) {
	const switched = "BASE_FUNCTION_MASK: 32, ENC_TYPE: 4, two_speed: "
	for axis, want := range map[string]string{
		"SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1":                               "a spindle needs a channel",
		"AXCONF_ASSIGN_MASTER_CHAN: 1":                                                            "has no channel",
		"IS_ROT_AX: 1, ROT_IS_MODULO: 1, plc_moves: {modulo: 90}":                                 "is MODULO_RANGE",
		"plc_moves: {correction_time: 1}":                                                         "needs a correction_limit",
		"plc_moves: {fast_stop: {trigger: low}}":                                                  "needs an input",
		switched + "{fast: 5, slow: 5}":                                                           "slow below fast",
		switched + "{fast: 9, slow: 5, creep_distance: [1]}":                                      "[minus, plus]",
		switched + "{fast: 9, slow: 5, creep_distance: 1, braking_distance: 1}":                   "above braking_distance",
		switched + "{fast: 9, slow: 5, creep_distance: 2, braking_distance: 1, loop_distance: 1}": "never come back",
		"two_speed: {fast: 9, slow: 5, creep_distance: 2}":                                        "bit 5 of BASE_FUNCTION_MASK",
	} {
		if _, err := nck.ParseMachine("m", []byte("version: 1\nchannels: []\naxes: [{name: U, "+axis+"}]")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", axis, err, want)
		}
	}
}
