package main

// A PLC that can only serve, behind servers that we did not write.

import (
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"log"
	"net"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/gopcua/opcua/server"
	"github.com/gopcua/opcua/ua"
	"github.com/simonvetter/modbus"

	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

// An area is some whole words of a block.
type area struct{ db, first, last int }

func (a area) String() string { return fmt.Sprintf("DB%d.DBB%d..%d", a.db, a.first, a.last) }

func (a area) in(m *signals.Memory) []byte { return m.Block(a.db)[a.first : a.last+1] }

// In the order in which a PLC's program must go through them, which is the worst
// order for a server that tears: the event number first, the acknowledgement last.
var (
	inputAreas  = []area{{62, 100, 115}, {3, 64, 67}, {11, 6, 7}, {21, 32, 37}, {21, 58, 97}, {22, 58, 97}, {63, 0, 7}}
	outputAreas = []area{{3, 0, 5}, {11, 0, 1}, {21, 4, 7}, {22, 6, 7}, {31, 0, 3}, {31, 20, 21}, {62, 0, 5}}
)

type farPLC struct {
	mutex  sync.Mutex
	memory *signals.Memory
	// written has a token after the NC has written.
	written chan struct{}
}

func newFarPLC() *farPLC {
	return &farPLC{memory: fullLayout().NewMemory(), written: make(chan struct{}, 1)}
}

func (f *farPLC) wake() {
	select {
	case f.written <- struct{}{}:
	default:
	}
}

func (f *farPLC) Read(addresses []signals.Address) (values []float64, _ error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, a := range addresses {
		cell := f.memory.Cell(a)
		values = append(values, cell.Get())
	}
	return values, nil
}

func (f *farPLC) Write(assignments ...remote.Assignment) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, a := range assignments {
		cell := f.memory.Cell(a.Address)
		cell.Set(a.Value)
	}
	return nil
}

func (f *farPLC) get(name string) float64 {
	values, _ := f.Read([]signals.Address{addressOf(name)})
	return values[0]
}

func (f *farPLC) set(name string, value float64) {
	_ = f.Write(remote.Assignment{Address: addressOf(name), Value: value})
}

var fullLayout = sync.OnceValue(signals.FullLayout)

func addressOf(name string) signals.Address {
	s, err := fullLayout().Find(name)
	if err != nil {
		panic(err)
	}
	return s.Address
}

// listenOnFreePort is for servers that cannot tell which port the system gave them.
func listenOnFreePort(t *testing.T, listen func(port int) error) string {
	t.Helper()
	var address *net.TCPAddr
	eventually(t, "a free port", func() bool {
		probe, err := net.Listen("tcp", "127.0.0.1:0")
		must(t, err)
		address = probe.Addr().(*net.TCPAddr)
		must(t, probe.Close())
		return listen(address.Port) == nil
	})
	return address.String()
}

// None of these is a default, so the settings are seen to act.
const farUnit, farInputRegister, farHoldingRegister = 7, 300, 1024

type modbusFarSide struct {
	modbus.RequestHandler // coils are never asked for
	*farPLC
}

func (f modbusFarSide) HandleInputRegisters(r *modbus.InputRegistersRequest) (registers []uint16, _ error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	for _, a := range outputAreas {
		for word := range slices.Chunk(a.in(f.memory), 2) {
			registers = append(registers, binary.BigEndian.Uint16(word))
		}
	}
	if r.UnitId != farUnit || r.Addr != farInputRegister || int(r.Quantity) != len(registers) {
		return nil, modbus.ErrIllegalDataAddress
	}
	return registers, nil
}

func (f modbusFarSide) HandleHoldingRegisters(r *modbus.HoldingRegistersRequest) ([]uint16, error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if r.UnitId != farUnit || r.Addr != farHoldingRegister || !r.IsWrite {
		return nil, modbus.ErrIllegalDataAddress
	}
	defer f.wake()
	registers := r.Args
	for _, a := range inputAreas {
		for word := range slices.Chunk(a.in(f.memory), 2) {
			binary.BigEndian.PutUint16(word, registers[0])
			registers = registers[1:]
		}
	}
	return nil, nil
}

// serveModbus returns the machine file's links section.
func serveModbus(t *testing.T, far *farPLC, w *wire) string {
	w.connect(listenOnFreePort(t, func(port int) error {
		s, err := modbus.NewServer(&modbus.ServerConfiguration{
			URL: fmt.Sprint("tcp://127.0.0.1:", port), MaxClients: 1000, Timeout: patience, Logger: log.New(io.Discard, "", 0),
		}, modbusFarSide{farPLC: far})
		must(t, err)
		if err = s.Start(); err == nil {
			t.Cleanup(func() { _ = s.Stop() })
		}
		return err
	}))
	list := func(areas []area) string { return strings.ReplaceAll(fmt.Sprint(areas), " ", ", ") }
	return fmt.Sprintf(`links:
  modbus: {window: {from_plc: %s, to_plc: %s}}
  modbus_master: {address: %q, unit: %d, from_plc: {table: input, register: %d}, to_plc: {register: %d}}
`, list(outputAreas), list(inputAreas), w.address(), farUnit, farInputRegister, farHoldingRegister)
}

// opcuaFarSide has a byte array for each area. It lets the PLC's program in between any two nodes.
type opcuaFarSide struct {
	server.NameSpace
	*farPLC
	areas map[string]area
}

func (f opcuaFarSide) Attribute(id *ua.NodeID, _ ua.AttributeID) *ua.DataValue {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	value := ua.ByteArray(slices.Clone(f.areas[id.StringID()].in(f.memory)))
	return &ua.DataValue{EncodingMask: ua.DataValueValue, Value: ua.MustVariant(value)}
}

func (f opcuaFarSide) SetAttribute(id *ua.NodeID, _ ua.AttributeID, value *ua.DataValue) ua.StatusCode {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	copy(f.areas[id.StringID()].in(f.memory), value.Value.ByteArray())
	f.wake()
	return ua.StatusOK
}

// serveOPCUA returns the machine file's links section.
func serveOPCUA(t *testing.T, far *farPLC, w *wire) string {
	areas := map[string]area{}
	nodes := func(list []area) (text string) {
		for _, a := range list {
			areas[a.String()] = a
			text += fmt.Sprintf("\n      nsu=urn:plc;s=%s: %[1]s", a)
		}
		return text
	}
	section := fmt.Sprintf("links:\n  opcua_client:\n    endpoint: opc.tcp://%s\n    security: none\n    from_plc:%s\n    to_plc:%s\n",
		w.address(), nodes(outputAreas), nodes(inputAreas))
	log.SetOutput(io.Discard) // the server chatters
	w.connect(listenOnFreePort(t, func(port int) error {
		s := server.New(server.EndPoint("127.0.0.1", port), server.EndPoint("127.0.0.1", w.address().Port),
			server.EnableSecurity("None", ua.MessageSecurityModeNone), server.EnableAuthMode(ua.UserTokenTypeAnonymous))
		s.AddNamespace(opcuaFarSide{server.NewNameSpace("urn:plc"), far, areas})
		ctx, stop := context.WithCancel(context.Background()) // it must outlast the control
		t.Cleanup(stop)
		err := s.Start(ctx)
		if err == nil {
			t.Cleanup(func() { _ = s.Close() })
		}
		return err
	}))
	return section
}
