package drives

// Drive is a speed-controlled motor with its encoder. The kernel calls Read at
// the start of each cycle and Write at its end. It also reads at other times,
// such as power-on, so only Write stands for a cycle. Neither may allocate, block
// or do I/O: a drive on a network leaves that to another process.
type Drive interface {
	Read() Feedback
	Write(Command)
}

// Command is what the kernel wants until the next cycle.
type Command struct {
	// Enable lets the drive make torque. Without it the axis coasts.
	Enable bool
	// Velocity is the output of the position loop.
	Velocity float64
	// Latch asks for the position of the first zero mark passed from now on.
	// Taking it away forgets that mark.
	Latch bool
	// Reset asks the drive to clear its fault. It lasts one cycle.
	Reset bool
	// LimitTorque leaves the drive only Torque, a share of its highest. It is asked only of one that LimitsTorque.
	LimitTorque bool
	Torque      float64
	// Escape is for a drive whose [Feedback] shows the function.
	Escape Escape

	// Velocity in the motor's terms and direction: as revolutions a minute, and
	// as a share of the output's full scale.
	MotorSpeed, Output float64
	// Target is the setpoint, for a drive that closes the position loop itself:
	// in the terms of Feedback.Position, and of the first Count.
	Target      float64
	TargetCount int64
}

// Feedback is the state of the drive at the start of a cycle.
type Feedback struct {
	// Position is never wrapped. An incremental encoder starts anywhere.
	Position float64
	Velocity float64
	// Fault says that the drive has switched itself off.
	Fault bool
	// Latched says that Mark holds the Position at which the zero mark was passed.
	Latched bool
	Mark    float64

	// Counters says how many of Counts are encoders. Unless it is 0, they
	// replace Position, Velocity, Latched and Mark, and machine data scale them.
	Counters int
	Counts   [2]Count

	// NotReady says that the drive cannot make torque yet, though nothing is wrong.
	NotReady bool
	// Stale says that the drive has not answered in time, so nothing else here is current.
	// Together with NotReady it says that the drive has never answered, which is no fault.
	Stale bool
	// Bridged says that no new answer has come, and the last one has been carried on at its velocity.
	Bridged bool
	// Warning is a fault that the drive rides through. Code is its own number for that or for Fault.
	Warning bool
	Code    uint32

	// Unsure says that the first encoder's count may be wrong, or has begun anew.
	// While it is set, that encoder is not referenced.
	Unsure bool
	// ZeroLost says that an absolute first encoder no longer counts from where it did.
	ZeroLost bool
	// Scaling is any number that changes whenever the same place would give another position.
	Scaling uint32
	// LimitsTorque says that the drive obeys Command.LimitTorque.
	LimitsTorque bool
	Escape       EscapeState
	// Simulated says that no real machine is measured.
	Simulated bool
	// Lag is the following error of a drive that closes the position loop, in
	// the unit of Position or in counts.
	Lag float64
}

// Count is the reading of one encoder. Its counter may wrap.
type Count struct {
	Value int64
	// Lost says that Value means nothing.
	Lost bool
	// Serial is the encoder's serial number, or 0. Like Lost, it counts for a Position too.
	Serial int32
	// Latched says that Mark holds the Value at which the zero mark was passed.
	Latched bool
	Mark    int64
}
