// Package allow decides what a host may do on a link.
package allow

import (
	"fmt"
	"net"
	"net/netip"
	"strings"
)

// Access is what a client may do.
type Access uint8

// The kinds of access, from least to most.
const (
	Refused Access = iota
	ReadOnly
	ReadWrite
)

// List says which hosts may use a link. The zero value is empty, and an
// empty list lets everybody read and write.
type List struct {
	rules []rule
}

type rule struct {
	hosts  netip.Prefix
	access Access
}

// Parse takes IP addresses such as 192.168.0.10 and prefixes such as
// 192.168.0.0/24. Where several cover a host, the narrowest counts.
func Parse(readWrite, readOnly []string) (List, error) {
	var list List
	if err := list.add(readWrite, ReadWrite); err != nil {
		return List{}, err
	}
	if err := list.add(readOnly, ReadOnly); err != nil {
		return List{}, err
	}
	return list, nil
}

func (l *List) add(entries []string, access Access) error {
	for _, entry := range entries {
		hosts, err := parseHosts(strings.TrimSpace(entry))
		if err != nil {
			return fmt.Errorf("allow list: %w", err)
		}
		for _, earlier := range l.rules {
			if earlier.hosts == hosts && earlier.access != access {
				return fmt.Errorf("allow list: %q is both read-write and read-only; keep one", entry)
			}
		}
		l.rules = append(l.rules, rule{hosts, access})
	}
	return nil
}

func parseHosts(text string) (netip.Prefix, error) {
	hosts, err := netip.ParsePrefix(text)
	if host, notOne := netip.ParseAddr(text); notOne == nil && host.Zone() == "" {
		hosts, err = host.Prefix(host.BitLen())
	}
	switch {
	case err != nil:
		return hosts, fmt.Errorf("%q is no IP address or prefix; write it like 192.168.0.10 or 192.168.0.0/24, without name, port or zone", text)
	case hosts.Addr().Is4In6():
		return hosts, fmt.Errorf("%q is an IPv4 address in IPv6 form; write it like %s", text, hosts.Addr().Unmap())
	case hosts != hosts.Masked():
		// It may mean the host or its whole network, and a guess could let too many in.
		return hosts, fmt.Errorf("%q has bits beyond its prefix; write %s for the host or %s for the network", text, hosts.Addr(), hosts.Masked())
	}
	return hosts, nil
}

// Access returns what the far end of a TCP connection may do.
func (l List) Access(peer net.Addr) Access {
	if len(l.rules) == 0 {
		return ReadWrite
	}
	tcp, isTCP := peer.(*net.TCPAddr)
	if !isTCP {
		return Refused
	}
	host := tcp.AddrPort().Addr().Unmap().WithZone("")
	access, narrowest := Refused, -1
	for _, r := range l.rules {
		if r.hosts.Bits() > narrowest && r.hosts.Contains(host) {
			access, narrowest = r.access, r.hosts.Bits()
		}
	}
	return access
}
