package clock

import (
	"fmt"
	"math"
	"time"

	"golang.org/x/sys/unix"
)

// The system's clock is read first, so that a pause in between cannot make the sleep too long.
func sleepUntil(moment time.Duration) {
	for {
		var t unix.Timespec
		_ = unix.ClockGettime(unix.CLOCK_MONOTONIC, &t) // cannot fail for this clock
		left := moment - now()
		if left <= 0 {
			return
		}
		t = unix.NsecToTimespec(t.Nano() + int64(left))
		if _ = unix.ClockNanosleep(unix.CLOCK_MONOTONIC, unix.TIMER_ABSTIME, &t, nil); now() >= moment { // a signal may end it early
			return
		}
	}
}

// Below the 50 of interrupt threads, which the cycle's own input depends on.
const priority = 40

// RaisePriority asks for SCHED_FIFO for the calling thread, which must be
// locked to its goroutine. Threads and processes that it starts do not inherit it.
func RaisePriority() error {
	attributes := unix.SchedAttr{Policy: unix.SCHED_FIFO, Priority: priority, Flags: unix.SCHED_FLAG_RESET_ON_FORK}
	if err := unix.SchedSetAttr(0, &attributes, 0); err != nil {
		_ = unix.Prctl(unix.PR_SET_TIMERSLACK, 1, 0, 0, 0) // the next best thing
		return fmt.Errorf("real-time priority (ulimit -r %d): %w", priority, err)
	}
	return nil
}

// LockMemory keeps the process's memory from being paged out.
func LockMemory() error {
	// The runtime reserves far more than it uses, hence ONFAULT. FUTURE under a
	// limit would make a later allocation fail, which ends a Go process.
	flags := unix.MCL_CURRENT | unix.MCL_ONFAULT
	var limit unix.Rlimit
	if err := unix.Getrlimit(unix.RLIMIT_MEMLOCK, &limit); err == nil && limit.Cur == math.MaxUint64 {
		flags |= unix.MCL_FUTURE
	}
	if err := unix.Mlockall(flags); err != nil {
		return fmt.Errorf("locked memory (ulimit -l unlimited): %w", err)
	}
	return nil
}
