package signals_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

// Setting the emergency stop, DB10.DBX56.1, has the NC answer with DB10.DBX106.1.
func ExampleOpen() {
	path, stop := startControl() // or the file of softnck run --image FILE
	defer stop()

	image, err := signals.Open(path)
	if err != nil {
		log.Panic(err)
	}
	defer func() { _ = image.Close() }()
	press, err := image.Layout().Find("nc.emergencyStop")
	if err != nil {
		log.Panic(err)
	}
	answer, err := signals.ParseAddress("DB10.DBX106.1")
	if err != nil {
		log.Panic(err)
	}
	memory := image.Layout().NewMemory()
	active := memory.Cell(answer)
	if err := image.Read(memory); err != nil {
		log.Panic(err)
	}
	fmt.Println(answer, active.On())

	request := signals.Request{Source: "example"}
	if err := request.Set(press.Address, 1); err != nil {
		log.Panic(err)
	}
	if err := image.Write(&request); err != nil {
		log.Panic(err)
	}
	for deadline := time.Now().Add(5 * time.Second); !active.On() && time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		if err := image.Read(memory); err != nil {
			log.Panic(err)
		}
	}
	fmt.Println(press.Address, "is set")
	fmt.Println(answer, active.On())
	// Output:
	// DB10.DBX106.1 false
	// DB10.DBX56.1 is set
	// DB10.DBX106.1 true
}

// startControl steps a kernel and shares its image, as softnck run does.
func startControl() (path string, stop func()) {
	machine, err := nck.ParseMachine("slide.yaml", []byte("version: 1\naxes: [{name: X}]"))
	if err != nil {
		log.Panic(err)
	}
	kernel, err := nck.New(machine, nck.Options{})
	if err != nil {
		log.Panic(err)
	}
	path = filepath.Join(os.TempDir(), fmt.Sprintf("example-%d.image", os.Getpid()))
	host := kernel.Image()
	if err := host.Share(path); err != nil {
		log.Panic(err)
	}
	done := make(chan struct{})
	go func() {
		for cycles := time.Tick(machine.CycleTime()); ; {
			select {
			case <-cycles:
				kernel.Step()
				host.Attend()
			case done <- struct{}{}:
				return
			}
		}
	}()
	return path, func() {
		<-done
		_ = host.Close()
	}
}
