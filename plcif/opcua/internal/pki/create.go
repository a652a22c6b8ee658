package pki

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"errors"
	"io/fs"
	"net"
	"net/url"
	"os"
	"time"
	"unicode"
)

func (s *Store) create(host string, bound net.IP) (Identity, error) {
	if err := s.writeOnce(keyFile, secretMode, newKey); err != nil {
		return Identity{}, err
	}
	if err := s.writeOnce(certificateFile, publicMode, func() ([]byte, error) { return s.newCertificate(host, bound) }); err != nil {
		return Identity{}, err
	}
	identity, _, err := s.load()
	return identity, err
}

func newKey() ([]byte, error) {
	key, err := rsa.GenerateKey(rand.Reader, leastKeyBits)
	if err != nil {
		return nil, err
	}
	der, err := x509.MarshalPKCS8PrivateKey(key)
	return pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der}), err
}

func (s *Store) newCertificate(host string, bound net.IP) ([]byte, error) {
	key, err := s.loadKey()
	if err != nil {
		return nil, err
	}
	uri, err := url.Parse(s.applicationURI)
	if err != nil {
		return nil, err
	}
	publicKeyID := Thumbprint(x509.MarshalPKCS1PublicKey(&key.PublicKey))
	template := &x509.Certificate{
		Subject: pkix.Name{CommonName: "softnck@" + host, Organization: []string{"softnck"}},
		// A day early, for a PLC whose clock is in another time zone.
		NotBefore: time.Now().AddDate(0, 0, -1), NotAfter: time.Now().AddDate(validYears, 0, 0),
		KeyUsage: x509.KeyUsageDigitalSignature | x509.KeyUsageContentCommitment | x509.KeyUsageKeyEncipherment |
			x509.KeyUsageDataEncipherment | x509.KeyUsageCertSign,
		ExtKeyUsage:           []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth, x509.ExtKeyUsageClientAuth},
		BasicConstraintsValid: true, SubjectKeyId: publicKeyID, AuthorityKeyId: publicKeyID,
		URIs: []*url.URL{uri}, DNSNames: hostNames(host), IPAddresses: addresses(bound),
	}
	return x509.CreateCertificate(rand.Reader, template, template, &key.PublicKey, key)
}

func hostNames(host string) []string {
	for _, letter := range host {
		if letter > unicode.MaxASCII { // a certificate cannot hold it
			return []string{"localhost"}
		}
	}
	return []string{host, "localhost"}
}

// addresses returns those under which clients can reach a server that is bound to one.
func addresses(bound net.IP) []net.IP {
	if bound != nil && !bound.IsUnspecified() {
		return []net.IP{bound}
	}
	var all []net.IP
	own, _ := net.InterfaceAddrs() // without them, clients must use the host's name
	for _, address := range own {
		if network, ok := address.(*net.IPNet); ok {
			all = append(all, network.IP)
		}
	}
	return all
}

// writeOnce makes a file appear whole, unless it exists: of two servers that
// start at once, both end up with the first one's.
func (s *Store) writeOnce(name string, mode fs.FileMode, produce func() ([]byte, error)) error {
	if _, err := os.Stat(s.path(name)); err == nil {
		return nil
	}
	content, err := produce()
	if err != nil {
		return err
	}
	draft, err := os.CreateTemp(s.folder, name+".*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }() // gone already if it was renamed
	_, err = draft.Write(content)
	if err = errors.Join(err, draft.Sync(), draft.Close(), os.Chmod(draft.Name(), mode)); err != nil {
		return err
	}
	if err := os.Link(draft.Name(), s.path(name)); err == nil || errors.Is(err, fs.ErrExist) {
		return nil
	}
	return os.Rename(draft.Name(), s.path(name)) // a file system without links
}
