package links

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/modbus/master"
	"github.com/softnck/softnck/plcif/opcua/client"
	"github.com/softnck/softnck/signals"
)

const (
	lastRegister = 65535
	maxNodes     = 1000
	maxFileBytes = 64 << 10 // of a certificate or a password
)

func timingKeys(interval, timeout *time.Duration) []key {
	return []key{
		optional("interval", seconds(interval, 0.001, 10), "seconds from one poll to the next; 0.01"),
		optional("timeout", seconds(timeout, 0.01, 60), "seconds after which a request has failed; 1"),
	}
}

func (p *parser) modbusMaster() shape {
	o := master.Options{FromPLC: modbus.FirstFromPLC, ToPLC: modbus.FirstToPLC}
	unit, table := 1, ""
	return mapping(append([]key{
		optional("address", text(&o.Address).then(func(*yaml.Node) error { return checkPeer(o.Address) }), "the PLC's HOST:PORT, for Modbus TCP"),
		optional("rtu", mapping(p.lineKeys(&o.Line)...), "the serial line, for Modbus RTU"),
		optional("unit", whole(&unit, 0, 255), "the PLC's unit id; 1"),
		optional("from_plc", mapping(
			optional("register", whole(&o.FromPLC, 0, lastRegister), "the first, counted from 0; 0"),
			optional("table", choice(&table, "holding", "input"), "holding by default"),
		), "where the PLC keeps the half of the window that it writes"),
		optional("to_plc", mapping(
			optional("register", whole(&o.ToPLC, 0, lastRegister), "the first, counted from 0; 500"),
		), "the PLC's holding registers for the half that it reads"),
	}, timingKeys(&o.Interval, &o.Timeout)...)...).then(func(*yaml.Node) error {
		switch {
		case (o.Address == "") == (o.Line.Device == ""):
			return errors.New("give either `address: HOST:PORT` or `rtu: {device: PATH}`")
		case p.RTU != nil && p.RTU.Device == o.Line.Device:
			return fmt.Errorf("links.modbus.rtu serves on %s; a master needs a line of its own", o.Line.Device)
		}
		o.Unit, o.FromInputs, o.Window, o.AutoAcknowledge = uint8(unit), table == "input", p.Window, p.autoAcknowledge
		p.ModbusMaster = &o
		return o.Check(p.layout)
	})
}

func checkPeer(address string) error {
	host, port, err := net.SplitHostPort(address)
	if number, portErr := strconv.ParseUint(port, 10, 16); err != nil || portErr != nil || number == 0 || host == "" || strings.ContainsAny(host, " /") {
		return fmt.Errorf("%.60q is not HOST:PORT, as in 192.168.0.1:502", address)
	}
	return nil
}

// OPCUAClient is the client's section. It only names its files, so that a
// machine can be simulated and exported where they are not at hand.
type OPCUAClient struct {
	options               client.Options
	layout                *signals.Layout
	certificate, password fileKey
}

// A fileKey is a file that the section names, and where it does so.
type fileKey struct {
	path string
	at   nck.FileError
}

func (p *parser) file(into *fileKey) shape {
	return p.path(&into.path).then(func(n *yaml.Node) error {
		into.at = nck.FileError{File: p.File, Line: n.Line}
		return nil
	})
}

func (p *parser) opcuaClient() shape {
	c := OPCUAClient{layout: p.layout}
	o, security := &c.options, ""
	return mapping(append([]key{
		required("endpoint", text(&o.Endpoint), "the PLC's URL, such as opc.tcp://192.168.0.1:4840"),
		optional("security", choice(&security, "sign_and_encrypt", "sign", "none"), "sign_and_encrypt by default"),
		optional("server_certificate", p.file(&c.certificate), "a file with the one certificate that the PLC may present, in DER or PEM"),
		optional("user", text(&o.User), "the name to log in with"),
		optional("password_file", p.file(&c.password), "a file whose one line is the user's password"),
		required("from_plc", p.nodes(&o.FromPLC), "node ids that the NC reads, each with a signal or a range such as DB21.DBB0..7"),
		required("to_plc", p.nodes(&o.ToPLC), "node ids that the NC writes, each with a signal or a range"),
	}, timingKeys(&o.Interval, &o.Timeout)...)...).then(func(*yaml.Node) error {
		o.Security = map[string]client.Security{"sign": client.Sign, "none": client.None}[security]
		switch pinned := c.certificate.path != ""; {
		case !pinned && o.Security != client.None:
			return errors.New("security needs `server_certificate: FILE`, exported from the PLC; or write `security: none`")
		case pinned && o.Security == client.None:
			return errors.New("with `security: none` nothing proves that the PLC owns server_certificate; remove one of the two")
		case (o.User == "") != (c.password.path == ""):
			return errors.New("user and password_file go together; give both or neither")
		}
		o.AutoAcknowledge, p.OPCUAClient = p.autoAcknowledge, &c
		return o.Check(p.layout)
	})
}

func (p *parser) nodes(into *[]client.Node) shape {
	return dictionary(maxNodes, func(id, signal string) error {
		node := client.Node{ID: id, Signal: signal}
		*into = append(*into, node)
		return node.Check(p.layout)
	})
}

// Options reads the certificate and the password.
func (c *OPCUAClient) Options() (client.Options, error) {
	o := c.options
	err := c.certificate.read("server_certificate", func(content []byte) error {
		o.ServerCertificate = content
		err := o.Check(c.layout)
		return cmp.Or(errors.Unwrap(err), err) // the key says whose certificate it is
	})
	if err != nil {
		return o, err
	}
	err = c.password.read("password_file", func(content []byte) (err error) {
		o.Password, err = Password(content)
		return err
	})
	return o, err
}

// Password takes one line of text, as an editor or a shell leaves it.
func Password(content []byte) (string, error) {
	password := strings.TrimRight(strings.TrimPrefix(string(content), "\uFEFF"), "\r\n")
	if password == "" || !utf8.ValidString(password) || strings.ContainsFunc(password, unicode.IsControl) {
		return "", errors.New("the password must be one line of UTF-8, and not empty")
	}
	return password, nil
}

func (f fileKey) read(key string, use func(content []byte) error) error {
	if f.path == "" {
		return nil
	}
	file, err := os.Open(f.path)
	if err == nil {
		defer file.Close() //nolint:errcheck // it was only read
		var content []byte
		if content, err = io.ReadAll(io.LimitReader(file, maxFileBytes)); err == nil {
			err = use(content)
		}
	}
	if err == nil {
		return nil
	}
	if detailed, ok := errors.AsType[*os.PathError](err); ok {
		err = detailed.Err
	}
	f.at.Message = fmt.Sprintf("links.opcua_client.%s: %s: %v", key, f.path, err)
	return &f.at
}
