// Package web serves the panel, its routes, the metrics and the health check, in
// the gateway. docs/panel.md describes them.
//
// Whatever pages ask for again and again is fetched from the kernel's process
// once and shared, so ten panels cost that process no more than one.
package web

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"log"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/clock"
	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/gateway"
	hmischema "github.com/softnck/softnck/hmi-schema"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

const (
	maxConnections = 256
	maxHeaderBytes = 16 << 10
	// The command socket has few seats, and must leave some to OPC UA and the command line.
	maxCallsAtOnce = 4

	readPatience  = 10 * time.Second
	writePatience = 40 * time.Second
	idlePatience  = time.Minute
)

type server struct {
	gateway.Panel
	client   control.Client
	listener net.Listener
	http     *http.Server
	seats    chan struct{}
	started  time.Time

	ctx     context.Context
	stop    context.CancelFunc
	running sync.WaitGroup

	hosts   hosts
	logins  *logins // nil without users
	viewers viewers
	keys    *keyboard
	tracker *tracker
	scope   scope

	live, tables variableSet
	catalogue    func() ([]byte, error)
	state        shared[*state]
	variables    shared[map[string][][]any]
	history      shared[[]control.AlarmRecord]
	wakeUps      shared[clock.Distribution]
	listings     [signals.MaxChannels]shared[control.Listing]
	data         map[string]*ownerData
	uploading    sync.Mutex
}

// Listen is a [gateway.PanelServer].
func Listen(address string, p gateway.Panel) (gateway.Server, error) {
	s := &server{
		Panel: p, client: control.Client{Image: p.ImagePath}, seats: make(chan struct{}, maxCallsAtOnce), started: time.Now(),
		keys: newKeyboard(p.Image), tracker: newTracker(p.Image, p.Machine), hosts: hosts{name: p.HostName, exposed: p.Exposed},
		catalogue: sync.OnceValues(func() ([]byte, error) { return hmischema.Catalogue(p.Machine) }), data: dataOwners(p.Machine),
	}
	s.live, s.tables = newVariableSet(p.Machine, isLive), newVariableSet(p.Machine, func(nck.Variable) bool { return true })
	var err error
	if s.logins, err = newLogins(p.Users); err != nil {
		return nil, err
	}
	var security *tls.Config
	if p.Secure {
		if s.logins == nil {
			return nil, errors.New("other computers can reach this address, so the panel needs users")
		}
		if security, err = loadCertificate(p.Certificates, p.HostName); err != nil {
			return nil, err
		}
		s.hosts.certificate = security.Certificates[0].Leaf
	}
	if s.listener, err = net.Listen("tcp", address); err != nil {
		return nil, err
	}
	if security != nil {
		s.listener = tls.NewListener(s.listener, security)
	}
	s.ctx, s.stop = context.WithCancel(context.Background())
	s.http = &http.Server{
		Handler: s.guard(s.routes()), ConnState: limitConnections(), MaxHeaderBytes: maxHeaderBytes,
		ReadTimeout: readPatience, WriteTimeout: writePatience, IdleTimeout: idlePatience,
		BaseContext: func(net.Listener) context.Context { return s.ctx },
		ErrorLog:    log.New(io.Discard, "", 0), // of clients' faults, which anybody could fill the terminal with
	}
	s.running.Go(func() { _ = s.http.Serve(s.listener) }) // it ends with Close
	s.every(frameEvery, s.attended, s.broadcast)
	s.every(sweepEvery, s.attended, s.keys.sweep)
	s.every(trackEvery, func() bool { return s.attended() || s.tracker.underWay }, func() { s.tracker.advance(s.viewers.count() > 0) })
	return s, nil
}

func (s *server) routes() http.Handler {
	mux, files := http.NewServeMux(), http.FileServerFS(hmischema.Panel())
	mux.Handle("GET /{file}", files)
	mux.Handle("GET /{$}", files)
	for _, folder := range []string{"core", "operate", "pages", "style", "uplot"} {
		mux.Handle("GET /"+folder+"/{file}", files)
	}
	for pattern, handler := range s.api() {
		mux.Handle(pattern, handler)
	}
	return mux
}

// api returns the routes that other programs may use too, by their patterns.
func (s *server) api() map[string]http.Handler {
	handlers := map[string]http.Handler{
		"GET /healthz":        answering(s.health),
		"GET /api/session":    answering(s.session),
		"POST /api/session":   answering(s.logIn),
		"DELETE /api/session": answering(s.logOut),
		"GET /metrics":        s.needsLogin(s.metrics()),
		"GET /api/live":       s.needsLogin(http.HandlerFunc(s.serveLive)),
	}
	for pattern, r := range map[string]route{
		"GET /api/catalogue":          s.getCatalogue,
		"GET /api/state":              s.getState,
		"GET /api/variables":          s.getVariables,
		"GET /api/data":               s.getData,
		"POST /api/data":              s.seated(s.setData),
		"POST /api/signals":           s.seated(s.setSignal),
		"POST /api/switches":          s.seated(s.setSwitches),
		"GET /api/alarms":             s.getAlarms,
		"GET /api/system":             s.getSystem,
		"GET /api/listing":            s.getListing,
		"GET /api/path":               s.getPath,
		"DELETE /api/lag":             s.clearLag,
		"GET /api/programs":           s.seated(s.listPrograms),
		"GET /api/programs/{name...}": s.seated(s.getProgram),
		"PUT /api/programs/{name...}": s.upload,
		"POST /api/select":            s.seated(s.selectProgram),
		"POST /api/mda":               s.seated(s.loadMDA),
		"GET /api/scope":              s.getScope,
		"GET /api/scope.csv":          s.getScopeCSV,
		"POST /api/scope":             s.armScope,
		"DELETE /api/scope":           s.stopScope,
	} {
		handlers[pattern] = s.needsLogin(answering(r))
	}
	return handlers
}

// every does some work at a period while that is needed, and else only with each frame.
// Its turns fall on multiples of the period, so that an idle gateway wakes once for all its work.
func (s *server) every(period time.Duration, needed func() bool, work func()) {
	s.running.Go(func() {
		for {
			pause := frameEvery
			if needed() {
				pause = period
			}
			select {
			case <-s.ctx.Done():
				return
			case <-time.After(pause - time.Since(s.started)%pause):
				work()
			}
		}
	})
}

// limitConnections closes those beyond the limit. A WebSocket has a limit of its own.
func limitConnections() func(net.Conn, http.ConnState) {
	var open atomic.Int64
	return func(conn net.Conn, state http.ConnState) {
		switch {
		case state == http.StateNew && open.Add(1) > maxConnections:
			_ = conn.Close() // the client learns of it
		case state == http.StateClosed || state == http.StateHijacked:
			open.Add(-1)
		}
	}
}

func (s *server) Addr() net.Addr { return s.listener.Addr() }

func (s *server) Close() error {
	s.stop()
	err := s.http.Close()
	s.scope.halt()
	s.running.Wait()
	return err
}
