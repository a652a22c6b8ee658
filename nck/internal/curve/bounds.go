package curve

import "math"

// bounds are what holds over a whole table.
type bounds struct {
	low, high        float64
	slope, curvature float64
	// slopeBefore is that at the end of the segments which have been measured.
	slopeBefore float64
}

// Steepest returns the highest magnitudes of the follower's first and second derivative by the
// leader. They hold within the segments, and say nothing of corners and jumps between them.
// A leader at v and a gives the follower up to slope·v and slope·a + curvature·v².
func (t *Table) Steepest() (slope, curvature float64) { return t.slope, t.curvature }

// measure takes the segments in their order.
func (t *Table) measure(n int) {
	s, end := t.segment(n), t.knots[n].y
	t.low, t.high = min(t.low, end), max(t.high, end)
	if s.jumps() {
		return
	}
	t.slopeBefore = s.slope(1)
	turns := s.y.turns()
	for _, p := range turns.p[1 : turns.count-1] {
		t.low, t.high = min(t.low, s.y0+s.y.at(p)), max(t.high, s.y0+s.y.at(p))
	}
	// Under an even leader the extremes are those of the follower's derivatives.
	_, rate := s.y.derived()
	t.noteAt(&s, rate.turns())
	if _, bend := rate.derived(); bend.curves() {
		t.noteAt(&s, bend.turns())
	}
	if !s.leaderCurves {
		return
	}
	// Else they are those of a quotient, which is sampled, and above all where the leader is slowest.
	const samples = 32
	_, rate = s.x.derived()
	t.noteAt(&s, rate.turns())
	for i := 1; i < samples; i++ {
		t.note(&s, float64(i)/samples)
	}
}

func (b *bounds) noteAt(s *segment, l places) {
	for _, p := range l.all() {
		b.note(s, p)
	}
}

func (b *bounds) note(s *segment, p float64) {
	b.slope, b.curvature = max(b.slope, math.Abs(s.slope(p))), max(b.curvature, math.Abs(s.curvature(p)))
}
