package nck_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

// The knife's limits, in degrees and seconds.
const knifeVelocity, knifeAcceleration = 3600.0, 72000.0

func knifeMachine(t testing.TB, ofKnife string) *nck.Machine {
	const common = "MAX_ACCEL_OVL_FACTOR: 1, POSCTRL_GAIN: 20, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0}"
	text := "version: 1\nchannels: [{MM_IPO_BUFFER_SIZE: 64}]\ntools: [{number: 1, name: WHEEL, radius: 0.3}]\naxes:\n"
	for _, name := range "XYZ" {
		text += fmt.Sprintf("  - {name: %c, MAX_AX_VELO: 12000, MAX_AX_ACCEL: 1, MAX_AX_JERK: 100, %s}\n", name, common)
	}
	text += fmt.Sprintf("  - {name: A, IS_ROT_AX: 1, MAX_AX_VELO: %v, POS_AX_VELO: 300, MAX_AX_ACCEL: %v, MAX_AX_JERK: 20000, %s, %s}\n",
		knifeVelocity/6, knifeAcceleration/360, common, ofKnife)
	m, err := nck.ParseMachine("knife.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// A cutting is a random contour for the knife.
type cutting struct {
	drawing
	planned, lifts, exact       bool
	factor, offset, dist, slack float64
	// strokeOf gives a line's stroke, and headings each stroke's unwrapped direction at its start.
	strokeOf map[int]int
	headings []float64
}

// heading returns the direction, in degrees, in which a stroke passes a spot.
func (s *stroke) heading(p spot) float64 {
	if s.turn == 0 {
		return math.Atan2(s.to[1]-s.from[1], s.to[0]-s.from[0]) * 180 / math.Pi
	}
	return math.Atan2(p[1]-s.centre[1], p[0]-s.centre[0])*180/math.Pi + math.Copysign(90, s.turn)
}

func drawCutting(t *rapid.T, more string) *cutting {
	c := &cutting{
		planned: rapid.Bool().Draw(t, "P"), lifts: rapid.Bool().Draw(t, "TLIFT"), strokeOf: map[int]int{},
		factor: rapid.SampledFrom([]float64{1, -1, 0.5}).Draw(t, "factor"), offset: rapid.SampledFrom([]float64{0, 90}).Draw(t, "offset"),
	}
	exit := rapid.SampledFrom([]string{"G60", "G64", "G641 ADIS=0.5", "G642 CTOL=0.02"}).Draw(t, "exit")
	c.exact = len(exit) == 3
	c.say("T1 D1 M6\n%s %s F%d", exit, rapid.SampledFrom([]string{"BRISK", "SOFT"}).Draw(t, "profile"), rapid.IntRange(1500, 3000).Draw(t, "feed"))
	mode := "S"
	if c.planned {
		mode, c.dist, c.slack = "P", rapid.SampledFrom([]float64{0, 1, 4}).Draw(t, "distance"), rapid.SampledFrom([]float64{0, 20}).Draw(t, "tolerance")
	}
	if c.say(`TANG(A,X,Y,%v,,"%s")`, c.factor, mode); c.lifts {
		c.say("TLIFT(A)")
	}
	c.say("TANGON(A,%v,%v,%v)\n%s", c.offset, c.dist, c.slack, more)
	heading := 0.0
	for n := range rapid.IntRange(1, 6).Draw(t, "strokes") {
		if rapid.IntRange(0, 5).Draw(t, "plunge") == 0 && !strings.Contains(more, "RND") {
			c.at[2]--
			c.say("G1 Z%v", c.at[2])
		}
		heading += rapid.OneOf(rapid.Just(0.0), rapid.Float64Range(-8, 8), rapid.Float64Range(-170, 170)).Draw(t, "corner")
		sin, cos := math.Sincos(heading * math.Pi / 180)
		c.strokeOf[strings.Count(c.text.String(), "\n")+2], c.headings = n, append(c.headings, heading)
		if rapid.Bool().Draw(t, "arc") {
			turn := rapid.Float64Range(0.3, 4).Draw(t, "turn") * rapid.SampledFrom([]float64{-1, 1}).Draw(t, "sense")
			radius := math.Copysign(rapid.Float64Range(5, 9).Draw(t, "radius"), turn)
			c.arc(spot{c.at[0] - radius*sin, c.at[1] + radius*cos}, turn, 0)
			heading += turn * 180 / math.Pi
		} else {
			length := rapid.Float64Range(1, 20).Draw(t, "length")
			c.line(spot{c.at[0] + length*cos, c.at[1] + length*sin, c.at[2]})
		}
	}
	c.headings = append(c.headings, heading)
	return c
}

// law returns the knife's angle at a spot of a stroke.
func (c *cutting) law(n int, p spot) float64 {
	s := &c.strokes[n]
	middle := c.headings[n] + s.turn*90/math.Pi
	return c.factor*(middle+math.Remainder(s.heading(p)-middle, 360)) + c.offset
}

// A knifeRun checks the limits of all axes in every cycle, and disturbs the program.
type knifeRun struct {
	*rig
	t           *rapid.T
	cells       [4]signals.Cell
	at, step    [4]float64
	stopped     signals.Cell
	cycles      int
	disturbance map[int]values
}

func runCutting(outer *testing.T, t *rapid.T, m *nck.Machine, text string, kinds int) *knifeRun {
	t.Log(text)
	r := &knifeRun{rig: start(outer, m, text, nck.Options{}), t: t, disturbance: map[int]values{}}
	for i := range r.cells {
		r.cells[i] = r.cell(fmt.Sprintf("axis%d.setpoint", i+1))
	}
	r.stopped = r.cell("chan1.programStopped")
	names := []string{"chan1.ncStop", "chan1.feedDisable", "chan1.singleBlock", "chan1.skipLevel0", "axis4.feedStop", "chan1.deleteDistanceToGo", "chan1.reset"}
	for n := range rapid.IntRange(0, 3).Draw(t, "disturbances") {
		name, at := rapid.SampledFrom(names[:kinds]).Draw(t, "signal"), 8*rapid.IntRange(1, 200).Draw(t, "from")+2*n
		r.disturbance[at], r.disturbance[at+8*rapid.IntRange(0, 40).Draw(t, "for")+1] = values{name: 1}, values{name: 0}
	}
	return r
}

// next runs a cycle, and reports false once the program has ended or has an alarm.
func (r *knifeRun) next() bool {
	if r.cycles++; r.cycles > 30000 {
		r.t.Fatalf("the program does not end: %+v", r.status())
	}
	if change := r.disturbance[r.cycles]; change != nil {
		r.set(change)
	}
	if r.cycles%50 < 2 {
		r.set(values{"chan1.ncStart": float64(1-r.cycles%50) * r.stopped.Get()})
	}
	r.cycle()
	for i := range r.cells {
		velocity, acceleration := 200.0, 1000.0
		if i == 3 {
			velocity, acceleration = knifeVelocity, knifeAcceleration
		}
		step := r.cells[i].Get() - r.at[i]
		if !(math.Abs(step) <= velocity*1e-3+1e-9 && math.Abs(step-r.step[i]) <= acceleration*1e-6+1e-9) {
			r.t.Fatalf("cycle %d, line %d: axis %d steps by %g after %g", r.cycles, r.Line(1), i+1, step, r.step[i])
		}
		r.at[i], r.step[i] = r.cells[i].Get(), step
	}
	return !r.reset.On() && (r.cycles%50 != 25 || len(r.status().Alarms) == 0)
}

func TestTheKnifeKeepsItsLimitsAndItsLaw(outer *testing.T) {
	// A program's four decimals turn a direction by less than this, and CTOL is that much of the smallest arc.
	const digits, rounding = 0.03, 0.02 / 5 * 180 / math.Pi
	m, checked := knifeMachine(outer, ""), 0
	rapid.Check(outer, func(t *rapid.T) {
		c := drawCutting(t, "")
		r := runCutting(outer, t, m, "\n"+c.text.String()+"M30\n", 5)
		allowed := digits
		if !c.exact {
			allowed += rounding
		} else if c.planned && c.dist == 0 {
			allowed += 0.05 // a corner that is not worth a stop
		}
		// In mode S, the knife must have caught up when it has had so many more cycles.
		patience, last := 0.0, -1
		for r.next() {
			n, known := c.strokeOf[r.Line(1)]
			if !known || math.Hypot(r.step[0], r.step[1]) < 1e-9 {
				continue
			}
			p, s := spot{r.at[0], r.at[1], r.at[2]}, &c.strokes[n]
			miss := math.Abs(r.at[3] - c.law(n, p))
			if patience--; n != last {
				patience, last = 1000*(miss/(0.8*knifeVelocity)+3*knifeVelocity/knifeAcceleration), n
			}
			within := p.offLine(s.from, s.from) > c.dist+1 && p.offLine(s.to, s.to) > 1
			switch {
			case within && (c.planned || patience < 0):
				if checked++; miss > allowed {
					t.Fatalf("cycle %d, line %d: the knife is %g off its law at %v", r.cycles, r.Line(1), miss, p)
				}
			case c.exact && c.slack > 0 && miss > c.slack+digits:
				t.Fatalf("cycle %d, line %d: the knife is %g off, beyond the tolerance", r.cycles, r.Line(1), miss)
			}
		}
		want := c.factor*c.headings[len(c.strokes)] + c.offset
		if alarms := r.status().Alarms; len(alarms) > 0 || math.Abs(r.at[3]-want) > digits {
			t.Fatalf("the knife ends at %g, want %g; %v", r.at[3], want, alarms)
		}
	})
	if checked == 0 {
		outer.Error("the law was never checked")
	}
}

func TestCheckAndRunAgreeOnAKnifeWithLimits(outer *testing.T) {
	m := knifeMachine(outer, "POS_LIMIT_MINUS: -300, POS_LIMIT_PLUS: 300")
	rapid.Check(outer, func(t *rapid.T) {
		more := rapid.SampledFrom([]string{"G41 G1 X0 Y0", "G42 G451 G1 X0 Y0", "RNDM=0.5", "G41 G1 X0 Y0 RNDM=0.5", "G25 A-100\nG26 A120\nWALIMON"}).Draw(t, "more")
		text := drawCutting(t, more).text.String() + "TANGOF(A)\nG40 G91 G0 A10\nM30\n"
		// With moves that are cut short, only the limits can be asked for.
		if rapid.Bool().Draw(t, "cut short") {
			runCutting(outer, t, m, text, 7).firstAlarm()
			return
		}
		number, line := runCutting(outer, t, m, text, 5).firstAlarm()
		if _, fault := nck.Check(m, program(outer, text), nil); fault == nil && number != 0 || fault != nil && (fault.Number != number || fault.Line != line) {
			t.Fatalf("check says %+v, and the run has alarm %d in line %d", fault, number, line)
		}
	})
}

func (r *knifeRun) firstAlarm() (number, line int) {
	for r.next() {
	}
	if alarms := r.status().Alarms; len(alarms) > 0 {
		return alarms[0].Number, alarms[0].Line
	}
	return 0, 0
}
