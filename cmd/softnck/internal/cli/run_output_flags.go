package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/runlog"
)

// outputFlags say what a run leaves behind: its log, its recording and its flight records.
type outputFlags struct {
	logFormat, record, flight string
	given                     func(name string) bool
}

func (f *outputFlags) addTo(c *cobra.Command) {
	c.Flags().StringVar(&f.logFormat, "log-format", "text", "print lines for people, or one object a line: `text|json`")
	c.Flags().StringVar(&f.record, "record", "", "log every input to this new `FILE`, for softnck replay")
	c.Flags().StringVar(&f.flight, "flight", defaultFlightFolder(), "on an alarm, save the last 30 s of all signals in this `DIR`, or off")
	f.given = c.Flags().Changed
}

func defaultFlightFolder() string {
	if state := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(state) {
		return filepath.Join(state, "softnck", "flight")
	}
	if home, err := os.UserHomeDir(); err == nil {
		return filepath.Join(home, ".local", "state", "softnck", "flight")
	}
	return off
}

// chooseLog comes first, so that the errors in all other flags are logged as asked for.
func (a *app) chooseLog(f *outputFlags) error {
	if f.logFormat == "json" {
		a.log = runlog.JSON(a.stdout)
	} else if f.logFormat != "text" {
		return fmt.Errorf("--log-format takes text or json, not %q", f.logFormat)
	}
	return nil
}

func (f *outputFlags) apply(config *control.Config) error {
	switch {
	case f.given("record") && f.record == "":
		return errors.New("--record needs the name of a file")
	case f.flight == "":
		return errors.New("--flight needs the name of a folder, or off")
	}
	if config.Record = f.record; f.flight == off {
		return nil
	}
	config.FlightFolder = f.flight
	if f.given("flight") { // the default is made only when it is needed
		if err := os.MkdirAll(f.flight, 0o700); err != nil {
			return fmt.Errorf("--flight: %w", err)
		}
	}
	return nil
}
