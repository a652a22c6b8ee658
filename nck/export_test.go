package nck

// DefinedHolds returns every hold reason of the kernel that has a signal.
func (k *Kernel) DefinedHolds() (all []Hold) {
	for _, r := range k.bus.Holds.Defined() {
		if r.Signal != nil {
			all = append(all, Hold{Reason: r.Text, Symbol: r.Signal.Symbol, Needs: r.Needs})
		}
	}
	return all
}

var ErrNoRow = errNoRow

func (k *Kernel) Line(channel int) int { return k.Place(channel).Line }
