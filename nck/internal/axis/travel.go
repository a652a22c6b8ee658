package axis

import (
	"cmp"
	"math"

	"github.com/softnck/softnck/nck/internal/hold"
	"github.com/softnck/softnck/nck/internal/wire"
	"github.com/softnck/softnck/signals"
)

// Travel is the travel requests and commands of a machine axis or a geometry axis.
type Travel struct {
	// OnlyInMotion keeps a command back until the setpoint moves.
	OnlyInMotion bool

	requestMinus, requestPlus, commandMinus, commandPlus signals.Cell
	request, command                                     int8
}

// NewTravel connects the signals whose symbols have a prefix, such as geo1.
func NewTravel(s wire.Scope, prefix string) Travel {
	cell := func(symbol string) signals.Cell { return s.Cell(Symbol(prefix, symbol)) }
	return Travel{requestMinus: cell("requestMinus"), requestPlus: cell("requestPlus"), commandMinus: cell("commandMinus"), commandPlus: cell("commandPlus")}
}

// Show publishes the direction of a move that is ordered, else that of a wish
// that a stop has refused. All three count by their sign.
func (t *Travel) Show(ordered, refused, velocity float64) {
	request, command := sign(ordered), sign(ordered)
	if request == 0 {
		request = sign(refused)
	}
	if t.OnlyInMotion {
		command = sign(velocity)
	}
	if request == t.request && command == t.command {
		return
	}
	t.request, t.command = request, command
	t.requestMinus.Switch(request < 0)
	t.requestPlus.Switch(request > 0)
	t.commandMinus.Switch(command < 0)
	t.commandPlus.Switch(command > 0)
}

func sign(x float64) int8 {
	switch {
	case x > 0:
		return 1
	case x < 0:
		return -1
	}
	return 0
}

// manualState is what manual travel keeps at the axis.
type manualState struct {
	travel  Travel
	refused float64
	// perTurn: in this cycle a move of the axis's own has its feed per revolution.
	perTurn, shownPerTurn bool
	perTurnSignal         signals.Cell
	sourceStands          *hold.Reason
}

func newManualState(s wire.Scope) manualState {
	return manualState{
		travel: NewTravel(s, ""), perTurnSignal: s.Cell("feedPerRevolution"),
		sourceStands: s.Reason("the feed is per revolution of a spindle or axis that stands"),
	}
}

// FeedBy returns the revolutions a second of the source of this axis's feed. It shows the PLC that there is one, and records it if that stands.
func (a *Axis) FeedBy(source *Axis) float64 {
	const turn = 360
	if a.manual.perTurn = true; a.manual.sourceStands.When(source.Stationary()) {
		return 0
	}
	return math.Abs(source.Velocity()) / turn
}

// CommandOnlyInMotion says whether the travel command waits for the setpoint to move.
func (a *Axis) CommandOnlyInMotion(only bool) { a.manual.travel.OnlyInMotion = only }

// Wish shows, for this cycle, a travel request without a command.
func (a *Axis) Wish(direction float64) { a.manual.refused = direction }

// Heading returns the setpoint's step in this cycle, once the owner has moved
// it. The way ordered is that step, or else the direction requested.
func (a *Axis) Heading() (ordered, step float64) {
	if a.Controlled() {
		step, _ = a.Steps()
	}
	return cmp.Or(step, a.request), step
}

// Steps returns what has been added to the setpoint so far in this cycle, and what was in the last.
func (a *Axis) Steps() (present, last float64) {
	return a.share + a.overlaid() - a.setpoint, a.setVelocity * a.Scope.Cycle
}

// RequestBeside is Request for an overlay: that of the axis's owner comes first.
func (a *Axis) RequestBeside(direction float64) bool {
	owners := a.request
	allowed := a.Request(direction)
	a.request = cmp.Or(owners, direction)
	return allowed
}

// Absorb adds to the share what an overlay has just given up. The axis must have no owner.
func (a *Axis) Absorb(way float64) { a.share += way }

// Overlaid returns what the setpoint has besides the owner's share.
func (a *Axis) Overlaid() float64 { return a.overlaid() }

func (a *Axis) publishTravel(direction float64) {
	m := &a.manual
	m.travel.Show(direction, m.refused, a.setVelocity)
	if m.perTurn != m.shownPerTurn {
		m.perTurnSignal.Switch(m.perTurn)
	}
	m.refused, m.perTurn, m.shownPerTurn = 0, false, m.perTurn
}

// ShowFeedPerTurn says that in this cycle the path's feed is per revolution.
func (a *Axis) ShowFeedPerTurn() { a.manual.perTurn = true }
