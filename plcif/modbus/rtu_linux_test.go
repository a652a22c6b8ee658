package modbus

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/unix"

	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/signals"
)

func startRTU(t *testing.T, line Line, port signals.Port, options Options) io.Closer {
	t.Helper()
	s, err := ListenRTU(line, port, options)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

func exchangeRTU(t *testing.T, wire *os.File, request, reply string) {
	t.Helper()
	send(t, wire, withCRC(t, request))
	expect(t, wire, withCRC(t, reply))
}

func TestRTUAnswersItsOwnUnitAndObeysBroadcasts(t *testing.T) {
	wire, device := linktest.Pty(t)
	port := newPort(mill(t))
	startRTU(t, Line{Device: device}, port, Options{Unit: 17})
	// None of these is answered, or the next reply would not be the one expected.
	for _, frame := range []string{"00 06 0000 0D0A", "00 03 0000 0001", "00 17 0000 0001 0001 0001 02 0009", "00 06 5219 0001", "01 06 0001 0007"} {
		send(t, wire, withCRC(t, frame))
	}
	exchangeRTU(t, wire, "11 03 F230 0002", "11 03 04 0D0A 0000")
	// A terminal that is not raw would act on these bytes.
	exchangeRTU(t, wire, "11 17 0000 0002 0000 0002 04 1113 037F", "11 17 04 1113 037F")
	exchangeRTU(t, wire, "11 03 55F0 0001", "11 83 02")
	exchangeRTU(t, wire, "11 41 01", "11 C1 01")
	port.Cycle(func(*signals.Memory) {
		if port.Source != "modbus "+device {
			t.Errorf("the source is %q", port.Source)
		}
	})
}

func TestRTUSetsTheLineAndLocksIt(t *testing.T) {
	_, device := linktest.Pty(t)
	line, port := Line{Device: device, Baud: 9600, Parity: "odd", StopBits: 2}, newPort(mill(t))
	s := startRTU(t, line, port, Options{})
	file, err := os.OpenFile(device, os.O_RDONLY|unix.O_NOCTTY, 0)
	must(t, err)
	settings, err := unix.IoctlGetTermios(int(file.Fd()), unix.TCGETS)
	must(t, err)
	must(t, file.Close())
	if got := settings.Cflag & (unix.CBAUD | unix.PARODD | unix.CSTOPB); got != unix.B9600|unix.PARODD|unix.CSTOPB {
		t.Errorf("the control flags are %o", got)
	}
	if _, err := ListenRTU(line, port, Options{}); err == nil || !strings.Contains(err.Error(), "locked") {
		t.Errorf("a second server gets %v", err)
	}
	must(t, s.Close())
	startRTU(t, line, port, Options{})
}

func TestRTUReopensADeviceThatVanished(t *testing.T) {
	wire, device := linktest.Pty(t)
	link, messages := filepath.Join(t.TempDir(), "ttyUSB0"), make(chan string, 8)
	must(t, os.Symlink(device, link))
	startRTU(t, Line{Device: link}, newPort(mill(t)), Options{Log: func(message string) { messages <- message }})
	exchangeRTU(t, wire, "01 06 0000 0005", "01 06 0000 0005")

	must(t, os.Remove(link))
	must(t, wire.Close())
	if message := <-messages; !strings.Contains(message, "lost "+link) {
		t.Error(message)
	}
	wire, device = linktest.Pty(t)
	must(t, os.Symlink(device, link))
	if message := <-messages; !strings.Contains(message, link+" again") {
		t.Error(message)
	}
	exchangeRTU(t, wire, "01 03 0000 0001", "01 03 02 0005")
}

func TestABadLineIsRefusedByName(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(file, nil, 0o600))
	for line, want := range map[Line]string{
		{}: "needs a device", {Device: file + "2"}: "file2: no such file", {Device: file}: "no serial device",
		{Device: file, Baud: 9601}: "baud 9601", {Device: file, Parity: "mark"}: `parity "mark"`,
		{Device: file, StopBits: 3}: "stop bits, not 3",
	} {
		if _, err := ListenRTU(line, newPort(mill(t)), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", line, err, want)
		}
	}
	if _, err := ListenRTU(Line{Device: file}, newPort(mill(t)), Options{Unit: 248}); err == nil || !strings.Contains(err.Error(), "unit 248") {
		t.Errorf("got %v for unit 248", err)
	}
}

func TestEveryBaudRateHasItsSpeed(t *testing.T) {
	for _, baud := range baudRates {
		if speeds[baud] == 0 {
			t.Errorf("%d baud would hang up the line", baud)
		}
	}
}
