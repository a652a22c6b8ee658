package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/softnck/softnck/cmd/softnck/internal/control"
	"github.com/softnck/softnck/cmd/softnck/internal/operator"
	"github.com/softnck/softnck/cmd/softnck/internal/remote"
)

// imageFlag is --image: the file through which a control and its tools meet.
type imageFlag struct{ path string }

func (f *imageFlag) addTo(c *cobra.Command) {
	c.Flags().StringVar(&f.path, "image", defaultImage(), "the control's image `FILE`")
}

func (f *imageFlag) isDefault() bool { return f.path == defaultImage() }

func (f *imageFlag) check() error {
	if f.path == "" {
		return errors.New("--image needs the name of a file")
	}
	// The default can lie in a folder where anyone may create files.
	if info, err := os.Lstat(f.path); err == nil && f.isDefault() && !ownedByUser(info) {
		return fmt.Errorf("the image %s belongs to another user; choose one with --image", f.path)
	}
	return nil
}

// defaultImage prefers folders that are kept in memory.
func defaultImage() string {
	if folder := os.Getenv("XDG_RUNTIME_DIR"); filepath.IsAbs(folder) && isFolder(folder) {
		return filepath.Join(folder, "softnck.image")
	}
	if runtime.GOOS == "windows" {
		return filepath.Join(os.TempDir(), "softnck.image") // each user has their own
	}
	folder := "/dev/shm"
	if !isFolder(folder) {
		folder = os.TempDir()
	}
	return filepath.Join(folder, fmt.Sprintf("softnck-%d.image", os.Getuid()))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (f *imageFlag) open() (remote.Link, error) {
	if err := f.check(); err != nil {
		return nil, err
	}
	return remote.OpenImage(f.path)
}

// operate opens the control's image, and closes it after use.
func (f *imageFlag) operate(use func(operator.Operator) error) error {
	link, err := f.open()
	if err != nil {
		return err
	}
	defer link.Close() //nolint:errcheck // every request has had its answer
	return use(operator.Operator{Link: link, Client: control.Client{Image: f.path}})
}
