package modbus

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"
)

func withCRC(t testing.TB, frame string) string { return fmt.Sprintf("%X", appendCRC(unhex(t, frame))) }

func TestCRCHasItsPublishedCheckValue(t *testing.T) {
	wantBytes(t, "123456789", appendCRC([]byte("123456789"))[9:], "37 4B")
	wantBytes(t, "a read", appendCRC(unhex(t, "01 03 0000 000A"))[6:], "C5 CD")
}

// requestsIn feeds unit 1 a line on which | is a short silence and . a long
// one, in pieces of so many bytes. A . in the result shows what had to wait.
func requestsIn(t testing.TB, line string, piece int) (found string) {
	c := cutter{unit: 1}
	drain := func(ended bool) {
		for request := c.next(ended); request != nil; request = c.next(ended) {
			found += fmt.Sprintf("[%X]", request)
		}
	}
	for i, burst := range strings.Split(line, ".") {
		if i > 0 {
			found += "."
			drain(true)
		}
		for run := range strings.SplitSeq(burst, "|") {
			for at, data := 0, unhex(t, run); at < len(data); at += piece {
				c.feed(data[at:min(at+piece, len(data))], at == 0)
				drain(false)
			}
		}
	}
	return found
}

func TestFramesAreFoundByLengthAndSilence(t *testing.T) {
	const isRead = "[010352080001]"
	read, start := withCRC(t, "01 03 5208 0001"), withCRC(t, "01 05 5241 FF00")
	for _, c := range []struct{ why, line, want string }{
		{"one request", read, isRead},
		{"two without a silence", read + read, isRead + isRead},
		{"one with silences in it", read[:2] + "|" + read[2:10] + "|" + read[10:], isRead},
		{"one with a long silence in it", read[:6] + "." + read[6:] + ".", ".."},
		{"a wrong CRC", "01 05 5241 FF00 0000|" + read, isRead},
		{"rubbish", "FF 7F 13|" + read, isRead},
		{"much rubbish", strings.Repeat("55", 1000) + "|" + read, isRead},
		{"rubbish that begins like a long write", "01 10 0000 0070 E0|" + read + ".", "." + isRead},
		{"rubbish joined to a request", "55" + start + ".", "."},
		{"a request that the master has given up", "01 10 0000 0070 E0|" + start + "|" + withCRC(t, "02 03 0000 0001") + ".", "."},
		{"another unit's read", withCRC(t, "02 03 0000 0001") + withCRC(t, "02 03 02 1234") + read, isRead},
		{"another unit's write", withCRC(t, "02 10 0000 0001 02 1234") + withCRC(t, "02 10 0000 0001") + read, isRead},
		{"another unit's exception", withCRC(t, "02 83 02") + read, isRead},
		{"another unit's own function", withCRC(t, "02 41 0102") + "|" + read, isRead},
		{"our NC start as another unit's data", withCRC(t, "02 10 0000 0004 08"+start) + ".", "."},
		{"the same with a wrong CRC", "02 10 0000 0004 08" + start + "0000.", "."},
		{"a broadcast behind a reply", withCRC(t, "02 03 02 1234") + withCRC(t, "00 06 F230 0001"), "[0006F2300001]"},
		{"an unknown function", withCRC(t, "01 41 010203") + ".", ".[0141010203]"},
		{"a short request", withCRC(t, "01 03 5208") + ".", ".[01035208]"},
		{"an exception with our id", withCRC(t, "01 83 02") + ".", "."},
		{"the longest write", withCRC(t, "01 10 5208 007B F6"+zeros(246)), "[01105208007BF6" + zeros(246) + "]"},
		{"a frame of 257 bytes", withCRC(t, "01 10 5208 007C F8"+zeros(248)) + ".", "."},
	} {
		for _, piece := range []int{1, 2, 3, 7, 256} {
			if got := requestsIn(t, c.line, piece); got != c.want {
				t.Errorf("%s in pieces of %d: got %s, want %s", c.why, piece, got, c.want)
			}
		}
	}
}

func TestEveryFunctionEndsByItsLength(t *testing.T) {
	for _, c := range accepted {
		want := fmt.Sprintf("[01%X]", unhex(t, c.request))
		if got := requestsIn(t, withCRC(t, "01"+c.request), 1); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLineDefaultsAndTimes(t *testing.T) {
	if got := (Line{}).withDefaults(); got != (Line{"", 19200, "even", 1}) {
		t.Error(got)
	}
	if got := (Line{Parity: "none"}).withDefaults(); got.StopBits != 2 {
		t.Error(got)
	}
	// 38.5 bits at 9600 baud.
	if slow, fast := (Line{Baud: 9600}).frameGap(), (Line{Baud: 115200}).frameGap(); slow != 4010416 || fast != 1750*time.Microsecond {
		t.Error(slow, fast)
	}
}

func FuzzCutter(f *testing.F) {
	read := withCRC(f, "01 03 5208 0001")
	for _, seed := range []string{read + read, "55" + read, withCRC(f, "02 03 02 1234") + read, withCRC(f, "00 41"), "01 17 00000000 00000000 FF" + zeros(600)} {
		f.Add(unhex(f, seed), byte(3), uint64(0x11))
	}
	f.Fuzz(func(t *testing.T, line []byte, piece byte, silences uint64) {
		c := cutter{unit: 1}
		drain := func(ended bool) {
			for request := c.next(ended); request != nil; request = c.next(ended) {
				if len(request) < 2 || request[0] > 1 || !bytes.Contains(line, appendCRC(bytes.Clone(request))) {
					t.Fatalf("% X was never sent to us", request)
				}
			}
		}
		for i, size := 0, int(piece)+1; i*size < len(line); i++ {
			c.feed(line[i*size:min(i*size+size, len(line))], silences>>(i%64)&1 != 0)
			if drain(false); len(c.bytes) > 256 {
				t.Fatalf("%d bytes are kept", len(c.bytes))
			}
		}
		drain(true)
		c.feed(unhex(t, read), true)
		wantBytes(t, "the request after a long silence", c.next(false), "01 03 5208 0001")
	})
}
