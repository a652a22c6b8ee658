package scenario

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/signals"
)

// An eventLog reads each event from the image, as a PLC would.
type eventLog struct {
	number *signals.Cell
	last   float64
	slots  []slot
	seen   []string
}

type slot struct {
	prefix        string // "2:" in channel 2
	letter        string
	strobe, value *signals.Cell
	extension     *signals.Cell // nil for T and D
}

func newEventLog(m *signals.Memory) eventLog {
	log := eventLog{number: probe.Cell(m, "nc.eventNumber")}
	for channel := 1; channel <= m.Layout().Channels(); channel++ {
		for letter, count := range map[string]int{"M": 5, "S": 3, "T": 1, "D": 1, "H": 3, "F": 1} {
			for n := 1; n <= count; n++ {
				name := fmt.Sprintf("chan%d.%s%d", channel, letter, n)
				s := slot{letter: letter, strobe: probe.Cell(m, name+"Strobe"), value: probe.Cell(m, name+"Value")}
				if channel > 1 {
					s.prefix = fmt.Sprint(channel, ":")
				}
				if letter != "T" && letter != "D" {
					s.extension = probe.Cell(m, name+"Extension")
				}
				log.slots = append(log.slots, s)
			}
		}
	}
	return log
}

func (l *eventLog) watch() {
	if l.number.Get() == l.last {
		return
	}
	l.last = l.number.Get()
	var functions []string
	for _, s := range l.slots {
		if s.strobe.On() {
			functions = append(functions, s.String())
		}
	}
	l.seen = append(l.seen, eventText(functions))
}

// String leaves out the extension that a plain S or M3 has on a machine with one spindle.
func (s slot) String() string {
	value, bits := s.value.Get(), 32
	if s.letter == "M" {
		bits = 64
	}
	text := strconv.FormatFloat(value, 'f', -1, bits)
	if s.extension != nil {
		ofSpindle := s.letter == "S" || s.letter == "M" && slices.Contains([]float64{3, 4, 5, 19, 40, 41, 42, 43, 44, 45, 70}, value)
		if extension := s.extension.Get(); extension > 1 || extension == 1 && !ofSpindle {
			text = fmt.Sprint(extension, "=", text)
		}
	}
	return s.prefix + s.letter + text
}

func eventText(functions []string) string {
	return strings.Join(slices.Sorted(slices.Values(functions)), " ")
}
