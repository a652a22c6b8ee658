// Package kit writes the PLC's side of the Modbus window in Structured Text: a
// Basic Program, blocks for what every machine logic needs, and an example.
//
// The files under source are the text that users get; templates only repeat
// lines for each axis and leave out what a window lacks. docs/kit.md describes
// the blocks.
package kit

import (
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

// Options say what a kit is made for. The zero value works.
type Options struct {
	// Window is the one that the NC serves.
	Window modbus.Window
	// Logic is the text of the function block MachineLogic in openplc.st. Nil is the example.
	Logic []byte
	// Project is the name of the project in plcopen.xml.
	Project string
}

// Kit is the Structured Text for one machine and its window.
type Kit struct {
	// Files has each text by the path that `softnck export` gives it:
	//   - openplc.st, a whole program for OpenPLC v3;
	//   - its parts st/types.st, st/basic_program.st, st/blocks.st, st/main.st and st/configuration.st;
	//   - st/machine_logic.st, the example logic;
	//   - plcopen.xml, a PLCopen project with the example logic.
	Files map[string][]byte
	// Notes say what is left out, and which signals the window would need for it.
	Notes []string
	// Warnings say what openplc.st does that a user may not expect.
	Warnings []string
}

// New fails if the window lacks a signal of the Basic Program, or needs more than one request each way.
func New(layout *signals.Layout, o Options) (*Kit, error) {
	packed, err := window.New(layout, window.Config(o.Window))
	if err != nil {
		return nil, err
	}
	p, err := newParts(layout, packed)
	if err != nil {
		return nil, err
	}
	project, err := p.plcopen(o.Project)
	if err != nil {
		return nil, err
	}
	logic := p.ExampleLogic
	if o.Logic != nil {
		logic = string(o.Logic)
	}
	return &Kit{Notes: p.Notes, Warnings: p.warnings(logic), Files: map[string][]byte{
		"openplc.st": []byte(p.openPLC(logic)), "plcopen.xml": project,
		"st/types.st": []byte(p.Types), "st/basic_program.st": []byte(p.BasicProgram), "st/blocks.st": []byte(p.Blocks),
		"st/machine_logic.st": []byte(p.ExampleLogic), "st/main.st": []byte(p.Main), "st/configuration.st": []byte(p.Configuration),
	}}, nil
}
