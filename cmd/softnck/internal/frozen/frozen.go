// Package frozen serves the tests that hold a release to what the earlier ones
// promised. Its own tests open a user's files of each version; those are never edited.
package frozen

import (
	"encoding/json"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// Listing compares what this version offers with a file that has a line for each
// promise. A line that begins with # is a comment.
func Listing(t *testing.T, file string, offered []string) {
	t.Helper()
	text, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.Split(strings.TrimSuffix(string(text), "\n"), "\n")
	promised = slices.DeleteFunc(promised, func(line string) bool { return strings.HasPrefix(line, "#") })
	if gone := without(promised, offered); gone != "" {
		t.Errorf("users rely on these lines of %s, which no longer hold:\n%s", file, gone)
	}
	if added := without(offered, promised); added != "" {
		t.Errorf("these are new; add them to %s, where they will stay:\n%s", file, added)
	}
}

func without(all, others []string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(all), func(line string) bool { return slices.Contains(others, line) }), "\n")
}

// JSONKeys returns a line for each value in the JSON of a type, such as "check .alarms[].line number" for the prefix "check ".
func JSONKeys(prefix string, of reflect.Type) (lines []string) {
	switch kind := of.Kind(); {
	case kind == reflect.Interface || of.Implements(reflect.TypeFor[json.Marshaler]()):
		return []string{prefix}
	case kind == reflect.Pointer:
		return JSONKeys(prefix, of.Elem())
	case kind == reflect.Map:
		return JSONKeys(prefix+".*", of.Elem())
	case kind == reflect.String || of == reflect.TypeFor[[]byte]():
		return []string{prefix + " text"}
	case kind == reflect.Slice || kind == reflect.Array:
		return JSONKeys(prefix+"[]", of.Elem())
	case kind == reflect.Bool:
		return []string{prefix + " flag"}
	case kind != reflect.Struct:
		return []string{prefix + " number"}
	}
	fields := encodedFields(of)
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		lines = append(lines, JSONKeys(prefix+"."+key, fields[key])...)
	}
	return lines
}

// encodedFields marks with ? a key that is left out while its value is empty.
func encodedFields(of reflect.Type) map[string]reflect.Type {
	fields := map[string]reflect.Type{}
	for _, field := range reflect.VisibleFields(of) {
		key, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if field.Anonymous || !field.IsExported() || key == "-" {
			continue
		}
		if key == "" {
			key = field.Name
		}
		if strings.Contains(options, "omit") {
			key += "?"
		}
		fields[key] = field.Type
	}
	return fields
}
