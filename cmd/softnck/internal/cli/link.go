package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/gateway"
	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

// linkFlags choose the way to a running control.
type linkFlags struct {
	image         imageFlag
	modbus, opcua string
	command       *cobra.Command
}

func (f *linkFlags) addTo(c *cobra.Command) {
	f.command = c
	f.image.addTo(c)
	c.Flags().StringVar(&f.modbus, "modbus", "", "go over Modbus TCP to `HOST:PORT`")
	c.Flags().StringVar(&f.opcua, "opcua", "", "go over OPC UA to `HOST:PORT`")
}

// given returns those of the three flags that the user wrote.
func (f *linkFlags) given() (flags []string) {
	for _, name := range []string{"image", "modbus", "opcua"} {
		if f.command.Flags().Changed(name) {
			flags = append(flags, "--"+name)
		}
	}
	return flags
}

func (f *linkFlags) overNetwork() bool {
	return f.command.Flags().Changed("modbus") || f.command.Flags().Changed("opcua")
}

// with opens the link, and closes it after use.
func (f *linkFlags) with(use func(remote.Link) error) error {
	link, err := f.open()
	if err != nil {
		return err
	}
	defer link.Close() //nolint:errcheck // every request has had its answer
	return use(link)
}

// withSignals is with for a command that names signals.
func (f *linkFlags) withSignals(names []string, use func(remote.Link, []signals.Signal) error) error {
	return f.with(func(link remote.Link) error {
		list, err := f.find(link, names)
		if err != nil {
			return err
		}
		return use(link, list)
	})
}

func (f *linkFlags) open() (remote.Link, error) {
	given := f.given()
	if len(given) > 1 {
		return nil, fmt.Errorf("%s each name a way to the control; give one", strings.Join(given, " and "))
	}
	if !f.overNetwork() {
		return f.image.open()
	}
	dial, text := remote.DialModbus, f.modbus
	if given[0] == "--opcua" {
		dial, text = remote.DialOPCUA, strings.TrimPrefix(f.opcua, "opc.tcp://")
	}
	address, _, err := gateway.ParseAddress(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", given[0], err)
	}
	return dial(address)
}

func (f *linkFlags) find(link remote.Link, names []string) ([]signals.Signal, error) {
	found := make([]signals.Signal, len(names))
	for i, name := range names {
		var err error
		if found[i], err = link.Layout().Find(name); err == nil {
			continue
		}
		if f.overNetwork() && !errors.Is(err, signals.ErrNoSuchAddress) {
			err = fmt.Errorf("%w (over a network, axes go by number: axis1, not X)", err)
		}
		return nil, err
	}
	return found, nil
}

func addressesOf(list []signals.Signal) []signals.Address {
	addresses := make([]signals.Address, len(list))
	for i, s := range list {
		addresses[i] = s.Address
	}
	return addresses
}

func (f *linkFlags) findOrAll(link remote.Link, names []string) ([]signals.Signal, error) {
	if len(names) == 0 {
		return remote.Signals(link)
	}
	return f.find(link, names)
}

func (f *linkFlags) place() string {
	switch {
	case f.modbus != "":
		return "Modbus " + f.modbus
	case f.opcua != "":
		return "OPC UA " + f.opcua
	}
	return f.image.path
}
