package machine

import (
	"math"
	"slices"
	"strconv"

	"gopkg.in/yaml.v3"
)

func (r *reader) text(n *yaml.Node, what string) string {
	if n.Kind != yaml.ScalarNode || isEmpty(n) {
		r.fail(n, "%s must be a text, not %s", what, quote(n))
	}
	return n.Value
}

// scalarNumber reads decimal digits as decimal even after a 0, where YAML 1.1 would see octal.
func scalarNumber(n *yaml.Node) (value float64, isNumber bool) {
	if n.Kind != yaml.ScalarNode || isEmpty(n) {
		return 0, false
	}
	value, err := strconv.ParseFloat(n.Value, 64)
	if err != nil {
		err = n.Decode(&value)
	}
	return value, err == nil && !math.IsNaN(value) && !math.IsInf(value, 0)
}

// number returns absent if n is nil.
func (r *reader) number(n *yaml.Node, what string, absent, low, high float64) float64 {
	if n == nil {
		return absent
	}
	value, isNumber := scalarNumber(n)
	if !isNumber || value < low || value > high {
		r.fail(n, "%s is %s; it must be a number from %s", what, quote(n), spell([]float64{low, high}, " to "))
		return absent
	}
	return value
}

// numbersIn returns number for the keys of one mapping.
func (r *reader) numbersIn(field keys) func(key string, absent, low, high float64) float64 {
	return func(key string, absent, low, high float64) float64 {
		return r.number(field[key], key, absent, low, high)
	}
}

func (r *reader) whole(n *yaml.Node, what string, low, high int) int {
	value, isNumber := scalarNumber(n)
	if !isNumber || value < float64(low) || value > float64(high) || value != math.Trunc(value) {
		r.fail(n, "%s is %s; it must be a whole number from %d to %d", what, quote(n), low, high)
		return low
	}
	return int(value)
}

// scalarFlag reads true or false as 1 or 0, and anything else as a number.
func scalarFlag(n *yaml.Node) (value float64, isNumber bool) {
	var flag bool
	if n.Tag != "!!bool" || n.Decode(&flag) != nil {
		return scalarNumber(n)
	}
	if flag {
		value = 1
	}
	return value, true
}

// flag returns false if n is nil.
func (r *reader) flag(n *yaml.Node, what string) bool {
	if n == nil {
		return false
	}
	value, isNumber := scalarFlag(n)
	if !isNumber || value != 0 && value != 1 {
		r.fail(n, "%s is %s; it must be 0, 1, true or false", what, quote(n))
	}
	return value == 1
}

func (r *reader) flagOr(n *yaml.Node, what string, absent bool) bool {
	return n == nil && absent || r.flag(n, what)
}

// oneOf returns the index of a word, and 0 if n is nil.
func (r *reader) oneOf(n *yaml.Node, what string, words ...string) int {
	if n == nil {
		return 0
	}
	index := slices.Index(words, r.text(n, what))
	if index < 0 {
		r.fail(n, "%s is %s; it must be one of %v", what, quote(n), words)
	}
	return max(index, 0)
}

// either returns the word that a key has; without the key it is the first.
func (r *reader) either(field keys, key string, words ...string) string {
	return words[r.oneOf(field[key], key, words...)]
}

// scaled reads a number within a range and converts it. What stands in for an absent one is not converted.
func (r *reader) scaled(field keys, key string, unit, absent, low, high float64) float64 {
	if field[key] == nil {
		return absent
	}
	return unit * r.number(field[key], key, low, low, high)
}
