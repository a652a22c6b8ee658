package signals

import (
	"bytes"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

const forcedBits = "DB62.DBW110"

func TestTheCountOfForcedBitsIsInTheTable(t *testing.T) {
	if s, err := mill().Find("nc.forcedBits"); err != nil || s.Address.Typed() != forcedBits {
		t.Errorf("it is at %s, %v", s.Address, err)
	}
}

func TestAForceHoldsAgainstThePLCAndGivesWayToItsLastValue(t *testing.T) {
	h := NewHost(mill())
	write(t, h, values{feedOverride: 100})
	cycle(h)
	r := request(t, values{feedOverride: 30, ncStop: 1})
	r.Source = "a tool"
	must(t, h.Force(r))
	forced := values{feedOverride: 30, ncStop: 1, forcedBits: 8 + 1}
	wantValues(t, read(t, h), forced)
	wantValues(t, cycle(h), forced)
	write(t, h, values{feedOverride: 80, "DB21.DBB7": 0b10})
	forced[ncStart] = 1
	wantValues(t, read(t, h), forced)
	wantValues(t, cycle(h), forced)
	for _, m := range []*Memory{h.Memory(), read(t, h)} {
		var got []string
		for _, f := range m.Forces() {
			got = append(got, fmt.Sprint(f.Symbol, "=", f.Value, " by ", f.Source))
		}
		if want := []string{"chan1.feedOverride=30 by a tool", "chan1.ncStop=1 by a tool"}; !slices.Equal(got, want) {
			t.Errorf("the forces are %q, want %q", got, want)
		}
	}
	must(t, h.Force(&Request{}))
	own := values{feedOverride: 80, ncStop: 0, ncStart: 1, forcedBits: 0}
	wantValues(t, read(t, h), own)
	wantValues(t, cycle(h), own)
	if forces := h.Memory().Forces(); forces != nil {
		t.Errorf("%v is still forced", forces)
	}
}

func TestProtectedSignalsAreRefusedByName(t *testing.T) {
	h := NewHost(mill())
	must(t, h.Force(request(t, values{ncStop: 1})))
	for text, c := range map[string]struct {
		value float64
		want  string
	}{
		emergencyStop:    {0, "DB10.DBX56.1 nc.emergencyStop cannot be forced to 0"},
		"DB10.DBD54":     {0, "nc.emergencyStop cannot be forced to 0"},
		"DB10.DBX56.2":   {1, "nc.emergencyAcknowledge cannot be forced to 1"},
		"DB32.DBX12.1":   {0, "axis2.hardwareLimitPlus cannot be forced to 0"},
		"DB33.DBW11":     {0xFFFE, "axis3.hardwareLimitMinus cannot be forced to 0"},
		"DB31.DBX12.2":   {1, "axis1.secondLimitMinus cannot be forced:"},
		plcHeartbeat:     {7, "nc.plcHeartbeat cannot be forced:"},
		"DB62.DBX1.0":    {1, "nc.plcHeartbeat cannot be forced:"},
		runCycles:        {1, "nc.runCycles cannot be forced:"},
		"DB7.DBX96.5":    {0, "axis2.fromDriveLimitMinus cannot be forced:"},
		"DB7.DBD28":      {5, "axis1.fromDriveNumber cannot be forced:"},
		"DB8.DBX0.0":     {0, "axis1.fromDriveUnsure cannot be forced:"},
		"DB65.DBX8.1":    {0, "no bit there belongs to the PLC"},
		"DB21.DBB35":     {0, "no bit there belongs to the PLC"},
		"DB22.DBX7.1":    {1, "this machine has no DB22"},
		"DB65.DBD8:REAL": {0, "no bit there belongs to the PLC"},
	} {
		wantMessage(t, h.Force(request(t, values{text: c.value})), c.want)
	}
	wantValues(t, cycle(h), values{ncStop: 1, forcedBits: 1})
	stops := values{emergencyStop: 1, "DB31.DBX12.0": 1}
	must(t, h.Force(request(t, stops)))
	wantValues(t, cycle(h), stops)
}

// The changes go to the kernel unchecked, as from a program in another language.
func TestNoForceHoldsOffAStop(t *testing.T) {
	l := mill()
	guarded := []string{emergencyStop, "DB31.DBX12.0", "DB33.DBX12.1", "DB7.DBX32.5", "DB7.DBD28", plcHeartbeat}
	rapid.Check(t, func(t *rapid.T) {
		h := NewHost(l)
		h.Memory().Block(65)[8] = 0b110
		for range rapid.IntRange(1, 12).Draw(t, "requests") {
			near := address(t, rapid.SampledFrom(append(guarded, "DB65.DBB8")).Draw(t, "near"))
			offset, _ := l.locate(near.DB, near.Byte, 1)
			c := change{uint16(offset + rapid.IntRange(-1, 3).Draw(t, "shift")), rapid.Byte().Draw(t, "mask"), rapid.Byte().Draw(t, "value")}
			_ = h.force(rapid.IntRange(0, 3).Draw(t, "owner"), []change{c}, new([sourceSize]byte))
		}
		want := values{}
		for _, text := range guarded {
			want[text] = 1
		}
		write(t, h, want)
		want["DB65.DBB8"] = 0b110
		wantValues(t, cycle(h), want)
	})
}

func TestTheNumberOfForcedBytesHasALimit(t *testing.T) {
	h := NewHost(mill())
	var r Request
	for _, b := range h.layout.blocks {
		for i := range b.Size {
			if at := b.offset + i; h.layout.plcBits[at] != 0 && h.layout.neverZero[at] == 0 && len(r.writes) < 128 {
				r.SetBits(b.DB, i, 0xFF, 0)
			}
		}
	}
	must(t, h.Force(&r))
	r.SetBits(65, 16, 1, 1)
	wantError(t, h.Force(&r), errTooManyForces)
}

func TestFedInputsGiveTheSameBits(t *testing.T) {
	l := mill()
	rapid.Check(t, func(t *rapid.T) {
		live, replay := NewHost(l), NewHost(l)
		live.UseStepClock()
		for range 30 {
			for range rapid.IntRange(0, 3).Draw(t, "requests") {
				text := rapid.SampledFrom([]string{ncStart, ncStop, feedOverride, emergencyStop, runCycles}).Draw(t, "address")
				r := request(t, values{text: float64(rapid.IntRange(0, 1).Draw(t, "value"))})
				switch rapid.IntRange(0, 4).Draw(t, "kind") {
				case 0:
					_ = live.Force(r) // some are protected
				case 1:
					must(t, live.Force(&Request{}))
				default:
					_ = live.Write(r) // it may be busy
				}
			}
			newStep := live.BeginCycle()
			if changed, step := live.Inputs(); len(changed) > 0 || step {
				must(t, replay.Feed(changed, step))
			}
			if replay.BeginCycle() != newStep || !bytes.Equal(live.memory.bytes, replay.memory.bytes) {
				t.Fatalf("the replay differs")
			}
			live.EndCycle()
			replay.EndCycle()
		}
	})
}

func TestAReplayTakesNothingElse(t *testing.T) {
	h := NewHost(mill())
	wantError(t, h.Feed([]Input{{Offset: 0xFFFF, Mask: 1}}, false), ErrNoSuchAddress)
	wantError(t, h.Feed([]Input{{Offset: db21Offset + 35, Mask: 1}}, false), ErrNotWritable)
	wantMessage(t, h.Feed(make([]Input, 60000), false), "60000 inputs")
	write(t, h, values{ncStop: 1})
	must(t, h.Feed([]Input{{Offset: db21Offset + 7, Mask: 2, Value: 2}}, false))
	wantError(t, h.Write(request(t, values{ncStop: 1})), ErrNotWritable)
	wantError(t, h.Force(request(t, values{ncStop: 1})), ErrNotWritable)
	wantValues(t, cycle(h), values{ncStart: 1, ncStop: 0})
	wantValues(t, read(t, h), values{ncStart: 1, ncStop: 0})
}

// Force is [Image.Force] without a file, for an owner that has no slot.
func (h *Host) Force(r *Request) error {
	changes, err := h.layout.resolveForces(r, h.changes[:0])
	if err != nil {
		return err
	}
	var source [sourceSize]byte
	copy(source[:], r.Source)
	return h.force(hostOwner, changes, &source)
}
