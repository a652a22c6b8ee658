// Package named finds the machine datum or NC variable that a name on the
// command line or in a scenario means.
package named

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck"
)

// Target is a datum if it has an Owner, and else one value of a variable.
type Target struct {
	Owner, Datum      string
	Number, Unit, Row int
}

// IsText reports whether the target is a variable that holds a text.
func (t Target) IsText() bool {
	return slices.ContainsFunc(nck.Variables(), func(v nck.Variable) bool { return v.Number == t.Number && v.Type == "String" })
}

// The names of data are the only ones with an underscore, or a number like theirs.
var datumName = regexp.MustCompile(`(?i)^(?:(\w+)\.)?((?:[MS]D\d{5}|[A-Z0-9]+_\w+)(?:\[\d+\])?)$`)

// Find takes X.MAX_AX_VELO, channel1.MD20700, general.USER_DATA_INT[3], or
// what [nck.Machine.FindVariable] takes. Whether a datum exists shows when it is used.
func Find(m *nck.Machine, name string) (t Target, err error) {
	t.Number, t.Unit, t.Row, err = m.FindVariable(name)
	switch part := datumName.FindStringSubmatch(name); {
	case err == nil || part == nil:
		return t, err
	case part[1] == "":
		return t, fmt.Errorf("%.60q lacks its owner; put general, channel1 or an axis before it, as in X.MAX_AX_VELO", name)
	default:
		return Target{Owner: part[1], Datum: part[2]}, nil
	}
}

// Assignment is a name with a value as a machine file would have it.
type Assignment struct{ Name, Value string }

// A Write is assignments that have been checked as far as can be done beside the cycle.
type Write struct {
	kernel    *nck.Kernel
	data      *nck.DataChange
	variables []variableWrite
}

type variableWrite struct {
	Target
	name  string
	value float64
}

// Prepare may be called on any goroutine.
func Prepare(k *nck.Kernel, m *nck.Machine, assignments []Assignment) (w Write, err error) {
	var settings []nck.Setting
	for _, a := range assignments {
		t, err := Find(m, a.Name)
		if err != nil {
			return w, err
		}
		if t.Owner != "" {
			settings = append(settings, nck.Setting{Owner: t.Owner, Name: t.Datum, Value: a.Value})
			continue
		}
		value, err := strconv.ParseFloat(strings.TrimSpace(a.Value), 64)
		if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
			return w, fmt.Errorf("%s is %.60q; it must be a number", a.Name, a.Value)
		}
		w.variables = append(w.variables, variableWrite{t, a.Name, value})
	}
	if w.kernel = k; settings != nil {
		w.data, err = k.PrepareData(settings...)
	}
	return w, err
}

// Do runs between two cycles. It writes all data, and then the variables up to the first that is refused.
func (w Write) Do() error {
	if w.data != nil {
		if err := w.kernel.WriteData(w.data); err != nil {
			return err
		}
	}
	for i, v := range w.variables {
		switch err := w.kernel.WriteVariable(v.Number, v.Unit, v.Row, v.value); {
		case err != nil && (i > 0 || w.data != nil):
			return fmt.Errorf("%s: %w; any data, and the variables before it, have been written", v.name, err)
		case err != nil:
			return fmt.Errorf("%s: %w", v.name, err)
		}
	}
	return nil
}
