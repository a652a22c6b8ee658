package subscription

import (
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/opcua/internal/limit"
	"github.com/softnck/softnck/plcif/opcua/internal/space"
)

// Return is the way back for the answer to one Publish request.
type Return interface {
	// Reply may block for as long as the client is slow.
	Reply(ua.Response, ua.StatusCode)
	// Gone reports whether the request's connection has ended.
	Gone() bool
	// Drop ends that connection.
	Drop()
	// Room returns the size of the largest response that the client takes.
	Room() int
}

type request struct {
	Return
	expires time.Time // zero for never
	// acknowledged has a result for each acknowledgement in the request.
	acknowledged []ua.StatusCode
}

type lateSubscription struct {
	*subscription
	rank uint8 // its priority, which this lock does not guard
}

// Session is a session's part in publishing. Goroutines may share it.
type Session struct {
	broker *Broker
	// identity must be the same for a subscription to move between sessions.
	identity string
	caller   space.Caller

	mu            sync.Mutex // guards all below
	subscriptions map[uint32]*subscription
	waiting       []*request
	late          []lateSubscription    // by priority, then by how long they wait
	farewells     []*ua.PublishResponse // of subscriptions that have timed out or moved away
	outbox        []answer
	sending       bool
	lastAsked     time.Time
	closed        bool
}

// NewSession returns a session without subscriptions.
func (b *Broker) NewSession(identity string, caller space.Caller) *Session {
	return &Session{broker: b, identity: identity, caller: caller, subscriptions: map[uint32]*subscription{}, lastAsked: time.Now()}
}

// Close refuses the waiting requests. The subscriptions live on for their
// lifetime, so that another session can take them over.
func (s *Session) Close() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closed = true
	s.refuseWaiting(ua.StatusBadSessionClosed)
}

// RefuseWaiting answers the waiting requests with a status.
func (s *Session) RefuseWaiting(status ua.StatusCode) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.refuseWaiting(status)
}

// DeleteAll deletes the session's subscriptions.
func (s *Session) DeleteAll() {
	s.mu.Lock()
	ids := slices.Collect(maps.Keys(s.subscriptions))
	s.mu.Unlock()
	for _, id := range ids {
		_ = s.delete(id) // it may have just ended or moved
	}
}

// Waiting reports whether the client waits for the answer to a Publish request.
func (s *Session) Waiting() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.hasWaiting()
}

func (s *Session) hasWaiting() bool {
	s.waiting = slices.DeleteFunc(s.waiting, (*request).Gone)
	return len(s.waiting) > 0
}

// asked returns when the client last showed that it wants notifications.
func (s *Session) asked() time.Time {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.hasWaiting() {
		s.lastAsked = time.Now()
	}
	return s.lastAsked
}

func (s *Session) neglects() bool {
	silence := time.Since(s.asked())
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.closed || silence > limit.Abandoned
}

// Publish takes a request, which is answered through back if the result is Good.
func (s *Session) Publish(r *ua.PublishRequest, back Return) ua.StatusCode {
	queued := &request{Return: back}
	if hint := r.RequestHeader.TimeoutHint; hint > 0 {
		queued.expires = time.Now().Add(time.Duration(hint) * time.Millisecond)
	}
	queued.acknowledged, _ = each(r.SubscriptionAcknowledgements, func(a *ua.SubscriptionAcknowledgement) ua.StatusCode {
		return s.with(a.SubscriptionID, func(sub *subscription) ua.StatusCode { return sub.acknowledge(a.SequenceNumber) })
	})
	if status := s.enqueue(queued); status != ua.StatusGood {
		return status
	}
	for sub := s.nextLate(); sub != nil; sub = s.nextLate() {
		_ = s.with(sub.id, func(sub *subscription) ua.StatusCode { // it may have just ended or moved
			sub.flush()
			return ua.StatusGood
		})
	}
	return ua.StatusGood
}

func (s *Session) enqueue(r *request) ua.StatusCode {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lastAsked = time.Now()
	switch full := s.hasWaiting() && len(s.waiting) == limit.PublishRequests; {
	case s.closed:
		return ua.StatusBadSessionClosed
	case len(s.subscriptions) == 0 && len(s.farewells) == 0:
		return ua.StatusBadNoSubscription
	case len(s.outbox) >= limit.PublishRequests: // the client asks faster than it reads
		return ua.StatusBadTooManyPublishRequests
	case full:
		s.post(answer{to: s.waiting[0], status: ua.StatusBadTooManyPublishRequests})
		s.waiting = s.waiting[1:]
	}
	s.waiting = append(s.waiting, r)
	s.sayFarewells()
	return ua.StatusGood
}

func (s *Session) nextLate() *subscription {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.late) == 0 || !s.hasWaiting() {
		return nil
	}
	sub := s.late[0].subscription
	s.late = s.late[1:]
	return sub
}

// oldestRequest removes and returns the oldest request that still counts, or nil.
func (s *Session) oldestRequest() *request {
	for s.hasWaiting() {
		r := s.waiting[0]
		if s.waiting = s.waiting[1:]; r.expires.IsZero() || time.Now().Before(r.expires) {
			return r
		}
		s.post(answer{to: r, status: ua.StatusBadTimeout})
	}
	return nil
}

// take returns a request for a subscription to answer, or lines it up as late.
func (s *Session) take(sub *subscription) *request {
	s.mu.Lock()
	defer s.mu.Unlock()
	r := s.oldestRequest()
	if r == nil && !slices.ContainsFunc(s.late, func(l lateSubscription) bool { return l.subscription == sub }) {
		s.late = append(s.late, lateSubscription{sub, sub.priority})
		slices.SortStableFunc(s.late, func(a, b lateSubscription) int { return int(b.rank) - int(a.rank) })
	}
	return r
}

func (s *Session) adopt(sub *subscription) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.subscriptions) == limit.SubscriptionsPerSession {
		return false
	}
	s.subscriptions[sub.id], s.lastAsked = sub, time.Now()
	return true
}

// release lets go of a subscription, with a last word to the client if there is one.
func (s *Session) release(sub *subscription, farewell *ua.PublishResponse) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.subscriptions, sub.id)
	s.late = slices.DeleteFunc(s.late, func(l lateSubscription) bool { return l.subscription == sub })
	if farewell != nil && len(s.farewells) < limit.SubscriptionsPerSession {
		s.farewells = append(s.farewells, farewell)
	}
	if s.sayFarewells(); len(s.subscriptions) == 0 {
		s.refuseWaiting(ua.StatusBadNoSubscription)
	}
}

func (s *Session) sayFarewells() {
	for len(s.farewells) > 0 {
		r := s.oldestRequest()
		if r == nil {
			return
		}
		s.farewells[0].Results = r.acknowledged
		s.post(answer{to: r, response: s.farewells[0]})
		s.farewells = s.farewells[1:]
	}
}

func (s *Session) refuseWaiting(status ua.StatusCode) {
	for _, r := range s.waiting {
		s.post(answer{to: r, status: status})
	}
	s.waiting = nil
}
