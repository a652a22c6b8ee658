package window

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/signals"
)

func TestMovesFollowTheDefaultWindow(t *testing.T) {
	layout, _ := signals.NewLayout(1, 1, []string{"X", "Y", "Z", "SP", "U"})
	plain, _ := New(layout, Config{})
	w, err := New(layout, Config{Moves: []string{"u"}})
	if err != nil || w.CheckOneRequest() != nil {
		t.Fatal(err, "or the window needs two requests")
	}
	for _, s := range layout.Signals() {
		before, _, was := plain.Find(s.Address, s.FromPLC)
		now, _, is := w.Find(s.Address, s.FromPLC)
		// Only the actual positions at the end make room.
		if was && (is && now != before || !is && s.Address.DB != 63) || !is && (s.Symbol == "axis5.moveSeal" || s.Symbol == "axis5.result3Error") {
			t.Errorf("%s was in register %d, and is in %d", s.Symbol, before, now)
		}
	}
	for _, axes := range [][]string{{"W"}, {"U", "u"}} {
		if _, err := New(layout, Config{Moves: axes}); err == nil || !strings.Contains(err.Error(), "X, Y, Z, SP, U, each once") {
			t.Errorf("%v gives %v", axes, err)
		}
	}
}
