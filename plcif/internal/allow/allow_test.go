package allow

import (
	"net"
	"net/netip"
	"strings"
	"testing"
)

func peer(host string) net.Addr {
	return net.TCPAddrFromAddrPort(netip.AddrPortFrom(netip.MustParseAddr(host), 50000))
}

func TestTheNarrowestEntryDecides(t *testing.T) {
	list, err := Parse([]string{"10.1.0.0/16", "10.2.0.7", "fe80::/64"}, []string{"10.0.0.0/8", " 10.1.0.9 ", "::1"})
	if err != nil {
		t.Fatal(list, err)
	}
	for host, want := range map[string]Access{
		"10.1.0.0": ReadWrite, "10.1.255.255": ReadWrite, "10.2.0.7": ReadWrite, "::ffff:10.2.0.7": ReadWrite, "fe80::5%eth0": ReadWrite,
		"10.1.0.9": ReadOnly, "10.2.0.8": ReadOnly, "10.0.255.255": ReadOnly, "::1": ReadOnly,
		"11.0.0.0": Refused, "9.255.255.255": Refused, "127.0.0.1": Refused, "::2": Refused,
	} {
		if got := list.Access(peer(host)); got != want {
			t.Errorf("%s has access %d, want %d", host, got, want)
		}
	}
	if got := list.Access(&net.UnixAddr{}); got != Refused {
		t.Errorf("a peer without an IP address has access %d", got)
	}
}

func TestAnEmptyListLetsEverybodyWrite(t *testing.T) {
	list, err := Parse(nil, []string{})
	if err != nil || list.Access(peer("10.0.0.1")) != ReadWrite {
		t.Error(list, err)
	}
}

func TestABadEntryIsNamedWithItsCure(t *testing.T) {
	for entry, want := range map[string]string{
		"plc.local": "without name", "10.0.0.1:502": "port", "fe80::1%eth0": "zone", "": "like 192.168.0.10", "10.0.0.0/33": "no IP address",
		"10.0.0.5/24": "10.0.0.5 for the host or 10.0.0.0/24", "::ffff:10.0.0.1": "like 10.0.0.1", "10.9.9.9/32": "both read-write and read-only",
	} {
		_, err := Parse([]string{"10.9.9.9"}, []string{entry})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), `"`+entry+`"`) {
			t.Errorf("%q: got %v, want %q", entry, err, want)
		}
	}
}
