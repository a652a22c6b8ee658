package master

import (
	"fmt"
	"slices"

	"github.com/softnck/softnck/plcif/internal/exchange"
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// A plc is the window in a PLC's registers. It is the peer of each connection in turn.
type plc struct {
	Options
	packed *window.Map
	dial   func(Options) (connection, error)
	conn   connection
	polled int
	writes []run
	fences int

	// The window unpacks into a request, and an image of our own turns that into memory.
	request  signals.Request
	unpacked *signals.Host
}

// newPLC takes checked options.
func newPLC(layout *signals.Layout, o Options, packed *window.Map, dial func(Options) (connection, error)) *plc {
	p := &plc{Options: o, packed: packed, dial: dial, unpacked: signals.NewHost(layout)}
	p.polled, _ = packed.Counts()
	p.writes, _ = writeRequests(packed)
	// The signals go last, so that a PLC that sees a new heartbeat has all of its cycle.
	slices.Reverse(p.writes)
	return p
}

func (p *plc) connect() (_ exchange.Peer, err error) {
	if p.conn, err = p.dial(p.Options); err != nil {
		return nil, fmt.Errorf("cannot connect: %w", exchange.Plain(err))
	}
	if p.Address == "" {
		if err := p.fence(); err != nil {
			p.Close()
			return nil, err
		}
	}
	return p, nil
}

// fence makes sure that no reply is still on its way. A serial line cannot be
// hung up, and its replies have no number; but they keep their order. So it reads
// a count of registers that no poll and no recent fence has asked for: a reply of
// that length is the last one that the PLC owes.
func (p *plc) fence() error {
	count := 1 + p.fences%(p.polled-1)
	p.fences++
	_, err := p.read(count)
	return err
}

func (p *plc) read(count int) ([]uint16, error) {
	registers, err := p.conn.read(p.FromPLC, count, p.FromInputs)
	if err != nil {
		return nil, fmt.Errorf("reading from register %d on: %w", p.FromPLC, exchange.Plain(err))
	}
	return registers, nil
}

func (p *plc) Read(into *signals.Memory) error {
	registers, err := p.read(p.polled)
	if err != nil {
		return err
	}
	p.request.Clear()
	p.packed.Unpack(&p.request, window.FirstFromPLC, registers)
	if err := p.unpacked.Write(&p.request); err != nil {
		return err
	}
	p.unpacked.BeginCycle()
	p.unpacked.EndCycle()
	return p.unpacked.Read(into)
}

func (p *plc) Write(from *signals.Memory, _ []signals.Address) error {
	for _, w := range p.writes {
		registers := make([]uint16, w.count)
		p.packed.Pack(from, window.FirstToPLC+w.first, registers)
		if err := p.conn.write(p.ToPLC+w.first, registers); err != nil {
			return fmt.Errorf("writing registers %d to %d: %w", p.ToPLC+w.first, p.ToPLC+w.first+w.count-1, exchange.Plain(err))
		}
	}
	return nil
}

func (p *plc) Close() { p.conn.close() }
