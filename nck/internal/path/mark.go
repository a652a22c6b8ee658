package path

import "math"

// A mark is a place along the path, in two parts so that it is as fine after
// kilometres as at the start: a third difference magnifies rounding 10⁹ times.
type mark struct{ whole, part float64 }

func (m mark) plus(distance float64) mark {
	whole := math.Trunc(distance)
	part := m.part + (distance - whole)
	carry := math.Trunc(part)
	return mark{m.whole + whole + carry, part - carry}
}

func (m mark) minus(other mark) float64 { return (m.whole - other.whole) + (m.part - other.part) }

func earlier(a, b mark) mark {
	if a.minus(b) < 0 {
		return a
	}
	return b
}

// A ring holds the items with the serial numbers from first up to next.
type ring[T any] struct {
	items       []T
	first, next int
}

func newRing[T any](length int) ring[T] {
	size := 1
	for size < length {
		size *= 2
	}
	return ring[T]{items: make([]T, size)}
}

func (r *ring[T]) at(serial int) *T { return &r.items[serial&(len(r.items)-1)] }
func (r *ring[T]) room() int        { return len(r.items) - (r.next - r.first) }
func (r *ring[T]) clear()           { r.first, r.next = 0, 0 }

// carve returns a function that hands out count slices of a length from one allocation.
func carve[T any](count, length int) func() []T {
	room := make([]T, count*length)
	return func() (slice []T) {
		slice, room = room[:length:length], room[length:]
		return slice
	}
}
