package image_test

import (
	"math"
	"testing"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/drives/image"
	"github.com/softnck/softnck/drives/internal/db7"
	"github.com/softnck/softnck/signals"
)

// A pair is both ends of the second axis's block, with a cycle of 1 ms and a timeout of 5.
type pair struct {
	*image.Drive
	far *db7.Far
}

func newPair(t *testing.T, counts bool) pair {
	return newPairOf(t, image.Config{Timeout: 0.005, Counts: counts})
}

func newPairOf(t *testing.T, config image.Config) pair {
	layout, err := signals.NewLayout(1, 1, []string{"X", "Y"})
	if err != nil {
		t.Fatal(err)
	}
	memory := layout.NewMemory()
	drive, err := image.New(config, 0.001, memory, 2)
	far, farErr := db7.NewFar(memory, 2)
	if err != nil || farErr != nil {
		t.Fatal(err, farErr)
	}
	return pair{drive, far}
}

var forward = drives.Command{Enable: true, Velocity: 100, MotorSpeed: 600, Target: 7, TargetCount: 1<<32 - 2}

// exchange gives a command, answers the one that is so many older, and reads.
func (p pair) exchange(c drives.Command, older int, a db7.Answer) drives.Feedback {
	p.Write(c)
	a.Number = p.far.Order().Number - uint32(older)
	p.far.Answer(a, new(signals.Request))
	return p.Read()
}

func TestADriveThatHasNeverAnsweredIsNotReadyAndToldToStop(t *testing.T) {
	p := newPair(t, false)
	for range 10 {
		f := p.Read()
		p.Write(forward)
		if o := p.far.Order(); !f.Stale || !f.NotReady || !o.Stop || o.Enable || o.Velocity != 0 {
			t.Fatalf("feedback %+v, order %+v", f, o)
		}
	}
	f := p.exchange(forward, 0, db7.Answer{Ready: true, Position: 137, Warning: true, Code: 9})
	if want := (drives.Feedback{Position: 137, Warning: true, Code: 9}); f != want {
		t.Errorf("got %+v, want %+v", f, want)
	}
	p.Write(forward)
	if o, want := p.far.Order(), (db7.Order{Number: 12, Enable: true, Position: 7, Velocity: 100, Speed: 600, Count: -2}); o != want {
		t.Errorf("got %+v, want %+v", o, want)
	}
}

func TestSilenceIsBridgedUntilTheTimeoutAndThenStale(t *testing.T) {
	p := newPair(t, false)
	moving := db7.Answer{Ready: true, Position: 10, Velocity: 100}
	p.exchange(forward, 0, moving)
	for n := 1; n <= 8; n++ {
		p.Write(forward)
		f := p.Read()
		// 100 mm/s is 0.1 mm a cycle. The position stands from the first stale cycle on.
		if f.Bridged != (n <= 5) || f.Stale != (n > 5) || f.NotReady || math.Abs(f.Position-10-0.1*float64(min(n, 6))) > 1e-12 {
			t.Fatalf("cycle %d: %+v", n, f)
		}
	}
	// Commands 8 and 9 have said stop.
	if f := p.exchange(forward, 3, moving); !f.Stale || !p.far.Order().Stop {
		t.Error("the answer to command 7 has ended the stop, which the drive has not seen")
	}
	if f := p.exchange(forward, 3, moving); f.Stale || f.Position != 10 {
		t.Errorf("after the answer to command 8: %+v", f)
	}
}

func TestLateAndWrongAnswersAreNeverUsed(t *testing.T) {
	for name, c := range map[string]struct {
		older   int
		answer  db7.Answer
		staleAt int
	}{
		"always too late":    {6, db7.Answer{Position: 99}, 6},
		"never given":        {-3, db7.Answer{Position: 99}, 6},
		"no number":          {0, db7.Answer{Position: math.NaN()}, 1},
		"infinite velocity":  {0, db7.Answer{Position: 99, Velocity: math.Inf(1)}, 1},
		"words out of order": {0, db7.Answer{Position: 3e200}, 1},
	} {
		p := newPair(t, false)
		for range 20 {
			p.exchange(forward, 0, db7.Answer{Ready: true, Position: 10})
		}
		for n := 1; n < 20; n++ {
			if f := p.exchange(forward, c.older, c.answer); f.Position != 10 || f.Stale != (n >= c.staleAt) {
				t.Fatalf("%s, cycle %d: %+v", name, n, f)
			}
		}
	}
}

func TestAnEarlierRequestsMarkDoesNotCountAndResetsAreCounted(t *testing.T) {
	p, first := newPair(t, false), db7.Answer{Ready: true, Latch: 1, Mark: 4}
	if f := p.exchange(drives.Command{Latch: true}, 0, first); !f.Latched || f.Mark != 4 {
		t.Errorf("first request: %+v", f)
	}
	if f := p.exchange(drives.Command{Reset: true}, 0, first); f.Latched || p.far.Order().Latch != 0 {
		t.Errorf("no request: %+v", f)
	}
	if f, o := p.exchange(drives.Command{Latch: true}, 0, first), p.far.Order(); f.Latched || o.Latch != 2 || o.Reset != 1 {
		t.Errorf("second request: %+v, %+v", f, o)
	}
}

func TestCountsAreBridgedAcrossTheirWrap(t *testing.T) {
	p := newPair(t, true)
	p.exchange(forward, 0, db7.Answer{Ready: true, Count: math.MaxInt32 - 9, Velocity: 25000})
	p.Write(forward)
	if f := p.Read(); f.Counters != 1 || f.Counts[0].Value != math.MinInt32+15 {
		t.Errorf("25 counts on: %+v", f)
	}
}

func TestALossOfTheCountIsTakenEvenFromAnAnswerThatIsTooOld(t *testing.T) {
	p := newPair(t, false)
	f := p.exchange(forward, 0, db7.Answer{Ready: true, Scaling: 9, Serial: -7, Lag: 0.5})
	if f.Scaling != 9 || f.Counts[0].Serial != -7 || f.Lag != 0.5 || f.Unsure || f.ZeroLost {
		t.Errorf("got %+v", f)
	}
	if f := p.exchange(forward, 1, db7.Answer{Unsure: true, ZeroLost: true}); !f.Unsure || !f.ZeroLost || !f.Bridged {
		t.Errorf("got %+v", f)
	}
}

func TestTheFaultBitMayBeActiveLow(t *testing.T) {
	p := newPairOf(t, image.Config{Timeout: 0.005, FaultActiveLow: true})
	for _, bit := range []bool{true, false} {
		if f := p.exchange(forward, 0, db7.Answer{Ready: true, Fault: bit}); f.Fault == bit || f.NotReady {
			t.Errorf("with the bit at %t: %+v", bit, f)
		}
	}
}
