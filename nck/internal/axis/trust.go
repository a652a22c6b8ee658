package axis

import (
	"math"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/machine"
)

// The sources of readings. A real drive's is 1 more than its scaling, and 0 is not known.
const (
	simulation = -1
	standIn    = -2 // for a real drive
)

// trust is what the encoders' references rest on.
type trust struct {
	source float64
	// unsure says that the drive doubts the first encoder's count.
	unsure bool
	// sure is its counter before the doubt, and unproven says that no sure reading has been compared with that.
	sure     counter
	unproven bool
	// offsets are the REFP_MOVE_DIST_CORR with which absolute encoders were last activated.
	offsets [2]float64

	doubted *hold.Reason
}

func (a *Axis) sourceOf(f *drives.Feedback) float64 {
	switch {
	case f.Stale:
		return a.encoder.drive.trust.source
	case !f.Simulated:
		return 1 + float64(f.Scaling)
	case a.Data.Link.Real:
		return standIn
	}
	return simulation
}

// readTrusted reads the encoders, and ends each reference that has lost its ground.
func (a *Axis) readTrusted(f *drives.Feedback) {
	d, t, systems := a.Data, &a.encoder.drive.trust, &a.encoder.systems
	if f.Unsure || t.unsure {
		a.doubt(f)
	}
	before, wasValid := [...]float64{systems[0].position(), systems[1].position()}, [...]bool{systems[0].valid, systems[1].valid}
	a.readEncoders(f)
	if t.unproven && !t.unsure && systems[0].valid {
		a.proveCount()
	}
	source := a.sourceOf(f)
	for i := range d.EncoderCount {
		switch s := &systems[i]; {
		case i == 0 && f.ZeroLost:
			if !d.IsAbsoluteEncoder(i) && s.located() && !f.Fault {
				a.Raise(alarm.EncoderLost.Because("its drive reports that it has lost its zero"))
			}
			a.loseZero(i, "its drive reports that it has lost its zero")
		case source != t.source && s.started:
			a.unadjust(i, "the scaling of its drive has changed")
		case !s.valid || !d.IsAbsoluteEncoder(i):
		case d.WatchesJumps[i] && wasValid[i] && math.Abs(s.position()-before[i]) > a.longestStep():
			a.loseZero(i, "its reading has jumped")
		case f.Counts[i].Serial != 0 && int(f.Counts[i].Serial) != d.SerialNumber[i]:
			if d.SerialNumber[i] != 0 {
				a.unadjust(i, "it has another serial number")
			}
			d.SerialNumber[i] = int(f.Counts[i].Serial)
		case s.referenced && d.Correction[i] != t.offsets[i]:
			s.forget()
			a.Raise(alarm.AdjustmentLost.Because("the new REFP_MOVE_DIST_CORR counts only after parking or a restart"))
		}
	}
	t.source = source
}

// doubt makes each doubted reading, and the first one after them, a new base as after a pause.
func (a *Axis) doubt(f *drives.Feedback) {
	s, t := &a.encoder.systems[0], &a.encoder.drive.trust
	if !t.unproven && a.keepsWraps() {
		t.sure, t.unproven = s.counter, true
	}
	if f.Unsure && !f.Fault && !f.Stale && (s.located() || a.Controlled()) {
		a.Raise(alarm.EncoderLost.Because("its count may have begun anew"))
	}
	s.forget()
	s.valid, t.unsure = false, f.Unsure
}

// keepsWraps reports whether the first encoder is an absolute one whose position rests on the wraps that the NC has counted.
func (a *Axis) keepsWraps() bool {
	rules := &a.Data.Counters[0]
	return a.Data.IsAbsoluteEncoder(0) && rules.Retention != machine.Forgotten && rules.Window == machine.NoOverflow
}

// proveCount takes the first sure reading. If the doubted ones have added a wrap, nobody knows whether the axis has made it.
func (a *Axis) proveCount() {
	s, t := &a.encoder.systems[0], &a.encoder.drive.trust
	switch t.unproven = false; {
	case !s.started:
		s.recount(s.counter.raw)
	case s.counter.total != t.sure.total+shortestChange(t.sure.raw, s.counter.raw, a.Data.Counters[0].Mask+1):
		a.loseZero(0, "it may have overflowed while its drive was unsure")
	}
}

// longestStep is twice what the axis can cover between two readings.
func (a *Axis) longestStep() float64 {
	return 2 * a.Data.AlarmVelocity[a.ParameterSet] * (a.Scope.Cycle + a.Data.Link.Timeout)
}

func (a *Axis) loseZero(i int, why string) {
	if d := a.Data; d.IsAbsoluteEncoder(i) && d.EncoderState[i] == machine.Adjusted {
		a.Raise(alarm.EncoderOverflow.Alarm())
	}
	a.unadjust(i, why)
}
