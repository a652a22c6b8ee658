package source

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"
)

func TestALongFileOutlivesWhatIsDoneToIt(t *testing.T) {
	const count = 2 * heldWhole / lineLength
	folder, temporary := t.TempDir(), t.TempDir()
	t.Setenv("TMPDIR", temporary)
	path := filepath.Join(folder, "long.spf")
	if err := os.WriteFile(path, []byte(numberedLines(count)), 0o600); err != nil {
		t.Fatal(err)
	}
	main := &Program{Folders: []fs.FS{os.DirFS(folder)}}
	r := begin(main)
	defer r.Close()
	p, _ := r.find("LONG")
	if err := os.WriteFile(path, []byte("edited"), 0o600); err != nil {
		t.Fatal(err)
	}
	if again, _ := r.find("LONG"); again != p || p.text != "" || strings.Join(r.all(p), "\n")+"\n" != numberedLines(count) {
		t.Error("the run does not go on with the old text, from its copy")
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("%v is left in the temporary folder", left)
	}
	r.Begin(main)
	if edited, _ := r.find("LONG"); edited.text != "edited" {
		t.Errorf("the next run reads %q", edited.text)
	}
	if _, _, status := r.line(p, 0); status != Failed || !strings.Contains(r.Problem(), "copy cannot be read") {
		t.Errorf("the last run's copy is still open: %v, %q", status, r.Problem())
	}
}

// A growing file is one that its writer has not finished.
type growing struct {
	*os.File
	grown bool
}

func (g *growing) Read(to []byte) (int, error) {
	if !g.grown {
		g.grown = true
		if _, err := g.WriteAt([]byte("M30\n"), 0); err != nil {
			return 0, err
		}
	}
	return g.File.Read(to)
}

func TestWhatCannotBeCopiedWholeIsRefused(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "a.mpf"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close() //nolint:errcheck // the folder goes anyway
	t.Setenv("TMPDIR", filepath.Join(t.TempDir(), "missing"))
	for want, saved := range map[string]io.Reader{
		"changed while it was being read": &growing{File: file},
		"set TMPDIR":                      strings.NewReader(numberedLines(2 * heldWhole / lineLength)),
		"zero bytes":                      strings.NewReader(numberedLines(1000) + "\x00"),
		"timeout":                         iotest.TimeoutReader(strings.NewReader(numberedLines(10))),
	} {
		if _, err := ReadProgram("a.mpf", saved); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
