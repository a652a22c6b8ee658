package cli

import (
	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

func (a *app) getCommand() *cobra.Command {
	var flags linkFlags
	c := &cobra.Command{
		Use: "get NAME..", Short: "Print the values of signals; of a single one, only the value", Args: atLeast(1),
		Example: "  softnck signals get DB21.DBB35\n  softnck signals get X.position Y.position",
		RunE: func(_ *cobra.Command, names []string) error {
			return flags.withSignals(names, a.get)
		},
	}
	flags.addTo(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) get(link remote.Link, list []signals.Signal) error {
	numbers, err := link.Read(addressesOf(list))
	if err != nil {
		return err
	}
	readings, rows := make([]reading, len(list)), make([][]string, len(list))
	for i, s := range list {
		readings[i] = newReading(s, numbers[i])
		readings[i].ForcedBy = remote.ForcedBy(link, s.Address)
		rows[i] = []string{readings[i].Address, s.Symbol, readings[i].Value.String()}
	}
	switch {
	case a.json:
		a.out.JSON(readings)
	case len(list) == 1:
		a.out.Linef("%s", readings[0].Value)
	default:
		a.out.Table(rows)
	}
	a.noteForces(link, list, "")
	return nil
}
