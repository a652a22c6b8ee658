package opcua

import (
	"errors"
	"fmt"
	"net"

	"github.com/softnck/softnck/plcif/opcua/internal/account"
	"github.com/softnck/softnck/plcif/opcua/internal/service"
)

// Options are a server's settings. The zero value serves anonymous clients
// without security, on a loopback address.
//
// Two rules say who gets in. If there are Users, every client must log in, on
// any address. Sessions without signing are possible only on loopback or with
// Insecure; elsewhere the server needs both Folder and Users.
type Options struct {
	// Version is shown to clients as the server's software version.
	Version string
	// Folder holds the server's certificate and key, which the first start
	// makes, and the clients' certificates in trusted/ and rejected/. Without it
	// there is no Sign or SignAndEncrypt.
	Folder string
	// Users need a Folder, because passwords always travel encrypted.
	Users []User
	// Insecure treats any address like loopback.
	Insecure bool
	// Control provides the NC variables and the methods. Without it the server
	// has only the signals and the method that cancels alarms.
	Control Control
}

// access applies the two rules to an address. It leaves the folder to the caller.
func (o Options) access(local *net.TCPAddr) (access service.Access, err error) {
	access.Unsecured = o.Insecure || local.IP.IsLoopback()
	switch {
	case len(o.Users) == 0 && !access.Unsecured:
		return access, fmt.Errorf("%s is not a loopback address, and without users anyone who reaches it could move the machine; "+
			"add a user, use 127.0.0.1:%d, or ask for an insecure server", local, local.Port)
	case len(o.Users) == 0:
		return access, nil
	case o.Folder == "":
		return access, errors.New("there are users but no folder for the certificate that encrypts their passwords; name one")
	}
	users := make([]account.User, len(o.Users))
	for i, user := range o.Users {
		users[i] = account.User(user)
	}
	access.Users, err = account.NewDirectory(users)
	return access, err
}

// User is someone who may log in.
type User struct {
	Name string
	// PasswordHash comes from [HashPassword].
	PasswordHash string
	// ReadOnly denies writing and calling methods.
	ReadOnly bool
}

// HashPassword returns a salted, slow hash of a password of 1 to 256 bytes.
// The hash needs no quotes in YAML or in a shell.
func HashPassword(password string) (string, error) { return account.Hash(password) }
