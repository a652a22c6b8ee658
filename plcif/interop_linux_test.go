//go:build interop

package plcif_test

import (
	"bytes"
	"encoding/json"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/s7"
)

// run fails with a hint if the command is absent or fails.
func run(t *testing.T, hint string, command ...string) string {
	t.Helper()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s\nIf it is not installed: %s", command[0], err, output, &complaints, hint)
	}
	return string(output)
}

// runScript takes pairs of an operation and its result, both in JSON.
func runScript(t *testing.T, hint string, command []string, steps [][2]string) {
	t.Helper()
	var operations []string
	for _, step := range steps {
		operations = append(operations, step[0])
	}
	var results []json.RawMessage
	must(t, json.Unmarshal([]byte(run(t, hint, append(command, "["+strings.Join(operations, ",")+"]")...)), &results))
	for i, step := range steps {
		if got := strings.ReplaceAll(string(results[i]), " ", ""); got != step[1] {
			t.Errorf("%s gives %s, want %s", step[0], got, step[1])
		}
	}
}

// DB21.DBB35 is 0x90 = 144 in reset, 0x21 = 33 while the program runs, and 0x44 = 68 at its M0.

func TestPymodbus(t *testing.T) {
	image, _ := startMill(t)
	address := serveModbus(t, image, modbus.Options{Version: "1.2.3"})
	runScript(t, "apt install python3-pymodbus python3-serial-asyncio", []string{"/usr/bin/python3", "interop/modbus_client.py", address.String()}, [][2]string{
		{`{"op": "identify"}`, `["softnck","softnck","1.2.3"]`},
		{`{"op": "read", "address": 21017}`, `[144]`},
		{`{"op": "write", "table": "coils", "address": 21057, "values": [1]}`, `true`},
		{`{"op": "exchange", "address": 2, "values": [10], "read": 529}`, `[33]`},
		{`{"op": "read", "table": "discrete", "address": 21280, "count": 8}`, `[1,0,0,0,0,1,0,0]`},
		{`{"op": "mask", "address": 46, "mask": 2, "value": 0}`, `true`},
		{`{"op": "read", "table": "coils", "address": 21057}`, `[0]`},
		{`{"op": "write", "address": 2, "values": [2000, 0]}`, `true`},
		{`{"op": "until", "table": "input", "address": 529, "mask": 255, "value": 68}`, `68`},
		{`{"op": "read", "address": 63000, "count": 4}`, `[16473,8192,0,0]`}, // 100.5 is 0x4059200000000000
		{`{"op": "write", "address": 529, "values": [0]}`, `{"exception":2}`},
	})
}

func TestMbpollOverRTU(t *testing.T) {
	ourWire, ours := linktest.Pty(t)
	theirWire, theirs := linktest.Pty(t)
	// The copying ends when the test closes the wires.
	go func() { _, _ = io.Copy(ourWire, theirWire) }()
	go func() { _, _ = io.Copy(theirWire, ourWire) }()
	image, _ := startMill(t)
	server, err := modbus.ListenRTU(modbus.Line{Device: ours, Parity: "none"}, image, modbus.Options{Unit: 7, Window: modbus.Window{WordOrder: "CDAB"}})
	must(t, err)
	closeAtEnd(t, server)

	common := strings.Fields("mbpoll -m rtu -b 19200 -P none -s 2 -a 7 -0 -1 -o 10")
	for _, step := range [][2]string{
		{"-t 4:hex -r 21017 DEVICE", "[21017]: 0x0090"},
		{"-t 0 -r 21057 DEVICE 1", "Written 1"},
		{"-t 4 -r 2 DEVICE 10", "Written 1"},
		{"-t 3:hex -r 500 -c 125 DEVICE", "[529]: 0x0021"},
		{"-t 4:float -r 39 DEVICE 12.5", "Written 1"}, // mbpoll sends the low word first
		{"-t 4:hex -r 4004 -c 2 DEVICE", "[4004]: 0x4148 [4005]: 0x0000"},
	} {
		output := run(t, "apt install mbpoll", slices.Concat(common, strings.Fields(strings.Replace(step[0], "DEVICE", theirs, 1)))...)
		if !strings.Contains(strings.Join(strings.Fields(output), " "), step[1]) {
			t.Errorf("%s: %q is not in\n%s", step[0], step[1], output)
		}
	}
}

func TestNodes7(t *testing.T) {
	image, _ := startMill(t)
	address := serveS7(t, image, s7.Options{})
	zeros := func(n int) string { return "[" + strings.Repeat("0,", n-1) + "0]," }
	runScript(t, "install Node.js 20 or later, and run npm ci in plcif/interop", []string{"node", "interop/s7-client.js", address.String()}, [][2]string{
		{`{"op": "read", "items": ["DB21,B35", "DB22,B35", "DB21,X35.7"]}`, `[144,null,true]`},
		{`{"op": "write", "items": ["DB21,X7.1", "DB62,INT4"], "values": [true, 10]}`, `true`},
		{`{"op": "read", "items": ["DB21,B35", "DB21,X7.1"]}`, `[33,true]`},
		{`{"op": "write", "items": ["DB4,B3", "DB4,REAL8", "DB3,C8.3", "DB62,INT4"], "values": [5, -12.5, "abc", 2000]}`, `true`},
		{`{"op": "until", "item": "DB21,B35", "value": 68}`, `68`},
		{`{"op": "read", "items": ["DB4,B2.2", "DB4,REAL8", "DB3,B8.4", "DB63,LREAL0"]}`, `[[0,5],-12.5,[97,98,99,0],100.5]`},
		{`{"op": "write", "items": ["DB21,B35"], "values": [0]}`, `false`},
		// These exceed one PDU, so nodes7 sends parallel jobs.
		{`{"op": "read", "items": ["DB62,B150.350", "DB2,B0.256", "DB9,B0.256", "DB31,B140.100", "DB32,B140.100", "DB21,B35"]}`,
			"[" + zeros(350) + zeros(256) + zeros(256) + zeros(100) + zeros(100) + "68]"},
	})
}
