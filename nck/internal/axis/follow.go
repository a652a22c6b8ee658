package axis

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/motion"
)

// coupled is the share that an axis has as a follower.
type coupled struct {
	share, velocity, ownStep float64
	pull                     float64
	only, ordered            bool
	folded                   float64
}

// ForbidOwnMoves leaves a follower nothing but its coupling, until that is folded. The axis must have no owner.
// Programs, actions, oscillation and the PLC's commands ask OnlyFollows and refuse; any other Request raises an alarm.
func (a *Axis) ForbidOwnMoves(on bool) { a.coupled.only = on }

// OnlyFollows reports whether the axis may make no move of its own.
func (a *Axis) OnlyFollows() bool { return a.coupled.only }

// FollowOrders says that a program or an action has coupled the axis. Until the fold, no referencing can claim it.
func (a *Axis) FollowOrders() { a.coupled.ordered = true }

// FollowsOrders reports whether that is so.
func (a *Axis) FollowsOrders() bool { return a.coupled.ordered }

// MayFold reports whether nobody is amid a move that counts on the owner's share.
func (a *Axis) MayFold() bool {
	return a.Free() && (!a.coupled.ordered || !a.tenure.keeper.NeedsInPlace(a))
}

// GiveUpMotion takes a moving axis from its owner, without the step that that has made in this cycle, and returns its velocity.
func (a *Axis) GiveUpMotion() (velocity float64) {
	a.share -= a.OwnStep()
	velocity, a.owner = a.setVelocity-a.coupled.velocity, Nobody
	a.Generator.Place(a.share, 0)
	return velocity
}

func (a *Axis) refusesOwnMove(direction float64) bool {
	if !a.coupled.only || direction == 0 {
		return false
	}
	a.Raise(alarm.OnlyFollows.Alarm())
	return true
}

// Setpoint returns the whole setpoint: the last cycle's, and this one's after Control.
func (a *Axis) Setpoint() float64 { return a.setpoint }

// SetVelocity returns its velocity, likewise.
func (a *Axis) SetVelocity() float64 { return a.setVelocity }

// NewBase reports whether the setpoint has been put elsewhere in this cycle, with no motion.
func (a *Axis) NewBase() bool { return a.newBase }

// CoupledShare returns what the setpoint has from a coupling.
func (a *Axis) CoupledShare() float64 { return a.coupled.share }

// OwnStep returns what the owner and the overlays add to the setpoint in this cycle. It comes before Follow.
func (a *Axis) OwnStep() float64 {
	switch {
	case !a.Controlled() || a.loop.open && a.owner == Nobody:
		return 0
	case a.loop.open && (a.owner == Spindle || a.owner == PLC):
		return a.Generator.Velocity * a.Scope.Cycle
	}
	step, _ := a.Steps()
	return step
}

// Follow sets the coupled share, which a step has led to.
func (a *Axis) Follow(share, step float64) {
	a.coupled.ownStep = a.OwnStep()
	a.coupled.share, a.coupled.velocity = share, step/a.Scope.Cycle
}

// MovesByItself reports whether a follower has moved in this cycle by more than its coupling.
func (a *Axis) MovesByItself() bool {
	const rounding = 1e-15
	return max(a.coupled.ownStep, -a.coupled.ownStep) > rounding*max(a.setpoint, -a.setpoint, a.share, -a.share, 1)
}

// CarriedOn reports whether a follower's own move has ended while its leaders go on, so that no exact stop will come.
func (a *Axis) CarriedOn() bool {
	return a.coupled.ordered && a.coupled.velocity != 0 && !a.MovesByItself() && math.Abs(a.OwnStep()) < motion.Rounding
}

// Folded returns the sum of all that the couplings of programs and actions have added to the owner's share.
func (a *Axis) Folded() float64 { return a.coupled.folded }

// Fold makes the coupled share a part of the owner's. A program goes on from where the axis then is.
func (a *Axis) Fold() {
	way := a.coupled.share
	if a.coupled.ordered {
		a.coupled.folded += way
	}
	a.coupled = coupled{folded: a.coupled.folded}
	a.Absorb(way)
	if a.Generator.Shift(way); way != 0 && a.tenure.keeper != nil {
		a.tenure.keeper.Lose(a)
	}
}

// Pull adds a velocity to what a follower's position loop asks of its drive, until the coupling is folded.
func (a *Axis) Pull(velocity float64) { a.coupled.pull = velocity }
