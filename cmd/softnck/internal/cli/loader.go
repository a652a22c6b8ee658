package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/operator"
	"github.com/softnck/softnck/nck"
)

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

func (a *app) selectCommand() *cobra.Command {
	var from string
	var toEnd bool
	l := &loader{mode: operator.Auto}
	c := a.loaderCommand(&cobra.Command{
		Use: "select PROGRAM", Short: "Select a file, a program in the machine's folders, or an example", Args: between(1, 1),
		Example: "  softnck select demo --start\n  softnck select part.mpf --from N120",
	}, l)
	c.Flags().StringVar(&from, "from", "", "search for this `BLOCK`: a line as 120, a block number as N120, or a label; NAME:N120 in a subprogram")
	c.Flags().BoolVar(&toEnd, "to-end", false, "with --from, go on from the end of that block and not from its start")
	c.PreRunE = func(*cobra.Command, []string) error {
		switch searches := c.Flags().Changed("from"); {
		case searches && l.start:
			return errors.New("--from does not go with --start: look at the machine before each of the two NC starts")
		case searches:
			return nck.CheckSearchTarget(from)
		case toEnd:
			return errors.New("--to-end needs --from")
		}
		return nil
	}
	l.load = func(client control.Client, channel int, args []string) (string, error) {
		if err := client.Select(channel, args[0]); err != nil || from == "" {
			return "selected " + args[0], err
		}
		l.next = fmt.Sprintf("when DB%d.DBX33.4 has fallen, NC start outputs the collected functions, and a second one approaches", 20+channel)
		return fmt.Sprintf("selected %s, and searching for %s", args[0], from), client.Search(channel, from, toEnd)
	}
	return c
}
