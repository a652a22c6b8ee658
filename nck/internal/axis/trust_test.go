package axis

import (
	"testing"

	"github.com/softnck/softnck/nck/internal/alarm"
)

// overflowing is an absolute encoder that repeats after 65536 counts.
const overflowing = "ENC_TYPE: 4, ENC_REFP_STATE: 2, encoder: {mask: 65535, retain: load}"

// read gives the axis one reading in each cycle.
func (a *turnedAxis) read(unsure bool, counts ...int64) {
	for _, a.count = range counts {
		a.unsure = unsure
		a.run(1)
	}
}

// wrappedOnce stands at 65536 + 1000 counts.
func wrappedOnce(t *testing.T) *turnedAxis {
	t.Helper()
	a := switchOn(t, "ENC_TYPE: 4, ENC_REFP_STATE: 2, encoder: {mask: 65535, retain: store}", 60000, Retained{})
	a.read(false, 1000, 1000)
	a.want(t, "after the wrap", 66.536, true, false)
	return a
}

func TestDoubtedReadingsThatAddAWrapEndTheAdjustment(t *testing.T) {
	a := wrappedOnce(t)
	a.read(true, 0, 30000)
	a.read(false, 1200, 1200)
	a.want(t, "after readings that add no wrap", 66.736, true, false)
	a.read(true, 25000, 50000)
	a.read(false, 1200, 1200)
	if a.Referenced() || a.Data.EncoderState[0] != 0 || !a.Scope.Alarms.Has(alarm.AdjustmentLost, 1) {
		t.Errorf("at %v, referenced %t, ENC_REFP_STATE %d; want alarm 25022 and no adjustment", a.Position(), a.Referenced(), a.Data.EncoderState[0])
	}
}

func TestADoubtedCountIsNotRetained(t *testing.T) {
	a := wrappedOnce(t)
	a.read(true, 25000, 50000)
	switchOn(t, overflowing, 1000, a.Retained()).want(t, "after a restart", 66.536, true, false)
}

func TestARetainedCountWaitsForAReadingThatIsNotDoubted(t *testing.T) {
	a := connect(t, overflowing, 25000, wrappedOnce(t).Retained())
	a.read(true, 25000, 50000)
	a.count, a.unsure = 1000, false
	a.startUp()
	a.want(t, "after a start in doubt", 66.536, true, false)
}

func TestALostZeroEndsNoReferenceWithoutAnAlarm(t *testing.T) {
	a := switchOn(t, "ENC_TYPE: 1", 0, Retained{})
	a.Reference(70)
	a.zeroLost = true
	if a.run(1); a.Referenced() || !a.Scope.Alarms.Has(alarm.EncoderLost, 1) {
		t.Errorf("referenced %t; want alarm 25000 and no reference", a.Referenced())
	}
}
