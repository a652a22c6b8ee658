package cli

import (
	"fmt"
	"log/slog"
	"reflect"
	"strings"
	"sync"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/flight"
	"github.com/softnck/softnck/cmd/softnck/internal/gateway"
	"github.com/softnck/softnck/cmd/softnck/internal/runlog"
	"github.com/softnck/softnck/cmd/softnck/internal/terminal"
)

// runOutput is the standard output of a run. It never holds the control up.
type runOutput struct {
	*slog.Logger
	queue     *terminal.Queue
	json      bool
	announced chan struct{}
}

func (a *app) newRunOutput(config *control.Config, h *hints) *runOutput {
	o := &runOutput{json: a.log != nil, announced: make(chan struct{})}
	newLogger := runlog.Text
	if o.json {
		newLogger = runlog.JSON
	}
	o.queue = terminal.NewQueue(a.stdout)
	o.queue.Notice = func(news string) string {
		var line strings.Builder
		newLogger(&line).Warn(news)
		return line.String()
	}
	o.Logger = newLogger(o)
	config.Log, config.ProgramEnded = o.Logger, func() {}
	if !o.json {
		config.ProgramEnded = sync.OnceFunc(func() { h.printAfterProgram(terminal.NewPrinter(o.queue)) })
	}
	return o
}

func (o *runOutput) Write(line []byte) (int, error) {
	<-o.announced // no cycle has run yet, so only the links' first news wait here
	return o.queue.Write(line)
}

// announce prints the addresses, before all else.
func (o *runOutput) announce(config control.Config, links gateway.Links, h *hints) {
	defer close(o.announced)
	if o.json {
		runlog.JSON(o.queue).Info("softnck runs "+config.Machine.Name(), startFields(config, links)...)
		return
	}
	to := terminal.NewPrinter(o.queue)
	printAddresses(to, config, links)
	if config.Record != "" {
		to.Linef("Every input is recorded in %s.", config.Record)
	}
	if config.FlightFolder != "" {
		to.Linef("On an alarm, the last %v of all signals are saved in %s.", flight.Before, config.FlightFolder)
	}
	h.printAtStart(to, links)
}

func startFields(config control.Config, links gateway.Links) []any {
	m := config.Machine
	fields := []any{
		"version", version(), "machine", m.Name(), "axes", m.Layout().Axes(), "cycle_seconds", m.CycleTime().Seconds(),
		"external_plc", config.ExternalPLC, "step_clock", config.StepClock, "speed", config.Speed,
	}
	places := [][2]string{
		{"image", config.Gateway.Image}, {"plc", config.Links.Client()}, {"record", config.Record}, {"flight", config.FlightFolder},
	}
	if line := config.Links.RTU; line != nil {
		places = append(places, [2]string{"modbus_rtu", line.Device})
	}
	for field, address := range reflect.ValueOf(links).Fields() {
		places = append(places, [2]string{strings.ToLower(field.Name), address.String()})
	}
	for _, place := range places {
		if place[1] != "" {
			fields = append(fields, place[0], place[1])
		}
	}
	return fields
}

func printAddresses(to *terminal.Printer, config control.Config, links gateway.Links) {
	plc, clock := "built-in PLC", "real clock"
	if config.ExternalPLC {
		plc = "external PLC"
	}
	if config.StepClock {
		clock = "step clock"
	} else if config.Speed != 1 {
		clock += fmt.Sprintf(" at speed %v", config.Speed)
	}
	machine := config.Machine
	to.Linef("softnck runs %s (%s): %v cycle, %s, %s. Ctrl-C stops it.",
		machine.Name(), strings.Join(machine.Layout().Axes(), " "), machine.CycleTime(), clock, plc)
	var rows [][]string
	if links.Web != "" {
		rows = append(rows, []string{"  web panel", config.Gateway.Web.URL(links.Web)})
	}
	if links.Modbus != "" {
		rows = append(rows, []string{"  Modbus TCP", links.Modbus})
	}
	if links.OPCUA != "" {
		rows = append(rows, []string{"  OPC UA", "opc.tcp://" + links.OPCUA})
	}
	if links.S7 != "" {
		rows = append(rows, []string{"  S7", links.S7})
	}
	if line := config.Links.RTU; line != nil {
		rows = append(rows, []string{"  Modbus RTU", line.Device})
	}
	if client := config.Links.Client(); client != "" {
		rows = append(rows, []string{"  PLC", client})
	}
	to.Table(append(rows, []string{"  image", config.Gateway.Image}))
}
