package wire

import (
	"fmt"
	"slices"
	"testing"

	"github.com/gopcua/opcua/id"
	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/cmd/softnck/internal/links"
	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/opcua"
)

// catalogue is a control that only lists the variables, as the gateway's does.
type catalogue struct {
	opcua.Control
	machine *nck.Machine
}

func (c catalogue) Variables() []opcua.Variable { return links.Variables(c.machine) }

func dialMill(t *testing.T) uaClient {
	return dialOPCUA(t, newNoise(1, 1, 4), catalogue{machine: must(load.MachineFile("mill")).Machine})
}

func TestOPCUAStillServesEveryVariable(t *testing.T) {
	link, paths := dialMill(t), map[int]string{}
	for _, v := range nck.Variables() {
		paths[v.Number] = v.Path
	}
	dataTypes := map[string]uint32{"UInt16": id.UInt16, "Int32": id.Int32, "Double": id.Double, "String": id.String}
	for _, r := range readRows("variables.tsv") {
		path := r["path"]
		if got := paths[r.number("number")]; got != path {
			t.Errorf("number %s is %q; it was %s", r["number"], got, path)
		}
		if got := link.follow([]string{"Sinumerik" + path})[0]; got != "ns=2;s="+path {
			t.Errorf("Sinumerik%s leads to %s", path, got)
		}
		ids := []string{path, fmt.Sprintf("%s[u1,%s]", path, r["first_row"])}
		for i, got := range link.read(ua.AttributeIDDataType, ids) {
			if fmt.Sprint(got) != fmt.Sprint("i=", dataTypes[r["type"]]) {
				t.Errorf("%s has the type %v; it was %s", ids[i], got, r["type"])
			}
		}
		if r["access"] == "write" && slices.Contains(link.writable(ids), false) {
			t.Errorf("%s can no longer be written", path)
		}
	}
}

func TestOPCUAStillHasItsNamespacesAndMethods(t *testing.T) {
	link := dialMill(t)
	if got := link.Namespaces(); len(got) < 4 || got[2] != "urn:softnck:control" || got[3] != "SinumerikVarProvider" {
		t.Errorf("the namespaces are %q", got)
	}
	for path, want := range map[string]string{
		"Methods/SelectProgram": "/Methods/SelectProgram", "Methods/MDA": "/Methods/MDA", "Methods/CancelAlarms": "/Methods/CancelAlarms",
		"Methods/WriteMachineDatum": "/Methods/WriteMachineDatum", "Methods/LastRefusal": "/Methods/LastRefusal", "Sinumerik/Plc/DB21": "/Plc/DB21",
	} {
		if got := link.follow([]string{path})[0]; got != "ns=2;s="+want {
			t.Errorf("%s leads to %s", path, got)
		}
	}
}
