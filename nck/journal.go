package nck

import (
	"errors"
	"fmt"
	"time"

	"github.com/softnck/softnck/nck/internal/modegroup"
	"github.com/softnck/softnck/nck/internal/source"
)

// InputKind says what an [Input] stands for. Recordings store these numbers.
type InputKind uint8

// The kinds, each with the fields that it uses.
const (
	SelectInput   InputKind = iota + 1 // Select: Unit is the channel; File
	MDAInput                           // LoadMDA: likewise
	AnswerInput                        // AnswerWantedProgram: likewise, with Flag if there is a program
	FileInput                          // from ServeFiles: Unit; the subprogram Called, or page Number in File.Text; Problem
	DataInput                          // WriteData: Settings
	VariableInput                      // WriteVariable: Number, Unit, Row, Value
	StoredInput                        // StateStored: Flag for an error, and its Problem
	LinkLostInput                      // LinkLost
	ShutdownInput                      // Shutdown
	LoadInput                          // ShowLoad: Number in nanoseconds, Flag for an overrun
	SearchInput                        // Search: Unit; the target in Called, and Flag for its end
	StallInput                         // Stalled: Value in seconds
)

// Input is something that has reached a kernel between two steps. With what
// [signals.Host.Inputs] gives for each step, these are all that a run depends on.
type Input struct {
	Kind              InputKind
	Number, Unit, Row int
	Value             float64
	Flag              bool
	Called, Problem   string
	File              InputFile
	Settings          []Setting
}

// InputFile is the program of an [Input]. One whose Size exceeds its Text comes in pages.
type InputFile struct {
	Name, Text string
	Size       int
	// HasFolders says that its calls are looked up in files, and BuiltIn that it is one of the kernel's cycles.
	HasFolders, BuiltIn bool
}

type journal struct {
	listen   func(Input)
	stepping bool // what a step does to itself is no input
}

// Journal has the kernel tell of each input, on the goroutine that steps it and
// without allocating. Call it before any other method.
func (k *Kernel) Journal(listen func(Input)) {
	k.journal.listen = listen
	for _, c := range k.channels {
		c.Shelf().Gate()
	}
}

func (k *Kernel) note(in Input) {
	if j := &k.journal; j.listen != nil && !j.stepping {
		j.listen(in)
	}
}

func (k *Kernel) noteProgram(kind InputKind, channel int, p *Program) {
	in := Input{Kind: kind, Unit: channel, Flag: p != nil}
	if p != nil {
		in.File = InputFile(p.text.Copy())
	}
	k.note(in)
}

func (k *Kernel) noteLoaded(channel int, mode modegroup.Mode, p *Program) {
	if mode == modegroup.MDA {
		k.noteProgram(MDAInput, channel, p)
	} else {
		k.noteProgram(SelectInput, channel, p)
	}
}

// beginStep takes the files that have come, so that none arrives within a step.
func (k *Kernel) beginStep() {
	if k.journal.listen == nil {
		return
	}
	for i, c := range k.channels {
		if a, arrived := c.Shelf().Admit(); arrived {
			k.note(Input{Kind: FileInput, Unit: i + 1, Called: a.Called, Number: a.Page, File: InputFile(a.Program), Problem: a.Problem})
		}
	}
	k.journal.stepping = true
}

// Repeat gives the kernel an input that another has told of, and returns what
// that kind's method returns. A kernel that repeats gets no [Kernel.ServeFiles].
func (k *Kernel) Repeat(in Input) error {
	file := source.Copy(in.File)
	switch in.Kind {
	case SelectInput:
		return k.Select(in.Unit, &Program{file.Program()})
	case MDAInput:
		return k.LoadMDA(in.Unit, &Program{file.Program()})
	case AnswerInput:
		var p *Program
		if in.Flag {
			p = &Program{file.Program()}
		}
		k.AnswerWantedProgram(p)
	case FileInput:
		a := source.Arrival{Called: in.Called, Page: in.Number, Program: file, Problem: in.Problem}
		if in.Unit < 1 || in.Unit > len(k.channels) || !k.channels[in.Unit-1].Shelf().Supply(a) {
			return fmt.Errorf("channel %d has not asked for this file", in.Unit)
		}
	case DataInput:
		change, err := k.PrepareData(in.Settings...)
		if err != nil {
			return err
		}
		return k.WriteData(change)
	case VariableInput:
		return k.WriteVariable(in.Number, in.Unit, in.Row, in.Value)
	case StoredInput:
		var err error
		if in.Flag {
			err = errors.New(in.Problem)
		}
		k.StateStored(err)
	case SearchInput:
		return k.Search(in.Unit, in.Called, in.Flag)
	case LinkLostInput:
		k.LinkLost()
	case ShutdownInput:
		k.Shutdown()
	case StallInput:
		k.stalled(in.Value)
	case LoadInput:
		k.ShowLoad(time.Duration(in.Number), in.Flag)
	default:
		return fmt.Errorf("there is no input of kind %d", in.Kind)
	}
	return nil
}
