package order

import (
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Conditions are those of a follower's channel in one cycle.
type Conditions struct {
	// Stop is a level, and so is Runs, which says that a program does.
	Stop, Runs bool
	// Start is one that the channel has taken, or that has found it with no program under way.
	Start, Reset, NewMode bool
	// LastStop rises whenever a new alarm stops the channel.
	LastStop int
	// Braking: the channel's own moves have yet to end.
	Braking bool
	// InRef is the mode, and Referencing says that the follower's run has been started.
	InRef, Referencing bool
}

// Watch runs one cycle for a follower that is Busy, before the axes are controlled.
func (k *Desk) Watch(i int, now Conditions) {
	f, d := &k.followers[i], k.Of(i)
	if k.watchReferencing(i, now); f.parks && (f.Meets(couple.BySetpoint) || !f.Follower.Controlled()) {
		k.leave(i)
	}
	if !d.Ordered() && !f.parks {
		if !f.Leaving() && !f.suspended {
			k.Busy &^= 1 << i
		}
		return
	}
	if !f.On() {
		return
	}
	jump := k.refreshLaws(f)
	if d.Kind == couple.Spindle {
		return // the spindle sees to its way onto the law
	}
	// A small change is part of the following, which must go on while a stop brakes the leaders.
	if jump != 0 && !f.parks && !f.Waits() && (f.IsFar(jump) || f.Velocity() == 0 && f.Follower.Held()) {
		f.approach = toPosition
		f.Shift(0)
	}
	if f.approach != noApproach && !f.Follower.Controlled() || f.approach == toPosition && !f.parks && f.LeaderSlipped() {
		k.giveUpPosition(f)
	} else if f.Meets(couple.BySetpoint) {
		f.approach = noApproach
	}
	k.watchStops(i, now)
}

func (k *Desk) watchStops(i int, now Conditions) {
	f := &k.followers[i]
	if stops := now.Stop || now.LastStop > f.lastStop; stops || now.Start || now.Reset || now.NewMode && !k.Travels(i) {
		f.stopped, f.lastStop = stops, max(f.lastStop, now.LastStop)
	}
	isCam := f.Kind() == couple.Lead
	if isCam && f.stopped && f.approach != noApproach {
		k.giveUpPosition(f)
	}
	if f.offTable.When(f.Strayed()) && !f.stopped && f.Follower.Controlled() && (now.Runs || now.Start || f.approach != noApproach) {
		f.approach = catchingUp
		f.Seek()
	}
	// A cam stays on its table while the channel brakes its leader. Likewise a feed stop brakes the leaders first.
	travels := k.Travels(i)
	halted := f.byChannel.When(f.stopped && (travels || isCam && (f.Halted || !now.Braking))) ||
		travels && (f.parks || f.Velocity() == 0 || f.LawStands()) && f.Follower.Held()
	if f.Halted && !halted {
		f.Resume()
	}
	f.Halted = halted
}

// giveUpPosition has a follower that is still on its way to the law go on from where it is. A cam has no other phase, and waits for its table.
func (k *Desk) giveUpPosition(f *follower) {
	if f.Kind() == couple.Lead {
		f.approach = noApproach
		f.Stray()
		return
	}
	if f.approach == toPosition && !k.hides(machine.HidesCancelledSync) {
		f.Follower.Raise(alarm.SyncCancelled.Alarm())
	}
	f.approach, f.Halted = noApproach, false
	f.Join(couple.Approach{})
}

func (k *Desk) hides(bit uint32) bool { return uint32(k.machine.General.SuppressedAlarms)&bit != 0 }

func (k *Desk) watchReferencing(i int, now Conditions) {
	f, d := &k.followers[i], k.Of(i)
	a, on := f.Follower, d.Ordered() && d.On()
	switch {
	case !f.suspended && now.Referencing && (on || f.parks):
		f.waited = f.Waits()
		k.leave(i)
		if f.suspended = on; on && !k.hides(machine.HidesOpenCoupling) {
			a.Raise(alarm.CouplingOpened.Alarm())
		}
	case f.suspended && (!on || !now.InRef && !now.Referencing):
		f.suspended = false
		if a.Scope.Alarms.Drop(alarm.CouplingOpened, a.Number); on {
			k.rejoin(i)
		}
	}
}

// rejoin switches on again what a follower has had, where it now is. A table keeps its place along the leader.
func (k *Desk) rejoin(i int) {
	d, f := k.Of(i), &k.followers[i]
	d.change = change{inPlace: !f.waited}
	for n := range d.count {
		l := &d.links[n]
		l.joins, l.hasPosition = true, l.table != nil && !f.waited
		if leader := k.followers[l.Axis].Follower; l.On && k.set.Follows(leader, f.Follower) {
			f.Follower.Raise(k.ring(i, l.Axis))
			if k.Draft(i, Off, false).Kind == nil {
				k.Commit()
			}
			return
		}
	}
	k.join(i, d)
	f.settle(d)
}
