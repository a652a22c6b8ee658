package interp

import (
	"math"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/frame"
	"github.com/softnck/softnck/nck/internal/gcode"
	"github.com/softnck/softnck/nck/internal/lang"
)

const smallestScale, largestScale = 1e-5, 1e5

// A framePart is one of the things that a frame does to an axis.
type framePart uint8

const (
	noPart framePart = iota
	coarseShift
	fineShift
	rotation
	scaling
	mirroring
)

type frameCommand struct {
	part framePart
	adds bool // to the programmable frame, which the others replace as a whole
}

var frameCommands = map[string]frameCommand{
	"TRANS": {coarseShift, false}, "ROT": {rotation, false}, "SCALE": {scaling, false}, "MIRROR": {mirroring, false},
	"ATRANS": {coarseShift, true}, "AROT": {rotation, true}, "ASCALE": {scaling, true}, "AMIRROR": {mirroring, true},
}

// programFrame carries out TRANS and its like.
func (in *Interpreter) programFrame() {
	command, step := in.contour.rare.frame, in.contour.identity
	for axis, c := range in.words.axes {
		switch {
		case !c.given:
		case c.absolute || c.incremental:
			in.fail(alarm.Contradiction.Because("a frame command takes plain values, and %s has none", in.data(axis).Name))
		case command.part == mirroring:
			in.setPart(&step, mirroring, axis, 1, 1)
		default:
			in.setPart(&step, command.part, axis, c.value, in.lengthUnit(axis))
		}
	}
	if angle := in.rare(wordRPL); angle.given {
		if in.words.hasAxes {
			in.fail(alarm.Contradiction.Because("a rotation is given either by RPL or by axes"))
		}
		_, _, normal := plane(&in.ahead.modes)
		in.rotate(&step, normal, angle.value)
	}
	s := in.change()
	if !command.adds {
		s.programmable = in.contour.identity
	}
	in.appendFrame(&s.programmable, &step)
	in.chainFrames()
}

// setPart takes a length in units of so many mm.
func (in *Interpreter) setPart(f *frame.Frame, part framePart, axis int, value, unit float64) {
	switch slot := in.contour.slots[axis]; part {
	case coarseShift:
		f.Coarse[slot] = in.onGrid(value*unit, axis)
	case fineShift:
		f.Fine[slot] = in.onGrid(value*unit, axis)
	case rotation:
		if slot >= frame.Geometry {
			in.fail(alarm.BadRotation.Because("%s is no geometry axis", in.data(axis).Name))
			return
		}
		in.rotate(f, slot, value)
	case scaling:
		if value < smallestScale || value > largestScale {
			in.fail(alarm.BadFrame.Because("a scale is %g, and may be %g to %g").Values(value, smallestScale, largestScale))
			return
		}
		f.Scale[slot] = math.Copysign(value, f.Scale[slot])
	default:
		f.Scale[slot] = math.Copysign(f.Scale[slot], 0.5-lang.Truth(value != 0))
	}
	in.checkFrame(f)
}

func (in *Interpreter) rotate(f *frame.Frame, about int, angle float64) {
	if geometry := in.channel.Geometry; angle != 0 && (geometry[(about+1)%3] < 0 || geometry[(about+2)%3] < 0) {
		in.fail(alarm.BadRotation.Because("the channel lacks an axis of that plane"))
	} else if math.Abs(angle) > farthest {
		in.fail(alarm.BadFrame.Because("an angle is beyond %g").Values(farthest))
	} else {
		angles := f.Angles()
		angles[about] = angle
		f.Rotate(angles)
	}
}

// checkFrame keeps sums and products within the ranges of their parts.
func (in *Interpreter) checkFrame(f *frame.Frame) {
	for axis, slot := range in.contour.slots {
		if scale := math.Abs(f.Scale[slot]); scale < smallestScale || scale > largestScale {
			in.fail(alarm.BadFrame.Because("the scale of %s would be %g, and may be %g to %g", in.data(axis).Name).Values(scale, smallestScale, largestScale))
		} else if max(math.Abs(f.Coarse[slot]), math.Abs(f.Fine[slot])) > farthest {
			in.fail(alarm.BadFrame.Because("the offset of %s would be beyond %g", in.data(axis).Name).Values(farthest))
		}
	}
}

