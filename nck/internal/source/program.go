// Package source holds the text of part programs for the interpreter, which
// runs inside the cycle and so can read no file.
//
// A program is decoded once, when it is selected or first called. A short one is
// then held whole. A long one is copied to a nameless temporary file, so that
// nothing done to the original can reach it, and comes back a page at a time.
package source

import (
	"bytes"
	"io"
	"io/fs"
	"math"
	"strings"
)

// Program is the text of a part program, with \n as its only line end. It never changes.
type Program struct {
	Name string
	// Folders are searched, in their order, for the subprograms of a main program.
	Folders []fs.FS
	// BuiltIn marks one of our cycles. Nobody has its file, so its blocks go by the line that calls it.
	BuiltIn bool

	size int
	text string // all of it, unless it is in a spool

	spool *spool
	start int64 // in the spool
}

// How many bytes of a main program, and of all its subprograms together, are held whole.
const heldWhole = 1 << 20

// NewProgram takes a program as it was saved, and holds it whole.
func NewProgram(name string, saved []byte) (*Program, error) {
	return (&spool{room: math.MaxInt}).take(name, bytes.NewReader(saved))
}

// ReadProgram reads a program of any length to its end.
func ReadProgram(name string, saved io.Reader) (*Program, error) {
	s := &spool{room: heldWhole}
	p, err := s.take(name, saved)
	if err != nil {
		s.close()
	}
	return p, err
}

// Close gives up the temporary file of a long program from ReadProgram.
func (p *Program) Close() {
	if p.spool != nil {
		p.spool.close()
	}
}

// CanBeMain reports whether a program that one channel has found may run in another.
// A long one cannot, as its temporary file ends with the finder's run.
func (p *Program) CanBeMain() bool { return p.spool == nil && !p.BuiltIn }

// Head returns as many whole lines from the beginning as fit into limit bytes, and whether that is all.
func (p *Program) Head(limit int) (text string, whole bool, err error) {
	if text = p.text; len(text) < p.size {
		head := make([]byte, min(limit, p.size))
		if err := p.spool.read(head, p, 0); err != nil {
			return "", false, err
		}
		text = string(head)
	}
	if p.size <= limit {
		return text, true, nil
	}
	return text[:strings.LastIndexByte(text[:limit], '\n')+1], false, nil
}
