package nck

import (
	"time"

	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

type cycleLoad struct{ last, peak, overruns signals.Cell }

func newCycleLoad(bus *wire.Bus) cycleLoad {
	s := bus.NC()
	return cycleLoad{s.Cell("cycleLoad"), s.Cell("cyclePeakLoad"), s.Cell("cycleOverruns")}
}

// ShowLoad takes how long the last step took, and whether it ended after the
// next was due. The next step publishes that in DB62; nothing else follows from it.
func (k *Kernel) ShowLoad(took time.Duration, overrun bool) {
	k.note(Input{Kind: LoadInput, Number: int(took), Flag: overrun})
	l, percent := &k.cycleLoad, 100*took.Seconds()/k.bus.Cycle
	l.last.Set(percent)
	l.peak.Set(max(percent, l.peak.Get()))
	if overrun {
		l.overruns.Set(l.overruns.Get() + 1)
	}
}

// Stalled says that for so long no step has run, though one was due.
// Each real drive with a shorter timeout is stopped, with alarm 25201.
func (k *Kernel) Stalled(lost time.Duration) { k.stalled(lost.Seconds()) }

func (k *Kernel) stalled(seconds float64) {
	k.note(Input{Kind: StallInput, Value: seconds})
	for _, a := range k.axes {
		a.Stalled(seconds)
	}
}
