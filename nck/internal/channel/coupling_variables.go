package channel

import (
	"math"
	"slices"

	"github.com/softnck/softnck/nck/internal/action"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/couple"
	"github.com/softnck/softnck/nck/internal/lang"
)

func init() {
	define := func(name string, kind action.Kind, read func(m *couple.Module) float64) {
		action.DefineVariable(action.Variable{Name: name, Index: action.MachineAxis, Value: kind, InPrograms: true, Read: func(r *action.Runner, n int) float64 {
			return read(channelOf(r).Module(n))
		}})
	}
	action.DefineVariable(action.Variable{Name: "$AA_COUP_ACT", Index: action.MachineAxis, InPrograms: true, Read: func(r *action.Runner, n int) float64 {
		c := channelOf(r)
		if d := c.Definitions().Of(n); d.Ordered() {
			return lang.Truth(d.On()) * float64(d.Kind.Code())
		}
		return lang.Truth(c.Module(n).On()) * float64(c.Module(n).Kind().Code())
	}})
	define("$AA_SYNC", action.Number, func(m *couple.Module) float64 {
		return lang.Truth(m.Meets(couple.Coarsely)) + 2*lang.Truth(m.Meets(couple.Finely))
	})
	define("$AA_IN_SYNC", action.Number, func(m *couple.Module) float64 {
		return lang.Truth(m.On() && (!m.Meets(couple.BySetpoint) || m.Kind() == couple.Gear && !m.Meets(couple.Coarsely)))
	})
	define("$AA_SYNCDIFF", action.Length, func(m *couple.Module) float64 { return lang.Truth(m.On()) * m.SetpointDifference() })
	define("$VA_SYNCDIFF", action.Length, (*couple.Module).Difference)
	define("$VA_EG_SYNCDIFF_S", action.Length, (*couple.Module).Difference)
	define("$VA_EG_SYNCDIFF", action.Length, func(m *couple.Module) float64 { return math.Abs(m.Difference()) })
	define("$AA_CPFCMDPT", action.Length, func(m *couple.Module) float64 { return m.Follower.CoupledShare() })
	define("$AA_CPFCMDVT", action.Velocity, (*couple.Module).Velocity)

	define("$AA_LEAD_P", action.Length, func(m *couple.Module) float64 {
		position, _ := leadValue(m.Follower)
		return m.Follower.Data.InRange(position)
	})
	define("$AA_LEAD_P_TURN", action.Length, func(m *couple.Module) float64 {
		position, _ := leadValue(m.Follower)
		return position - m.Follower.Data.InRange(position)
	})
	define("$AA_LEAD_V", action.Velocity, func(m *couple.Module) float64 {
		_, velocity := leadValue(m.Follower)
		return velocity
	})
}

// leadValue returns what LEADON takes of an axis.
func leadValue(a *axis.Axis) (position, velocity float64) {
	if a.Data.LeadType == 0 || a.Data.EncoderOnly {
		return a.Position(), a.Velocity()
	}
	return a.Setpoint(), a.SetVelocity()
}

// withCoupledShares adds them to the setpoints of the channel axes.
func (c *Channel) withCoupledShares(position []float64) []float64 {
	for _, m := range c.couplings.Active() {
		if i := slices.Index(c.pathAxes, m.Follower); i >= 0 && !c.Testing() {
			position[i] += m.Follower.CoupledShare()
		}
	}
	return position
}
