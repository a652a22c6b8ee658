package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/notation"
	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

type listedSignal struct {
	Address          string `json:"address"`
	Type             string `json:"type"`
	From             string `json:"from"`
	State            string `json:"state"`
	Symbol           string `json:"symbol"`
	BasicProgram     string `json:"basic_program"`
	BasicProgramPlus string `json:"basic_program_plus"`
	Meaning          string `json:"meaning"`
}

func newListedSignal(s signals.Signal) listedSignal {
	return listedSignal{s.Address.String(), s.Address.Type.String(), notation.Side(s), notation.State(s), s.Symbol, s.BasicProgram, s.BasicProgramPlus, s.Meaning}
}

func (l listedSignal) row() []string {
	return []string{l.Address, l.Type, l.From, l.State, l.Symbol, l.BasicProgram, l.Meaning}
}

func (a *app) listCommand() *cobra.Command {
	var flags linkFlags
	c := &cobra.Command{
		Use: "list [TEXT..]", Short: "Print the signal table, or the signals that mention every word of TEXT",
		Long: "Print the signal table, or the signals that mention every word of TEXT.\n\n" +
			"It needs no running control, and then shows the first channel and axis.\n" +
			"With --image, --modbus or --opcua it shows all signals of that control.",
		Example: "  softnck signals list read-in\n  softnck signals list DB31 working",
		RunE: func(_ *cobra.Command, words []string) error {
			search := strings.Join(words, " ")
			if len(flags.given()) == 0 {
				return a.list(signals.Table(), signals.FullLayout(), search)
			}
			return flags.with(func(link remote.Link) error {
				table, err := remote.Signals(link)
				if err != nil {
					return err
				}
				return a.list(table, link.Layout(), search)
			})
		},
	}
	flags.addTo(c)
	a.addJSONFlag(c)
	return c
}

func (a *app) list(table []signals.Signal, layout *signals.Layout, search string) error {
	listed, words := []listedSignal{}, notation.ParseSearch(search)
	for _, s := range table {
		if words.Finds(notation.TextOf(s)) {
			listed = append(listed, newListedSignal(s))
		}
	}
	if len(listed) == 0 { // it may be another spelling, or another axis's
		s, err := layout.Find(search)
		if err == nil {
			listed = signalsAt(s, layout)
		}
	}
	if len(listed) == 0 {
		return failure{fmt.Errorf("no signal mentions %q", search)}
	}
	if a.json {
		a.out.JSON(listed)
		return nil
	}
	rows := [][]string{{"ADDRESS", "TYPE", "FROM", "STATE", "SYMBOL", "BASIC PROGRAM", "MEANING"}}
	for _, l := range listed {
		rows = append(rows, l.row())
	}
	a.out.Table(rows)
	return nil
}

// signalsAt returns a named signal, or else those that share a byte with an address such as DB21.DBB35.
func signalsAt(found signals.Signal, layout *signals.Layout) (listed []listedSignal) {
	if found.Symbol != "" {
		return []listedSignal{newListedSignal(found)}
	}
	at := found.Address
	for _, s := range layout.Signals() {
		if a := s.Address; at.Type != signals.Bool && a.DB == at.DB && a.Byte < at.Byte+at.Type.Size() && at.Byte < a.Byte+a.Type.Size() {
			listed = append(listed, newListedSignal(s))
		}
	}
	return listed
}
