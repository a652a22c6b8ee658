package opcua

import (
	"net"
	"testing"
)

// The rules are checked without binding, since tests listen on loopback only.
func TestWhoGetsInOnWhichAddress(t *testing.T) {
	hash, err := HashPassword("secret")
	if err != nil {
		t.Fatalf("%q: %v", hash, err)
	}
	users := []User{{Name: "plc", PasswordHash: hash}}
	for _, c := range []struct {
		ip                        net.IP
		options                   Options
		refused, unsecured, login bool
	}{
		{ip: net.IPv6loopback, unsecured: true},
		{ip: net.IPv6loopback, options: Options{Folder: "f", Users: users}, unsecured: true, login: true},
		{ip: net.IPv4zero, refused: true},
		{ip: net.IPv4zero, options: Options{Folder: "f"}, refused: true},
		{ip: net.IPv4zero, options: Options{Users: users}, refused: true},
		{ip: net.IPv4zero, options: Options{Folder: "f", Users: users}, login: true},
		{ip: net.IPv4zero, options: Options{Insecure: true}, unsecured: true},
		{ip: net.IPv4zero, options: Options{Insecure: true, Folder: "f", Users: users}, unsecured: true, login: true},
	} {
		access, err := c.options.access(&net.TCPAddr{IP: c.ip})
		if (err != nil) != c.refused || access.Unsecured != c.unsecured || (access.Users != nil) != c.login {
			t.Errorf("%+v gives %+v, %v", c, access, err)
		}
	}
}
