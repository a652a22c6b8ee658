// Package clock decides when the kernel's cycles run: in real time, or when a
// PLC asks for them.
package clock

import "time"

// Image is what a clock needs of a signals.Host.
type Image interface {
	Await(patience time.Duration)
	Due() bool
}

// Clock paces the goroutine that steps the kernel. That goroutine asks Due,
// and runs a cycle and calls Host.Attend if the answer is yes.
type Clock interface {
	// Due reports whether a cycle is to run now. It waits for that, but only for
	// a few milliseconds, so that its caller can serve other work.
	Due() bool
}

// How long a kernel with no cycle to run waits for a request at a time.
const idlePatience = 5 * time.Millisecond

// Stopped is the clock of a kernel that shows life but has not begun to run.
type Stopped struct{ Image Image }

// Due implements [Clock].
func (s Stopped) Due() bool {
	s.Image.Await(idlePatience)
	return false
}

// Step is the clock whose cycles a PLC asks for in DB62.DBW4.
type Step struct{ Image Image }

// Due implements [Clock].
func (s Step) Due() bool {
	if !s.Image.Due() {
		s.Image.Await(idlePatience)
	}
	return s.Image.Due()
}

const (
	// After a stall only this much is made up. The PLC may have stood too, and a
	// longer burst of cycles without its heartbeat could trip the watchdog.
	maxCatchUp = 20 * time.Millisecond
	// Between cycles that are far apart, writers are answered this often.
	answerEvery = time.Millisecond
	// At a raised speed, cycles run in batches with at least this sleep between.
	batchSleep = 250 * time.Microsecond
	// With a sleep of up to 1.5 ms after it, this stays below the 10 ms that yield tells of.
	yieldEvery = 8 * time.Millisecond
)

// Real is the clock that follows wall time.
type Real struct {
	// Only at speed 1 is a cycle's load of interest, and worth two readings of the clock.
	measures bool
	began    time.Duration

	image         Image
	period        time.Duration
	shortestSleep time.Duration
	next          time.Duration // as now counts
	lastSeen      time.Duration // what now last gave
	yielded       time.Duration

	now        func() time.Duration
	sleepUntil func(time.Duration)
	yield      func()
}

// NewReal returns a clock that runs speed times as fast as wall time. Its
// first cycle is due at once. Its user must be locked to a thread.
func NewReal(image Image, cycleTime time.Duration, speed float64) *Real {
	r := &Real{image: image, period: max(1, time.Duration(float64(cycleTime)/speed)), next: now(), now: now, sleepUntil: sleepUntil, yield: yield}
	if speed > 1 {
		r.shortestSleep = batchSleep
	}
	r.measures = speed == 1
	return r
}

// Due implements [Clock].
func (r *Real) Due() bool {
	// A batch needs to read the clock only once.
	if r.next > r.lastSeen {
		r.lastSeen = r.now()
	}
	now := r.lastSeen
	switch wait := r.next - now; {
	case wait > answerEvery+answerEvery/2:
		r.rest(now + answerEvery)
		r.image.Await(0)
		return false
	case wait > 0:
		r.rest(max(r.next, now+r.shortestSleep))
	case -wait > maxCatchUp:
		r.next = now - maxCatchUp
	}
	if r.next += r.period; r.measures {
		r.began = r.now()
	}
	return true
}

func (r *Real) rest(until time.Duration) {
	if until-r.yielded > yieldEvery {
		r.yielded = r.lastSeen
		r.yield()
	}
	r.sleepUntil(until)
}

// Spent returns how long ago the last cycle began, and whether the next one
// is due already. At another speed than 1 it measures nothing.
func (r *Real) Spent() (took time.Duration, overrun bool) {
	if !r.measures {
		return 0, false
	}
	r.lastSeen = r.now()
	return r.lastSeen - r.began, r.lastSeen > r.next
}
