//go:build race

package kit

import (
	"flag"
	"strings"
	"testing"
)

// These use one goroutine, and would take the package past go test's ten minutes. -skip '^$' runs them too.
var longUnderTheRaceDetector = []string{
	"TestEqualFunctionsShowOnceEachThoughConnectionsDrop",
	"TestEverySignalCrossesTheWindowExactlyInEachWordOrder",
	"TestExampleChangesGearsAndIndexesTheTurretOverASlowLink",
	"TestExampleCutsTheDemoPartAtAnyScanPeriod",
	"TestExampleMachinesGetEveryBlock",
	"TestFC18WorksAnAxisAndASpindle",
	"TestHeldStartDoesNotOutlastAStopOrReset",
	"TestPLCopenProjectCutsTheDemoPart",
	"TestRestartedPLCLeavesAlarm2000ToTheOperatorAndShowsNoOldEvent",
}

func init() {
	testing.Init()
	if err := flag.Set("test.skip", strings.Join(longUnderTheRaceDetector, "|")); err != nil {
		panic(err)
	}
}
