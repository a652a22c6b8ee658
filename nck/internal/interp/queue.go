package interp

import (
	"unsafe"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/event"
	"github.com/softnck/softnck/nck/internal/path"
	"github.com/softnck/softnck/nck/internal/planar"
)

// A queue is the blocks that have been read and not finished. The first ready
// of them are final; the others may still change with what follows them.
type queue struct {
	blocks              []Block
	first, ready, count int
	taken               bool // the first block is being executed
	// The blocks before cornered have their corners cut. The one there, if any, waits for the next move.
	cornered int
	// open is the block whose track waits for its end, if isOpen.
	open   int
	isOpen bool
	edits  editRing
	// spare is room for the turns of a tangential axis.
	spare int
	// fetched only keeps the compiler from dropping the reads of fetch.
	fetched byte
}

// A line can complete a chamfer, and with it the arcs round three corners: before the move that waited, and on both sides of the chamfer.
const blocksPerLine = 5

func newQueue(length, axes, spindles int) queue {
	q := queue{blocks: make([]Block, length)}
	move, states := path.NewMoves(length, axes), make([]axisState, length*axes)
	functions, orders := make([]event.Function, length*maxFunctions), make([]SpindleOrder, length*spindles)
	for i := range q.blocks {
		b := &q.blocks[i]
		b.Move, b.after.axes = move(), states[i*axes:][:axes]
		b.Functions, b.Spindles = functions[i*maxFunctions:][:0:maxFunctions], orders[i*spindles:][:0:spindles]
	}
	return q
}

func (q *queue) at(n int) *Block {
	if n += q.first; n >= len(q.blocks) {
		n -= len(q.blocks)
	}
	return &q.blocks[n]
}

// fetch brings a block, written thousands of blocks ago, back into the cache. These reads
// wait for the memory together; those of its execution would do so one after the other.
func (q *queue) fetch(b *Block) {
	const cacheLine = 64
	bytes, sum := (*[unsafe.Sizeof(Block{})]byte)(unsafe.Pointer(b)), byte(0)
	for at := 0; at < len(bytes); at += cacheLine {
		sum |= bytes[at]
	}
	q.fetched = sum
}

// hasRoom reports whether the blocks of one more line fit.
func (q *queue) hasRoom() bool {
	return q.count+blocksPerLine+q.spare <= len(q.blocks) && q.edits.hasRoom()
}

// Block returns the nth block that is ready, counted from 0 for the one that
// is being executed or is the next to be, or nil. It stays as it is until it
// is finished or the read-ahead is thrown away.
func (in *Interpreter) Block(n int) *Block {
	if n >= in.queue.ready {
		return nil
	}
	return in.queue.at(n)
}

// Next returns Block(0).
func (in *Interpreter) Next() *Block { return in.Block(0) }

// Take says that the next block's execution has begun.
func (in *Interpreter) Take() { in.queue.taken = true }

// Finish makes the taken block's state and assignments the executed ones.
func (in *Interpreter) Finish() {
	q, b := &in.queue, in.Next()
	in.executed.copyFrom(&b.after)
	in.settings.dropBefore(b.after.settings)
	in.commit(b)
	if in.commitFrames(b); b.tableStep != noTableStep {
		in.commitTables(b)
	}
	in.contour.trail = b.trail
	q.cornered, q.open = q.cornered-1, q.open-1
	q.first, q.ready, q.count, q.taken = (q.first+1)%len(q.blocks), q.ready-1, q.count-1, false
	q.fetch(q.at(1))
}

// Stale reports whether the read-ahead rests on something that has changed since.
func (in *Interpreter) Stale() bool { return in.stale }

// clear leaves a block that does nothing.
func (b *Block) clear(text string) {
	b.Offsets, b.Claims, b.Meeting.Kind, b.AwaitsSpeed, b.LacksSpeed = Offsets{}, Claims{}, NoMeeting, false, false
	b.Fault, b.Acts, b.Halts, b.HasMessage, b.Ending = nil, false, false, false, GoesOn
	b.PrepareTiming, b.ChangeTiming = event.Never, event.Never
	b.Text, b.DwellSeconds, b.DwellTurns, b.works = text, 0, 0, false
	b.Functions, b.Spindles, b.Awaited, b.Sets.Axes = b.Functions[:0], b.Spindles[:0], 0, 0
	b.Oscillation, b.LeftArea = nil, false
	b.Coupling, b.Synced = nil, 0
	b.tangent.role = holdsAngle
	b.Move.Clear()
}

