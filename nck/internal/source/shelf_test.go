package source

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"pgregory.net/rapid"

	"github.com/softnck/softnck/nck/internal/lang"
)

const lineLength = 25

func numbered(n int) string { return fmt.Sprintf("N%08d G1 X1 ; filler", n) }

func numberedLines(count int) string {
	var text strings.Builder
	for n := range count {
		text.WriteString(numbered(n) + "\n")
	}
	return text.String()
}

// spooled returns a program that is paged however short it is.
func spooled(t rapid.TB, saved io.Reader) *Program {
	p, err := (&spool{}).take("long.mpf", saved)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// A reader serves its shelf after each question, as a step is followed by ServeFiles.
type reader struct {
	*Shelf
	waits, errands int
}

func begin(p *Program) *reader {
	r := &reader{Shelf: NewShelf()}
	r.Begin(p)
	return r
}

func (r *reader) serve(status Status) (again bool) {
	if r.Wanting() {
		r.errands++
	}
	if r.Serve(); status == Waiting {
		r.waits++
	}
	return status == Waiting
}

func (r *reader) line(p *Program, offset int) (line string, next int, status Status) {
	for again := true; again; again = r.serve(status) {
		line, next, status = r.Line(p, offset, lang.MaxLineLength+1)
	}
	return line, next, status
}

func (r *reader) find(name string) (p *Program, status Status) {
	for again := true; again; again = r.serve(status) {
		p, status = r.Find([]byte(name))
	}
	return p, status
}

func (r *reader) all(p *Program) (lines []string) {
	for line, next, status := r.line(p, 0); status == Ready; line, next, status = r.line(p, next) {
		lines = append(lines, line)
	}
	return lines
}

func TestEverySavedFormGivesTheSameLines(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lengths := rapid.SliceOfN(rapid.OneOf(rapid.IntRange(1, 40), rapid.IntRange(2000, lang.MaxLineLength-2)), 1, 120).Draw(t, "lengths")
		var lines []string
		for i, length := range lengths {
			lines = append(lines, strings.Repeat(string(rune('A'+i%26)), length)+"Ø")
		}
		end := rapid.SampledFrom([]string{"\n", "\r\n", "\r"}).Draw(t, "line end")
		text := strings.Join(lines, end) + rapid.SampledFrom([]string{"", end, "\x1a", end + "\x1a"}).Draw(t, "file end")
		little, big := []byte{0xFF, 0xFE}, []byte{0xFE, 0xFF}
		for _, unit := range utf16.Encode([]rune(text)) {
			little, big = append(little, byte(unit), byte(unit>>8)), append(big, byte(unit>>8), byte(unit))
		}
		forms := [][]byte{[]byte(text), []byte("\xEF\xBB\xBF" + text), little, big}
		var saved io.Reader = bytes.NewReader(forms[rapid.IntRange(0, 3).Draw(t, "encoding")])
		if len(text) < 4000 { // so that each pair of bytes is parted
			saved = iotest.OneByteReader(saved)
		}
		p := spooled(t, saved)
		defer p.Close()
		if got := begin(p).all(p); strings.Join(got, "|") != strings.Join(lines, "|") {
			t.Fatalf("%d lines came back as %d, or changed", len(lines), len(got))
		}
	})
}

func TestLineEndsAreRightAtEveryPlaceInABuffer(t *testing.T) {
	for shift := range 3 {
		p, err := NewProgram("", []byte("xxx"[:shift]+strings.Repeat("A\r\n", 3*pageSize)))
		if want := "xxx"[:shift] + strings.Repeat("A\n", 3*pageSize); err != nil || p.text != want {
			t.Errorf("shifted by %d: the text differs, or %v", shift, err)
		}
	}
}

func TestJumpsFindTheirLines(t *testing.T) {
	const count = 3 * pagesHeld * pageSize / lineLength
	p := spooled(t, strings.NewReader(numberedLines(count)))
	defer p.Close()
	rapid.Check(t, func(t *rapid.T) {
		r := begin(p)
		for _, n := range rapid.SliceOf(rapid.IntRange(0, count-1)).Draw(t, "lines") {
			if line, next, _ := r.line(p, n*lineLength); line != numbered(n) || next != (n+1)*lineLength {
				t.Fatalf("line %d is %q, and the next is at %d", n, line, next)
			}
		}
	})
}

func TestReadingOnWaitsOnceAndALoopReadsItsPagesOnce(t *testing.T) {
	const pages = 2 * pagesHeld
	p := spooled(t, strings.NewReader(numberedLines(pages*pageSize/lineLength)))
	defer p.Close()
	r := begin(p)
	if r.all(p); r.waits != 1 || r.errands != pages {
		t.Errorf("%d pages took %d errands and %d waits", pages, r.errands, r.waits)
	}
	r = begin(p)
	for range 100 {
		for n := range 3 * pageSize / lineLength {
			r.line(p, n*lineLength)
		}
	}
	if r.errands != 3+pagesAhead {
		t.Errorf("a loop over 3 pages took %d errands", r.errands)
	}
}

// With -race this shows that an errand has one owner at a time.
func TestServingBesideTheReader(t *testing.T) {
	const count = 20 * pageSize / lineLength
	p := spooled(t, strings.NewReader(numberedLines(count)))
	defer p.Close()
	s, wake := NewShelf(), make(chan struct{})
	defer close(wake)
	go func() {
		for range wake {
			s.Serve()
		}
	}()
	s.Begin(p)
	for n := 0; n < count; {
		line, _, status := s.Line(p, n*lineLength, LongestLine)
		if status != Waiting {
			if line != numbered(n) {
				t.Fatalf("line %d is %q", n, line)
			}
			n++
		}
		if s.Wanting() {
			wake <- struct{}{}
		}
	}
}
