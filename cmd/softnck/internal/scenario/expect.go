package scenario

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/yamlnode"
	"github.com/softnck/softnck/nck"
)

// An expectation is met when all its checks are.
type expectation []check

type check struct {
	name, wanted string
	met          func(*run) bool
	// found says what is there instead.
	found func(*run) any
	// accept, which may be nil, takes note that the whole expectation was met.
	accept func(*run)
}

var parameterName = regexp.MustCompile(`^[Rr](\d{1,5})$`)

func (p *parser) expectation(n *yaml.Node) (checks expectation) {
	for _, e := range p.Entries(n, "an expectation") {
		c := p.check(e)
		c.name = e.Key.Value
		checks = append(checks, c)
	}
	return checks
}

func (p *parser) check(e yamlnode.Entry) check {
	switch e.Key.Value {
	case "time":
		return p.inRange(e.Value, func(r *run) float64 { return float64(r.cycles-r.marked) * r.cycleTime })
	case "line":
		return p.inRange(e.Value, func(r *run) float64 { return float64(r.kernel.Place(1).Line) })
	case "message":
		p.needChannel(e.Key)
		wanted := p.Text(e.Value, "message")
		message := func(r *run) any { return r.status().Channels[0].Message }
		return check{wanted: wanted, found: message, met: func(r *run) bool { return message(r) == wanted }}
	case "alarms":
		return p.alarms(e.Value)
	case "alarm_text":
		return p.mentions(e.Value, func(r *run) []string { return lines(r.status().Alarms) })
	case "holds":
		return p.mentions(e.Value, func(r *run) []string { return lines(r.status().Holds) })
	case "events":
		return p.events(e.Value)
	}
	if part := parameterName.FindStringSubmatch(e.Key.Value); part != nil {
		p.needChannel(e.Key)
		number, _ := strconv.Atoi(part[1]) // only digits matched
		return p.inRange(e.Value, func(r *run) float64 { return r.status().Channels[0].R[number] })
	}
	name := *e.Key
	if slices.ContainsFunc(p.layout.Axes(), func(axis string) bool { return strings.EqualFold(axis, name.Value) }) {
		name.Value += ".setpoint"
	}
	if _, err := p.layout.Find(name.Value); err != nil {
		if c, isNamed := p.namedValue(e); isNamed {
			return c
		}
	}
	address := p.signal(&name).Address
	return p.inRange(e.Value, func(r *run) float64 { return r.read(address) })
}

var withTolerance = regexp.MustCompile(`^(\S+?)\s*(?:±|\+-)\s*(\S+)$`)

// inRange reads 5, [4.9, 5.1] or 5 ± 0.1.
func (p *parser) inRange(n *yaml.Node, value func(*run) float64) check {
	const rounding = 1e-9
	var low, high float64
	switch part := withTolerance.FindStringSubmatch(n.Value); {
	case part != nil:
		middle, tolerance := p.Number(&yaml.Node{Value: part[1], Line: n.Line}), p.Number(&yaml.Node{Value: part[2], Line: n.Line})
		low, high = middle-tolerance, middle+tolerance
	case n.Kind == yaml.SequenceNode && len(n.Content) == 2:
		low, high = p.Number(yamlnode.Items(n)[0]), p.Number(yamlnode.Items(n)[1])
	default:
		low = p.Number(n)
		high = low
	}
	if low > high {
		p.Fail(n, "the range is empty; write [lowest, highest]")
	}
	c := check{wanted: fmt.Sprintf("%.10g to %.10g", low, high), found: func(r *run) any { return value(r) }}
	if low == high {
		c.wanted = n.Value
	}
	c.met = func(r *run) bool {
		v := value(r)
		return v >= low-rounding && v <= high+rounding
	}
	return c
}

func (p *parser) alarms(n *yaml.Node) check {
	var wanted []int
	for _, item := range yamlnode.Items(n) {
		wanted = append(wanted, int(p.Number(item)))
	}
	return check{
		wanted: fmt.Sprint(wanted),
		found:  func(r *run) any { return r.alarmNumbers() },
		met:    func(r *run) bool { return slices.Equal(r.alarmNumbers(), wanted) },
		accept: func(r *run) { r.expectedAlarms = wanted },
	}
}

func lines[T nck.Alarm | nck.Hold](all []T) (text []string) {
	for _, one := range all {
		text = append(text, fmt.Sprint(one))
	}
	return text
}

// mentions wants each text within one of the lines; an empty list wants no lines.
func (p *parser) mentions(n *yaml.Node, all func(*run) []string) check {
	var wanted []string
	for _, item := range yamlnode.Items(n) {
		wanted = append(wanted, p.Text(item, "what is to be mentioned"))
	}
	met := func(r *run) bool {
		text := strings.Join(all(r), "\n")
		return !slices.ContainsFunc(wanted, func(w string) bool { return !strings.Contains(text, w) }) && (len(wanted) > 0 || text == "")
	}
	return check{wanted: fmt.Sprintf("%q", wanted), met: met, found: func(r *run) any { return fmt.Sprintf("%q", all(r)) }}
}

// events wants exactly these since the last such expectation; within an event the order is free.
func (p *parser) events(n *yaml.Node) check {
	var wanted []string
	for _, item := range yamlnode.Items(n) {
		wanted = append(wanted, eventText(strings.Fields(strings.ToUpper(p.Text(item, "an event")))))
	}
	return check{
		wanted: fmt.Sprintf("%q", wanted),
		found:  func(r *run) any { return fmt.Sprintf("%q", r.events.seen) },
		met:    func(r *run) bool { return slices.Equal(r.events.seen, wanted) },
		accept: func(r *run) { r.events.seen = nil },
	}
}

func (e expectation) met(r *run) bool {
	return !slices.ContainsFunc(e, func(c check) bool { return !c.met(r) })
}

func (e expectation) accept(r *run) {
	for _, c := range e {
		if c.accept != nil {
			c.accept(r)
		}
	}
}

func (e expectation) misses(r *run) string {
	var misses []string
	for _, c := range e {
		if !c.met(r) {
			misses = append(misses, fmt.Sprintf("%s is %v, not %s", c.name, c.found(r), c.wanted))
		}
	}
	return strings.Join(misses, "; ")
}

func (p *parser) needChannel(key *yaml.Node) {
	if p.layout.Channels() == 0 {
		p.Fail(key, "%s is a channel's, and the machine has none", key.Value)
	}
}