// open begins a block.
func (in *Interpreter) open(text string) {
	b := in.queue.at(in.queue.count)
	b.clear(text)
	in.block = b
	in.openFlow(b)
	in.openPace(b)
	in.openContour(b)
}

// push ends the open block. It is ready at once unless a corner or radius compensation holds it back.
func (in *Interpreter) push() {
	q, b := &in.queue, in.block
	in.applyContour()
	if in.followCalls(); in.ahead.defines {
		in.checkTableBlock()
	} else if in.ahead.onPath = (in.ahead.onPath | b.Claims.Named) &^ b.Solo.Axes; in.ahead.tangent.on {
		in.keepFollower()
	}
	if in.needsOutline() {
		in.makeOutline()
	}
	in.ahead.ended = in.failed() || b.Ending >= EndsProgram
	b.after.copyFrom(&in.ahead)
	in.ownsSettings, q.edits.newest = false, b.edits
	if q.count++; b.outlined {
		in.admit()
		return
	}
	q.cornered++
	in.release()
}

// release makes the oldest block that is not ready a ready one.
func (in *Interpreter) release() {
	b := in.queue.at(in.queue.ready)
	if b.trail = (trail{}); b.Fault == nil {
		if b.outlined {
			in.lay(in.queue.ready)
		}
		tangential := b.after.tangent.on || b.tangent.role == switchesOff
		if tangential {
			in.placeFollower(in.queue.ready)
		}
		if b.after.defines || b.tableStep == endsTable {
			in.releaseInTable(b)
		} else if in.pace(b); b.feed.rapid && b.CutsConstantly() {
			b.Move.Pace.Exit = path.Exit{Kind: path.ExactStop} // the cut after it has to wait for its speed
		}
		if in.timeFunctions(b); tangential {
			in.followTangent()
		}
	}
	in.queue.ready++
}

func (in *Interpreter) releaseUpTo(n int) {
	// A release may insert a block, so it is the blocks that are counted.
	q := &in.queue
	for left := n - q.ready; left > 0 && !q.refused(); left-- {
		in.release()
	}
}

// refused reports whether the last ready block is a fault. The blocks behind it stay as they are.
func (q *queue) refused() bool { return q.ready > 0 && q.at(q.ready-1).Fault != nil }

// refuse puts the fault of a block in the place of the first that is held, so that none of them runs.
func (in *Interpreter) refuse(culprit *Block, fault alarm.Alarm) {
	in.reject(in.queue.at(in.queue.ready), fault)
	in.fault.File, in.fault.Line = culprit.File(), culprit.Line()
	in.release()
}

// acting counts the blocks of a range that do more than compute.
func (q *queue) acting(from, to int) (count int) {
	for n := from; n < to; n++ {
		if q.at(n).Acts {
			count++
		}
	}
	return count
}

// holdsTooMuch reports whether the held blocks use so much of a ring that the reading could come to a stand.
func (in *Interpreter) holdsTooMuch() bool {
	const mostHeld = 200
	q := &in.queue
	first := q.at(q.ready)
	return q.count-q.ready > min(mostHeld, len(q.blocks)/2) ||
		in.settings.newest-first.outline.settings > settingsLength/2 || q.edits.newest-first.edits > editsLength/4
}

// insert puts a piece of contour in front of the nth block. It has the plane and side of a neighbour.
func (in *Interpreter) insert(n int, piece planar.Element, like *outline, f blockFeed) *Block {
	made := outline{
		plane: like.plane, element: piece, uncut: piece, hasLength: true, level: true,
		side: like.side, track: planar.Track{Left: like.track.Left}, tip: like.tip, settings: like.settings,
	}
	b := in.makeRoom(n, f)
	b.outline, b.outlined, b.tied = made, true, false
	return b
}

// makeRoom puts a block that does nothing in front of the nth, with the state and the line of the block before it.
func (in *Interpreter) makeRoom(n int, f blockFeed) *Block {
	q := &in.queue
	for i := q.count; i > n; i-- {
		*q.at(i), *q.at(i - 1) = *q.at(i - 1), *q.at(i)
	}
	q.count++
	b := q.at(n)
	b.clear("")
	in.openPace(b)
	b.flowBlock, b.edits = flowBlock{}, q.edits.oldest
	if n > 0 {
		b.Text, b.edits = q.at(n-1).Text, q.at(n-1).edits
	}
	b.after.copyFrom(in.stateBefore(n))
	for i, axis := range b.after.axes {
		b.Move.Start[i], b.Move.End[i] = axis.position, axis.position
	}
	f.inserted, f.exactStop, f.newCounts = true, false, 0
	b.Acts, b.feed = !b.after.suppressesSingleBlock, f
	return b
}
