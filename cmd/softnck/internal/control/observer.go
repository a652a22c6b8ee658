package control

import (
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

const (
	snapshotCount = 32
	// Each look wakes a thread, and makes garbage in the kernel's process.
	messageSnapshotEvery = 20 * time.Millisecond
)

// A snapshot is the kernel after one cycle.
type snapshot struct {
	report   *nck.Report
	time     time.Duration
	channels [signals.MaxChannels]channelBits
	// image is filled only if the forces have changed since the last snapshot.
	image     *signals.Memory
	newForces bool
}

type channelBits struct{ running, idle, ended, referenced bool }

// An observer takes a snapshot whenever there may be news. It works on the
// cycle's goroutine, so it neither allocates nor waits: if all snapshots are in
// use, it tries again after the next cycle.
type observer struct {
	kernel   *nck.Kernel
	channels []*probe.Channel
	alarms   *probe.Alarms

	bits     [signals.MaxChannels]channelBits
	messages [signals.MaxChannels]int
	starts   [signals.MaxChannels]int // how often a program has begun or gone on
	// lastReferencing is when an axis last moved in a channel's referencing sequence.
	lastReferencing time.Duration

	forceChanges         uint64
	newState, newMessage bool
	lastTaken            time.Duration
	free, taken          chan *snapshot
}

func newObserver(kernel *nck.Kernel) *observer {
	memory := kernel.Image().Memory()
	o := &observer{
		kernel: kernel, alarms: probe.NewAlarms(memory),
		free: make(chan *snapshot, snapshotCount), taken: make(chan *snapshot, snapshotCount),
	}
	for n := range memory.Layout().Channels() {
		o.channels = append(o.channels, probe.NewChannel(memory, n+1))
	}
	for range snapshotCount {
		o.free <- &snapshot{report: kernel.NewReport(), image: memory.Layout().NewMemory()}
	}
	return o
}

func (o *observer) afterCycle(now time.Duration) {
	o.newState = o.alarms.Changed() || o.newState || o.kernel.Image().ForceChanges() != o.forceChanges
	for i, c := range o.channels {
		bits, messages := channelBits{c.Running.On(), c.Idle.On(), c.Ended.On(), c.Referenced.On()}, o.kernel.Place(i+1).Messages
		if bits.running && !o.bits[i].running {
			o.starts[i]++
		}
		if c.Referencing.On() && !c.Stationary.On() {
			o.lastReferencing = now
		}
		o.newState, o.newMessage = o.newState || bits != o.bits[i], o.newMessage || messages != o.messages[i]
		o.bits[i], o.messages[i] = bits, messages
	}
	// Half of the snapshots are kept for changes of state.
	if o.newState || o.newMessage && now-o.lastTaken >= messageSnapshotEvery && len(o.free) > snapshotCount/2 {
		o.take(now)
	}
}

func (o *observer) take(now time.Duration) {
	select {
	case s := <-o.free:
		o.kernel.Fill(s.report)
		s.time, s.channels = now, o.bits
		image := o.kernel.Image()
		if s.newForces = image.ForceChanges() != o.forceChanges; s.newForces {
			o.forceChanges = image.ForceChanges()
			_ = image.Read(s.image) // a host's cannot fail
		}
		o.taken <- s // has room for all
		o.newState, o.newMessage, o.lastTaken = false, false, now
	default:
	}
}
