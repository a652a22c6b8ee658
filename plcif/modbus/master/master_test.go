package master

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

var (
	leastFrom = []string{"DB62.DBB0..5"}
	leastTo   = []string{"DB62.DBB100..103"}
)

func options(t *testing.T, window modbus.Window, axes ...string) (Options, *signals.Layout) {
	t.Helper()
	layout, err := signals.NewLayout(1, 1, axes)
	linktest.Must(t, err)
	return Options{Address: "127.0.0.1:1", Unit: 1, Window: window, ToPLC: 500}, layout
}

func TestCheckRefusesWhatCouldTearOrHang(t *testing.T) {
	serial := func(o *Options) { o.Address, o.Line.Device = "", "line" }
	for _, c := range []struct {
		from, to []string
		change   func(*Options)
		want     string
	}{
		{from: append(leastFrom, "DB2.DBB0..243")},
		{from: append(leastFrom, "DB2.DBB0..245"), want: "126 registers from the PLC, and one request reads 125"},
		{to: append(leastTo, "DB2.DBB0..241")},
		{to: append(leastTo, "DB2.DBB0..243"), want: "124 registers to the PLC, and one request writes 123"},
		{from: []string{"DB62.DBB1..5"}, want: "lacks nc.plcHeartbeat"},
		{to: []string{"eventNumber"}, want: "lacks nc.heartbeat"},
		{to: []string{"cycles"}, want: "the first M function would wait"},
		{from: []string{"plcHeartbeat"}, want: "the first M function would wait"},
		{from: []string{"plcHeartbeat"}, to: []string{"cycles"}, change: func(o *Options) { o.AutoAcknowledge = true }},
		{change: func(o *Options) { o.ToPLC = 2 }, want: "registers 0 to 2 from the PLC overlap 2 to 3"},
		{change: func(o *Options) { o.ToPLC = 3 }},
		{change: func(o *Options) { o.ToPLC, o.FromInputs = 0, true }},
		{change: func(o *Options) { o.ToPLC = 65534 }},
		{change: func(o *Options) { o.ToPLC = 65535 }, want: "cannot begin at 65535"},
		{change: func(o *Options) { o.FromPLC = 65534 }, want: "cannot begin at 65534"},
		{change: func(o *Options) { serial(o); o.Unit = 0 }, want: "broadcast"},
		{change: func(o *Options) { serial(o); o.Unit = 255 }, want: "unit 255"},
		{from: []string{"DB62.DBB0..3"}, change: serial, want: "at least 3 registers"},
	} {
		window := modbus.Window{FromPLC: leastFrom, ToPLC: leastTo}
		if c.from != nil {
			window.FromPLC = c.from
		}
		if c.to != nil {
			window.ToPLC = c.to
		}
		o, layout := options(t, window, "X")
		if c.change != nil {
			c.change(&o)
		}
		if err := o.Check(layout); (err == nil) != (c.want == "") || !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%v gave %v, want %q", window, err, c.want)
		}
	}
}

// A line is a serial PLC that answers in order, but at times late. A reply to a
// read holds the number of the request that it belongs to.
type line struct {
	random   *rand.Rand
	lateOdds int
	requests uint16
	owed     [][]uint16 // nil stands for the reply to a write
	writes   []run
	last     []uint16
}

var errWrongReply = errors.New("no reply, or one of the wrong function or length")

func (l *line) exchange(reply []uint16) ([]uint16, error) {
	l.owed = append(l.owed, reply)
	if l.lateOdds > 0 && l.random.IntN(l.lateOdds) == 0 {
		return nil, errWrongReply
	}
	got := l.owed[0]
	if l.owed = l.owed[1:]; len(got) != len(reply) {
		if l.random.IntN(2) == 0 {
			l.owed = nil // the rest arrive before the next request, and are discarded
		}
		return nil, errWrongReply
	}
	return got, nil
}

func (l *line) read(_, count int, _ bool) ([]uint16, error) {
	l.requests++
	return l.exchange(slices.Repeat([]uint16{l.requests}, count))
}

func (l *line) write(first int, registers []uint16) error {
	l.writes, l.last = append(l.writes, run{first, len(registers)}), append(l.last, registers...)
	_, err := l.exchange(nil)
	return err
}

func (*line) close() {}

func plcOn(t *testing.T, l *line, layout *signals.Layout, o Options) *plc {
	packed, err := o.checkedWindow(layout)
	linktest.Must(t, err)
	return newPLC(layout, o, packed, func(Options) (connection, error) { return l, nil })
}

func staleReads(t *testing.T, address string) (stale int) {
	o, layout := options(t, modbus.Window{}, "X")
	o.Address, o.Line.Device = address, "line"
	l := &line{random: rand.New(rand.NewPCG(1, 2)), lateOdds: 4}
	p := plcOn(t, l, layout, o)
	memory := layout.NewMemory()
	heartbeat := memory.Cell(signals.Address{DB: 62, Type: signals.UInt})
	for reads := 0; reads < 5000; {
		peer, err := p.connect()
		for ; err == nil && peer.Write(memory, nil) == nil && peer.Read(memory) == nil; reads++ {
			if heartbeat.Get() != float64(l.requests) {
				stale++
			}
		}
	}
	return stale
}

func TestLateSerialReplyIsNeverTakenForTheNext(t *testing.T) {
	if stale := staleReads(t, ""); stale > 0 {
		t.Errorf("%d polls took an earlier one's reply", stale)
	}
	if staleReads(t, "127.0.0.1:1") == 0 {
		t.Error("this line does no harm even without the fence, so the test proves nothing")
	}
}

func TestPositionsBeyondOneRequestGoWholeAndFirst(t *testing.T) {
	// 2 + 119 registers leave room for half of the position.
	window := modbus.Window{FromPLC: leastFrom, ToPLC: append(leastTo, "DB2.DBB0..237", "X.position"), WordOrder: "CDAB"}
	o, layout := options(t, window, "X")
	l := &line{}
	peer, err := plcOn(t, l, layout, o).connect()
	linktest.Must(t, err)
	memory := layout.NewMemory()
	copy(memory.Block(63)[8:], []byte{1, 2, 3, 4, 5, 6, 7, 8})
	linktest.Must(t, peer.Write(memory, nil))
	if !slices.Equal(l.writes, []run{{621, 4}, {500, 121}}) || !slices.Equal(l.last[:4], []uint16{0x0708, 0x0506, 0x0304, 0x0102}) {
		t.Errorf("wrote %v, beginning with %04x", l.writes, l.last[:4])
	}
}

func TestDefaultWindowsOfTheExampleMillsFit(t *testing.T) {
	for _, axes := range []string{"X Y Z SP", "X Y Z A C SP"} {
		o, layout := options(t, modbus.Window{}, strings.Fields(axes)...)
		linktest.Must(t, o.Check(layout))
	}
}
