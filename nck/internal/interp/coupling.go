package interp

import (
	"strings"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/lang"
)

// Coupling is what a block says about couplings. Such a block stops the
// reading, so the program and each interrupt routine need only one each.
type Coupling struct {
	// Done is the channel's: the words have been carried out. Joined and Left then have a bit for each follower.
	Done         bool
	Joined, Left uint32
	// Awaited are the followers of WAITC.
	Awaited uint32

	criteria [32]int8
	words    [order.MostWords]order.Word
	count    int
	// written counts the line's words that have gone into it.
	written int
}

// Words returns those of the block.
func (c *Coupling) Words() []order.Word { return c.words[:c.count] }

// Criterion returns the one that WAITC gives a follower, if any.
func (c *Coupling) Criterion(follower int) (criterion couple.Criterion, given bool) {
	return couple.Criterion(c.criteria[follower] - 1), c.criteria[follower] != 0
}

// A couplingWord reads a word for a program or, unless it is for programs only, for an action.
type couplingWord struct {
	read                   func(s *speech, w *lang.Word)
	preset, onlyInPrograms bool
}

var couplingWords = map[string]couplingWord{}

func defineCouplingWord(name string, word couplingWord) {
	couplingWords[name] = word
	namedWords[name] = func(in *Interpreter, w *lang.Word) {
		if word.preset {
			in.words.alone = w.Name
		}
		in.openCoupling().written++
		in.speech.Interpreter, in.speech.inAction = in, false
		word.read(&in.speech, w)
	}
}

func (in *Interpreter) openCoupling() *Coupling {
	b := in.block
	if b.Coupling == nil {
		b.Coupling = &in.couplings[in.routines.depth]
		*b.Coupling, in.speech = Coupling{}, speech{}
		in.stopReading()
	}
	return b.Coupling
}

func (in *Interpreter) checkCouplingBlock(wordCount int) {
	if in.block.Coupling.written < wordCount {
		in.fail(alarm.Contradiction.Because("the words of couplings take a block of their own"))
	}
}

// speech turns written words into those of the package order: for the open block, or as steps of an action.
type speech struct {
	*Interpreter
	inAction bool
	// follower is the one of the word being read, which hasFollower keeps for a CPLA without an index.
	follower    int
	hasFollower bool
	said        int
}

func (s *speech) say(key order.Key, leader int, value float64) {
	w := order.Word{Key: key, Follower: s.follower, Leader: leader, Value: value}
	if s.failUnless(w.Refusal()); !s.begin(w) {
		return
	}
	if s.inAction {
		s.actions.code.Push(value)
		return
	}
	c := s.block.Coupling
	c.words[c.count] = w
	c.count++
}

func (s *speech) begin(w order.Word) bool {
	if s.said++; s.said > order.MostWords {
		s.fail(alarm.BadValue.Because("a block may have %g words of couplings").Values(order.MostWords))
	}
	if s.inAction && !s.failed() {
		s.actions.code.Push(w.Tag())
		if s.checkedBook != nil {
			s.checkedBook.Doubt(s.follower)
		}
	}
	return !s.failed()
}

// sayNumber is say for an expression, which an action may work out each time.
func (s *speech) sayNumber(key order.Key, leader int, e *lang.Expr, unit float64) {
	switch {
	case !s.inAction || !isLive(e):
		s.say(key, leader, s.number(e)*unit)
	case s.begin(order.Word{Key: key, Follower: s.follower, Leader: leader}):
		if s.compileValue(e); unit != 1 {
			s.actions.code.Push(unit)
			s.actions.code.Apply(lang.Multiply)
		}
	}
}