func (in *Interpreter) appendFrame(f, inner *frame.Frame) {
	if !f.Append(inner) {
		in.fail(alarm.BadRotation.Because("the axes that turn have different scales; rotate first and scale then"))
	}
	in.checkFrame(f)
}

func (in *Interpreter) chainFrames() {
	s := in.change()
	s.total = s.settable
	in.appendFrame(&s.total, &s.programmable)
}

// frameNumber is 0 for G500, 1 for G54, and so on.
func frameNumber(s *state) int { return int(s.modes[gcode.WorkOffset] - gcode.G500.Index) }

// callSettableFrame puts a copy of the stored frame in force.
func (in *Interpreter) callSettableFrame() {
	number := frameNumber(&in.ahead)
	if count := in.channel.SettableFrames; number >= count {
		in.fail(alarm.UnknownG.Because("G%g needs MM_NUM_USER_FRAMES of %g, and that is %g").Values(float64(500+number), float64(number+1), float64(count)))
	} else if stored := in.storedFrame(number); *stored != in.ahead.settings.settable {
		in.change().settable = *stored
		in.chainFrames()
	}
}

// followCalls gives the caller of a subprogram with SAVE its frames back.
func (in *Interpreter) followCalls() {
	s, l := &in.ahead, in.level()
	depth := uint16(l.depth)
	switch kept := in.channel.SettableFrames - 1; {
	case depth == s.depth || in.failed():
	case depth > s.depth && l.attributes&lang.Save != 0:
		in.storeFrame(kept+l.depth, &s.settings.programmable)
		s.saving |= 1 << depth
	case depth < s.depth && s.saving&(1<<s.depth) != 0:
		s.saving &^= 1 << s.depth
		if saved := in.storedFrame(kept + int(s.depth)); *saved != s.settings.programmable {
			in.change().programmable = *saved
			in.chainFrames()
		}
		if frameNumber(s) != frameNumber(in.stateBefore(in.queue.count)) || in.words.groups[gcode.WorkOffset] {
			in.callSettableFrame()
		}
		in.applyPlane()
	}
	s.depth = depth
}

// An editRing holds what the queued blocks have written to settable frames,
// until they are finished. The counts never wrap.
type editRing struct {
	entries [editsLength]struct {
		number int
		frame  frame.Frame
	}
	oldest, newest int
}

const editsLength, editsPerLine = 64, 8

func (r *editRing) hasRoom() bool { return r.newest-r.oldest <= editsLength-editsPerLine }

// storedFrame returns a settable frame as the open block sees it.
func (in *Interpreter) storedFrame(number int) *frame.Frame {
	r := &in.queue.edits
	for n := in.block.edits - 1; n >= r.oldest; n-- {
		if edit := &r.entries[n%editsLength]; edit.number == number {
			return &edit.frame
		}
	}
	return &in.contour.settable[number]
}

func (in *Interpreter) storeFrame(number int, f *frame.Frame) {
	r, b := &in.queue.edits, in.block
	n := r.newest
	for n < b.edits && r.entries[n%editsLength].number != number {
		n++
	}
	if n == r.newest+editsPerLine {
		in.fail(alarm.Syntax.Because("a block may write %g settable frames").Values(editsPerLine))
		return
	}
	edit := &r.entries[n%editsLength]
	edit.number, edit.frame, b.edits = number, *f, max(b.edits, n+1)
}

func (in *Interpreter) commitFrames(b *Block) {
	for r := &in.queue.edits; r.oldest < b.edits; r.oldest++ {
		edit := &r.entries[r.oldest%editsLength]
		in.contour.settable[edit.number] = edit.frame
	}
}
