package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
)

// statement executes a line that steers or declares. It searches before it
// changes anything, as it may be postponed.
func (in *Interpreter) statement(parsed *lang.Block, resumes bool) {
	switch st := &parsed.Statement; st.Keyword {
	case lang.Goto, lang.Case:
		in.chooseJump(st)
	case lang.RepeatSection, lang.RepeatBlock:
		in.repeatSection(st)
	case lang.Def:
		in.declare(parsed.Words)
	case lang.Define:
		in.declareName(symbol{name: st.Name, macro: st.Text, role: macroRole})
		in.ahead.hasMacros = true
	case lang.Proc:
		in.beginMainProcedure(parsed)
	case lang.Extern:
		in.checkExtern(parsed)
	case lang.CallByText:
		in.callByText(st)
	case lang.Action:
		in.compileAction(&in.parser.Trigger, parsed.Words)
	case lang.ModalCall:
		in.setModalCall(parsed.Words)
	case lang.If, lang.While, lang.For, lang.Repeat, lang.Loop:
		in.openStructure(st, resumes)
	default:
		in.closeStructure(st)
	}
}

// partner returns the line that opens or closes the structure of the line being read.
func (in *Interpreter) partner(w wanted, own lang.Keyword) (line finding, found bool) {
	line, done := in.search(query{from: in.reading, wanted: w})
	if done && !line.found() {
		in.fail(alarm.BadNesting.Because("this %s lacks its %s", own.String(), closing[own].String()))
	}
	return line, done && line.found()
}

func (in *Interpreter) openStructure(st *lang.Statement, resumes bool) {
	end, found := in.partner(closer, st.Keyword)
	switch {
	case !found:
	case st.Keyword == lang.For && !in.countPass(st, resumes), (st.Keyword == lang.If || st.Keyword == lang.While) && in.number(st.Value) == 0:
		in.ahead.next = end.after
	}
}

func (in *Interpreter) closeStructure(st *lang.Statement) {
	start, found := in.partner(opener, st.Keyword)
	switch s := &in.ahead; {
	case !found || st.Keyword == lang.EndIf:
	case st.Keyword == lang.Else:
		if end, found := in.partner(closer, lang.Else); found {
			s.next = end.after
		}
	case st.Keyword == lang.EndWhile || st.Keyword == lang.EndFor:
		s.next, s.resumes = start.before, st.Keyword == lang.EndFor
	case st.Keyword == lang.EndLoop || in.number(st.Value) == 0:
		s.next = start.after
	}
}

// countPass sets or raises the counter of a FOR, and reports whether there is a pass to make.
func (in *Interpreter) countPass(st *lang.Statement, again bool) bool {
	s := in.variableOf(st.Counter)
	if s == nil {
		in.failUnknown(st.Counter.Text, "%s")
		return false
	}
	if s.kind != lang.Int && s.kind != lang.Real {
		in.fail(alarm.Syntax.Because("FOR counts with an INT or a REAL, and %s is neither", s.name))
	}
	counter := in.refer(s, st.Counter.Left)
	if again {
		in.store(counter, in.load(counter)+1)
	} else {
		in.store(counter, in.number(st.Value))
	}
	return lang.Compare(lang.LessOrEqual, in.load(counter), in.number(st.Last))
}

// chooseJump takes the first jump of a line whose condition holds, or whose constant fits.
func (in *Interpreter) chooseJump(st *lang.Statement) {
	var chosen float64
	if st.Keyword == lang.Case {
		chosen = math.Round(in.number(st.Value))
	}
	for i := range st.Jumps {
		j := &st.Jumps[i]
		if j.When == nil || st.Keyword == lang.Case && in.number(j.When) == chosen || st.Keyword == lang.Goto && in.number(j.When) != 0 {
			in.jump(j)
			return
		}
	}
}

func (in *Interpreter) jump(j *lang.Jump) {
	if j.Direction == lang.ToStart {
		in.restart()
		return
	}
	name := j.Target.Text
	if j.Target.Op != lang.Variable || j.Target.Left != nil || in.typeOf(j.Target) == lang.Text {
		name = in.text(j.Target)
	}
	switch line, done := in.findLabel(name, j.Direction == lang.Backward, j.Direction >= lang.Anywhere); {
	case !done:
	case line.found():
		in.ahead.next = line.before
	case j.Direction != lang.IfItExists:
		in.fail(alarm.NoTarget.Because([...]string{
			lang.Forward: "there is no %q after this block", lang.Backward: "there is no %q before this block", lang.Anywhere: "there is no %q in this file",
		}[j.Direction]).Quoting(name))
	}
}

// findLabel searches in one direction, and then in the other if both are wanted.
func (in *Interpreter) findLabel(name string, back, both bool) (line finding, done bool) {
	q := query{from: in.ahead.next, wanted: labelAhead, target: lang.NewTarget(name)}
	if back {
		q.from, q.wanted = in.reading, labelBehind
	}
	if line, done = in.search(q); done && !line.found() && both {
		return in.findLabel(name, !back, false)
	}
	return line, done
}

// restart is GOTOS.
func (in *Interpreter) restart() {
	s := &in.ahead
	if in.level().depth > 0 {
		in.fail(alarm.Syntax.Because("GOTOS can stand only in the main program"))
		return
	}
	s.top, s.next, s.declared, s.hasModalCall = 0, cursor{program: s.file}, in.memory.stackBase(), false
}

// repeatSection is REPEAT with labels, and REPEATB.
func (in *Interpreter) repeatSection(st *lang.Statement) {
	passes := in.passes(st.Value)
	first, done := in.findLabel(st.Name, true, true)
	if !done {
		return
	}
	if !first.found() || first.before == in.reading {
		in.fail(alarm.NoTarget.Because("there is no %s in another block of this file", st.Name))
		return
	}
	end := first.after.offset
	if st.Keyword == lang.RepeatSection {
		if end, done = in.endOfSection(first.before, st.EndName); !done {
			return
		}
	}
	section := *in.level()
	section.body, section.sectionEnd, section.passes = first.before, end, passes
	in.descend(section)
}

// endOfSection returns the offset after the block with the end label, or that of the REPEAT if it comes first.
func (in *Interpreter) endOfSection(start cursor, label string) (offset int, done bool) {
	if label == "" {
		label = "ENDLABEL"
	}
	q := query{from: start, wanted: labelAhead, target: lang.NewTarget(label)}
	if start.offset < in.reading.offset {
		q.stop = in.reading.offset
	}
	last, done := in.search(q)
	switch {
	case !done || last.found():
		return last.after.offset, done
	case q.stop > 0 && label == "ENDLABEL":
		return q.stop, true
	case q.stop > 0:
		if last, done = in.findLabel(label, false, false); !done || last.found() {
			return q.stop, done
		}
	}
	in.fail(alarm.NoTarget.Because("there is no %s after the section's first block", label))
	return 0, false
}
