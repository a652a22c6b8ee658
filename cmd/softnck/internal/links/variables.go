package links

import (
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/opcua"
)

// Variables returns the NC variables that a machine's OPC UA server shows.
func Variables(machine *nck.Machine) (shown []opcua.Variable) {
	for _, v := range nck.Variables() {
		units, first, last := machine.VariableExtent(v.Number, 1)
		for unit := 2; unit <= units; unit++ {
			_, _, rows := machine.VariableExtent(v.Number, unit)
			last = max(last, rows)
		}
		if last >= first { // a machine without a spindle has none of its variables
			shown = append(shown, opcua.Variable{
				Path: v.Path, Type: v.Type, Units: units, FirstRow: first, LastRow: last, Writable: v.Writable, Meaning: v.Meaning,
			})
		}
	}
	return shown
}
