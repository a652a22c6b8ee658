package clock

import (
	"runtime"

	"golang.org/x/sys/unix"
)

var processors = runtime.NumCPU()

// yield passes through Go's scheduler. The calling goroutine must be locked to its thread, and is so again afterwards.
//
// The runtime takes a goroutine that has not done so for 10 ms for a hog, however much it
// sleeps in system calls. Its monitor thread then wakes twice in every cycle, and preempts the
// cycle if it can; and a locked goroutine gets back only with the help of a thread that has no priority.
// Unlocked, it is taken up again at once, nearly always by the same thread.
//
// Meanwhile the thread may run another goroutine, with the cycle's priority. On a single
// processor nothing could preempt that one, and the cycle would stand until its work is done.
func yield() {
	if processors == 1 {
		return
	}
	before := unix.Gettid()
	runtime.UnlockOSThread()
	runtime.Gosched()
	runtime.LockOSThread()
	if after := unix.Gettid(); after != before {
		swapScheduling(before, after)
	}
}

// swapScheduling gives each of two threads the priority and the processors of the other.
// What the first was granted the second cannot be denied, and a thread that has ended needs nothing.
func swapScheduling(from, to int) {
	_ = unix.Prctl(unix.PR_SET_TIMERSLACK, 1, 0, 0, 0)
	raised, errFrom := unix.SchedGetAttr(from, 0)
	plain, errTo := unix.SchedGetAttr(to, 0)
	if errFrom == nil && errTo == nil {
		raised.Flags |= plain.Flags // only root may clear RESET_ON_FORK
		plain.Flags = raised.Flags
		_ = unix.SchedSetAttr(to, raised, 0)
		_ = unix.SchedSetAttr(from, plain, 0)
	}
	var pinned, free unix.CPUSet
	if unix.SchedGetaffinity(from, &pinned) == nil && unix.SchedGetaffinity(to, &free) == nil && pinned != free {
		_ = unix.SchedSetaffinity(to, &pinned)
		_ = unix.SchedSetaffinity(from, &free)
	}
}
