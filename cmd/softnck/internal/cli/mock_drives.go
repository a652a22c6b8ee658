package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/gateway"
	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/mock"
	"github.com/softnck/softnck/cmd/softnck/internal/terminal"
)

func (a *app) mockDrivesCommand() *cobra.Command {
	const longest = time.Minute
	var faults mock.Faults
	var silence time.Duration
	c := &cobra.Command{
		Use: "mock-drives MACHINE", Short: "Play a machine's Modbus TCP drives until Ctrl-C", Args: between(1, 1),
		Example: "  softnck mock-drives mill_modbus --delay 1ms --loss 0.001",
		RunE: func(_ *cobra.Command, args []string) error {
			switch {
			case faults.Delay < 0 || faults.Delay > longest || silence < 0 || silence > longest:
				return fmt.Errorf("--delay and --silence take a time from 0 to %v, such as 2ms", longest)
			case !(faults.Loss >= 0 && faults.Loss <= 1):
				return fmt.Errorf("--loss takes a share from 0 to 1, not %v", faults.Loss)
			}
			file, err := load.MachineFile(args[0])
			if err != nil {
				return err
			}
			return a.mockDrives(file, faults, silence)
		},
	}
	c.Flags().DurationVar(&faults.Delay, "delay", 0, "answer each request this `TIME` late")
	c.Flags().Float64Var(&faults.Loss, "loss", 0, "leave this `SHARE` of the requests unanswered")
	c.Flags().DurationVar(&silence, "silence", time.Second, "have a running drive trip after this `TIME` without a write; 0 for never")
	return c
}

func (a *app) mockDrives(file load.File, faults mock.Faults, silence time.Duration) error {
	buses, axes := file.Links.BusesOf(file.Machine), file.Machine.Layout().Axes()
	if len(buses) == 0 {
		return errors.New("this machine has no drive of type modbus; the example mill_modbus has")
	}
	interrupted, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer release()
	queue := terminal.NewQueue(a.stdout)
	defer queue.Flush()
	for _, bus := range buses {
		if _, loopback, err := gateway.ParseAddress(bus.Address); err != nil || !loopback {
			return fmt.Errorf("mock drives serve only Modbus TCP on a loopback address, not %s; in a copy of the machine file, give 127.0.0.1:PORT", bus.Name())
		}
		units, err := mock.Drives(file.Machine, bus)
		if err != nil {
			return err
		}
		for _, config := range bus.Drives {
			d := units[config.Unit]
			d.Silence, d.Changed = silence, func(state string) {
				position, _ := d.Slide()
				queue.Linef("%s: %s, at %.4f", axes[config.Axis-1], state, position)
			}
		}
		server, err := mock.Listen(bus, units, faults)
		if err != nil {
			return err
		}
		defer server.Close() //nolint:errcheck // the process ends next
		queue.Linef("%s at %s", count(len(units), "mock drive"), bus.Address)
	}
	<-interrupted.Done()
	return nil
}
