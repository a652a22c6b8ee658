package plcif_test

import (
	"io"
	"net"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/s7"
	"github.com/softnck/softnck/signals"
)

var must = linktest.Must

// startMill runs the example mill on the step clock: referenced, in AUTO, and
// with a program selected that takes X to 100.5 and stops at M0.
func startMill(t testing.TB) (image *signals.Image, stopKernel func()) {
	machine, err := nck.LoadMachine("../configs/machines/mill.yaml")
	must(t, err)
	kernel, err := nck.New(machine, nck.Options{})
	must(t, err)
	program, err := nck.NewProgram("move.mpf", []byte("G0 X100.5\nM0\nM30\n"))
	must(t, err)
	must(t, kernel.Select(1, program))
	host := kernel.Image()
	plc := builtin.New(host, builtin.Options{})
	for cycles := 0; !plc.Ready(); cycles++ {
		if cycles == 100_000 {
			t.Fatal("the mill does not get ready")
		}
		must(t, plc.Scan())
		kernel.Step()
	}
	path := filepath.Join(t.TempDir(), "image")
	host.UseStepClock()
	must(t, host.Share(path))

	var stopped atomic.Bool
	var running sync.WaitGroup
	running.Go(func() {
		for ; !stopped.Load(); host.Await(10 * time.Millisecond) {
			for ; host.Due(); host.Attend() {
				if err := plc.Scan(); err != nil {
					t.Error(err)
				}
				kernel.Step()
			}
		}
	})
	stopKernel = func() {
		stopped.Store(true)
		running.Wait()
		must(t, host.Close())
	}
	t.Cleanup(stopKernel)
	image, err = signals.Open(path)
	must(t, err)
	closeAtEnd(t, image)
	return image, stopKernel
}

func closeAtEnd(t testing.TB, c io.Closer) { t.Cleanup(func() { must(t, c.Close()) }) }

func serveModbus(t testing.TB, port signals.Port, options modbus.Options) net.Addr {
	s, err := modbus.Listen("127.0.0.1:0", port, options)
	must(t, err)
	closeAtEnd(t, s)
	return s.Addr()
}

func serveS7(t testing.TB, port signals.Port, options s7.Options) net.Addr {
	s, err := s7.Listen("127.0.0.1:0", port, options)
	must(t, err)
	closeAtEnd(t, s)
	return s.Addr()
}

func converse(t testing.TB, conn net.Conn, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		linktest.Send(t, conn, pairs[i])
		linktest.Expect(t, conn, pairs[i+1])
	}
}

func dialS7(t testing.TB, from string, to net.Addr) net.Conn {
	conn := linktest.Dial(t, from, to)
	converse(t, conn,
		"0300000B 06E0 0000 0007 00", "0300000B 06D0 0007 0001 00",
		"03000019 02F080 3201 0000 0001 0008 0000 F000 0001 0001 01E0", "0300001B 02F080 3203 0000 0001 0008 0000 0000 F000 0001 0001 01E0")
	return conn
}

// The S7 replies lack their last bytes, which tell the result.
const (
	s7PressStart = "03000024 02F080 3201 0000 0002 000E 0005 0501 120A10 01 0001 0015 84 000039 0003 0001 01"
	s7Step10     = "03000025 02F080 3201 0000 0002 000E 0006 0501 120A10 04 0001 003E 84 000020 0004 0010 000A"
	s7Written    = "03000016 02F080 3203 0000 0002 0002 0001 0000 0501"
	s7ReadState  = "0300001F 02F080 3201 0000 0003 000E 0000 0401 120A10 02 0001 0015 84 000118"
	s7State      = "0300001A 02F080 3203 0000 0003 0002 0005 0000 0401 FF04 0008"
)

var allowList = plcif.AllowList{ReadWrite: []string{"127.0.0.2"}, ReadOnly: []string{"127.0.0.0/30"}}

func TestModbusObeysTheAllowList(t *testing.T) {
	const press, step, state = "0001 0000 0006 01 05 5241 FF00", "0001 0000 0006 01 06 0002 000A", "0001 0000 0006 01 04 0211 0001"
	image, _ := startMill(t)
	address := serveModbus(t, image, modbus.Options{Allow: allowList})
	linktest.WantHungUp(t, linktest.Dial(t, "127.0.0.4", address))
	writer, reader := linktest.Dial(t, "127.0.0.2", address), linktest.Dial(t, "127.0.0.3", address)
	converse(t, reader,
		press, "0001 0000 0003 01 85 01",
		"0001 0000 0006 01 06 520B 0002", "0001 0000 0003 01 86 01",
		"0001 0000 0008 01 0F 5241 0001 01 01", "0001 0000 0003 01 8F 01",
		"0001 0000 0009 01 10 002E 0001 02 0002", "0001 0000 0003 01 90 01",
		"0001 0000 0008 01 16 520B FFFD 0002", "0001 0000 0003 01 96 01",
		"0001 0000 000D 01 17 0211 0001 520B 0001 02 0002", "0001 0000 0003 01 97 01")
	converse(t, writer, step, step)
	converse(t, reader, state, "0001 0000 0005 01 04 02 0090")
	converse(t, writer, press, press, step, step)
	converse(t, reader, state, "0001 0000 0005 01 04 02 0021")
}

func TestS7ObeysTheAllowList(t *testing.T) {
	image, _ := startMill(t)
	address := serveS7(t, image, s7.Options{Allow: allowList})
	linktest.WantHungUp(t, linktest.Dial(t, "127.0.0.4", address))
	writer, reader := dialS7(t, "127.0.0.2", address), dialS7(t, "127.0.0.3", address)
	converse(t, reader, s7PressStart, s7Written+"03")
	converse(t, writer, s7Step10, s7Written+"FF")
	converse(t, reader, s7ReadState, s7State+"90")
	converse(t, writer, s7PressStart, s7Written+"FF", s7Step10, s7Written+"FF")
	converse(t, reader, s7ReadState, s7State+"21")
}

func TestS7StepsTheKernelAndSeesItEnd(t *testing.T) {
	image, stopKernel := startMill(t)
	conn := dialS7(t, "127.0.0.1", serveS7(t, image, s7.Options{}))
	memory := image.Layout().NewMemory()
	cycles := memory.Cell(signals.Address{DB: 62, Byte: 104, Type: signals.UDInt})
	must(t, image.Read(memory))
	before := cycles.Get()
	converse(t, conn, s7Step10, s7Written+"FF", s7Step10, s7Written+"FF")
	must(t, image.Read(memory))
	if ran := cycles.Get() - before; ran != 20 {
		t.Errorf("%v cycles have run", ran)
	}
	stopKernel()
	converse(t, conn, s7PressStart, s7Written+"01", s7ReadState, "03000019 02F080 3203 0000 0003 0002 0004 0000 0401 01000000")
}

func BenchmarkS7ReadOf256Bytes(b *testing.B) {
	image, _ := startMill(b)
	conn := dialS7(b, "127.0.0.1", serveS7(b, image, s7.Options{}))
	request := linktest.Unhex(b, "0300001F 02F080 3201 0000 0003 000E 0000 0401 120A10 02 0100 0015 84 000000")
	reply := make([]byte, 25+256)
	b.ReportAllocs()
	for b.Loop() {
		_, err := conn.Write(request)
		must(b, err)
		_, err = io.ReadFull(conn, reply)
		must(b, err)
	}
}
