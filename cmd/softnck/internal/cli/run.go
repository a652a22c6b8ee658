package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/gateway"
	"github.com/softnck/softnck/cmd/softnck/internal/statedir"
	"github.com/softnck/softnck/cmd/softnck/internal/web"
)

func (a *app) runCommand() *cobra.Command {
	var flags runFlags
	var output outputFlags
	c := &cobra.Command{
		Use: "run [MACHINE]", Short: "Run the control until Ctrl-C; with no argument, the example mill cutting a demo part", Args: between(0, 1),
		Example: "  softnck run\n  softnck run mill5 --plc external --program tilt",
		RunE: func(_ *cobra.Command, args []string) error {
			if err := a.chooseLog(&output); err != nil {
				return err
			}
			config, err := flags.config(args)
			if err == nil {
				err = output.apply(&config)
			}
			if err != nil {
				return err
			}
			if flags.state != "" {
				if config.State, err = statedir.Open(flags.state, config.Machine); err != nil {
					return err
				}
				defer config.State.Close()
				config.Machine, config.Gateway.State = config.State.Machine, config.State.State
			}
			a.noteCutWindow(config.Links.WindowMap)
			return a.run(config, newHints(config, flags.image, len(args) == 0 || args[0] == exampleMachine))
		},
	}
	flags.addTo(c)
	output.addTo(c)
	return c
}

func (a *app) run(config control.Config, h *hints) error {
	// Neither a reader that goes away nor a closed terminal may skip the braking.
	signal.Ignore(syscall.SIGPIPE)
	stopSignals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		stopSignals = append(stopSignals, syscall.SIGHUP)
	}
	interrupted, release := signal.NotifyContext(context.Background(), stopSignals...)
	defer release()

	output := a.newRunOutput(&config, h)
	defer output.queue.Flush()
	c, err := control.Open(config)
	if err != nil {
		return err
	}
	output.announce(config, c.Links(), h)
	c.Run()
	select {
	case <-interrupted.Done():
		output.Info("braking")
	case <-c.Failed():
	}
	if err := c.Close(); err != nil {
		return failure{err}
	}
	output.Info("stopped")
	return nil
}

func gatewayCommand() *cobra.Command {
	return &cobra.Command{
		Use: gateway.Subcommand, Hidden: true, Args: between(0, 0),
		RunE: func(c *cobra.Command, _ []string) error {
			// A kernel that was killed has taken the pipe with it, and the PLC has yet to be told.
			signal.Ignore(syscall.SIGPIPE)
			return gateway.Serve(c.InOrStdin(), c.OutOrStdout(), control.ForOPCUA, web.Listen)
		},
	}
}
