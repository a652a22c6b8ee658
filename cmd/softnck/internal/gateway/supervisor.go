package gateway

import (
	"errors"
	"time"
)

const (
	startPatience = 20 * time.Second
	stopPatience  = 2 * time.Second

	firstBackOff = 50 * time.Millisecond
	lastBackOff  = 5 * time.Second
	// A child that lived this long has not failed for the reason that the one before did.
	provenAfter = 10 * time.Second
)

// Events are called on the supervisor's goroutines.
type Events struct {
	// Note gets a line for the user.
	Note func(text string)
	// Client gets each change in the state of the link to a PLC that serves.
	Client func(ClientState)
	// Died is called before another child is started.
	Died func(cause string)
	// Restarted is called after each attempt, with nil if the links are back.
	Restarted func(error)
}

// Supervisor keeps a gateway running.
type Supervisor struct {
	config        Config
	events        Events
	stop, stopped chan struct{}
}

// Start returns once the links accept connections.
func Start(config Config, events Events) (*Supervisor, error) {
	p, err := spawn(config, events, nil)
	if err != nil {
		return nil, err
	}
	config.Links, config.Web.AnyPort = p.bound, false // so that a restart keeps a port that the system chose
	s := &Supervisor{config: config, events: events, stop: make(chan struct{}), stopped: make(chan struct{})}
	go s.supervise(p)
	return s, nil
}

// Links returns the addresses that the gateway listens on.
func (s *Supervisor) Links() Links { return s.config.Links }

// Stop returns once the child has ended.
func (s *Supervisor) Stop() {
	close(s.stop)
	<-s.stopped
}

func (s *Supervisor) supervise(p *process) {
	defer close(s.stopped)
	backOff := firstBackOff
	for {
		born := time.Now()
		select {
		case <-s.stop:
			p.end()
			return
		case <-p.ended:
		}
		s.events.Died(p.command.ProcessState.String())
		if time.Since(born) > provenAfter {
			backOff = firstBackOff
		}
		for p = nil; p == nil; backOff = min(2*backOff, lastBackOff) {
			select {
			case <-s.stop:
				return
			case <-time.After(backOff):
			}
			var err error
			if p, err = spawn(s.config, s.events, s.stop); !errors.Is(err, errStopped) {
				s.events.Restarted(err)
			}
		}
	}
}
