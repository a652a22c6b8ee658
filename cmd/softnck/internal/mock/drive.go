// Package mock plays the Modbus drives of a machine file, by their register
// maps, with the simulated slides behind them.
package mock

import (
	"errors"
	"math"
	"time"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/drives/modbus"
	"github.com/softnck/softnck/drives/sim"
	"github.com/softnck/softnck/signals"
)

const (
	tick = 500 * time.Microsecond
	// The drive's own code for a master that has fallen silent.
	codeSilentMaster = 0x7500
)

var errNoRegister = errors.New("the drive has no such register")

type address struct {
	number int
	input  bool
}

// Drive is one mock drive. It has only the registers of its map.
type Drive struct {
	// Silence, if not 0, is for how long it runs without a write before it has a fault.
	Silence time.Duration
	// Changed is told each new state.
	Changed func(state string)

	config         modbus.Config
	words          map[address]uint16
	slide          *sim.Drive
	inputs         [3]signals.Cell // in the order of their bits
	physical       signals.Cell
	now, writtenAt time.Duration

	state       string
	lastControl int64
	code        uint16
}

// NewDrive returns a drive at power-on.
func NewDrive(config modbus.Config, slide sim.Config) (*Drive, error) {
	layout, err := signals.NewLayout(1, 0, []string{"X"})
	if err != nil {
		return nil, err
	}
	memory := layout.NewMemory()
	cell := func(name string) signals.Cell {
		s, _ := layout.Find(name) // every layout has these
		return memory.Cell(s.Address)
	}
	d := &Drive{
		config: config, words: map[address]uint16{}, Changed: func(string) {}, state: stopped, physical: cell("physicalPosition"),
		inputs: [...]signals.Cell{cell("simLimitMinus"), cell("simLimitPlus"), cell("simCam")},
	}
	if slide.Motor.Reversed {
		d.inputs[0], d.inputs[1] = d.inputs[1], d.inputs[0]
	}
	slide.Counters, slide.Motor.Travel, slide.Motor.FullSpeed = 0, 0, 0 // the map's scales stand for these
	if d.slide, err = sim.New(slide, tick.Seconds(), memory, 1); err != nil {
		return nil, err
	}
	if s := config.Servo; s != nil {
		d.state = switchOnDisabled
		d.clear(s.Control, s.TargetVelocity, s.ProbeFunction)
	} else {
		d.clear(config.Inverter.Control, config.Inverter.TargetSpeed)
	}
	for _, setting := range config.Setup {
		d.clear(setting.Register)
	}
	d.show()
	return d, nil
}

func (d *Drive) clear(registers ...modbus.Register) {
	for _, r := range registers {
		d.set(r, 0)
	}
}

// place returns where the word with a significance lies; 0 is the lowest.
func (d *Drive) place(r modbus.Register, word int) address {
	if !d.config.LowWordFirst {
		word = r.Words - 1 - word
	}
	return address{r.Address + word, r.Input}
}

func (d *Drive) set(r modbus.Register, value float64) {
	for word := range r.Words {
		d.words[d.place(r, word)] = uint16(int64(math.Round(value)) >> (16 * word))
	}
}

func (d *Drive) get(r modbus.Register) (value int64) {
	for word := range r.Words {
		value |= int64(d.words[d.place(r, word)]) << (16 * word)
	}
	return value
}

// State returns the state's name.
func (d *Drive) State() string { return d.state }

// Slide returns where the slide really is, and the velocity that the encoder shows.
func (d *Drive) Slide() (position, velocity float64) {
	velocity = d.slide.Read().Velocity
	return d.physical.Get(), velocity
}

func (d *Drive) enter(state string) {
	if state != d.state {
		d.state = state
		d.Changed(state)
	}
}

// Trip gives the drive a fault.
func (d *Drive) Trip(code uint16) {
	d.code = code
	d.enter(fault)
}

// Advance lets time pass up to now.
func (d *Drive) Advance(now time.Duration) {
	for ; d.now+tick <= now; d.now += tick {
		if driven := d.state == operationEnabled || d.state == running; driven && d.Silence > 0 && d.now-d.writtenAt > d.Silence {
			d.Trip(codeSilentMaster)
		}
		var c drives.Command
		if d.config.Servo != nil {
			c = d.servoCommand()
		} else {
			c = d.inverterCommand()
		}
		d.slide.Write(c)
	}
}

func (d *Drive) show() {
	if f := d.slide.Read(); d.config.Servo != nil {
		d.showServo(f)
	} else {
		d.showInverter(f)
	}
}

// Read returns registers.
func (d *Drive) Read(first, count int, inputs bool) ([]uint16, error) {
	d.show()
	values := make([]uint16, count)
	for i := range values {
		value, present := d.words[address{first + i, inputs}]
		if values[i] = value; !present {
			return nil, errNoRegister
		}
	}
	return values, nil
}

// Write stores holding registers, and follows the control word.
func (d *Drive) Write(first int, values []uint16) error {
	if _, err := d.Read(first, len(values), false); err != nil {
		return err
	}
	for i, value := range values {
		d.words[address{number: first + i}] = value
	}
	if d.writtenAt = d.now; d.config.Servo != nil {
		d.followControlWord()
	} else {
		d.followInverterWord()
	}
	return nil
}
