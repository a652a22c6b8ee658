package frozen

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/softnck/softnck/cmd/softnck/internal/load"
	"github.com/softnck/softnck/cmd/softnck/internal/probe"
	"github.com/softnck/softnck/cmd/softnck/internal/scenario"
	"github.com/softnck/softnck/cmd/softnck/internal/statedir"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/signals"
)

const version1 = "testdata/version1/"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A key that is not known is an error, so a file that opens has lost none.
func TestMachineFilesOfVersion1Open(t *testing.T) {
	for name, axes := range map[string]string{
		"simulated": "X Y Z SP U V W Q LIFT WHEEL", "real-drives": "X Y SP", "serial-master": "X",
		"opcua-client": "X", "opcua-client-encrypted": "X", "opcua-client-plain": "X",
	} {
		file, err := load.MachineFile(version1 + name + ".yaml")
		if err != nil {
			t.Fatal(err)
		}
		if _, err := nck.New(file.Machine, nck.Options{}); err != nil || strings.Join(file.Machine.Layout().Axes(), " ") != axes {
			t.Errorf("%s has the axes %v, and its kernel gives %v", name, file.Machine.Layout().Axes(), err)
		}
	}
}

func TestLinksOfVersion1KeepTheirMeaning(t *testing.T) {
	file := must(load.MachineFile(version1 + "real-drives.yaml"))
	if m := file.Links.ModbusMaster; m.Unit != 3 || m.FromPLC != 1000 || !m.FromInputs || m.ToPLC != 2000 || m.Interval != 20*time.Millisecond {
		t.Errorf("the master is %+v", m)
	}
	buses := file.Links.BusesOf(file.Machine)
	if d := buses[0].Drives[0]; !d.LowWordFirst || d.Servo.Position.Address != 101 || d.Servo.Position.Words != 2 || d.Servo.PositionScale != 16384 || d.Setup[1].Value != -70000 {
		t.Errorf("the servo is %+v with %+v", d, d.Servo)
	}
	if d := buses[1].Drives[0]; buses[1].Line.Baud != 115200 || d.Unit != 2 || d.Inverter.Forward != 0x12 || d.Inverter.TargetSpeed.Words != 1 {
		t.Errorf("the inverter is %+v with %+v", d, d.Inverter)
	}
	if user, known := must(opcua.PasswordCheck(file.Links.Users))(t.Context(), "127.0.0.1", "scada", "sesame"); !known || !user.ReadOnly {
		t.Error("the stored hash no longer takes its password")
	}
}

func TestScenariosOfVersion1Pass(t *testing.T) {
	const file = version1 + "scenario.yaml"
	results, err := scenario.Run(file, must(os.ReadFile(file)))
	if err != nil || len(results) != 4 {
		t.Fatalf("%d results, and %v", len(results), err)
	}
	for _, r := range results {
		if !r.OK {
			t.Errorf("%s:%d: %s", file, r.Line, r.Failure)
		}
	}
}

// The folder has a row of every kind. A control left it at an orderly stop, after
// a program had written them and had gone to X100 Y11000 Z30.
func TestAStateFolderOfVersion1IsTakenWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "state")
	err := os.CopyFS(path, os.DirFS(version1+"state"))
	if err != nil {
		t.Fatal(err)
	}
	folder := must(statedir.Open(path, must(load.Machine(version1+"keeping.yaml"))))
	defer folder.Close()
	k := must(nck.New(folder.Machine, nck.Options{}))
	if notes := slices.Concat(folder.Notes, k.StateNotes()); len(notes) > 0 || !folder.State.Final {
		t.Errorf("the stop counts as orderly: %t; the notes are %q", folder.State.Final, notes)
	}
	snapshot := k.NewSnapshot()
	k.Capture(snapshot)
	stored, now := rows(folder.State.Text), rows(snapshot.Text())
	if lost := without(stored, now); lost != "" {
		t.Errorf("these rows are lost or changed:\n%s", lost)
	}

	image, layout := k.Image(), folder.Machine.Layout()
	var encoders signals.Request
	for _, symbol := range []string{"axis1.encoder1", "axis2.encoder1", "axis3.encoder1"} {
		err = errors.Join(err, encoders.Set(probe.Address(layout, symbol), 1))
	}
	if err = errors.Join(err, image.Write(&encoders)); err != nil {
		t.Fatal(err)
	}
	k.Step()
	k.Step()
	memory := layout.NewMemory()
	if err := image.Read(memory); err != nil {
		t.Fatal(err)
	}
	for symbol, want := range map[string]float64{
		"X.position": 100, "Y.position": 11000, "Z.position": 30, "X.referenced": 1, "Y.referenced": 1, "Z.referenced": 1, "nc.alarmCount": 0,
	} {
		if cell := probe.Cell(memory, symbol); math.Abs(cell.Get()-want) > 1e-4 {
			t.Errorf("%s is %v, want %v", symbol, cell.Get(), want)
		}
	}
}

// rows leaves out the version and the checksum.
func rows(state []byte) []string {
	lines := strings.Split(strings.TrimSpace(string(state)), "\n")
	return lines[1 : len(lines)-1]
}
