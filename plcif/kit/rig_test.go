package kit

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	client "github.com/simonvetter/modbus"

	"github.com/softnck/softnck/configs"
	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/plcif/internal/window"
	"github.com/softnck/softnck/plcif/kit/internal/interpreter"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/signals"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func example(path string) string { return string(must(configs.Files.ReadFile(path))) }

// The axis of this machine starts referenced, which keeps tests short.
const smallMachine = `
version: 1
axes: [{name: X, ENC_TYPE: 4, ENC_REFP_STATE: 2}, {name: SP, SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1}]
general: {USER_DATA_INT: [-7, 32767], USER_DATA_HEX: [0xA5, 0x5A], USER_DATA_FLOAT: [-0.375, 1e9]}
program_numbers: {3: third}
messages: {700001: {text: Door open, acknowledge: true}}
`

// sharedHost lets the server's goroutines use the image between the test's steps.
type sharedHost struct {
	sync.Mutex
	*signals.Host
}

func (h *sharedHost) Read(into *signals.Memory) error {
	h.Lock()
	defer h.Unlock()
	return h.Host.Read(into)
}

func (h *sharedHost) Write(r *signals.Request) error {
	h.Lock()
	defer h.Unlock()
	return h.Host.Write(r)
}

// A rig is a kernel, its Modbus server, and a PLC that runs the kit's text the
// way OpenPLC v3 does: a poller copies between the NC and two buffers, and the
// scan, at a pace of its own, between the buffers and the located variables.
// One cycle is a millisecond, and nothing happens unless the test steps.
type rig struct {
	asShipped bool // the example logic is not told to start by itself
	*testing.T
	machine *nck.Machine
	config  window.Config
	window  *window.Map
	kit     *parts
	program string

	kernel *nck.Kernel
	host   *sharedHost
	link   *client.ModbusClient

	source          string
	plc             *interpreter.PLC
	inputs, outputs []uint16
	words           [2][]*float64

	now                int
	scanEvery, pollGap int
	// drops says whether the connection breaks at a request. Inputs then keep their values.
	drops     func(write bool) bool
	blind     bool // writes arrive, reads do not
	connected bool
	afterScan func()
	wanted    []string // the programs that the PLC has asked for
}

const pollEvery = 100

func newRig(t *testing.T, machine, program string, configure ...func(*rig)) *rig {
	r := &rig{T: t, program: program, scanEvery: 23, pollGap: 7, host: &sharedHost{}, afterScan: func() {}, drops: func(bool) bool { return false }}
	r.machine = must(nck.ParseMachine("machine", []byte(machine)))
	for _, change := range configure {
		change(r)
	}
	r.window = must(window.New(r.machine.Layout(), r.config))
	r.kit = must(newParts(r.machine.Layout(), r.window))
	r.startNC()
	server := must(modbus.Listen("127.0.0.1:0", r.host, modbus.Options{Window: modbus.Window(r.config)}))
	r.link = must(client.NewClient(&client.ClientConfiguration{URL: "tcp://" + server.Addr().String(), Timeout: time.Minute}))
	t.Cleanup(func() {
		r.disconnect()
		_ = server.Close()
	})
	r.startPLC(r.kit.openPLC(r.kit.ExampleLogic))
	return r
}

func (r *rig) startNC() {
	r.kernel = must(nck.New(r.machine, nck.Options{ExternalPLC: true}))
	if err := r.kernel.Select(1, must(nck.NewProgram("part", []byte(r.program)))); err != nil && r.machine.Layout().Channels() > 0 {
		r.Fatal(err)
	}
	r.host.Lock()
	defer r.host.Unlock()
	r.host.Host = r.kernel.Image()
}

var startByItself = regexp.MustCompile(`(startByItself\s*:\s*BOOL\s*:=\s*)FALSE`)

func (r *rig) startPLC(source string) {
	if !r.asShipped {
		source = startByItself.ReplaceAllString(source, "${1}TRUE")
	}
	r.source, r.plc = source, must(interpreter.Compile(source))
	for side, forms := range [2][2]string{{"%%IW%d", "nckIn.%d"}, {"%%QW%d", "nckOut.%d"}} {
		r.words[side] = nil
		for n := 0; ; n++ {
			word := r.plc.Number(fmt.Sprintf(forms[0], 100+n))
			if word == nil {
				word = r.plc.Number(fmt.Sprintf(forms[1], n))
			}
			if word == nil {
				break
			}
			r.words[side] = append(r.words[side], word)
		}
	}
	r.inputs, r.outputs = make([]uint16, len(r.words[0])), make([]uint16, len(r.words[1]))
}

var lastDeclaration = regexp.MustCompile(`(?s)^.*END_VAR\n`)

