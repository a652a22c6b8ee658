package nck

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/signals"
)

// FileError is a fault in a machine file or in a program's file.
type FileError struct {
	File string
	// Line is 0 if the fault concerns the whole file.
	Line    int
	Message string
}

func (e *FileError) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Message
	}
	return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Message)
}

// Machine is a checked machine file. It never changes, so kernels may share it.
type Machine struct {
	data   *machine.Machine
	layout *signals.Layout
	text   []byte
	// restored is set by WithState.
	restored restoration
}

// ParseMachine reads the text of a machine file. The file's name appears in
// errors, which are of type [*FileError], and program folders are relative to it.
func ParseMachine(file string, text []byte) (*Machine, error) {
	data, fault := machine.Parse(text)
	if fault != nil {
		return nil, &FileError{file, fault.Line, fault.Message}
	}
	if data.Name == "" {
		data.Name = strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	}
	for i, folder := range data.ProgramFolders {
		if !filepath.IsAbs(folder) {
			data.ProgramFolders[i] = filepath.Join(filepath.Dir(file), folder)
		}
	}
	layout, err := signals.NewLayout(data.ModeGroups, len(data.Channels), data.AxisNames())
	if err != nil {
		return nil, &FileError{File: file, Message: err.Error()}
	}
	return &Machine{data: data, layout: layout, text: bytes.Clone(text)}, nil
}

// LoadMachine reads a machine file as [ParseMachine] does.
func LoadMachine(path string) (*Machine, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	text, err := io.ReadAll(io.LimitReader(file, machine.MaxFileSize+1))
	if err != nil {
		return nil, err
	}
	return ParseMachine(path, text)
}

// Name returns the machine's name.
func (m *Machine) Name() string { return m.data.Name }

// CycleTime returns the time that one step stands for.
func (m *Machine) CycleTime() time.Duration {
	return time.Duration(m.data.General.CycleTime*float64(time.Second) + 0.5)
}

// ProgramFolders returns the folders in which programs are looked up by name.
func (m *Machine) ProgramFolders() []string { return append([]string(nil), m.data.ProgramFolders...) }

// Layout returns the blocks and signals that the machine has.
func (m *Machine) Layout() *signals.Layout { return m.layout }

// GeometryAxes returns the names of the three axes in whose space a channel,
// counted from 1, has its path. One that the channel lacks is empty.
func (m *Machine) GeometryAxes(channel int) (names [3]string) {
	if channel < 1 || channel > len(m.data.Channels) {
		return names
	}
	c := &m.data.Channels[channel-1]
	for i, axis := range c.Geometry {
		if axis >= 0 {
			names[i] = m.data.Axes[c.Axes[axis]].Name
		}
	}
	return names
}
