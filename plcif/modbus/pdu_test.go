package modbus

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// Addresses in the PDUs below:
//
//	5208  both 21000      the start of DB21
//	520A  register 21002  DB21.DBW4, the two overrides
//	520B  register 21003  DB21.DBW6, with NC start as 0x0002
//	5219  register 21017  DB21.DBW34, the NC's
//	5241  coil 21057      DB21.DBX7.1, NC start
//	F230  register 62000  DB62.DBW0, the heartbeat

func zeros(n int) string { return strings.Repeat("00", n) }

func converse(t *testing.T, r *responder, pairs ...string) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		wantBytes(t, pairs[i], r.respond(unhex(t, pairs[i])), pairs[i+1])
	}
}

func newTestResponder(port signals.Port) *responder {
	packed, err := window.New(port.Layout(), window.Config{})
	if err != nil {
		panic(err)
	}
	return newResponder(port, packed, newIdentity("1.2"), "test")
}

var refusals = []struct {
	why, request string
	want         exception
}{
	{"function 0", "00", 1},
	{"function 7", "07", 1},
	{"function 8", "08 0000 1234", 1},
	{"function 24", "18 5208", 1},
	{"an exception as a request", "83 02", 1},
	{"43/13", "2B 0D 01 00", 1},

	{"no coils", "01 5208 0000", 3},
	{"2001 coils", "01 5208 07D1", 3},
	{"2001 inputs, before the absent block", "02 0000 07D1", 3},
	{"no registers", "03 5208 0000", 3},
	{"126 registers", "03 5208 007E", 3},
	{"126 input registers, before the absent block", "04 03E8 007E", 3},
	{"a short read", "03 5208 00", 3},
	{"a long read", "03 5208 0001 00", 3},
	{"a coil value of 1", "05 5241 0001", 3},
	{"a coil value of FF01, before the absent block", "05 0000 FF01", 3},
	{"a short coil write", "05 5241 FF", 3},
	{"a short register write", "06 520B", 3},
	{"a long register write", "06 520B 0002 00", 3},
	{"no coils to write", "0F 5241 0000 00", 3},
	{"1969 coils", "0F 5208 07B1 F7" + zeros(247), 3},
	{"9 coils in one byte", "0F 5228 0009 01 FF", 3},
	{"8 coils in two bytes", "0F 5228 0008 02 FF00", 3},
	{"no registers to write", "10 520B 0000 00", 3},
	{"124 registers", "10 5208 007C F8" + zeros(248), 3},
	{"a wrong byte count", "10 520B 0001 04 0002", 3},
	{"fewer values than counted", "10 520A 0002 04 0002", 3},
	{"more values than counted", "10 520B 0001 02 0002 0002", 3},
	{"a short mask write", "16 520B FFFD", 3},
	{"23 alone", "17", 3},
	{"23 without a write", "17 5208 0001", 3},
	{"23 reading none", "17 5208 0000 520B 0001 02 0002", 3},
	{"23 reading 126", "17 5208 007E 520B 0001 02 0002", 3},
	{"23 writing none, before the absent block", "17 03E8 0001 520B 0000 00", 3},
	{"23 writing 122", "17 5208 0001 5208 007A F4" + zeros(244), 3},
	{"23 with a wrong byte count", "17 5208 0001 520B 0001 01 02", 3},
	{"43 alone", "2B", 3},
	{"43/14 without an object", "2B 0E 01", 3},
	{"43/14 with access 0", "2B 0E 00 00", 3},
	{"43/14 with access 5", "2B 0E 05 00", 3},

	{"coil 0, for the window has no coils", "01 0000 0001", 2},
	{"register 1000", "03 03E8 0001", 2},
	{"registers that leave the window", "03 03E7 0002", 2},
	{"a write to the window's half for the PLC", "06 01F4 FFFF", 2},
	{"a mask write to the panel's keys in that half", "16 01FE 0000 FFFF", 2},
	{"a write to unused window registers alone", "10 01F2 0002 04 FFFF FFFF", 2},
	{"DB22", "03 55F0 0001", 2},
	{"the register after DB21", "04 5308 0001", 2},
	{"registers that leave DB21", "03 5307 0002", 2},
	{"registers that run into DB21", "03 5207 0002", 2},
	{"registers past 65535", "03 FFFF 0002", 2},
	{"2000 coils, which no block has", "01 5208 07D0", 2},
	{"coils past 21999", "01 55EF 0002", 2},
	{"inputs that leave DB19", "02 4C37 0002", 2},
	{"coils past 65535", "01 FFFF 0002", 2},
	{"1968 coils to write, which no block has", "0F 5208 07B0 F6" + zeros(246), 2},
	{"a coil of DB22", "05 5629 FF00", 2},
	{"the NC's coil", "05 5320 FF00", 2},
	{"the NC's register", "06 5219 FFFF", 2},
	{"an unnamed register", "10 5307 0001 02 FFFF", 2},
	{"a write that leaves DB65", "10 FE10 0009 12" + strings.Repeat("FF", 18), 2},
	{"a mask that keeps every bit", "16 520B FFFF 0002", 2},
	{"a mask write to DB22", "16 55F3 0000 0002", 2},
	{"23 reading DB22", "17 55F0 0001 520B 0001 02 0002", 2},
	{"23 writing DB22", "17 5208 0001 55F3 0001 02 0002", 2},
	{"23 writing the NC's register", "17 5208 0001 5219 0001 02 0002", 2},
	{"43/14 for object 3 alone", "2B 0E 04 03", 2},
}

