package wire

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"maps"
	"math/bits"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/signals"
)

// An OPC UA value of each type, and the suffix that an address needs for it.
var types = map[string]struct {
	zero   any
	suffix string
}{
	"BOOL": {false, ""}, "BYTE": {byte(0), ""}, "UINT": {uint16(0), ""}, "UDINT": {uint32(0), ""},
	"INT": {int16(0), ":INT"}, "DINT": {int32(0), ":DINT"}, "REAL": {float32(0), ":REAL"}, "LREAL": {float64(0), ":LREAL"},
}

var addressForm = regexp.MustCompile(`^DB(\d+)\.DB[XBWD](\d+)\.?(\d?)$`)

// place takes the address apart without the code under test.
func (r row) place() (db, index, bit int) {
	parts := addressForm.FindStringSubmatch(r["address"])
	return must(strconv.Atoi(parts[1])), must(strconv.Atoi(parts[2])), must(strconv.Atoi("0" + parts[3]))
}

func (r row) size() int { return binary.Size(types[r["type"]].zero) }

// in returns the signal's bytes in an image; a BOOL is 0 or 1.
func (r row) in(image *noise) []byte {
	db, index, bit := r.place()
	if r["type"] == "BOOL" {
		return []byte{image.blocks[db][index] >> bit & 1}
	}
	return image.blocks[db][index:][:r.size()]
}

// inRegisters is like in, for registers from the one that a column names.
func (r row) inRegisters(registers map[int]uint16, column string) (content []byte) {
	first, mask := r.number(column), uint16(must(strconv.ParseUint(r["mask"], 16, 16)))
	if r.size() == 1 {
		return []byte{byte(registers[first] & mask >> bits.TrailingZeros16(mask))}
	}
	for i := range r.size() / 2 {
		content = binary.BigEndian.AppendUint16(content, registers[first+i]&mask)
	}
	return content
}

// last returns the row of the last mode group, channel or axis.
func (r row) last() row {
	last, number := maps.Clone(r), "10."
	if strings.HasPrefix(r["symbol"], "axis") {
		number = "31."
	}
	for _, column := range []string{"symbol", "basic_program", "basic_program_plus"} {
		last[column] = strings.Replace(r[column], "1.", number, 1)
	}
	for _, column := range []string{"address", "register", "coil"} {
		last[column] = r["last_"+column]
	}
	return last
}

func firstAndLastSignals() []row {
	rows := readRows("signals.tsv")
	for _, r := range rows {
		if r["last_address"] != "" {
			rows = append(rows, r.last())
		}
	}
	return rows
}

func TestTheFixtureFollowsTheRulesOfTheManual(t *testing.T) {
	bySymbol := map[string]string{}
	for _, r := range firstAndLastSignals() {
		db, index, bit := r.place()
		mask, coil := 0xFFFF, ""
		switch r["type"] {
		case "BYTE":
			mask = 0xFF00 >> (index % 2 * 8)
		case "BOOL":
			mask = 0x100 << bit >> (index % 2 * 8)
			if index <= 124 && (db != 65 || index <= 66) {
				coil = fmt.Sprint(db*1000 + 8*index + bit)
			}
		}
		got := fmt.Sprint(r["register"], " ", r["mask"], " ", r["coil"])
		if want := fmt.Sprintf("%d %04X %s", db*1000+index/2, mask, coil); got != want {
			t.Errorf("%s has %s, and the rules give %s", r["symbol"], got, want)
		}
		bySymbol[r["symbol"]] = strings.TrimSpace(r["address"] + " " + got)
	}
	for symbol, want := range map[string]string{
		"chan1.ncStart": "DB21.DBX7.1 21003 0002 21057", "chan10.ncStart": "DB30.DBX7.1 30003 0002 30057",
		"nc.eventNumber": "DB62.DBW102 62051 FFFF", "modeGroup10.selectAuto": "DB11.DBX180.0 11090 0100", // 9 × 20
		"axis31.feedOverride": "DB61.DBB0 61000 FF00", "axis31.position": "DB63.DBD1928 63964 FFFF", // 30 × 64 + 8
		"axis31.simJam": "DB65.DBX976.1 65488 0200", // 30 × 32 + 16
	} {
		if bySymbol[symbol] != want {
			t.Errorf("%s has %q, want %q", symbol, bySymbol[symbol], want)
		}
	}
}

