package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/repeat"
	"github.com/softnck/softnck/nck"
)

type checkResult struct {
	OK       bool             `json:"ok"`
	Machine  string           `json:"machine"`
	Blocks   int              `json:"blocks"`
	Alarms   []nck.Alarm      `json:"alarms"`
	Programs []checkedProgram `json:"programs"`
}

type checkedProgram struct {
	File   string     `json:"file"`
	OK     bool       `json:"ok"`
	Blocks int        `json:"blocks"`
	Alarm  *nck.Alarm `json:"alarm"`
	// Failure says why a program without an alarm was given up.
	Failure string `json:"failure,omitempty"`
}

func (a *app) checkCommand() *cobra.Command {
	var repeats int
	c := &cobra.Command{
		Use: "check MACHINE [PROGRAM..]", Short: "Validate a machine and interpret programs, with no motion", Args: atLeast(1),
		Example: "  softnck check mill5 tilt",
		RunE: func(_ *cobra.Command, args []string) error {
			if err := checkRepeats(repeats); err != nil {
				return err
			}
			setCollector(whileLoading)
			file, err := load.MachineFile(args[0])
			if err == nil && file.Links.OPCUAClient != nil {
				_, err = file.Links.OPCUAClient.Options()
			}
			if err != nil {
				return err
			}
			a.noteCutWindow(file.Links.WindowMap)
			a.noteStandIns(file.Machine.RealDrives())
			result, err := check(file.Machine, args[1:], repeats)
			if err != nil {
				return err
			}
			a.printCheck(file.Machine, result)
			return verdict(result.OK)
		},
	}
	addRepeatsFlag(c, &repeats)
	a.addJSONFlag(c)
	return c
}

func addRepeatsFlag(c *cobra.Command, repeats *int) {
	c.Flags().IntVar(repeats, "repeats", repeat.DefaultLimit, "take `N` blocks in a row that reach no new line for an endless loop")
}

func checkRepeats(repeats int) error {
	if repeats < 1 {
		return fmt.Errorf("--repeats must be a number of blocks above 0, not %d", repeats)
	}
	return nil
}

func check(machine *nck.Machine, programs []string, repeats int) (checkResult, error) {
	result := checkResult{OK: true, Machine: machine.Name(), Alarms: []nck.Alarm{}, Programs: []checkedProgram{}}
	for _, name := range programs {
		program, err := load.Program(machine, name)
		if err != nil {
			return result, err
		}
		checked := checkProgram(machine, program, repeats)
		program.Close()
		result.OK, result.Blocks, result.Programs = result.OK && checked.OK, result.Blocks+checked.Blocks, append(result.Programs, checked)
		if checked.Alarm != nil {
			result.Alarms = append(result.Alarms, *checked.Alarm)
		}
	}
	return result, nil
}

func checkProgram(machine *nck.Machine, program *nck.Program, repeats int) checkedProgram {
	checked, watch := checkedProgram{File: program.Name()}, repeat.NewWatch(repeats)
	checked.Blocks, checked.Alarm = nck.Check(machine, program, func(at nck.Place) bool {
		if at.Blocks == 0 {
			setCollector(whileReading)
		}
		if !watch.See(at) {
			checked.Failure = watch.Failure(at)
		}
		return checked.Failure == ""
	})
	checked.OK = checked.Alarm == nil && checked.Failure == ""
	return checked
}

func (a *app) printCheck(machine *nck.Machine, result checkResult) {
	if a.json {
		a.out.JSON(result)
		return
	}
	layout := machine.Layout()
	a.out.Linef("%s: ok, %s, axes %s", machine.Name(), count(layout.Channels(), "channel"), strings.Join(layout.Axes(), " "))
	for _, p := range result.Programs {
		if p.OK {
			a.out.Linef("%s: ok, %s", p.File, count(p.Blocks, "block"))
			continue
		}
		a.out.Linef("%s: failed after %s", p.File, count(p.Blocks, "block"))
		if p.Alarm != nil {
			printAlarms(a.out, []nck.Alarm{*p.Alarm})
		} else {
			a.out.Linef("%s", p.Failure)
		}
	}
}
