//go:build race

package scenario

import (
	"flag"
	"strings"
	"testing"
)

// These use one goroutine, and would take the package past go test's ten minutes. -skip '^$' runs them too.
var longUnderTheRaceDetector = []string{
	"TestAfterRandomSignalsResetBringsTheMachineBack",
	"TestFollowersKeepTheirLimitsAndTheirLawsUnderAnyOwnersAndStops",
	"TestNCStopInAnyCycleCanBeResumed",
	"TestRandomInterruptsLeaveAProgramItsResults",
	"TestRandomProgramsKeepEveryLimitAndEndExactly",
	"TestScenarios/^[d-z]",
}

func init() {
	testing.Init()
	if err := flag.Set("test.skip", strings.Join(longUnderTheRaceDetector, "|")); err != nil {
		panic(err)
	}
}
