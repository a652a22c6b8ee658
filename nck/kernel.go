package nck

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/channel"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/fastio"
	"github.com/softnck/softnck/nck/internal/feedsync"
	"github.com/softnck/softnck/nck/internal/gantry"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/message"
	"github.com/softnck/softnck/nck/internal/modegroup"
	"github.com/softnck/softnck/nck/internal/oscillate"
	"github.com/softnck/softnck/nck/internal/plcaxis"
	"github.com/softnck/softnck/nck/internal/travel"
	"github.com/softnck/softnck/nck/internal/watchdog"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// Options say what surrounds a kernel.
type Options struct {
	// ExternalPLC makes the kernel wait for a heartbeat and stop when it stands.
	ExternalPLC bool
	// Speed is how many times faster than real time the kernel is stepped; it
	// multiplies the watchdog's time. 0 means 1.
	Speed float64
	// RealDrives connects the machine file's image and modbus drives to DB7.
	// Without it, simulated drives with the same delay stand in for them.
	RealDrives bool
	// Drives replace those of the machine file, by axis name.
	Drives map[string]drives.Drive
}

// Kernel is one control. Its methods belong to the goroutine that steps it,
// unless they say otherwise.
type Kernel struct {
	machine *Machine
	// data is the kernel's own copy of the machine, which WriteData changes.
	data    *machine.Machine
	written written
	journal journal
	host    *signals.Host
	bus     *wire.Bus

	watchdog  *watchdog.Watchdog
	events    *event.Board
	messages  *message.Board
	groups    []group
	crew      *channel.Crew
	channels  []*channel.Channel
	files     []channelFiles
	axes      []*axis.Axis
	couplings *couple.Set
	fastIO    *fastio.IO
	unsynced  feedsync.Unpaired
	curves    *curve.Store
	plcAxes   []*plcaxis.Axis
	travel    []travel.Totals
	functions [phases][]func()

	oscillations []*oscillate.Axis
	gantries     []*gantry.Gantry

	nc        ncSignals
	selection selection
	access    access
	userData  userData
	cycleLoad cycleLoad
	cycles    uint64
	// allResetAt is the cycle in which all channels were last reset together.
	allResetAt   uint64
	shuttingDown bool
	// reportRoom is set once, so that NewReport need not look at what the cycle changes.
	reportRoom struct{ alarms, holds int }
}

type group struct {
	*modegroup.Group
	channels []*channel.Channel
}

// New makes a kernel as it is at power-on.
func New(m *Machine, o Options) (*Kernel, error) {
	if o.Speed < 0 || math.IsNaN(o.Speed) || math.IsInf(o.Speed, 0) {
		return nil, fmt.Errorf("the speed is %v; it must be a number above 0", o.Speed)
	}
	if o.Speed == 0 {
		o.Speed = 1
	}
	data, host := m.data.Clone(), signals.NewHost(m.layout)
	groupOf := data.General.ModeGroupOf[:len(data.Channels)]
	bus := &wire.Bus{Memory: host.Memory(), Alarms: alarm.NewList(groupOf, len(data.Axes), machine.Messages), Cycle: data.General.CycleTime}
	k := &Kernel{
		machine: m, data: data, host: host, bus: bus, nc: newNCSignals(bus),
		watchdog: watchdog.New(bus, &data.General, o.ExternalPLC, o.Speed), events: event.NewBoard(bus, data.PLC),
		messages: message.New(bus, data.Messages), selection: newSelection(bus), access: newAccess(bus), userData: newUserData(bus),
		cycleLoad: newCycleLoad(bus), fastIO: fastio.New(&data.General),
	}
	if err := k.connectAxes(o); err != nil {
		return nil, err
	}
	for n := range data.ModeGroups {
		k.groups = append(k.groups, group{Group: modegroup.New(bus, n+1, data.General.StartMode[n])})
	}
	k.couplings = couple.New(k.axes)
	k.crew = channel.NewCrew(k.axes, &data.General)
	for n, groupNumber := range groupOf {
		g := &k.groups[groupNumber-1]
		c := channel.New(bus, data, n+1, g.Group, k.crew, k.events)
		k.channels, g.channels = append(k.channels, c), append(g.channels, c)
		k.files = append(k.files, channelFiles{reading: bus.Channel(n + 1).Reason("a program's file is being read")})
	}
	k.crew.Introduce()
	if err := k.connectFunctions(); err != nil {
		return nil, err
	}
	k.powerOnState()
	k.reportRoom.alarms, k.reportRoom.holds = cap(bus.Alarms.Active()), cap(bus.Holds.Entries())
	bus.Holds.NextCycle()
	k.nc.notStarted.Record()
	k.userData.show(&data.General)
	k.publish()
	return k, nil
}

