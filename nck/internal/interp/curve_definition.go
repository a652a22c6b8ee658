package interp

import (
	"math"
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/curve"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/path"
)

// The lines of a definition make moves as any others do, as under G53, so arcs, corners and radius
// compensation need no second kind. Each move is emptied when it is released, and is added to the draft
// when its block is finished. The positions in the states are thus the table's and not the machine's.

// A definition is the table that is being defined. It is written while the queue is empty.
type definition struct {
	head             curve.Head
	leader, follower int // channel axes
	// outside is the state before CTABDEF, which stays in force at the machine.
	outside state
	// interrupted marks the one, of those that are put aside for a routine, whose definition it is.
	interrupted [MaxSuspended]bool
}

// beginTable is CTABDEF. Its first block only lets the queue run empty.
func (in *Interpreter) beginTable(w *lang.Word) {
	s, c := &in.ahead, &in.curves
	if in.readsTwice(w) || !in.takes(w.Name, w.Value, 4, 5) {
		return
	}
	follower, _ := in.axisNamed(w.Value)
	leader, _ := in.axisNamed(w.Value.Next)
	number := w.Value.Next.Next
	head := curve.Head{Number: in.tableNumber(number), Memory: curve.Memory(in.channel.CurveMemory), Jumps: curve.Jumps(in.channel.CurveJumps)}
	if memory := number.Nth(2); memory != nil {
		head.Memory = in.tableMemory(memory)
	}
	switch period := in.number(number.Next); {
	case period != 0 && period != 1 && period != 2:
		in.fail(alarm.BadValue.Because("the fourth argument of CTABDEF is 0, 1 or 2, not %g").Values(period))
	case follower == leader:
		in.fail(alarm.BadValue.Because("CTABDEF needs two different axes"))
	case !s.modes.Is(gcode.G40) || in.contour.trail.isAside():
		in.fail(alarm.NotInTable.Because("radius compensation is active before CTABDEF"))
	case s.tangent.on:
		in.fail(alarm.NotInTable.Because("tangential control is on before CTABDEF"))
	case slices.Contains(c.interrupted[:in.routines.depth], true):
		in.fail(alarm.NotInTable.Because("this routine has interrupted another definition"))
	default:
		head.Period = curve.Period(period)
	}
	if in.failed() {
		return
	}
	c.head, c.leader, c.follower, in.block.tableStep = head, leader, follower, beginsTable
	c.outside.modal, *c.outside.settings = s.modal, *s.settings
	copy(c.outside.axes, s.axes)

	s.curveState, s.heading, s.polar = curveState{defines: true}, path.Vector{}, polar{}
	s.modes.Set(gcode.G1)
	in.change().modalRounding = 0
	in.zeroTableAxes()
}

func (in *Interpreter) zeroTableAxes() {
	for i := range in.ahead.axes {
		length := in.toolLength(&in.ahead, i)
		in.ahead.axes[i] = axisState{position: length, length: length}
	}
}

// endTable makes the first block of CTABEND.
func (in *Interpreter) endTable(w *lang.Word) {
	if in.takesNothing(w); !in.ahead.modes.Is(gcode.G40) {
		in.fail(alarm.NotInTable.Because("G40 must come before CTABEND"))
	}
	in.change()
	in.leaveTable(&in.ahead)
	in.readsTwice(w)
	in.block.tableStep, in.block.Acts = endsTable, true
}

// leaveTable gives a state, whose settings may be written, all that it had before CTABDEF.
func (in *Interpreter) leaveTable(s *state) {
	outside := &in.curves.outside
	s.modes, s.heading, s.polar, s.curveState = outside.modes, outside.heading, outside.polar, curveState{}
	s.settings.contourSettings = outside.settings.contourSettings
	copy(s.axes, outside.axes)
}

// abandonTable is for the end of the reading, when the queue is empty.
func (in *Interpreter) abandonTable() {
	if c := &in.curves; c.draft != nil {
		c.draft.Drop()
	}
	if in.executed.defines {
		in.leaveTable(&in.executed)
		in.contour.trail = trail{}
	}
	in.executed.reports = false
	in.ahead.copyFrom(&in.executed)
}

// suspendTable gives an interrupt routine the state of the machine. The program's own has been put aside.
func (in *Interpreter) suspendTable() {
	defines := in.definesNow()
	if in.curves.interrupted[in.routines.depth-1] = defines; defines {
		in.leaveTable(&in.executed)
	}
	in.executed.reports = false
}

// definesNow reports whether the execution has come to a definition, and not got through it.
func (in *Interpreter) definesNow() bool {
	return in.executed.defines || in.queue.taken && in.Next().after.defines
}

// placeOutside is for an axis that has been moved during a definition.
func (in *Interpreter) placeOutside(axis int, position float64) {
	at := &in.curves.outside.axes[axis]
	at.position, at.lost, at.carry, in.stale = position, 0, 0, true
	if in.queue.taken && in.Next().tableStep == endsTable {
		in.Next().after.axes[axis] = *at
	}
}

