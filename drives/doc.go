// Package drives says what the kernel needs from whatever stands behind an axis.
//
// The kernel closes the position loop. In each cycle it reads a [Feedback] from a
// [Drive] and writes a [Command] to it. The least that a drive does is to follow
// Command.Velocity while Command.Enable is set, and to report Feedback.Position and
// Feedback.Velocity. An incremental encoder also latches zero marks, for referencing.
// The zero value of every other field means that the drive lacks the function, or that all is well.
//
// A drive in the kernel's process goes into nck.Options.Drives. One that needs I/O
// runs in another process and answers in the image; see docs/drives.md.
// The packages below this one are the drives that a machine file can name.
//
// Positions are in mm or degrees and velocities in those per second.
package drives
