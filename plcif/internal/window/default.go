package window

import (
	"slices"
	"strconv"

	"github.com/softnck/softnck/signals"
)

// PLC programs depend on the default window's register numbers, so nothing in
// this file may move. Its ranges include reserved signals for that reason.
//
// A PLC may rewrite all its registers in every poll. So the bits that others
// write are kept out of its half: the panel's keys and DB65's injected faults.

// A part is what the default window takes or leaves as a whole.
type part struct {
	name           string
	fromPLC, toPLC []Entry
}

func byteRange(db, first, last int) Entry { return newEntry(db, first, last-first+1) }

func controlPart() part {
	return part{
		fromPLC: []Entry{
			byteRange(62, 0, 13),   // heartbeat, acknowledge, step word, alarm cancel, handwheels
			byteRange(10, 56, 57),  // emergency stop
			byteRange(10, 0, 1),    // fast inputs
			byteRange(10, 4, 7),    // fast outputs
			byteRange(5, 16, 17),   // lamps
			byteRange(2, 180, 187), // messages 700000 to 700063
			byteRange(3, 0, 5),     // selection by number
			byteRange(3, 8, 39),    // and by name
			byteRange(4, 0, 11),    // variables
		},
		toPLC: []Entry{
			byteRange(62, 100, 109), // heartbeat, event number, cycles, alarm count
			byteRange(62, 112, 115), // first alarm
			byteRange(10, 104, 109), // ready, emergency stop, alarm
			byteRange(5, 0, 5),      // keys and switches
			byteRange(3, 64, 67),    // selection
			byteRange(4, 64, 71),    // variables
			byteRange(6, 0, 7),      // user data: four INTs,
			byteRange(6, 64, 67),    // four bytes
			byteRange(6, 96, 99),    // and a REAL
		},
	}
}

func modeGroupPart(index int) part {
	at := 20 * index
	return part{"mode group " + strconv.Itoa(index+1), []Entry{byteRange(11, at, at+3)}, []Entry{byteRange(11, at+6, at+7)}}
}

func channelPart(index int) part {
	db := 21 + index
	return part{
		name: "channel " + strconv.Itoa(index+1),
		fromPLC: []Entry{
			byteRange(db, 0, 7),   // program control, overrides, disables, start, stop, reset
			byteRange(db, 12, 23), // geometry axes
		},
		toPLC: []Entry{
			byteRange(db, 32, 37),   // status
			byteRange(db, 58, 65),   // strobes
			byteRange(db, 68, 119),  // five M, three S, T
			byteRange(db, 128, 129), // D
			byteRange(db, 140, 163), // three H, F
			byteRange(db, 194, 207), // decoded M
		},
	}
}

func axisPart(index int, name string) part {
	db, switches := 31+index, 32*index+8
	return part{
		name: "axis " + name,
		fromPLC: []Entry{
			byteRange(db, 0, 5),   // override, enables, keys
			byteRange(db, 8, 9),   // handing the axis over
			byteRange(db, 12, 13), // limits, cam
			byteRange(db, 16, 21), // spindle, pulse enable
			byteRange(db, 28, 31), // control by the PLC
		},
		toPLC: []Entry{
			byteRange(db, 60, 65),               // status
			byteRange(db, 82, 85),               // spindle
			byteRange(db, 92, 93),               // drive
			byteRange(65, switches, switches+1), // simulated cam and limit switches
		},
	}
}

// defaultEntries stops before the first part that either half has no room for,
// so that a PLC never controls what it cannot see. It names the parts left out.
func defaultEntries(layout *signals.Layout, toFollow int) (all part, omitted []string) {
	var parts []part
	for i := range layout.ModeGroups() {
		parts = append(parts, modeGroupPart(i))
	}
	for i := range layout.Channels() {
		parts = append(parts, channelPart(i))
	}
	for i, name := range layout.Axes() {
		parts = append(parts, axisPart(i, name))
	}
	all = controlPart()
	for _, p := range parts {
		from, to := slices.Concat(all.fromPLC, p.fromPLC), slices.Concat(all.toPLC, p.toPLC)
		if omitted != nil || max(registersOf(from), registersOf(to)) > halfWindow {
			omitted = append(omitted, p.name)
		} else {
			all.fromPLC, all.toPLC = from, to
		}
	}
	// Actual positions are not worth a second request.
	for i := range layout.Axes() {
		if position := byteRange(63, 64*i+8, 64*i+15); registersOf(all.toPLC)+position.Count+toFollow <= MaxRead {
			all.toPLC = append(all.toPLC, position)
		}
	}
	return all, omitted
}

func registersOf(entries []Entry) (count int) {
	for _, e := range entries {
		count += e.Count
	}
	return count
}
