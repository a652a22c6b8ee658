package cli

import (
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/notation"
	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

func (a *app) forceCommand() *cobra.Command {
	var flags linkFlags
	c := &cobra.Command{
		Use: "force NAME VALUE | NAME=VALUE..", Short: "Hold signals of the PLC at values, whatever it writes, until Ctrl-C", Args: atLeast(1),
		Example: "  softnck signals force chan1.feedOverride=10 X.axisDisable=1",
		RunE: func(_ *cobra.Command, args []string) error {
			names, numbers, err := parseAssignments(args, false)
			if err != nil {
				return err
			}
			if flags.overNetwork() {
				return remote.ErrCannotForce
			}
			return flags.withSignals(names, func(link remote.Link, list []signals.Signal) error {
				return a.force(link.(*remote.Image), list, numbers)
			})
		},
	}
	flags.addTo(c)
	c.Flags().Lookup("modbus").Hidden, c.Flags().Lookup("opcua").Hidden = true, true // they are there to be refused by name
	a.addJSONFlag(c)
	return c
}

func (a *app) force(image *remote.Image, list []signals.Signal, numbers []float64) error {
	assignments, readings, err := assign(image, list, numbers)
	if err != nil {
		return err
	}
	interrupted, stop := untilInterrupted()
	defer stop()
	image.Tool = "signals force"
	if err := image.Force(assignments...); errors.Is(err, signals.ErrForcedElsewhere) {
		return failure{fmt.Errorf("%w; `softnck why` names it", err)}
	} else if err != nil {
		return err
	}
	a.noteReserved(list)
	if a.json {
		a.out.JSON(readings)
	} else {
		for i, s := range list {
			a.out.Linef("%s is forced to %s, until Ctrl-C", notation.Label(s), readings[i].Value)
		}
	}
	for ticks := time.Tick(100 * time.Millisecond); ; {
		select {
		case <-interrupted.Done():
			return image.Force()
		case <-ticks:
			if _, err := image.Read(nil); err != nil {
				return fmt.Errorf("the forces have ended: %w", err)
			}
		}
	}
}

// noteForces says on standard error which of the signals are forced, as far as the link can tell.
func (a *app) noteForces(link remote.Link, list []signals.Signal, consequence string) {
	bits, err := link.Read([]signals.Address{remote.ForcedBits})
	if err != nil || bits[0] == 0 { // the command itself has succeeded
		return
	}
	if _, local := link.(*remote.Image); !local {
		a.errs.Linef("note: %s", remote.UnknownForces(bits[0]))
	}
	for _, s := range list {
		if tool := remote.ForcedBy(link, s.Address); tool != "" {
			a.errs.Linef("note: %s is forced by %s%s", notation.Label(s), tool, consequence)
		}
	}
}