// Image returns the kernel's side of the signal image.
func (k *Kernel) Image() *signals.Host { return k.host }

// Step runs one cycle.
func (k *Kernel) Step() {
	k.beginStep()
	newStep := k.host.BeginCycle()
	k.cycles++
	k.bus.Holds.NextCycle()
	inputs, _ := k.host.Inputs()
	k.bus.SampleKeys(len(inputs) > 0)
	k.runFunctions(sampled)
	k.watchdog.Step(watchdog.Clock{Stepped: k.host.StepClock(), NewStep: newStep})
	k.events.Step()
	k.messages.Step(k.nc.cancel.Pressed())
	if !k.watchdog.Waiting() {
		k.takeSelection()
		k.serveAccess()
	}
	k.clearAlarms()

	// After the clearing, so that a fault that lasts is never gone for a cycle.
	for _, a := range k.axes {
		a.Sense()
	}
	for _, g := range k.groups {
		g.Step(slices.ContainsFunc(g.channels, func(c *channel.Channel) bool { return c.Active() || c.ChangesGear() }))
	}
	for _, c := range k.channels {
		c.Command(k.ready())
	}
	k.crew.ServeRequests()
	k.runFunctions(sensed)
	for _, a := range k.axes {
		a.Supervise(k.inhibits(a))
	}

	for _, c := range k.channels {
		c.Interpolate()
	}
	k.runFunctions(interpolated)
	k.runFunctions(reacting)
	k.couplings.Control()
	k.runFunctions(controlled)

	k.serveRequests()
	k.publish()
	k.host.EndCycle()

	for i, c := range k.channels {
		c.Prepare()
		k.files[i].reading.When(c.Shelf().Awaiting() && c.HasProgramUnderWay() && c.Reader().Next() == nil)
	}
	k.journal.stepping = false
}

func (k *Kernel) ready() bool {
	return k.cycles > 0 && !k.shuttingDown && !k.watchdog.Waiting() && !k.bus.Alarms.OnChannel(0, alarm.NCNotReady)
}

// Select sets the program that NC start runs in AUTO. Channels count from 1.
// It is refused while the channel has a program under way.
func (k *Kernel) Select(channel int, p *Program) error { return k.load(channel, modegroup.Auto, p) }

// LoadMDA sets the blocks that NC start runs in MDA; they need no M30. It is
// refused as Select is.
func (k *Kernel) LoadMDA(channel int, p *Program) error { return k.load(channel, modegroup.MDA, p) }

func (k *Kernel) load(channel int, mode modegroup.Mode, p *Program) error {
	if len(k.channels) == 0 {
		return errors.New("the machine has no channel to run a program")
	}
	if channel < 1 || channel > len(k.channels) {
		return fmt.Errorf("there is no channel %d; this machine has 1 to %d", channel, len(k.channels))
	}
	if !k.install(channel, mode, p) {
		return fmt.Errorf("channel %d has a program under way; let it end, or reset with DB%d.DBX7.7", channel, 20+channel)
	}
	k.noteLoaded(channel, mode, p)
	return nil
}

func (k *Kernel) install(channel int, mode modegroup.Mode, p *Program) bool {
	taken := k.channels[channel-1].Load(mode, p.text)
	if taken && mode == modegroup.Auto {
		k.files[channel-1].selected = p
	}
	return taken
}

// LinkLost says that the links to the PLC are gone. With an external PLC the
// next step raises alarm 2000.
func (k *Kernel) LinkLost() {
	k.note(Input{Kind: LinkLostInput})
	k.watchdog.LinkLost()
}

// Shutdown has the following steps brake every axis and spindle on its fault
// ramp and switch it off, for good.
func (k *Kernel) Shutdown() {
	k.note(Input{Kind: ShutdownInput})
	k.shuttingDown = true
}

// AtRest reports whether, after Shutdown, every drive is switched off.
func (k *Kernel) AtRest() bool {
	return !slices.ContainsFunc(k.axes, (*axis.Axis).SwitchedOn)
}