func TestRefusedRequestsGetTheirExceptionAndChangeNothing(t *testing.T) {
	port := newPort(mill(t))
	r := newTestResponder(port)
	for _, c := range refusals {
		request := unhex(t, c.request)
		wantBytes(t, c.why, r.respond(request), fmt.Sprintf("%02X %02X", request[0]|0x80, c.want))
	}
	port.Cycle(func(m *signals.Memory) {
		for _, b := range m.Layout().Blocks() {
			wantBytes(t, fmt.Sprint("DB", b.DB), m.Block(b.DB), zeros(b.Size))
		}
	})
}

var accepted = []struct {
	request       string
	reads, writes int
}{
	{"01 5208 03E8", 1, 0}, {"02 55EF 0001", 1, 0}, {"01 FFFF 0001", 1, 0}, {"03 5208 007D", 1, 0}, {"04 5307 0001", 1, 0},
	{"05 5241 FF00", 0, 1}, {"06 520B 0002", 0, 1}, {"16 520B FFFD 0002", 0, 1},
	{"0F 5208 03E8 7D" + zeros(125), 0, 1}, {"10 5208 007B F6" + zeros(246), 0, 1},
	{"17 5208 007D 5208 0079 F2" + zeros(242), 1, 1},
	{"04 01F4 007D", 1, 0}, {"10 0000 007B F6" + zeros(246), 0, 1}, {"16 0000 FFFE 0001", 0, 1},
	{"17 01F4 007D 0000 0079 F2" + zeros(242), 1, 1},
	{"2B 0E 01 00", 0, 0},
}

func TestARequestIsOneReadOrOneWriteAndAllocatesNothing(t *testing.T) {
	port := newPort(signals.FullLayout())
	r := newTestResponder(port)
	for _, c := range accepted {
		request := unhex(t, c.request)
		port.Reads, port.Writes = 0, 0
		if reply := r.respond(request); reply[0] != request[0] || port.Reads != c.reads || port.Writes != c.writes {
			t.Errorf("%.30s: % X after %d reads and %d writes", c.request, reply, port.Reads, port.Writes)
		}
		if n := testing.AllocsPerRun(10, func() { r.respond(request) }); n != 0 {
			t.Errorf("%.30s allocates %v times", c.request, n)
		}
	}
}

func TestFailuresOfThePortBecomeExceptions(t *testing.T) {
	port := newPort(signals.FullLayout())
	r := newTestResponder(port)
	for _, port.Failure = range []error{signals.ErrKernelDown, errors.New("anything else")} {
		for _, c := range accepted {
			if request := unhex(t, c.request); c.reads+c.writes > 0 {
				wantBytes(t, c.request, r.respond(request), fmt.Sprintf("%02X 04", request[0]|0x80))
			}
		}
	}
}

func TestTooManyUnseenEdgesAnswerBusy(t *testing.T) {
	r := newTestResponder(newPort(mill(t)))
	for range 32 {
		converse(t, r, "05 5241 FF00", "05 5241 FF00", "05 5241 0000", "05 5241 0000")
	}
	converse(t, r,
		"05 5241 FF00", "85 06",
		"17 520B 0001 520B 0001 02 0002", "97 06",
		"05 28D1 FF00", "05 28D1 FF00") // coil 10449, the emergency stop
}

func TestMaskWriteChangesOnlyTheBitsThatItsANDMaskClears(t *testing.T) {
	// (A512 and 0FF2) or (3C25 and not 0FF2) = 0512 or 3005
	converse(t, newTestResponder(newPort(mill(t))),
		"06 520A A512", "06 520A A512",
		"16 520A 0FF2 3C25", "16 520A 0FF2 3C25",
		"03 520A 0001", "03 02 3517")
}

