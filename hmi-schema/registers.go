package hmischema

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"

	"github.com/softnck/softnck/signals"
)

// registerList returns a CSV file with a row for every signal.
func registerList(layout *signals.Layout, o ExportOptions) ([]byte, error) {
	rows := [][]string{{
		"symbol", "axis", "address", "type", "from", "state", "register", "mask", "coil", "window", "basic_program", "meaning",
	}}
	axes := map[string]string{}
	for i, name := range layout.Axes() {
		axes["axis"+strconv.Itoa(i+1)] = name
	}
	for _, s := range layout.Signals() {
		if own, given := o.Meanings[s.Symbol]; given {
			s.Meaning = own
		}
		owner, _, _ := strings.Cut(s.Symbol, ".")
		p := locate(s, o)
		rows = append(rows, []string{
			s.Symbol, inert(axes[owner]), s.Address.String(), s.Address.Type.String(), writer(s), state(s),
			p.register, p.mask, p.coil, p.window, s.BasicProgram, inert(s.Meaning),
		})
	}
	var list bytes.Buffer
	err := csv.NewWriter(&list).WriteAll(rows)
	return list.Bytes(), err
}

// A modbusPlace says where a client finds a signal. What does not apply is empty.
type modbusPlace struct{ register, mask, coil, window string }

func locate(s signals.Signal, o ExportOptions) (p modbusPlace) {
	a, mask := s.Address, 0xFFFF
	switch a.Type {
	case signals.Bool:
		mask = 1 << a.Bit << (8 - a.Byte%2*8)
	case signals.Byte:
		mask = 0xFF << (8 - a.Byte%2*8)
	}
	if register, reached := o.Register(a.DB, a.Byte); reached {
		p.register, p.mask = fmt.Sprint(register), fmt.Sprintf("0x%04X", mask)
	}
	if coil, reached := o.Coil(a); reached {
		p.coil = fmt.Sprint(coil)
	}
	register, found := o.Window.Find(a, s.FromPLC)
	if !found {
		register, found = o.Window.Find(a, false) // the PLC reads the panel's keys
	}
	if found {
		p.window = fmt.Sprint(register)
	}
	return p
}

// inert keeps a spreadsheet from taking a text for a formula.
func inert(text string) string {
	if start := strings.TrimSpace(text); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + text
	}
	return text
}
