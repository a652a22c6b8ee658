package machine

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/signals"
)

// Change is one item written while the control runs. It is checked by reading
// the machine file again with it, so it meets the same rules and derived
// defaults follow it.
type Change struct {
	Item
	// Value is in the units of the table. A datum that is a name has Text instead.
	Value float64
	Text  string
	owner string
}

const longestValue = 4096

// unitData say what the machine file's other numbers mean.
var unitData = []string{"SCALING_USER_DEF_MASK", "SCALING_FACTORS_USER_DEF", "SCALING_SYSTEM_IS_METRIC", "SCALING_VALUE_INCH", "IS_ROT_AX"}

var channelOwners = [signals.MaxChannels]string{
	"channel1", "channel2", "channel3", "channel4", "channel5", "channel6", "channel7", "channel8", "channel9", "channel10",
}

func channelOwner(number int) string { return channelOwners[number-1] }

// OwnerName returns "general", "channel1" or the name of an axis.
func (m *Machine) OwnerName(i Item) string {
	switch i.Datum.Section {
	case InChannel:
		return channelOwner(i.Owner + 1)
	case InAxis:
		return m.Axes[i.Owner].Name
	}
	return string(InGeneral)
}

// Key returns an item's name, with its index if the datum has any.
func (i Item) Key() string {
	if i.Datum.Length == 0 {
		return i.Datum.Name
	}
	return fmt.Sprintf("%s[%d]", i.Datum.Name, i.Index)
}

// Items returns what a key of the machine file means for an owner: one index, or all.
func (m *Machine) Items(owner, key string) (items []Item, err error) {
	d, index := lookUp(strings.ToUpper(key))
	switch {
	case d == nil:
		return nil, fmt.Errorf("there is no machine datum %.60q; write it like MAX_AX_VELO, MD32000 or REFP_SET_POS[1]", key)
	case index >= max(d.Length, 1):
		return nil, fmt.Errorf("%s has the indices 0 to %d, not %d", d.Name, max(d.Length, 1)-1, index)
	}
	var owners []string
	for n := range m.owners(d.Section) {
		owners = append(owners, m.OwnerName(Item{Datum: d, Owner: n}))
	}
	n := slices.IndexFunc(owners, func(name string) bool { return strings.EqualFold(name, owner) })
	if n < 0 {
		return nil, fmt.Errorf("%.60q has no %s; it belongs to %s", owner, d.Name, strings.Join(owners, ", "))
	}
	for i := range max(d.Length, 1) {
		if index < 0 || index == i {
			items = append(items, Item{d, n, i})
		}
	}
	return items, nil
}

// NewChanges reads a key and its value as if they stood in the machine file.
func (m *Machine) NewChanges(owner, key, value string) (changes []Change, err error) {
	items, err := m.Items(owner, key)
	if err != nil {
		return nil, err
	}
	d, index := lookUp(strings.ToUpper(key))
	if slices.Contains(unitData, d.Name) {
		return nil, fmt.Errorf("%s says in which units the other data are; edit the machine file and start again", d.Name)
	}
	var document yaml.Node
	if len(value) > longestValue || yaml.Unmarshal([]byte(value), &document) != nil || len(document.Content) == 0 {
		return nil, fmt.Errorf("%s is %.60q; it must be %s", d.Name, value, d.rightValues)
	}
	_, rotary := m.holder(items[0])
	r, s, n := &reader{units: m.General.FeedGeneral}, &section{kind: d.Section, rotary: rotary}, document.Content[0]
	if r.readDatum(s, d, index, pair{n, n}); r.fault != nil {
		return nil, errors.New(r.fault.Message)
	}
	for _, g := range s.given {
		c := m.NewChange(Item{d, items[0].Owner, g.index}, g.value, "")
		if d.kind == reflect.String {
			c.Value, c.Text = 0, g.node.Value
		}
		changes = append(changes, c)
	}
	return changes, nil
}

// Spelled returns the value as a text.
func (c Change) Spelled() string {
	if c.Datum.kind == reflect.String {
		return c.Text
	}
	return fmt.Sprint(c.Value)
}

// Allowed reports whether a change that does not come from NewChanges has a value that its datum takes.
func (c Change) Allowed() bool {
	if c.Datum.kind == reflect.String {
		return textValue.MatchString(c.Text)
	}
	return c.Datum.Allows(c.Value) && !slices.Contains(unitData, c.Datum.Name)
}

// NewChange returns a change of one item, unchecked.
func (m *Machine) NewChange(i Item, value float64, text string) Change {
	return Change{i, value, text, m.OwnerName(i)}
}

// applyChanges completes a section, so the rules within it come after.
func (r *reader) applyChanges(s *section, owner string) {
	for _, c := range r.changes {
		if c.Datum.Section != s.kind || c.owner != owner {
			continue
		}
		s.given = slices.DeleteFunc(s.given, func(g setting) bool { return g.datum == c.Datum && g.index == c.Index })
		s.given = append(s.given, setting{c.Datum, c.Index, c.Value, &yaml.Node{Kind: yaml.ScalarNode, Value: c.Spelled()}})
	}
	if s.kind == InGeneral && r.fault == nil {
		var g General
		s.fill(&g)
		r.checkReplacements(&g.LanguageGeneral, s)
	}
}

// Clone returns a copy whose data and tools can change without changing this machine's.
func (m *Machine) Clone() *Machine {
	clone := *m
	clone.Channels, clone.Axes, clone.Tools = slices.Clone(m.Channels), slices.Clone(m.Axes), slices.Clone(m.Tools)
	return &clone
}

// Adopt takes over the data of the same file read with changes. It copies in
// place, so that pointers to them stay valid.
func (m *Machine) Adopt(changed *Machine) {
	m.General = changed.General
	copy(m.Channels, changed.Channels)
	copy(m.Axes, changed.Axes)
	m.Revision++
}
