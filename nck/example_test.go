package nck_test

import (
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/builtin"
	"github.com/softnck/softnck/signals"
)

func ExampleLoadMachine() {
	machine, err := nck.LoadMachine("../configs/machines/mill.yaml")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(machine.Name(), machine.Layout().Axes(), machine.CycleTime())
	// Output: mill [X Y Z SP] 1ms
}

// A fault in a machine file is a [*nck.FileError] with its line.
func ExampleParseMachine() {
	_, err := nck.ParseMachine("slide.yaml", []byte(`version: 1
axes:
  - name: X
    MAX_AX_VELOO: 6000
`))
	if fault, inFile := errors.AsType[*nck.FileError](err); inFile {
		fmt.Println(fault.File, fault.Line)
	}
	// Output: slide.yaml 4
}

// A new kernel is as at power-on. It moves nothing until a PLC has enabled it.
func ExampleNew() {
	machine, err := nck.LoadMachine("../configs/machines/mill.yaml")
	if err != nil {
		log.Fatal(err)
	}
	kernel, err := nck.New(machine, nck.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for range 250 {
		kernel.Step()
	}
	for _, name := range []string{"DB62.DBD104", "nc.ready", "X.referenced"} { // the first counts the cycles
		signal, err := machine.Layout().Find(name)
		if err != nil {
			log.Fatal(err)
		}
		cell := kernel.Image().Memory().Cell(signal.Address)
		fmt.Println(name, cell.Get())
	}
	// Output:
	// DB62.DBD104 250
	// nc.ready 1
	// X.referenced 0
}

// The built-in PLC enables the machine and presses NC start. The block takes
// 1 s for 100 mm at 100 mm/s, and 0.1 s more for its two ramps at 1 m/s².
func ExampleKernel_Step() {
	machine, err := nck.ParseMachine("slide.yaml", []byte(`version: 1
axes:
  - {name: X, MAX_AX_VELO: 6000, MAX_AX_ACCEL: 1, ENC_TYPE: 4, ENC_REFP_STATE: 2}
`))
	if err != nil {
		log.Fatal(err)
	}
	program, err := nck.NewProgram("part.mpf", []byte("R1=4*25\nG1 X=R1 F6000\nM30\n"))
	if err != nil {
		log.Fatal(err)
	}
	kernel, err := nck.New(machine, nck.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := kernel.Select(1, program); err != nil {
		log.Fatal(err)
	}
	plc := builtin.New(kernel.Image(), builtin.Options{Start: true})

	cell := func(name string) signals.Cell {
		signal, err := machine.Layout().Find(name)
		if err != nil {
			log.Fatal(err)
		}
		return kernel.Image().Memory().Cell(signal.Address)
	}
	ended, alarm, setpoint, velocity := cell("chan1.programEnd"), cell("nc.alarmPending"), cell("X.setpoint"), cell("X.setVelocity")
	var moving time.Duration
	for !ended.On() && !alarm.On() {
		if err := plc.Scan(); err != nil {
			log.Fatal(err)
		}
		kernel.Step()
		kernel.ServeFiles()
		if velocity.Get() != 0 {
			moving += machine.CycleTime()
		}
	}

	report := kernel.NewReport()
	kernel.Fill(report)
	status := report.Status()
	fmt.Printf("X is at %g after %.1f s\n", setpoint.Get(), moving.Seconds())
	fmt.Println("R1:", status.Channels[0].R[1], "alarms:", status.Alarms)
	// Output:
	// X is at 100 after 1.1 s
	// R1: 100 alarms: []
}

// The mill's X ends at 500, so the second block passes a software limit.
func ExampleCheck() {
	machine, err := nck.LoadMachine("../configs/machines/mill.yaml")
	if err != nil {
		log.Fatal(err)
	}
	program, err := nck.NewProgram("part.mpf", []byte("G0 X400\nX600\nM30\n"))
	if err != nil {
		log.Fatal(err)
	}
	good, alarm := nck.Check(machine, program, nil)
	fmt.Println(good, "good block, then alarm", alarm.Number, "in line", alarm.Line)
	// Output: 1 good block, then alarm 10720 in line 2
}
