package recording

import (
	"bytes"
	"testing"

	"github.com/softnck/softnck/nck"
)

func FuzzRecords(f *testing.F) {
	f.Add(appendInput([]byte("l\x05c\x01\x00\x07\x01\x01abcd"), &nck.Input{Kind: nck.DataInput, Value: 1, Called: "SUB", Settings: []nck.Setting{{Owner: "X"}}}))
	f.Fuzz(func(t *testing.T, content []byte) {
		var entry Entry
		for c := (cursor{rest: content}); len(c.rest) > 0; {
			if c.entry(&entry); c.bad || entry.IsCycle {
				continue
			}
			written := appendInput(nil, &entry.Input)
			again := cursor{rest: written}
			if again.entry(&entry); again.bad || !bytes.Equal(appendInput(nil, &entry.Input), written) {
				t.Fatalf("%q does not read as it was written", written)
			}
		}
	})
}

// The bytes serve once as a frame, and once as images that must come back.
func FuzzChanges(f *testing.F) {
	const size = runSize + 3
	f.Add(bytes.Repeat([]byte("\x01\x02\x00\xff\x80"), size))
	f.Fuzz(func(t *testing.T, content []byte) {
		decoded := newLanes(size)
		for c := (cursor{rest: content}); len(c.rest) > 0; {
			decoded.advance(&c)
		}
		decoded.reset()
		image := make([]byte, size)
		encoder := NewEncoder(Image{image[:5], image[5:]})
		for len(content) > 0 {
			content = content[copy(image, content):]
			c := cursor{rest: encoder.Append(nil)}
			if len(c.rest) > encoder.Most() {
				t.Fatalf("a cycle takes %d bytes", len(c.rest))
			}
			if decoded.advance(&c); c.bad || !bytes.Equal(decoded.last[:size], image) {
				t.Fatalf("got %x, want %x", decoded.last, image)
			}
		}
	})
}

// A setting takes 3 bytes in a frame, and 48 in memory.
func TestAnInputWithTooManySettingsIsDamage(t *testing.T) {
	for count, damaged := range map[int]bool{maxSettings: false, maxSettings + 1: true} {
		c := cursor{rest: appendInput(nil, &nck.Input{Kind: nck.DataInput, Settings: make([]nck.Setting, count)})}
		if c.entry(&Entry{}); c.bad != damaged {
			t.Errorf("with %d settings, damaged is %v", count, c.bad)
		}
	}
}
