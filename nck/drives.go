package nck

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/softnck/softnck/drives"
	"github.com/softnck/softnck/drives/image"
	"github.com/softnck/softnck/drives/sim"
	"github.com/softnck/softnck/nck/internal/axis"
	"github.com/softnck/softnck/nck/internal/gantry"
)

// RealDrive is a drive of the machine file that is not simulated.
type RealDrive struct {
	// Axis counts from 1.
	Axis int
	Name string
	// Type is "image" or "modbus".
	Type    string
	Timeout time.Duration
	// TakesPositions says that the drive closes the position loop.
	TakesPositions bool
	// Slide is what stands in for the drive in a simulation.
	Slide sim.Config
}

// RealDrives returns those of all axes that have one.
func (m *Machine) RealDrives() (found []RealDrive) {
	for i := range m.data.Axes {
		if a := &m.data.Axes[i]; a.Link.Real {
			slide := a.Drive
			slide.Cam, slide.Switches, slide.Obstacle = copyOf(slide.Cam), copyOf(slide.Switches), copyOf(slide.Obstacle)
			found = append(found, RealDrive{i + 1, a.Name, a.Link.Type, time.Duration(math.Round(a.Link.Timeout * float64(time.Second))), a.Controller.PositionOutput, slide})
		}
	}
	return found
}

func copyOf[T any](p *T) *T {
	if p == nil {
		return nil
	}
	return new(*p)
}

func (k *Kernel) connectAxes(o Options) (err error) {
	data := k.data
	for _, name := range slices.Sorted(maps.Keys(o.Drives)) {
		if !slices.Contains(data.AxisNames(), name) {
			return fmt.Errorf("there is a drive for %q, but the machine's axes are %v", name, data.AxisNames())
		}
		if o.Drives[name] == nil {
			return fmt.Errorf("the drive for %q is nil; leave the axis out to keep that of the machine file", name)
		}
	}
	for i := range data.Axes {
		drive := o.Drives[data.Axes[i].Name]
		if drive == nil {
			if drive, err = k.newDrive(i+1, o.RealDrives); err != nil {
				return err
			}
		}
		k.axes = append(k.axes, axis.New(k.bus, data, i+1, drive))
	}
	gantry.Tie(k.axes)
	return nil
}

func (k *Kernel) newDrive(number int, connect bool) (drives.Drive, error) {
	a, cycle := &k.data.Axes[number-1], k.bus.Cycle
	if a.Link.Real && connect {
		config := image.Config{Timeout: a.Link.Timeout, Counts: a.Link.Counts, Reversed: a.MotionSign < 0, FaultActiveLow: a.Link.FaultActiveLow}
		return image.New(config, cycle, k.bus.Memory, number)
	}
	simulated, err := sim.New(a.Drive, cycle, k.bus.Memory, number)
	drive := drives.Drive(simulated)
	if a.Link.Real && a.Controller.PositionOutput {
		drive = &positioning{Drive: drive, data: a}
	}
	if cycles := int(math.Round(a.Link.Delay / cycle)); cycles > 0 {
		drive = &delayed{Drive: drive, underWay: make([]drives.Command, cycles)}
	}
	return drive, err
}
