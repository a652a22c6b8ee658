package signals

import (
	"fmt"
	"testing"
)

func from(t *testing.T, source string, v values) *Request {
	t.Helper()
	r := request(t, v)
	r.Source = source
	return r
}

func TestForcesAreSeenByOthersAndEndWithTheirTool(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	answerInBackground(t, h)
	tool, other := open(t, path), open(t, path)
	write(t, other, values{feedOverride: 100})
	must(t, tool.Force(from(t, "a tool", values{feedOverride: 30, ncStop: 1})))
	if source, forced := read(t, other).ForcedBy(address(t, ncStop)); !forced || source != "a tool" {
		t.Errorf("NC stop is forced by %q, %t", source, forced)
	}
	wantError(t, other.Force(request(t, values{"DB21.DBX4.0": 1})), ErrForcedElsewhere)
	must(t, other.Force(request(t, values{ncStart: 1})))
	wantValues(t, read(t, other), values{feedOverride: 30, ncStop: 1, ncStart: 1, forcedBits: 10})
	must(t, tool.Close())
	eventually(t, func() bool { return len(read(t, other).Forces()) == 1 })
	wantValues(t, read(t, other), values{feedOverride: 100, ncStop: 0, ncStart: 1, forcedBits: 1})
}

func TestTheForcesOfAKilledToolEndEvenIfItsSlotIsTakenAtOnce(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	stop := answerInBackground(t, h)
	child, heir := startChild(t, "forcer", path), open(t, path)
	wantValues(t, read(t, heir), values{feedOverride: 77})
	stop()
	silentFor(h.shared.header, -1e12)
	kill(t, child)
	must(t, heir.claimSlot())
	answerInBackground(t, h)
	eventually(t, func() bool { return read(t, heir).Forces() == nil })
	wantValues(t, read(t, heir), values{feedOverride: 0, forcedBits: 0})
}

func TestOriginTellsOfTheLastChangeAndTheLastWriter(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	img := open(t, path)
	cycle(h)
	must(t, h.Write(from(t, "first", values{ncStart: 1, feedOverride: 64})))
	cycle(h)
	must(t, h.Write(from(t, "second", values{ncStart: 0, feedOverride: 64, "DB21.DBX7.7": 0})))
	cycle(h)
	h.Memory().Block(21)[35] = 0x80
	cycle(h)
	cycle(h)
	for text, want := range map[string]Origin{
		ncStart: {Cycle: 3, Writer: "second"}, feedOverride: {Value: 64, Cycle: 2, Writer: "second"}, "DB21.DBB7": {Cycle: 3, Writer: "second"},
		ncStop: {}, "DB21.DBX7.7": {Writer: "second"}, "DB21.DBX35.7": {Value: 1, Cycle: 4, Writer: "NC"}, "DB21.DBX35.6": {Writer: "NC"},
	} {
		got, err := img.Origin(address(t, text))
		must(t, err)
		if got.Changed.IsZero() != (want.Cycle == 0) {
			t.Errorf("%s changed at %v", text, got.Changed)
		}
		if want.Changed = got.Changed; got != want {
			t.Errorf("%s: got %+v, want %+v", text, got, want)
		}
	}
	_, err := img.Origin(address(t, "DB22.DBB4"))
	wantError(t, err, ErrNoSuchAddress)
}

func TestABusyRequestHasWrittenOnlyTheEmergencyStop(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	fillBacklog(t, h)
	wantError(t, h.Write(from(t, "late", values{ncStart: 1, emergencyStop: 1, ncStop: 1})), ErrBusy)
	for text, want := range map[string]string{emergencyStop: "late", ncStop: ""} {
		if got, err := open(t, path).Origin(address(t, text)); err != nil || got.Writer != want {
			t.Errorf("%s was written by %q, %v; want %q", text, got.Writer, err, want)
		}
	}
}

func TestAWritersNameOutlastsAThousandOthers(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	must(t, h.Write(from(t, "the PLC", values{ncStop: 1})))
	for n := range 1000 {
		must(t, h.Write(from(t, fmt.Sprint("command ", n), values{feedOverride: 1})))
	}
	for text, want := range map[string]string{ncStop: "the PLC", feedOverride: "command 999"} {
		if got, err := open(t, path).Origin(address(t, text)); err != nil || got.Writer != want {
			t.Errorf("%s was written by %q, %v; want %q", text, got.Writer, err, want)
		}
	}
}

// The numbers are those of docs/image.md.
func TestForceAndOriginOffsets(t *testing.T) {
	h, _ := share(t, NewHost(mill()))
	file := h.shared.file.bytes
	slot, origins := file[8192:], file[native.Uint32(file[112:]):]
	stop, _ := h.layout.placeOf("nc.emergencyStop")
	for n, c := range []struct{ count, offset, value, state uint32 }{{1, db21Offset + 7, 2, 3}, {1<<31 + 1, db21Offset + 7, 0, 3}, {1<<31 + 1, uint32(stop), 0, 7}} {
		entry := slot[128+n*8192:]
		native.PutUint32(entry[4:], c.count)
		copy(entry[16:], "C")
		native.PutUint16(entry[64:], uint16(c.offset))
		entry[66], entry[67] = 2, byte(c.value)
		native.PutUint32(slot, uint32(n+1))
		if cycle(h); native.Uint32(entry) != c.state {
			t.Errorf("request %d has the state %d, want %d", n, native.Uint32(entry), c.state)
		}
	}
	force, ofByte := origins[64:], origins[19520+136*(db21Offset+7):]
	if native.Uint32(origins) != 1 || native.Uint16(force) != db21Offset+7 || force[2] != 2 || force[3] != 0 || force[8] != 'C' {
		t.Errorf("the forces are % x", origins[:80])
	}
	ofWord := origins[19520+136*h.layout.size+24*((db21Offset+7)/8):]
	if ofWord[(db21Offset+7)%8] != 2 || native.Uint64(ofWord[8:]) != 2 || native.Uint64(ofWord[16:]) != native.Uint64(file[80:]) {
		t.Errorf("the word's origin is % x", ofWord[:24])
	}
	write(t, h, values{ncStop: 1}) // another bit of the word
	cycle(h)
	if origins[7232+48*int(ofByte[1])] != 'C' || native.Uint64(ofByte[8+16:]) != 2 || native.Uint64(ofByte[16+16:]) != native.Uint64(file[80:]) {
		t.Errorf("the byte's origin is % x", ofByte[:40])
	}
	if entryForcedElsewhere != 8 || entryTooManyForces != 9 {
		t.Error("the states have new numbers")
	}
}

func TestForcesAndOriginsDoNotAllocate(t *testing.T) {
	h, _ := share(t, NewHost(mill()))
	force, written, none, memory := request(t, values{ncStop: 1}), from(t, "x", values{feedOverride: 5}), &Request{}, h.layout.NewMemory()
	if n := testing.AllocsPerRun(20, func() {
		for _, r := range [...]*Request{force, none} {
			_, _, _ = h.Force(r), h.Write(written), h.Read(memory)
			cycle(h)
			_ = h.forces.replace(3, []change{{db21Offset + 4, 1, 1}}, &[sourceSize]byte{})
			h.shared.ownersChecked = 0
			h.Attend()
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