// checkTableBlock looks at each block that is made within a definition, whatever has made it.
func (in *Interpreter) checkTableBlock() {
	switch b := in.block; {
	case in.ahead.waits && b.Text != "":
		in.fail(alarm.NotInTable.Because("this block stops the reading"))
	case b.Action != nil:
		in.fail(alarm.NotInTable.Because("a synchronized action"))
	case b.Ending != GoesOn || in.ahead.depth < in.curves.outside.depth:
		in.fail(alarm.NotInTable.Because("the program ends before CTABEND"))
	}
}

// The groups of G functions that a definition may change. The machine sees none of that.
var tableGroups = [...]gcode.Group{
	gcode.Motion, gcode.Plane, gcode.RadiusComp, gcode.Transition, gcode.Units, gcode.Dimensioning, gcode.OuterCorner, gcode.Diameter,
}

// interpretInTable takes the place of the rest of interpret.
func (in *Interpreter) interpretInTable(words []lang.Word) {
	s, b, w := &in.ahead, in.block, &in.words
	if len(words) == 1 && lang.SameName(words[0].Name, "CTABEND") {
		in.endTable(&words[0])
		return
	}
	before, shape := s.modes, shapeWords{interval: 1}
	for i := range words {
		if word := &words[i]; !in.shapeWord(word, &shape) && !in.tableWord(word) {
			in.refuseInTable(word)
		}
	}
	for group := range before {
		if s.modes[group] != before[group] && !slices.Contains(tableGroups[:], gcode.Group(group)) {
			in.fail(alarm.NotInTable.Because("a change in group %g of the G functions").Values(float64(group)))
		}
	}
	switch planeChanges := s.modes[gcode.Plane] != before[gcode.Plane]; {
	case cutOf(&s.modes) != path.Plain || w.hasRare && in.contour.rare.frame.part != noPart:
		in.fail(alarm.NotInTable.Because("a thread, a tap or a frame"))
	case planeChanges && s.started:
		in.fail(alarm.NotInTable.Because("a change of the plane after the start point"))
	case planeChanges:
		in.zeroTableAxes()
	}
	w.noFrames, w.groups[gcode.WorkOffset], b.Offsets = true, false, Offsets{}
	b.feed.rapid = true // which needs no feed
	in.applyFunctions()
	in.makeMove()
	in.applyShape(&shape)
	in.applyFlow(false)
}

// tableWord takes a word if a definition may have it.
func (in *Interpreter) tableWord(w *lang.Word) bool {
	b := in.block
	_, isMode := gcode.Named(in.name.Upper(w.Name))
	switch variable := in.variableIn(w); {
	case variable != nil:
		in.assignVariable(w, variable)
	case w.Name[0] == '$' || w.Letter == 'S' || w.Letter == 'T' || w.Letter == 'D' || w.Letter == 'H':
		return false
	case in.contourWord(w):
	case w.Kind == lang.Call:
		if !isMode && w != in.words.callee && !lang.SameName(w.Name, "RET") && !lang.SameName(w.Name, "MSG") && (lang.IsReserved(w.Name) || in.isNamedWord(w)) {
			return false
		}
		in.command(w)
	case w.Letter == 'F' && w.Extension == nil:
		in.number(w.Value) // a table has no time in it
	case in.isNamedWord(w):
		return false
	default:
		in.address(w)
	}
	p := &in.words.paceWords
	return !p.dwell && !p.floating && p.areaSide == 0 && p.soloKind == 0 && !in.words.replaces &&
		(len(b.Functions) == 0 || endingOf(b.Functions[len(b.Functions)-1]) == EndsProgram)
}

func (in *Interpreter) isNamedWord(w *lang.Word) bool {
	return namedWords[string(in.name.Upper(w.Name))] != nil
}

func (in *Interpreter) refuseInTable(w *lang.Word) {
	if w.Name[0] != '$' && lang.IsMissing(w.Name) {
		in.fail(alarm.NotAvailable.Because("%s", w.Name))
	}
	in.fail(alarm.NotInTable.Because("%s", w.Text))
}

// releaseInTable takes the move, which is final now, from a block of a definition.
func (in *Interpreter) releaseInTable(b *Block) {
	m, c := &b.Move, &in.curves
	if b.tableStep == endsTable {
		b.trail = trail{}
		return
	}
	for axis := range (m.Axes() &^ (1<<c.leader | 1<<c.follower)).All {
		in.reject(b, alarm.NotInTable.Because("%s would move, and is neither the leader nor the follower", in.data(axis).Name))
	}
	if b.tableStep == noTableStep && (!m.Empty() || b.feed.inserted) {
		b.tableStep = extendsTable
	}
	if b.tableStep != noTableStep {
		b.shape.sweep = m.Arc.Sweep
	}
	b.Acts, b.works, b.Claims = false, false, Claims{}
	m.Clear()
}

// tableValue returns an axis's position at a block's end, as it was programmed.
func (in *Interpreter) tableValue(b *Block, axis int) float64 {
	const rounding = 1e-11 // of adding the tool's length and taking it off
	value := b.Move.End[axis] - b.after.axes[axis].length
	if onGrid := in.onGrid(value, axis); math.Abs(onGrid-value) < rounding {
		return onGrid + 0
	}
	return value
}
