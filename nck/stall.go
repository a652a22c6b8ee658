package nck

import "time"

// Stalled says that for so long no step has run, though one was due.
// Each real drive with a shorter timeout is stopped, with alarm 25201.
func (k *Kernel) Stalled(lost time.Duration) { k.stalled(lost.Seconds()) }

func (k *Kernel) stalled(seconds float64) {
	k.note(Input{Kind: StallInput, Value: seconds})
	for _, a := range k.axes {
		a.Stalled(seconds)
	}
}
