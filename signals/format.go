package signals

import (
	"bytes"
	"errors"
	"fmt"
	"sync/atomic"
	"unsafe"
)

// This file is the image file's format, which docs/image.md gives for other
// languages. Header and slots are in the host's byte order, so that they can
// be used atomically; only the blocks are big-endian.

const (
	magic         = "SOFTNCK\x00"
	formatVersion = 1
	pageSize      = 4096
	slotCount     = 16
	queueLength   = 8
	maxChanges    = 2032
	axisNameSize  = 16
	sourceSize    = 48
	maxBlockBytes = 1 << 16 // what a change's offset can reach
	forceFlag     = 1 << 31 // in an entry's count: the changes are the slot's forces
)

type header struct {
	magic                      [8]byte
	version, fileSize          uint32
	dataOffset, dataSize       uint32
	slotsOffset, slotCount     uint32
	slotSize, queueLength      uint32
	entrySize, blockCount      uint32
	modeGroups, channels, axes uint32
	stepClock                  uint32

	sequence atomic.Uint32 // odd while the kernel stores into the blocks
	running  atomic.Uint32
	cycles   atomic.Uint64
	pulse    atomic.Int64 // the monotonic clock, in ns, when the kernel last showed life
	pid      uint32
	answers  atomic.Uint32 // changes when writers should look at their entries

	historyOffset, historyLength uint32
	recorded                     atomic.Uint64 // records appended to the history so far
	originsOffset                uint32
	_                            [12]byte

	doorbell atomic.Uint32 // writers add 1 after posting
	watches  atomic.Uint32 // followers add 1 after changing their marks
	_        [120]byte

	directory [64]struct{ db, offset, size, _ uint32 }
	axisNames [MaxAxes][axisNameSize]byte
}

// A slot is one writer's queue. The writer fills entry posted%queueLength and
// then adds 1 to posted; the kernel adds 1 to answered once that entry has its
// state and a read would show its effect.
type slot struct {
	posted   atomic.Uint32
	_        [60]byte
	answered atomic.Uint32
	_        [60]byte
	entries  [queueLength]entry
}

type entry struct {
	state   atomic.Uint32
	count   uint32
	until   uint64 // on the step clock, the cycle count at which the request is complete
	source  [sourceSize]byte
	changes [maxChanges]change
}

// The states of an entry.
const (
	entryPosted = iota
	entryWithdrawn
	entryTaken
	entryAccepted
	entryBusy
	entryNotWritable
	entryMalformed
	entryProtected
	entryForcedElsewhere
	entryTooManyForces
)

var entryErrors = [...]error{
	entryAccepted: nil, entryBusy: ErrBusy, entryNotWritable: ErrNotWritable, entryMalformed: ErrNoSuchAddress,
	entryProtected: errProtected, entryForcedElsewhere: ErrForcedElsewhere, entryTooManyForces: errTooManyForces,
}

// A view lays the format over the bytes of a mapped file.
type view struct {
	header  *header
	blocks  []byte
	slots   []slot
	history *history

	origins     *origins
	byteOrigins []byteOrigin
	wordOrigins []wordOrigin
}

func slotsOffset(l *Layout) int { return pageSize + (l.size+pageSize-1)/pageSize*pageSize }

func historyOffset(l *Layout) int { return slotsOffset(l) + slotCount*int(unsafe.Sizeof(slot{})) }

func originsOffset(l *Layout) int { return historyOffset(l) + int(unsafe.Sizeof(history{})) }

// wordsOf counts the words of blocks of a size; a last one that is not full reaches into padding.
func wordsOf(size int) int { return (size + wordSize - 1) / wordSize }

func wordOriginsOffset(dataSize uint64) uint64 {
	return uint64(unsafe.Sizeof(origins{})) + dataSize*uint64(unsafe.Sizeof(byteOrigin{}))
}

func originsSize(dataSize uint64) uint64 {
	return wordOriginsOffset(dataSize) + uint64(wordsOf(int(dataSize)))*uint64(unsafe.Sizeof(wordOrigin{}))
}

func fileSize(l *Layout) int { return originsOffset(l) + int(originsSize(uint64(l.size))) }

func headerOf(file []byte) *header { return (*header)(unsafe.Pointer(&file[0])) }

func viewOf(file []byte) view {
	h := headerOf(file)
	return view{
		header:  h,
		blocks:  file[h.dataOffset:][:h.dataSize],
		slots:   unsafe.Slice((*slot)(unsafe.Pointer(&file[h.slotsOffset])), h.slotCount),
		history: (*history)(unsafe.Pointer(&file[h.historyOffset])),

		origins:     (*origins)(unsafe.Pointer(&file[h.originsOffset])),
		byteOrigins: unsafe.Slice((*byteOrigin)(unsafe.Pointer(&file[uintptr(h.originsOffset)+unsafe.Sizeof(origins{})])), h.dataSize),
		wordOrigins: unsafe.Slice((*wordOrigin)(unsafe.Pointer(&file[uint64(h.originsOffset)+wordOriginsOffset(uint64(h.dataSize))])), wordsOf(int(h.dataSize))),
	}
}

