package web

import (
	"errors"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/named"
	"github.com/softnck/softnck/nck"
)

// So many variables are read between two cycles when the tables are fetched.
const cellsAtOnce = 256

// A number is null in JSON where that has no way to write it.
type number float64

func (n number) MarshalJSON() ([]byte, error) {
	if f := float64(n); !math.IsNaN(f) && !math.IsInf(f, 0) {
		return strconv.AppendFloat(nil, f, 'g', -1, 64), nil
	}
	return []byte("null"), nil
}

// isLive leaves out the long tables.
func isLive(v nck.Variable) bool {
	tables := []string{"/Tool/", "/Channel/Parameter/", "/Channel/UserFrame/", "/Nck/SequencedAlarms/", "/Nck/Handwheel/"}
	return !slices.ContainsFunc(tables, func(area string) bool { return strings.HasPrefix(v.Path, area) })
}

// A variableSet is every unit and row of some variables.
type variableSet struct {
	variables []nck.Variable
	rows      [][]int // by variable and unit, how many
	cells     []control.Cell
}

func newVariableSet(m *nck.Machine, wanted func(nck.Variable) bool) (set variableSet) {
	for _, v := range nck.Variables() {
		if !wanted(v) {
			continue
		}
		units, _, _ := m.VariableExtent(v.Number, 1)
		rows := make([]int, units)
		for unit := range rows {
			_, first, last := m.VariableExtent(v.Number, unit+1)
			for row := first; row <= last; row++ {
				set.cells = append(set.cells, control.Cell{v.Number, unit + 1, row})
				rows[unit]++
			}
		}
		set.variables, set.rows = append(set.variables, v), append(set.rows, rows)
	}
	return set
}

// arrange takes a value for each cell, and returns them by path, unit and row.
func (set *variableSet) arrange(values []*nck.Value) map[string][][]any {
	byPath := map[string][][]any{}
	for i, v := range set.variables {
		for _, count := range set.rows[i] {
			rows := make([]any, count)
			for row, value := range values[:count] {
				switch {
				case value == nil:
				case v.Type == "String":
					rows[row] = value.Text
				default:
					rows[row] = number(value.Number)
				}
			}
			byPath[v.Path], values = append(byPath[v.Path], rows), values[count:]
		}
	}
	return byPath
}

func (s *server) getVariables(http.ResponseWriter, *http.Request) (any, error) {
	return s.variables.get(tableLife, 0, func() (map[string][][]any, error) {
		var values []*nck.Value
		for cells := range slices.Chunk(s.tables.cells, cellsAtOnce) {
			more, err := s.client.Read(cells)
			if err != nil {
				return nil, err
			}
			values = append(values, more...)
		}
		return s.tables.arrange(values), nil
	})
}

type ownerData struct {
	section string
	shared[[]nck.DatumValue]
}

func dataOwners(m *nck.Machine) map[string]*ownerData {
	owners := map[string]*ownerData{"general": {section: "general"}}
	for n := range m.Layout().Channels() {
		owners[fmt.Sprint("channel", n+1)] = &ownerData{section: "channels"}
	}
	for _, axis := range m.Layout().Axes() {
		owners[axis] = &ownerData{section: "axes"}
	}
	return owners
}

func (s *server) getData(_ http.ResponseWriter, r *http.Request) (any, error) {
	name := r.URL.Query().Get("owner")
	owner := s.data[name]
	if owner == nil {
		return nil, fmt.Errorf("owner is %.60q; it must be general, a channel such as channel1, or an axis's name", name)
	}
	st, err := s.currentState()
	if err != nil {
		return nil, err
	}
	pending, _ := st.Variables["/Nck/State/pendingData"][0][0].(number)
	data, err := owner.get(tableLife, int(pending), func() ([]nck.DatumValue, error) { return s.client.DataOf(name, owner.section) })
	return map[string]any{"data": data}, err
}

func (s *server) setData(w http.ResponseWriter, r *http.Request) (any, error) {
	var body struct{ Values []named.Assignment }
	if err := decodeBody(w, r, &body); err != nil {
		return nil, err
	}
	if len(body.Values) == 0 {
		return nil, errors.New(`values is empty; give a list such as [{"name": "R5", "value": "2.5"}]`)
	}
	data, err := s.client.Set(body.Values)
	s.state.forget()
	s.variables.forget()
	for _, owner := range s.data {
		owner.forget()
	}
	return map[string]any{"data": data}, err
}
