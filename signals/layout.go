package signals

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// The most that one control can have.
const (
	maxModeGroups = 10
	MaxChannels   = 10
	MaxAxes       = 31
)

// ErrNoSuchAddress marks an address in an absent block or beyond its end.
var ErrNoSuchAddress = errors.New("no such address")

// Block is one data block of a layout.
type Block struct {
	DB   int
	Size int

	offset int // from the start of all blocks
}

// Layout says which blocks and signals one machine has. It never changes, so
// goroutines may share it.
type Layout struct {
	modeGroups, channels int
	axes                 []string
	blocks               []Block
	blockByDB            [lastDB + 1]Block
	size                 int
	signals              []Signal
	// For each byte of the blocks: the bits that the PLC owns, and those of them that are BOOLs.
	plcBits, plcBools []byte
	// Likewise the BOOLs of either side, and the bits that may not be forced to 0 and to 1.
	bools, neverZero, neverOne []byte

	names *nameIndex
}

const lastDB = 65

// NewLayout returns the layout of a machine with so many mode groups and
// channels, and with the named axes.
func NewLayout(modeGroups, channels int, axes []string) (*Layout, error) {
	if err := checkCounts(modeGroups, channels, len(axes)); err != nil {
		return nil, err
	}
	for _, name := range axes {
		if name == "" || len(name) >= axisNameSize {
			return nil, fmt.Errorf("the axis name %q must have 1 to %d characters", name, axisNameSize-1)
		}
	}
	return newLayout(modeGroups, channels, slices.Clone(axes), nil), nil
}

func checkCounts(modeGroups, channels, axes int) error {
	if modeGroups < 1 || modeGroups > maxModeGroups || channels < 0 || channels > MaxChannels || axes < 1 || axes > MaxAxes {
		return fmt.Errorf("%d mode groups, %d channels and %d axes: a control has 1 to %d, up to %d, and 1 to %d",
			modeGroups, channels, axes, maxModeGroups, MaxChannels, MaxAxes)
	}
	return nil
}

// FullLayout returns the layout of the largest machine, with axes AX1 to AX31.
// It serves to look up names when the machine is not known.
func FullLayout() *Layout {
	axes := make([]string, MaxAxes)
	for i := range axes {
		axes[i] = "AX" + strconv.Itoa(i+1)
	}
	return newLayout(maxModeGroups, MaxChannels, axes, nil)
}

// newLayout takes the blocks from an image's directory, or makes them if nil.
func newLayout(modeGroups, channels int, axes []string, blocks []Block) *Layout {
	l := &Layout{modeGroups: modeGroups, channels: channels, axes: axes, blocks: blocks}
	if blocks == nil {
		l.makeBlocks()
	}
	for _, b := range l.blocks {
		l.blockByDB[b.DB] = b
		l.size = max(l.size, b.offset+b.Size)
	}
	l.plcBits, l.plcBools = make([]byte, l.size), make([]byte, l.size)
	l.bools, l.neverZero, l.neverOne = make([]byte, l.size), make([]byte, l.size), make([]byte, l.size)
	l.signals = make([]Signal, 0, len(table())*(2+len(axes)/4)) // about enough
	for _, f := range families {
		for n := 1; n <= l.instances(f); n++ {
			for _, row := range table() {
				if row.Address.DB == f.db {
					l.add(f.instance(row, n))
				}
			}
		}
	}
	l.names = l.nameIndex()
	return l
}

func (l *Layout) makeBlocks() {
	offset := 0
	add := func(db, size int) {
		l.blocks = append(l.blocks, Block{DB: db, Size: size, offset: offset})
		offset += size
	}
	for _, f := range families {
		switch {
		case f.scope == scopeModeGroup:
			add(f.db, f.size*maxModeGroups)
		case f.packed:
			add(f.db, f.size*l.instances(f))
		default:
			for n := range l.instances(f) {
				add(f.db+n, f.size)
			}
		}
	}
}

func (l *Layout) instances(f family) int {
	switch f.scope {
	case scopeModeGroup:
		return l.modeGroups
	case scopeChannel:
		return l.channels
	case scopeAxis:
		return len(l.axes)
	}
	return 1
}

func (l *Layout) add(s Signal) {
	start, found := l.locate(s.Address.DB, s.Address.Byte, s.Address.Type.Size())
	if !found {
		return
	}
	l.signals = append(l.signals, s)
	if s.Address.Type == Bool {
		l.bools[start] |= s.Address.mask()
	}
	if !s.FromPLC {
		return
	}
	neverZero, neverOne := forbiddenForces(s)
	for i := range s.Address.Type.Size() {
		l.plcBits[start+i] |= s.Address.mask()
		if neverZero {
			l.neverZero[start+i] |= s.Address.mask()
		}
		if neverOne {
			l.neverOne[start+i] |= s.Address.mask()
		}
	}
	if s.Address.Type == Bool {
		l.plcBools[start] |= s.Address.mask()
	}
}

// ModeGroups returns how many mode groups the machine has.
func (l *Layout) ModeGroups() int { return l.modeGroups }

// Channels returns how many channels the machine has.
func (l *Layout) Channels() int { return l.channels }

// Axes returns the names of the axes; the first has DB31.
func (l *Layout) Axes() []string { return slices.Clone(l.axes) }

// Blocks returns the data blocks in ascending order.
func (l *Layout) Blocks() []Block { return slices.Clone(l.blocks) }

// Signals returns every signal of the machine in the order of their addresses.
func (l *Layout) Signals() []Signal { return slices.Clone(l.signals) }

// locate returns where size bytes from a block's byte lie among all blocks.
func (l *Layout) locate(db, first, size int) (offset int, found bool) {
	if db < 0 || db > lastDB || first < 0 || size < 1 || first > l.blockByDB[db].Size-size {
		return 0, false
	}
	return l.blockByDB[db].offset + first, true
}

// Check returns [ErrNoSuchAddress], with the reason, unless size bytes from
// the byte first lie within one block.
func (l *Layout) Check(db, first, size int) error {
	if _, found := l.locate(db, first, size); found {
		return nil
	}
	if db >= 0 && db <= lastDB && l.blockByDB[db].Size > 0 {
		return fmt.Errorf("%w: DB%d has bytes 0 to %d, not %d to %d", ErrNoSuchAddress, db, l.blockByDB[db].Size-1, first, first+size-1)
	}
	present := make([]string, len(l.blocks))
	for i, b := range l.blocks {
		present[i] = strconv.Itoa(b.DB)
	}
	return fmt.Errorf("%w: this machine has no DB%d, only DB%s", ErrNoSuchAddress, db, strings.Join(present, ", "))
}

// Writable reports whether the address covers at least one bit of the PLC.
func (l *Layout) Writable(a Address) bool {
	start, found := l.locate(a.DB, a.Byte, a.Type.Size())
	return found && slices.ContainsFunc(l.plcBits[start:start+a.Type.Size()], func(bits byte) bool {
		return bits&a.mask() != 0
	})
}
