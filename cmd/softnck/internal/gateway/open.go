package gateway

import (
	"errors"
	"fmt"
	"io"
	"net"
	"slices"

	"github.com/softnck/softnck/cmd/softnck/internal/links"
	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/modbus/master"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/plcif/opcua/client"
	"github.com/softnck/softnck/plcif/s7"
	"github.com/softnck/softnck/signals"
)

// Server is a link that listens.
type Server interface {
	io.Closer
	Addr() net.Addr
}

func (c *child) open() error {
	file, err := load.Parse(c.config.MachineName, c.config.MachineText)
	if err == nil && c.config.State.Text != nil {
		file.Machine, err = file.Machine.WithState(c.config.State)
	}
	if err != nil {
		return err
	}
	image, err := signals.Open(c.config.Image)
	if err != nil {
		return err
	}
	c.opened = append(c.opened, image)
	if buses := file.Links.BusesOf(file.Machine); len(buses) > 0 {
		// First, as an earlier gateway may have left them running.
		drives, err := c.startDrives(image, buses)
		if c.opened = append(c.opened, drives); err != nil {
			return err
		}
	}
	first := len(c.opened)
	if err := c.openServers(image, file); err != nil {
		return err
	}
	// Last, so that a start that fails has not touched the PLC.
	link, err := c.startClient(image, file.Links)
	if link != nil {
		c.opened = slices.Insert(c.opened, first, link) // after the drives, the PLC is the first to learn of the end
	}
	return err
}

func (c *child) openServers(image *signals.Image, file load.File) error {
	settings, version := file.Links, c.config.Version
	modbusOptions := modbus.Options{
		Version: version, Window: settings.Window, Allow: settings.ModbusAllow, Unit: settings.RTUUnit,
		Log: func(note string) { c.tell(message{Note: note}) },
	}
	for _, s := range []struct {
		flag, address string
		bound         *string
		listen        func(address string) (Server, error)
	}{
		{"--modbus", c.config.Links.Modbus, &c.answer.Bound.Modbus, func(address string) (Server, error) {
			return modbus.Listen(address, image, modbusOptions)
		}},
		{"--s7", c.config.Links.S7, &c.answer.Bound.S7, func(address string) (Server, error) {
			return s7.Listen(address, image, s7.Options{Version: version, Allow: settings.S7Allow})
		}},
		{"--opcua", c.config.Links.OPCUA, &c.answer.Bound.OPCUA, func(address string) (Server, error) {
			return c.listenOPCUA(address, image, file)
		}},
		{"--web", c.config.Links.Web, &c.answer.Bound.Web, func(address string) (Server, error) {
			return c.listenWeb(address, image, file)
		}},
	} {
		if s.address == "" {
			continue
		}
		opened, err := s.listen(s.address)
		if err != nil {
			return listenError(s.flag, s.address, err)
		}
		c.opened, *s.bound = append(c.opened, opened), opened.Addr().String()
	}
	if settings.RTU != nil {
		opened, err := modbus.ListenRTU(*settings.RTU, image, modbusOptions)
		if err != nil {
			return fmt.Errorf("links.modbus.rtu: %w", err)
		}
		c.opened = append(c.opened, opened)
	}
	return nil
}

func (c *child) listenOPCUA(address string, image *signals.Image, file load.File) (Server, error) {
	options := opcua.Options{
		Version: c.config.Version, Folder: c.config.Certificates, Users: file.Links.Users, Insecure: c.config.Insecure,
		Control: c.kernel(c.config.Image, image, file.Machine),
	}
	opened, err := opcua.Listen(address, image, options)
	if err == nil || !c.config.CertificatesOptional {
		return opened, err
	}
	c.answer.Note = fmt.Sprintf("note: OPC UA runs without Sign and SignAndEncrypt (%v); --certificates names another folder", err)
	options.Folder = ""
	return opcua.Listen(address, image, options)
}

func (c *child) startClient(image *signals.Image, settings *links.Settings) (io.Closer, error) {
	report := func(connected bool, problem error) {
		state := &ClientState{Connected: connected}
		if problem != nil {
			state.Problem = problem.Error()
		}
		c.tell(message{Client: state})
	}
	switch {
	case settings.ModbusMaster != nil:
		options := *settings.ModbusMaster
		options.StepClock, options.Report = c.config.StepClock, report
		return master.Start(image, options)
	case settings.OPCUAClient != nil:
		options, err := settings.OPCUAClient.Options()
		if err != nil {
			return nil, err
		}
		options.StepClock, options.Report, options.Folder = c.config.StepClock, report, c.config.Certificates
		link, err := client.Start(image, options)
		if err != nil {
			return nil, fmt.Errorf("links.opcua_client: %w", err)
		}
		return link, nil
	}
	return nil, nil
}

func listenError(flag, address string, err error) error {
	if errors.Is(err, errPortInUse) {
		return fmt.Errorf("%s %s: the port is already in use; stop what holds it, or give %[1]s another port, port 0 for any free one, or off", flag, address)
	}
	return fmt.Errorf("%s %s: %w", flag, address, err)
}
