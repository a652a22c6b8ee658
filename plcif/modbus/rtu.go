package modbus

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

const (
	lastUnit    = 247
	reopenPause = 250 * time.Millisecond
	// The longest frame takes 2.6 s at the lowest baud rate.
	sendTime = 5 * time.Second
)

// An rtuServer is a Modbus RTU server on one serial line.
type rtuServer struct {
	line      Line
	unit      byte
	responder *responder
	log       func(string)
	stop      context.CancelFunc
	stopped   chan struct{}
}

// ListenRTU opens a serial device and serves the port on it in the background
// until it is closed. The device must exist now; if it vanishes later, it
// is opened again when it returns.
func ListenRTU(line Line, port signals.Port, options Options) (io.Closer, error) {
	packed, err := window.New(port.Layout(), window.Config(options.Window))
	if err = errors.Join(line.Check(), err); err != nil {
		return nil, err
	}
	if options.Unit < 0 || options.Unit > lastUnit {
		return nil, fmt.Errorf("%s: unit %d is not from 1 to %d", line.Device, options.Unit, lastUnit)
	}
	s := &rtuServer{line: line.withDefaults(), unit: byte(cmp.Or(options.Unit, 1)), log: options.Log, stopped: make(chan struct{})}
	device, err := openDevice(s.line)
	if err != nil {
		return nil, fmt.Errorf("cannot serve Modbus RTU: %w", err)
	}
	if s.log == nil {
		s.log = func(string) {}
	}
	s.responder = newResponder(port, packed, newIdentity(options.Version), "modbus "+line.Device)
	ctx, stop := context.WithCancel(context.Background())
	s.stop = stop
	go s.run(ctx, device)
	return s, nil
}

// Close releases the device and waits for a request under way, after which the
// port is no longer used. Closing again does nothing.
func (s *rtuServer) Close() error {
	s.stop()
	<-s.stopped
	return nil
}

func (s *rtuServer) run(ctx context.Context, device *os.File) {
	defer close(s.stopped)
	for ; device != nil; device = s.reopen(ctx) {
		if err := s.serveUntilDone(ctx, device); ctx.Err() == nil {
			s.log(fmt.Sprintf("Modbus RTU has lost %s (%v) and waits for it", s.line.Device, err))
		}
	}
}

// serveUntilDone returns with the device closed.
func (s *rtuServer) serveUntilDone(ctx context.Context, device *os.File) error {
	failure := make(chan error, 1)
	go func() { failure <- s.serve(device) }()
	select {
	case err := <-failure:
		return errors.Join(err, device.Close())
	case <-ctx.Done():
		return errors.Join(device.Close(), <-failure)
	}
}

// reopen returns nil once the server is closed.
func (s *rtuServer) reopen(ctx context.Context) *os.File {
	for {
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(reopenPause):
		}
		if device, err := openDevice(s.line); err == nil {
			s.log("Modbus RTU has " + s.line.Device + " again")
			return device
		}
	}
}

func (s *rtuServer) serve(device *os.File) error {
	requests := cutter{unit: s.unit}
	in := make([]byte, maxRTUFrame)
	var lastByte time.Time
	for {
		var deadline time.Time
		if len(requests.bytes) > 0 {
			deadline = time.Now().Add(s.line.patience())
		}
		if err := device.SetReadDeadline(deadline); err != nil {
			return err
		}
		n, err := device.Read(in)
		ended := errors.Is(err, os.ErrDeadlineExceeded)
		if err != nil && !ended {
			return err
		}
		if n > 0 {
			requests.feed(in[:n], time.Since(lastByte) >= s.line.frameGap())
			lastByte = time.Now()
		}
		for request := requests.next(ended); request != nil; request = requests.next(ended) {
			if err := s.answer(device, request, lastByte); err != nil {
				return err
			}
		}
	}
}

func (s *rtuServer) answer(device *os.File, request []byte, lastByte time.Time) error {
	unit, pdu := request[0], request[1:]
	if unit == broadcast {
		if writes(pdu[0]) && pdu[0] != writeAndReadRegisters {
			s.responder.respond(pdu)
		}
		return nil
	}
	var out [maxRTUFrame]byte
	reply := appendCRC(append(append(out[:0], unit), s.responder.respond(pdu)...))
	time.Sleep(s.line.frameGap() - time.Since(lastByte)) // the master needs this to turn the line round
	if err := device.SetWriteDeadline(time.Now().Add(sendTime)); err != nil {
		return err
	}
	_, err := device.Write(reply)
	return err
}
