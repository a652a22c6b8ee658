// Package axis is one machine axis: who may move it, its enables, its encoder,
// and the position loop around its drive.
//
// In each cycle the kernel calls Sense, then Supervise. Then the axis's owner
// moves its share of the setpoint. Control and Publish come last.
package axis

import (
	"math"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/motion"
	"github.com/softnck/softnck/nck/internal/override"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// Owner is whoever gives an axis its share of the setpoint.
type Owner uint8

// The owners.
const (
	Nobody Owner = iota
	Path
	Jog
	Referencing
	Spindle
	Positioning
	PLC
)

// Axis is one machine axis or spindle.
type Axis struct {
	Data   *machine.Axis
	Number int
	Scope  wire.Scope
	// Generator serves every owner but the path. Claim places it on the setpoint.
	Generator motion.Generator
	// Positioner is the owner Positioning.
	Positioner Positioner
	// Override is the axis's own, for moves that it makes alone.
	Override override.Switch
	Keys     Keys
	// Cancel is the key that ends the axis's own move or stops its spindle.
	Cancel *wire.Key
	// The channel keeps these up to date: whether jogging and referencing limit
	// their jerk, and how far the tool's tip lies towards minus.
	Soft       bool
	ToolLength float64
	// ByPLC says that the PLC controls the axis, and so its channel's stop, reset and program end do not.
	ByPLC bool
	// Uncounted keeps the axis out of the channel's signal that all axes stand.
	Uncounted bool
	// Feedforward says that the channel has FFWON in force.
	Feedforward bool
	// ParameterSet is the index of the loop's data. It is only read; see UseParameterSet.
	ParameterSet int

	owner    Owner
	tenure   tenure
	share    float64
	overlays []*float64
	coupled  coupled
	burden   burden
	request  float64 // the direction in which somebody wants to move in this cycle

	setpoint, setVelocity float64
	newBase               bool
	turnsAsSpindle        bool

	drive        drives.Drive
	realDrive    realDrive // nil for another kind
	encoder      encoder
	power        power
	filter       filter
	loop         loop
	watch        watch
	compensation compensation
	limits       limits
	outputs      outputs
	manual       manualState
	sets         sets
	press        press
	seized       bool
	tie          *Tie
	alone        [1]*Axis
	escape       drives.Escape
	restraints   [restraints]*hold.Reason

	feedStop, disable, rapidStop hold.Gate
	gates                        []hold.Gate
	clamping                     signals.Cell
	taken, switched              *hold.Reason
}

// New connects an axis, counted from 1, to its drive and its signals.
func New(bus *wire.Bus, m *machine.Machine, number int, drive drives.Drive) *Axis {
	s, data := bus.Axis(number), &m.Axes[number-1]
	a := &Axis{
		Data: data, Number: number, Scope: s, drive: drive, ParameterSet: data.FirstGear(),
		Override: override.New(s, override.Axis(&m.General), "feedOverride", "overrideEnable", "the axis override"),
		Keys:     newKeys(s), Cancel: s.Key("deleteDistanceToGo"),
		encoder: newEncoder(s, data), power: newPower(s), limits: newLimits(s), outputs: newOutputs(s), manual: newManualState(s),
		filter: newFilter(), loop: newLoop(s, m, data), compensation: newCompensation(data), clamping: s.Cell("clamping"),
		feedStop:  s.Disable("feedStop", "feed stop or spindle stop is set"),
		disable:   s.Disable("disable", "the axis disable is set"),
		rapidStop: s.Disable("driveRapidStop", "the drive's rapid stop is set"),
		sets:      newSets(s, data), turnsAsSpindle: data.IsSpindle(),
		switched: s.Reason("only the PLC's commands move a two-speed axis"),
		taken:    s.Reason("another function is moving the axis"),
	}
	a.tenure, a.Positioner.axis = newTenure(s, data.MasterChannel, data.IsForPLC()), a
	a.realDrive, _ = drive.(realDrive)
	a.powerOnEncoder()
	a.trail()
	return a
}

// Sense takes the drive's actual values.
func (a *Axis) Sense() {
	a.request, a.newBase, a.tenure.released = 0, false, false
	a.Override.Sample()
	a.power.driveFault, a.power.driveNotReady = a.readDrive()
	a.compensate()
	a.followSets()
}

// Raise raises an alarm on this axis, in its channel.
func (a *Axis) Raise(fault alarm.Alarm) {
	fault.Channel, fault.Axis = a.tenure.channel, a.Number
	a.Scope.Alarms.Raise(fault)
}

// Claim makes somebody the owner, if the axis is controlled and free. The axis
// takes the ownership back whenever it stops following its setpoint, so an
// owner can never resume from a position at which the axis no longer is.
func (a *Axis) Claim(o Owner) bool {
	if a.taken.When(o == Referencing && a.owner != o && a.coupled.ordered) {
		return false
	}
	if a.owner == Nobody && a.Controlled() && (o == PLC || !a.switched.When(a.Data.TwoSpeed.Fast > 0)) && !a.press.on && !a.seized &&
		(o != Path && o != Jog || !a.AwaitsReturn()) && (o == Referencing || !a.Towed()) {
		a.owner, a.Positioner.latest = o, o == Positioning
		// Only a spindle can be taken over in motion. An axis's last step was the end of a stop.
		if a.Generator.Place(a.share, 0); o == Spindle {
			a.Generator.Place(a.share, a.spindleVelocity())
		}
	}
	a.taken.When(a.owner != o && a.owner != Nobody)
	return a.owner == o
}

// Release gives the axis up, if o has it.
func (a *Axis) Release(o Owner) {
	if a.owner == o {
		a.owner, a.tenure.released = Nobody, true
	}
}

// OwnedBy reports whether o has the axis.
func (a *Axis) OwnedBy(o Owner) bool { return a.owner == o }

// Move sets the owner's share of the setpoint, if o has the axis.
func (a *Axis) Move(o Owner, position float64) {
	if a.owner == o && !a.seized {
		a.share = position
	}
}

// Generate moves the share by one cycle of the Generator, if o has the axis.
func (a *Axis) Generate(o Owner) {
	if a.owner == o {
		Advance(&a.Generator, a.Scope.Cycle, Load{a, 1})
		a.share = a.Generator.Position
	}
}

// Superpose adds a term to the setpoint for good. Its source changes it in each cycle before Control.
func (a *Axis) Superpose(term *float64) { a.overlays = append(a.overlays, term) }

func (a *Axis) overlaid() float64 {
	sum := a.coupled.share
	for _, term := range a.overlays {
		sum += *term
	}
	return sum
}

// Share returns the owner's share of the setpoint.
func (a *Axis) Share() float64 { return a.share }

// Held reports, and records, whether the axis may not move now.
func (a *Axis) Held() bool {
	return hold.Any(a.feedStop.Closed(), a.disable.Closed(), a.rapidStop.Closed(), a.gated(), a.restrained(), !a.Controlled(), a.HeldByFollowers())
}

// MaxVelocity returns MAX_AX_VELO. A spindle also keeps to the limit of its stage.
func (a *Axis) MaxVelocity() float64 {
	d := a.Data
	if d.IsSpindle() {
		return min(d.MaxVelocity, d.StageLimit(a.sets.gear))
	}
	return d.MaxVelocity
}

// SoloLimits returns the limits for jogging or referencing at a velocity.
func (a *Axis) SoloLimits(velocity float64) motion.Limits {
	d := a.Data
	return motion.Limits{Velocity: min(velocity, a.MaxVelocity()), Acceleration: d.MaxAccel[0], Jerk: d.JogJerk, Soft: a.Soft}
}

// Free reports whether the axis has no owner.
func (a *Axis) Free() bool { return a.owner == Nobody }

// Stationary reports whether neither the setpoint nor the axis moves.
func (a *Axis) Stationary() bool {
	return !a.moves() && math.Abs(a.encoder.velocity) < a.Data.StillVelocity
}

// rebase shifts the setpoint and all that follows it, when the encoder's positions have been shifted by as much.
func (a *Axis) rebase(shift float64) {
	a.encoder.shifted += shift
	a.loop.model.position += shift
	a.loop.target += shift
	a.watch.position += shift
	a.compensation.reading += shift
	a.setpoint, a.share, a.newBase = a.setpoint+shift, a.share+shift, true
}

// trail puts the setpoint on the actual position.
func (a *Axis) trail() {
	a.newBase = a.newBase || a.setpoint != a.encoder.position
	a.setpoint, a.share = a.encoder.position, a.encoder.position-a.overlaid()
	a.loop.target = a.setpoint
}

// HeldInFloatingTap is Held for the spindle of G63, which ignores the spindle stop.
func (a *Axis) HeldInFloatingTap() bool {
	return hold.Any(a.disable.Closed(), a.rapidStop.Closed(), !a.Controlled(), a.HeldByFollowers())
}
