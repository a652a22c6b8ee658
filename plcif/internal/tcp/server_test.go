package tcp

import (
	"net"
	"testing"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/internal/linktest"
)

// startEcho serves messages of two bytes by sending them back.
func startEcho(t *testing.T, allow plcif.AllowList) *Server {
	s, err := Listen("127.0.0.1:0", Service{Name: "echo", Allow: allow, Limits: Stated, Serve: func(c *Client) {
		for c.Await() == nil {
			if message, err := c.Take(2); err != nil || !c.Heard() || c.Send(message) != nil {
				return
			}
		}
	}})
	linktest.Must(t, err)
	t.Cleanup(func() { linktest.Must(t, s.Close()) })
	return s
}

func TestAClientThatDoesNotReadHoldsUpNobody(t *testing.T) {
	s := startEcho(t, plcif.AllowList{})
	// A pipe has no buffer, so the server is stuck in its reply for certain.
	deaf, serverSide := net.Pipe()
	s.receive(serverSide)
	linktest.Send(t, deaf, "0102")
	linktest.Expect(t, deaf, "01")

	other := linktest.Dial(t, "127.0.0.1", s.Addr())
	linktest.Send(t, other, "0304")
	linktest.Expect(t, other, "0304")
}

func TestABadAllowListOpensNoPort(t *testing.T) {
	if s, err := Listen("127.0.0.1:0", Service{Allow: plcif.AllowList{ReadOnly: []string{"plc"}}}); err == nil {
		t.Error("it listens at", s.Addr())
	}
}

// A stranger can only be asked who it is and be closed; anything else panics.
type stranger struct {
	net.Conn
	address net.TCPAddr
	closed  int
}

func (s *stranger) RemoteAddr() net.Addr { return &s.address }
func (s *stranger) Close() error         { s.closed++; return nil }

func TestARefusedPeerTakesNoMemoryAndNobodysPlace(t *testing.T) {
	s := startEcho(t, plcif.AllowList{ReadWrite: []string{"127.0.0.1"}})
	newcomer := linktest.Dial(t, "127.0.0.1", s.Addr())
	linktest.Send(t, newcomer, "01")

	peer := &stranger{address: net.TCPAddr{IP: net.IPv4(127, 0, 0, 2)}}
	if n := testing.AllocsPerRun(199, func() { s.receive(peer) }); n != 0 || peer.closed != 200 {
		t.Errorf("a refusal allocates %v times, and %d of 200 were closed", n, peer.closed)
	}
	linktest.Send(t, newcomer, "02")
	linktest.Expect(t, newcomer, "0102")
}
