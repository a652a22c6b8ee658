package control

import (
	"cmp"
	"fmt"
	"runtime"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/clock"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
)

// checkDrives refuses a clock that real drives cannot follow.
func (c *Config) checkDrives() error {
	for _, d := range c.Machine.RealDrives() {
		switch {
		case c.Speed != 1 && c.Speed != 0:
			return fmt.Errorf("--speed is refused: the %s drive of %s moves in real time; `softnck sim` runs this machine faster, with simulated drives", d.Type, d.Name)
		case c.StepClock && d.Type == "modbus":
			return fmt.Errorf("--clock step is refused: the modbus drive of %s would run on while the cycles stand; `CTRLOUT_TYPE: 0` simulates it", d.Name)
		}
	}
	return nil
}

// builtinOptions let the built-in PLC move real drives only when it is told to start, and never pull a real gantry square.
func (c *Config) builtinOptions() builtin.Options {
	simulated := len(c.Machine.RealDrives()) == 0
	return builtin.Options{Start: c.Start, Overlays: true, SquareGantries: simulated, OnlyEnable: !simulated && !c.Start, OverrideCode: c.Machine.OverrideCode}
}

// announceDrives says what differs with real drives, and from then on logs
// overruns, which a simulation does not mind.
func (c *Control) announceDrives() {
	const logEvery = 10 * time.Second
	if len(c.config.Machine.RealDrives()) == 0 {
		return
	}
	if !c.config.ExternalPLC && !c.config.Start {
		c.config.Printf("note: this machine has real drives, so it is enabled but not referenced; in JOG REF, a pulse of chan1.reference (DB21.DBX1.0) references it")
	}
	if runtime.NumCPU() == 1 {
		c.config.warnf("note: on a single processor the cycle can stall, which stops real drives with alarm 25201; let the control use two")
	}
	go func() {
		ticker, logged := time.NewTicker(logEvery), uint64(0)
		defer ticker.Stop()
		for {
			select {
			case <-c.cycle.ended:
				return
			case <-ticker.C:
			}
			if count := c.cycle.overruns.Load(); count > logged {
				c.config.Log.Warn(fmt.Sprintf("note: %d cycles of the last %v ended after the next was due", count-logged, logEvery), "overruns", count-logged)
				logged = count
			}
		}
	}()
}

// A drivePace is what real drives ask of the clock.
type drivePace struct {
	// shortestTimeout is 0 without a real drive.
	shortestTimeout time.Duration
	// neverHurry is for a drive that takes positions. It has stood through a late cycle, and would
	// leap if the lost ones were made up. One that takes velocities has run on, and is caught up with.
	neverHurry bool
	lastBegan  time.Duration
}

func paceOf(drives []nck.RealDrive) (p drivePace) {
	for _, d := range drives {
		p.shortestTimeout, p.neverHurry = min(cmp.Or(p.shortestTimeout, d.Timeout), d.Timeout), p.neverHurry || d.TakesPositions
	}
	return p
}

// noteStall comes before a step, so that the first one after a stall already stops the drives.
func (c *cycle) noteStall() {
	wall, isReal := c.clock.(*clock.Real)
	if p := &c.pace; isReal && p.shortestTimeout > 0 {
		if lost := wall.Began() - p.lastBegan - c.cycleTime; p.lastBegan != 0 && lost > p.shortestTimeout {
			c.kernel.Stalled(lost)
		}
		p.lastBegan = wall.Began()
	}
}

func (c *cycle) showLoad() {
	if wall, isReal := c.clock.(*clock.Real); isReal {
		if late, known := wall.Late(); known {
			c.wakeUps.Add(late)
		}
		took, overrun := wall.Spent()
		if c.kernel.ShowLoad(took, overrun); overrun {
			c.overruns.Add(1)
			if c.pace.neverHurry {
				wall.ForgoCatchUp()
			}
		}
	}
}
