package interp_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// drawBusyProgram has corners, compensation and blocks between the moves. Each line counts itself in R1.
func drawBusyProgram(t *rapid.T) (text string) {
	extras := []string{"", "", "", " CHF=2", " RND=3", " CHR=1", " RNDM=4", " RNDM=0", " M8", "|M9", "|R2=R1", "|G4 F1", "|Z=R1", "|G451", "|G450", "|STOPRE", "|TRANS Z=R1", " Z=-R1"}
	text = rapid.SampledFrom([]string{"T2", "T6"}).Draw(t, "tool") + "|X-9 Y-9|" + rapid.SampledFrom([]string{"G40", "G41", "G42"}).Draw(t, "side") + " X0 Y0"
	for _, e := range drawEdges(t, 20, 60, 2, 1.2) {
		text += "|R1=R1+1 " + e.block(5) + rapid.SampledFrom(extras).Draw(t, "extra")
		if e.sweep == 0 && rapid.IntRange(0, 9).Draw(t, "switch") == 9 {
			text = strings.Replace(text, e.block(5), rapid.SampledFrom([]string{"G40 ", "G41 ", "G42 "}).Draw(t, "new side")+e.block(5), 1)
		}
	}
	return text + "|G1 G40 X=IC(30) Y=IC(1)"
}

func TestRewindingAtAnyMomentLeavesThePathAsItIs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := drawBusyProgram(t)
		want, r := begin(t, text).run(), begin(t, text)
		disturb := func() {
			for range rapid.IntRange(0, 2).Draw(t, "rewinds") {
				r.Prepare(rapid.IntRange(0, 8).Draw(t, "lines"))
				r.Rewind()
			}
		}
		for disturb(); ; disturb() {
			b := r.take()
			if b == nil {
				break
			}
			disturb()
			r.finish(b)
		}
		gotR, _ := r.Parameters()
		wantR, _ := want.Parameters()
		same := slices.EqualFunc(r.strokes, want.strokes, func(a, b stroke) bool {
			return a.line == b.line && slices.Equal(a.End, b.End) && a.at(0.5) == b.at(0.5) && reflect.DeepEqual(a.Pace, b.Pace)
		})
		if !same || !slices.Equal(gotR, wantR) || r.functions != want.functions || !reflect.DeepEqual(r.fault, want.fault) {
			t.Fatalf("%s:\n%+v\n%+v, want\n%+v\n%+v", text, r.strokes, r.fault, want.strokes, want.fault)
		}
	})
}

// The reader checks the joins. Here the rewinds also change what is read, and moves are cut short.
func TestMovesJoinWhateverInterruptsThem(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := strings.ReplaceAll(drawBusyProgram(t), "|R1=R1+1 G1", "|/G1")
		r := begin(t, text)
		for b := r.take(); b != nil; b = r.take() {
			r.Prepare(rapid.IntRange(0, 8).Draw(t, "lines"))
			switch rapid.IntRange(0, 7).Draw(t, "event") {
			case 5:
				r.Skip(uint8(rapid.IntRange(0, 1).Draw(t, "skip")))
				r.Rewind()
			case 6:
				if !b.Move.Empty() {
					b.Move.At(float64(rapid.IntRange(0, 4).Draw(t, "quarters"))/4, r.position)
				}
				r.EndAt(r.position)
				b.Move.Clear()
			case 7:
				r.load("X1 Y2 Z3")
				r.run().expectEnds("after a reset", points{{1, 2, 3}})
				return
			}
			r.finish(b)
		}
	})
}
