// Package twin makes a machine file on simulated drives from the data dumps of a SINUMERIK.
//
// It knows few rules of a machine file itself. It writes all that has a key,
// and takes out what the kernel's own parser then refuses, with that reason.
package twin

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

const maxChannels = signals.MaxChannels

// File is one dump as it was saved.
type File struct {
	Name    string
	Content []byte
}

// Omission is data that are left out for one reason.
type Omission struct {
	Reason string   `json:"reason"`
	Data   []string `json:"data"`
}

// Twin is the outcome of an import.
type Twin struct {
	// Text is the machine file, and Machine what it says.
	Text    []byte       `json:"-"`
	Machine *nck.Machine `json:"-"`

	Axes     []string `json:"axes"`
	Channels int      `json:"channels"`
	Tools    int      `json:"tools"`
	Offsets  int      `json:"offsets"`
	// Notes say what was assumed or renamed.
	Notes   []string   `json:"notes"`
	LeftOut []Omission `json:"left_out"`
}

// A maker sorts the entries into the parts of a machine file.
type maker struct {
	dumps
	table map[string]nck.Datum
	inch  bool

	general  section
	channels [maxChannels]channel
	axes     [signals.MaxAxes]axis
	tools    map[int]*tool
	offsets  map[int]*offset

	notes   []string
	omitted map[string]map[string]bool // the names for each reason
}

// Make reads dumps in their order. Its errors are of type [*nck.FileError].
func Make(name string, files []File) (*Twin, error) {
	m := &maker{table: map[string]nck.Datum{}, tools: map[int]*tool{}, offsets: map[int]*offset{}, omitted: map[string]map[string]bool{}}
	for _, d := range nck.MachineData() {
		m.table[d.Name] = d
	}
	for _, f := range files {
		if err := m.read(f.Name, f.Content); err != nil {
			return nil, err
		}
	}
	// The names of the axes come first, as any other entry may use them.
	for _, take := range []func(*entry) error{m.takeLayout, m.take} {
		for i := range m.entries {
			if err := take(&m.entries[i]); err != nil {
				return nil, err
			}
		}
	}
	if err := m.arrange(files[0].Name); err != nil {
		return nil, err
	}
	return m.write(name)
}

func (m *maker) take(e *entry) error {
	switch {
	case layoutData[e.name]:
		return nil
	case strings.HasPrefix(e.name, "$TC_"):
		return m.takeTool(e)
	case strings.HasPrefix(e.name, "$P_") && strings.HasSuffix(e.name, "FR"):
		return m.takeFrame(e)
	case strings.HasPrefix(e.name, "$AA_ENC_COMP"):
		return m.takeLeadscrew(e)
	}
	return m.takeDatum(e)
}

const noUse = "this version has no use for them"

func (m *maker) omit(reason, name string) {
	if m.omitted[reason] == nil {
		m.omitted[reason] = map[string]bool{}
	}
	m.omitted[reason][name] = true
}

// omissions puts the longest lists last, as the short ones are those that matter.
func (m *maker) omissions() []Omission {
	all := []Omission{}
	for _, reason := range slices.Sorted(maps.Keys(m.omitted)) {
		all = append(all, Omission{reason, slices.Sorted(maps.Keys(m.omitted[reason]))})
	}
	slices.SortStableFunc(all, func(a, b Omission) int { return len(a.Data) - len(b.Data) })
	return all
}

func (m *maker) notef(format string, args ...any) {
	m.notes = append(m.notes, fmt.Sprintf(format, args...))
}
