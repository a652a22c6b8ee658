package axis

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
)

// A realDrive runs on while the kernel stands.
type realDrive interface{ GiveUp() }

// Stalled stops a real drive that has had no command for longer than its timeout.
// The drive should have stopped by itself, but one on this computer may have stalled too.
func (a *Axis) Stalled(seconds float64) {
	if w := &a.encoder.drive; a.realDrive != nil && w.answered && seconds > a.Data.Link.Timeout {
		a.realDrive.GiveUp()
		w.clearing = 0
		a.raiseDriveFault(alarm.DriveFault.Because("the kernel has stalled for %g ms, which is more than the drive's timeout").Values(math.Ceil(1000 * seconds)))
	}
}
