package opcua_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"github.com/gopcua/opcua/ua"

	"github.com/softnck/softnck/plcif/opcua"
	"github.com/softnck/softnck/signals"
)

const rPath, statusPath, namePath, alarmPath = "/Channel/Parameter/R", "/Channel/State/progStatus", "/Channel/ProgramInfo/progName", "/Nck/SequencedAlarms/textIndex"

// A kernelDouble has 1000 × unit + row in each number that was not written, and refuses what is called "bad".
type kernelDouble struct {
	mu      sync.Mutex
	written map[opcua.Cell]any
	calls   []string
	reads   int
}

func newKernelDouble() *kernelDouble { return &kernelDouble{written: map[opcua.Cell]any{}} }

func (*kernelDouble) Variables() []opcua.Variable {
	return []opcua.Variable{
		{Path: rPath, Type: "Double", Units: 2, FirstRow: 0, LastRow: 1999, Writable: true, Meaning: "R <parameters>"},
		{Path: statusPath, Type: "UInt16", Units: 2, FirstRow: 1, LastRow: 1},
		{Path: namePath, Type: "String", Units: 1, FirstRow: 1, LastRow: 1},
		{Path: alarmPath, Type: "Int32", Units: 1, FirstRow: 1, LastRow: 3},
	}
}

func (k *kernelDouble) Read(cells []opcua.Cell) (values []any, err error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	k.reads++
	for _, cell := range cells {
		value, written := k.written[cell]
		if !written && cell.Path == namePath {
			value = "GR\xd6SSE.MPF"
		} else if !written {
			value = float64(1000*cell.Unit + cell.Row)
		}
		values = append(values, value)
	}
	return values, nil
}

func (k *kernelDouble) Write(cell opcua.Cell, value any) error {
	k.mu.Lock()
	defer k.mu.Unlock()
	if value == -1.0 {
		return errors.New("-1 is bad")
	}
	k.written[cell] = value
	return nil
}

func (k *kernelDouble) note(format string, args ...any) error {
	k.mu.Lock()
	defer k.mu.Unlock()
	call := fmt.Sprintf(format, args...)
	switch {
	case strings.Contains(call, "bad"):
		return errors.New("cannot " + call)
	case strings.Contains(call, "down"):
		return fmt.Errorf("asking: %w", signals.ErrKernelDown)
	}
	k.calls = append(k.calls, call)
	return nil
}

func (k *kernelDouble) Select(channel int, program string) error {
	return k.note("select %d %s", channel, program)
}
func (k *kernelDouble) MDA(channel int, blocks string) error {
	return k.note("mda %d %s", channel, blocks)
}
func (k *kernelDouble) WriteDatum(owner, name, value string) error {
	return k.note("set %s %s %s", owner, name, value)
}

func (k *kernelDouble) wantCalls(t testing.TB, want ...string) {
	t.Helper()
	k.mu.Lock()
	defer k.mu.Unlock()
	if !slices.Equal(k.calls, want) {
		t.Errorf("the kernel got %q, want %q", k.calls, want)
	}
}

func ours(name string) *ua.NodeID { return ua.NewStringNodeID(2, name) }

func (c client) wantValues(want map[string]any) {
	c.t.Helper()
	for name, value := range want {
		if got := c.value(ours(name)); !reflect.DeepEqual(got, value) {
			c.t.Errorf("%s is %T %v, want %T %v", name, got, got, value, value)
		}
	}
}

func TestVariablesInTheSpellingsOfClients(t *testing.T) {
	r := newRig(t)
	_ = r.control.Write(opcua.Cell{Path: statusPath, Unit: 2, Row: 1}, 65536.0)
	_ = r.control.Write(opcua.Cell{Path: alarmPath, Unit: 1, Row: 3}, nil)
	c := r.connect()
	want := map[string]any{
		statusPath: uint16(1001), "/channel/state/PROGSTATUS[U1]": uint16(1001), statusPath + "[u1,1]": uint16(1001), statusPath + "[1]": uint16(1001),
		rPath: 1001.0, rPath + "[0]": 1000.0, rPath + "[u2]": 2001.0, rPath + "[u2, 56]": 2056.0, rPath + "[u1,1999]": 2999.0,
		rPath + "[u1,1,#3]": []float64{1001, 1002, 1003}, rPath + "[u2,4,5]": []float64{2004, 2005}, rPath + "[7,#1]": []float64{1007},
		alarmPath + "[2]": int32(1002), alarmPath + "[u1,1,2]": []int32{1001, 1002},
		namePath: "GR\uFFFDSSE.MPF", statusPath + "[u2]": ua.StatusBadOutOfRange, alarmPath + "[3]": ua.StatusBadNoData,
	}
	for _, indices := range []string{"[", "[]", "[u0]", "[u3]", "[2000]", "[-1]", "[u1,]", "[u1,1", "[u1,1]x", "[u1,5,4]", "[u1,1,#0]", "[u1,1999,#2]", "[u1,0,#1001]", "x"} {
		want[rPath+indices] = ua.StatusBadNodeIDUnknown
	}
	want[alarmPath+"[0]"] = ua.StatusBadNodeIDUnknown
	c.wantValues(want)
	if got := c.value(ua.NewStringNodeID(must(c.FindNamespace(t.Context(), "SinumerikVarProvider")), statusPath)); got != uint16(1001) {
		t.Errorf("under the real control's namespace the status is %v", got)
	}
}

