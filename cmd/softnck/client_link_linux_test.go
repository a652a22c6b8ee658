package main

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func TestAClientLinkStopsTheMachineAndRecovers(t *testing.T) {
	t.Parallel()
	for name, serve := range farSides {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			far := newFarPLC()
			var serverStopped, programStopped atomic.Bool
			links := serve(t, far, newWire(t, func() fate {
				for serverStopped.Load() && t.Context().Err() == nil {
					time.Sleep(time.Millisecond)
				}
				return delivered // late, if the server was stopped
			}))
			for name, value := range presets {
				far.set(name, value)
			}
			beatFar(t, far, &programStopped)
			c := runControl(t, twoChannelMachine(t, "2", "G1 X90000 F6000\nM30\n", "", links), "--program", "part")
			c.prints(`external PLC(?s).*: connected\n`)
			c.await("DB21.DBB4", 100)
			c.awaitCycles(20)
			pressOn(c, far, "selectAuto")
			pressOn(c, far, "ncStart")
			c.await("X.setVelocity", 100)

			serverStopped.Store(true)
			c.await("alarm1", 2000)
			c.await("X.setVelocity", 0)
			c.prints(`: not connected: .*timed out`)
			c.tool("why").exits(0, "not connected")

			// The server comes back before the program does. What it holds must not count yet.
			programStopped.Store(true)
			far.set("DB21.DBB4", 50)
			serverStopped.Store(false)
			c.prints(`(?s)not connected.*connected, but the PLC's heartbeat stands`)
			eventually(t, "the alarm in the PLC", func() bool { return far.get("alarm1") == 2000 })
			c.expect("DB21.DBB4", 100)

			programStopped.Store(false)
			c.await("DB21.DBB4", 50)
			c.expect("alarm1", 2000)
			pressOn(c, far, "chan1.reset")
			c.await("alarmCount", 0)
			c.expect("X.setVelocity", 0)
			pressOn(c, far, "ncStart")
			c.await("X.setVelocity", 50)
			c.tool("why").exits(0, ": connected\n  last error: ")

			programStopped.Store(true) // and this time its server goes on answering
			c.await("alarm1", 2000)

			must(t, c.command.Process.Kill())
			eventually(t, "the PLC's inputs to fall to 0", func() bool {
				return far.get("cycles") == 0 && far.get("autoActive") == 0 && far.get("DB21.DBB35") == 0
			})
		})
	}
}

func beatFar(t *testing.T, far *farPLC, stopped *atomic.Bool) {
	var running sync.WaitGroup
	t.Cleanup(running.Wait)
	running.Go(func() {
		for ; t.Context().Err() == nil; time.Sleep(2 * time.Millisecond) {
			far.mutex.Lock()
			if heartbeat := far.memory.Cell(addressOf("plcHeartbeat")); !stopped.Load() {
				heartbeat.Set(heartbeat.Get() + 1)
			}
			far.mutex.Unlock()
		}
	})
}

// pressOn holds a key of the PLC until a poll has seen it, and likewise releases it.
func pressOn(c *control, far *farPLC, key string) {
	for _, value := range []float64{1, 0} {
		far.set(key, value)
		c.await(key, value)
		c.awaitCycles(20)
	}
}
