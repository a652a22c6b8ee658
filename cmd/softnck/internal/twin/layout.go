package twin

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/signals"
)

type axis struct {
	machineName string
	// name is what programs call it; "" until the axis is known to be in use.
	name string
	// master is the channel, from 0, that has it at power-on.
	master     int
	data       section
	leadscrews [2]leadscrew
}

type channel struct {
	data section
	// By channel axis, from 0: its machine axis, from 1, and its name.
	used  map[int]int
	names map[int]string
	// By place: the channel axis, from 1, and the name of each geometry axis.
	geometry      map[int]int
	geometryNames map[int]string

	// What arrange finds: indices of the machine's axes, and of those by each name that the channel has for them.
	// An empty place among the geometry axes is -1.
	axes, geometryAxes []int
	axisNamed          map[string]int
}

var layoutData = map[string]bool{
	"$MN_AXCONF_MACHAX_NAME_TAB": true, "$MC_AXCONF_MACHAX_USED": true, "$MC_AXCONF_CHANAX_NAME_TAB": true,
	"$MC_AXCONF_GEOAX_ASSIGN_TAB": true, "$MC_AXCONF_GEOAX_NAME_TAB": true,
}

func put[T any](into *map[int]T, index int, v T) {
	if *into == nil {
		*into = map[int]T{}
	}
	(*into)[index] = v
}

func (m *maker) takeLayout(e *entry) error {
	if !layoutData[e.name] {
		return nil
	}
	index, err := e.index(0)
	if err != nil {
		return err
	}
	c, name := &m.channels[e.channel-1], strings.ToUpper(e.value)
	switch {
	case index >= signals.MaxAxes:
		return e.errorf("%s has the index %d; there are %d axes at most", e.name, index, signals.MaxAxes)
	case e.name == "$MN_AXCONF_MACHAX_NAME_TAB":
		m.axes[index].machineName = name
	case e.name == "$MC_AXCONF_CHANAX_NAME_TAB":
		put(&c.names, index, name)
	case e.name == "$MC_AXCONF_GEOAX_NAME_TAB":
		put(&c.geometryNames, index, name)
	default:
		number, err := e.number()
		if err != nil || number != float64(int(number)) || number < 0 || number > signals.MaxAxes {
			return cmp.Or(err, e.errorf("%s is %s; it must be an axis's number from 1 to %d, or 0", e.name, e.value, signals.MaxAxes))
		}
		if e.name == "$MC_AXCONF_MACHAX_USED" {
			put(&c.used, index, int(number))
		} else {
			put(&c.geometry, index, int(number))
		}
	}
	return nil
}

// axisOf returns the axis that an entry's last index names.
func (m *maker) axisOf(e *entry) (*axis, error) {
	if len(e.indices) == 0 {
		return nil, e.errorf("%s names no axis; write it as %s[AX1]", e.name, e.name)
	}
	name := e.indices[len(e.indices)-1]
	for i := range m.axes {
		if name == "AX"+strconv.Itoa(i+1) || name == m.axes[i].machineName && name != "" {
			return &m.axes[i], nil
		}
	}
	return nil, e.errorf("there is no axis %q; write AX1 to AX%d, or a name from $MN_AXCONF_MACHAX_NAME_TAB", shortened(name), signals.MaxAxes)
}

// placeOf returns the channel axis that a machine axis is, or -1.
func (c *channel) placeOf(axis int) int {
	for _, place := range slices.Sorted(maps.Keys(c.used)) {
		if c.used[place] == axis+1 {
			return place
		}
	}
	return -1
}

// namesAt returns what programs call a channel axis.
func (c *channel) namesAt(place int) []string {
	names := []string{c.names[place]}
	if at := c.geometryPlace(place); at >= 0 {
		names = slices.Insert(names, 0, c.geometryNames[at])
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// geometryPlace returns which geometry axis a channel axis is, or -1.
func (c *channel) geometryPlace(channelAxis int) int {
	return slices.Index([]int{c.geometry[0], c.geometry[1], c.geometry[2]}, channelAxis+1)
}
