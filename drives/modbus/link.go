package modbus

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/softnck/softnck/drives/internal/db7"
	"github.com/softnck/softnck/signals"
)

const (
	// A drive that has long been silent is tried only this often, as each try holds up the others.
	retryEvery = 250 * time.Millisecond
	// How often the last stop is sent to a drive that does not confirm it.
	stopAttempts = 3
)

// Link serves the drives of one bus in turn.
type Link struct {
	port     signals.Port
	memory   *signals.Memory
	bus      Bus
	stations []*station
	report   func(axis int, problem error)
	deliver  func(station int, answer *signals.Request)
}

// NewLink makes no request yet. Report is told when a drive has fallen silent,
// and with nil when it answers again.
func NewLink(port signals.Port, bus Bus, drives []Config, report func(axis int, problem error)) (*Link, error) {
	l := &Link{port: port, memory: port.Layout().NewMemory(), bus: bus, report: report}
	l.deliver = func(_ int, answer *signals.Request) { l.write(answer) }
	if err := port.Read(l.memory); err != nil {
		return nil, err
	}
	for _, d := range drives {
		far, err := db7.NewFar(l.memory, d.Axis)
		if err = errors.Join(err, d.Check()); err != nil {
			return nil, fmt.Errorf("the drive of axis %d: %w", d.Axis, err)
		}
		l.stations = append(l.stations, newStation(d, far))
	}
	return l, nil
}

func (l *Link) write(answer *signals.Request) {
	_ = l.port.Write(answer) // an answer that is lost is the kernel's to miss
}

// Round gives each drive the newest command and hands back its answer. The clock may begin anywhere but below 0.
func (l *Link) Round(clock func() time.Duration) {
	for i, s := range l.stations {
		now, order := clock(), db7.Order{Number: s.number, Reset: s.resets, Stop: true}
		if s.problem != nil && now-s.sentAt < retryEvery {
			continue
		}
		if l.port.Read(l.memory) == nil {
			order = s.order()
		}
		answer, err := s.exchange(l.bus, order, now)
		s.sentAt = clock()
		// The first try after the timeout carries the stop, so only its failure begins the pause.
		if err == nil && s.problem != nil || err != nil && s.problem == nil && s.silent(now) {
			s.problem = err
			l.report(s.Axis, err)
		}
		if err == nil && answer.Number != s.answered {
			request := &signals.Request{Source: "modbus drives"}
			s.far.Answer(answer, request)
			s.answered = answer.Number
			l.deliver(i, request)
		}
	}
}

// Run begins a round at every interval until the context ends, and then tells
// each drive to stop. Several goroutines will use the port at once.
func (l *Link) Run(ctx context.Context, interval time.Duration) {
	// A write waits for the kernel. The rounds must not, for they stop the drives if it stalls.
	var writers sync.WaitGroup
	defer writers.Wait()
	newest := make([]chan *signals.Request, len(l.stations))
	for i := range newest {
		newest[i] = make(chan *signals.Request, 1)
		defer close(newest[i])
		writers.Go(func() {
			for answer := range newest[i] {
				l.write(answer)
			}
		})
	}
	l.deliver = func(i int, answer *signals.Request) {
		select {
		case <-newest[i]:
		default:
		}
		newest[i] <- answer
	}
	began, ticker := time.Now(), time.NewTicker(interval)
	defer ticker.Stop()
	for ctx.Err() == nil {
		l.Round(func() time.Duration { return time.Since(began) })
		select {
		case <-ctx.Done():
		case <-ticker.C:
		}
	}
	l.stopAll()
}

func (l *Link) stopAll() {
	waiting := l.stations
	for range stopAttempts {
		var failed []*station
		for _, s := range waiting {
			if s.command(wish{halt: true}, s.out); s.out.write(l.bus, &s.Config) != nil {
				failed = append(failed, s)
			}
		}
		waiting = failed
	}
}
