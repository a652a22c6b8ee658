package cli

import (
	"fmt"
	"strings"

	"github.com/softnck/softnck/cmd/softnck/internal/terminal"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/modbus"
)

func printAlarms(to *terminal.Printer, alarms []nck.Alarm) {
	for _, alarm := range alarms {
		to.Linef("%s", alarm)
		if alarm.Remedy != "" {
			to.Linef("  remedy: %s", alarm.Remedy)
		}
		to.Linef("  cleared by: %s", alarm.ClearedBy)
	}
}

func printHolds(to *terminal.Printer, holds []nck.Hold) {
	for _, hold := range holds {
		to.Linef("%s", hold)
	}
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// notef tells of something that is no error.
func (a *app) notef(format string, args ...any) {
	if a.log != nil {
		a.log.Warn(fmt.Sprintf(format, args...))
	} else {
		a.errs.Linef(format, args...)
	}
}

func (a *app) noteStandIns(drives []nck.RealDrive) {
	var names []string
	for _, d := range drives {
		names = append(names, d.Name)
	}
	if len(names) > 0 {
		a.errs.Linef("note: simulated drives stand in for those of %s; no connection is opened", strings.Join(names, " "))
	}
}

// noteCutWindow matters because a PLC on that window would acknowledge events that it cannot see.
func (a *app) noteCutWindow(window *modbus.WindowMap) {
	if omitted := window.Omitted(); len(omitted) > 0 {
		a.notef("note: the default Modbus window has no room for %s; a PLC that uses the window needs its own lists in links.modbus.window",
			strings.Join(omitted, ", "))
	}
}
