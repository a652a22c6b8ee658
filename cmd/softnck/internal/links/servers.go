package links

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/signals"
)

const (
	maxHosts         = 256
	maxUsers         = 64
	maxWindowEntries = modbus.FirstToPLC - modbus.FirstFromPLC
	lastSerialUnit   = 247
)

func allowKeys(into *plcif.AllowList) []key {
	hosts := func(to *[]string) shape {
		var host string
		return list(text(&host).then(func(*yaml.Node) error {
			*to = append(*to, host)
			return into.Check()
		}), maxHosts)
	}
	return []key{
		optional("allow", hosts(&into.ReadWrite), "IP addresses and prefixes that may read and write"),
		optional("read_only", hosts(&into.ReadOnly), "IP addresses and prefixes that may only read"),
	}
}

func (p *parser) modbus() shape {
	var window modbus.Window
	var moved string
	var channel int
	var line modbus.Line
	rtu := mapping(append(p.lineKeys(&line), optional("unit", whole(&p.RTUUnit, 1, lastSerialUnit), "our address on the line; 1"))...)
	return mapping(append(allowKeys(&p.ModbusAllow),
		optional("word_order", choice(&window.WordOrder, "ABCD", "CDAB", "BADC", "DCBA"),
			"the order of a 32-bit value's bytes in the window, A being the highest; ABCD"),
		optional("window", mapping(
			optional("from_plc", p.windowHalf(&window, &window.FromPLC), "what the PLC writes: signals, ranges such as DB21.DBB0..7, or default"),
			optional("to_plc", p.windowHalf(&window, &window.ToPLC), "what the PLC reads, likewise"),
			optional("moves", list(text(&moved).then(func(*yaml.Node) error {
				window.Moves = append(window.Moves, moved)
				_, err := window.Map(p.layout)
				return err
			}), signals.MaxAxes), "the axes that the PLC moves; their mailboxes in DB64 follow both lists"),
			optional("routines", list(whole(&channel, 1, signals.MaxChannels).then(func(*yaml.Node) error {
				window.Routines = append(window.Routines, channel)
				_, err := window.Map(p.layout)
				return err
			}), signals.MaxChannels), "the channels in which the PLC starts interrupt routines; their answers follow the list to the PLC"),
		), "the signals in registers 0 to 999"),
		optional("rtu", rtu.then(func(*yaml.Node) error {
			p.RTU = &line
			return line.Check()
		}), "serve Modbus RTU on a serial line"),
	)...).then(func(*yaml.Node) (err error) {
		p.Window = window
		p.WindowMap, err = window.Map(p.layout)
		return err
	})
}

// windowHalf finds the line of a wrong entry as the end of the shortest list that fails.
func (p *parser) windowHalf(window *modbus.Window, half *[]string) shape {
	var entry string
	var entries []string
	return list(text(&entry).then(func(*yaml.Node) error {
		entries = append(entries, entry)
		return nil
	}), maxWindowEntries).then(func(n *yaml.Node) error {
		try := func(count int) error {
			*half = entries[:count]
			_, err := window.Map(p.layout)
			return err
		}
		if err := try(len(entries)); err != nil {
			p.Fail(n.Content[sort.Search(len(entries), func(i int) bool { return try(i+1) != nil })], "%v", err)
		}
		return nil
	})
}

func (p *parser) lineKeys(line *modbus.Line) []key {
	return []key{
		required("device", p.device(&line.Device), "the serial device, such as /dev/ttyUSB0"),
		optional("baud", whole(&line.Baud, 1200, 921600), "one of the usual rates; 19200"),
		optional("parity", choice(&line.Parity, "even", "odd", "none"), "even by default"),
		optional("stop_bits", whole(&line.StopBits, 1, 2), "1, or 2 without parity"),
	}
}

func (p *parser) opcua() shape {
	var user opcua.User
	entry := mapping(
		required("name", text(&user.Name), "the name to log in with"),
		required("password_hash", text(&user.PasswordHash).then(func(*yaml.Node) error {
			if _, err := opcua.PasswordCheck([]opcua.User{user}); err != nil {
				// Neither the value nor a part of it is shown: it may be the password itself.
				return errors.New("this is not a whole hash; `softnck hash-password` makes one")
			}
			return nil
		}), "what `softnck hash-password` prints"),
		optional("read_only", flag(&user.ReadOnly), "the user may neither write nor call methods"),
	).then(func(*yaml.Node) error {
		if slices.ContainsFunc(p.Users, func(u opcua.User) bool { return u.Name == user.Name }) {
			return fmt.Errorf("there is a user %q already; give each a name of their own", user.Name)
		}
		p.Users, user = append(p.Users, user), opcua.User{}
		return nil
	})
	return mapping(optional("users", list(entry, maxUsers), "who may log in; with users, nobody gets in without"))
}
