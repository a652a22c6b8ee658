package main

// These tests run the real binaries in other processes. They wait for
// conditions and count the NC's cycles, so that load slows but cannot fail them.

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

const (
	patience  = 60 * time.Second
	plcSource = "../../plcif/examples/plc"
)

var softnckBinary, plcBinary string

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "softnck-test")
	if err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	softnckBinary, plcBinary = filepath.Join(folder, "softnck"), filepath.Join(folder, "plc")
	status := 1
	race, raceReports := "-race="+strconv.FormatBool(builtWithRaceDetector()), filepath.Join(folder, "race")
	if output, err := exec.Command("go", "build", race, "-o", folder, ".", plcSource).CombinedOutput(); err != nil {
		fmt.Printf("go build: %v\n%s", err, output)
	} else if err := errors.Join(os.Setenv("GORACE", "atexit_sleep_ms=0 log_path="+raceReports),
		os.Setenv("XDG_CONFIG_HOME", filepath.Join(folder, "config")), os.Setenv("XDG_STATE_HOME", filepath.Join(folder, "state"))); err == nil { // which keeps the tests from the user's certificates and flight records
		status = m.Run()
	}
	reports, _ := filepath.Glob(raceReports + ".*") // the pattern is good
	for _, report := range reports {
		text, err := os.ReadFile(report)
		fmt.Printf("%s%v\n", text, err)
		status = 1
	}
	_ = os.RemoveAll(folder)
	os.Exit(status)
}

// The processes that the tests start then have it too.
func builtWithRaceDetector() bool {
	info, _ := debug.ReadBuildInfo()
	return info != nil && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain for %s", what)
		}
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeFile(t testing.TB, folder, name, content string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	must(t, os.MkdirAll(filepath.Dir(path), 0o700))
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

type output struct {
	mutex sync.Mutex
	text  strings.Builder
}

func (o *output) Write(text []byte) (int, error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.text.Write(text)
}

func (o *output) String() string {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.text.String()
}

type process struct {
	t              *testing.T
	command        *exec.Cmd
	stdout, stderr output
	ended          chan struct{}
}

func start(t *testing.T, binary string, args ...string) *process {
	t.Helper()
	return startCommand(t, exec.Command(binary, args...))
}

func startCommand(t *testing.T, command *exec.Cmd) *process {
	t.Helper()
	p := &process{t: t, command: command, ended: make(chan struct{})}
	if command.Stdout == nil {
		command.Stdout = &p.stdout
	}
	command.Stderr = &p.stderr
	must(t, command.Start())
	go func() {
		_ = command.Wait()
		close(p.ended)
	}()
	t.Cleanup(func() {
		p.signal(syscall.SIGKILL)
		<-p.ended
		if t.Failed() {
			t.Logf("%q printed:\n%.4000s%.2000s", command.Args, &p.stdout, &p.stderr)
		}
	})
	return p
}

func (p *process) signal(s syscall.Signal) { _ = p.command.Process.Signal(s) }

func (p *process) hasEnded() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}

// exits waits for the end, and checks the status and that the output has each of the texts.
func (p *process) exits(status int, texts ...string) *process {
	p.t.Helper()
	eventually(p.t, fmt.Sprintf("the end of %q", p.command.Args), p.hasEnded)
	all := p.stdout.String() + p.stderr.String()
	if got := p.command.ProcessState.ExitCode(); got != status || strings.Contains(all, "goroutine ") {
		p.t.Fatalf("%q ended with status %d, want %d and no panic", p.command.Args, got, status)
	}
	for _, text := range texts {
		if !strings.Contains(all, text) {
			p.t.Errorf("%q does not print %q", p.command.Args, text)
		}
	}
	return p
}

// prints waits for a match in the standard output and returns its last group.
func (p *process) prints(pattern string) string {
	p.t.Helper()
	var match []string
	expression := regexp.MustCompile(pattern)
	eventually(p.t, "the output "+pattern, func() bool {
		ended := p.hasEnded()
		if match = expression.FindStringSubmatch(p.stdout.String()); match == nil && ended {
			p.t.Fatalf("%q ended without printing %s", p.command.Args, pattern)
		}
		return match != nil
	})
	return match[len(match)-1]
}

func (p *process) decode(into any) {
	p.t.Helper()
	must(p.t, json.Unmarshal([]byte(p.stdout.String()), into))
}

func softnck(t *testing.T, args ...string) *process {
	t.Helper()
	return start(t, softnckBinary, args...)
}

func examplePLC(t *testing.T, args ...string) *process {
	t.Helper()
	_, err := os.ReadDir(plcSource) // tells the test cache that the result depends on these files
	must(t, err)
	return start(t, plcBinary, args...)
}
