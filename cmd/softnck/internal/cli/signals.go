package cli

import (
	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/notation"
	"github.com/softnck/softnck/signals"
)

func (a *app) signalsCommand() *cobra.Command {
	c := group("signals", "List, read, write, force and watch the signals between NC and PLC",
		a.listCommand(), a.getCommand(), a.setCommand(), a.forceCommand(), a.watchCommand())
	c.Long = c.Short + `.

A NAME is an address (DB21.DBX7.1, DB63.DBD8:LREAL), a symbol (chan1.ncStart,
axis2.referenced; on the image also Y.referenced) or a Basic Program name
(LBP_Chan1.A_NCStart).`
	return c
}

// A reading is a signal with its value.
type reading struct {
	Address  string         `json:"address"`
	Symbol   string         `json:"symbol"`
	Type     string         `json:"type"`
	Value    notation.Value `json:"value"`
	ForcedBy string         `json:"forced_by,omitempty"`
}

func newReading(s signals.Signal, number float64) reading {
	return reading{Address: s.Address.String(), Symbol: s.Symbol, Type: s.Address.Type.String(), Value: notation.Value{Number: number, Type: s.Address.Type}}
}