func TestALongTextIsCutToItsLimit(t *testing.T) {
	r := newRig(t)
	_ = r.control.Write(opcua.Cell{Path: namePath, Unit: 1, Row: 1}, strings.Repeat("x", 2048))
	r.connect().wantValues(map[string]any{namePath: strings.Repeat("x", 256)})
}

func TestOneReadAsksTheKernelOnceAndWithinBounds(t *testing.T) {
	r := newRig(t)
	c := r.connect()
	results := c.read(valuesOf(append(slices.Repeat([]*ua.NodeID{ours(rPath + "[u1,0,#1000]")}, 10), ours(statusPath), plc("DB21.DBB35"))...)...)
	r.control.mu.Lock()
	reads := r.control.reads
	r.control.mu.Unlock()
	if reads != 1 || results[9].Status != ua.StatusGood || results[10].Status != ua.StatusBadTooManyOperations || results[11].Status != ua.StatusGood {
		t.Errorf("%d reads give %v, %v and %v", reads, results[9].Status, results[10].Status, results[11].Status)
	}
	r.stopKernel()
	c.wantValues(map[string]any{statusPath: ua.StatusBadNoCommunication})
}

func (c client) wantWrite(item *ua.WriteValue, indices string, want ua.StatusCode) {
	c.t.Helper()
	item.IndexRange = indices
	if got := c.write(item)[0]; got != want {
		c.t.Errorf("writing %v to %s, range %q, gives %v, want %v", item.Value.Value.Value(), item.NodeID, indices, got, want)
	}
}

func TestWritingVariables(t *testing.T) {
	c := newRig(t).connect()
	c.wantWrite(set(ours(rPath+"[u2,0]"), 1.5), "", ua.StatusGood)
	c.wantWrite(set(ours(rPath+"[u2,1,#4]"), []float64{2.5, 3.5}), "1:2", ua.StatusGood)
	c.wantWrite(set(ours(rPath+"[u2,4]"), float32(1)), "", ua.StatusBadTypeMismatch)
	c.wantWrite(set(ours(rPath+"[u2,4,#2]"), []float64{1, math.NaN()}), "", ua.StatusBadOutOfRange)
	c.wantWrite(set(ours(rPath+"[u2,4]"), -1.0), "", ua.StatusBadRequestNotAllowed)
	c.wantWrite(set(ours(statusPath), uint16(1)), "", ua.StatusBadNotWritable)
	c.wantValues(map[string]any{rPath + "[u2,0,4]": []float64{1.5, 2001, 2.5, 3.5, 2004}, "/Methods/LastRefusal": "-1 is bad"})
	if got := c.write(set(ours(rPath+"[0,#1000]"), make([]float64, 1000)), set(ours(rPath), 1.0)); got[0] != ua.StatusGood || got[1] != ua.StatusBadTooManyOperations {
		t.Errorf("1,001 values give %v", got)
	}
}

func TestVariablesAndTheImageAreWrittenInTheRequestsOrder(t *testing.T) {
	r := newRig(t)
	var seen []any
	r.onEachCycle(func(*signals.Memory) {
		seen = must(r.control.Read([]opcua.Cell{{Path: rPath, Unit: 1, Row: 1}, {Path: rPath, Unit: 1, Row: 2}}))
	})
	c := r.connect()
	c.write(set(plc("DB21.DBX7.1"), true), set(ours(rPath+"[1]"), 0.5), set(plc("DB62.DBW4"), uint16(1)), set(ours(rPath+"[2]"), 0.5))
	r.onEachCycle(nil)
	if !slices.Equal(seen, []any{0.5, 1002.0}) || c.value(ours(rPath+"[2]")) != 0.5 {
		t.Errorf("the cycle saw %v", seen)
	}
}

