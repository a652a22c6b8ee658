package modbus

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/softnck/softnck/drives/internal/db7"
	"github.com/softnck/softnck/signals"
)

// A script is a bus whose registers the test sets, and which notes the writes.
type script struct {
	registers map[int]uint16
	written   []string
}

func (s *script) Read(_ uint8, first, count int, _ bool) (words []uint16, _ error) {
	for i := range count {
		words = append(words, s.registers[first+i])
	}
	return words, nil
}

func (s *script) Write(_ uint8, first int, values []uint16, _ bool) error {
	s.written = append(s.written, fmt.Sprintf("%d:%04x", first, values))
	return nil
}

func newHost(t *testing.T) *signals.Host {
	layout, err := signals.NewLayout(1, 0, []string{"X"})
	if err != nil {
		t.Fatal(err)
	}
	return signals.NewHost(layout)
}

func servoDrive() Config {
	return Config{Axis: 1, Timeout: time.Minute, Setup: []Setting{{Register{Address: 50, Words: 1}, 3}}, Servo: &Servo{
		Control: Register{Address: 9, Words: 1}, TargetVelocity: Register{Address: 1, Words: 2}, ProbeFunction: Register{Address: 3, Words: 1},
		Status: Register{Address: 20, Words: 1}, Position: Register{Address: 21, Words: 2}, Velocity: Register{Address: 23, Words: 1},
		ProbeStatus: Register{Address: 24, Words: 1}, ProbePosition: Register{Address: 25, Words: 2}, PositionScale: 1000, VelocityScale: 1000,
	}}
}

// The words are those of the profile's tables. Each row's status is what the drive makes of the row's writes.
func TestAServoIsLedThroughItsStates(t *testing.T) {
	far, err := db7.NewFar(newHost(t).Memory(), 1)
	if err != nil {
		t.Fatal(err)
	}
	s, bus := newStation(servoDrive(), far), &script{}
	const nothing = " 1:[0000 0000 0000]"
	idle, run := db7.Order{}, db7.Order{Enable: true, Velocity: -100}
	for i, row := range []struct {
		order         db7.Order
		written       string
		status, probe uint16
		velocity      uint16
		ready, fault  bool
		latch         uint8
	}{
		{order: idle, written: "9:[0002]" + nothing + " 50:[0003]", status: 0x0000},
		{order: idle, written: "9:[0000]" + nothing, status: 0x0270},
		{order: idle, written: "9:[0006]" + nothing, status: 0x0231},
		{order: idle, written: "9:[0007]" + nothing, status: 0x0233, ready: true},
		{order: run, written: "9:[000f] 1:[fffe 7960 0000]", status: 0x1637, ready: true}, // -100000
		{order: db7.Order{Enable: true, Velocity: 1e7}, written: "9:[000f] 1:[7fff ffff 0000]", status: 0x0237, ready: true},
		{order: db7.Order{Enable: true, Latch: 1}, written: "9:[000f] 1:[0000 0000 0015]", status: 0x0237, probe: 3, ready: true},
		{order: db7.Order{Enable: true, Latch: 1}, written: "9:[000f] 1:[0000 0000 0015]", status: 0x0237, probe: 3, ready: true, latch: 1},
		{order: db7.Order{Enable: true, Latch: 2}, written: "9:[000f]" + nothing, status: 0x0237, probe: 3, ready: true},
		{order: db7.Order{Enable: true, Latch: 2}, written: "9:[000f]" + nothing, status: 0x0237, ready: true},
		{order: db7.Order{Enable: true, Latch: 2}, written: "9:[000f] 1:[0000 0000 0015]", status: 0x0237, probe: 1, ready: true},
		{order: db7.Order{Stop: true}, written: "9:[0002]" + nothing, status: 0x0217, velocity: 9000},
		{order: idle, written: "9:[0002]" + nothing, status: 0x0217}, // a drive may stay in quick stop active
		{order: idle, written: "9:[0000]" + nothing, status: 0x021F, fault: true},
		{order: idle, written: "9:[0000]" + nothing, status: 0x0218, fault: true},
		{order: db7.Order{Reset: 1}, written: "9:[0080]" + nothing, status: 0x0218, fault: true},
		{order: db7.Order{Reset: 1}, written: "9:[0000]" + nothing, status: 0x0218, fault: true},
		{order: db7.Order{Reset: 1}, written: "9:[0080]" + nothing, status: 0x0250},
		{order: db7.Order{Reset: 1}, written: "9:[0006]" + nothing, status: 0x0218, fault: true},
		{order: db7.Order{Reset: 1}, written: "9:[0000]" + nothing, status: 0x0218, fault: true}, // a new fault needs a new reset
	} {
		bus.written = nil
		bus.registers = map[int]uint16{20: row.status, 21: 0xFFFF, 22: 0xF830, 23: row.velocity, 24: row.probe, 26: 500}
		row.order.Number = uint32(i + 1)
		a, err := s.exchange(bus, row.order, time.Duration(i)*time.Millisecond)
		if got := strings.Join(bus.written, " "); err != nil || got != row.written || a.Ready != row.ready || a.Fault != row.fault ||
			a.Position != -2 || a.Latch != row.latch || a.Latch != 0 && a.Mark != 0.5 {
			t.Fatalf("row %d: wrote %s, want %s; answer %+v, %v", i, got, row.written, a, err)
		}
	}
}

func TestALinkThatEndsTellsItsDrivesToStop(t *testing.T) {
	bus := &script{}
	link, err := NewLink(newHost(t), bus, []Config{servoDrive()}, nil)
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if link.Run(ctx, time.Millisecond); strings.Join(bus.written, " ") != "9:[0002] 1:[0000 0000 0000]" {
		t.Errorf("wrote %v", bus.written)
	}
}
