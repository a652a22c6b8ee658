package modbus

import (
	"fmt"
	"time"

	"github.com/softnck/softnck/drives/internal/db7"
)

// The fault codes that are ours and not the drive's.
const (
	codeUndefinedState = 65533
	codeLeftOperation  = 65534
	codeInterrupted    = 65535
)

// For how long a drive is asked to clear its fault, after a reset.
const resetTime = time.Second

// A wish is an order after the interlock. Unless run is set, the velocity is 0.
type wish struct {
	run, halt, reset bool
	velocity         float64
	latch            uint8
	// afterGap says that the drive was out of sight before this round.
	afterGap bool
}

// A profile is what a kind of drive means by its registers.
type profile interface {
	command(w wish, out *bank)
	// report is given the time since the last one.
	report(w wish, in *bank, passed time.Duration) db7.Answer
	// resume takes the position that an earlier link has left in the image.
	resume(position float64)
}

// A station is one drive on a bus.
type station struct {
	Config
	profile
	far     *db7.Far
	out, in *bank

	number, answered           uint32
	changedAt, heardAt, sentAt time.Duration
	heard                      bool
	problem                    error

	// barred keeps a drive that was stopped from running again by itself: the
	// kernel must first take its enable away, which it does for the fault that it is shown.
	barred bool
	// owedStop lasts until a stop has been written, however soon its cause has gone.
	owedStop   bool
	resets     uint8
	resetUntil time.Duration

	scaling uint32
	unseen  bool // since the last answer
	// Answers can be lost, so these are repeated until the image shows them.
	owedUnsure, owedZeroLost bool
}

func newStation(d Config, far *db7.Far) *station {
	written, read := d.registers()
	s := &station{Config: d, far: far, out: newBank(written, d.LowWordFirst), in: newBank(read, d.LowWordFirst), barred: true}
	if s.profile = (&inverter{Inverter: d.Inverter}); d.Servo != nil {
		s.profile = &servo{Servo: d.Servo}
	}
	last := far.Last()
	s.resume(last.Position)
	s.scaling, s.unseen = d.scaling(), last.Number != 0
	s.resets = far.Order().Reset
	return s
}

// order takes what has just been read from the image.
func (s *station) order() db7.Order {
	shown := s.far.Last()
	s.owedUnsure, s.owedZeroLost = s.owedUnsure && !shown.Unsure, s.owedZeroLost && !shown.ZeroLost
	return s.far.Order()
}

func (s *station) silent(now time.Duration) bool { return !s.heard || now-s.heardAt > s.Timeout }

func (s *station) wish(o db7.Order, now time.Duration) wish {
	if o.Number != s.number {
		s.number, s.changedAt = o.Number, now
	}
	if o.Reset != s.resets {
		s.resets, s.resetUntil = o.Reset, now+resetTime
	}
	s.owedStop = s.owedStop || o.Stop || now-s.changedAt > s.Timeout || s.silent(now)
	s.barred = s.owedStop || s.barred && o.Enable
	w := wish{run: o.Enable && !s.barred, halt: s.barred, reset: now < s.resetUntil, latch: o.Latch, afterGap: s.unseen}
	if w.run {
		w.velocity = o.Velocity
	}
	return w
}

// exchange always writes before it reads, and ends at the first error. A serial
// reply has no number, but replies keep their order: a late one to a read then
// meets a write, which refuses it, and cannot pass for a later read's.
func (s *station) exchange(bus Bus, o db7.Order, now time.Duration) (db7.Answer, error) {
	w := s.wish(o, now)
	s.command(w, s.out)
	err := s.out.write(bus, &s.Config)
	if s.owedStop = s.owedStop && err != nil; err == nil && s.silent(now) {
		err = s.setUp(bus)
	}
	if err == nil {
		err = s.in.read(bus, &s.Config)
	}
	if s.unseen = err != nil && (s.heard || s.unseen); err != nil {
		return db7.Answer{}, err
	}
	a := s.report(w, s.in, min(now-s.heardAt, s.Timeout))
	s.heard, s.heardAt, a.Number = true, now, o.Number
	s.owedUnsure, s.owedZeroLost = s.owedUnsure || a.Unsure, s.owedZeroLost || a.ZeroLost
	a.Unsure, a.ZeroLost, a.Scaling = s.owedUnsure, s.owedZeroLost, s.scaling
	switch {
	case a.Fault:
		s.barred, s.owedStop = true, w.run
	case s.barred && o.Enable:
		a.Fault, a.Code = true, codeInterrupted
	default:
		s.resetUntil = 0
	}
	a.Ready = a.Ready && !s.barred
	return a, nil
}

func (s *station) setUp(bus Bus) error {
	for _, setting := range s.Setup {
		b := newBank([]Register{setting.Register}, s.LowWordFirst)
		b.set(setting.Register, setting.Value)
		if err := b.write(bus, &s.Config); err != nil {
			return fmt.Errorf("setup: %w", err)
		}
	}
	return nil
}
