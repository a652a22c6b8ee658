package nck_test

import (
	"math"
	"testing"
	"time"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/signals"
)

func TestLoadAndOverrunsAreShownAndStopNothing(t *testing.T) {
	r := start(t, bench(t), "G1 X100 F6000\nM30", nck.Options{})
	for _, took := range []time.Duration{2500e3, 1100e3, 250e3} {
		r.ShowLoad(took, took > time.Millisecond)
		r.cycle()
	}
	for name, want := range map[string]float64{"nc.cycleLoad": 25, "nc.cyclePeakLoad": 250, "nc.cycleOverruns": 2, "nc.alarmCount": 0, "chan1.channelReset": 0} {
		if got := r.get(name); got != want {
			t.Errorf("%s is %v, want %v", name, got, want)
		}
	}
}

// An order is what the kernel tells a drive in DB7.
type order struct{ number, enable, position, velocity, speed, count signals.Cell }

// answerer returns how the first axis's drive, which is ready, answers there.
func answerer(port signals.Port) func(number, position, velocity, count float64) {
	var request signals.Request
	var answer [5]signals.Signal
	for i, name := range [...]string{"Ready", "Number", "Position", "Velocity", "Count"} {
		answer[i], _ = port.Layout().Find("fromDrive" + name)
	}
	return func(number, position, velocity, count float64) {
		request.Clear()
		for i, value := range [...]float64{1, number, position, velocity, count} {
			_ = request.Set(answer[i].Address, value)
		}
		_ = port.Write(&request)
	}
}

// In each cycle the far end moves an ideal slide, and it answers in every third.
func TestAnImageDriveFollowsEachKindOfCommandWithoutAllocating(t *testing.T) {
	const perMM = 2048 * 4 / 10.0 // the counts of a turn over the leadscrew's pitch
	const counting = "ENC_RESOL: 2048, ENC_PULSE_MULT: 4, LEADSCREW_PITCH: 10, drive: {type: image, delay: 0.002, counts: true}"
	const plain, closedInDrive = "drive: {type: image, delay: 0.002}", "controller: {output: position}, "
	for keys, move := range map[string]func(at float64, o order) float64{
		plain:                    func(at float64, o order) float64 { return at + o.velocity.Get()*0.001 },
		counting:                 func(at float64, o order) float64 { return at + o.speed.Get()/60*10*0.001 },
		closedInDrive + plain:    func(at float64, o order) float64 { return at + (o.position.Get()-at)/60 },
		closedInDrive + counting: func(at float64, o order) float64 { return at + (o.count.Get()/perMM-at)/60 },
	} {
		m, err := nck.ParseMachine("m", []byte("version: 1\naxes: [{name: X, MAX_AX_VELO: 3000, ENC_TYPE: 4, ENC_REFP_STATE: 2, "+keys+"}]"))
		if err != nil {
			t.Fatal(err)
		}
		k, err := nck.New(m, nck.Options{RealDrives: true})
		if err != nil || k.Select(1, program(t, "G1 X30 F2400\nM30")) != nil {
			t.Fatal(err)
		}
		r := &rig{Kernel: k, t: t, plc: builtin.New(k.Image(), builtin.Options{Start: true})}
		o := order{r.cell("toDriveNumber"), r.cell("toDriveEnable"), r.cell("toDrivePosition"), r.cell("toDriveVelocity"), r.cell("toDriveSpeed"), r.cell("toDriveCount")}
		answer := answerer(k.Image())
		slide := 20.0
		run := func(cycles int) {
			for n := range cycles {
				r.cycle()
				before := slide
				if o.enable.On() {
					slide = move(slide, o)
				}
				velocity := (slide - before) / 0.001
				if keys == counting || keys == closedInDrive+counting {
					velocity *= perMM
				}
				if n%3 == 0 {
					answer(o.number.Get(), slide, velocity, math.Round(slide*perMM))
				}
			}
		}
		run(60)
		if count := mallocs(func() { run(1200) }); count != 0 || math.Abs(slide-30) > 0.002 || r.get("nc.alarmCount") != 0 || r.get("chan1.programEnd") != 1 {
			t.Errorf("%s: %d allocations, the slide is at %v, first alarm %v", keys, count, slide, r.get("nc.alarm1"))
		}
	}
}
