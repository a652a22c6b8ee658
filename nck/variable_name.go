package nck

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/nck/internal/machine"
)

var (
	channelPrefix = regexp.MustCompile(`^channel(\d{1,2})\.`)
	parameterName = regexp.MustCompile(`^r(\d{1,5})$`)
	toolName      = regexp.MustCompile(`^tool(\d{1,5})(?:\.d(\d))?\.(\w+)$`)
	offsetName    = regexp.MustCompile(`^(g5\d\d?)\.(\w+)(\.tr|\.fi)?$`)
	axisVariable  = regexp.MustCompile(`^(\w+)\.(\w+)$`)
	pathName      = regexp.MustCompile(`^([\w/]+)(?:\[(?:u(\d{1,2}))?,?(\d{1,5})?\])?$`)
)

// FindVariable returns the value of an NC variable that a name, in any letter
// case, means: R5, G54.X, G54.X.FI or the end of a path such as totalParts, each
// with channel2. before it if need be; tool10.length or tool10.D2.length; X.lagError; or a path
// with unit and row, as in /Channel/Parameter/R[u1,5].
func (m *Machine) FindVariable(name string) (number, unit, row int, err error) {
	rest, unit := strings.ToLower(name), 1
	if part := channelPrefix.FindStringSubmatch(rest); part != nil {
		rest, unit = rest[len(part[0]):], digits(part[1], 1)
	}
	end, unit, row := m.locate(rest, unit)
	var paths []string
	for _, v := range variables {
		if path := strings.ToLower(v.Path); end != "" && (path == end || strings.HasSuffix(path, "/"+end)) {
			number, paths = v.Number, append(paths, v.Path)
		}
	}
	switch _, first, last := m.VariableExtent(number, unit); {
	case len(paths) == 0:
		return 0, 0, 0, fmt.Errorf("%.60q: %w; write it like R5, G54.X, tool10.length, X.lagError or totalParts", name, errNoVariable)
	case len(paths) > 1:
		return 0, 0, 0, fmt.Errorf("%.60q may be %s; write more of its path", name, strings.Join(paths, " or "))
	case row < first || row > last:
		return 0, 0, 0, fmt.Errorf("%.60q: %w on this machine", name, errNoRow)
	}
	return number, unit, row, nil
}

// locate returns the end of a variable's path, with a row that is -1 if the machine lacks it.
func (m *Machine) locate(name string, channel int) (end string, unit, row int) {
	if part := parameterName.FindStringSubmatch(name); part != nil {
		return "parameter/r", channel, digits(part[1], 0)
	}
	if part := toolName.FindStringSubmatch(name); part != nil {
		return "compensation/" + part[3], channel, 1 + m.data.FindTool(digits(part[1], 0), digits(part[2], 1))
	}
	axisNamed := func(name string) int { return slices.Index(m.data.AxisNames(), strings.ToUpper(name)) }
	if part := offsetName.FindStringSubmatch(name); part != nil && channel >= 1 && channel <= len(m.data.Channels) {
		end, axes := "linshift", m.data.Channels[channel-1].Axes
		if part[3] == ".fi" {
			end = "linshiftfine"
		}
		frame, axis := slices.Index(machine.FrameNames(), strings.ToUpper(part[1])), slices.Index(axes, axisNamed(part[2]))
		if frame < 0 || axis < 0 {
			return end, channel, -1
		}
		return end, channel, frame*len(axes) + axis + 1
	}
	if part := axisVariable.FindStringSubmatch(name); part != nil {
		for n, c := range m.data.Channels {
			if axis := slices.Index(c.AllAxes, axisNamed(part[1])); axis >= 0 {
				return "machineaxis/" + part[2], n + 1, axis + 1
			}
		}
	}
	if part := pathName.FindStringSubmatch(name); part != nil {
		return part[1], digits(part[2], channel), digits(part[3], 1)
	}
	return "", channel, -1
}

func digits(text string, otherwise int) int {
	if n, err := strconv.Atoi(text); err == nil {
		return n
	}
	return otherwise
}
