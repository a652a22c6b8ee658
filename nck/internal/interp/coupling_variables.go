package interp

import (
	"strings"

	"github.com/softnck/softnck/nck/internal/alarm"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/couple/order"
	"github.com/softnck/softnck/nck/internal/lang"
)

// The definitions read back. As their words stop the reading, $PA_ has the same as $AA_.
func init() {
	for key := range order.Define {
		v := keywordVariable(key, couple.Undefined)
		systemVariables["$AA_"+order.Keywords[key].Name], systemVariables["$PA_"+order.Keywords[key].Name] = v, v
	}
	for name, key := range map[string]order.Key{
		"$AA_EG_NUMERA": order.Numerator, "$AA_EG_DENOM": order.Denominator, "$AA_EG_SYN": order.LeaderPosition,
		"$AA_EG_SYNFA": order.Position, "$P_EG_BC": order.BlockChange,
	} {
		systemVariables[name] = keywordVariable(key, couple.Gear)
	}
	ofGear := func(read func(l *order.Link) bool) systemVariable {
		return systemVariable{indices: 2, atMachine: true, read: func(in *Interpreter, index *lang.Expr) float64 {
			_, _, l := in.definitionAt(index, couple.Gear)
			return lang.Truth(l != nil && read(l))
		}}
	}
	systemVariables["$AA_EG_TYPE"] = ofGear(func(l *order.Link) bool { return l.Value(order.Source) == order.BySetpoint })
	systemVariables["$AA_EG_ACTIVE"] = ofGear(func(l *order.Link) bool { return l.On })
	systemVariables["$AA_EG_NUM_LA"] = systemVariable{indices: 1, atMachine: true, read: func(in *Interpreter, index *lang.Expr) float64 {
		_, d, _ := in.definitionAt(index, couple.Gear)
		return float64(len(d.Links()))
	}}
	systemVariables["$AA_EG_AX"] = systemVariable{indices: 2, atMachine: true, kind: lang.Axis, read: func(in *Interpreter, index *lang.Expr) float64 {
		follower, d, _ := in.definitionAt(index.Next, couple.Gear)
		if len(d.Links()) == 0 {
			in.fail(alarm.BadIndex.Because("%s has no gear", in.machine.Axes[follower].Name))
			return 0
		}
		return float64(d.Links()[in.within(index, 0, len(d.Links())-1, "$AA_EG_AX")].Axis)
	}}
	for _, name := range []string{"$AA_CPLCMDP", "$AA_CPLCMDV"} {
		systemVariables[name] = systemVariable{indices: 2, atMachine: true, read: func(in *Interpreter, index *lang.Expr) float64 {
			return in.leadersPart(index, strings.HasSuffix(name, "V"))
		}}
	}
}

var noDefinition order.Definition

// definitionAt reads [follower] or [follower, leader]. A definition of another kind than is asked for counts as none.
func (in *Interpreter) definitionAt(index *lang.Expr, kind couple.Kind) (follower int, d *order.Definition, l *order.Link) {
	s := speech{Interpreter: in}
	follower = s.anyAxis(index)
	if d = in.definitions().Of(follower); !d.Ordered() || kind != couple.Undefined && d.Kind != kind {
		d = &noDefinition
	}
	if index.Next != nil {
		l = d.Link(s.anyAxis(index.Next))
	}
	return follower, d, l
}

// keywordVariable reads as 0 or "" for what is not defined.
func keywordVariable(key order.Key, kind couple.Kind) systemVariable {
	value := func(in *Interpreter, index *lang.Expr) (value float64, defined bool) {
		switch follower, d, l := in.definitionAt(index, kind); {
		case key.OfModule():
			return d.Values[key] / in.keywordUnit(key, follower, 0), d.Ordered()
		case l != nil && kind == couple.Gear && l.Value(order.Table) != 0 && key <= order.Denominator:
			return l.Value(order.Table) * lang.Truth(key == order.Numerator), true // as EGONSYN has them
		case l != nil:
			return l.Value(key) / in.keywordUnit(key, follower, l.Axis), true
		}
		return 0, false
	}
	v := systemVariable{indices: 1 + int(lang.Truth(key.OfLeader())), atMachine: true}
	if choices := order.Keywords[key].Choices; choices != nil {
		v.kind, v.spell = lang.Text, func(in *Interpreter, index *lang.Expr) {
			if n, defined := value(in, index); defined && int(n) < len(choices) {
				in.put(choices[int(n)])
			}
		}
		return v
	}
	v.read = func(in *Interpreter, index *lang.Expr) float64 {
		n, _ := value(in, index)
		return n
	}
	return v
}

// leadersPart returns the way that one leader has given its follower, or the velocity that it gives, by the minute.
func (in *Interpreter) leadersPart(index *lang.Expr, velocity bool) float64 {
	follower, _, link := in.definitionAt(index, couple.Undefined)
	if link == nil || in.coupled == nil {
		return 0
	}
	l := in.coupled.Module(follower).Leader(in.coupled.Module(link.Axis).Follower)
	if l == nil || !l.On() {
		return 0
	}
	part, slope := l.Part()
	if velocity {
		part = slope * l.Velocity() * 60
	}
	return part / in.basicUnit(follower)
}
