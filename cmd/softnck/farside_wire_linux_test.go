package main

import (
	"io"
	"net"
	"sync"
	"testing"
	"time"
)

// What a wire does with one request.
type fate int

const (
	delivered fate = iota
	cutBefore
	cutAfter // the server acts on it, but its reply is lost
)

// A wire lies between the NC and a server, and asks about each request.
type wire struct {
	listener net.Listener
	decide   func() fate
	deciding sync.Mutex
}

func newWire(t *testing.T, decide func() fate) *wire {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	return &wire{listener: listener, decide: decide}
}

func (w *wire) address() *net.TCPAddr { return w.listener.Addr().(*net.TCPAddr) }

func (w *wire) connect(target string) {
	go func() {
		for {
			near, err := w.listener.Accept()
			if err != nil {
				return
			}
			go w.carry(near, target)
		}
	}()
}

func (w *wire) carry(near net.Conn, target string) {
	defer near.Close() //nolint:errcheck // cutting is its purpose
	request := make([]byte, 64<<10)
	var far net.Conn
	for {
		n, err := near.Read(request)
		if err != nil {
			return
		}
		w.deciding.Lock()
		fate := w.decide()
		w.deciding.Unlock()
		switch fate {
		case cutBefore:
			return
		case cutAfter:
			_ = near.Close()
		}
		if far == nil { // only now, because gopcua's server does not survive a caller who says nothing
			if far, err = net.DialTimeout("tcp", target, time.Minute); err != nil {
				return
			}
			defer far.(*net.TCPConn).CloseWrite() //nolint:errcheck // likewise
			go func() {
				_, _ = io.Copy(near, far)
				_ = far.Close()
			}()
		}
		_, _ = far.Write(request[:n])
	}
}
