package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/operator"
	"github.com/softnck/softnck/nck"
)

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
