package signals

import (
	"testing"

	"pgregory.net/rapid"
)

// The model keeps a cycle for each bit of a byte of BOOLs, and one for a byte of a number.
func TestOriginsKnowEachLastChange(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	image := open(t, path)
	changedIn := map[Address]uint64{}
	rapid.Check(t, func(t *rapid.T) {
		h.Attend()
		for range rapid.IntRange(0, 4).Draw(t, "changes") {
			a := Address{DB: 21, Byte: rapid.IntRange(32, 37).Draw(t, "byte"), Type: Byte}
			if rapid.Bool().Draw(t, "number") {
				a = Address{DB: 63, Byte: rapid.IntRange(0, 15).Draw(t, "byte"), Type: Byte}
			}
			h.Memory().Block(a.DB)[a.Byte] ^= rapid.Byte().Draw(t, "bits")
		}
		before, after := read(t, image), cycle(h)
		for db, bytes := range map[int][]int{21: {32, 33, 35, 36}, 63: {0, 1, 2, 3, 4, 5, 6, 7, 8, 15}} {
			for _, n := range bytes {
				flipped := before.Block(db)[n] ^ after.Block(db)[n]
				for bit := range 8 {
					a := Address{DB: db, Byte: n, Bit: bit, Type: Bool}
					if flipped>>bit&1 != 0 || db == 63 && flipped != 0 {
						changedIn[a] = h.cycles
					}
					if o, err := image.Origin(a); err != nil || o.Cycle != changedIn[a] {
						t.Fatalf("%s changed in cycle %d, %v; want %d", a, o.Cycle, err, changedIn[a])
					}
				}
			}
		}
	})
}
