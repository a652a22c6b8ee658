// Package tcp looks after the connections of the Modbus and S7 servers: who
// gets in, who makes room, and how long a frame may take.
package tcp

import (
	"errors"
	"fmt"
	"net"
	"sync"
	"time"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/internal/allow"
)

// Limits bound what clients can take from a server.
type Limits struct {
	Clients   int // connections that have sent a request; at least 2
	Newcomers int // connections that have not
	FrameTime time.Duration
}

// Stated are the limits that the manual gives.
var Stated = Limits{Clients: 64, Newcomers: 64, FrameTime: 5 * time.Second}

// Service is a protocol and its terms.
type Service struct {
	Name   string
	Allow  plcif.AllowList
	Limits Limits
	// Serve talks to one client, whose connection is closed when it returns.
	Serve func(*Client)
}

// Server gives each connection its own goroutine, so none waits for another.
type Server struct {
	listener net.Listener
	service  Service
	allowed  allow.List
	roster   roster
	running  sync.WaitGroup
}

// Listen binds a HOST:PORT and serves it in the background until [Server.Close].
func Listen(address string, service Service) (*Server, error) {
	allowed, err := allow.Parse(service.Allow.ReadWrite, service.Allow.ReadOnly)
	if err != nil {
		return nil, err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("cannot serve %s: %w; choose another HOST:PORT", service.Name, err)
	}
	s := &Server{listener: listener, service: service, allowed: allowed, roster: roster{limits: service.Limits}}
	s.running.Go(s.accept)
	return s, nil
}

// Addr returns the address that the server is bound to.
func (s *Server) Addr() net.Addr { return s.listener.Addr() }

// Close ends all connections and waits for the requests under way. Closing
// again does nothing.
func (s *Server) Close() error {
	err := s.listener.Close()
	s.roster.closeAll()
	s.running.Wait()
	if errors.Is(err, net.ErrClosed) {
		return nil
	}
	return err
}

func (s *Server) accept() {
	for {
		conn, err := s.listener.Accept()
		switch {
		case errors.Is(err, net.ErrClosed):
			return
		case err != nil:
			time.Sleep(50 * time.Millisecond) // out of descriptors or memory, which passes
		default:
			s.receive(conn)
		}
	}
}

// receive turns a stranger away before it has a goroutine, a buffer or a place
// on the roster.
func (s *Server) receive(conn net.Conn) {
	access := s.allowed.Access(conn.RemoteAddr())
	if access == allow.Refused || !s.roster.admit(conn) {
		hangUp(conn)
		return
	}
	s.running.Go(func() {
		defer hangUp(conn)
		defer s.roster.leave(conn)
		stream := NewStream(conn, s.service.Limits.FrameTime)
		s.service.Serve(&Client{Stream: stream, ReadOnly: access == allow.ReadOnly, roster: &s.roster})
	})
}

// Client is one admitted connection.
type Client struct {
	*Stream
	ReadOnly bool

	roster *roster
}

// Peer returns the client's HOST:PORT.
func (c *Client) Peer() string { return c.conn.RemoteAddr().String() }

// Heard notes a request. If it reports false, the connection has been closed
// to make room and the request must not take effect.
func (c *Client) Heard() bool { return c.roster.heard(c.conn) }

// MarkAsPLC keeps this connection from being closed to make room, until another is marked.
func (c *Client) MarkAsPLC() { c.roster.markAsPLC(c.conn) }

// IsScanByte reports whether a byte is one that only a PLC's scan writes:
// heartbeat, event acknowledge and the request for cycles, DB62.DBW0 to DBW4.
func IsScanByte(db, index int) bool { return db == 62 && index < 6 }
