package interp

import (
	"cmp"
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/source"
)

const (
	// maxDepth is how many subprograms may be open below the main program.
	maxDepth = 15
	// maxLevels bounds those and the repeated sections together.
	maxLevels = 48
	maxPasses = 9999
)

// A level is an open program, or a section of one that is being repeated. A
// section's level is a copy of its program's but for the first four fields.
type level struct {
	body, back cursor // where a pass begins, and where the caller goes on
	passes     int    // this one included
	sectionEnd int    // an offset, or 0 for a program

	depth int
	// The level's names begin at base, and its parameters end at entry.
	base, entry extent
	mainSymbols int32  // where the main program's names end
	given       uint64 // a bit for each argument that the call has
	attributes  lang.Attributes
	shown       string // the call, if it is shown in place of the blocks

	inModalCall, inReplacement bool
	// isRoutine: an interrupt has called it.
	isRoutine bool
	// appliesEdge: the D of the block that has called a tool change program follows it.
	appliesEdge      bool
	callerSuppressed bool
	saved            savedState
}

func (in *Interpreter) level() *level { return &in.memory.levels.items[in.ahead.top] }

// A routine is a subprogram, with its first block, which may be its PROC.
type routine struct {
	program *source.Program
	first   finding
}

// findRoutine reports false if there is no such subprogram, or the line is postponed or has failed.
func (in *Interpreter) findRoutine(name string) (r routine, found bool) {
	if len(name) > lang.MaxNameLength {
		return r, false
	}
	program, status := in.shelf.Find(in.name.Upper(name))
	switch status {
	case source.Waiting:
		in.postponed = true
	case source.Failed:
		in.fail(in.unreadable())
	case source.Ready:
		r.program = program
		r.first, found = in.search(query{from: cursor{program: program}, wanted: firstBlock})
	}
	return r, found
}

// needRoutine is findRoutine for a name that must be a subprogram's.
func (in *Interpreter) needRoutine(name string) (r routine, found bool) {
	if r, found = in.findRoutine(name); !found && !in.postponed {
		in.fail(missingRoutine(name))
	}
	return r, found
}

func missingRoutine(name string) alarm.Alarm {
	return alarm.NoSubprogram.Because("%q is no command, and no program folder has such a subprogram").Quoting(name)
}

// findCallee looks for the subprogram that a line calls. That comes before any
// word acts, as the line may be postponed.
func (in *Interpreter) findCallee(words []lang.Word) {
	for i := range words {
		w := &words[i]
		if w.Kind != lang.Call || lang.IsKnown(w.Name) {
			continue
		}
		if _, isMode := gcode.Named(in.name.Upper(w.Name)); isMode {
			continue
		}
		if r, found := in.findRoutine(w.Name); found && in.words.callee != nil {
			in.fail(alarm.CallsClash.Because("%s and %s", in.words.callee.Name, w.Name))
		} else if found {
			in.words.callee, in.routine = w, r
		}
	}
}

// unknownCommand refuses a word that is no command and no subprogram.
func (in *Interpreter) unknownCommand(w *lang.Word) {
	numbered := len(w.Name) > 1 && lang.IsDigit(w.Name[1])
	if !lang.IsMissing(w.Name) && (w.Value == nil || numbered || in.lookUp(w.Name, externRole) != nil) {
		in.fail(missingRoutine(w.Name))
	}
	in.failUnknown(w.Name, "%s is no command, and no program folder has such a subprogram")
}

func (in *Interpreter) passes(e *lang.Expr) int {
	if e == nil {
		return 1
	}
	passes := in.number(e)
	if passes < 1 || passes > maxPasses || passes != math.Trunc(passes) {
		in.fail(alarm.BadPasses.Because("P is %g").Values(passes))
		return 1
	}
	return int(passes)
}

// callByText is CALL.
func (in *Interpreter) callByText(st *lang.Statement) {
	if in.typeOf(st.Value) != lang.Text {
		in.fail(alarm.Syntax.Because(`CALL takes a text, as in CALL "NAME"`))
	}
	name, passes := in.text(st.Value), in.passes(st.Last)
	if r, found := in.needRoutine(name); found {
		in.callRoutine(&r, nil, level{passes: passes})
	}
}

// callRoutine binds the arguments and enters a subprogram. The level says what is special about the call.
func (in *Interpreter) callRoutine(r *routine, arguments *lang.Expr, l level) {
	names := in.stackRoom(in.ahead.declared)
	in.bind(r, arguments, &names, &l)
	in.enter(l, names.used)
}

// enter goes into a subprogram whose parameters lie on the stacks up to entry.
func (in *Interpreter) enter(l level, entry extent) {
	s, caller := &in.ahead, in.level()
	if caller.depth == maxDepth {
		in.fail(alarm.DeepCalls.Because("%g may be open below the main program").Values(maxDepth))
	}
	l.depth, l.base, l.entry, l.mainSymbols = caller.depth+1, s.declared, entry, caller.mainSymbols
	if caller.depth == 0 {
		l.mainSymbols = s.declared.symbols
	}
	l.inModalCall, l.inReplacement = l.inModalCall || caller.inModalCall, l.inReplacement || caller.inReplacement
	if l.shown = caller.shown; l.attributes&lang.NoDisplay != 0 {
		l.shown = cmp.Or(in.block.Text, l.body.program.Name)
	}
	if l.callerSuppressed = s.suppressesSingleBlock; l.attributes&lang.Save != 0 {
		l.saved = in.save()
	}
	if in.descend(l) {
		s.declared, s.suppressesSingleBlock = entry, s.suppressesSingleBlock || l.attributes&lang.NoSingleBlock != 0
	}
}

// descend begins the first pass of a level, and reports whether it could.
func (in *Interpreter) descend(l level) bool {
	s := &in.ahead
	if s.top == maxLevels-1 {
		in.fail(alarm.DeepCalls.Because("%g subprograms and repeated sections may be open together").Values(maxLevels - 1))
	}
	if s.resumes {
		in.fail(alarm.CallsClash.Because("a call and a jump"))
	}
	if in.failed() {
		return false
	}
	l.back = s.next
	s.top, s.next = s.top+1, l.body
	in.setLevel(s.top, l)
	return true
}

// endPass begins the level's next pass or leaves it, and reports whether it has left.
func (in *Interpreter) endPass() (left bool) {
	s, l := &in.ahead, *in.level()
	if l.passes--; l.passes == 0 {
		s.top, s.next = s.top-1, l.back
		return true
	}
	in.setLevel(s.top, l)
	s.next = l.body
	return false
}

// leave ends a pass of the subprogram being read.
func (in *Interpreter) leave() {
	s := &in.ahead
	for in.level().sectionEnd > 0 {
		s.top--
	}
	l := in.level()
	if s.declared, s.resumes = l.entry, false; !in.endPass() {
		return
	}
	if s.suppressesSingleBlock && !l.callerSuppressed {
		in.endsStep = true
	}
	s.declared, s.suppressesSingleBlock = l.base, l.callerSuppressed
	in.endDelay(l.depth)
	if l.attributes&lang.Save != 0 {
		in.restore(&l.saved)
	}
	if l.isRoutine {
		in.block.Ending, in.routines.rejoin = EndsRoutine, Rejoin{}
	}
	if l.appliesEdge {
		in.addFunction(event.Function{Kind: event.D, Value: in.noted(noteD)})
		in.selectEdge(int(in.noted(noteD)))
	}
}
