// Package cli is the command line: flags, what is printed, and the exit status.
package cli

import (
	"errors"
	"fmt"
	"io"
	"log/slog"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/terminal"
)

// The exit statuses.
const (
	statusDone     = 0
	statusFailed   = 1 // an alarm or a failed expectation
	statusBadInput = 2
)

// errReported ends a command with statusFailed after it has printed why.
var errReported = errors.New("failed")

// A failure ends a command with statusFailed. Every other error is bad input.
type failure struct{ error }

// errorResult is what --json prints for a command that ends with an error.
type errorResult struct {
	Error string `json:"error"`
	OK    bool   `json:"ok"`
}

// app is what all commands share.
type app struct {
	stdout, stderr io.Writer
	out, errs      *terminal.Printer
	json           bool
	log            *slog.Logger // nil but for `run --log-format json`
}

// Main runs one command line and returns its exit status.
func Main(args []string, stdout, stderr io.Writer) int {
	a := &app{stdout: stdout, stderr: stderr, out: terminal.NewPrinter(stdout), errs: terminal.NewPrinter(stderr)}
	root := a.rootCommand()
	root.SetOut(stdout)
	root.SetErr(stderr)
	root.SetArgs(shieldNegativeValues(args))
	err := root.Execute()
	if err == nil {
		err = a.out.Err()
	}
	switch {
	case err == nil:
		return statusDone
	case errors.Is(err, errReported):
		return statusFailed
	}
	if a.log != nil {
		a.log.Error(err.Error())
	} else {
		a.errs.Linef("softnck: %v", err)
	}
	if a.json {
		a.out.JSON(errorResult{Error: err.Error()})
	}
	if errors.As(err, &failure{}) {
		return statusFailed
	}
	return statusBadInput
}

func (a *app) rootCommand() *cobra.Command {
	root := group("softnck", "A soft CNC kernel that a PLC drives through SINUMERIK-style signals",
		a.runCommand(), a.simCommand(), a.checkCommand(), a.testCommand(), a.signalsCommand(), a.dataCommand(),
		a.whyCommand(), a.alarmsCommand(), a.selectCommand(), a.mdaCommand(), a.certificatesCommand(), a.hashPasswordCommand(), a.exportCommand(),
		a.replayCommand(), a.importCommand(), a.mockDrivesCommand(), gatewayCommand())
	root.Long = root.Short + ".\n\nBegin with `softnck run`. Exit status: 0 done, 1 an alarm or a failed expectation, 2 bad input."
	addCompletion(root)
	root.Version = version()
	root.SetVersionTemplate("softnck {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, c.CommandPath())
	})
	return root
}

// group makes a command that only holds others. Left to itself, cobra would
// answer a mistyped one with help and status 0.
func group(name, short string, members ...*cobra.Command) *cobra.Command {
	c := &cobra.Command{Use: name, Short: short, Args: cobra.ArbitraryArgs}
	c.AddCommand(members...)
	c.RunE = func(c *cobra.Command, args []string) error {
		if len(args) == 0 {
			return c.Help()
		}
		var names []string
		for _, member := range members {
			if !member.Hidden {
				names = append(names, member.Name())
			}
		}
		return fmt.Errorf("`%s` has no command %q; it has %s", c.CommandPath(), args[0], strings.Join(names, ", "))
	}
	return c
}

func atLeast(least int) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("an argument is missing; write %s", c.UseLine())
		}
		return nil
	}
}

func between(least, most int) cobra.PositionalArgs {
	return cobra.MatchAll(atLeast(least), func(c *cobra.Command, args []string) error {
		if len(args) > most {
			return fmt.Errorf("%q is one argument too many; write %s", args[most], c.UseLine())
		}
		return nil
	})
}

func (a *app) addJSONFlag(c *cobra.Command) {
	c.Flags().BoolVar(&a.json, "json", false, "print JSON")
}

// verdict ends a command that has printed its result.
func verdict(ok bool) error {
	if ok {
		return nil
	}
	return errReported
}

// unnumbered is the version of a build that has none, as under go run.
const unnumbered = "devel"

// released is set by the linker, in .release/build.
var released string

func version() string {
	if released != "" {
		return released
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return unnumbered
}
