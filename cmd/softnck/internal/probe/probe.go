// Package probe names the signals by which the commands follow and operate a
// kernel. Its names are constants of the program, so an unknown one is a bug.
package probe

import (
	"fmt"

	"github.com/softnck/softnck/signals"
)

// Address returns the address of a symbol that the layout is known to have.
func Address(layout *signals.Layout, symbol string) signals.Address {
	s, err := layout.Find(symbol)
	if err != nil {
		panic(err)
	}
	return s.Address
}

// Cell binds such a symbol in a memory.
func Cell(memory *signals.Memory, symbol string) *signals.Cell {
	return new(memory.Cell(Address(memory.Layout(), symbol)))
}

// Channel reads a channel's state from a memory, without allocating.
type Channel struct {
	Running, Idle, Ended    signals.Cell // Idle: no program is under way; Ended: the last one reached its end
	Referencing, Referenced signals.Cell
	Stationary              signals.Cell
	Barred                  signals.Cell // by an alarm
	Waiting                 signals.Cell // for another channel
}

// NewChannel binds the signals of a channel, from 1.
func NewChannel(memory *signals.Memory, number int) *Channel {
	cell := func(member string) signals.Cell {
		return *Cell(memory, fmt.Sprintf("chan%d.%s", number, member))
	}
	return &Channel{
		Running: cell("programRunning"), Idle: cell("programAborted"), Ended: cell("programEnd"),
		Referencing: cell("referencing"), Referenced: cell("allReferenced"),
		Stationary: cell("allStationary"), Barred: cell("alarmWithStop"), Waiting: cell("programWaiting"),
	}
}

// Alarms notices when the list of active alarms changes, without allocating.
type Alarms struct {
	list, seen []byte
}

// NewAlarms binds the count and the numbers of the active alarms.
func NewAlarms(memory *signals.Memory) *Alarms {
	count, last := Address(memory.Layout(), "nc.alarmCount"), Address(memory.Layout(), "nc.alarm8")
	list := memory.Block(count.DB)[count.Byte : last.Byte+last.Type.Size()]
	return &Alarms{list: list, seen: make([]byte, len(list))}
}

// Changed reports whether the list differs from that of the last call.
func (a *Alarms) Changed() bool {
	if string(a.list) == string(a.seen) {
		return false
	}
	copy(a.seen, a.list)
	return true
}

// IsGantryMessage reports whether an alarm's number is one that a sound gantry shows until it is synchronized.
func IsGantryMessage(number int) bool {
	const skewed, waits, synchronizing = 10652, 10654, 10655
	return number == skewed || number == waits || number == synchronizing
}
