package interp

import (
	"cmp"
	"slices"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/lang"
	"github.com/softnck/softnck/nck/internal/machine"
)

func init() {
	namedWords["FPRAON"] = (*Interpreter).feedPerRevolutionOn
	namedWords["FPRAOF"] = func(in *Interpreter, w *lang.Word) {
		if w.Kind != lang.Call || w.Extension != nil || w.Value == nil {
			in.fail(alarm.Syntax.Because("FPRAOF takes axes in round brackets, as in FPRAOF(X)"))
		}
		for e := w.Value; e != nil && !in.failed(); e = e.Next {
			in.setFeedSource(in.fedAxis(e), machine.PerMinute)
		}
	}
}

func (in *Interpreter) feedPerRevolutionOn(w *lang.Word) {
	if count := w.Value.Count(); w.Kind != lang.Call || w.Extension != nil || count == 0 || count > 2 {
		in.fail(alarm.Syntax.Because("write it as FPRAON(axis) or FPRAON(axis, source)"))
		return
	}
	fed, source := in.fedAxis(w.Value), machine.MasterSpindle
	if named := w.Value.Next; named != nil {
		source = cmp.Or(in.machineAxis(named), machine.FirstAxis)
	}
	in.checkFeedSource(&in.machine.Axes[fed], source)
	in.setFeedSource(fed, source)
}

// fedAxis returns the machine axis of a spindle's or a channel axis's name.
func (in *Interpreter) fedAxis(e *lang.Expr) int {
	if place, isSpindle := in.spindleNamed(e); isSpindle {
		return in.channel.Spindles[place]
	}
	axis, _ := in.axisNamed(e)
	return in.channel.Axes[axis]
}

// setFeedSource erases an earlier block's FA if that was in the other unit. The channel does so for a spindle's.
func (in *Interpreter) setFeedSource(fed, source int) {
	s, axis := in.change(), slices.Index(in.channel.Axes, fed)
	if axis >= 0 && (s.axisSource[fed] == machine.PerMinute) != (source == machine.PerMinute) && !in.words.perAxis[axisFeed].Has(axis) {
		s.axisFeed[axis] = 0
	}
	s.axisSource[fed] = int8(source)
}

// ProgrammedSource returns what FPRAON has in force at the machine for a machine axis, by its index.
func (in *Interpreter) ProgrammedSource(fed int) int {
	return int(in.present().settings.axisSource[fed])
}

// feedSource returns whose revolutions a channel axis's FA counts. Without an FA the axis goes at POS_AX_VELO.
func (in *Interpreter) feedSource(s *settings, axis int) int {
	if s.axisFeed[axis] == 0 {
		return machine.PerMinute
	}
	return cmp.Or(int(s.axisSource[in.channel.Axes[axis]]), in.data(axis).FeedSource)
}

// checkPositioningFeed is for an axis that the open block moves by POS.
func (in *Interpreter) checkPositioningFeed(axis int) {
	if s := in.ahead.settings; s.axisSource[in.channel.Axes[axis]] != machine.PerMinute && s.axisFeed[axis] == 0 {
		in.fail(alarm.NoFeed.Because("after FPRAON, %s needs an FA", in.data(axis).Name))
	} else if source := in.feedSource(s, axis); source != machine.PerMinute {
		in.checkFeedSource(in.data(axis), source)
	}
}

func (in *Interpreter) checkFeedSource(d *machine.Axis, source int) {
	if _, found := in.machine.FeedSource(source, in.ahead.masterSpindle, d); !found {
		in.fail(alarm.BadFeed.Because("the source of the feed per revolution of %s is no other spindle or rotary axis of the channel", d.Name))
	} else if d.Hirth {
		in.fail(alarm.HirthRefuses.Because("%s takes no feed per revolution", d.Name))
	}
}

// SourceAxis returns the index of the machine axis whose revolutions a source now means for an axis.
func (in *Interpreter) SourceAxis(source int, fed *machine.Axis) (index int, found bool) {
	return in.machine.FeedSource(source, in.present().masterSpindle, fed)
}

func init() { namedWords["FPR"] = (*Interpreter).readTurnSource }

// readTurnSource is FPR, which has the path stand, as a run has one source.
func (in *Interpreter) readTurnSource(w *lang.Word) {
	if w.Kind != lang.Call || w.Extension != nil || w.Value.Count() != 1 {
		in.fail(alarm.Syntax.Because("write it as FPR(spindle) or FPR(rotary axis)"))
		return
	}
	source := in.fedAxis(w.Value)
	if d := &in.machine.Axes[source]; !d.Rotary {
		in.fail(alarm.BadFeed.Because("FPR counts the turns of a spindle or a rotary axis, and %s is neither", d.Name))
	}
	in.change().turnSource, in.block.Halts = int8(source+1), true
}

// TurnSource returns the machine axis of the FPR that is in force at the machine.
func (in *Interpreter) TurnSource() (machineAxis int, given bool) {
	source := in.present().settings.turnSource
	return int(source) - 1, source != 0
}
