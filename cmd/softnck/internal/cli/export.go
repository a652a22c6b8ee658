package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/export"
)

type exportResult struct {
	OK bool `json:"ok"`
	export.Result
}

func (a *app) exportCommand() *cobra.Command {
	var request export.Request
	c := &cobra.Command{
		Use: "export MACHINE -o DIR", Short: "Write the files that a PLC's project needs for a machine", Args: between(1, 1),
		Example: "  softnck export mill -o kit\n  softnck export mill -o kit --format st,modbus",
		RunE: func(_ *cobra.Command, args []string) error {
			if request.Folder == "" {
				return errors.New("name the folder for the files, as in `-o kit`")
			}
			request.Machine = args[0]
			result, err := export.Run(request)
			if err == nil {
				a.printExport(result)
			}
			return err
		},
	}
	c.Flags().StringVarP(&request.Folder, "output", "o", "", "write into this `DIR`")
	c.Flags().StringSliceVar(&request.Formats, "format", nil, "write only these `FORMATS`: "+strings.Join(export.Formats(), ", "))
	c.Flags().BoolVar(&request.Force, "force", false, "replace your machine logic and C program with the examples")
	a.addJSONFlag(c)
	return c
}

func (a *app) printExport(result export.Result) {
	if a.json {
		a.out.JSON(exportResult{true, result})
		return
	}
	for _, path := range result.Written {
		a.out.Linef("wrote %s", path)
	}
	for _, path := range result.Kept {
		a.out.Linef("kept %s, which differs from the example; --force replaces it", path)
	}
	for _, note := range result.Notes {
		a.out.Linef("note: %s", note)
	}
	for _, warning := range result.Warnings {
		a.out.Linef("warning: %s", warning)
	}
	a.out.Linef("Modbus window: read %s from 500, write %s from 0", count(result.RegistersToPLC, "register"), count(result.RegistersFromPLC, "register"))
}
