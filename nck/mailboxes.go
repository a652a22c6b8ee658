package nck

import (
	"errors"
	"slices"
	"strings"

	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/machine"
	"github.com/softnck/softnck/nck/internal/modegroup"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// A mailbox is safe over a polled link: a request is open for as long as its
// number differs from the last one answered, so it is taken once, and the
// answer stays until the next.
type mailbox struct{ request, done, failure signals.Cell }

func newMailbox(s wire.Scope) mailbox {
	return mailbox{s.Cell("request"), s.Cell("done"), s.Cell("error")}
}

func (m *mailbox) open() bool { return m.request.Get() != m.done.Get() }

func (m *mailbox) answer(request float64, failure int) {
	m.done.Set(request)
	m.failure.Set(float64(failure))
}

// selection is DB3, where the PLC asks for a program, or starts an interrupt routine.
type selection struct {
	mailbox
	channel, function, number signals.Cell
	name                      []signals.Cell
	loading                   *hold.Reason

	// The request that waits for its file, as it was when it was taken.
	waiting bool
	taken   struct {
		request                   float64
		channel, function, number int
		name                      [32]byte
	}
}

// The functions of a selection.
const (
	selectProgram = iota
	startRoutine
)

// The errors of a selection.
const (
	selected = iota
	noSuchChannel
	noSuchNumber
	noSuchProgram
	programUnderWay
	noSuchFunction
	routineUnderWay
	routineCannotStart
	routineTooLong
)

func newSelection(bus *wire.Bus) selection {
	s := bus.Block("select")
	box := selection{mailbox: newMailbox(s), channel: s.Cell("channel"), function: s.Cell("function"), number: s.Cell("number")}
	box.loading = s.Reason("the program that the PLC has selected is being read")
	box.name = s.Cells("name%d", 1, len(box.taken.name))
	return box
}

func (k *Kernel) takeSelection() {
	s := &k.selection
	if s.loading.When(s.waiting) || !s.open() {
		return
	}
	t := &s.taken
	t.request, t.channel, t.number = s.request.Get(), max(int(s.channel.Get()), 1), int(s.number.Get())
	t.function = int(s.function.Get())
	for i := range t.name {
		t.name[i] = byte(s.name[i].Get())
	}
	_, numbered := k.data.ProgramNumbers[t.number]
	switch {
	case t.channel > len(k.channels):
		s.answer(t.request, noSuchChannel)
	case t.function > startRoutine:
		s.answer(t.request, noSuchFunction)
	case t.number != 0 && !numbered:
		s.answer(t.request, noSuchNumber)
	case t.number == 0 && t.name[0] == 0:
		s.answer(t.request, noSuchProgram)
	case t.function == selectProgram && k.channels[t.channel-1].HasProgramUnderWay():
		s.answer(t.request, programUnderWay)
	default:
		s.waiting = true
	}
}

// WantedProgram returns the name of the program that the PLC asks for in DB3.
// The kernel reads no file, so the caller finds it and calls AnswerWantedProgram.
// The name may come from anyone who can write the image. It allocates only if
// a program is wanted.
func (k *Kernel) WantedProgram() (name string, wanted bool) {
	s := &k.selection
	switch {
	case !s.waiting:
		return "", false
	case s.taken.number != 0:
		return k.data.ProgramNumbers[s.taken.number], true
	}
	name, _, _ = strings.Cut(string(s.taken.name[:]), "\x00")
	return strings.TrimRight(name, " "), true
}

// AnswerWantedProgram selects or starts the wanted program, or with nil tells the PLC that there is none.
func (k *Kernel) AnswerWantedProgram(p *Program) {
	s := &k.selection
	k.noteProgram(AnswerInput, s.taken.channel, p)
	switch {
	case !s.waiting:
	case p == nil:
		s.answer(s.taken.request, noSuchProgram)
	case s.taken.function == startRoutine:
		s.answer(s.taken.request, k.interrupt(p))
	case !k.install(s.taken.channel, modegroup.Auto, p):
		s.answer(s.taken.request, programUnderWay)
	default:
		s.answer(s.taken.request, selected)
	}
	s.waiting = false
}

// interrupt returns the error of a request for a routine. That must be all in memory, as nobody keeps its file open.
func (k *Kernel) interrupt(p *Program) (failure int) {
	t := &k.selection.taken
	c, file := k.channels[t.channel-1], p.text.Copy()
	switch free, able := c.Interruptible(); {
	case file.Size > len(file.Text):
		return routineTooLong
	case !free:
		return routineUnderWay
	case !able:
		return routineCannotStart
	}
	c.Interrupt(p.text, t.request)
	return selected
}

// access is DB4, where the PLC reads and writes NC variables.
type access struct {
	mailbox
	function, unit, number, row    signals.Cell
	newReal, newValue, real, value signals.Cell
}

// The functions of an access.
const (
	readValue = iota + 1
	writeLReal
	writeReal
)

var (
	errNoFunction = errors.New("no such function")
	errIsText     = errors.New("the variable is a text")

	// An access's error is the index here.
	accessErrors = [...]error{nil, errNoFunction, errNoVariable, errNoRow, errReadOnly, ErrOutOfRange, errIsText}
)

func newAccess(bus *wire.Bus) access {
	s := bus.Block("variable")
	return access{
		newMailbox(s), s.Cell("function"), s.Cell("unit"), s.Cell("number"), s.Cell("row"),
		s.Cell("newReal"), s.Cell("newValue"), s.Cell("real"), s.Cell("value"),
	}
}

func (k *Kernel) serveAccess() {
	a := &k.access
	if !a.open() {
		return
	}
	value, err := k.accessVariable(int(a.number.Get()), max(int(a.unit.Get()), 1), int(a.row.Get()))
	a.real.Set(value)
	a.value.Set(value)
	if _, refused := err.(noTouchOff); refused { //nolint:errorlint // as below
		err = ErrOutOfRange
	}
	a.answer(a.request.Get(), slices.Index(accessErrors[:], err)) // errors.Is may allocate
}

func (k *Kernel) accessVariable(number, unit, row int) (value float64, err error) {
	switch a := &k.access; a.function.Get() {
	case readValue:
	case writeLReal:
		err = k.WriteVariable(number, unit, row, a.newValue.Get())
	case writeReal:
		err = k.WriteVariable(number, unit, row, a.newReal.Get())
	default:
		err = errNoFunction
	}
	if err != nil {
		return 0, err
	}
	read, err := k.ReadVariable(number, unit, row)
	if err == nil && variableByNumber[number].Type == "String" {
		err = errIsText
	}
	return read.Number, err
}

// userData is DB6, where the PLC finds its own settings.
type userData struct{ ints, bytes, floats []signals.Cell }

func newUserData(bus *wire.Bus) userData {
	s, g := bus.Block("userData"), machine.General{}
	return userData{s.Cells("int%d", 0, len(g.UserInts)-1), s.Cells("hex%d", 0, len(g.UserBytes)-1), s.Cells("float%d", 0, len(g.UserFloats)-1)}
}

func (u *userData) show(g *machine.General) {
	for i, value := range g.UserInts {
		u.ints[i].Set(float64(value))
	}
	for i, value := range g.UserBytes {
		u.bytes[i].Set(float64(value))
	}
	for i, value := range g.UserFloats {
		u.floats[i].Set(value)
	}
}