// choice returns the place of a text among a keyword's. Two letters will do for a block change.
func (s *speech) choice(key order.Key, e *lang.Expr, word string) int {
	if s.typeOf(e) != lang.Text {
		s.fail(alarm.Syntax.Because("%s takes a text here, such as \"%s\"", word, order.Keywords[key].Choices[0]))
		return 0
	}
	text := s.text(e)
	for n, choice := range order.Keywords[key].Choices {
		if strings.EqualFold(text, choice) || key == order.BlockChange && len(text) >= 2 && len(text) < len(choice) && strings.EqualFold(text, choice[:len(text)]) {
			return n
		}
	}
	s.fail(alarm.BadValue.Because("%s has no %q; it has %s", word, choiceLists[key]).Quoting(text))
	return 0
}

var choiceLists = func() (lists [order.Keys]string) {
	for key, k := range order.Keywords {
		lists[key] = strings.Join(k.Choices, ", ")
	}
	return lists
}()

func (s *speech) anyAxis(e *lang.Expr) int {
	if s.inAction && isLive(e) {
		s.mustBeFrozen(e)
	}
	if place, isSpindle := s.spindleNamed(e); isSpindle {
		return s.channel.Spindles[place]
	}
	return s.machineAxis(e)
}

// about names the follower of what is said next.
func (s *speech) about(e *lang.Expr) {
	s.follower, s.hasFollower = s.anyAxis(e), true
	for _, own := range s.channel.AllAxes {
		if own == s.follower {
			return
		}
	}
	s.fail(alarm.UnknownName.Because("%s is no axis of this channel", s.machine.Axes[s.follower].Name))
}

// basicUnit is that of an axis's synchronous position, whatever G70 and G700 say.
func (in *Interpreter) basicUnit(machineAxis int) float64 {
	if in.machine.Axes[machineAxis].Rotary {
		return 1
	}
	return in.machine.General.BasicUnit()
}

// OrderCouplings is the name of the action's command that gets a Tag and a value for each word.
const OrderCouplings = "couplings"

// compileCouplings takes the words of couplings with which a list begins, and returns how many those are.
// The generic ones that stand together are one order.
func (in *Interpreter) compileCouplings(words []lang.Word) (taken int) {
	var room lang.Name
	s := &in.speech
	*s = speech{Interpreter: in, inAction: true}
	for ; taken < len(words); taken++ {
		w := &words[taken]
		word, known := couplingWords[string(room.Upper(w.Name))]
		if !known || word.onlyInPrograms || word.preset && taken > 0 {
			break
		}
		if word.read(s, w); word.preset {
			taken++
			break
		}
	}
	if taken > 0 && !in.failed() {
		in.actions.code.Do(action.CommandNamed([]byte(OrderCouplings)), 2*s.said, true)
	}
	return taken
}

// ConnectCouplings is for a check, in which the interpreter itself keeps the definitions.
func (in *Interpreter) ConnectCouplings(book *order.Book) { in.checkedBook = book }

// couplingLive is the Live of a running channel.
type couplingLive interface {
	Definitions() *order.Book
	Module(machineAxis int) *couple.Module
}

func (in *Interpreter) definitions() *order.Book {
	if in.coupled != nil {
		return in.coupled.Definitions()
	}
	return in.checkedBook
}

// RefusesMoves returns the alarm for a block that moves a follower as it must not, or one whose Kind is nil.
func (in *Interpreter) RefusesMoves(b *Block) (fault alarm.Alarm) {
	for i := range (b.Placed() | b.Solo.Axes).All {
		if fault = in.definitions().RefusesMove(in.channel.Axes[i], b.Solo.Kind == Reference && b.Solo.Axes.Has(i)); fault.Kind != nil {
			break
		}
	}
	return fault
}

// RehearseCouplings is for a check. It enters what a good block says, or gives the block its fault.
func (in *Interpreter) RehearseCouplings(b *Block) {
	var fault alarm.Alarm
	switch {
	case b.Fault != nil:
	case b.Coupling != nil:
		fault = in.checkedBook.Take(b.Coupling.Words(), order.Program)
	case in.checkedBook.Used():
		fault = in.RefusesMoves(b)
	}
	if fault.Kind != nil {
		fault.File, fault.Line = b.File(), b.Line()
		b.Fault = new(fault)
	}
}
