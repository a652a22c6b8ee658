package interp

import (
	"math"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/retract"
)

// driveReactions are those of the block with ESRS or ESRR. As it stops the reading, there is only one.
type driveReactions [5]struct {
	axis           int
	reaction       drives.Reaction
	time, velocity float64
}

func init() {
	namedWords["ESRS"] = func(in *Interpreter, w *lang.Word) { in.readDriveReactions(w, drives.DelayedStop, 2) }
	namedWords["ESRR"] = func(in *Interpreter, w *lang.Word) { in.readDriveReactions(w, drives.Retraction, 3) }
}

// readDriveReactions takes groups of so many arguments: an axis and a time, or an axis, a distance and a velocity.
func (in *Interpreter) readDriveReactions(w *lang.Word, reaction drives.Reaction, each int) {
	e := in.listed(w)
	in.words.alone = w.Name
	if count := e.Count(); count == 0 || count%each != 0 || count/each > len(in.driveReactions) {
		in.fail(alarm.Syntax.Because("%s takes %g arguments for each of 1 to %g axes", w.Name).Values(float64(each), float64(len(in.driveReactions))))
	}
	for n := 0; e != nil && !in.failed(); n, e = n+1, e.Next {
		r := &in.driveReactions[n]
		r.axis, r.reaction, r.velocity = in.machineAxis(e), reaction, 0
		d := &in.machine.Axes[r.axis]
		if e = e.Next; reaction == drives.DelayedStop {
			r.time = in.number(e)
		} else {
			distance, velocity := in.number(e), in.number(e.Next)/60
			if e = e.Next; !d.Rotary {
				distance, velocity = distance*in.geometryUnit(&in.ahead.modes), velocity*in.feedUnit(&in.ahead.modes)
			}
			if !(velocity > 0 && velocity <= d.MaxVelocity*(1+1e-9)) {
				in.fail(alarm.BadValue.Because("the velocity of ESRR for %s must be above 0 and within MAX_AX_VELO", d.Name))
			}
			r.time, r.velocity = math.Abs(distance)/velocity, math.Copysign(velocity, distance)
		}
		switch {
		case d.Link.Real:
			in.fail(alarm.NotAvailable.Because("%s for a drive of type %s", w.Name, d.Link.Type))
		case d.GantryType != 0:
			in.fail(alarm.NotAvailable.Because("%s for %s, as it would move one side of a gantry alone", w.Name, d.Name))
		case !(r.time >= 0 && r.time <= machine.LongestEscape):
			in.fail(alarm.BadValue.Because("the reaction of %s would take %g s, and may take 0 to %g", d.Name).Values(r.time, machine.LongestEscape))
		}
		in.atBlockEnd(dataWrite{store: (*Interpreter).storeDriveReaction, index: n})
	}
	in.stopReading()
}

func (in *Interpreter) storeDriveReaction(n int, _ float64) {
	runner, r := in.actions.runner, &in.driveReactions[n]
	if set := action.Part[retract.Set](runner); set != nil {
		set.Order(runner.Axes[r.axis]).SetDrive(r.reaction, r.time, r.velocity)
	}
}
