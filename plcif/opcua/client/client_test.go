package client

import (
	"encoding/pem"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/internal/linktest"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/plcif/opcua/internal/pki"
	"github.com/softnck/softnck/signals"
)

func bound(t *testing.T, signal string) binding {
	t.Helper()
	b, err := Node{"ns=1;i=1", signal}.bind(smallLayout(t))
	linktest.Must(t, err)
	return b
}

func smallLayout(t *testing.T) *signals.Layout {
	layout, err := signals.NewLayout(1, 1, []string{"X"})
	linktest.Must(t, err)
	return layout
}

func leastOptions() Options {
	return Options{
		Endpoint: "opc.tcp://127.0.0.1:1", Polling: plcif.Polling{AutoAcknowledge: true},
		FromPLC: []Node{{"ns=2;s=/Plc/DB62.DBW100", "DB62.DBW0"}},
		ToPLC:   []Node{{"nsu=urn:softnck:control;s=/Plc/DB62.DBW8", "DB62.DBW100"}},
	}
}

func TestValuesTravelBitForBit(t *testing.T) {
	bytes := bound(t, "DB21.DBB8..10")
	for _, c := range []struct {
		node  binding
		value any
		want  string
	}{
		{bound(t, "DB21.DBX8.6"), true, "40"},
		{bound(t, "DB21.DBB8"), int8(-2), "fe"},
		{bound(t, "DB21.DBW8"), int16(-32767), "8001"},
		{bound(t, "DB21.DBW8:INT"), uint16(0xFFFE), "fffe"},
		{bound(t, "DB21.DBD8"), uint32(0x01020304), "01020304"},
		{bound(t, "DB21.DBD8:REAL"), float32(-1.5), "bfc00000"},
		{bound(t, "DB21.DBD8:LREAL"), 1.0, "3ff0000000000000"},
		{bytes, ua.ByteArray{1, 2, 3}, "010203"},
		{bytes, []byte{1, 2, 3}, "010203"},
	} {
		memory, sent := smallLayout(t).NewMemory(), ua.MustVariant(c.value)
		encoded, err := sent.Encode()
		linktest.Must(t, err)
		received := new(ua.Variant)
		_, err = received.Decode(encoded)
		linktest.Must(t, err)
		linktest.Must(t, c.node.check(received))
		linktest.Must(t, c.node.store(received, memory))
		linktest.WantBytes(t, fmt.Sprintf("%T", c.value), c.node.in(memory), c.want)
		back, err := c.node.load(memory, received)
		linktest.Must(t, err)
		if again, _ := back.Encode(); !slices.Equal(again, encoded) {
			t.Errorf("%T goes back as % x, want % x", c.value, again, encoded)
		}
	}
	for want, err := range map[string]error{
		"has type Int32, and DB21.DBW8 needs a UInt16":    bound(t, "DB21.DBW8").check(ua.MustVariant(int32(1))),
		"has type Float, and DB21.DBD8 needs a UInt32":    bound(t, "DB21.DBD8").check(ua.MustVariant(float32(1))),
		"has type Boolean[1], and DB21.DBX8.0":            bound(t, "DB21.DBX8.0").check(ua.MustVariant([]bool{true})),
		"has type Byte[2], and its range needs a Byte[3]": bytes.check(ua.MustVariant(ua.ByteArray{1, 2})),
		"has type String, and its range needs a Byte[3]":  bytes.check(ua.MustVariant("abc")),
		"has no value": bytes.check(nil),
	} {
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestCheckRefuses(t *testing.T) {
	from := func(nodes ...Node) func(*Options) {
		return func(o *Options) { o.FromPLC = append(o.FromPLC, nodes...) }
	}
	for want, change := range map[string]func(*Options){
		"<nil>":                     from(Node{"ns=1;i=1", "DB21.DBX7.1"}, Node{"ns=1;i=2", "DB21.DBX7.2"}),
		"both write DB21.DBX7.1":    from(Node{"ns=1;i=1", "DB21.DBW6"}, Node{"ns=1;i=2", "DB21.DBX7.1"}),
		"mapped twice":              from(Node{"ns=1;i=1", "DB21.DBB4"}, Node{"ns=1;i=1", "DB21.DBB5"}),
		"can only go to the PLC":    from(Node{"ns=1;i=1", "DB21.DBB35"}),
		`"Start" is not a node id`:  from(Node{"Start", "DB21.DBB4"}),
		`"ns=1;i=x" is not a node`:  from(Node{"ns=1;i=x", "DB21.DBB4"}),
		"no such address":           func(o *Options) { o.ToPLC = append(o.ToPLC, Node{"ns=1;i=1", "DB22.DBB4"}) },
		"written like opc.tcp://":   func(o *Options) { o.Endpoint = "127.0.0.1:4840" },
		"a user needs security":     func(o *Options) { o.User, o.Security = "ann", None },
		"the first M function woul": func(o *Options) { o.AutoAcknowledge = false },
	} {
		o := leastOptions()
		change(&o)
		if err := o.Check(smallLayout(t)); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// The PLC is our own server here, because it checks certificates and passwords.
func TestSecurityPinningAndLogin(t *testing.T) {
	plcFolder, ownFolder := t.TempDir(), t.TempDir()
	certificateIn := func(folder string) []byte {
		store, err := pki.Open(folder, "urn:test", "localhost", nil)
		linktest.Must(t, err)
		identity, err := store.Identity()
		linktest.Must(t, err)
		return identity.Certificate
	}
	plcCertificate, ownCertificate := certificateIn(plcFolder), certificateIn(ownFolder)
	hash, err := opcua.HashPassword("sesame")
	linktest.Must(t, err)
	plc, nc := linktest.NewPort(smallLayout(t)), linktest.NewPort(smallLayout(t))
	server, err := opcua.Listen("127.0.0.1:0", plc, opcua.Options{Folder: plcFolder, Users: []opcua.User{{Name: "nc", PasswordHash: hash}}})
	linktest.Must(t, err)
	defer server.Close() //nolint:errcheck // the test is over

	// try returns the link's first report, and what the PLC had been sent by then.
	try := func(change func(*Options)) string {
		o := leastOptions()
		o.Endpoint, o.Folder, o.Timeout = "opc.tcp://"+server.Addr().String(), ownFolder, time.Minute
		o.ServerCertificate, o.User, o.Password = plcCertificate, "nc", "sesame"
		change(&o)
		first := make(chan string, 1)
		var once sync.Once
		o.Report = func(connected bool, problem error) {
			once.Do(func() {
				plc.Cycle(func(m *signals.Memory) { first <- fmt.Sprintf("%v %x %v", connected, m.Block(62)[8:10], problem) })
			})
		}
		link, err := Start(nc, o)
		linktest.Must(t, err)
		defer link.Close() //nolint:errcheck // always nil
		return <-first
	}
	nc.Cycle(func(m *signals.Memory) { copy(m.Block(62)[100:], []byte{0xAB, 0xCD}) })
	thumbprint := fmt.Sprintf("%x", pki.Thumbprint(ownCertificate))
	if got := try(func(*Options) {}); !strings.HasPrefix(got, "false 0000") || !strings.Contains(got, "must trust our certificate "+thumbprint) {
		t.Errorf("before the PLC trusts us: %s", got)
	}
	_, err = opcua.Trust(plcFolder, thumbprint)
	linktest.Must(t, err)
	for _, c := range []struct {
		want   string
		change func(*Options)
	}{
		{"true abcd", func(*Options) {}},
		{"true abcd", func(o *Options) {
			o.Security, o.ServerCertificate = Sign, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: plcCertificate})
		}},
		{"not the pinned " + thumbprint, func(o *Options) { o.ServerCertificate = ownCertificate }},
		{"takes no anonymous client", func(o *Options) { o.User, o.Password = "", "" }},
		{"false 0000 reading node ns=2;s=absent: BadNodeIDUnknown", func(o *Options) { o.FromPLC[0].ID = "ns=2;s=absent" }},
		{"no such namespace", func(o *Options) { o.FromPLC[0].ID = "nsu=urn:other;i=1" }},
		{"false 0000 node ns=2;s=/Plc/DB21.DBB35 has type Byte", func(o *Options) { o.FromPLC[0].ID = "ns=2;s=/Plc/DB21.DBB35" }},
		{"writing node ns=2;s=/Plc/DB62.DBW102: BadNotWritable", func(o *Options) { o.ToPLC[0].ID = "ns=2;s=/Plc/DB62.DBW102" }},
		{"refuses the login", func(o *Options) { o.Password = "barley" }},
	} {
		if got := try(c.change); !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestCheckLooksAtTheCertificateOnlyIfStartWould(t *testing.T) {
	o := leastOptions()
	o.ServerCertificate = []byte("text")
	if err := o.Check(smallLayout(t)); !strings.Contains(fmt.Sprint(err), "the PLC's certificate: it is not an X.509") {
		t.Errorf("got %v", err)
	}
	o.Security = None
	linktest.Must(t, o.Check(smallLayout(t)))
}
