package machine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"gopkg.in/yaml.v3"
)

// A reader takes typed values from YAML nodes. It keeps the first fault and
// goes on with harmless values, so that callers check once, at the end.
type reader struct {
	units   FeedGeneral
	fault   *Error
	changes []Change
}

func (r *reader) fail(at *yaml.Node, format string, args ...any) {
	if r.fault == nil {
		r.fault = &Error{at.Line, fmt.Sprintf(format, args...)}
	}
}

// A pair is one entry of a mapping.
type pair struct{ key, value *yaml.Node }

func dealias(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

func isEmpty(n *yaml.Node) bool { return n == nil || n.Tag == "!!null" }

// pairs returns a mapping's entries, followed by those that `<<` merges in and it does not override.
func (r *reader) pairs(n *yaml.Node, what string) []pair {
	var own, merged []pair
	seen := map[string]int{}
	for _, p := range r.ownPairs(n, what) {
		if line, twice := seen[p.key.Value]; twice {
			r.fail(p.key, "%s stands in line %d already; keep one", p.key.Value, line)
		}
		seen[p.key.Value] = p.key.Line
		if p.key.Tag == "!!merge" {
			merged = r.ownPairs(p.value, "<<")
		} else {
			own = append(own, p)
		}
	}
	for _, p := range merged {
		if p.key.Tag == "!!merge" {
			r.fail(p.key, "a mapping that is merged with << cannot itself use <<; write its keys out")
		} else if _, overridden := seen[p.key.Value]; !overridden {
			own = append(own, p)
		}
	}
	return own
}

func (r *reader) ownPairs(n *yaml.Node, what string) (pairs []pair) {
	if isEmpty(n) || r.fault != nil {
		return nil
	}
	if n.Kind != yaml.MappingNode {
		r.fail(n, "%s must be a mapping of `key: value`, not %s", what, quote(n))
		return nil
	}
	for i := 0; i < len(n.Content); i += 2 {
		pairs = append(pairs, pair{n.Content[i], dealias(n.Content[i+1])})
	}
	return pairs
}

// fields returns the values of a mapping that may have only the given keys.
func (r *reader) fields(n *yaml.Node, what string, keys ...string) map[string]*yaml.Node {
	values := map[string]*yaml.Node{}
	for _, p := range r.pairs(n, what) {
		if !slices.Contains(keys, p.key.Value) {
			r.failUnknown(p.key, what, keys)
		}
		values[p.key.Value] = p.value
	}
	return values
}

func (r *reader) failUnknown(key *yaml.Node, what string, known []string) {
	if r.fault != nil {
		return
	}
	const longestCompared = 80
	written := strings.ToLower(key.Value[:min(len(key.Value), longestCompared)])
	nearest := slices.MinFunc(known, func(a, b string) int {
		return levenshtein.ComputeDistance(written, strings.ToLower(a)) - levenshtein.ComputeDistance(written, strings.ToLower(b))
	})
	r.fail(key, "%s has no key %s; the nearest is %s", what, quote(key), nearest)
}

func (r *reader) list(n *yaml.Node, what string, most int) (items []*yaml.Node) {
	switch {
	case isEmpty(n):
	case n.Kind != yaml.SequenceNode:
		r.fail(n, "%s must be a list such as [a, b], not %s", what, quote(n))
	case len(n.Content) > most:
		r.fail(n.Content[most], "%s has %d entries; it may have %d", what, len(n.Content), most)
	default:
		for _, item := range n.Content {
			items = append(items, dealias(item))
		}
	}
	return items
}

func quote(n *yaml.Node) string {
	switch {
	case n.Kind == yaml.MappingNode:
		return "a mapping"
	case n.Kind == yaml.SequenceNode:
		return "a list"
	case isEmpty(n):
		return "empty"
	}
	return fmt.Sprintf("%.60q", n.Value)
}

// keys are the values of a mapping.
type keys = map[string]*yaml.Node

// onlyWith refuses keys that would have no effect without another.
func (r *reader) onlyWith(field keys, needed string, dependents ...string) {
	for _, key := range dependents {
		if field[key] != nil && field[needed] == nil {
			r.fail(field[key], "%s works only with %s; add that or remove %s", key, needed, key)
		}
	}
}