func TestEveryNameStillMeansItsSignal(t *testing.T) {
	layout, rows := signals.FullLayout(), firstAndLastSignals()
	bearers := map[string]int{} // the bits of a code share one name of the Basic Program, which then finds none of them
	for _, r := range rows {
		bearers[r["basic_program"]]++
		bearers[r["basic_program_plus"]]++
	}
	for _, r := range rows {
		for _, name := range []string{r["symbol"], r["basic_program"], r["basic_program_plus"], r["address"] + types[r["type"]].suffix} {
			if name == "" || bearers[name] > 1 {
				continue
			}
			s, err := layout.Find(name)
			got := row{"symbol": s.Symbol, "address": s.Address.String(), "type": s.Address.Type.String(), "from": "NC"}
			if s.FromPLC {
				got["from"] = "PLC"
			}
			if r["basic_program"] != "" {
				got["basic_program"] = s.BasicProgram
			}
			if r["basic_program_plus"] != "" {
				got["basic_program_plus"] = s.BasicProgramPlus
			}
			if !s.Working {
				got["state"] = "reserved"
			}
			for column, now := range got {
				if now != r[column] {
					t.Errorf("%s of %s is %q, and was %q (%v)", column, name, now, r[column], err)
				}
			}
		}
	}
}

func TestModbusAndS7StillServeEverySignal(t *testing.T) {
	rows, image := firstAndLastSignals(), newNoise(10, 10, 31)
	link, readS7 := dialModbus(t, image), dialS7(t, image)
	sizes, coilCounts := map[int]int{}, map[int]int{}
	for _, r := range rows {
		db, index, _ := r.place()
		if sizes[db] = max(sizes[db], index+r.size()); r["coil"] != "" {
			coilCounts[db] = max(coilCounts[db], r.number("coil")%1000+1)
		}
	}
	for i := 0; i < shuffles && !t.Failed(); i++ {
		image.shuffle()
		registers, coils := map[int]uint16{}, map[int]bool{}
		for db, size := range sizes {
			readRegisters(link, db*1000, (size+1)/2, registers)
			if !bytes.Equal(readS7(db, size), image.blocks[db][:size]) {
				t.Errorf("S7 shows other bytes for DB%d", db)
			}
		}
		for db, count := range coilCounts {
			for n, on := range must(link.ReadCoils(uint16(db*1000), uint16(count))) {
				coils[db*1000+n] = on
			}
		}
		for _, r := range rows {
			if !bytes.Equal(r.inRegisters(registers, "register"), r.in(image)) {
				t.Errorf("%s is no longer in register %s", r["symbol"], r["register"])
			}
			if r["coil"] != "" && coils[r.number("coil")] != (r.in(image)[0] == 1) {
				t.Errorf("%s is no longer coil %s", r["symbol"], r["coil"])
			}
		}
	}
}

// The reserved signals are held to their places too, so none moves when it begins to work.
func TestTheDefaultWindowStillHasEverySignalInItsPlace(t *testing.T) {
	rows := readRows("signals.tsv")
	for column, image := range map[string]*noise{"window": newNoise(1, 1, 4), "large_window": newNoise(2, 2, 31)} {
		link := dialModbus(t, image)
		for i := 0; i < shuffles && !t.Failed(); i++ {
			image.shuffle()
			registers := map[int]uint16{}
			readRegisters(link, 0, 1000, registers)
			for _, r := range rows {
				if r[column] == "" {
					continue
				}
				if column == "large_window" {
					r = r.last()
					r["symbol"] = strings.Replace(r["symbol"], "10.", "2.", 1)
					r["address"] = must(image.layout.Find(r["symbol"])).Address.String()
				}
				if !bytes.Equal(r.inRegisters(registers, column), r.in(image)) {
					t.Errorf("%s is no longer in register %s of the %s", r["symbol"], r[column], column)
				}
			}
		}
	}
}

func TestOPCUAStillServesEverySignal(t *testing.T) {
	rows, image := firstAndLastSignals(), newNoise(10, 10, 31)
	link := dialOPCUA(t, image, nil)
	var ids, paths []string // two ids for each row
	for _, r := range rows {
		ids = append(ids, "/Signals/"+r["symbol"], "/Plc/"+r["address"]+types[r["type"]].suffix)
		paths = append(paths, "Signals/"+strings.Replace(r["symbol"], ".", "/", 1))
	}
	for i, got := range link.follow(paths) {
		if got != "ns=2;s="+ids[2*i] {
			t.Errorf("%s leads to %s", paths[i], got)
		}
	}
	for i, got := range link.writable(ids) {
		if r := rows[i/2]; got != (r["from"] == "PLC") {
			t.Errorf("%s was the %s's to write", ids[i], r["from"])
		}
	}
	for i := 0; i < shuffles && !t.Failed(); i++ {
		image.shuffle()
		for n, got := range link.read(ua.AttributeIDValue, ids) {
			r := rows[n/2]
			value := reflect.New(reflect.TypeOf(types[r["type"]].zero))
			must(binary.Decode(r.in(image), binary.BigEndian, value.Interface()))
			// Printed, one NaN equals another.
			if want := value.Elem().Interface(); got != want && fmt.Sprintf("%T %[1]v", got) != fmt.Sprintf("%T %[1]v", want) {
				t.Errorf("%s is %T %[2]v, want %T %[3]v", ids[n], got, want)
			}
		}
	}
}
