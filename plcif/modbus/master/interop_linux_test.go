//go:build interop

package master

import (
	"fmt"
	"io"
	"net"
	"os/exec"
	"slices"
	"testing"
	"time"

	drive "github.com/softnck/softnck/drives/modbus"
	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

func pymodbusBus(t *testing.T, framing string) *Bus {
	server := exec.CommandContext(t.Context(), "/usr/bin/python3", "../../interop/modbus_server.py", framing)
	output, err := server.StdoutPipe()
	linktest.Must(t, err)
	linktest.Must(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // it is killed
	var port int
	_, err = fmt.Fscan(output, &port)
	linktest.Must(t, err)
	bus := &Bus{Address: fmt.Sprint("127.0.0.1:", port), Timeout: time.Minute}
	t.Cleanup(bus.Close)
	if framing == "rtu" {
		wire, device := linktest.Pty(t)
		far, err := net.Dial("tcp", bus.Address)
		linktest.Must(t, err)
		go io.Copy(wire, far) //nolint:errcheck // both end with the test
		go io.Copy(far, wire) //nolint:errcheck // likewise
		bus.Address, bus.Line = "", modbus.Line{Device: device, Baud: 115200, Parity: "none"}
	}
	return bus
}

func TestTwoDrivesOnOneBusAgainstPymodbus(t *testing.T) {
	at := func(address, words int) drive.Register { return drive.Register{Address: address, Words: words} }
	servo := drive.Config{Axis: 1, Unit: 1, Timeout: time.Minute, LowWordFirst: true, Servo: &drive.Servo{
		Control: at(0, 1), TargetVelocity: at(1, 2), Status: at(10, 1), Position: drive.Register{Address: 20, Words: 2, Input: true}, Velocity: at(11, 1),
		PositionScale: 1, VelocityScale: 1000,
	}}
	inverter := drive.Config{Axis: 2, Unit: 2, Timeout: time.Minute, SingleWrites: true, Inverter: &drive.Inverter{
		Control: at(0, 1), TargetSpeed: at(1, 1), Status: at(10, 1), Speed: at(12, 1), Forward: 1, Reverse: 2, Stop: 5, FaultBits: 0x8000, TargetScale: 2, SpeedScale: 2,
	}}
	for _, framing := range []string{"tcp", "rtu"} {
		bus := pymodbusBus(t, framing)
		if _, err := bus.Read(1, 99, 2, false); err == nil {
			t.Errorf("%s: register 100 can be read", framing)
		}
		linktest.Must(t, bus.Write(1, 10, []uint16{0x0233}, false)) // switched on
		layout, err := signals.NewLayout(1, 0, []string{"X", "SP"})
		linktest.Must(t, err)
		host := signals.NewHost(layout)
		cell := func(name string) *signals.Cell {
			s, err := layout.Find(name)
			linktest.Must(t, err)
			return new(host.Memory().Cell(s.Address))
		}
		link, err := drive.NewLink(host, bus, []drive.Config{servo, inverter}, func(axis int, problem error) { t.Errorf("axis %d: %v", axis, problem) })
		linktest.Must(t, err)
		for round := 1; round <= 3; round++ {
			for axis, velocity := range map[string]float64{"X": -100, "SP": -3600} {
				cell(axis + ".toDriveNumber").Set(float64(round))
				cell(axis + ".toDriveEnable").Switch(round == 3)
				cell(axis + ".toDriveVelocity").Set(velocity)
			}
			link.Round(func() time.Duration { return 0 })
			host.BeginCycle()
		}
		for unit, want := range map[uint8][]uint16{1: {0x0F, 0x7960, 0xFFFE}, 2: {2, 1200, 2002}} {
			if got, err := bus.Read(unit, 0, 3, false); err != nil || !slices.Equal(got, want) {
				t.Errorf("%s: unit %d holds %v, %v, want %v", framing, unit, got, err, want)
			}
		}
		if position, speed := cell("X.fromDrivePosition").Get(), cell("SP.fromDriveVelocity").Get(); position != 1021<<16+1020 || speed != 2012/2*6 {
			t.Errorf("%s: position %v, speed %v", framing, position, speed)
		}
	}
}
