// Package yamlnode takes typed values from a YAML document strictly, and names
// the file and the line of the first fault.
package yamlnode

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/nck"
)

// Reader keeps the first fault and goes on with harmless values, so that its
// caller checks Err once, at the end.
type Reader struct {
	File string
	Err  error
}

// Fail records a fault, unless there is an earlier one.
func (r *Reader) Fail(at *yaml.Node, format string, args ...any) {
	if r.Err == nil {
		r.Err = &nck.FileError{File: r.File, Line: at.Line, Message: fmt.Sprintf(format, args...)}
	}
}

// Entry is one `key: value` of a mapping.
type Entry struct{ Key, Value *yaml.Node }

// Resolved follows an alias.
func Resolved(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// Member returns the value of a key, also of one that `<<` merges in, or nil.
func Member(n *yaml.Node, key string) *yaml.Node {
	if value := OwnMember(n, key); value != nil {
		return value
	}
	return OwnMember(OwnMember(n, "<<"), key)
}

// OwnMember is [Member] without what is merged in. It takes nil.
func OwnMember(n *yaml.Node, key string) *yaml.Node {
	for i := 0; n != nil && n.Kind == yaml.MappingNode && i < len(n.Content); i += 2 {
		if n.Content[i].Value == key {
			return Resolved(n.Content[i+1])
		}
	}
	return nil
}

// Entries returns those of a mapping in their order, and none for nil.
func (r *Reader) Entries(n *yaml.Node, what string) (entries []Entry) {
	if n == nil {
		return nil
	}
	if n.Kind != yaml.MappingNode || len(n.Content) == 0 {
		r.Fail(n, "%s must be a mapping with at least one `key: value`", what)
		return nil
	}
	seen := map[string]bool{}
	for pair := range slices.Chunk(n.Content, 2) {
		if seen[pair[0].Value] {
			r.Fail(pair[0], "%s has the key %q twice; keep one", what, pair[0].Value)
		}
		seen[pair[0].Value] = true
		entries = append(entries, Entry{pair[0], Resolved(pair[1])})
	}
	return entries
}

// Fields returns the values of a mapping that may have only the given keys.
func (r *Reader) Fields(n *yaml.Node, what string, keys ...string) map[string]*yaml.Node {
	values := map[string]*yaml.Node{}
	for _, e := range r.Entries(n, what) {
		if !slices.Contains(keys, e.Key.Value) {
			r.Fail(e.Key, "%s has no key %q; it takes %s", what, e.Key.Value, strings.Join(keys, ", "))
		}
		values[e.Key.Value] = e.Value
	}
	return values
}

// Items returns a list's entries; anything else counts as a list of one.
func Items(n *yaml.Node) (list []*yaml.Node) {
	if n.Kind != yaml.SequenceNode {
		return []*yaml.Node{n}
	}
	for _, item := range n.Content {
		list = append(list, Resolved(item))
	}
	return list
}

// Text returns a scalar as it is written.
func (r *Reader) Text(n *yaml.Node, what string) string {
	if n.Kind != yaml.ScalarNode || n.Tag == "!!null" {
		r.Fail(n, "%s must be a text", what)
	}
	return n.Value
}

// Scalar returns a finite number, with true as 1 and false as 0.
func Scalar(n *yaml.Node) (value float64, isNumber bool) {
	var flag bool
	if n.Tag == "!!bool" && n.Decode(&flag) == nil {
		return map[bool]float64{true: 1}[flag], true
	}
	value, err := strconv.ParseFloat(n.Value, 64) // first, as YAML would read 010 as octal
	if err != nil && n.Tag == "!!int" {
		err = n.Decode(&value)
	}
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return 0, false
	}
	return value, true
}

// Number is [Scalar] for a value that must be one.
func (r *Reader) Number(n *yaml.Node) float64 {
	value, isNumber := Scalar(n)
	if !isNumber {
		r.Fail(n, "%q is not a number; write it like 1, 0x1A, -2.5 or true", n.Value)
	}
	return value
}

// Flag takes true, false, 1 or 0.
func (r *Reader) Flag(n *yaml.Node) bool {
	value, isNumber := Scalar(n)
	if !isNumber || value != 0 && value != 1 {
		r.Fail(n, "%q must be true or false", n.Value)
	}
	return value == 1
}
