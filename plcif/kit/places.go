package kit

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/signals"
)

// A place is a signal in the window. Registers count from the start of their half.
type place struct {
	signals.Signal
	toNC     bool
	register int
	mask     uint16
	words    []int // of a value with whole registers, the highest first
	swapped  bool  // each of them has its low byte first
}

// places are those of all signals that the window has.
type places struct {
	layout          *signals.Layout
	all             []place
	bySymbol        map[string]place
	inputs, outputs int
}

func newPlaces(layout *signals.Layout, packed *window.Map) (*places, error) {
	w := &places{layout: layout, bySymbol: map[string]place{}}
	w.outputs, w.inputs = packed.Counts()
	if err := packed.CheckOneRequest(); err != nil {
		return nil, fmt.Errorf("%w; list fewer signals under %s, as docs/kit.md shows", err, windowKey)
	}
	for _, s := range layout.Signals() {
		p, found := locate(packed, s)
		if !found {
			continue
		}
		if t := s.Address.Type; p.toNC && (t == signals.DInt || t == signals.UDInt) {
			return nil, fmt.Errorf("the kit cannot write %s, which is a %s; take it out of %s", s.Symbol, t, windowKey)
		}
		w.all, w.bySymbol[s.Symbol] = append(w.all, p), p
	}
	return w, nil
}

// locate takes a signal that is in both halves for an output.
func locate(packed *window.Map, s signals.Signal) (p place, found bool) {
	p.Signal = s
	p.register, p.mask, found = packed.Find(s.Address, true)
	if p.toNC = found && s.FromPLC; !p.toNC {
		p.register, p.mask, found = packed.Find(s.Address, false)
		p.register -= window.FirstToPLC
	}
	count, order := s.Address.Type.Size()/2, packed.Order()
	for n := range count {
		if order.LowWordFirst() {
			n = count - 1 - n
		}
		p.words = append(p.words, p.register+n)
	}
	p.swapped = count > 1 && order.LowByteFirst()
	return p, found
}

func (w *places) has(symbol string) bool {
	_, found := w.bySymbol[symbol]
	return found
}

const windowKey = "links.modbus.window"

// The panel writes these, as a second client, for the PLC to read.
var panelInput = regexp.MustCompile(`^panel\.(key|\w+Switch)`)

func (w *places) howToAdd(symbols []string) string {
	lists := map[string][]string{}
	for _, symbol := range symbols {
		half := "to_plc"
		if s, _ := w.layout.Find(symbol); s.FromPLC && !panelInput.MatchString(symbol) {
			half = "from_plc"
		}
		lists[half] = append(lists[half], symbol)
	}
	var advice []string
	for _, half := range []string{"from_plc", "to_plc"} {
		if len(lists[half]) > 0 {
			advice = append(advice, fmt.Sprintf("%s to %s.%s", strings.Join(lists[half], ", "), windowKey, half))
		}
	}
	return "add " + strings.Join(advice, ", and ")
}

// lacksOwner reports whether a symbol is of a channel that the machine does not have.
func (w *places) lacksOwner(symbol string) bool {
	_, err := w.layout.Find(symbol)
	return err != nil
}
