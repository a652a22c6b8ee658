package drives_test

import (
	"fmt"
	"log"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
)

// A slide moves at once as fast as it is told, and has an absolute encoder.
type slide struct {
	cycle              float64 // in seconds
	position, velocity float64
}

func (s *slide) Read() drives.Feedback {
	return drives.Feedback{Position: s.position, Velocity: s.velocity}
}

func (s *slide) Write(c drives.Command) {
	if s.velocity = 0; c.Enable {
		s.velocity = c.Velocity
	}
	s.position += s.velocity * s.cycle
}

// The kernel closes the position loop around a drive of one's own, and takes it from 20 to 50.
func ExampleDrive() {
	machine, err := nck.ParseMachine("slide.yaml", []byte(`version: 1
axes:
  - {name: X, MAX_AX_VELO: 6000, ENC_TYPE: 4, ENC_REFP_STATE: 2}
`))
	if err != nil {
		log.Fatal(err)
	}
	x := &slide{cycle: machine.CycleTime().Seconds(), position: 20}
	kernel, err := nck.New(machine, nck.Options{Drives: map[string]drives.Drive{"X": x}})
	if err != nil {
		log.Fatal(err)
	}
	program, err := nck.NewProgram("part.mpf", []byte("G91 G1 X30 F3000\nM30\n"))
	if err != nil {
		log.Fatal(err)
	}
	if err := kernel.Select(1, program); err != nil {
		log.Fatal(err)
	}
	plc := builtin.New(kernel.Image(), builtin.Options{Start: true})
	fastest := 0.0
	for range 2000 { // 2 s, of which the block needs 0.65
		if err := plc.Scan(); err != nil {
			log.Fatal(err)
		}
		kernel.Step()
		fastest = max(fastest, x.velocity)
	}
	fmt.Printf("at %.3f mm, with %.0f mm/s\n", x.position, fastest)
	// Output: at 50.000 mm, with 50 mm/s
}
