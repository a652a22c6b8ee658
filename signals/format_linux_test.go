package signals

import (
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"
)

// The numbers in this file are those of docs/image.md. Programs in other
// languages rely on them, so a change needs a new format version.

func TestHeaderOffsets(t *testing.T) {
	const blocks = db21Offset + 2*512 + 3*256 + 512 + 3*(64+64+32)
	const origins = 12288 + 16*65664 + 16*1024 + 16<<18
	h := NewHost(twoChannels(t))
	h.UseStepClock()
	share(t, h)
	h.Memory().Block(21)[35] = 0x80
	for range 5 {
		cycle(h)
	}
	var before, after unix.Timespec
	must(t, unix.ClockGettime(unix.CLOCK_MONOTONIC, &before))
	h.shared.mustWake = true
	h.Attend()
	must(t, unix.ClockGettime(unix.CLOCK_MONOTONIC, &after))
	h.shared.header.doorbell.Store(7)

	file := h.shared.file.bytes
	for offset, want := range map[int]int{
		8: 1, 12: origins + 19520 + 136*blocks + 24*((blocks+7)/8), 112: origins, 96: 12288 + 16*65664, 100: 1 << 18, 16: 4096, 20: blocks, 24: 12288, 28: 16, 32: 65664, 36: 8, 40: 8192,
		44: 20, 48: 2, 52: 2, 56: 3, 60: 1, 64: 2 * 6, 68: 1, 88: os.Getpid(), 92: 1, 128: 7,
		256: 2, 260: 0, 264: 256, 256 + 11*16: 21, 260 + 11*16: db21Offset, 264 + 11*16: 512,
	} {
		if got := native.Uint32(file[offset:]); int(got) != want {
			t.Errorf("at %d stands %d, want %d", offset, got, want)
		}
	}
	for offset, want := range map[int]string{0: "SOFTNCK\x00", 1280: "X\x00", 1280 + 2*16: "SP\x00", 4096 + db21Offset + 35: "\x80"} {
		if got := string(file[offset:][:len(want)]); got != want {
			t.Errorf("at %d stands %q, want %q", offset, got, want)
		}
	}
	if cycles := native.Uint64(file[72:]); cycles != 5 {
		t.Errorf("at 72 stands %d, want 5 cycles", cycles)
	}
	const originError = 1e6 // ns
	if pulse := int64(native.Uint64(file[80:])); pulse < before.Nano()-originError || pulse > after.Nano() {
		t.Errorf("at 80 stands %d, want CLOCK_MONOTONIC between %d and %d", pulse, before.Nano(), after.Nano())
	}
}

func TestSlotOffsets(t *testing.T) {
	const runCyclesLowByte = db21Offset + 512 + 3*256 + 5
	h := NewHost(mill())
	h.UseStepClock()
	share(t, h)
	slot := h.shared.file.bytes[8192+2*65664:]
	for n, c := range []struct {
		offset       uint16
		state, until uint64
	}{{runCyclesLowByte, 3, 9}, {runCyclesLowByte - 4, 3, 0}, {db21Offset + 35, 5, 0}, {0xFFFF, 6, 0}} {
		entry := slot[128+n*8192:]
		native.PutUint32(entry[4:], 1)
		copy(entry[16:], "a PLC in C")
		native.PutUint16(entry[64:], c.offset)
		entry[66], entry[67] = 0x0F, 0x19
		native.PutUint32(slot, uint32(n+1))
		cycle(h)
		state, until, answered := native.Uint32(entry), native.Uint64(entry[8:]), native.Uint32(slot[64:])
		if uint64(state) != c.state || until != c.until || int(answered) != n+1 {
			t.Errorf("request %d: state %d, until %d, answered %d, want %+v", n, state, until, answered, c)
		}
	}
	if got := h.HeartbeatWriters(10); len(got) != 1 || got[0] != "a PLC in C" {
		t.Errorf("the source is %q", got)
	}
	if entryWithdrawn != 1 || entryTaken != 2 || entryBusy != 4 {
		t.Error("the states have new numbers")
	}
}

