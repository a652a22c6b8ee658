package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/notation"
	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

func (a *app) setCommand() *cobra.Command {
	var flags linkFlags
	var pulse bool
	c := &cobra.Command{
		Use: "set NAME VALUE | NAME=VALUE..", Short: "Write signals of the PLC, all in one cycle", Args: atLeast(1),
		Example: "  softnck signals set DB21.DBB4 50\n  softnck signals set feedDisable=1 readInDisable=1\n  softnck signals set --pulse ncStart",
		RunE: func(_ *cobra.Command, args []string) error {
			names, numbers, err := parseAssignments(args, pulse)
			if err != nil {
				return err
			}
			return flags.withSignals(names, func(link remote.Link, list []signals.Signal) error {
				return a.set(link, list, numbers, pulse)
			})
		},
	}
	c.Flags().BoolVar(&pulse, "pulse", false, "set the bits and clear them again, as a key does; they need no VALUE")
	flags.addTo(c)
	a.addJSONFlag(c)
	return c
}

func parseAssignments(args []string, pulse bool) (names []string, numbers []float64, err error) {
	if len(args) == 2 && !strings.Contains(args[0]+args[1], "=") {
		if _, err := notation.ParseValue(args[1]); err == nil || !pulse {
			args = []string{args[0] + "=" + args[1]}
		}
	}
	for _, arg := range args {
		name, text, assigned := strings.Cut(arg, "=")
		number := 1.0
		if assigned {
			if number, err = notation.ParseValue(text); err != nil {
				return nil, nil, fmt.Errorf("%s: %w", name, err)
			}
		} else if !pulse {
			return nil, nil, fmt.Errorf("%q has no value; write NAME VALUE, or NAME=VALUE for each of several", arg)
		}
		names, numbers = append(names, name), append(numbers, number)
	}
	return names, numbers, nil
}

func assign(link remote.Link, list []signals.Signal, numbers []float64) (assignments []remote.Assignment, written []reading, err error) {
	for i, s := range list {
		if !link.Layout().Writable(s.Address) {
			return nil, nil, fmt.Errorf("%s cannot be written: %w; `softnck signals list PLC` shows those that do", notation.Label(s), signals.ErrNotWritable)
		}
		assignments, written = append(assignments, remote.Assignment{Address: s.Address, Value: numbers[i]}), append(written, newReading(s, numbers[i]))
	}
	return assignments, written, nil
}

func (a *app) set(link remote.Link, list []signals.Signal, numbers []float64, pulse bool) error {
	assignments, written, err := assign(link, list, numbers)
	if err != nil {
		return err
	}
	for i, s := range list {
		if pulse && (s.Address.Type != signals.Bool || numbers[i] != 1) {
			return fmt.Errorf("--pulse sets a BOOL to 1 and back to 0; it cannot set the %s %s to %v", s.Address.Type, notation.Label(s), numbers[i])
		}
	}
	if pulse {
		err = remote.Pulse(link, addressesOf(list)...)
	} else {
		err = link.Write(assignments...)
	}
	if err != nil {
		return err
	}
	a.noteReserved(list)
	if a.json {
		a.out.JSON(written)
	}
	a.noteForces(link, list, "; the NC sees what is written only after that ends")
	return nil
}

func (a *app) noteReserved(list []signals.Signal) {
	for _, s := range list {
		if s.Symbol != "" && !s.Working {
			a.errs.Linef("note: %s is reserved; it reads back, but this version does not act on it", notation.Label(s))
		}
	}
}
