package machine

// DriveLink describes a drive that is not simulated.
type DriveLink struct {
	// Real is false for a simulated drive.
	Real bool
	// Type is "image" or "modbus". Both reach the kernel through DB7.
	Type string
	// Delay is how many seconds pass from a command until its effect can be read.
	Delay float64
	// Timeout is how old, in seconds, the last answered command may be.
	Timeout float64
	// Counts says that the drive reports counts, which machine data scale.
	Counts bool
	// FaultActiveLow says that the fault bit is 0 during a fault.
	FaultActiveLow bool
}
