package nck_test

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestAGantryThatCannotWorkIsRefused(t *testing.T) {
	const leader, follower = "{name: X, GANTRY_AXIS_TYPE: 1", "{name: U, GANTRY_AXIS_TYPE: 11"
	both := func(ofLeader, ofFollower string) string {
		return "axes: [" + leader + ofLeader + "}, " + follower + ofFollower + "}, {name: Z}]\n"
	}
	const rotary = ", IS_ROT_AX: 1"
	for text, want := range map[string]string{
		"axes: [{name: X, GANTRY_AXIS_TYPE: 9}]":                          "GANTRY_AXIS_TYPE",
		"axes: [" + leader + "}]":                                         "gantry 1 has no follower; give another axis `GANTRY_AXIS_TYPE: 11`",
		"axes: [" + follower + "}]":                                       "gantry 1 has no leader; give one axis `GANTRY_AXIS_TYPE: 1`",
		strings.Replace(both("", ""), "Z", "Z, GANTRY_AXIS_TYPE: 1", 1):   "X leads gantry 1 already; a follower has `GANTRY_AXIS_TYPE: 11`",
		"axes: [{name: X, GANTRY_BREAK_UP: 1}]":                           "GANTRY_BREAK_UP acts only on an axis of a gantry",
		"axes: [{name: X, MISC_FUNCTION_MASK: 512}]":                      "bit 9 of MISC_FUNCTION_MASK acts only",
		both(", GANTRY_ACT_POS_TOL_ERROR: 1", ""):                         "is a follower's",
		both("", rotary):                                                  "both be linear or both rotary",
		both(rotary, rotary+", ROT_IS_MODULO: 1"):                         "MODULO_RANGE of its gantry's leader X",
		both(rotary+", ROT_IS_MODULO: 1, SPIND_ASSIGN_TO_MACHAX: 1", ""):  "X cannot be in a gantry, as it is a spindle",
		both("", ", encoder_only: true"):                                  "it has no drive",
		both("", ", CTRLOUT_MODULE_NR: 1"):                                "it shares its drive",
		both("", ", drive: {esr: {reaction: stop}}"):                      "one side alone",
		both("", ", BASE_FUNCTION_MASK: 32"):                              "BASE_FUNCTION_MASK on X only",
		both(", MD37110: 0.5", ", MD37120: 0.4"):                          "between X and U, GANTRY_POS_TOL_WARNING is above GANTRY_POS_TOL_ERROR",
		both(", MD37110: 1.5", ""):                                        "GANTRY_POS_TOL_WARNING is above GANTRY_POS_TOL_ERROR",
		both(", MD37120: 2, MD37130: 1.5", ""):                            "GANTRY_POS_TOL_ERROR is above GANTRY_POS_TOL_REF",
		both("", ", ESR_REACTION: 21"):                                    "ESR_REACTION on X only",
		both("", "") + "channels: [{geometry: [X, U]}]":                   "it cannot be a geometry axis",
		both("", "") + "channels: [{axes: [X]}, {axes: [Z, U]}]":          "channel 2 lists U, but in this version a gantry stays in one channel",
		both("", "") + "channels: [{axes: [X, U]}, {axes: [Z, X]}]":       "channel 2 lists X, but",
		both("", ", MD30550: 1") + "channels: [{axes: [Z]}, {axes: [X]}]": "AXCONF_ASSIGN_MASTER_CHAN must be 2",
	} {
		if _, err := nck.ParseMachine("gantry.yaml", []byte("version: 1\n"+text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v, want %q", text, err, want)
		}
	}
}
