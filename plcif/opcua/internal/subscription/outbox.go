package subscription

import (
	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/opcua/internal/guard"
)

type answer struct {
	to       Return
	response ua.Response
	status   ua.StatusCode
}

func (s *Session) send(a answer) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.post(a)
}

// post has an answer sent after the earlier ones, without waiting for the client.
func (s *Session) post(a answer) {
	s.outbox = append(s.outbox, a)
	if !s.sending {
		s.sending = true
		s.broker.running.Go(func() {
			for a, more := s.nextAnswer(); more; a, more = s.nextAnswer() {
				a.deliver()
			}
		})
	}
}

func (s *Session) nextAnswer() (a answer, found bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.sending = len(s.outbox) > 0; s.sending {
		a, s.outbox = s.outbox[0], s.outbox[1:]
	}
	return a, s.sending
}

func (a answer) deliver() {
	defer guard.Contain("a client", a.to.Drop)
	a.to.Reply(a.response, a.status)
}
