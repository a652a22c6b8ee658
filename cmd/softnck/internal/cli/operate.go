package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/operator"
	"github.com/softnck/softnck/nck"
)

// operate opens the control's image, and closes it after use.
func (f *imageFlag) operate(use func(operator.Operator) error) error {
	link, err := f.open()
	if err != nil {
		return err
	}
	defer link.Close() //nolint:errcheck // every request has had its answer
	return use(operator.Operator{Link: link, Client: control.Client{Image: f.path}})
}

type alarmsResult struct {
	Alarms []nck.Alarm `json:"alarms"`
	OK     bool        `json:"ok"`
}

func (a *app) alarmsCommand() *cobra.Command {
	var image imageFlag
	var cancel bool
	c := &cobra.Command{
		Use: "alarms", Short: "Print the active alarms; exit status 1 if there is one", Args: between(0, 0),
		RunE: func(*cobra.Command, []string) error {
			return image.operate(func(o operator.Operator) error {
				ask := o.Client.State
				if cancel {
					ask = o.CancelAlarms
				}
				state, err := ask()
				if failed, ok := errors.AsType[operator.Failure](err); ok {
					a.errs.Linef("softnck: %v", failed)
				} else if err != nil {
					return err
				}
				a.printActiveAlarms(state.Alarms)
				return verdict(len(state.Alarms) == 0)
			})
		},
	}
	c.Flags().BoolVar(&cancel, "cancel", false, "first press the alarm cancel key, DB62.DBX6.0")
	image.addTo(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) printActiveAlarms(alarms []nck.Alarm) {
	switch {
	case a.json:
		a.out.JSON(alarmsResult{alarms, len(alarms) == 0})
	case len(alarms) == 0:
		a.out.Linef("no alarms")
	default:
		printAlarms(a.out, alarms)
	}
}

// A loader is a command that gives a channel something to run.
type loader struct {
	mode operator.Mode
	load func(client control.Client, channel int, args []string) (what string, err error)
	// next, unless it is "", says what to do after the loading.
	next string

	image   imageFlag
	channel int
	start   bool
}

type loadResult struct {
	OK      bool        `json:"ok"`
	Channel int         `json:"channel"`
	Started bool        `json:"started"`
	Error   string      `json:"error,omitempty"`
	Alarms  []nck.Alarm `json:"alarms"`
	Holds   []nck.Hold  `json:"holds"`
}

func (a *app) mdaCommand() *cobra.Command {
	return a.loaderCommand(&cobra.Command{
		Use: "mda BLOCK..", Short: "Load blocks for MDA, one for each argument", Args: atLeast(1),
		Example: "  softnck mda 'G0 X50 Y50' 'G1 X80 F2000' --start",
	}, &loader{mode: operator.MDA, load: func(client control.Client, channel int, blocks []string) (string, error) {
		return "loaded " + count(len(blocks), "block"), client.LoadMDA(channel, blocks)
	}})
}

func (a *app) loaderCommand(c *cobra.Command, l *loader) *cobra.Command {
	c.RunE = func(_ *cobra.Command, args []string) error {
		return l.image.operate(func(o operator.Operator) error {
			if err := control.CheckChannel(o.Link.Layout(), l.channel); err != nil {
				return fmt.Errorf("--%w", err)
			}
			what, err := l.load(o.Client, l.channel, args)
			if errors.As(err, new(control.Refusal)) {
				return failure{err}
			}
			if err != nil {
				return err
			}
			if !a.json {
				a.out.Linef("%s in channel %d", what, l.channel)
			}
			return a.afterLoading(o, l)
		})
	}
	c.Flags().IntVar(&l.channel, "channel", 1, "the channel's `NUMBER`")
	c.Flags().BoolVar(&l.start, "start", false, fmt.Sprintf("then ask for %s and press NC start", l.mode))
	l.image.addTo(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) afterLoading(o operator.Operator, l *loader) error {
	ask := o.Client.State
	if l.start {
		ask = func() (control.State, error) { return o.Start(l.channel, l.mode) }
	}
	state, err := ask()
	failed, refused := errors.AsType[operator.Failure](err)
	if err != nil && !refused {
		return err
	}
	result := loadResult{OK: !refused, Channel: l.channel, Started: l.start && !refused, Alarms: state.Alarms, Holds: state.Holds}
	if refused {
		result.Error = failed.Error()
	}
	switch {
	case a.json:
		a.out.JSON(result)
	case refused:
		a.errs.Linef("softnck: %s", result.Error)
		printAlarms(a.errs, state.Alarms)
		printHolds(a.errs, state.Holds)
	case l.start:
		a.out.Linef("started")
		printAlarms(a.out, state.Alarms)
	case l.next != "":
		a.out.Linef("%s", l.next)
	default:
		a.out.Linef("NC start (DB%d.DBX7.1) in %s runs it; --start does both", 20+l.channel, l.mode)
	}
	return verdict(result.OK)
}
