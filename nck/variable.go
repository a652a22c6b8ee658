package nck

import (
	"errors"
	"math"

	"github.com/softnck/softnck/nck/internal/jog"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Why a variable cannot be read or written.
var (
	errNoVariable = errors.New("there is no such variable")
	errNoRow      = errors.New("the variable has no such unit or row")
	errReadOnly   = errors.New("the variable cannot be written")
	// ErrOutOfRange is [Kernel.WriteVariable]'s refusal of a value.
	ErrOutOfRange = errors.New("the value must be finite: for a counter a whole number from 0, for a length within 1e8 mm, for a tool's type, edge_position and teeth a whole number within 1 to 9999, 1 to 9 and 0 to 1000, for newConf 0 or 1, for a handwheel an axis and a channel that the machine has")
)

// Variable describes one NC variable. A value of it is named by a unit and a row.
type Variable struct {
	// Number is what the PLC asks for in DB4.
	Number int
	// Path is its id on the real control, such as /Channel/State/progStatus.
	Path string
	// Type is UInt16, Int32, Double or String.
	Type string
	// Unit says what the unit counts, from 1: channel, mode group, or "" if there is one.
	Unit string
	// Row says what the row counts, or is "" if there is only row 1.
	Row      string
	Writable bool
	Meaning  string
}

// Value is the value of a variable: Text for a String, else Number. Text is as
// the program has it, which need not be UTF-8.
type Value struct {
	Number float64
	Text   string
}

// Variables returns the table of NC variables, by number.
func Variables() []Variable {
	all := make([]Variable, len(variables))
	for i := range variables {
		all[i] = variables[i].Variable
	}
	return all
}

// VariableExtent returns how many units a variable has on this machine, and the rows
// of one of them. If there is no such variable or unit, last is below first.
func (m *Machine) VariableExtent(number, unit int) (units, first, last int) {
	v := variableByNumber[number]
	if v == nil {
		return 0, 1, 0
	}
	switch units = 1; v.Unit {
	case perChannel:
		units = len(m.data.Channels)
	case perGroup:
		units = m.data.ModeGroups
	}
	if unit < 1 || unit > units {
		return units, 1, 0
	}
	if len(m.data.Channels) == 0 && (v.Row == byWheel || v.Row == byChosenWheel) {
		return units, 1, 0
	}
	switch v.Row {
	case byParameter:
		return units, 0, m.data.Channels[unit-1].RParameters - 1
	case byMachineAxis:
		return units, 1, len(m.data.Channels[unit-1].AllAxes)
	case byGeometryAxis:
		return units, 1, len(m.data.Channels[unit-1].Axes)
	case bySpindle:
		return units, 1, len(m.data.Channels[unit-1].Spindles)
	case byTool:
		return units, 1, len(m.data.Tools)
	case byFrameAxis:
		return units, 1, m.data.Channels[unit-1].SettableFrames * len(m.data.Channels[unit-1].Axes)
	case byWheel:
		return units, 1, machine.Handwheels
	case byChosenWheel:
		return units, 1, jog.ChosenWheels
	case byAlarm:
		return units, 1, listedAlarms
	}
	return units, 1, 1
}

func (k *Kernel) variable(number, unit, row int) (*variable, error) {
	units, first, last := k.machine.VariableExtent(number, unit)
	switch {
	case units == 0:
		return nil, errNoVariable
	case row < first || row > last:
		return nil, errNoRow
	}
	return variableByNumber[number], nil
}

// ReadVariable returns a variable's value after the last step. It does not allocate.
func (k *Kernel) ReadVariable(number, unit, row int) (Value, error) {
	v, err := k.variable(number, unit, row)
	if err != nil {
		return Value{}, err
	}
	return v.read(place{k, unit, row}), nil
}

// WriteVariable sets a variable; a program sees the value from its next block
// on. It does not allocate.
func (k *Kernel) WriteVariable(number, unit, row int, value float64) error {
	v, err := k.variable(number, unit, row)
	switch {
	case err != nil:
		return err
	case !v.Writable:
		return errReadOnly
	case math.IsNaN(value) || math.IsInf(value, 0):
		return ErrOutOfRange
	}
	k.note(Input{Kind: VariableInput, Number: number, Unit: unit, Row: row, Value: value})
	return v.write(place{k, unit, row}, value)
}
