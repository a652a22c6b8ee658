package nck

import (
	"errors"
	"fmt"
	"slices"

	"github.com/softnck/softnck/nck/internal/machine"
)

// DataChange is checked new values for machine data.
type DataChange struct {
	before, after *machine.Ledger
	settings      []Setting
}

// Setting is a key of a machine file with its value, both written as there:
// MAX_AX_VELO, MD32000 or REFP_SET_POS[1], and 12000, true, [0, 250] or a name.
type Setting struct {
	// Owner is "general", "channel1" or an axis's name.
	Owner, Name, Value string
}

// PrepareData checks new values as if they stood in the machine file. They come
// into force together, by the latest of their rules. It is too slow for the
// goroutine that steps the kernel, so any other may call it.
func (k *Kernel) PrepareData(settings ...Setting) (*DataChange, error) {
	var changes []machine.Change
	for _, s := range settings {
		more, err := k.machine.data.NewChanges(s.Owner, s.Name, s.Value)
		if err != nil {
			return nil, err
		}
		if d := more[0].Datum; d.Change == machine.AtRestart && !k.machine.restored.retains {
			return nil, fmt.Errorf("%s changes only at a restart, and this control keeps no state; run it with --state DIR, or edit the machine file", d.Name)
		}
		changes = append(changes, more...)
	}
	before := k.written.ledger.Load()
	after, err := before.With(changes)
	if err != nil {
		return nil, err
	}
	return &DataChange{before, after, slices.Clone(settings)}, nil
}

// ErrOvertaken says that a change must be prepared again.
var ErrOvertaken = errors.New("other data have changed meanwhile; write this one again")

// WriteData takes prepared values. They are in force at once if their rule
// allows it, and else pending. The machine file stays as it is, and so do other
// data that a program or the kernel has written.
func (k *Kernel) WriteData(c *DataChange) error {
	if !k.written.ledger.CompareAndSwap(c.before, c.after) {
		return ErrOvertaken
	}
	k.note(Input{Kind: DataInput, Settings: c.settings})
	c.after.Open(k.data)
	k.advanceData(false)
	return nil
}

// DatumValue is one index of a datum, in the units of the machine file.
type DatumValue struct {
	Owner string `json:"owner"`
	Name  string `json:"name"`
	// Value is in force, and Pending is nil or waits. Each is a float64, or a string for a name.
	Value   any `json:"value"`
	Pending any `json:"pending"`
	// Change is the rule by which a value comes into force; see [Datum].
	Change string `json:"change"`
}

// Datum returns each index that a key means, named as in a [Setting].
func (s *Snapshot) Datum(owner, name string) ([]DatumValue, error) {
	items, err := s.data.Items(owner, name)
	return s.describe(items), err
}

// WrittenData returns the data that have been written, in this run or an earlier one.
func (s *Snapshot) WrittenData() []DatumValue {
	var items []machine.Item
	for _, c := range s.ledger.Written(s.data) {
		items = append(items, c.Item)
	}
	return s.describe(items)
}

func (s *Snapshot) describe(items []machine.Item) []DatumValue {
	values, waiting := []DatumValue{}, s.ledger.Waiting(s.data)
	for _, i := range items {
		v := DatumValue{Owner: s.data.OwnerName(i), Name: i.Key(), Value: s.data.AsInFile(s.data.AsChange(i)), Change: s.data.RuleOf(i).String()}
		for _, p := range waiting {
			if p.Item == i {
				v.Pending, v.Change = s.data.AsInFile(p.Change), p.Rule.String()
			}
		}
		values = append(values, v)
	}
	return values
}
