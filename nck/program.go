package nck

import (
	"io"
	"io/fs"
	"slices"

	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/source"
)

// Program is the text of a part program. It never changes, so kernels may share it.
type Program struct{ text *source.Program }

// NewProgram takes a program as it was saved, and holds it in memory; the name
// appears in alarms. It refuses, with a [*FileError], only what is not text: a
// wrong block raises its alarm when it is reached.
func NewProgram(name string, text []byte) (*Program, error) {
	p, err := source.NewProgram(name, text)
	return wrapProgram(name, p, err)
}

// ReadProgram is [NewProgram] for a text of any length, which it reads to its
// end. A long one is kept in a temporary file, and needs [Kernel.ServeFiles].
func ReadProgram(name string, text io.Reader) (*Program, error) {
	p, err := source.ReadProgram(name, text)
	return wrapProgram(name, p, err)
}

func wrapProgram(name string, p *source.Program, err error) (*Program, error) {
	if err != nil {
		return nil, &FileError{File: name, Message: err.Error()}
	}
	return &Program{p}, nil
}

// WithSubprograms returns the program with further folders in which its calls
// are looked up, anew at each start and before the built-in cycles. It needs
// [Kernel.ServeFiles]. The FS of an [os.Root] keeps links from leading out of a folder.
func (p *Program) WithSubprograms(folders ...fs.FS) *Program {
	text := *p.text
	text.Folders = slices.Concat(text.Folders, folders)
	return &Program{&text}
}

// Name returns the name that the program was given.
func (p *Program) Name() string { return p.text.Name }

// Head returns as many of the program's first lines as fit into limit bytes, each
// ended by \n, and whether that is all. Any goroutine may call it, until Close.
func (p *Program) Head(limit int) (text string, whole bool, err error) {
	return p.text.Head(max(limit, 0))
}

// Close frees the temporary file of a long program at once, and not when the
// garbage collector finds it. A channel that still runs it raises an alarm.
func (p *Program) Close() { p.text.Close() }

// channelFiles is what the kernel knows of a channel's programs.
type channelFiles struct {
	selected *Program
	reading  *hold.Reason
}

// Selected returns the program that a channel, counted from 1, runs in AUTO, or nil.
func (k *Kernel) Selected(channel int) *Program {
	if channel < 1 || channel > len(k.files) {
		return nil
	}
	f, text := &k.files[channel-1], k.channels[channel-1].Program()
	if text != nil && (f.selected == nil || f.selected.text != text) {
		f.selected = &Program{text} // another channel's INIT has chosen it
	}
	return f.selected
}

// WantsFiles reports whether ServeFiles has work. Any goroutine may call it.
func (k *Kernel) WantsFiles() bool {
	for _, c := range k.channels {
		if c.Shelf().Wanting() {
			return true
		}
	}
	return false
}

// ServeFiles reads the subprograms, and the pages of long programs, that the
// steps have asked for. Called after each step, it keeps a run repeatable. In
// real time, leave it to one other goroutine: it may run beside Step.
func (k *Kernel) ServeFiles() {
	for _, c := range k.channels {
		c.Shelf().Serve()
	}
}
