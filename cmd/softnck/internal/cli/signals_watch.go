package cli

import (
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/softnck/softnck/cmd/softnck/internal/inspector"
	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

const linesInterval, tableInterval = 10 * time.Millisecond, 100 * time.Millisecond

func (a *app) watchCommand() *cobra.Command {
	var flags linkFlags
	var interval time.Duration
	var lines bool
	c := &cobra.Command{
		Use: "watch [NAME..]", Short: "Inspect signals in a full-screen table; piped, print a line for each change",
		Long: "Inspect signals in a full-screen table, where they can be searched, set, pulsed and forced.\n\n" +
			"Piped, or with --lines or --json, it prints the values and then each change, until Ctrl-C.\n" +
			"Without a NAME it then watches every BOOL, and begins with those that are 1.",
		Example: "  softnck signals watch\n  softnck signals watch DB21.DBB35 m1Value --lines\n  softnck signals watch --modbus 127.0.0.1:5020",
		RunE: func(c *cobra.Command, names []string) error {
			table := !lines && !a.json && a.hasScreen()
			switch {
			case c.Flags().Changed("interval") && interval < time.Millisecond:
				return fmt.Errorf("--interval must be at least 1ms, not %v", interval)
			case c.Flags().Changed("interval"):
			case table:
				interval = tableInterval
			default:
				interval = linesInterval
			}
			if table {
				return inspect(&flags, names, interval)
			}
			return flags.with(func(link remote.Link) error {
				list, err := flags.findOrAll(link, names)
				if err != nil {
					return err
				}
				if len(names) == 0 {
					list = slices.DeleteFunc(list, func(s signals.Signal) bool { return s.Address.Type != signals.Bool || !remote.Reaches(link, s.Address) })
				}
				return a.printChanges(link, list, interval, len(names) > 0)
			})
		},
	}
	c.Flags().DurationVar(&interval, "interval", 0,
		fmt.Sprintf("the `TIME` between two readings; over a network a shorter pulse can be missed (default %v, for lines %v)", tableInterval, linesInterval))
	c.Flags().BoolVar(&lines, "lines", false, "print lines on a terminal too")
	flags.addTo(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) hasScreen() bool {
	return a.stdout == os.Stdout && term.IsTerminal(int(os.Stdout.Fd())) && term.IsTerminal(int(os.Stdin.Fd())) && os.Getenv("TERM") != "dumb"
}

func inspect(flags *linkFlags, names []string, interval time.Duration) error {
	link, err := flags.open()
	if err != nil {
		return err
	}
	list, err := flags.findOrAll(link, names)
	if err == nil && len(names) > 0 {
		_, err = link.Read(addressesOf(list)) // over a network, only this finds an absent axis
	}
	if err != nil {
		_ = link.Close() // the reason to give up matters more
		return err
	}
	return inspector.Run(inspector.Config{Link: link, Dial: flags.open, Place: flags.place(), Signals: list, Chosen: len(names) > 0, Interval: interval})
}
