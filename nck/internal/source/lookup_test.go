package source

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestLookupOrder(t *testing.T) {
	folder := func(names ...string) fs.FS {
		files := fstest.MapFS{}
		for _, name := range names {
			files[name] = &fstest.MapFile{Data: []byte("M17")}
		}
		return files
	}
	r := begin(&Program{Folders: []fs.FS{
		folder("Both.mpf", "both.Spf", "near.mpf", "_n_old_spf", "bare", "deep/inner.spf", "dir.spf/x", "cycle81.spf"),
		os.DirFS(filepath.Join(t.TempDir(), "missing")),
		folder("NEAR.SPF", "FAR.SPF"),
	}})
	for name, want := range map[string]string{
		"BOTH": "both.Spf", "NEAR": "near.mpf", "OLD": "_n_old_spf", "FAR": "FAR.SPF", "CYCLE81": "cycle81.spf",
		"BARE": "", "INNER": "", "DEEP/INNER": "", "../FAR": "", "DIR": "", "": "", strings.Repeat("A", 100): "",
	} {
		if p, status := r.find(name); want == "" && status != Absent || want != "" && (status != Ready || p.Name != want) {
			t.Errorf("%s gives %+v and status %d, want %q", name, p, status, want)
		}
	}
}

func TestAnAnswerForTheLastRunIsDropped(t *testing.T) {
	files := fstest.MapFS{"A.SPF": {Data: []byte("old")}}
	main := &Program{Folders: []fs.FS{files}}
	r := begin(main)
	r.Find([]byte("A"))
	r.Serve()
	files["A.SPF"].Data = []byte("new")
	r.Begin(main)
	if p, _ := r.find("A"); p.text != "new" {
		t.Errorf("got %q", p.text)
	}
}

func TestTheNumberOfSubprogramsIsLimited(t *testing.T) {
	r := begin(&Program{Folders: []fs.FS{fstest.MapFS{}}})
	for n := range maxSubprograms {
		if _, status := r.find(fmt.Sprint("L", n)); status != Absent {
			t.Fatalf("name %d has status %d", n, status)
		}
	}
	if _, status := r.find("MORE"); status != Failed || !strings.Contains(r.Problem(), fmt.Sprint(maxSubprograms)) {
		t.Errorf("got status %d and %q", status, r.Problem())
	}
}
