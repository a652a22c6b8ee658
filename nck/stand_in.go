package nck

import (
	"math"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck/internal/machine"
)

// These make a simulated drive behave like the real one that it stands in for.

// A positioning drive closes the position loop itself, as the real one would.
type positioning struct {
	drives.Drive
	data *machine.Axis
	lag  float64 // as it reports it
}

func (p *positioning) Read() drives.Feedback {
	f := p.Drive.Read()
	f.Lag, p.lag = p.lag, 0
	return f
}

func (p *positioning) Write(c drives.Command) {
	if d, f := p.data, p.Read(); c.Enable && !f.Counts[0].Lost && !d.IsSpindle() {
		p.lag = c.Target - f.Position
		lag := p.lag
		if f.Counters > 0 {
			p.lag = math.Remainder(float64(c.TargetCount-f.Counts[0].Value), float64(d.Counters[0].Mask+1))
			lag = p.lag * d.TravelPerCount(0, 0)
		}
		c.Velocity += d.Gain[0] * lag * float64(d.FeedbackSign[0])
		c.MotorSpeed, c.Output = 60*c.Velocity/d.TravelPerMotorTurn(0), c.Velocity/d.FullScaleVelocity()
	}
	p.Drive.Write(c)
}

// A delayed drive gets each command some cycles late, as the real one would.
type delayed struct {
	drives.Drive
	underWay []drives.Command
	next     int
}

func (d *delayed) Write(c drives.Command) {
	arrived := d.underWay[d.next]
	d.underWay[d.next], d.next = c, (d.next+1)%len(d.underWay)
	d.Drive.Write(arrived)
}
