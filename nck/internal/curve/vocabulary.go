package curve

import (
	"maps"
	"slices"
)

// Vocabulary returns the names of the queries, for the language reference.
func Vocabulary() []string { return slices.Collect(maps.Keys(queriesByName)) }
