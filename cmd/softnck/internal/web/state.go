package web

import (
	"encoding/json"
	"net/http"
	"slices"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/clock"
	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

const (
	frameEvery = 100 * time.Millisecond
	tableLife  = time.Second
	// What has a revision is good until that changes.
	revisedLife = time.Hour
)

// A state is all that changes quickly. Nobody changes it once it is made.
type state struct {
	nck.Status
	Cycles           uint64              `json:"cycles"`
	StepClock        bool                `json:"step_clock"`
	ExternalPLC      bool                `json:"external_plc"`
	HeartbeatWriters []string            `json:"heartbeat_writers"`
	ClientLink       *control.ClientLink `json:"client_link"`
	Variables        map[string][][]any  `json:"variables"`
	Image            map[int][]byte      `json:"image"`
	Forces           []force             `json:"forces"`
	Lag              []span              `json:"lag"`
	Paths            []pathStatus        `json:"paths"`
	Listings         []int               `json:"listings"`
	AlarmHistory     int                 `json:"alarm_history"`
	Scope            scopeStatus         `json:"scope"`
	Panels           int                 `json:"panels"`

	memory *signals.Memory
}

type force struct {
	Address string `json:"address"`
	Symbol  string `json:"symbol"`
	Value   number `json:"value"`
	Source  string `json:"source"`
}

func (st *state) signal(symbol string) float64 { return probe.Cell(st.memory, symbol).Get() }

func (s *server) currentState() (*state, error) { return s.state.get(frameEvery, 0, s.sample) }

// sample asks the image first, which tells of a hanging kernel without waiting for it.
func (s *server) sample() (*state, error) {
	memory := s.Image.Layout().NewMemory()
	if err := s.Image.Read(memory); err != nil {
		return nil, err
	}
	sight, err := s.client.Watch(s.live.cells, s.attended())
	if err == nil {
		err = s.Image.Read(memory)
	}
	if err != nil {
		return nil, err
	}
	seen := sight.State
	st := &state{
		Status: seen.Status, Cycles: seen.Cycles, StepClock: seen.StepClock, ExternalPLC: seen.ExternalPLC,
		HeartbeatWriters: append([]string{}, seen.HeartbeatWriters...), ClientLink: seen.ClientLink,
		Variables: s.live.arrange(sight.Values), Image: map[int][]byte{}, Forces: []force{},
		Listings: sight.Listings, AlarmHistory: sight.History, Scope: s.scope.status(), Panels: s.viewers.count(), memory: memory,
	}
	st.Paths, st.Lag = s.tracker.status()
	for _, block := range memory.Layout().Blocks() {
		st.Image[block.DB] = memory.Block(block.DB)
	}
	for _, f := range memory.Forces() {
		st.Forces = append(st.Forces, force{f.Address.String(), f.Symbol, number(f.Value), f.Source})
	}
	return st, nil
}

func (s *server) attended() bool { return s.viewers.count() > 0 || s.keys.anyDown() }

func (s *server) getState(http.ResponseWriter, *http.Request) (any, error) { return s.currentState() }

func (s *server) getCatalogue(http.ResponseWriter, *http.Request) (any, error) {
	text, err := s.catalogue()
	return json.RawMessage(text), err
}

func (s *server) health(http.ResponseWriter, *http.Request) (any, error) {
	return done, s.Image.Read(s.Image.Layout().NewMemory())
}

func (s *server) getAlarms(http.ResponseWriter, *http.Request) (any, error) {
	st, err := s.currentState()
	if err != nil {
		return nil, err
	}
	history, err := s.history.get(revisedLife, st.AlarmHistory, s.client.AlarmHistory)
	newestFirst := append([]control.AlarmRecord{}, history...)
	slices.Reverse(newestFirst)
	return map[string]any{"alarms": newestFirst}, err
}

func (s *server) getListing(_ http.ResponseWriter, r *http.Request) (any, error) {
	channel, err := s.queryChannel(r)
	if err != nil {
		return nil, err
	}
	st, err := s.currentState()
	if err != nil {
		return nil, err
	}
	return s.listings[channel-1].get(revisedLife, st.Listings[channel-1], func() (control.Listing, error) { return s.client.Listing(channel) })
}

func (s *server) currentWakeUps() (clock.Distribution, error) {
	return s.wakeUps.get(tableLife, 0, s.client.WakeUps)
}

func (s *server) getSystem(http.ResponseWriter, *http.Request) (any, error) {
	wakeUps, err := s.currentWakeUps()
	return map[string]any{"version": s.Version, "gateway_started": s.started, "links": s.Links, "wake_ups": wakeUps}, err
}
