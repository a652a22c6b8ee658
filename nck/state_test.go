package nck_test

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

const keepingMachine = `version: 1
axes:
  - {name: X, MAX_AX_VELO: 6000, ENC_REFP_STATE: 2}
  - {name: Y, ENC_TYPE: 4, ENC_REFP_STATE: 2}
tools: [{number: 10, length: 120}, {number: 20}]
offsets: {G54: {X: 100}}
`

// A resumed kernel has begun with a state, and has both encoders selected.
type resumed struct {
	*rig
	machine *nck.Machine
}

func resume(t testing.TB, file string, state nck.State) resumed {
	t.Helper()
	m, err := nck.ParseMachine("m.yaml", []byte(file))
	if err == nil {
		m, err = m.WithState(state)
	}
	if err != nil {
		t.Fatal(err)
	}
	k, err := nck.New(m, nck.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r := resumed{&rig{Kernel: k, t: t}, m}
	r.set(values{"axis1.encoder1": 1, "axis2.encoder1": 1})
	r.Step()
	r.Step()
	return r
}

func (r *rig) snapshot() *nck.Snapshot {
	s := r.NewSnapshot()
	r.Capture(s)
	return s
}

func (r *rig) write(settings ...nck.Setting) error {
	change, err := r.PrepareData(settings...)
	if err != nil {
		return err
	}
	return r.WriteData(change)
}

// expect takes variables by name, and data as "owner name".
func (r resumed) expect(wanted map[string]any) {
	r.t.Helper()
	for name, want := range wanted {
		var got any
		var err error
		if owner, datum, isDatum := strings.Cut(name, " "); isDatum {
			var found []nck.DatumValue
			if found, err = r.snapshot().Datum(owner, datum); err == nil {
				got = found[0].Value
			}
		} else if number, unit, row, missing := r.machine.FindVariable(name); missing == nil {
			var value nck.Value
			value, err = r.ReadVariable(number, unit, row)
			got = value.Number
		}
		if err != nil || fmt.Sprint(got) != fmt.Sprint(want) {
			r.t.Errorf("%s is %v, %v; want %v", name, got, err, want)
		}
	}
}

func (r resumed) expectNotes(wanted ...string) {
	r.t.Helper()
	notes := r.StateNotes()
	for _, want := range wanted {
		if !strings.Contains(strings.Join(notes, "\n"), want) || len(notes) != len(wanted) {
			r.t.Errorf("the notes are %q; want %d, with %q", notes, len(wanted), want)
		}
	}
}

func stateOf(lines string) []byte {
	return fmt.Appendf([]byte(lines), "sha256 %x\n", sha256.Sum256([]byte(lines)))
}

// The fixture stays as it is for ever: every later softnck must read it.
func TestAStateOfVersion1IsRead(t *testing.T) {
	text, err := os.ReadFile("testdata/state/version1.txt")
	if err != nil {
		t.Fatal(err)
	}
	for range 2 { // the second time as this version has written it
		r := resume(t, keepingMachine, nck.State{Text: text, Final: true})
		r.expect(map[string]any{
			"X MAX_AX_VELO": 4500, "X REFP_SET_POS[1]": -12.5, "X JOG_VELO": 2000, "general M_NO_FCT_CYCLE_NAME": "L6",
			"tool10.length": 119.98, "R150": 0.1, "G54.X": 90, "G55.Y.FI": 0.5, "totalParts": 1234, "actTNumber": 10,
			"X.actToolBasePos": 231, "X.refPtStatus": 1, "Y.actToolBasePos": 10.25, "Y.refPtStatus": 1,
		})
		r.expectNotes("W MAX_AX_VELO = 1 over 2 is kept")
		if text = r.snapshot().Text(); r.get("X.physicalPosition") != 31 || !bytes.Contains(text, []byte("unused: X JOG_VELO = 100 over 1500\n")) {
			t.Errorf("the slide is at %g, and the state is\n%s", r.get("X.physicalPosition"), text)
		}
	}
}

func TestEveryChangedOrMissingByteIsDamage(t *testing.T) {
	m, text := bench(t), stateOf("softnck state 1\nchannel1 R1 = 5\n")
	for i := range text {
		changed := bytes.Clone(text)
		changed[i] ^= 1
		for _, bad := range [][]byte{changed, text[:i]} {
			if _, err := m.WithState(nck.State{Text: bad}); !errors.Is(err, nck.ErrDamagedState) {
				t.Fatalf("%q: %v", bad, err)
			}
		}
	}
	_, err := m.WithState(nck.State{Text: stateOf("softnck state 2\nanything\n")})
	if err == nil || errors.Is(err, nck.ErrDamagedState) || !strings.Contains(err.Error(), "version 2") {
		t.Errorf("a newer version: %v", err)
	}
}

func TestWhatHasNoPlaceIsKeptUntilItHasOne(t *testing.T) {
	text := stateOf(`softnck state 1
Y JOG_VELO = 50 over 2000
X POS_LIMIT_MINUS = 400 over -1e+08
X JOG_VELO = 70 over 2000
tool20 radius = 3 over 0
channel1 R99 = 1
channel1 tool = 20
Y encoder1.last.position = 5
`)
	edited := `version: 1
channels: [{axes: [V, X], MM_NUM_R_PARAM: 50}]
axes: [{name: V}, {name: X, POS_LIMIT_PLUS: 300}]
tools: [{number: 10}]
`
	r := resume(t, edited, nck.State{Text: text, Final: true})
	r.expect(map[string]any{"X JOG_VELO": 70, "V JOG_VELO": 2000, "X POS_LIMIT_MINUS": -1e8, "actTNumber": 0})
	r.expectNotes("Y JOG_VELO = 50 over 2000 is kept", "must be below POS_LIMIT_PLUS", "tool20 radius = 3 over 0 is kept", "R99 = 1 is kept",
		"tool = 20 is no longer used", "position = 5 is no longer used")

	r = resume(t, keepingMachine, nck.State{Text: r.snapshot().Text(), Final: true})
	r.expect(map[string]any{"Y JOG_VELO": 50, "X POS_LIMIT_MINUS": 400, "tool20.radius": 3, "R99": 1, "actTNumber": 0})
	if notes := r.StateNotes(); len(notes) > 0 {
		t.Errorf("notes: %q", notes)
	}
}

func TestAStateIsInMillimetresWhateverTheMachine(t *testing.T) {
	const inInch = "version: 1\ngeneral: {SCALING_SYSTEM_IS_METRIC: 0}\naxes: [{name: X, POS_LIMIT_PLUS: 20}, {name: Y}]\n"
	r := resume(t, inInch, nck.State{})
	if err := r.write(nck.Setting{Owner: "X", Name: "POS_LIMIT_PLUS", Value: "10"}); err != nil {
		t.Fatal(err)
	}
	state := nck.State{Text: r.snapshot().Text()}
	resume(t, inInch, state).expect(map[string]any{"X POS_LIMIT_PLUS": 10})
	resume(t, "version: 1\naxes: [{name: X, POS_LIMIT_PLUS: 508}, {name: Y}]\n", state).expect(map[string]any{"X POS_LIMIT_PLUS": 254})
}

func TestEveryDatumIsReadAndTakesItsOwnValueOrSaysWhyNot(t *testing.T) {
	r := resume(t, keepingMachine, nck.State{})
	before, owners, taken := r.snapshot(), map[string]string{"general": "general", "channels": "channel1", "axes": "X"}, 0
	for _, d := range nck.MachineData() {
		found, err := before.Datum(owners[d.Section], d.Name)
		if err != nil || len(found) != max(d.Length, 1) || found[0].Change != d.Change {
			t.Fatalf("%s: %v, %v", d.Name, found, err)
		}
		// A datum of a function that the machine lacks is refused, as it is in a file.
		if _, err := r.PrepareData(nck.Setting{Owner: found[0].Owner, Name: found[0].Name, Value: fmt.Sprintf("%#v", found[0].Value)}); err == nil {
			taken++
		} else if strings.Contains(err.Error(), "--state") || strings.Contains(err.Error(), "no machine datum") {
			t.Errorf("%s: %v", d.Name, err)
		}
	}
	if all := len(nck.MachineData()); taken < all/2 {
		t.Errorf("only %d of %d data can be written", taken, all)
	}
}

func TestTheCycleNeitherAllocatesNorFindsChangesWithoutAWrite(t *testing.T) {
	r := start(t, bench(t), "G1 X2 F600\nNEWCONF\n$TC_DP3[10,1]=3\nG1 X4\nM30", nck.Options{})
	err := errors.Join(r.write(nck.Setting{Owner: "X", Name: "POSCTRL_GAIN", Value: "2"}), r.write(nck.Setting{Owner: "X", Name: "REFP_SET_POS", Value: "2"}))
	if err != nil {
		t.Fatal(err)
	}
	first, last, pending := r.snapshot(), r.NewSnapshot(), numberOf(t, "pendingData")
	var changed, changedAtRest bool
	count := mallocs(func() {
		r.run(3)
		r.Capture(last)
		changed = last.Differs(first)
		r.run(0.5)
		r.Capture(first)
		changedAtRest = first.Differs(last)
	})
	if left, _ := r.ReadVariable(pending, 1, 1); count != 0 || !changed || changedAtRest || left.Number != 0 {
		t.Errorf("%d allocations, %g pending; changed %v, and at rest %v", count, left.Number, changed, changedAtRest)
	}
}

func BenchmarkCapture(b *testing.B) {
	r := start(b, bench(b), "M30", nck.Options{})
	for s := r.NewSnapshot(); b.Loop(); {
		r.Capture(s)
	}
}

func BenchmarkWriteDatum(b *testing.B) {
	r := start(b, bench(b), "M30", nck.Options{})
	for b.Loop() {
		b.StopTimer()
		change, err := r.PrepareData(setting("general", "JOG_SET_VELO", 5))
		if b.StartTimer(); err != nil || r.WriteData(change) != nil {
			b.Fatal(err)
		}
	}
}

// The checksum is added here, as no mutation would find it.
func FuzzState(f *testing.F) {
	fixture, err := os.ReadFile("testdata/state/version1.txt")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(fixture[:bytes.LastIndex(fixture, []byte("sha256"))]), true)
	m, err := nck.ParseMachine("m.yaml", []byte(keepingMachine))
	if err != nil {
		f.Fatal(err)
	}
	start := func(t *testing.T, state nck.State) []byte {
		restored, err := m.WithState(state)
		if err != nil {
			return nil
		}
		k, err := nck.New(restored, nck.Options{})
		if err != nil {
			t.Fatalf("a state that is read does not start: %v", err)
		}
		k.Step()
		return (&rig{Kernel: k}).snapshot().Text()
	}
	f.Fuzz(func(t *testing.T, lines string, final bool) {
		if stored := start(t, nck.State{Text: stateOf(lines), Final: final}); stored != nil && start(t, nck.State{Text: stored}) == nil {
			t.Errorf("the state that is stored after it cannot be read:\n%s", stored)
		}
	})
}