func TestOwnersLockTheirFirstByte(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	answerInBackground(t, h)
	for range 2 {
		write(t, open(t, path), values{ncStop: 1})
	}
	other := open(t, path).file
	for offset, taken := range map[int64]bool{0: true, 8192: true, 8192 + 65664: true, 8192 + 2*65664: false} {
		if other.lock(offset) == taken {
			t.Errorf("byte %d: locked is %t", offset, !taken)
		}
	}
}

func TestADamagedHeaderIsRefused(t *testing.T) {
	h, path := share(t, NewHost(mill()))
	for _, c := range []struct {
		offset int
		values []uint32
		want   string
	}{
		{0, []uint32{0}, "not a softnck image"},
		{8, []uint32{2}, "it has format 2, and this program reads format 1"},
		{16, []uint32{0, 8000, 1 << 31}, "damaged"},
		{20, []uint32{0, 100, 4097, 1<<32 - 1}, "damaged"},
		{24, []uint32{0, 4096, 8193, 12288}, "damaged"},
		{28, []uint32{0, 17, 1<<32 - 1}, "damaged"},
		{32, []uint32{0, 65660}, "damaged"},
		{36, []uint32{4}, "damaged"},
		{40, []uint32{4096}, "damaged"},
		{44, []uint32{0, 65}, "damaged"},
		{48, []uint32{0, 11}, "damaged"},
		{52, []uint32{11, 1 << 31}, "damaged"},
		{56, []uint32{0, 32}, "damaged"},
		{68, []uint32{0}, "not running"},
		{96, []uint32{0, 8192, 8192 + 16*65664 + 8, 1<<32 - 8}, "damaged"},
		{100, []uint32{0, 1 << 19}, "damaged"},
		{112, []uint32{0, 8192, 1<<32 - 8}, "damaged"},
		{256, []uint32{66}, "damaged"},
		{260, []uint32{4000, 1<<32 - 1}, "damaged"},
		{264, []uint32{4000, 1<<32 - 1}, "damaged"},
	} {
		field := h.shared.file.bytes[c.offset:]
		good := native.Uint32(field)
		for _, value := range c.values {
			native.PutUint32(field, value)
			_, err := Open(path)
			if err == nil {
				t.Fatalf("%d at %d was accepted", value, c.offset)
			}
			wantMessage(t, err, path, c.want)
		}
		native.PutUint32(field, good)
	}
	open(t, path)
}

func TestAnImageThatIsCutShortOrNotReadyIsRefused(t *testing.T) {
	h, _ := share(t, NewHost(mill()))
	whole := h.shared.file.bytes
	for want, content := range map[string][]byte{
		"not a softnck image": whole[:100],
		"damaged":             whole[:len(whole)-1],
		"not running":         append([]byte("SOFTNCK"), make([]byte, 8192)...),
	} {
		path := imagePath(t)
		must(t, os.WriteFile(path, content, 0o600))
		_, err := Open(path)
		wantMessage(t, err, path, want)
	}
}

func TestAFileThatIsNoImageIsLeftUntouched(t *testing.T) {
	for _, content := range []string{"G0", "SOFTNCK is a word in this note", string(make([]byte, 10000))} {
		path := imagePath(t)
		link := path + ".link"
		must(t, os.WriteFile(path, []byte(content), 0o600))
		must(t, os.Symlink(path, link))
		wantMessage(t, NewHost(mill()).Share(path), path, "not a softnck image; choose another path")
		wantMessage(t, NewHost(mill()).Share(link), link, "name a plain file")
		wantMessage(t, NewHost(mill()).Share(filepath.Dir(path)), "name a plain file")
		_, err := Open(path)
		wantMessage(t, err, path, "not a softnck image")
		if got, err := os.ReadFile(link); err != nil || string(got) != content {
			t.Errorf("the file now holds %.40q, %v", got, err)
		}
	}
}

func TestClosingSparesTheImageOfASuccessor(t *testing.T) {
	first, path := share(t, NewHost(mill()))
	must(t, os.Remove(path))
	second := NewHost(mill())
	must(t, second.Share(path))
	must(t, first.Close())
	_, err := os.Stat(path)
	must(t, err)
	must(t, second.Close())
}
