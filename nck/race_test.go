//go:build race

package nck_test

import (
	"flag"
	"strings"
	"testing"
)

// These use one goroutine, and would take the package past go test's ten minutes. -skip '^$' runs them too.
var longUnderTheRaceDetector = []string{
	"TestASearchAMeasurementAndARoutineDoNotAllocate",
	"TestAlarmsDoNotAllocate",
	"TestCheckAndRunAgreeOnAKnifeWithLimits",
	"TestNCStopInEveryCycleCanBeResumed",
	"TestNoChangeOfHandsMakesASetpointJump",
	"TestRandomContoursKeepEveryLimit",
	"TestRandomPLCCommandsKeepTheLimitsAndAllEnd",
	"TestReferencingFindsTheSamePointFromAnyStartWithALatePLC",
	"TestTheKnifeKeepsItsLimitsAndItsLaw",
	"TestTheLanguageComputesWhatItShould",
	"TestTheLanguageDoesNotAllocate",
	"TestThePLCReadsAndWritesVariables",
	"TestThrowingTheReadAheadAwayChangesNoResult",
	"TestWhyNamesEverySignalThatHoldsSomethingBack",
}

func init() {
	testing.Init()
	if err := flag.Set("test.skip", strings.Join(longUnderTheRaceDetector, "|")); err != nil {
		panic(err)
	}
}
