// Package export writes the files that a PLC's project needs for a machine.
package export

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

// Request says what to export, and where.
type Request struct {
	// Machine is a file, or an example's name.
	Machine, Folder string
	// Formats are names from [Formats]; none means all that the machine allows.
	Formats []string
	// Force replaces the files that the user is meant to edit.
	Force bool
}

// Result lists the files by their paths.
type Result struct {
	Written []string `json:"written"`
	// Kept are the user's, and differ from what the export would write.
	Kept []string `json:"kept"`
	// Notes say what is left out, and why.
	Notes []string `json:"notes"`
	// Warnings say what may move the machine, or lose a signal, unexpectedly.
	Warnings []string `json:"warnings"`
	// The sizes of the window's halves, which a PLC's Modbus settings need.
	RegistersFromPLC int `json:"registers_from_plc"`
	RegistersToPLC   int `json:"registers_to_plc"`
}

type exporter struct {
	Request
	source load.File
	layout *signals.Layout
	window *modbus.WindowMap
	result Result
}

func (e *exporter) note(notes ...string)    { addNew(&e.result.Notes, notes) }
func (e *exporter) warn(warnings ...string) { addNew(&e.result.Warnings, warnings) }

// addNew says once what several formats have to say.
func addNew(list *[]string, texts []string) {
	for _, text := range texts {
		if !slices.Contains(*list, text) {
			*list = append(*list, text)
		}
	}
}

func (e *exporter) describeWindow() {
	e.result.RegistersFromPLC, e.result.RegistersToPLC = e.window.Counts()
	if omitted := e.window.Omitted(); len(omitted) > 0 {
		e.warn(fmt.Sprintf("the default window has no room for %s; list what the PLC needs under links.modbus.window", strings.Join(omitted, ", ")))
	}
	if err := e.window.CheckOneRequest(); err != nil {
		e.warn(fmt.Sprintf("%v; a PLC that splits them must read the event number first and write its acknowledgement last", err))
	}
}

// An unfit is the reason why this machine cannot have a format.
type unfit struct{ error }

var formats = []struct {
	name  string
	files func(*exporter) ([]file, error)
}{
	{"st", (*exporter).structuredText}, {"plcopen", (*exporter).plcopen}, {"tia", (*exporter).tia},
	{"nodeset", (*exporter).nodeSet}, {"modbus", (*exporter).registerList}, {"c", (*exporter).c}, {"schema", (*exporter).schemas},
}

// Formats returns the names of the formats.
func Formats() (names []string) {
	for _, f := range formats {
		names = append(names, f.name)
	}
	return names
}

// Run makes all files before it writes the first.
func Run(request Request) (Result, error) {
	for _, name := range request.Formats {
		if !slices.Contains(Formats(), name) {
			return Result{}, fmt.Errorf("there is no format %q; take %s", name, strings.Join(Formats(), ", "))
		}
	}
	source, err := load.MachineFile(request.Machine)
	if err != nil {
		return Result{}, err
	}
	empty := Result{Written: []string{}, Kept: []string{}, Notes: []string{}, Warnings: []string{}} // JSON has no null for them
	e := &exporter{request, source, source.Machine.Layout(), source.Links.WindowMap, empty}
	e.describeWindow()
	var all []file
	for _, format := range formats {
		asked := slices.Contains(e.Formats, format.name)
		if !asked && len(e.Formats) > 0 {
			continue
		}
		files, err := format.files(e)
		if _, isUnfit := errors.AsType[unfit](err); isUnfit && !asked {
			e.note(fmt.Sprintf("%s is left out: %v", format.name, err))
		} else if err != nil {
			return Result{}, fmt.Errorf("%s: %w", format.name, err)
		}
		all = append(all, files...)
	}
	for _, f := range all {
		if err := e.write(f); err != nil {
			return Result{}, err
		}
	}
	return e.result, nil
}
