// Package links reads the `links` section of a machine file. docs/links.md gives its keys.
package links

import (
	"cmp"
	"encoding/json"
	"errors"
	"path/filepath"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	"github.com/softnck/softnck/plcif"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/modbus/master"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/signals"
)

// Settings are a checked section, or the defaults for a machine that has none.
type Settings struct {
	// Window is the one in effect, for the Modbus servers and the master.
	Window               modbus.Window
	WindowMap            *modbus.WindowMap
	ModbusAllow, S7Allow plcif.AllowList
	// RTU is the line of the Modbus RTU server, or nil.
	RTU     *modbus.Line
	RTUUnit int
	Users   []opcua.User

	// At most one of these is not nil.
	ModbusMaster *master.Options
	OPCUAClient  *OPCUAClient

	driveBuses []DriveBus
}

// Client names the link on which the NC polls its PLC, or returns "".
func (s *Settings) Client() string {
	switch {
	case s.ModbusMaster != nil:
		return "Modbus master to " + cmp.Or(s.ModbusMaster.Address, s.ModbusMaster.Line.Device)
	case s.OPCUAClient != nil:
		return "OPC UA client to " + s.OPCUAClient.options.Endpoint
	}
	return ""
}

// Parse takes a machine file that nck has accepted, and opens no other file. An
// error is a nck.FileError.
func Parse(file string, text []byte, layout *signals.Layout) (*Settings, error) {
	var document yaml.Node
	if err := yaml.Unmarshal(text, &document); err != nil {
		return nil, err
	}
	root := document.Content[0]
	p := &parser{Reader: yamlnode.Reader{File: file}, layout: layout}
	if p.Bound(&document, new(yamlnode.Size)); p.Err != nil {
		return nil, p.Err
	}
	acknowledge := yamlnode.Member(yamlnode.Member(root, "plc"), "acknowledge")
	p.autoAcknowledge = acknowledge != nil && acknowledge.Value == "auto"
	var err error
	if p.WindowMap, err = p.Window.Map(layout); err != nil {
		return nil, err
	}
	p.findModbusAxes(root)
	if n := yamlnode.Member(root, "links"); n != nil {
		p.section().read(&p.Reader, n, "links")
	}
	if p.checkAllDriven(); p.Err != nil {
		return nil, p.Err
	}
	return &p.Settings, nil
}

// Schema returns the section's JSON Schema. It knows each key with its type and
// range, but neither the signals' names nor the rules between keys.
func Schema() json.RawMessage {
	encoded, err := json.Marshal(new(parser).section().schema)
	if err != nil {
		panic(err) // it holds only maps, lists, texts and numbers
	}
	return encoded
}

type parser struct {
	yamlnode.Reader
	Settings
	layout          *signals.Layout
	autoAcknowledge bool
	// undriven holds the axes with a modbus drive that the section has yet to name.
	undriven map[string]*yaml.Node
}

// section reads its keys in this order, so the master finds the window made.
func (p *parser) section() shape {
	return mapping(
		optional("modbus", p.modbus(), "the Modbus servers and the packed window"),
		optional("s7", mapping(allowKeys(&p.S7Allow)...), "the S7 server"),
		optional("opcua", p.opcua(), "the OPC UA server"),
		optional("modbus_master", p.modbusMaster(), "exchange the window with a PLC that is a Modbus server"),
		optional("opcua_client", p.opcuaClient().then(func(*yaml.Node) error {
			if p.ModbusMaster != nil {
				return errors.New("there is a modbus_master too, and one PLC's heartbeat would hide the other's failure; keep one")
			}
			return nil
		}), "exchange signals with a PLC that is an OPC UA server"),
		optional("drives", p.drives(), "the connections and serial lines to Modbus drives"),
	)
}

// path takes a file's name, relative to the machine file.
func (p *parser) path(into *string) shape {
	return text(into).then(func(*yaml.Node) error {
		if !filepath.IsAbs(*into) {
			*into = filepath.Join(filepath.Dir(p.File), *into)
		}
		return nil
	})
}
