package lang

import (
	"maps"
	"slices"
)

// Vocabulary returns the names in this package's tables, for the language reference. Some come twice.
func Vocabulary() (working, refused []string) {
	return slices.Concat(
		slices.Collect(maps.Keys(knownWords)), slices.Collect(maps.Keys(keywords)),
		slices.Collect(maps.Keys(cycleNames)), slices.Collect(maps.Keys(mathsByName)), slices.Collect(maps.Keys(operators)),
	), slices.Collect(maps.Keys(missingWords))
}
