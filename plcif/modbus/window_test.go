package modbus

import (
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

func packed(t *testing.T, layout *signals.Layout, config window.Config) *window.Map {
	t.Helper()
	w, err := window.New(layout, config)
	must(t, err)
	return w
}

func TestWordOrdersRearrangeOnlyWideValues(t *testing.T) {
	for order, want := range map[string]string{
		"":     "0102 0304 0506 0708 0A0B 0C0D 1122",
		"CDAB": "0708 0506 0304 0102 0C0D 0A0B 1122",
		"BADC": "0201 0403 0605 0807 0B0A 0D0C 1122",
		"dcba": "0807 0605 0403 0201 0D0C 0B0A 1122",
	} {
		port := newPort(mill(t))
		r := newTestResponder(port)
		r.window = packed(t, port.Layout(), window.Config{
			FromPLC:   []string{"DB64.DBB8..19", "plcHeartbeat"},
			ToPLC:     []string{"X.moveTarget", "DB64.DBD16:REAL", "DB62.DBB0..1"},
			WordOrder: order,
		})
		converse(t, r, "17 01F4 0007 0000 0007 0E"+want, "17 0E"+want, "03 0000 0007", "03 0E"+want)
		port.Cycle(func(m *signals.Memory) {
			wantBytes(t, order, slices.Concat(m.Block(64)[8:20], m.Block(62)[:2]), "0102030405060708 0A0B0C0D 1122")
		})
	}
}

func TestAnEntryCarriesOnlyItsOwnBits(t *testing.T) {
	port := newPort(mill(t))
	r := newTestResponder(port)
	r.window = packed(t, port.Layout(), window.Config{
		FromPLC: []string{"ncStart", "chan1.feedOverride", "DB3.DBB9..10"},
		ToPLC:   []string{"DB21.DBB35", "DB21.DBX35.0", "DB21.DBW6"},
	})
	port.Cycle(func(m *signals.Memory) { m.Block(21)[34], m.Block(21)[35] = 0xFF, 0x21 })
	converse(t, r,
		"06 520B 0180", "06 520B 0180", // another client's feed disable and reset
		"10 0000 0006 0C FFFF 64FF FF41 42FF FFFF FFFF", "10 0000 0006",
		"03 0000 0006", "03 0C 0002 6400 0041 4200 0000 0000",
		"04 01F3 0005", "04 0A 0000 0021 0001 0182 0000",
		"03 0BBC 0002", "03 04 0041 4200",
		"16 0001 F0FF 0A0A", "16 0001 F0FF 0A0A",
		"03 520A 0001", "03 02 6A00")
}

func TestAWriteThatReachesTheHalfForThePLCIsRefusedWhole(t *testing.T) {
	port := newPort(mill(t))
	r := newTestResponder(port)
	// 255 and 244 registers come before the heartbeat.
	r.window = packed(t, port.Layout(), window.Config{FromPLC: []string{"DB21.DBB0..509", "DB62.DBB4..491", "plcHeartbeat"}})
	converse(t, r, "10 01F3 0002 04 0007 0007", "90 02", "03 01F3 0001", "03 02 0000", "06 01F3 0007", "06 01F3 0007", "03 F230 0001", "03 02 0007")
}

func TestAnotherMachinesWindowIsRefused(t *testing.T) {
	_, err := Listen("127.0.0.1:0", newPort(mill(t)), Options{Window: Window{ToPLC: []string{"DB34.DBB60..65"}}})
	if err == nil || !strings.Contains(err.Error(), "no DB34") {
		t.Errorf("got %v", err)
	}
}
