package signals

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"slices"
	"testing"
)

// The fixture is the whole file of a little-endian kernel with one channel and the axes X, Y and Z. Never make it again.
// In the first of its four cycles the channel went into reset and Y to 12.5, and before the last the feed override was set to 70.
func TestAnImageOfFormat1StillOpens(t *testing.T) {
	packed, err := os.ReadFile("testdata/format1.image.gz")
	must(t, err)
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	file, err := io.ReadAll(unpacked)
	must(t, err)
	headerOf(file).pulse.Store(monotonicNow())

	img := &Image{}
	img.view, img.layout, err = readHeader(file)
	must(t, err)
	if l := img.layout; l.ModeGroups() != 1 || l.Channels() != 1 || !slices.Equal(l.Axes(), []string{"X", "Y", "Z"}) || img.header.cycles.Load() != 4 {
		t.Fatalf("%d mode groups, %d channels and the axes %v, after %d cycles", l.ModeGroups(), l.Channels(), l.Axes(), img.header.cycles.Load())
	}
	for db, size := range map[int]int{10: 256, 11: 200, 19: 64, 21: 512, 31: 256, 33: 256, 62: 512, 63: 3 * 64, 64: 3 * 64, 65: 3 * 32} {
		if got := img.layout.blockByDB[db].Size; got != size {
			t.Errorf("DB%d has %d bytes, want %d", db, got, size)
		}
	}
	for text, want := range map[string]Origin{
		"DB21.DBX35.7": {Value: 1, Cycle: 1}, "DB63.DBD72:LREAL": {Value: 12.5, Cycle: 1}, feedOverride: {Value: 70, Cycle: 4}, ncStart: {},
	} {
		if got, err := img.Origin(address(t, text)); err != nil || got.Value != want.Value || got.Cycle != want.Cycle {
			t.Errorf("%s is %+v, %v; want %v since cycle %d", text, got, err, want.Value, want.Cycle)
		}
	}
}
