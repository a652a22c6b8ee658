// Package pki keeps the folder with the server's own certificate and key and
// with the certificates of its clients.
package pki

import (
	"crypto/rsa"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"
)

const (
	certificateFile = "server.der"
	keyFile         = "server.key"

	folderMode = 0o700
	secretMode = 0o600
	publicMode = 0o644

	// The sizes of RSA keys that all three policies allow.
	leastKeyBits, mostKeyBits = 2048, 4096
	validYears                = 20
)

// ThisHost returns the computer's name and the application URI for it. Server
// and client share one certificate, so they must share these too.
func ThisHost() (host, uri string) {
	host, err := os.Hostname()
	if err != nil {
		host = "localhost"
	}
	return host, "urn:" + host + ":softnck"
}

// Identity is the server's certificate, in DER encoding, and its key.
type Identity struct {
	Certificate []byte
	Key         *rsa.PrivateKey
}

// Store is the folder of a running server. Goroutines may share it.
type Store struct {
	folder         string
	applicationURI string
	identity       func() (Identity, error)
	rejecting      sync.Mutex // keeps the count of rejected certificates
}

// Open loads the server's identity. If there is none, it returns at once and
// makes one in the background, for this URI and host and the address bound to.
func Open(folder, uri, host string, bound net.IP) (*Store, error) {
	for _, name := range []string{trustedFolder, rejectedFolder} {
		if err := os.MkdirAll(filepath.Join(folder, name), folderMode); err != nil {
			return nil, fmt.Errorf("the certificate folder: %w", err)
		}
	}
	s := &Store{folder: folder, applicationURI: uri}
	if _, err := os.Stat(s.path(certificateFile)); err == nil {
		identity, certificate, err := s.load()
		if err != nil {
			return nil, err
		}
		// Clients compare the two, and the host may have a new name by now.
		s.applicationURI = applicationURI(certificate)
		s.identity = func() (Identity, error) { return identity, nil }
		return s, nil
	}
	s.identity = sync.OnceValues(func() (Identity, error) { return s.create(host, bound) })
	go func() {
		if _, err := s.identity(); err != nil {
			slog.Error("OPC UA server: cannot make its certificate, so secure connections and logins fail", "cause", err)
		}
	}()
	return s, nil
}

// ApplicationURI returns the URI in the server's certificate.
func (s *Store) ApplicationURI() string { return s.applicationURI }

// Identity waits until the first start has made the identity.
func (s *Store) Identity() (Identity, error) { return s.identity() }

func (s *Store) path(name string) string { return filepath.Join(s.folder, name) }

// PublicKey returns a certificate's key if the policies allow it.
func PublicKey(c *x509.Certificate) (*rsa.PublicKey, error) {
	key, isRSA := c.PublicKey.(*rsa.PublicKey)
	if !isRSA || key.N.BitLen() < leastKeyBits || key.N.BitLen() > mostKeyBits {
		return nil, fmt.Errorf("it needs an RSA key of %d to %d bits", leastKeyBits, mostKeyBits)
	}
	return key, nil
}

func (s *Store) load() (Identity, *x509.Certificate, error) {
	key, err := s.loadKey()
	if err != nil {
		return Identity{}, nil, err
	}
	content, err := os.ReadFile(s.path(certificateFile))
	if err != nil {
		return Identity{}, nil, err
	}
	certificate, err := parseFile(content)
	switch {
	case err != nil:
	case !key.PublicKey.Equal(certificate.PublicKey):
		err = errors.New("it does not belong to " + keyFile)
	case applicationURI(certificate) == "":
		err = errors.New("it names no application URI")
	case time.Now().After(certificate.NotAfter):
		err = errors.New("it expired on " + certificate.NotAfter.Format(time.DateOnly))
	default:
		_, err = PublicKey(certificate)
	}
	if err != nil {
		return Identity{}, nil, fmt.Errorf("%s: %w; replace it, or delete it to have a new one made", s.path(certificateFile), err)
	}
	return Identity{certificate.Raw, key}, certificate, nil
}

func (s *Store) loadKey() (*rsa.PrivateKey, error) {
	path := s.path(keyFile)
	if info, err := os.Stat(path); err == nil && info.Mode().Perm()&0o077 != 0 && runtime.GOOS != "windows" {
		return nil, fmt.Errorf("%s is open to other users; give it mode 0600", path)
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%w; restore the key, or delete %s to have both made anew", err, certificateFile)
	}
	if block, _ := pem.Decode(content); block != nil {
		parsed, _ := x509.ParsePKCS8PrivateKey(block.Bytes) // nil on failure
		if key, isRSA := parsed.(*rsa.PrivateKey); isRSA {
			return key, nil
		}
	}
	return nil, fmt.Errorf("%s holds no RSA key as unencrypted PKCS #8 in PEM; replace it, or delete it and %s", path, certificateFile)
}
