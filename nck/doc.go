// Package nck is the CNC kernel.
//
// # Running a program
//
// [LoadMachine] reads a machine file, [New] makes a [Kernel] of it, and
// [Kernel.Select] gives a channel a [Program]. Then call [Kernel.Step] once for
// each cycle. A step is a pure function of the kernel's state and its inputs: it
// reads no clock, does no I/O and does not allocate. So the caller keeps the
// time, real or virtual, and calls [Kernel.ServeFiles] for subprograms and the
// pages of a long program.
//
// Nothing moves without a PLC. Enables, modes, NC start and the positions all go
// through the signals of [Kernel.Image]. Package plcif/builtin is a PLC that
// does what is needed; scan it before each step. The drives are simulated, unless
// [Options] says otherwise.
//
// # Looking into it
//
// A kernel belongs to one goroutine, which has no time to spare. So slow work is
// split in two: a copy between two steps, and the rest on any goroutine.
//
//   - Alarms, hold reasons and channels: [Kernel.Fill], then [Report.Status].
//   - What outlasts a run: [Kernel.Capture], then [Snapshot.Text]; [Machine.WithState] takes it back.
//   - New machine data, the other way round: [Kernel.PrepareData], then [Kernel.WriteData].
//
// [Kernel.Journal] tells of every input, and [Kernel.Repeat] gives it to another
// kernel. [MachineData], [AlarmKinds] and [Variables] are the tables that the
// kernel itself works from.
//
// Channels and axes count from 1. docs/architecture.md follows a block and a bit
// through the kernel, and docs/go-api.md says what is promised.
package nck
