package twin

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck"
)

// arrange decides which axes and channels there are, and what they are called.
func (m *maker) arrange(file string) error {
	if m.inch = m.units.name == "INCH"; m.units.name == "" {
		m.inch = m.general.number("SCALING_SYSTEM_IS_METRIC", 1) == 0
	} else if m.inch == (m.general.number("SCALING_SYSTEM_IS_METRIC", truth(!m.inch)) != 0) {
		m.notef("the dump is %s, so that is the twin's basic system, whatever SCALING_SYSTEM_IS_METRIC says", m.units.name)
	}
	m.general.set("SCALING_SYSTEM_IS_METRIC", 0, value{number: truth(!m.inch)})
	if !slices.ContainsFunc(m.channels[:], func(c channel) bool { return len(c.used) > 0 }) {
		m.assumeChannel()
	}
	for n := range m.channels {
		if group, given := m.general["ASSIGN_CHAN_TO_MODE_GROUP"][n]; n == 0 || !given || group.number != 0 {
			m.arrangeChannel(n)
		}
	}
	if len(m.channels[0].axes) == 0 {
		return &nck.FileError{File: file, Message: "nothing here tells the axes of channel 1; add the dump with the machine data, such as INITIAL.INI"}
	}
	for n := m.channelCount(); n < len(m.channels); n++ {
		if axes := m.channels[n].axes; len(axes) > 0 {
			m.notef("channel %d is left out, as channel %d has no axes; %s are in no channel", n+1, m.channelCount()+1, m.list(axes))
		}
	}
	for i := range m.axes[:m.axisCount()] {
		if a := &m.axes[i]; a.name == "" {
			*a = axis{name: "AX" + strconv.Itoa(i+1)}
			a.data.set("REFP_CYCLE_NR", 0, value{number: -1})
			m.notef("no channel uses %s; it stands there so that the axes after it keep their data blocks", a.name)
		}
	}
	return nil
}

func (m *maker) axisCount() (count int) {
	for i := range m.axes {
		if m.axes[i].name != "" {
			count = i + 1
		}
	}
	return count
}

var (
	rotaryName  = regexp.MustCompile(`^[ABC]\d*$`)
	spindleName = regexp.MustCompile(`^SP\d*$`)
	usualName   = regexp.MustCompile(`^M?([ABCUVWXYZ])1?$`)
)

// assumeChannel gives channel 1 all axes that have a name or data, or else those that the frames name.
func (m *maker) assumeChannel() {
	c := &m.channels[0]
	for i := range m.axes {
		if a := &m.axes[i]; a.machineName != "" || a.data != nil {
			put(&c.used, len(c.used), i+1)
		}
	}
	if len(c.used) > 0 {
		m.notef("the dump does not say which channel has which axes, so channel 1 has all")
		return
	}
	names, spindles := m.namesInFrames(), 0.0
	if len(names) == 0 && len(m.tools) > 0 {
		names = []string{"X", "Y", "Z", "SP"}
	}
	for i, name := range names[:min(len(names), len(m.axes))] {
		put(&c.used, i, i+1)
		put(&c.names, i, name)
		data := &m.axes[i].data
		if spindleName.MatchString(name) {
			spindles++
			data.set("SPIND_ASSIGN_TO_MACHAX", 0, value{number: spindles})
			data.set("ROT_IS_MODULO", 0, value{number: 1})
		}
		data.set("IS_ROT_AX", 0, value{number: truth(rotaryName.MatchString(name) || spindleName.MatchString(name))})
	}
	m.notef("the dump has no machine data, so the axes %s are a guess, with our defaults", strings.Join(names, ", "))
}

func (m *maker) arrangeChannel(n int) {
	c := &m.channels[n]
	c.axisNamed = map[string]int{}
	for _, place := range slices.Sorted(maps.Keys(c.used)) {
		index := c.used[place] - 1
		if index < 0 || slices.Contains(c.axes, index) {
			continue
		}
		a, names := &m.axes[index], c.namesAt(place)
		if a.name == "" {
			a.master = m.masterOf(index, n)
			master := &m.channels[a.master]
			a.name = m.freeName(index, master.namesAt(master.placeOf(index)))
		}
		if a.master != n && len(names) > 0 && names[0] != a.name {
			m.notef("channel %d shares %s, and calls it %s; here it has one name, so change that channel's programs", n+1, a.name, names[0])
		}
		for _, name := range append(names, a.machineName, a.name) {
			if _, taken := c.axisNamed[name]; !taken && name != "" {
				c.axisNamed[name] = index
			}
		}
		c.axes = append(c.axes, index)
	}
	for at := range 3 {
		index := c.used[c.geometry[at]-1] - 1
		if !slices.Contains(c.axes, index) {
			index = -1
		}
		c.geometryAxes = append(c.geometryAxes, index)
	}
	if transverse, known := c.axisNamed[strings.ToUpper(c.data["DIAMETER_AX_DEF"][0].text)]; known {
		c.data.set("DIAMETER_AX_DEF", 0, value{text: m.axes[transverse].name})
	}
}

// masterOf returns the channel, from 0, that has an axis at power-on. The datum stays only if that is not the first to list it.
func (m *maker) masterOf(axis, first int) int {
	data := m.axes[axis].data
	if master := int(data.number("AXCONF_ASSIGN_MASTER_CHAN", 0)) - 1; master > first && master < maxChannels && m.channels[master].placeOf(axis) >= 0 {
		return master
	}
	delete(data, "AXCONF_ASSIGN_MASTER_CHAN")
	return first
}

// freeName returns the first of the programs' names for an axis that it can have here, where a name is the whole machine's.
func (m *maker) freeName(index int, inPrograms []string) string {
	machineName, numbered := m.axes[index].machineName, "AX"+strconv.Itoa(index+1)
	if machineName == "" && index < 3 && len(inPrograms) == 0 {
		machineName = "XYZ"[index:][:1]
	}
	for _, name := range slices.Concat(inPrograms, []string{usualName.ReplaceAllString(machineName, "$1"), machineName}) {
		_, err := nck.ParseMachine("", fmt.Appendf(nil, "{version: 1, axes: [{name: %q}]}", name))
		if err == nil && !slices.ContainsFunc(m.axes[:], func(a axis) bool { return a.name == name }) {
			numbered = name
			break
		}
	}
	if len(inPrograms) > 0 && numbered != inPrograms[0] {
		m.notef("axis %d is called %s here, as %q is taken or is no axis name; change its programs likewise", index+1, numbered, inPrograms[0])
	}
	return numbered
}

// channelCount stops at the first without axes, as the ones after it could not keep their data blocks.
func (m *maker) channelCount() (count int) {
	for count < len(m.channels) && len(m.channels[count].axes) > 0 {
		count++
	}
	return count
}