// extend restarts the PLC with more variables and statements at the end of the example logic.
func (r *rig) extend(variables, statements string) {
	logic := lastDeclaration.ReplaceAllString(r.kit.ExampleLogic, "$0 VAR "+variables+" END_VAR\n")
	r.startPLC(r.kit.openPLC(strings.Replace(logic, "END_FUNCTION_BLOCK", statements+"\nEND_FUNCTION_BLOCK", 1)))
}

func (r *rig) disconnect() {
	if r.connected {
		_ = r.link.Close()
	}
	r.connected = false
}

// poll reads, and a little later writes all outputs. It reconnects only at a read.
func (r *rig) poll(write bool) {
	if r.drops(write) {
		r.disconnect()
		return
	}
	var err error
	if !write && !r.connected {
		r.connected, err = true, r.link.Open()
	}
	switch {
	case err != nil || !r.connected:
	case write:
		err = r.link.WriteRegisters(window.FirstFromPLC, r.outputs)
	case !r.blind:
		r.inputs, err = r.link.ReadRegisters(window.FirstToPLC, uint16(len(r.inputs)), client.INPUT_REGISTER)
	}
	if err != nil {
		r.Fatal(err)
	}
}

func (r *rig) scan() {
	for n, word := range r.words[0] {
		*word = float64(r.inputs[n])
	}
	if err := r.plc.Scan(time.Duration(r.now) * time.Millisecond); err != nil {
		r.Fatal(err)
	}
	for n, word := range r.words[1] {
		r.outputs[n] = uint16(*word)
	}
	r.afterScan()
}

func (r *rig) step() {
	r.now++
	r.host.Lock()
	r.kernel.Step()
	if name, wanted := r.kernel.WantedProgram(); wanted {
		r.wanted = append(r.wanted, name)
		r.kernel.AnswerWantedProgram(must(nck.NewProgram(name, []byte("M30"))))
	}
	r.host.Unlock()
	if r.now%pollEvery == 0 {
		r.poll(false)
	}
	if r.now%r.scanEvery == 0 {
		r.scan()
	}
	if r.now%pollEvery == r.pollGap {
		r.poll(true)
	}
}

func (r *rig) run(milliseconds int) {
	for range milliseconds {
		r.step()
	}
}

func (r *rig) until(what string, reached func() bool) {
	r.Helper()
	for end := r.now + 120_000; !reached(); r.step() {
		if r.now == end {
			r.Fatalf("waited in vain for %s: %+v", what, r.status())
		}
	}
}

// await runs until a signal is 1 in the NC.
func (r *rig) await(symbol string) {
	r.Helper()
	cell := r.host.Memory().Cell(must(r.machine.Layout().Find(symbol)).Address)
	r.until(symbol, cell.On)
}

func (r *rig) finish() {
	r.Helper()
	r.await("chan1.programEnd")
	r.await("chan1.channelReset")
	r.run(500)
}

func (r *rig) status() nck.Status {
	report := r.kernel.NewReport()
	r.kernel.Fill(report)
	return report.Status()
}

// signal is the NC's view.
func (r *rig) signal(symbol string) float64 {
	cell := r.host.Memory().Cell(must(r.machine.Layout().Find(symbol)).Address)
	return cell.Get()
}

// write acts as a second client, such as the panel.
func (r *rig) write(symbol string, value float64) {
	var request signals.Request
	if err := request.Set(must(r.machine.Layout().Find(symbol)).Address, value); err != nil {
		r.Fatal(err)
	}
	if err := r.host.Write(&request); err != nil {
		r.Fatal(err)
	}
}

// variable is the PLC's view.
func (r *rig) variable(path string) *float64 {
	r.Helper()
	found := r.plc.Number(path)
	if found == nil {
		r.Fatalf("the PLC has no %s", path)
	}
	return found
}

type values map[string]float64

func (r *rig) expectNC(want values) {
	r.Helper()
	for symbol, value := range want {
		if got := r.signal(symbol); got != value {
			r.Errorf("at %d ms the NC has %s = %v, want %v", r.now, symbol, got, value)
		}
	}
}

func (r *rig) expectPLC(want values) {
	r.Helper()
	for path, value := range want {
		if got := *r.variable(path); got != value {
			r.Errorf("at %d ms the PLC has %s = %v, want %v", r.now, path, got, value)
		}
	}
}

// record notes each function in each scan that shows its strobe.
func (r *rig) record() *[]string {
	seen := new([]string)
	r.afterScan = func() {
		for _, slot := range []string{"t1", "s1", "h1", "m1", "m2", "m3", "m4", "m5"} {
			if strobe := r.plc.Number("chan1." + slot + "Strobe"); strobe != nil && *strobe == 1 {
				*seen = append(*seen, fmt.Sprint(strings.ToUpper(slot[:1]), *r.variable("chan1." + slot + "Value")))
			}
		}
	}
	return seen
}
