// Vocabulary prints the words of the part program language as JSON, from the
// tables that the interpreter uses. docs/reference/language.md is made of it,
// by a package that may not import those tables.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"math"
	"os"
	"slices"

	_ "github.com/softnck/softnck/nck" // whose functions add to the tables
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/interp"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/source"
)

type mode struct {
	Name         string
	Group, Index int
	AtReset      bool
}

type vocabulary struct {
	interp.Vocabulary
	Modes []mode
}

func main() {
	v := vocabulary{interp.ReadVocabulary(), modes()}
	working, refused := lang.Vocabulary()
	v.Working, v.Refused = slices.Concat(v.Working, working, curve.Vocabulary()), append(v.Refused, refused...)
	v.tryAddresses()
	if err := json.NewEncoder(os.Stdout).Encode(v); err != nil {
		log.Fatal(err)
	}
}

func modes() (all []mode) {
	defaults := gcode.Defaults()
	for group := range gcode.Groups + 1 {
		for index := range math.MaxUint8 + 1 {
			if code := (gcode.Code{Group: gcode.Group(group), Index: uint8(index)}); code.Name() != "" {
				all = append(all, mode{code.Name(), group, index, defaults.Is(code)})
			}
		}
	}
	return all
}

// tryAddresses adds the letters and the G numbers, which stand in no table, by asking an interpreter about each.
func (v *vocabulary) tryAddresses() {
	m, fault := machine.Parse([]byte("{version: 1, axes: [{name: AXIS1}]}"))
	if fault != nil {
		log.Fatal(fault)
	}
	in := interp.New(m, &m.Channels[0], source.NewShelf(), nil)
	for number := range 1000 {
		switch word := fmt.Sprint("G", number); refusal(in, word) {
		case alarm.UnknownG:
		case alarm.NotAvailable:
			v.Refused = append(v.Refused, word)
		default:
			v.Working = append(v.Working, word)
		}
	}
	noAxis := refusal(in, "X1=1")
	for letter := 'A'; letter <= 'Z'; letter++ {
		if refusal(in, string(letter)+"1=1") != noAxis || refusal(in, string(letter)+"1") != noAxis {
			v.Working = append(v.Working, string(letter))
		}
	}
}

// refusal returns the kind of alarm that a block raises, or nil.
func refusal(in *interp.Interpreter, block string) *alarm.Kind {
	program, err := source.NewProgram("word.mpf", []byte(block+"\nM30"))
	if err != nil {
		log.Fatal(err)
	}
	in.Reset()
	in.Begin(program, false, []float64{0})
	in.Prepare(100)
	if b := in.Next(); b != nil && b.Fault != nil {
		return b.Fault.Kind
	}
	return nil
}
