package gateway

import (
	"context"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/links"
	"github.com/softnck/softnck/drives/modbus"
	"github.com/softnck/softnck/plcif/modbus/master"
	"github.com/softnck/softnck/signals"
)

const (
	// A child with drives shows life this often. One that stalls cannot stop them, so it is replaced.
	pulseEvery = 50 * time.Millisecond
	// The least time for which the pulses may be missing.
	leastStall = 500 * time.Millisecond
)

type driveLinks struct {
	stop    context.CancelFunc
	running sync.WaitGroup
}

// Close returns once each drive has been told to stop, or cannot be reached.
func (d *driveLinks) Close() error {
	d.stop()
	told := make(chan struct{})
	go func() {
		d.running.Wait()
		close(told)
	}()
	select {
	case <-told:
	case <-time.After(stopPatience):
	}
	return nil
}

func (c *child) startDrives(image *signals.Image, buses []links.DriveBus) (io.Closer, error) {
	ctx, stop := context.WithCancel(context.Background())
	all, stall := &driveLinks{stop: stop}, leastStall
	for _, settings := range buses {
		for _, d := range settings.Drives {
			stall = max(stall, d.Timeout)
		}
		bus := &master.Bus{Address: settings.Address, Line: settings.Line, Timeout: settings.Timeout}
		link, err := modbus.NewLink(image, bus, settings.Drives, func(axis int, problem error) {
			news := "answers"
			if problem != nil {
				news = "does not answer: " + problem.Error()
			}
			go c.tell(message{Note: fmt.Sprintf("the drive of %s at %s %s", image.Layout().Axes()[axis-1], settings.Name(), news)}) // a stalled parent must not hold up the stop
		})
		if err != nil {
			return all, err
		}
		all.running.Go(func() {
			defer bus.Close()
			link.Run(ctx, settings.Interval)
		})
	}
	c.answer.Stall = stall
	go func() {
		for range time.Tick(pulseEvery) {
			c.tell(message{})
		}
	}()
	return all, nil
}
