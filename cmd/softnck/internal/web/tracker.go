package web

import (
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

const trackEvery = 20 * time.Millisecond

// A tracker keeps the tool paths and the extremes of the following errors. While
// a page is open it sees every cycle. Otherwise it only looks now and then, which
// costs the kernel nothing and still gives a page that opens late a path.
type tracker struct {
	image    *signals.Image
	follower *signals.Follower
	spans    []signals.Span
	follows  bool
	// underWay: the last look has found a program.
	underWay bool
	polled   *signals.Memory
	// The same signals in the two memories.
	inPolled, inFollower trackedCells

	mutex  sync.Mutex
	trails []trail
	lag    []span
}

type trackedCells struct {
	channels []channelCells
	lag      []signals.Cell
}

type channelCells struct {
	geometry, toolLength [3]*signals.Cell // nil where the channel has none
	idle, motion         signals.Cell
}

type span struct {
	Min number `json:"min"`
	Max number `json:"max"`
}

func newTracker(image *signals.Image, m *nck.Machine) *tracker {
	layout := image.Layout()
	t := &tracker{image: image, polled: layout.NewMemory(), trails: make([]trail, layout.Channels()), lag: make([]span, len(layout.Axes()))}
	t.follower = image.Follow(func(uint64) { t.note(&t.inFollower) })
	t.inPolled, _ = bindTracked(t.polled, m)
	t.inFollower, t.spans = bindTracked(t.follower.Memory(), m)
	return t
}

func bindTracked(memory *signals.Memory, m *nck.Machine) (cells trackedCells, spans []signals.Span) {
	bind := func(format string, owner any) signals.Cell {
		a := probe.Address(memory.Layout(), fmt.Sprintf(format, owner))
		spans = append(spans, spanOf(a))
		return memory.Cell(a)
	}
	for n := 1; n <= m.Layout().Channels(); n++ {
		c := channelCells{idle: bind("chan%d.programAborted", n), motion: bind("chan%d.gGroup1", n)}
		for i, axis := range m.GeometryAxes(n) {
			if axis != "" {
				c.geometry[i], c.toolLength[i] = new(bind("%s.position", axis)), new(bind("%s.toolLength", axis))
			}
		}
		cells.channels = append(cells.channels, c)
	}
	for n := range m.Layout().Axes() {
		cells.lag = append(cells.lag, bind("axis%d.followingError", n+1))
	}
	return cells, spans
}

func spanOf(a signals.Address) signals.Span {
	return signals.Span{DB: a.DB, Byte: a.Byte, Size: a.Type.Size()}
}

// advance ignores errors: after missed cycles it goes on from the present, and the state tells of a dead kernel.
func (t *tracker) advance(watched bool) {
	switch {
	case watched && t.follows:
		_ = t.follower.CatchUp()
		return
	case watched:
		_ = t.follower.Watch(t.spans...)
	case t.follows:
		_ = t.follower.Watch()
	}
	if t.follows = watched; !watched && t.image.Read(t.polled) == nil {
		t.note(&t.inPolled)
	}
}

func (t *tracker) note(cells *trackedCells) {
	const g0 = 1
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.underWay = false
	for i := range cells.channels {
		c, trail, at := &cells.channels[i], &t.trails[i], point{}
		underWay, tool := !c.idle.On() && c.motion.Get() != 0, trail.tool
		for n, position := range c.geometry {
			if position == nil {
				continue
			}
			if underWay { // the end of a program may take the lengths away
				tool[n] = c.toolLength[n].Get()
			}
			at[n] = position.Get() - tool[n]
		}
		at[3], trail.tool = oneIf(c.motion.Get() == g0 || tool != trail.tool), tool // the leap to another tool's tip is no cut
		trail.note(at, underWay)
		t.underWay = t.underWay || underWay
	}
	for i := range cells.lag {
		lag := number(cells.lag[i].Get())
		t.lag[i] = span{min(t.lag[i].Min, lag), max(t.lag[i].Max, lag)}
	}
}

func (t *tracker) status() (paths []pathStatus, lag []span) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for i := range t.trails {
		paths = append(paths, pathStatus{t.trails[i].serial, len(t.trails[i].points)})
	}
	return paths, append(lag, t.lag...)
}

func (s *server) clearLag(http.ResponseWriter, *http.Request) (any, error) {
	s.tracker.mutex.Lock()
	defer s.tracker.mutex.Unlock()
	clear(s.tracker.lag)
	return done, nil
}

func (s *server) getPath(_ http.ResponseWriter, r *http.Request) (any, error) {
	channel, err := s.queryChannel(r)
	if err != nil {
		return nil, err
	}
	from, err := queryNumber(r, "from", 0)
	if err != nil {
		return nil, err
	}
	s.tracker.mutex.Lock()
	defer s.tracker.mutex.Unlock()
	t := &s.tracker.trails[channel-1]
	return map[string]any{"serial": t.serial, "points": append([]point{}, t.points[min(from, len(t.points)):]...)}, nil
}