func method(name string, arguments ...any) *ua.CallMethodRequest {
	request := &ua.CallMethodRequest{ObjectID: ours("/Methods"), MethodID: ours("/Methods/" + name)}
	for _, argument := range arguments {
		request.InputArguments = append(request.InputArguments, ua.MustVariant(argument))
	}
	return request
}

func (c client) wantCall(request *ua.CallMethodRequest, want ua.StatusCode, ofArguments ...ua.StatusCode) {
	c.t.Helper()
	if got := must(c.Call(c.t.Context(), request)); got.StatusCode != want || !slices.Equal(got.InputArgumentResults, ofArguments) {
		c.t.Errorf("%s gives %v and %v, want %v and %v", request.MethodID, got.StatusCode, got.InputArgumentResults, want, ofArguments)
	}
}

func TestMethods(t *testing.T) {
	r := newRig(t)
	c, one := r.connect(), uint16(1)
	c.wantCall(method("SelectProgram", one, "PART"), ua.StatusGood)
	c.wantCall(method("MDA", one, "G0 X1\nM2"), ua.StatusGood)
	c.wantCall(method("WriteMachineDatum", "X", "MAX_AX_VELO", "9000"), ua.StatusGood)
	c.wantCall(method("SelectProgram", one, "bad"), ua.StatusBadRequestNotAllowed)
	c.wantCall(method("SelectProgram", one, "down"), ua.StatusBadNoCommunication)
	c.wantCall(method("SelectProgram", one), ua.StatusBadArgumentsMissing)
	c.wantCall(method("CancelAlarms", one), ua.StatusBadTooManyArguments)
	c.wantCall(method("MDA", int32(1), []string{"M2"}), ua.StatusBadInvalidArgument, ua.StatusBadTypeMismatch, ua.StatusBadTypeMismatch)
	c.wantCall(method("MDA", uint16(2), "M2"), ua.StatusBadInvalidArgument, ua.StatusBadOutOfRange, ua.StatusGood)
	c.wantCall(method("LastRefusal"), ua.StatusBadMethodInvalid)
	c.wantCall(&ua.CallMethodRequest{ObjectID: standard(85), MethodID: ours("/Methods/CancelAlarms")}, ua.StatusBadMethodInvalid)
	c.wantCall(&ua.CallMethodRequest{ObjectID: ours("x"), MethodID: ours("/Methods/CancelAlarms")}, ua.StatusBadNodeIDUnknown)
	r.control.wantCalls(t, "select 1 PART", "mda 1 G0 X1\nM2", "set X MAX_AX_VELO 9000")
	c.wantValues(map[string]any{"/Methods/LastRefusal": "cannot select 1 bad"})

	arguments := c.value(ours("/Methods/MDA/InputArguments")).([]*ua.ExtensionObject)
	if first := arguments[0].Value.(*ua.Argument); len(arguments) != 2 || first.Name != "Channel" || first.DataType.IntID() != 5 || first.ValueRank != -1 {
		t.Errorf("of %d arguments the first is %+v", len(arguments), first)
	}
}

// A reason can quote an argument, and one Read can ask for it 10,000 times.
func TestALongRefusalKeepsOnlyItsEnds(t *testing.T) {
	c := newRig(t).connect()
	c.wantCall(method("SelectProgram", uint16(1), strings.Repeat("ä", 20000)+" is bad"), ua.StatusBadRequestNotAllowed)
	got := c.value(ours("/Methods/LastRefusal")).(string)
	if len(got) > 512 || !utf8.ValidString(got) || !strings.HasPrefix(got, "cannot select 1 ää") || !strings.HasSuffix(got, "ää is bad") {
		t.Errorf("the reason has %d bytes: %.600q", len(got), got)
	}
}

func TestCancelAlarmsGivesAnEdgeEvenIfTheKeyWasHeld(t *testing.T) {
	r := newRig(t)
	var seen []byte
	r.onEachCycle(func(m *signals.Memory) { seen = append(seen, m.Block(62)[6]) })
	c := r.connect()
	c.write(set(plc("DB62.DBX6.0"), true), set(plc("DB62.DBW4"), uint16(1)))
	c.wantCall(method("CancelAlarms"), ua.StatusGood)
	c.write(set(plc("DB62.DBW4"), uint16(4)))
	r.onEachCycle(nil)
	if !slices.Equal(seen, []byte{1, 0, 1, 0, 0}) {
		t.Errorf("the cycles saw the key as %v", seen)
	}
}
