package master

import (
	"fmt"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

// framed appends the CRC-16 of the Modbus serial line specification.
func framed(t *testing.T, digits string) string {
	crc := uint16(0xFFFF)
	for _, b := range linktest.Unhex(t, digits) {
		crc ^= uint16(b)
		for range 8 {
			crc = crc>>1 ^ crc&1*0xA001
		}
	}
	return fmt.Sprintf("%s %02x%02x", digits, crc&0xFF, crc>>8)
}

func TestSerialLineByteByByteWithALateReply(t *testing.T) {
	wire, device := linktest.Pty(t)
	// While the device is open here too, the line stays up between the master's connections.
	held, err := os.OpenFile(device, os.O_RDWR|syscall.O_NOCTTY, 0)
	linktest.Must(t, err)
	defer held.Close() //nolint:errcheck // it was never used
	o, layout := options(t, modbus.Window{FromPLC: leastFrom, ToPLC: leastTo}, "X")
	o.Address, o.Line, o.Unit, o.FromPLC, o.Timeout = "", modbus.Line{Device: device, Baud: 115200, Parity: "none"}, 9, 0x10, 2*time.Second
	port := linktest.NewPort(layout)
	port.Cycle(func(m *signals.Memory) { copy(m.Block(62)[100:], []byte{0xAB, 0xCD, 0, 5}) })
	problems := make(chan string, 100)
	o.Report = func(_ bool, problem error) { problems <- fmt.Sprint(problem) }
	link, err := Start(port, o)
	linktest.Must(t, err)
	defer link.Close() //nolint:errcheck // always nil

	answer := func(request, reply string) {
		t.Helper()
		linktest.Expect(t, wire, framed(t, request))
		if reply != "" {
			linktest.Send(t, wire, framed(t, reply))
		}
	}
	round := func(reply string) {
		t.Helper()
		answer("09 10 01f4 0002 04 abcd 0005", "09 10 01f4 0002")
		answer("09 03 0010 0003", reply)
	}
	expectAcknowledge := func(want string) {
		t.Helper()
		port.Cycle(func(m *signals.Memory) { linktest.WantBytes(t, "DB62.DBW2", m.Block(62)[2:4], want) })
	}
	answer("09 03 0010 0001", "09 03 02 0001")
	round("09 03 06 0001 0004 0000")
	round("09 03 06 0002 0004 0000")
	round("")
	expectAcknowledge("0004")
	// The poll's reply comes after the master has given up, and meets the fence.
	answer("09 03 0010 0002", "09 03 06 0003 0bad 0000")
	answer("09 03 0010 0001", "09 03 02 0004")
	round("09 03 06 0004 0005 0000")
	round("09 03 06 0005 0005 0000")
	linktest.Expect(t, wire, framed(t, "09 10 01f4 0002 04 abcd 0005"))
	expectAcknowledge("0005")
	for _, want := range []string{"<nil>", "timed out", "protocol error"} {
		if got := <-problems; !strings.Contains(got, want) {
			t.Errorf("the link reports %q, want %q", got, want)
		}
	}
}
