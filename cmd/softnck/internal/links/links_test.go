package links

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/modbus/master"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/plcif/opcua/client"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// parse takes a machine file's lines from the third on.
func parse(t *testing.T, file, rest string) (*Settings, error) {
	t.Helper()
	text := []byte("version: 1\naxes: [{name: X}]\n" + rest)
	machine, err := nck.ParseMachine(file, text)
	must(t, err)
	return Parse(file, text, machine.Layout())
}

func fitsSchema(t *testing.T, text string) bool {
	t.Helper()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(Schema()))
	must(t, err)
	compiler := jsonschema.NewCompiler()
	must(t, compiler.AddResource("urn:links", document))
	var file struct{ Links any }
	must(t, yaml.Unmarshal([]byte(text), &file))
	encoded, err := json.Marshal(file.Links)
	must(t, err)
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(encoded))
	must(t, err)
	return compiler.MustCompile("urn:links").Validate(value) == nil
}

func TestEveryKeyArrives(t *testing.T) {
	hash, err := opcua.HashPassword("sesame")
	must(t, err)
	text := `links:
  modbus:
    allow: [192.0.2.0/24]
    read_only: [192.0.2.9]
    word_order: CDAB
    window: {from_plc: [DB62.DBB0..5, ncStart], to_plc: [DB62.DBB100..103, X.position]}
    rtu: {device: line, baud: 9600, parity: odd, stop_bits: 2, unit: 17}
  s7: {read_only: [192.0.2.1]}
  opcua:
    users: [{name: ann, password_hash: ` + hash + `, read_only: true}, {name: bob, password_hash: ` + hash + `}]
  modbus_master:
    rtu: {device: other, baud: 38400}
    unit: 12
    from_plc: {table: input, register: 0x100}
    to_plc: {register: 1024}
    interval: 0.05
    timeout: 0.3
`
	s, err := parse(t, filepath.Join("cell", "m.yaml"), text)
	must(t, err)
	from, to := s.WindowMap.Counts()
	got := []any{s.ModbusAllow, s.S7Allow, from, to, s.Window.WordOrder, *s.RTU, s.RTUUnit, s.Users, *s.ModbusMaster, fitsSchema(t, text)}
	want := []any{
		plcif.AllowList{ReadWrite: []string{"192.0.2.0/24"}, ReadOnly: []string{"192.0.2.9"}}, plcif.AllowList{ReadOnly: []string{"192.0.2.1"}}, 4, 6, "CDAB",
		modbus.Line{Device: filepath.Join("cell", "line"), Baud: 9600, Parity: "odd", StopBits: 2}, 17,
		[]opcua.User{{Name: "ann", PasswordHash: hash, ReadOnly: true}, {Name: "bob", PasswordHash: hash}},
		master.Options{
			Line: modbus.Line{Device: filepath.Join("cell", "other"), Baud: 38400}, Unit: 12, Window: s.Window,
			FromPLC: 256, FromInputs: true, ToPLC: 1024, Polling: plcif.Polling{Interval: 50 * time.Millisecond, Timeout: 300 * time.Millisecond},
		}, true,
	}
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func TestSectionMayBeAbsentEmptyOrMergedIn(t *testing.T) {
	for text, want := range map[string]string{
		"": "", "links:": "", "links: {modbus: {}, s7: }": "", "<<: {links: {modbus: {word_order: DCBA}}}": "DCBA",
	} {
		if s, err := parse(t, "m.yaml", text); err != nil || s.Window.WordOrder != want || s.Client() != "" || !fitsSchema(t, text) {
			t.Errorf("%q gave %+v, %v", text, s, err)
		}
	}
}

const clientStart = `links:
  opcua_client:
    endpoint: opc.tcp://192.0.2.1:4840
    to_plc: {ns=3;i=1: DB62.DBB100..107}
    from_plc:
      ns=3;i=2: DB62.DBB0..3
`

func TestFaultsNameTheirLineAndCause(t *testing.T) {
	for _, c := range []struct {
		text  string
		line  int
		want  string
		shape bool // the schema knows it too
	}{
		{"links:\n  mobdus: {}", 4, `links has no key "mobdus"; it takes modbus, s7`, true},
		{"links: [modbus]", 3, "links must be a mapping", true},
		{"links:\n  s7:\n    allow: []", 5, "links.s7.allow must be a list", true},
		{"links:\n  s7:\n    allow:", 5, "links.s7.allow must be a list", true},
		{"links:\n  s7:\n    allow:\n    - 192.0.2.1\n    - plc", 7, `"plc" is no IP address`, false},
		{"links:\n  modbus: {word_order: big}", 4, "one of ABCD, CDAB, BADC, DCBA", true},
		{"links:\n  modbus:\n    window:\n      from_plc:\n      - ncStart\n      - DB21.DBB35\n      - DB99.DBB0", 8, "it can only go to the PLC", false},
		{"links:\n  modbus:\n    window:\n      to_plc:\n      - default\n      - DB63.DBB0..3", 8, "cuts through", false},
		{"links:\n  modbus:\n    rtu: {baud: 9600}", 5, "needs the key device", true},
		{"links:\n  modbus:\n    rtu: {device: a, baud: 9601}", 5, "baud 9601 is not one of", false},
		{"links:\n  modbus:\n    rtu: {device: a, unit: 0}", 5, "a whole number from 1 to 247", true},
		{"links:\n  modbus:\n    rtu: {device: a, unit: true}", 5, "a whole number from 1 to 247", true},
		{"links:\n  opcua:\n    users:\n    - {name: ann, password: sesame}", 6, `no key "password"`, true},
		{"links:\n  opcua:\n    users:\n    - {name: ann, password_hash: sesame}", 6, "softnck hash-password", false},
		{"links:\n  modbus_master:", 4, "give either `address: HOST:PORT` or", false},
		{"links:\n  modbus_master: {address: 192.0.2.1}", 4, "is not HOST:PORT", false},
		{"links:\n  modbus_master: {address: 'a:1', interval: 10ms}", 4, "a time in seconds from 0.001 to 10", true},
		{"links:\n  modbus_master: {address: 'a:1', to_plc: {register: 1.5}}", 4, "a whole number from 0 to 65535", true},
		{"links:\n  modbus_master: {address: 'a:1', to_plc: {register: 5}}", 4, "overlap", false},
		{"links:\n  modbus: {rtu: {device: a}}\n  modbus_master: {rtu: {device: a}}", 5, "a line of its own", false},
		{clientStart, 5, "security needs `server_certificate: FILE`", false},
		{clientStart + "      Start: ncStart", 9, `"Start" is not a node id`, false},
		{clientStart + "      ns=3;i=3: ncStrat", 9, "ncStrat", false},
		{clientStart + "      ns=3;i=3: DB21.DBB9..2", 9, "DB21.DBB9..2: a range goes from", false},
		{clientStart + "    security: none\n    server_certificate: a", 5, "remove one of the two", false},
		{clientStart + "    server_certificate: a\n    user: nc", 5, "user and password_file go together", false},
		{clientStart + "    security: none\n  modbus_master: {address: 'a:1'}", 5, "keep one", false},
	} {
		_, err := parse(t, "m.yaml", c.text)
		fault, _ := errors.AsType[*nck.FileError](err)
		if fault == nil || fault.File != "m.yaml" || fault.Line != c.line || !strings.Contains(fault.Message, c.want) || strings.Contains(fault.Message, "sesame") {
			t.Errorf("%q gave %v, want line %d and %q", c.text, err, c.line, c.want)
		}
		if fitsSchema(t, c.text) == c.shape {
			t.Errorf("the schema disagrees about %q", c.text)
		}
	}
}

func TestOPCUAClientReadsItsFilesOnlyWhenAsked(t *testing.T) {
	folder := t.TempDir()
	text := clientStart + "      ns=3;s=\"Nc\".\"start\": ncStart\n    security: sign\n    server_certificate: plc.der\n    user: nc\n    password_file: secret\n"
	s, err := parse(t, filepath.Join(folder, "m.yaml"), text)
	must(t, err)
	o, err := s.OPCUAClient.Options()
	if want := "m.yaml:11: links.opcua_client.server_certificate: " + filepath.Join(folder, "plc.der"); !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %v, want %s", err, want)
	}
	want := []client.Node{
		{ID: "ns=3;i=2", Signal: "DB62.DBB0..3"},
		{ID: `ns=3;s="Nc"."start"`, Signal: "ncStart"},
	}
	if fmt.Sprint(o.FromPLC) != fmt.Sprint(want) || o.Security != client.Sign || o.User != "nc" || !fitsSchema(t, text) {
		t.Errorf("got %+v", o)
	}
	must(t, os.WriteFile(filepath.Join(folder, "plc.der"), []byte("text"), 0o600))
	if _, err := s.OPCUAClient.Options(); !strings.Contains(fmt.Sprint(err), "not an X.509 certificate") {
		t.Errorf("got %v", err)
	}
}

func TestPasswordIsOneLine(t *testing.T) {
	for content, want := range map[string]string{
		"a  b \n": "a  b ", "\uFEFFgrün\r\n": "grün", "\n": "", "a\nb": "", "gr\xfcn": "", "\xff\xfea\x00": "",
	} {
		if got, err := Password([]byte(content)); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gave %q, %v", content, got, err)
		}
	}
}
