package wire

import "github.com/softnck/softnck/signals"

// Key is a bit of the PLC that acts like a push button.
type Key struct {
	bit           signals.Cell
	down, pressed bool
	// A disarmed key counts as released until it has really been 0.
	disarmed bool
}

// Key returns a working signal as a key.
func (s Scope) Key(symbol string) *Key {
	key := &Key{bit: s.Cell(symbol)}
	s.keys = append(s.keys, key)
	return key
}

// Down reports whether the key is held.
func (k *Key) Down() bool { return k.down }

// Pressed reports whether the key went down in this cycle.
func (k *Key) Pressed() bool { return k.pressed }

// SampleKeys looks at all keys; it is called once at the start of a cycle, and told whether any input has changed.
func (b *Bus) SampleKeys(changed bool) {
	if !changed && b.keysRest {
		return
	}
	b.keysRest = !changed // the cycle after a change ends its edges
	for _, k := range b.keys {
		on := k.bit.On()
		k.disarmed = k.disarmed && on
		down := on && !k.disarmed
		k.down, k.pressed = down, down && !k.down
	}
}

// DisarmKeys makes every key that is 1 now count only after it has been 0, so
// that a PLC that comes up with old values starts nothing.
func (b *Bus) DisarmKeys() {
	for _, k := range b.keys {
		k.disarmed, k.down, k.pressed = k.bit.On(), false, false
	}
}
