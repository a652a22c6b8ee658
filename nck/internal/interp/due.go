package interp

import (
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/lang"
)

// due is what a block leaves to be done, in a block of its own, before the next line is read.
type due uint8

const (
	nothingDue due = iota
	modalCallDue
	replacementDue
	returnDue
	routineDue
	outputDue
)

// flowWords is what a line's words say about calls.
type flowWords struct {
	callee   *lang.Word
	passes   *lang.Word
	calls    bool // the callee was left to us
	returns  bool
	rejoins  bool // by REPOSA or REPOSL
	replaces bool // an M function calls a subprogram
	byName   bool // T has a text
}

// applyFlow makes the call or the return that follows a block's other words.
func (in *Interpreter) applyFlow(moves bool) {
	w, s := &in.words, &in.ahead
	if in.block.Measurement.Probe != 0 {
		in.checkMeasurement()
	}
	if o := &in.block.Interrupt; o.Verb != 0 || o.Priority != 0 || o.Lifts {
		in.assignRoutine()
	}
	modal := moves && s.hasModalCall && !in.level().inModalCall && !in.level().inReplacement
	if !w.calls && !w.returns && !w.replaces && !modal && w.passes == nil {
		return
	}
	switch count := lang.Truth(w.calls) + lang.Truth(w.returns) + lang.Truth(w.replaces) + lang.Truth(modal) + lang.Truth(in.block.Ending == EndsProgram); {
	case count > 1 && modal:
		in.fail(alarm.CallsClash.Because("MCALL follows this move"))
	case count > 1:
		in.fail(alarm.CallsClash.Alarm())
	case w.passes != nil && !w.calls:
		in.fail(alarm.BadPasses.Because("%s stands in a block without a call", w.passes.Text))
	case w.calls:
		l := level{passes: 1}
		if w.passes != nil {
			l.passes = in.passes(w.passes.Value)
		}
		in.callRoutine(&in.routine, w.callee.Value, l)
	case modal:
		s.due = modalCallDue
	case w.replaces:
		s.due = replacementDue
	case in.level().depth == 0:
		in.block.Ending = EndsProgram
	case w.rejoins:
		in.leaveByRepos(moves)
	case moves || w.hasEdge:
		s.due = returnDue // so that the block keeps the subprogram's G functions
	default:
		in.leave()
	}
}

func (in *Interpreter) makeDue() {
	switch in.ahead.due {
	case modalCallDue:
		in.makeModalCall()
	case replacementDue:
		in.callReplacement()
	case routineDue:
		in.callInterruptRoutine()
	case outputDue:
		in.makeActionBlock()
		return // the last one ends the reading
	default:
		in.leave()
	}
	if !in.postponed {
		in.ahead.due = nothingDue
	}
}

// setModalCall is MCALL. It binds the arguments once, in a room from which each call copies them.
func (in *Interpreter) setModalCall(words []lang.Word) {
	if len(words) == 0 {
		in.ahead.hasModalCall = false
		return
	}
	w, m := &words[0], in.memory
	if w.Kind != lang.Call || w.Extension != nil {
		in.fail(alarm.Syntax.Because("MCALL takes a call, as in MCALL CYCLE81(10,0,2,-5)"))
	}
	r, found := in.findRoutine(w.Name)
	if !found {
		if !in.postponed {
			in.unknownCommand(w)
		}
		return
	}
	l, names := level{passes: 1, inModalCall: true}, room{m.modalBase(), m.modalBase(), m.stackBase()}
	in.bind(&r, w.Value, &names, &l)
	for _, s := range m.symbols.items[:names.used.symbols] {
		if in.level().depth > 0 && s.slot >= m.stackBase().cells {
			in.fail(alarm.WrongType.Because("MCALL outlasts this subprogram, so VAR %s can only be an R parameter", s.name))
		}
	}
	l.entry = names.used
	in.setLevel(maxLevels, l)
	in.ahead.hasModalCall = true
}

func (in *Interpreter) makeModalCall() {
	m := in.memory
	l, from := m.levels.items[maxLevels], m.modalBase().cells
	names, to := in.stackRoom(in.ahead.declared), in.ahead.declared.cells
	cells := l.entry.cells - from
	for i, s := range m.symbols.items[:l.entry.symbols] {
		if s.slot >= from && s.slot < m.stackBase().cells {
			s.slot += to - from
		}
		in.enterName(&names, s, cells*int32(lang.Truth(i == 0)))
	}
	if !in.failed() {
		in.copyCells(to, from, cells)
	}
	in.enter(l, names.used)
}

// replacement returns the subprogram that an M function calls here, or "".
func (in *Interpreter) replacement(m float64) string {
	g := &in.machine.General
	if i := slices.Index(g.ReplacedM[:], int(m)); i >= 0 && !in.level().inReplacement {
		return g.Replacements[i]
	}
	return ""
}

// replaceFunction takes an M function that calls a subprogram out of the block, and notes what that may ask for.
func (in *Interpreter) replaceFunction(f event.Function) (replaced bool) {
	if in.replacement(f.Value) == "" {
		return false
	}
	if in.words.replaces {
		in.fail(alarm.CallsClash.Because("M%g and M%g call subprograms").Values(in.noted(noteM), f.Value))
	}
	in.words.replaces = true
	in.setNote(noteM, f.Value)
	in.setNote(noteMExtension, float64(f.Extension))
	return true
}

// noteTool tells the subprogram of an M function about the block's T and D. A
// tool change would undo the D, so that is held back until the return.
func (in *Interpreter) noteTool() {
	w := &in.words
	in.setNote(noteHasT, lang.Truth(w.hasTool))
	in.setNote(noteByName, lang.Truth(w.byName))
	in.setNote(noteT, lang.Truth(w.hasTool)*float64(in.ahead.settings.prepared.Number))
	in.setNote(noteHasD, lang.Truth(w.hasEdge))
	in.setNote(noteD, float64(w.edge))
	if in.holdsEdgeBack() {
		w.hasEdge = false
		in.block.Functions = slices.DeleteFunc(in.block.Functions, func(f event.Function) bool { return f.Kind == event.D })
	}
}

func (in *Interpreter) holdsEdgeBack() bool {
	return in.noted(noteHasD) != 0 && in.changesTool(event.Function{Kind: event.M, Value: in.noted(noteM)})
}

func (in *Interpreter) callReplacement() {
	if r, found := in.needRoutine(bareName(in.replacement(in.noted(noteM)))); found {
		in.callRoutine(&r, nil, level{passes: 1, inReplacement: true, appliesEdge: in.holdsEdgeBack()})
	}
}
