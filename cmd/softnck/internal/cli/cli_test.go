package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/softnck/softnck/cmd/softnck/internal/links"
	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/opcua"
)

func TestInvocationWorksUnderGoRun(t *testing.T) {
	t.Chdir(t.TempDir())
	const temporary = "/tmp/go-build123/b001/exe/softnck"
	if got := invocation(temporary); got != temporary {
		t.Errorf("outside the source tree: %s", got)
	}
	if err := os.MkdirAll(filepath.Join("cmd", "softnck"), 0o700); err != nil {
		t.Fatal(err)
	}
	for binary, want := range map[string]string{
		temporary: "go run ./cmd/softnck",
		"/cache/ab/" + strings.Repeat("ab", 32) + "-d/softnck": "go run ./cmd/softnck",
		"softnck":           "softnck",
		"/my tools/softnck": "'/my tools/softnck'",
	} {
		if got := invocation(binary); got != want {
			t.Errorf("%s gave %s, want %s", binary, got, want)
		}
	}
}

func TestAServerLeavesLoopbackOnlyWithItsOwnGuardOrInsecure(t *testing.T) {
	allow := plcif.AllowList{ReadWrite: []string{"192.0.2.7"}}
	guards := map[string]*links.Settings{
		"none": {}, "modbus": {ModbusAllow: allow}, "s7": {S7Allow: allow}, "opcua": {Users: []opcua.User{{Name: "ann"}}},
	}
	for _, address := range []string{"0.0.0.0:5020", ":5020", "[::]:5020", "192.0.2.1:5020", "plc.example:5020"} {
		for server, flags := range map[string]runFlags{
			"modbus": {modbus: address, opcua: off, s7: off, web: off}, "opcua": {modbus: off, opcua: address, s7: off, web: off}, "s7": {modbus: off, opcua: off, s7: address, web: off},
		} {
			for guarded, settings := range guards {
				_, err := flags.addresses(settings)
				if (err == nil) != (guarded == server) || err != nil && !strings.Contains(err.Error(), "links."+server) {
					t.Errorf("--%s %s with a guard on %s gave %v", server, address, guarded, err)
				}
			}
			flags.insecure = true
			if got, err := flags.addresses(guards["none"]); err != nil || got.Modbus+got.OPCUA+got.S7 != address {
				t.Errorf("--%s %s --insecure gave %+v, %v", server, address, got, err)
			}
		}
	}
	flags := runFlags{modbus: "[::1]:5020", opcua: "localhost:4840", s7: off, web: off}
	if got, err := flags.addresses(guards["none"]); err != nil || got.Modbus != "[::1]:5020" || got.OPCUA != "127.0.0.1:4840" {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestCheckSaysWhenTheDefaultWindowIsCut(t *testing.T) {
	for channels, wanted := range map[int]bool{2: false, 10: true} {
		var listed, axes []string
		for n := 1; n <= channels; n++ {
			listed, axes = append(listed, fmt.Sprintf("{axes: [X%d]}", n)), append(axes, fmt.Sprintf("{name: X%d}", n))
		}
		file := filepath.Join(t.TempDir(), "m.yaml")
		text := fmt.Sprintf("version: 1\nchannels: [%s]\naxes: [%s]", strings.Join(listed, ", "), strings.Join(axes, ", "))
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		var out, errs strings.Builder
		if status := Main([]string{"check", file}, &out, &errs); status != 0 || strings.Contains(errs.String(), "no room for") != wanted {
			t.Errorf("%d channels: status %d and %q", channels, status, errs.String())
		}
	}
}
