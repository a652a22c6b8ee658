package web

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/signals"
)

const (
	// A key goes down, and stays so, only while its page has seen a state no older than this.
	keyLease = 600 * time.Millisecond
	// A PLC that polls would miss a quick click. The traversing keys are not drawn out.
	shortestPress = 150 * time.Millisecond
	sweepEvery    = 20 * time.Millisecond
)

var (
	traversingKeys = []string{"keyMinus", "keyPlus"}
	// These can do no harm, however late they come.
	stoppingKeys = []string{"keyStop", "keyFeedStop", "keySpindleStop"}
)

// A traversing key turns the axis switch, which is then held like a key, but outlasts the
// key's release. When it falls back to 0, the PLC ends a move that the key has latched.
const axisSwitch = "axisSwitch"

var errLapsed = fmt.Errorf("the key has let go, as the page has not confirmed a state of the last %v", keyLease)

type press struct {
	Press         string
	Channel, Axis int
	Rapid         bool
}

// A keyboard works the keys of DB5 for the pages.
type keyboard struct {
	image *signals.Image
	keys  map[string]signals.Address
	// The rapid key goes down and up with a traversing key.
	rapid, lampChannel signals.Address

	mutex  sync.Mutex
	down   map[string]*downKey
	memory *signals.Memory
}

type downKey struct {
	by       *viewer
	earliest time.Time // for its release
	lifted   bool
}

func newKeyboard(image *signals.Image) *keyboard {
	layout := image.Layout()
	k := &keyboard{
		image: image, keys: map[string]signals.Address{axisSwitch: probe.Address(layout, "panel.axisSwitch")},
		down: map[string]*downKey{}, memory: layout.NewMemory(),
		rapid: probe.Address(layout, "panel.keyRapid"), lampChannel: probe.Address(layout, "panel.lampChannel"),
	}
	for _, s := range layout.Signals() {
		if strings.HasPrefix(s.Symbol, "panel.key") && s.Address != k.rapid {
			k.keys[strings.TrimPrefix(s.Symbol, "panel.")] = s.Address
		}
	}
	return k
}

func (k *keyboard) known(key string) error {
	if _, found := k.keys[key]; !found {
		return fmt.Errorf("there is no key %.40q; the keys are those of DB5 but keyRapid, such as keyStart", key)
	}
	return nil
}

func (k *keyboard) press(v *viewer, p press) error {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if err := k.check(v, p); err != nil {
		return err
	}
	request, key := signals.Request{Source: v.source}, &downKey{by: v, earliest: time.Now().Add(shortestPress)}
	err := request.Set(k.keys[p.Press], 1)
	if slices.Contains(traversingKeys, p.Press) {
		key.earliest, k.down[axisSwitch] = time.Time{}, &downKey{by: v}
		err = errors.Join(err, request.Set(k.keys[axisSwitch], float64(p.Axis)), request.Set(k.rapid, oneIf(p.Rapid)))
	}
	if err == nil {
		err = k.image.Write(&request)
	}
	// A write that has failed may yet have counted.
	k.down[p.Press], key.lifted = key, err != nil
	return err
}

func (k *keyboard) check(v *viewer, p press) error {
	if err := cmp.Or(k.known(p.Press), k.image.Read(k.memory)); err != nil {
		return err
	}
	lamp, axes, traverses := k.memory.Cell(k.lampChannel), len(k.image.Layout().Axes()), slices.Contains(traversingKeys, p.Press)
	switch served := max(int(lamp.Get()), 1); {
	case p.Press == axisSwitch:
		return errors.New("the axis switch is turned by the axis of keyMinus or keyPlus")
	case cmp.Or(p.Channel, 1) != served:
		return fmt.Errorf("the PLC has the keys work channel %d, not %d", served, cmp.Or(p.Channel, 1))
	case !v.abreast() && !slices.Contains(stoppingKeys, p.Press):
		return fmt.Errorf("the key is not pressed, as the page has not confirmed a state of the last %v", keyLease)
	case !traverses && (p.Axis != 0 || p.Rapid):
		return errors.New("axis and rapid go only with keyMinus and keyPlus")
	case traverses && (p.Axis < 1 || p.Axis > axes):
		return fmt.Errorf("%s needs an axis from 1 to %d", p.Press, axes)
	case traverses && slices.ContainsFunc(traversingKeys, func(key string) bool { return k.down[key] != nil }):
		return errors.New("a traversing key is down already, on this panel or another")
	}
	return nil
}

func (k *keyboard) release(v *viewer, key string) error {
	k.lift(func(name string, down *downKey) bool { return name == key && down.by == v })
	return k.known(key)
}

func (k *keyboard) releaseAll(v *viewer) {
	k.lift(func(_ string, down *downKey) bool { return down.by == v })
}

// sweep lifts the keys of pages that have fallen behind, and repeats a release that has failed.
func (k *keyboard) sweep() {
	k.lift(func(name string, down *downKey) bool {
		behind := !down.by.abreast()
		if behind && name != axisSwitch {
			down.by.lapsed.Store(true)
		}
		return behind
	})
}

func (k *keyboard) lift(which func(string, *downKey) bool) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	for name, down := range k.down {
		if down.lifted = down.lifted || which(name, down); !down.lifted || time.Now().Before(down.earliest) {
			continue
		}
		request := signals.Request{Source: down.by.source}
		_ = request.Set(k.keys[name], 0) // a BOOL takes 0
		if slices.Contains(traversingKeys, name) {
			_ = request.Set(k.rapid, 0)
		}
		if k.image.Write(&request) == nil {
			delete(k.down, name)
		}
	}
}

func (k *keyboard) anyDown() bool {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	return len(k.down) > 0
}
