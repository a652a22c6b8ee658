// Package client exchanges signals with a PLC that is an OPC UA server. It polls
// with Read and Write, because the order of its requests is what keeps the
// handshakes whole. docs/links.md is the manual.
package client

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"slices"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/internal/exchange"
	"github.com/softnck/softnck/signals"
)

// maxNodes is how many nodes a mapping may have each way. They travel in one request.
const maxNodes = 1000

// Security says how messages are protected.
type Security uint8

// The kinds of security. All but None take the best of Aes256_Sha256_RsaPss,
// Aes128_Sha256_RsaOaep and Basic256Sha256 that the PLC offers.
const (
	SignAndEncrypt Security = iota
	Sign
	None
)

// Options say where the PLC is and which of its nodes stand for which signals.
type Options struct {
	// Endpoint is a URL such as opc.tcp://192.168.0.1:4840.
	Endpoint string
	Security Security
	// ServerCertificate is the only one that the PLC may present, in DER or PEM.
	ServerCertificate []byte
	// Folder holds our own certificate and key, as it does for the server, and
	// the first start makes them. Security None needs neither this nor the above.
	Folder string
	// User is empty for an anonymous session.
	User, Password string

	// FromPLC are read and ToPLC written; at most 1000 each.
	FromPLC, ToPLC []Node

	plcif.Polling
}

// Start returns at once, and from then on connects and polls until it is closed.
func Start(port signals.Port, o Options) (io.Closer, error) {
	bound, err := o.check(port.Layout())
	if err != nil {
		return nil, err
	}
	o.Timeout = cmp.Or(o.Timeout, exchange.DefaultTimeout)
	d, err := newDialer(o, bound)
	if err != nil {
		return nil, err
	}
	return exchange.Start(port, exchange.Config{
		Source: "opcua client " + o.Endpoint, Mapping: bound.mapping(), Connect: d.connect, MayTear: true,
		Interval: o.Interval, StepClock: o.StepClock, Report: o.Report,
	}), nil
}

// Check reports what [Start] would refuse. It leaves out the Folder, and a ServerCertificate that is nil.
func (o Options) Check(layout *signals.Layout) error {
	_, err := o.check(layout)
	if err == nil && o.Security != None && o.ServerCertificate != nil {
		_, err = o.pinned()
	}
	return err
}

func (o Options) check(layout *signals.Layout) (bound nodes, err error) {
	switch endpoint, err := url.Parse(o.Endpoint); {
	case err != nil || endpoint.Scheme != "opc.tcp" || endpoint.Hostname() == "" || endpoint.User != nil:
		return bound, errors.New("the endpoint must be written like opc.tcp://192.168.0.1:4840")
	case o.Security > None:
		return bound, fmt.Errorf("there is no security %d", o.Security)
	case o.User != "" && o.Security == None:
		return bound, errors.New("a user needs security, or whoever answers at the endpoint could have the password")
	case max(len(o.FromPLC), len(o.ToPLC)) > maxNodes:
		return bound, fmt.Errorf("a mapping may have %d nodes each way; use byte ranges", maxNodes)
	}
	if bound.fromPLC, err = bindAll(layout, o.FromPLC); err != nil {
		return bound, err
	}
	if bound.toPLC, err = bindAll(layout, o.ToPLC); err != nil {
		return bound, err
	}
	return bound, bound.check(layout, o.AutoAcknowledge)
}

// nodes are those of both directions.
type nodes struct{ fromPLC, toPLC []binding }

func (s nodes) check(layout *signals.Layout, autoAcknowledge bool) error {
	all := slices.Concat(s.fromPLC, s.toPLC)
	for i, n := range all {
		if slices.ContainsFunc(all[:i], func(earlier binding) bool { return earlier.ID == n.ID }) {
			return fmt.Errorf("node %s is mapped twice; a node has one writer and one meaning", n.ID)
		}
	}
	for i, n := range s.fromPLC {
		if !slices.ContainsFunc(n.addresses(), layout.Writable) {
			return fmt.Errorf("node %s, %s: %w; it can only go to the PLC", n.ID, n.Address, signals.ErrNotWritable)
		}
		for _, earlier := range s.fromPLC[:i] {
			if earlier.overlaps(n) {
				return fmt.Errorf("nodes %s and %s both write %s; map each bit once", earlier.ID, n.ID, n.Address)
			}
		}
	}
	return s.mapping().Check(layout, autoAcknowledge)
}

func (s nodes) mapping() (m exchange.Mapping) {
	for _, n := range s.fromPLC {
		m.FromPLC = append(m.FromPLC, n.addresses()...)
	}
	for _, n := range s.toPLC {
		m.ToPLC = append(m.ToPLC, n.addresses()...)
	}
	return m
}
