package path

// A smoother turns moves into pieces of a curve that the axes can follow.
//
// First it merges short moves into chords. Where two chords meet, the first
// derivative of the position by the distance steps (a kink) and so may the
// second (a bend). To each such corner the smoother adds a correction that has
// the opposite step and fades out within a width to either side; see corner.go.
// Away from the corners, lines and arcs stay exactly as programmed. Corrections
// may overlap, and along a polygon they add up to its moving average, which is
// the fitted curve. Between any two of their ends the sum is a polynomial: a piece.
//
// A correction spans at most reach chords to either side, so each move costs
// the same however many there are, and the pieces lag 2·reach chords behind.
type smoother struct {
	dynamics
	dryRun DryRun
	setup  Setup
	soft   bool

	merger merger
	chords ring[chord] // the open one is at next
	ends   ring[mark]  // of the moves in closed chords
	tip    mark        // where the closed chords end
	// closed: no move follows. hurried: the last chord is to be cut into pieces before the next is known.
	closed, hurried bool

	sized    int     // the chords before this one know their corner's width
	cutting  int     // the chord that the next piece comes from
	cut      float64 // how much of it has become pieces
	pieces   ring[piece]
	frontier mark // where the pieces end
	used     Axes // by any of the pieces

	slopes [2][]float64 // scratch
	curve  []float64
	part   Move
	kneed  *Move // the last move, if it has a knee
}

const reach = 8

func newSmoother(d dynamics) smoother {
	n, length := len(d.axes), d.channel.QueueLength
	s := smoother{dynamics: d, chords: newRing[chord](8 * reach), ends: newRing[mark](length + 1), pieces: newRing[piece](length)}
	vector, limits := carve[float64](5*len(s.chords.items)+mostMerged+len(s.pieces.items)+3, n), carve[axisLimits](len(s.chords.items), n)
	for i := range s.chords.items {
		s.chords.items[i] = chord{start: vector(), end: vector(), limits: limits(), corner: corner{kink: vector(), bend: vector(), share: vector()}}
	}
	for i := range s.merger.points {
		s.merger.points[i] = vector()
	}
	terms, loads := carve[polynomial](len(s.pieces.items), n), carve[load](len(s.pieces.items), n)
	for i := range s.pieces.items {
		s.pieces.items[i] = piece{terms: terms(), end: vector(), bounds: bounds{loads: loads()}}
	}
	s.slopes, s.curve, s.part = [2][]float64{vector(), vector()}, vector(), NewMoves(1, n)()
	return s
}

func (s *smoother) clear() {
	s.chords.clear()
	s.ends.clear()
	s.pieces.clear()
	s.merger.count, s.sized, s.cutting, s.cut, s.used = 0, 0, 0, 0, 0
	s.tip, s.frontier, s.closed, s.hurried = mark{}, mark{}, false, false
}

// hasRoom reports whether one more move fits.
func (s *smoother) hasRoom() bool { return s.chords.room() > 2 && s.ends.room() > s.merger.count }

func (s *smoother) add(m *Move) {
	if s.kneed = nil; m.Knee.Share > 0 {
		s.addKneed(m, 0)
		return
	}
	length := m.Length(m.axes, nil)
	f := s.feedOf(m, length)
	if s.hurried = false; s.merger.count == 0 || !s.merge(m, f) {
		s.close()
		s.open(m, f, length)
	}
}

// startWithin has the pieces begin at a share of the one move that has been added.
func (s *smoother) startWithin(share float64) {
	if m := s.kneed; m != nil {
		s.clear()
		s.addKneed(m, share)
		return
	}
	s.close()
	s.cut = share * s.chords.at(0).length
	s.frontier = mark{}.plus(s.cut)
}

// halt makes the path stop at the end of the moves so far.
func (s *smoother) halt() {
	if s.close(); s.chords.next > 0 {
		s.chords.at(s.chords.next - 1).corner.stop()
	}
}

// hurry gives up waiting for further moves to shape the corners so far by.
func (s *smoother) hurry() {
	s.close()
	s.hurried = true
}

// spare returns how much of a hurried last chord is kept for its corner.
func (c *chord) spare() float64 { return smaller(c.length/2, 1) }

// work makes up to so many pieces and returns their number.
func (s *smoother) work(most int) (made int) {
	last := s.chords.next - 1
	if last < s.cutting {
		return 0
	}
	stops := s.chords.at(last).corner.kind == stop
	for s.sized < last && (s.sized+reach < last || stops || s.hurried) {
		s.size(s.sized)
		s.sized++
	}
	for made < most && s.pieces.room() > 0 && s.cutting <= last && (s.cutting+reach <= s.sized || stops || s.hurried) {
		c := s.chords.at(s.cutting)
		until := c.length
		if c.corner.kind == unknownYet {
			if until -= c.spare(); until <= s.cut+negligible {
				break
			}
		}
		made += s.cutPieces(c, until, min(most-made, s.pieces.room()))
		if s.cut == c.length {
			s.cutting, s.cut = s.cutting+1, 0
			s.chords.first = max(s.cutting-reach-1, 0)
		}
	}
	return made
}

// done reports whether the last move has become pieces.
func (s *smoother) done() bool { return s.closed && s.cutting == s.chords.next }

// DryRun replaces programmed feeds, unless its Feed is 0.
type DryRun struct {
	Feed float64
	// With both, it replaces every feed.
	Raises, Lowers bool
	SparesThreads  bool
}

func (d DryRun) apply(feed [4]float64) [4]float64 {
	if mean := feed[0] + feed[1]/2 + feed[2]/3 + feed[3]/4; d.Feed > 0 && (d.Raises && mean <= d.Feed || d.Lowers && mean >= d.Feed) {
		return [4]float64{d.Feed}
	}
	return feed
}
