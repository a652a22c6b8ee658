package clock

import (
	"testing"
	"time"
)

// bench is an image and a wall clock that moves only by sleeping.
type bench struct {
	time           time.Duration
	sleeps, awaits int
	yields         []time.Duration
	due            bool
}

func (b *bench) Await(time.Duration) { b.awaits++ }
func (b *bench) Due() bool           { return b.due }

func (b *bench) clock(speed float64) *Real {
	r := NewReal(b, time.Millisecond, speed)
	r.next, r.lastSeen = 0, -1
	r.now = func() time.Duration { return b.time }
	r.sleepUntil = func(moment time.Duration) { b.time, b.sleeps = moment, b.sleeps+1 }
	r.yield = func() { b.yields = append(b.yields, b.time) }
	return r
}

// cyclesUntil counts the cycles that begin before a moment.
func (b *bench) cyclesUntil(r *Real, end time.Duration) (cycles int) {
	for {
		due := r.Due()
		if b.time >= end {
			return cycles
		}
		if due {
			cycles++
		}
	}
}

func TestRealClockRunsOneCycleEachPeriod(t *testing.T) {
	var b bench
	if cycles := b.cyclesUntil(b.clock(1), time.Second); cycles != 1000 || b.awaits != 0 {
		t.Errorf("%d cycles and %d answers between them, want 1000 and 0", cycles, b.awaits)
	}
}

func TestSlowClockAnswersWritersEachMillisecond(t *testing.T) {
	var b bench
	if cycles := b.cyclesUntil(b.clock(0.1), time.Second); cycles != 100 || b.awaits != 900 {
		t.Errorf("%d cycles and %d answers between them, want 100 and 900", cycles, b.awaits)
	}
}

func TestFastClockRunsBatches(t *testing.T) {
	var b bench
	cycles := b.cyclesUntil(b.clock(100), time.Second)
	// The last batch of 25 begins at the full second.
	if cycles != 100_000-24 || b.sleeps != 4000 {
		t.Errorf("%d cycles in %d batches, want 99976 in 4000", cycles, b.sleeps)
	}
}

func TestStallIsMadeUpForOnlyTwentyMilliseconds(t *testing.T) {
	var b bench
	r := b.clock(1)
	b.time = 3 * time.Second
	if cycles := b.cyclesUntil(r, b.time+1); cycles != 20+1 {
		t.Errorf("%d cycles at once, want the 20 missed last and the one now due", cycles)
	}
}

func TestStepClockWaitsOnlyWhenNoCycleIsAskedFor(t *testing.T) {
	b := bench{due: true}
	if !(Step{&b}).Due() || b.awaits != 0 {
		t.Errorf("with cycles asked for, it waited %d times", b.awaits)
	}
	b.due = false
	if (Step{&b}).Due() || b.awaits != 1 {
		t.Errorf("with none asked for, it waited %d times, want once", b.awaits)
	}
}

func TestACycleThatEndsAfterTheNextIsDueIsAnOverrun(t *testing.T) {
	var b bench
	r := b.clock(1)
	// The third cycle begins 0.2 ms late, which with 0.9 ms of work is too late as well.
	for i, c := range []struct {
		work    time.Duration
		overrun bool
	}{{300e3, false}, {1200e3, true}, {900e3, true}, {100e3, false}} {
		r.Due()
		b.time += c.work
		if took, overrun := r.Spent(); took != c.work || overrun != c.overrun {
			t.Errorf("cycle %d took %v, overrun %t", i+1, took, overrun)
		}
	}
}

// Go takes a goroutine for a hog after 10 ms.
func TestRealClockYieldsInTimeButNotInEveryCycle(t *testing.T) {
	for _, speed := range []float64{0.1, 0.7, 1, 10} {
		var b bench
		b.cyclesUntil(b.clock(speed), time.Second)
		last := time.Duration(0)
		for _, at := range b.yields {
			if gap := at - last; gap < 5*time.Millisecond || gap >= 10*time.Millisecond {
				t.Fatalf("at speed %g, %v pass between two yields", speed, gap)
			}
			last = at
		}
		if last < 990*time.Millisecond {
			t.Errorf("at speed %g the last yield is at %v", speed, last)
		}
	}
}
