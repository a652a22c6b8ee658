package opcua

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/softnck/softnck/plcif/opcua/internal/space"
	"github.com/softnck/softnck/signals"
)

// An adapter shows a Control to the address space.
type adapter struct {
	Control
	variables []space.Variable
}

var (
	numberTypes = map[string]signals.Type{"UInt16": signals.UInt, "Int32": signals.DInt, "Double": signals.LReal, "String": signals.Byte}
	pathForm    = regexp.MustCompile(`^(/\w+){2,}$`)
)

func adapt(control Control) (space.Control, error) {
	if control == nil {
		return nil, nil
	}
	variables, err := catalogue(control.Variables())
	return adapter{control, variables}, err
}

func catalogue(variables []Variable) ([]space.Variable, error) {
	checked, taken := make([]space.Variable, len(variables)), map[string]bool{}
	for i, v := range variables {
		number, known := numberTypes[v.Type]
		if !pathForm.MatchString(v.Path) || taken[strings.ToLower(v.Path)] || !known || v.FirstRow < 0 {
			return nil, fmt.Errorf("the variable %q needs a path of its own, like /Channel/State/progStatus, one of the four types, and no row below 0", v.Path)
		}
		taken[strings.ToLower(v.Path)] = true
		checked[i] = space.Variable{
			Path: v.Path, Meaning: v.Meaning, Number: number, Text: v.Type == "String", Writable: v.Writable,
			Units: v.Units, FirstRow: v.FirstRow, LastRow: v.LastRow,
		}
	}
	return checked, nil
}

func (a adapter) Variables() []space.Variable { return a.variables }

func (a adapter) Write(cell space.Cell, value any) error { return a.Control.Write(Cell(cell), value) }

func (a adapter) Read(cells []space.Cell) ([]any, error) {
	asked := make([]Cell, len(cells))
	for i, cell := range cells {
		asked[i] = Cell(cell)
	}
	return a.Control.Read(asked)
}
