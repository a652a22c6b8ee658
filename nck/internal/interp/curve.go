package interp

import (
	"math"
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

// The tables change only when a block is finished, so a read-ahead that is thrown away leaves no trace in them.
// A line that changes them is read twice. Its first block stops the reading and does the work, and its second reports on that.

// What curve tables add to the interpreter, a state and a block.
type (
	curves struct {
		store *curve.Store
		draft *curve.Draft
		definition
		// orders are that of the program and those of interrupt routines.
		orders [MaxSuspended + 1]tableOrder
		// asked says that a queued block may rest on the store as it was in a version.
		asked   bool
		version int
		answers answers
	}
	curveState struct {
		// defines: the lines go into a table. It has its start point if started.
		defines, started bool
		// reports: the next line is read for its second block.
		reports bool
		poly    bool
		spline  curve.Spline
	}
	curveBlock struct {
		tableStep tableStep
		// warning is raised as the block runs.
		warning *alarm.Alarm
	}
)

// A tableStep is what finishing a block does to the tables.
type tableStep uint8

const (
	noTableStep tableStep = iota
	awaitsTables
	beginsTable
	startsTable
	extendsTable
	endsTable
	deletesTables
	locksTables
	unlocksTables
)

// A tableOrder is what a line asks for, and what has come of it.
type tableOrder struct {
	choice         curve.Choice
	fault, warning alarm.Alarm
}

// ConnectCurves gives the channel the kernel's tables, at start-up. Its actions find them as a Part.
func (in *Interpreter) ConnectCurves(store *curve.Store) {
	c := &in.curves
	c.store, c.draft = store, store.Draft(in.channelIndex())
	c.outside = state{axes: make([]axisState, len(in.axes)), settings: new(settings)}
	in.actions.runner.Attach(store)
}

func (in *Interpreter) channelIndex() (n int) {
	for &in.machine.Channels[n] != in.channel {
		n++
	}
	return n
}

func init() {
	namedWords["CTABDEF"] = (*Interpreter).beginTable
	namedWords["CTABEND"] = func(in *Interpreter, w *lang.Word) {
		if !in.ahead.reports {
			in.fail(alarm.NotInTable.Because("CTABEND without CTABDEF"))
		}
		in.readsTwice(w)
	}
	for name, step := range map[string]tableStep{"CTABDEL": deletesTables, "CTABLOCK": locksTables, "CTABUNLOCK": unlocksTables} {
		namedWords[name] = func(in *Interpreter, w *lang.Word) {
			if in.readsTwice(w) {
				in.block.tableStep, in.tableOrder().choice = step, in.tableChoice(w)
			}
		}
	}
}

func (in *Interpreter) tableOrder() *tableOrder { return &in.curves.orders[in.routines.depth] }

// readsTwice takes a word that has two blocks, and reports whether this is the first.
func (in *Interpreter) readsTwice(w *lang.Word) (first bool) {
	s, order := &in.ahead, in.tableOrder()
	if in.words.alone = w.Name; w.Kind != lang.Call || w.Extension != nil {
		in.fail(alarm.Syntax.Because("%s takes its arguments in round brackets", w.Name))
	} else if s.resumes {
		in.fail(alarm.Contradiction.Because("%s takes a block of its own", w.Name))
	}
	if s.reports = !s.reports; s.reports {
		s.next, s.resumes = in.reading, true
		in.block.tableStep = awaitsTables
		in.stopReading()
		return true
	}
	if in.quiet = true; order.fault.Kind != nil {
		in.fail(order.fault)
		in.fault.File, in.fault.Line = order.fault.File, order.fault.Line
	} else if order.warning.Kind != nil {
		in.block.warning = &order.warning
	}
	return false
}

// tableChoice reads (n), (n, m), (n, m, memory), (, , memory) or ().
func (in *Interpreter) tableChoice(w *lang.Word) curve.Choice {
	c := curve.Choice{From: 1, To: machine.MaxCurveNumber, Memory: curve.AnyMemory}
	if !in.takes(w.Name, w.Value, 0, 3) {
		return c
	}
	from, to, memory := w.Value.Nth(0), w.Value.Nth(1), w.Value.Nth(2)
	if from != nil {
		c.From = in.tableNumber(from)
		c.To = c.From
	}
	if to != nil {
		c.To = in.tableNumber(to)
	}
	if memory != nil {
		c.Memory = in.tableMemory(memory)
	}
	if c.To < c.From || from == nil && to != nil {
		in.fail(alarm.BadValue.Because("%s takes the lowest number first, and then the highest", w.Name))
	}
	return c
}

func (in *Interpreter) tableNumber(e *lang.Expr) int {
	n := in.number(e)
	if n < 1 || n > machine.MaxCurveNumber || math.Abs(n-math.Round(n)) > 1e-9 {
		in.fail(alarm.BadValue.Because("a table's number is a whole one from 1 to %g, not %g").Values(machine.MaxCurveNumber, n))
		return 1
	}
	return int(math.Round(n))
}

// choiceOf returns which of two words a text is, or -1.
func (in *Interpreter) choiceOf(e *lang.Expr, words [2]string) int {
	mark := len(in.texts)
	text := in.text(e)
	in.texts = in.texts[:mark]
	return slices.IndexFunc(words[:], func(word string) bool { return strings.EqualFold(word, text) })
}

var memoryNames = [...]string{curve.SRAM: "SRAM", curve.DRAM: "DRAM"}

func (in *Interpreter) tableMemory(e *lang.Expr) curve.Memory {
	memory := in.choiceOf(e, memoryNames)
	if memory < 0 {
		in.fail(alarm.BadValue.Because(`a table's memory is "SRAM" or "DRAM"`))
	}
	return curve.Memory(max(memory, 0))
}

// commitTables does a finished block's step.
func (in *Interpreter) commitTables(b *Block) {
	c, order := &in.curves, in.tableOrder()
	switch b.tableStep {
	case beginsTable:
		c.draft.Begin(c.head)
	case startsTable, extendsTable:
		c.draft.File, c.draft.Line = b.File(), b.Line()
		in.extendTable(b)
	case awaitsTables:
		order.fault.Kind, order.warning.Kind = nil, nil
	case endsTable:
		c.draft.File, c.draft.Line = b.File(), b.Line()
		order.fault, order.warning = c.draft.End()
	default:
		if b.tableStep == deletesTables {
			order.fault = c.store.Delete(order.choice)
		} else {
			order.fault = c.store.Lock(order.choice, b.tableStep == locksTables)
		}
		order.fault.File, order.fault.Line, order.warning.Kind = b.File(), b.Line(), nil
	}
}

// watchTables has the blocks read again that have asked about the tables, if another channel has changed those.
func (in *Interpreter) watchTables() {
	c := &in.curves
	c.asked = in.queue.count > 0
	if c.asked && c.version != c.store.Version() {
		in.stale, c.asked = true, false
	}
}
