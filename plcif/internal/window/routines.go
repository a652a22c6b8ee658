package window

import (
	"fmt"
	"slices"

	"github.com/softnck/softnck/signals"
)

// routineEntries has the end of each named channel's interrupt routines. The request is a selection's.
func routineEntries(layout *signals.Layout, channels []int) (toPLC []Entry, err error) {
	for n, channel := range channels {
		if channel < 1 || channel > layout.Channels() || slices.Contains(channels[:n], channel) {
			return nil, fmt.Errorf("the window cannot have the routines of channel %d; the machine has %d, and each may be named once", channel, layout.Channels())
		}
		toPLC = append(toPLC, byteRange(20+channel, 508, 511))
	}
	return toPLC, nil
}
