package clock

import (
	"errors"
	"runtime"
	"sync/atomic"
	"testing"

	"golang.org/x/sys/unix"
)

// SCHED_BATCH stands in for SCHED_FIFO, as it needs no right.
func becomeBatch() error {
	own, err := unix.SchedGetAttr(0, 0)
	if err != nil {
		return err
	}
	own.Policy = unix.SCHED_BATCH
	return unix.SchedSetAttr(0, own, 0)
}

func pretendProcessors(t *testing.T, count int) {
	before, used := processors, runtime.GOMAXPROCS(count)
	processors = count
	t.Cleanup(func() {
		processors = before
		runtime.GOMAXPROCS(used)
	})
}

func TestOnOneProcessorTheCycleLendsItsThreadToNobody(t *testing.T) {
	pretendProcessors(t, 1)
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	for range 20 {
		own, other := unix.Gettid(), make(chan int, 1)
		go func() { other <- unix.Gettid() }()
		if yield(); <-other == own {
			t.Fatal("another goroutine has run on the cycle's thread")
		}
	}
}

func TestTheCycleTakesItsPriorityAndProcessorsToAnotherThread(t *testing.T) {
	pretendProcessors(t, 4)
	var done atomic.Bool
	defer done.Store(true)
	for range 8 { // they take the thread that is yielded
		go func() {
			for !done.Load() {
				runtime.Gosched()
			}
		}()
	}
	runtime.LockOSThread() // for good: the thread ends with the test

	var all, one unix.CPUSet
	if err := unix.SchedGetaffinity(0, &all); err != nil {
		t.Fatal(err)
	}
	for cpu := 0; one.Count() == 0; cpu++ {
		if all.IsSet(cpu) {
			one.Set(cpu)
		}
	}
	if err := errors.Join(becomeBatch(), unix.SchedSetaffinity(0, &one)); err != nil {
		t.Fatal(err)
	}
	for moves := 0; moves < 5; {
		before := unix.Gettid()
		if yield(); unix.Gettid() != before {
			moves++
		}
		var cpus unix.CPUSet
		attributes, err := unix.SchedGetAttr(0, 0)
		if err != nil || unix.SchedGetaffinity(0, &cpus) != nil || attributes.Policy != unix.SCHED_BATCH || cpus != one {
			t.Fatalf("after %d moves the thread has %+v on %d processors, %v", moves, attributes, cpus.Count(), err)
		}
	}
}

func TestTheThreadThatIsLeftBecomesAnOrdinaryOne(t *testing.T) {
	left, done := make(chan int), make(chan struct{})
	defer close(done)
	go func() {
		runtime.LockOSThread()
		if err := becomeBatch(); err != nil {
			t.Error(err)
		}
		left <- unix.Gettid()
		<-done
	}()
	from := <-left
	runtime.LockOSThread()
	plain, err := unix.SchedGetAttr(0, 0)
	if err != nil {
		t.Fatal(err)
	}
	swapScheduling(from, unix.Gettid())
	if got, err := unix.SchedGetAttr(from, 0); err != nil || got.Policy != plain.Policy {
		t.Errorf("the thread has %+v, %v; want the policy %d", got, err, plain.Policy)
	}
}
