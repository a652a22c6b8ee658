package cli

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/simulate"
	"github.com/softnck/softnck/cmd/softnck/internal/terminal"
	"github.com/softnck/softnck/nck"
)

type simFlags struct {
	simulate.Options
	trace, plot string
}

func (a *app) simCommand() *cobra.Command {
	var flags simFlags
	c := &cobra.Command{
		Use: "sim MACHINE PROGRAM", Short: "Run a program in virtual time under the built-in PLC", Args: between(2, 2),
		Example: "  softnck sim mill demo --trace demo.csv --plot demo.svg",
		RunE: func(c *cobra.Command, args []string) error {
			switch given := c.Flags().Changed; {
			case given("limit") && flags.Limit <= 0:
				return fmt.Errorf("--limit must be a time above 0, such as 90s or 48h, not %v", flags.Limit)
			case given("trace") && flags.trace == "" || given("plot") && flags.plot == "":
				return errors.New("--trace and --plot need the name of a file")
			}
			if err := checkRepeats(flags.Repeats); err != nil {
				return err
			}
			return a.simulate(args[0], args[1], flags)
		},
	}
	c.Flags().StringVar(&flags.trace, "trace", "", "write a CSV row for each cycle to `FILE`")
	c.Flags().StringVar(&flags.plot, "plot", "", "draw the path and its velocity to `FILE`, as SVG")
	c.Flags().DurationVar(&flags.Limit, "limit", 0, "give up after this `TIME` on the machine's clock (default: 24h without reaching a new line)")
	addRepeatsFlag(c, &flags.Repeats)
	a.addJSONFlag(c)
	return c
}

func (a *app) simulate(machineName, programName string, flags simFlags) error {
	setCollector(whileLoading)
	machine, err := load.Machine(machineName)
	if err != nil {
		return err
	}
	program, err := load.Program(machine, programName)
	if err != nil {
		return err
	}
	defer program.Close()
	a.noteStandIns(machine.RealDrives())
	files := outputs{taken: []string{machineName, program.Name()}}
	flags.Trace = files.create("--trace", flags.trace)
	picture := files.create("--plot", flags.plot)
	if files.err != nil {
		return files.close()
	}
	const blocksOfAShortProgram = 20_000 // whose few pages are not worth a collection
	isLong := sync.OnceFunc(func() { setCollector(whileReading) })
	progress := terminal.NewProgress(a.stderr, time.Now())
	flags.Plot, flags.Progress = picture != nil, func(now time.Duration, at nck.Place) {
		if at.Blocks > blocksOfAShortProgram {
			isLong()
		}
		progress.Show(time.Now(), fmt.Sprintf("%v of machine time, %s, at %s:%d", now.Round(time.Second), count(at.Blocks, "block"), filepath.Base(at.File), at.Line))
	}
	result, err := simulate.Run(machine, program, flags.Options)
	progress.End()
	if err == nil && picture != nil {
		err = result.Plot.WriteSVG(picture, headline(machine, filepath.Base(program.Name()), result))
	}
	if err = errors.Join(err, files.close()); err != nil {
		return err
	}
	a.printSimulation(machine, program, result)
	return verdict(result.OK)
}

func headline(machine *nck.Machine, program string, result simulate.Result) string {
	outcome := "ended"
	if !result.OK {
		outcome = "failed"
	}
	return fmt.Sprintf("%s on %s: %s after %.3f s and %s", program, machine.Name(), outcome, result.Seconds, count(result.Blocks, "block"))
}

func (a *app) printSimulation(machine *nck.Machine, program *nck.Program, result simulate.Result) {
	if a.json {
		a.out.JSON(result)
		return
	}
	a.out.Linef("%s", headline(machine, program.Name(), result))
	var position, parameters []string
	for _, axis := range machine.Layout().Axes() {
		position = append(position, fmt.Sprintf("%s=%.4f", axis, result.Position[axis]))
	}
	a.out.Linef("position: %s", strings.Join(position, " "))
	for _, n := range slices.Sorted(maps.Keys(result.R)) {
		parameters = append(parameters, fmt.Sprintf("R%d=%v", n, result.R[n]))
	}
	if len(parameters) > 0 {
		a.out.Linef("parameters: %s", strings.Join(parameters, " "))
	}
	if len(result.Files) > 1 {
		a.out.Linef("files, from 0: %s", strings.Join(result.Files, " "))
	}
	if result.Failure != "" {
		a.out.Linef("%s", result.Failure)
	}
	printAlarms(a.out, result.Alarms)
	printHolds(a.out, result.Holds)
}
