package links

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	drive "github.com/softnck/softnck/drives/modbus"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

const (
	defaultDriveInterval, defaultRequestTimeout = 4 * time.Millisecond, 40 * time.Millisecond
	maxSettings                                 = 32
)

// DriveBus is one connection or serial line with its drives.
type DriveBus struct {
	Address           string
	Line              modbus.Line
	Interval, Timeout time.Duration
	Drives            []drive.Config
}

// Name returns the address or the device.
func (b *DriveBus) Name() string { return cmp.Or(b.Address, b.Line.Device) }

// BusesOf returns the buses with those drives that the machine does not simulate.
func (s *Settings) BusesOf(machine *nck.Machine) (buses []DriveBus) {
	for _, b := range s.driveBuses {
		listed := b.Drives
		b.Drives = nil
		for _, connected := range machine.RealDrives() {
			if i := slices.IndexFunc(listed, func(d drive.Config) bool { return d.Axis == connected.Axis }); i >= 0 {
				b.Drives = append(b.Drives, listed[i])
				b.Drives[len(b.Drives)-1].Timeout = connected.Timeout
			}
		}
		if len(b.Drives) > 0 {
			buses = append(buses, b)
		}
	}
	return buses
}

func (p *parser) drives() shape {
	var b DriveBus
	return list(mapping(
		optional("address", text(&b.Address).then(func(*yaml.Node) error { return checkPeer(b.Address) }), "HOST:PORT, for Modbus TCP"),
		optional("rtu", mapping(p.lineKeys(&b.Line)...).then(func(*yaml.Node) error { return b.Line.Check() }), "the serial line, for Modbus RTU"),
		optional("interval", seconds(&b.Interval, 0.001, 1), "seconds from one round to the next; 0.004"),
		optional("timeout", seconds(&b.Timeout, 0.002, 60), "seconds after which a request has failed; 0.04"),
		required("units", list(p.driveUnit(&b), signals.MaxAxes), "the drives"),
	).then(func(*yaml.Node) error {
		switch {
		case (b.Address == "") == (b.Line.Device == ""):
			return errors.New("give either `address: HOST:PORT` or `rtu: {device: PATH}`")
		case slices.ContainsFunc(p.driveBuses, func(other DriveBus) bool { return other.Name() == b.Name() }):
			return fmt.Errorf("%s has an entry already; list all its drives under that one's units", b.Name())
		case p.RTU != nil && p.RTU.Device == b.Name(), p.ModbusMaster != nil && p.ModbusMaster.Line.Device == b.Name():
			return fmt.Errorf("the link to the PLC uses %s; drives need a line of their own", b.Name())
		}
		b.Interval, b.Timeout = cmp.Or(b.Interval, defaultDriveInterval), cmp.Or(b.Timeout, defaultRequestTimeout)
		p.driveBuses, b = append(p.driveBuses, b), DriveBus{}
		return nil
	}), signals.MaxAxes)
}

func (p *parser) driveUnit(bus *DriveBus) shape {
	var d drive.Config
	var axis, order string
	var unit, value int
	var register drive.Register
	setting := mapping(
		required("register", registerShape(&register, 1), "where it goes"),
		required("value", whole(&value, math.MinInt32, math.MaxInt32), "what is written"),
	).then(func(*yaml.Node) error {
		d.Setup = append(d.Setup, drive.Setting{Register: register, Value: int64(value)})
		return nil
	})
	return mapping(
		required("axis", text(&axis), "the axis, whose drive has `type: modbus`"),
		required("unit", whole(&unit, 0, 255), "the drive's unit id"),
		optional("word_order", choice(&order, "ABCD", "CDAB"), "ABCD has a 32-bit value's high word first, CDAB its low one; ABCD"),
		optional("single_writes", flag(&d.SingleWrites), "write with function 6 instead of 16"),
		optional("setup", list(setting, maxSettings), "values that are written at each first contact"),
		optional("cia402", servoMap(&d), "the registers of a CiA 402 servo"),
		optional("inverter", inverterMap(&d), "the registers of a frequency inverter"),
	).then(func(*yaml.Node) error {
		axis = strings.ToUpper(axis)
		d.Axis, d.Unit, d.LowWordFirst = 1+slices.Index(p.layout.Axes(), axis), uint8(unit), order == "CDAB"
		node, waiting := p.undriven[axis]
		switch {
		case !waiting:
			return fmt.Errorf("%.20q must be an axis with `drive: {type: modbus}`, and stand here once", axis)
		case bus.Line.Device != "" && (unit < 1 || unit > lastSerialUnit):
			return fmt.Errorf("on a serial line a unit is from 1 to %d, not %d", lastSerialUnit, unit)
		case slices.ContainsFunc(bus.Drives, func(other drive.Config) bool { return other.Unit == d.Unit }):
			return fmt.Errorf("an earlier drive here is unit %d too; give each its own", unit)
		case d.Inverter != nil && !isSpindle(node):
			return fmt.Errorf("an inverter reports no position, so %s must be a spindle", axis)
		case takesCamFromDrive(node) && (d.Servo == nil || d.Servo.Inputs.Words == 0):
			return fmt.Errorf("%s has `cam_from: drive`, so its map needs the register inputs", axis)
		case d.SingleWrites && d.Servo != nil && d.Servo.TargetVelocity.Words == 2, d.SingleWrites && d.Inverter != nil && d.Inverter.TargetSpeed.Words == 2:
			return errors.New("single_writes would send a setpoint of two words in halves, and the drive could run at a mix of two; remove it")
		}
		err := d.Check()
		delete(p.undriven, axis)
		bus.Drives, d, order = append(bus.Drives, d), drive.Config{}, ""
		return err
	})
}

func isSpindle(axis *yaml.Node) bool {
	return slices.ContainsFunc([]string{"SPIND_ASSIGN_TO_MACHAX", "MD35000"}, func(name string) bool {
		n := yamlnode.Member(axis, name)
		return n != nil && n.Value != "0"
	})
}

func takesCamFromDrive(axis *yaml.Node) bool {
	from := yamlnode.Member(yamlnode.Member(axis, "homing"), "cam_from")
	return from != nil && from.Value == "drive"
}

// findModbusAxes notes those that need an entry under drives.
func (p *parser) findModbusAxes(root *yaml.Node) {
	p.undriven = map[string]*yaml.Node{}
	for i, axis := range yamlnode.Items(yamlnode.Member(root, "axes")) {
		if kind := yamlnode.Member(yamlnode.Member(axis, "drive"), "type"); kind != nil && kind.Value == "modbus" {
			p.undriven[p.layout.Axes()[i]] = axis
		}
	}
}

func (p *parser) checkAllDriven() {
	for _, name := range p.layout.Axes() {
		if axis := p.undriven[name]; axis != nil {
			p.Fail(axis, "the drive of %s has `type: modbus`, but no entry of links.drives has it among its units; add one", name)
		}
	}
}
