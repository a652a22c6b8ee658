package nck

import (
	"reflect"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Datum describes one machine or setting datum.
type Datum struct {
	Number int
	Name   string
	// Section is where it stands in a machine file: general, channels or axes.
	Section string
	// Length is the number of its indices, or 0 for a single value.
	Length int
	// Type is flag, integer, number or text.
	Type string
	// A value lies from Min to Max, and is one of Only if that is not empty.
	Min, Max float64
	Only     []float64
	// These are for people.
	Unit, Default, Range, Meaning string
	// Change says when a written value comes into force: "now"; "newconf"
	// at NEWCONF; that and "reset" as soon as all channels are in reset and nothing
	// moves; "restart" with the retained state.
	Change string
}

// MachineData returns the table of machine and setting data.
func MachineData() (data []Datum) {
	types := map[reflect.Kind]string{reflect.Bool: "flag", reflect.Int: "integer", reflect.Float64: "number", reflect.String: "text"}
	for _, d := range machine.Table() {
		low, high, only := d.Bounds()
		data = append(data, Datum{
			Number: d.Number, Name: d.Name, Section: string(d.Section), Length: d.Length, Type: types[d.Kind()],
			Min: low, Max: high, Only: only, Unit: d.Unit, Default: d.Default, Range: d.Range, Meaning: d.Meaning, Change: d.Change.String(),
		})
	}
	return data
}

// AlarmKind describes one of the NC's alarms.
type AlarmKind struct {
	Number                            int
	Text, Remedy, Reaction, ClearedBy string
}

// AlarmKinds returns the table of alarms, by number.
func AlarmKinds() (kinds []AlarmKind) {
	for _, k := range alarm.Table() {
		kinds = append(kinds, AlarmKind{k.Number, k.Text, k.Remedy, k.Reaction.String(), k.Clearing.String()})
	}
	return kinds
}
