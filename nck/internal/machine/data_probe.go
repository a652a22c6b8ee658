package machine

import (
	"github.com/softnck/softnck/drives/sim"
)

const (
	// Probes is how many probes a control has.
	Probes = 2
	// MaxProbeBoxes bounds the list `probes` of a machine file.
	MaxProbeBoxes = 32
)

// ProbeGeneral holds the general data on probes.
type ProbeGeneral struct {
	ProbeLowActive [Probes]bool `md:"13200 MEAS_PROBE_LOW_ACTIVE" default:"0" is:"The terminal of this probe is 0 while it is deflected"`
}

// A ProbeBox is a body on the simulated machine. A probe, counted from 1, is
// deflected while each of the box's axes is within its side.
type ProbeBox struct {
	Probe int
	Sides []ProbeSide
}

// ProbeSide is a stretch of a machine axis's physical positions.
type ProbeSide struct {
	Axis int
	sim.Span
}
