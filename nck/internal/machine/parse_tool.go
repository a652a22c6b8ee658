package machine

import (
	"slices"

	"gopkg.in/yaml.v3"
)

func toolKeys(others ...string) []string {
	for _, d := range ToolData {
		others = append(others, d.Key)
	}
	return others
}

func (r *reader) tools(m *Machine, n *yaml.Node) {
	for _, item := range r.list(n, "tools", maxTools) {
		field := r.fields(item, "a tool", toolKeys("number", "name", "edges")...)
		if field["number"] == nil {
			r.fail(item, "a tool needs a whole number, as in {number: 1, length: 80}")
			return
		}
		tool := Tool{Number: r.whole(field["number"], "a tool's number", 1, MaxToolNumber), Edge: 1}
		if field["name"] != nil {
			tool.Name = r.text(field["name"], "a tool's name")
		}
		if slices.ContainsFunc(m.Tools, func(t Tool) bool { return t.Number == tool.Number || t.Name != "" && t.Name == tool.Name }) {
			r.fail(item, "tool %d has the number or name of an earlier tool; give each its own", tool.Number)
		}
		tool = r.edge(tool, field)
		m.Tools = append(m.Tools, tool)
		r.furtherEdges(m, tool, field["edges"])
	}
}

// furtherEdges have the type of the first unless they give their own, and nothing else of it.
func (r *reader) furtherEdges(m *Machine, first Tool, n *yaml.Node) {
	number := 1
	for _, item := range r.list(n, "edges", MaxEdge-1) {
		field := r.fields(item, "a cutting edge", toolKeys("number")...)
		before := number
		if number++; field["number"] != nil {
			number = r.whole(field["number"], "a further edge's number", 2, MaxEdge)
		}
		if number <= before || number > MaxEdge {
			r.fail(item, "tool %d has D%d after D%d; list its edges in rising order, up to D%d", first.Number, number, before, MaxEdge)
		}
		m.Tools = append(m.Tools, r.edge(Tool{Number: first.Number, Name: first.Name, Edge: number, Type: first.Type}, field))
	}
}

func (r *reader) edge(t Tool, field map[string]*yaml.Node) Tool {
	for _, d := range ToolData {
		switch n, value := field[d.Key], d.Of(&t); {
		case n != nil && d.IsLength:
			unit := r.units.BasicUnit()
			*value = r.number(n, d.Key, 0, d.Low, d.High) * unit
		case n != nil:
			*value = float64(r.whole(n, d.Key, int(d.Low), int(d.High)))
		case *value == 0:
			*value = d.Default
		}
	}
	switch position := field["edge_position"]; {
	case t.Turns() && position == nil && field["radius"] != nil && t.Radius != 0:
		r.fail(field["radius"], "tool %d has a nose, so it needs an edge_position: 3 for turning outside, 2 inside, 9 if its lengths lead to the nose's centre", t.Number)
	case !t.Turns() && t.EdgePosition != 9:
		r.fail(position, "tool %d is of type %g, which has no edge_position but 9; a turning tool has a type from 500 to 599", t.Number, t.Type)
	}
	return t
}
