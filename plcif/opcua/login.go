package opcua

import (
	"context"

	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/opcua/internal/account"
)

// PasswordCheck returns a function with which another server can check the logins
// of at least one user. Like ours, it computes one hash at a time, and makes a
// client's host wait after a failure. An error names a user that [Listen] would refuse.
func PasswordCheck(users []User) (func(ctx context.Context, host, name, password string) (User, bool), error) {
	accounts := make([]account.User, len(users))
	for i, user := range users {
		accounts[i] = account.User(user)
	}
	directory, err := account.NewDirectory(accounts)
	return func(ctx context.Context, host, name, password string) (User, bool) {
		if len(users) == 0 || err != nil {
			return User{}, false
		}
		user, status := directory.Login(host, name, password, func() bool { return ctx.Err() != nil })
		return User(user), status == ua.StatusGood
	}, err
}
