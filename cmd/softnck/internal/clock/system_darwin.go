package clock

import (
	"errors"
	"time"
)

func sleepUntil(moment time.Duration) { time.Sleep(moment - now()) }

// RaisePriority works only on Linux.
func RaisePriority() error { return errors.New("real-time priority: it needs Linux") }

// LockMemory works only on Linux.
func LockMemory() error { return errors.New("locked memory: it needs Linux") }