// slotStart returns the first byte of a slot in the file, which its writer locks.
func (v view) slotStart(n int) int64 {
	return int64(v.header.slotsOffset) + int64(n)*int64(v.header.slotSize)
}

func writeHeader(file []byte, l *Layout) view {
	h := headerOf(file)
	copy(h.magic[:], magic)
	h.version, h.fileSize = formatVersion, uint32(len(file))
	h.dataOffset, h.dataSize = pageSize, uint32(l.size)
	h.slotsOffset, h.slotCount, h.slotSize = uint32(slotsOffset(l)), slotCount, uint32(unsafe.Sizeof(slot{}))
	h.queueLength, h.entrySize = queueLength, uint32(unsafe.Sizeof(entry{}))
	h.historyOffset, h.historyLength = uint32(historyOffset(l)), historyLength
	h.originsOffset = uint32(originsOffset(l))
	copy((*origins)(unsafe.Pointer(&file[h.originsOffset])).names[unnamedWriter][:], "a writer without a name")
	h.blockCount = uint32(len(l.blocks))
	h.modeGroups, h.channels, h.axes = uint32(l.modeGroups), uint32(l.channels), uint32(len(l.axes))
	for i, b := range l.blocks {
		d := &h.directory[i]
		d.db, d.offset, d.size = uint32(b.DB), uint32(b.offset), uint32(b.Size)
	}
	for i, name := range l.axes {
		copy(h.axisNames[i][:], name)
	}
	return viewOf(file)
}

var errDamaged = errors.New("its header is damaged; start the control again")

// readHeader takes the blocks from the directory, not from our table, so that
// an image with blocks that this version does not know still opens.
func readHeader(file []byte) (view, *Layout, error) {
	if len(file) < pageSize || string(file[:len(magic)]) != magic {
		return view{}, nil, errors.New("it is not a softnck image")
	}
	h := headerOf(file)
	// A kernel that is starting has written the magic, and sets running last.
	if (h.version == 0 || h.version == formatVersion) && h.running.Load() == 0 {
		return view{}, nil, ErrKernelDown
	}
	if h.version != formatVersion {
		return view{}, nil, fmt.Errorf("it has format %d, and this program reads format %d", h.version, formatVersion)
	}
	if !h.fits(uint64(len(file))) || checkCounts(int(h.modeGroups), int(h.channels), int(h.axes)) != nil {
		return view{}, nil, errDamaged
	}
	blocks := make([]Block, h.blockCount)
	for i, d := range h.directory[:h.blockCount] {
		if d.db > lastDB || uint64(d.offset)+uint64(d.size) > uint64(h.dataSize) {
			return view{}, nil, errDamaged
		}
		blocks[i] = Block{DB: int(d.db), Size: int(d.size), offset: int(d.offset)}
	}
	axes := make([]string, h.axes)
	for i := range axes {
		axes[i] = untilZero(h.axisNames[i][:])
	}
	return viewOf(file), newLayout(int(h.modeGroups), int(h.channels), axes, blocks), nil
}

// fits reports whether header, blocks, slots, history and origins follow each other within
// the file, in the shapes that this program knows.
func (h *header) fits(size uint64) bool {
	inOrder := h.dataOffset >= pageSize && uint64(h.dataOffset)+uint64(h.dataSize) <= uint64(h.slotsOffset) &&
		uint64(h.slotsOffset)+uint64(h.slotCount)*uint64(h.slotSize) <= uint64(h.historyOffset) &&
		uint64(h.historyOffset)+uint64(unsafe.Sizeof(history{})) <= uint64(h.originsOffset) &&
		uint64(h.originsOffset)+originsSize(uint64(h.dataSize)) <= size && h.originsOffset%wordSize == 0
	blocksKnown := h.dataSize > 0 && h.dataSize <= maxBlockBytes && h.blockCount > 0 && h.blockCount <= uint32(len(h.directory))
	slotsKnown := h.slotCount > 0 && h.slotsOffset%pageSize == 0 && uintptr(h.slotSize) == unsafe.Sizeof(slot{}) &&
		h.queueLength == queueLength && uintptr(h.entrySize) == unsafe.Sizeof(entry{})
	historyKnown := h.historyOffset%wordSize == 0 && h.historyLength == historyLength && h.slotCount <= slotCount
	return inOrder && blocksKnown && slotsKnown && historyKnown
}

func untilZero(field []byte) string {
	text, _, _ := bytes.Cut(field, []byte{0})
	return string(text)
}
