package modbus

import (
	"net"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/internal/tcp"
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// Options are a server's settings. The zero value works.
type Options struct {
	// Version is the revision that function 43/14 reports.
	Version string
	// Window fills registers 0 to 999.
	Window Window
	// Allow says which hosts may connect over TCP, and which of them may write.
	Allow plcif.AllowList
	// Unit is our address on a serial line, 1 to 247; 1 if 0. Over TCP any unit is answered.
	Unit int
	// Log, if set, is told when a serial device is lost and when it is back.
	Log func(message string)
}

// Server is a Modbus TCP server.
type Server struct {
	connections *tcp.Server
}

// Listen binds a HOST:PORT and serves the port in the background until
// [Server.Close]. Several goroutines will use the port at once, which a
// [signals.Image] allows and a [signals.Host] does not.
func Listen(address string, port signals.Port, options Options) (*Server, error) {
	return listen(address, port, options, tcp.Stated)
}

func listen(address string, port signals.Port, options Options, within tcp.Limits) (*Server, error) {
	packed, err := window.New(port.Layout(), window.Config(options.Window))
	if err != nil {
		return nil, err
	}
	id := newIdentity(options.Version)
	connections, err := tcp.Listen(address, tcp.Service{Name: "Modbus", Allow: options.Allow, Limits: within, Serve: func(client *tcp.Client) {
		serve(client, newResponder(port, packed, id, "modbus "+client.Peer()))
	}})
	if err != nil {
		return nil, err
	}
	return &Server{connections}, nil
}

// Addr returns the address that the server is bound to.
func (s *Server) Addr() net.Addr { return s.connections.Addr() }

// Close ends all connections and waits for the requests under way, after which
// the port is no longer used. Closing again does nothing.
func (s *Server) Close() error { return s.connections.Close() }

func serve(client *tcp.Client, r *responder) {
	r.readOnly = client.ReadOnly
	frames := framer{stream: client.Stream}
	for {
		request, err := frames.receive()
		if err != nil || !client.Heard() {
			return
		}
		reply := r.respond(request)
		if r.scanned {
			client.MarkAsPLC()
		}
		if frames.send(reply) != nil {
			return
		}
	}
}
