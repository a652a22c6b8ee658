package account

import (
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/hex"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/softnck/softnck/plcif/opcua/internal/limit"
)

// A hash is written as pbkdf2-sha256.ROUNDS.SALT.KEY, the last two in hexadecimal.
const (
	scheme   = "pbkdf2-sha256"
	saltSize = 16

	rounds = 600_000
	// Fewer would make guessing cheap, and more a failed login dear.
	fewestRounds, mostRounds = 100_000, 2_000_000
)

type hash struct {
	rounds    int
	salt, key []byte
}

// Hash returns a password's hash with a fresh salt.
func Hash(password string) (string, error) {
	if password == "" || len(password) > limit.Password {
		return "", fmt.Errorf("the password has %d bytes; it must have 1 to %d", len(password), limit.Password)
	}
	h := hash{rounds: rounds, salt: make([]byte, saltSize)}
	_, _ = rand.Read(h.salt) // never fails
	key, err := h.derive(password)
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("%s.%d.%x.%x", scheme, h.rounds, h.salt, key), nil
}

// parseHash never quotes the text, which may be a password put there by mistake.
func parseHash(text string) (hash, error) {
	parts := strings.Split(text, ".")
	if len(parts) != 4 || parts[0] != scheme {
		return hash{}, errors.New("this is no password hash, which has the form " + scheme + ".ROUNDS.SALT.KEY; never store the password itself")
	}
	count, err := strconv.Atoi(parts[1])
	if err != nil || count < fewestRounds || count > mostRounds {
		return hash{}, fmt.Errorf("a password hash must have %d to %d rounds; make a new one", fewestRounds, mostRounds)
	}
	salt, saltErr := hex.DecodeString(parts[2])
	key, keyErr := hex.DecodeString(parts[3])
	if saltErr != nil || keyErr != nil || len(salt) != saltSize || len(key) != sha256.Size {
		return hash{}, fmt.Errorf("the password hash is damaged: its salt must have %d hexadecimal digits and its key %d", 2*saltSize, 2*sha256.Size)
	}
	return hash{count, salt, key}, nil
}

func (h hash) derive(password string) ([]byte, error) {
	return pbkdf2.Key(sha256.New, password, h.salt, h.rounds, sha256.Size)
}

func (h hash) matches(password string) bool {
	key, err := h.derive(password)
	return err == nil && subtle.ConstantTimeCompare(key, h.key) == 1
}
