package nck

// Place is where a channel is in its program.
type Place struct {
	// File is the program or subprogram that has the Line. The Line is 0 outside a block.
	File string
	Line int
	// Blocks is how many blocks the program has finished.
	Blocks int
	// Rapid says that G0 is in force, and no G63 takes its place.
	Rapid bool
	// Messages counts the MSG blocks so far, so a change tells that there may be a new text.
	Messages int
}

// Place returns the place of a channel, counted from 1, without allocating.
func (k *Kernel) Place(channel int) Place {
	if channel < 1 || channel > len(k.channels) {
		return Place{}
	}
	c := k.channels[channel-1]
	return Place{c.File(), c.Line(), c.Blocks(), c.Reader().Rapid(), c.Messages()}
}
