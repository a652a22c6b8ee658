package frozen

import (
	"bytes"
	"errors"
	"flag"
	"go/importer"
	"go/token"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "add what is newly exported to testdata/go-api.txt")

const (
	module     = "github.com/softnck/softnck/"
	moduleRoot = "../../../.."
)

func TestGoAPIStays(t *testing.T) {
	importable, exportFiles := compile(t)
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exportFiles[path]) })
	var lines []string
	for _, path := range importable {
		p, err := compiled.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, declarations(p)...)
	}
	for _, line := range lines {
		if namesAHiddenType(line) {
			t.Errorf("a user cannot name a type in: %s", line)
		}
	}
	const listing = "testdata/go-api.txt"
	if *update && !t.Failed() {
		if err := addLines(listing, lines); err != nil {
			t.Fatal(err)
		}
	}
	Listing(t, listing, lines)
}

// compile returns the packages that another module can import, and where the compiler has put each package's types.
func compile(t *testing.T) (importable []string, exportFiles map[string]string) {
	list := exec.Command("go", "list", "-export", "-f", "{{.Name}} {{.ImportPath}} {{.Export}}")
	list.Dir, list.Args = moduleRoot, append(list.Args, publicFolders(t)...)
	var complaint bytes.Buffer
	list.Stderr = &complaint
	out, err := list.Output()
	if err != nil {
		t.Fatalf("%v: %s", err, &complaint)
	}
	exportFiles = map[string]string{}
	for line := range strings.Lines(string(out)) {
		if fields := strings.SplitN(strings.TrimSpace(line), " ", 3); len(fields) == 3 && fields[0] != "main" {
			importable, exportFiles[fields[1]] = append(importable, fields[1]), fields[2]
		}
	}
	return importable, exportFiles
}

// publicFolders looks for itself, as the cache of go test knows only of the folders that the test has read.
func publicFolders(t *testing.T) (folders []string) {
	err := fs.WalkDir(os.DirFS(moduleRoot), ".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && path != "." && (entry.Name()[0] == '.' || slices.Contains([]string{"internal", "testdata", "node_modules"}, entry.Name())):
			return fs.SkipDir
		case strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go"):
			folders = append(folders, "./"+filepath.ToSlash(filepath.Dir(path)))
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(folders)
	return slices.Compact(folders)
}

// addLines never takes one away.
func addLines(file string, lines []string) error {
	text, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		text = []byte("# What another module can import; docs/go-api.md says what is promised of it.\n")
	} else if err != nil {
		return err
	}
	all := slices.Concat(strings.Split(strings.TrimSuffix(string(text), "\n"), "\n"), lines)
	slices.Sort(all)
	return os.WriteFile(file, []byte(strings.Join(slices.Compact(all), "\n")+"\n"), 0o644)
}
