package window

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/softnck/softnck/signals"
)

// Config is a modbus.Window, which explains the fields.
type Config struct {
	FromPLC, ToPLC []string
	Moves          []string
	Routines       []int
	WordOrder      string
}

const defaultList = "default"

// New makes a machine's window. An error names the entry at fault.
func New(layout *signals.Layout, config Config) (*Map, error) {
	w := &Map{order: cmp.Or(Order(strings.ToUpper(config.WordOrder)), ABCD)}
	if !slices.Contains([]Order{ABCD, CDAB, BADC, DCBA}, w.order) {
		return nil, fmt.Errorf("the window's word order %q is unknown; there are ABCD, CDAB, BADC and DCBA", config.WordOrder)
	}
	moves, err := movesPart(layout, config.Moves)
	if err != nil {
		return nil, err
	}
	routines, err := routineEntries(layout, config.Routines)
	if err != nil {
		return nil, err
	}
	following := slices.Concat(moves.toPLC, routines)
	defaults, omitted := defaultEntries(layout, registersOf(following))
	b := newBuilder(w, layout)
	b.omitted = omitted
	if w.fromPLC, err = b.fill(FirstFromPLC, config.FromPLC, defaults.fromPLC, moves.fromPLC); err != nil {
		return nil, fmt.Errorf("the window from the PLC, %w", err)
	}
	if w.toPLC, err = b.fill(FirstToPLC, config.ToPLC, defaults.toPLC, following); err != nil {
		return nil, fmt.Errorf("the window to the PLC, %w", err)
	}
	return w, nil
}

// ParseRange reads bytes of the image, written like DB21.DBB0..23, as an entry to the PLC is read.
func ParseRange(layout *signals.Layout, text string) (first signals.Address, size int, err error) {
	e, err := parseEntry(layout, text)
	if err == nil {
		b := newBuilder(&Map{}, layout)
		b.next, b.end = FirstToPLC, End
		err = b.add(e, true)
	}
	return signals.Address{DB: e.DB, Byte: e.Byte, Type: signals.Byte}, e.Size, err
}

type blockByte struct{ db, index int }

type builder struct {
	window    *Map
	layout    *signals.Layout
	wide      []signals.Signal // the 32-bit and 64-bit ones, by address
	omitted   []string
	written   map[blockByte]byte // the bits that entries from the PLC have taken
	next, end int                // the free registers of the half being filled
}

func newBuilder(w *Map, layout *signals.Layout) *builder {
	wide := slices.DeleteFunc(layout.Signals(), func(s signals.Signal) bool { return s.Address.Type.Size() <= 2 })
	return &builder{window: w, layout: layout, wide: wide, written: map[blockByte]byte{}}
}

// fill lays out one half and returns how many registers it takes.
func (b *builder) fill(first int, list []string, defaults, following []Entry) (int, error) {
	b.next, b.end = first, first+halfWindow
	if list == nil {
		list = []string{defaultList}
	}
	for i, text := range list {
		if err := b.addListed(strings.TrimSpace(text), defaults); err != nil {
			return 0, fmt.Errorf("entry %d (%s): %w", i+1, text, err)
		}
	}
	for _, e := range following {
		if err := b.add(e, true); err != nil {
			return 0, fmt.Errorf("DB%d.DBB%d..%d of its moves or routines: %w", e.DB, e.Byte, e.Byte+e.Size-1, err)
		}
	}
	return b.next - first, nil
}

func (b *builder) addListed(text string, defaults []Entry) error {
	if !strings.EqualFold(text, defaultList) {
		e, err := parseEntry(b.layout, text)
		if err != nil {
			return err
		}
		return b.add(e, strings.Contains(text, ".."))
	}
	b.window.omitted = b.omitted
	for _, e := range defaults {
		if err := b.add(e, true); err != nil {
			return err
		}
	}
	return nil
}

func parseEntry(layout *signals.Layout, text string) (Entry, error) {
	start, end, isRange := strings.Cut(text, "..")
	if !isRange {
		s, err := layout.Find(text)
		if err == nil && s.Address.Type.Size() > 1 && s.Address.Byte%2 != 0 {
			err = errors.New("a value of several bytes must begin at an even byte")
		}
		return entryFor(s.Address), err
	}
	first, badStart := signals.ParseAddress(start)
	last, badEnd := strconv.ParseUint(strings.TrimSpace(end), 10, 16)
	if badStart != nil || badEnd != nil || first.Type != signals.Byte || int(last) < first.Byte {
		return Entry{}, errors.New("a range goes from its first byte up to its last, as in DB21.DBB0..23")
	}
	e := newEntry(first.DB, first.Byte, int(last)-first.Byte+1)
	return e, layout.Check(e.DB, e.Byte, e.Size)
}

func (b *builder) add(e Entry, isRange bool) error {
	if e.Count > b.end-b.next {
		return fmt.Errorf("it would end at register %d, and the last is %d", b.next+e.Count-1, b.end-1)
	}
	if b.next < FirstToPLC {
		if err := b.claim(e); err != nil {
			return err
		}
	}
	if isRange {
		return b.placeInPieces(e)
	}
	b.place(e)
	return nil
}

// claim keeps a bit of the PLC from having two registers, of which the later would always win.
func (b *builder) claim(e Entry) error {
	writable := false
	for index := e.Byte; index < e.Byte+e.Size; index++ {
		for bit := range 8 {
			a, place := signals.Address{DB: e.DB, Byte: index, Bit: bit}, blockByte{e.DB, index}
			if e.Bits>>bit&1 == 0 || !b.layout.Writable(a) {
				continue
			}
			if b.written[place]>>bit&1 != 0 {
				return fmt.Errorf("an earlier entry has %s already; list each bit once", a)
			}
			b.written[place] |= 1 << bit
			writable = true
		}
	}
	if !writable {
		return fmt.Errorf("%w; it can only go to the PLC", signals.ErrNotWritable)
	}
	return nil
}

// placeInPieces relies on wide signals beginning at even bytes, so that the
// pieces take as many registers as the whole.
func (b *builder) placeInPieces(whole Entry) error {
	next, end := whole.Byte, whole.Byte+whole.Size
	for _, s := range b.wide {
		value := entryFor(s.Address)
		valueEnd := value.Byte + value.Size
		if value.DB != whole.DB || valueEnd <= next || value.Byte >= end {
			continue
		}
		if value.Byte < next || valueEnd > end {
			return fmt.Errorf("it cuts through %s; take all of bytes %d to %d or none", s.Symbol, value.Byte, valueEnd-1)
		}
		b.place(newEntry(whole.DB, next, value.Byte-next))
		b.place(value)
		next = valueEnd
	}
	b.place(newEntry(whole.DB, next, end-next))
	return nil
}

func (b *builder) place(e Entry) {
	if e.Size == 0 {
		return
	}
	e.Register = b.next
	for n := range e.Count {
		b.window.words[e.Register+n] = e.word(n, b.window.order)
	}
	b.window.entries = append(b.window.entries, e)
	b.next += e.Count
}
