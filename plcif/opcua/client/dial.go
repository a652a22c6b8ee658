package client

import (
	"bytes"
	"context"
	"encoding/pem"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/gopcua/opcua"
	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/internal/exchange"
	"github.com/softnck/softnck/plcif/opcua/internal/pki"
)

const (
	// A PLC needs seconds for the arithmetic of a secure connection.
	leastConnectPatience = 10 * time.Second
	// After this long the PLC frees a session that we could not close.
	sessionTimeout = 30 * time.Second
)

// From best to worst.
var policies = []string{ua.SecurityPolicyURIAes256Sha256RsaPss, ua.SecurityPolicyURIAes128Sha256RsaOaep, ua.SecurityPolicyURIBasic256Sha256}

var modes = map[Security]ua.MessageSecurityMode{
	SignAndEncrypt: ua.MessageSecurityModeSignAndEncrypt, Sign: ua.MessageSecurityModeSign, None: ua.MessageSecurityModeNone,
}

type dialer struct {
	Options
	nodes
	pinned []byte
	store  *pki.Store
	// endpoint is kept for as long as it works, which saves a connection each time.
	endpoint *ua.EndpointDescription
}

// parseCertificate returns the DER encoding of a certificate in DER or PEM.
func parseCertificate(content []byte) ([]byte, error) {
	if block, _ := pem.Decode(content); block != nil {
		content = block.Bytes
	}
	certificate, err := pki.Leaf(content)
	if err != nil {
		return nil, errors.New("it is not an X.509 certificate in DER or PEM")
	}
	_, err = pki.PublicKey(certificate)
	return certificate.Raw, err
}

func (o Options) pinned() ([]byte, error) {
	der, err := parseCertificate(o.ServerCertificate)
	if err != nil {
		return nil, fmt.Errorf("the PLC's certificate: %w", err)
	}
	return der, nil
}

func newDialer(o Options, bound nodes) (d *dialer, err error) {
	d = &dialer{Options: o, nodes: bound}
	if o.Security == None {
		return d, nil
	}
	if d.pinned, err = o.pinned(); err != nil {
		return nil, err
	}
	if o.Folder == "" {
		return nil, errors.New("security needs a folder for our own certificate")
	}
	host, uri := pki.ThisHost()
	d.store, err = pki.Open(o.Folder, uri, host, nil)
	return d, err
}

func (d *dialer) connect(ctx context.Context) (_ exchange.Peer, err error) {
	patience := max(d.Timeout, leastConnectPatience)
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	options := []opcua.Option{
		opcua.AutoReconnect(false), opcua.RequestTimeout(patience), opcua.SessionTimeout(sessionTimeout),
		opcua.ApplicationName("softnck"), opcua.ProductURI("urn:softnck"), opcua.SessionName("softnck"),
	}
	if d.endpoint == nil {
		offered, err := opcua.GetEndpoints(ctx, d.Endpoint, options...)
		if err != nil {
			return nil, fmt.Errorf("cannot connect: %w", plain(err))
		}
		if d.endpoint, err = d.choose(offered); err != nil {
			return nil, err
		}
	}
	s, err := d.logIn(ctx, options)
	if err != nil {
		d.endpoint = nil
		return nil, err
	}
	if s.fromPLC, err = s.find(d.fromPLC); err == nil {
		s.toPLC, err = s.find(d.toPLC)
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// choose trusts nothing in the offer, which came without security: the mode is the
// user's, the policy one of ours, and the channel is opened to the pinned key.
func (d *dialer) choose(offered []*ua.EndpointDescription) (*ua.EndpointDescription, error) {
	wanted := policies
	if d.Security == None {
		wanted = []string{ua.SecurityPolicyURINone}
	}
	for _, policy := range wanted {
		for _, e := range offered {
			if e.SecurityPolicyURI == policy && e.SecurityMode == modes[d.Security] {
				if err := d.accept(e); err != nil {
					return nil, err
				}
				return e, nil
			}
		}
	}
	mode := modes[d.Security].String()[len("MessageSecurityMode"):]
	return nil, fmt.Errorf("the PLC offers no endpoint with security %s and a policy that softnck takes; enable one there, or ask for other security", mode)
}

// accept leaves in an endpoint only the pinned certificate and the logins that we can use.
func (d *dialer) accept(e *ua.EndpointDescription) error {
	if d.Security != None {
		presented, err := pki.Leaf(e.ServerCertificate)
		if err != nil {
			return errors.New("the PLC presents no readable certificate")
		}
		if !bytes.Equal(presented.Raw, d.pinned) {
			return fmt.Errorf("the PLC presents certificate %x, not the pinned %x; if it has a new one, export that and pin it",
				pki.Thumbprint(presented.Raw), pki.Thumbprint(d.pinned))
		}
		e.ServerCertificate = d.pinned
	}
	e.UserIdentityTokens = slices.DeleteFunc(e.UserIdentityTokens, func(t *ua.UserTokenPolicy) bool {
		hidesPassword := d.Security == SignAndEncrypt || t.SecurityPolicyURI == "" || slices.Contains(policies, t.SecurityPolicyURI)
		return t.TokenType != d.login() || d.User != "" && !hidesPassword
	})
	switch {
	case len(e.UserIdentityTokens) > 0:
		return nil
	case d.User == "":
		return errors.New("the PLC takes no anonymous client; give a user and a password")
	}
	return errors.New("the PLC takes no login with an encrypted password; enable one there")
}

func (d *dialer) login() ua.UserTokenType {
	if d.User == "" {
		return ua.UserTokenTypeAnonymous
	}
	return ua.UserTokenTypeUserName
}

func (d *dialer) logIn(ctx context.Context, options []opcua.Option) (s *session, err error) {
	options = append(options, opcua.SecurityFromEndpoint(d.endpoint, d.login()))
	if d.User != "" {
		options = append(options, opcua.AuthUsername(d.User, d.Password))
	}
	advice := ""
	if d.Security != None {
		identity, err := d.store.Identity()
		if err != nil {
			return nil, fmt.Errorf("our own certificate: %w", err)
		}
		options = append(options, opcua.Certificate(identity.Certificate), opcua.PrivateKey(identity.Key))
		advice = fmt.Sprintf("; the PLC must trust our certificate %x, which is in %s", pki.Thumbprint(identity.Certificate), d.Folder)
	}
	client, err := opcua.NewClient(d.Endpoint, options...)
	if err != nil {
		return nil, err
	}
	s = &session{client: client, timeout: d.Timeout}
	defer func() {
		// gopcua goes on with a nil session after it has found a server's signature wrong.
		if recover() != nil {
			s.Close()
			s, err = nil, errors.New("cannot connect: the PLC's answer to the login is not valid")
		}
	}()
	switch err := client.Connect(ctx); {
	case errors.Is(err, ua.StatusBadUserAccessDenied), errors.Is(err, ua.StatusBadIdentityTokenRejected):
		return nil, fmt.Errorf("the PLC refuses the login (%w); check the user and the password", plain(err))
	case err != nil:
		return nil, fmt.Errorf("cannot connect: %w%s", plain(err), advice)
	}
	return s, nil
}
