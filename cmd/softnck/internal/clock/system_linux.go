package clock

import (
	"errors"
	"fmt"
	"math"
	"time"

	"golang.org/x/sys/unix"
)

// systemOffset is what CLOCK_MONOTONIC has more than now, which reads it without a system call.
// A pause between the two readings makes it too large, so the least of several counts.
var systemOffset = func() time.Duration {
	offset := time.Duration(math.MaxInt64)
	for range 8 {
		var t unix.Timespec
		before := now()
		_ = unix.ClockGettime(unix.CLOCK_MONOTONIC, &t) // cannot fail for this clock
		offset = min(offset, time.Duration(t.Nano())-before)
	}
	return offset
}()

func sleepUntil(moment time.Duration) {
	t := unix.NsecToTimespec(int64(moment + systemOffset))
	for {
		if err := unix.ClockNanosleep(unix.CLOCK_MONOTONIC, unix.TIMER_ABSTIME, &t, nil); !errors.Is(err, unix.EINTR) {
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
