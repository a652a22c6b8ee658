package twin

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck"
)

// An item is lines of the machine file that stay or go together.
type item struct {
	owner, name string
	lines       []string
	// refusal is why it has been taken out.
	refusal string
	// If it is refused, its pieces are tried one by one, or the bits of a mask.
	pieces []*item
	bits   uint32
}

// A part is a heading with its items. One with no lines of its own is written only for its items.
type part struct {
	heading, indent string
	optional        bool
	items           []*item
}

type document []part

func (m *maker) document(name string) document {
	doc := document{
		{heading: "# Made by `softnck import`. All drives are simulated.\nversion: 1\nname: " + strconv.Quote(name)},
		{heading: "general:", indent: "  ", optional: true, items: m.items(m.general, "general", false)},
		{heading: "channels:"},
	}
	for n := range m.channelCount() {
		c, owner := &m.channels[n], fmt.Sprint("channel", n+1)
		items := m.items(c.data, owner, false)
		if c.geometry != nil {
			items = slices.Insert(items, 0, &item{owner: owner, name: "geometry", lines: []string{"geometry: " + m.list(c.geometryAxes)}})
		}
		doc = append(doc, part{heading: "  - axes: " + m.list(c.axes), indent: "    ", items: items})
	}
	doc = append(doc, part{heading: "axes:"})
	for i := range m.axisCount() {
		doc = append(doc, part{heading: fmt.Sprintf("  - name: %s # DB%d", m.axes[i].name, 31+i), indent: "    ", items: m.axisItems(&m.axes[i])})
	}
	return append(doc, part{"tools:", "  ", true, m.toolItems()}, part{"offsets:", "  ", true, m.offsetItems()})
}

func (m *maker) list(axes []int) string {
	var names []string
	for _, i := range axes {
		if i < 0 {
			names = append(names, "~")
		} else {
			names = append(names, m.axes[i].name)
		}
	}
	return "[" + strings.Join(names, ", ") + "]"
}

// A place says what a line of the file belongs to. The item is nil in a heading.
type place struct {
	part *part
	item *item
}

func (p *part) kept() []*item {
	return slices.DeleteFunc(slices.Clone(p.items), func(i *item) bool { return i.refusal != "" })
}

func (doc document) text() (text []byte, places []place) {
	for i := range doc {
		p := &doc[i]
		kept := p.kept()
		if p.optional && len(kept) == 0 {
			continue
		}
		for line := range strings.SplitSeq(p.heading, "\n") {
			text, places = fmt.Appendln(text, line), append(places, place{part: p})
		}
		for _, one := range kept {
			for _, line := range one.lines {
				text, places = fmt.Appendln(text, p.indent+line), append(places, place{p, one})
			}
		}
	}
	return text, places
}

func (m *maker) write(name string) (*Twin, error) {
	doc := m.document(name)
	if fault := doc.repair(); fault != nil {
		return nil, &nck.FileError{File: m.entries[0].file, Message: "no machine file can be made of this: " + fault.Message}
	}
	for _, p := range doc {
		for _, one := range p.items {
			switch {
			case one.refusal == "":
			case strings.HasPrefix(one.name, "GCODE_"): // a dump names dozens of groups, which would bury the rest
				m.omit("this version refuses these settings of G groups, and has its defaults", one.owner+"."+one.name)
			default:
				m.omit(one.refusal, one.owner+"."+one.name)
			}
		}
	}
	t := &Twin{
		Channels: m.channelCount(), Tools: len(doc[len(doc)-2].kept()), Offsets: len(doc[len(doc)-1].kept()),
		Notes: append([]string{}, m.notes...), LeftOut: m.omissions(),
	}
	t.Text, _ = doc.text()
	t.Text = append(t.Text, t.comments()...)
	var err error
	if t.Machine, err = nck.ParseMachine(name, t.Text); err != nil {
		return nil, err
	}
	t.Axes = t.Machine.Layout().Axes()
	return t, nil
}

// comments keep the notes and the omissions with the file, as far as a machine file has room.
func (t *Twin) comments() []byte {
	const width, room = 120, 256 << 10
	var text bytes.Buffer
	for _, note := range t.Notes {
		fmt.Fprintf(&text, "\n# Note: %s\n", plain(note))
	}
	for _, o := range t.LeftOut {
		fmt.Fprintf(&text, "\n# Left out: %s\n#  ", plain(o.Reason))
		length := 0
		for _, name := range o.Data {
			if text.Len() > room {
				return append(text.Bytes(), " and more\n"...)
			}
			if length += len(name) + 1; length > width {
				text.WriteString("\n#  ")
				length = len(name) + 1
			}
			text.WriteString(" " + plain(name))
		}
		text.WriteString("\n")
	}
	return text.Bytes()
}

// plain keeps a dump's text from ending a comment.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		if !strconv.IsPrint(r) {
			return '?'
		}
		return r
	}, text)
}