func TestFunction23WritesBeforeItReads(t *testing.T) {
	port := newPort(mill(t))
	port.Cycle(func(m *signals.Memory) { m.Block(21)[35] = 0x80 })
	converse(t, newTestResponder(port),
		"17 520A 0002 520A 0002 04 6432 0002", "17 04 6432 0002",
		"17 5219 0001 F230 0001 02 0001", "17 02 0080")
}

func TestCoilsAtEveryOffsetAndLength(t *testing.T) {
	const background, pattern = 0x5A_C3_96_E1, 0xB4_7D_29_CE
	port := newPort(mill(t))
	r := newTestResponder(port)
	for first := range 32 {
		for count := 1; first+count <= 32; count++ {
			// DB62.DBB0 to DBB3 are all the PLC's. Coil 62000+n is bit n of them as a little-endian number.
			size, mask := (count+7)/8, uint32(1<<count-1)
			little := func(n uint32) []byte { return binary.LittleEndian.AppendUint32(nil, n) }
			place := fmt.Sprintf("%04X %04X", 62000+first, count)
			converse(t, r,
				fmt.Sprintf("10 F230 0002 04 %X", little(background)), "10 F230 0002",
				fmt.Sprintf("0F %s %02X %X", place, size, little(pattern)[:size]), "0F"+place,
				"03 F230 0002", fmt.Sprintf("03 04 %X", little(background&^(mask<<first)|(pattern&mask)<<first)),
				"01"+place, fmt.Sprintf("01 %02X %X", size, little(pattern & mask)[:size]))
		}
	}
}

func TestDeviceIdentification(t *testing.T) {
	const vendor, product, revision = "00 07 736F66746E636B", "01 07 736F66746E636B", "02 03 312E32"
	converse(t, newTestResponder(newPort(mill(t))),
		"2B 0E 01 00", "2B 0E 01 81 00 00 03"+vendor+product+revision,
		"2B 0E 01 01", "2B 0E 01 81 00 00 02"+product+revision,
		"2B 0E 01 03", "2B 0E 01 81 00 00 03"+vendor+product+revision,
		"2B 0E 02 00", "2B 0E 02 81 00 00 03"+vendor+product+revision,
		"2B 0E 03 80", "2B 0E 03 81 00 00 03"+vendor+product+revision,
		"2B 0E 04 01", "2B 0E 04 81 00 00 01"+product)
}

func TestAnyVersionFitsOneReplyInASCII(t *testing.T) {
	for version, want := range map[string]string{"": "unknown", "1.0β": "1.0?", strings.Repeat("9", 300): strings.Repeat("9", 128)} {
		r := newTestResponder(newPort(mill(t)))
		r.identity = newIdentity(version)
		converse(t, r, "2B 0E 04 02", fmt.Sprintf("2B 0E 04 81 00 00 01 02 %02X %X", len(want), want))
	}
}

func FuzzRespond(f *testing.F) {
	for _, c := range refusals {
		f.Add(unhex(f, c.request))
	}
	for _, c := range accepted {
		f.Add(unhex(f, c.request))
	}
	layout := mill(f)
	f.Fuzz(func(t *testing.T, request []byte) {
		if len(request) == 0 {
			return
		}
		port := newPort(layout)
		reply := newTestResponder(port).respond(request)
		refused := reply[0] >= 0x80
		if len(reply) > 253 || reply[0]&0x7F != request[0]&0x7F || refused && (len(reply) != 2 || reply[1] < 1 || reply[1] > 3) {
			t.Fatalf("the reply is % X", reply)
		}
		port.Cycle(func(m *signals.Memory) {
			for _, b := range layout.Blocks() {
				for i, value := range m.Block(b.DB) {
					if value != 0 && (refused || !mayWrite(request, b.DB)) {
						t.Fatalf("DB%d.DBB%d became %02X with the reply % X", b.DB, i, value, reply)
					}
				}
			}
		})
	})
}

func mayWrite(request []byte, db int) bool {
	addressAt, writes := map[byte]int{5: 1, 6: 1, 15: 1, 16: 1, 22: 1, 23: 5}[request[0]]
	if !writes {
		return false
	}
	address := int(binary.BigEndian.Uint16(request[addressAt:]))
	// The default window must never write the simulated machine.
	return address/1000 == db || address < 500 && db < 63
}
