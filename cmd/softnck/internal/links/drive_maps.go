package links

import (
	"cmp"
	"fmt"
	"math"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	drive "github.com/softnck/softnck/drives/modbus"
)

const largestScale, maxCodes = 1e9, 256

// registerShape takes an address, or a mapping that says more.
func registerShape(into *drive.Register, words int) shape {
	var table string
	short := whole(&into.Address, 0, lastRegister)
	long := mapping(
		required("address", short, "counted from 0"),
		optional("words", whole(&into.Words, 1, 2), fmt.Sprintf("how many registers; %d", words)),
		optional("table", choice(&table, "holding", "input"), "holding by default"),
	)
	return shape{schema{"anyOf": []schema{short.schema, long.schema}}, func(r *yamlnode.Reader, n *yaml.Node, name string) {
		if *into, table = (drive.Register{Words: words}), ""; n.Kind == yaml.MappingNode {
			long.read(r, n, name)
		} else {
			short.read(r, n, name)
		}
		into.Input = table == "input"
	}}
}

func scale(into *float64) shape {
	return shape{schema{"type": "number", "minimum": 1 / largestScale, "maximum": largestScale}, func(r *yamlnode.Reader, n *yaml.Node, name string) {
		if *into, _ = yamlnode.Scalar(n); n.Tag == "!!bool" || *into < 1/largestScale || *into > largestScale {
			r.Fail(n, "%s is %.60q; it must be a number from %g to %g. AX_MOTION_DIR and ENC_FEEDBACK_POL reverse an axis", name, n.Value, 1/largestScale, largestScale)
		}
	}}
}

func word(into *uint16) shape {
	return number("integer", 0, math.MaxUint16, func(value float64) { *into = uint16(value) })
}

func codes(into *[]uint16) shape {
	return list(number("integer", 1, math.MaxUint16, func(value float64) { *into = append(*into, uint16(value)) }), maxCodes)
}

func servoMap(d *drive.Config) shape {
	var s drive.Servo
	return mapping(
		required("control", registerShape(&s.Control, 1), "the control word, object 6040"),
		required("status", registerShape(&s.Status, 1), "the status word, 6041"),
		required("target_velocity", registerShape(&s.TargetVelocity, 2), "60FF"),
		required("position", registerShape(&s.Position, 2), "the actual position, 6064"),
		required("velocity", registerShape(&s.Velocity, 2), "the actual velocity, 606C"),
		required("position_scale", scale(&s.PositionScale), "the counts of one mm or degree"),
		required("velocity_scale", scale(&s.VelocityScale), "the value for one mm or degree a second"),
		optional("code", registerShape(&s.Code, 1), "the error code, 603F"),
		optional("inputs", registerShape(&s.Inputs, 2), "the digital inputs with the limit and home switches, 60FD"),
		optional("probe_function", registerShape(&s.ProbeFunction, 1), "60B8"),
		optional("probe_status", registerShape(&s.ProbeStatus, 1), "60B9"),
		optional("probe_position", registerShape(&s.ProbePosition, 2), "60BA"),
		optional("serial", registerShape(&s.Serial, 2), "the encoder's serial number"),
		optional("cam_bit", whole(&s.CamBit, 2, 31), "the bit of inputs that has the cam; 2"),
		optional("harmless_faults", codes(&s.HarmlessFaults), "error codes after which the position is still right"),
		optional("encoder_faults", codes(&s.EncoderFaults), "error codes, besides 0x7300 to 0x73FF, that end an absolute encoder's adjustment"),
	).then(func(*yaml.Node) error {
		d.Servo, s = new(s), drive.Servo{}
		return nil
	})
}

func inverterMap(d *drive.Config) shape {
	var v drive.Inverter
	return mapping(
		required("control", registerShape(&v.Control, 1), "the control word"),
		required("forward", word(&v.Forward), "its value to run forward"),
		required("reverse", word(&v.Reverse), "its value to run in reverse"),
		required("stop", word(&v.Stop), "its value to stop"),
		required("reset", word(&v.Reset), "its value to clear a fault"),
		required("target_speed", registerShape(&v.TargetSpeed, 1), "the setpoint, without a sign"),
		required("target_scale", scale(&v.TargetScale), "its value for one revolution a minute"),
		required("speed", registerShape(&v.Speed, 1), "the actual speed or frequency, without a sign"),
		optional("speed_scale", scale(&v.SpeedScale), "its value for one revolution a minute; target_scale"),
		required("status", registerShape(&v.Status, 1), "the status word, or the fault code"),
		required("fault_bits", word(&v.FaultBits), "the bits of it of which each means a fault"),
		optional("fault_active_low", flag(&v.FaultActiveLow), "one of those bits that is 0 means a fault"),
		optional("ready_bits", word(&v.ReadyBits), "those that must all be 1"),
		optional("warning_bits", word(&v.WarningBits), "those of which each means a warning"),
		optional("code", registerShape(&v.Code, 1), "the fault code"),
	).then(func(*yaml.Node) error {
		v.SpeedScale = cmp.Or(v.SpeedScale, v.TargetScale)
		d.Inverter, v = new(v), drive.Inverter{}
		return nil
	})
}
