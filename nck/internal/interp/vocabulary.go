package interp

import (
	"maps"
	"slices"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

// Vocabulary is the names in this package's tables and in that of the actions. Some come twice.
type Vocabulary struct {
	Working, Refused, AfterDo []string
	// These say of each system variable whether it can be written. Machine and setting data are left out.
	InPrograms, InActions map[string]bool
}

// ReadVocabulary is for the language reference.
func ReadVocabulary() Vocabulary {
	v := Vocabulary{
		Working: slices.Concat(names(namedWords), names(confirmations), names(rareAddressNamed), names(frameCommands),
			names(frameFunctions), names(signatures), names(machiningTypes)),
		Refused: names(missingContourWords), InPrograms: map[string]bool{}, InActions: map[string]bool{},
	}
	for name, variable := range systemVariables {
		v.InPrograms[name] = variable.write != nil
	}
	delete(v.InPrograms, lang.AsksMachine)
	data := machine.Table()
	for n := range data {
		delete(v.InPrograms, data[n].ProgramName())
	}
	variables, commands := action.Vocabulary()
	for _, variable := range variables {
		if variable.Datum == nil && variable.Name != tableAnswer {
			v.InActions[variable.Name] = variable.Write != nil
		}
	}
	for _, command := range commands {
		if command.Name != askTable && command.Name != OrderCouplings {
			v.AfterDo = append(v.AfterDo, command.Name)
		}
	}
	for name, word := range couplingWords {
		if !word.onlyInPrograms {
			v.AfterDo = append(v.AfterDo, name)
		}
	}
	return v
}

func names[T any](table map[string]T) []string { return slices.Collect(maps.Keys(table)) }
