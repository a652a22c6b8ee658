package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

var (
	// A block is a terminal's session, or a file whose name ends the sentence before it.
	tutorialBlock = regexp.MustCompile("(?s)(?:`([^`\n]+)`:\n\n)?```(\\w*)\n(.*?)```")
	// What differs from run to run, and the speed that the test adds.
	passingDetails = regexp.MustCompile(`127\.0\.0\.1:\d+|pid \d+|changed \d+ s ago|, line \d+.*| at speed 10`)
)

// A tutorial is followed in an empty folder, on free ports and with a faster clock.
type tutorial struct {
	t               *testing.T
	folder, runtime string
	control         *process
	modbus          string
	status          int // of the last command, until the page has shown it
}

func TestTutorial(t *testing.T) {
	t.Parallel()
	page, err := os.ReadFile("../../docs/tutorial.md")
	must(t, err)
	reader := &tutorial{t: t, folder: t.TempDir(), runtime: t.TempDir()}
	for _, block := range tutorialBlock.FindAllStringSubmatch(string(page), -1) {
		switch name, language, text := block[1], block[2], block[3]; {
		case language == "console":
			for _, step := range strings.Split("\n"+text, "\n$ ")[1:] {
				command, shown, _ := strings.Cut(step, "\n")
				reader.enter(command, shown)
			}
		case name != "":
			writeFile(t, reader.folder, name, text)
		default:
			t.Fatalf("this block is no session and no file:\n%s", text)
		}
	}
	if reader.control == nil || reader.status != 0 {
		t.Fatal("the page starts no control, or ends with a failure")
	}
	reader.control.prints(`(?s)program ended.*program started.*program ended`)
	reader.control.signal(syscall.SIGINT)
	reader.control.exits(0)
	_, err = os.Stat(filepath.Join(reader.folder, "frame.svg"))
	must(t, err)
}

func (u *tutorial) shell(line string) *process {
	command := exec.Command("sh", "-c", "exec "+line)
	command.Dir = u.folder
	command.Env = append(os.Environ(), "PATH="+filepath.Dir(softnckBinary), "XDG_RUNTIME_DIR="+u.runtime)
	return startCommand(u.t, command)
}

func (u *tutorial) enter(command, shown string) {
	switch {
	case command == "echo $?":
		if strings.TrimSpace(shown) != fmt.Sprint(u.status) {
			u.t.Fatalf("the status is %d, and the page shows %s", u.status, shown)
		}
		u.status = 0
	case u.status != 0:
		u.t.Fatalf("the command before %q has failed with status %d, and the page does not show it", command, u.status)
	case command == "softnck run":
		u.control = u.shell(command + " --speed 10 --modbus 127.0.0.1:0 --opcua 127.0.0.1:0 --web 127.0.0.1:0")
		u.modbus = u.control.prints(`Modbus TCP +(\S+)\n`)
		u.control.prints(`Try next`)
		// The control reports what it finds when it looks, so its times vary.
		times := regexp.MustCompile(`(?m)^ *[\d.]+ s  `)
		u.compare(command, times.ReplaceAllString(u.control.stdout.String(), ""), times.ReplaceAllString(shown, ""))
	default:
		u.compare(command, u.answer(strings.ReplaceAll(command, "127.0.0.1:5020", u.modbus), shown), shown)
	}
}

// answer runs a command. One that only looks at the control is repeated until that has got as far as the page.
func (u *tutorial) answer(command, shown string) (printed string) {
	looks := strings.HasPrefix(command, "softnck why") || strings.HasPrefix(command, "softnck signals get")
	const tries = 200
	for try := 0; try == 0 || looks && try < tries && !showsAll(printed, shown); try++ {
		p := u.shell(command + " 2>&1")
		eventually(u.t, "the end of "+command, p.hasEnded)
		printed, u.status = p.stdout.String(), p.command.ProcessState.ExitCode()
	}
	return printed
}

func (u *tutorial) compare(command, printed, shown string) {
	if !showsAll(printed, shown) {
		u.t.Fatalf("%s prints\n%s\nand the page shows\n%s", command, printed, shown)
	}
}

// showsAll reports whether the page has all that was printed, but for the lines that it leaves out by "..".
func showsAll(printed, shown string) bool {
	plain := func(text string) string { return strings.TrimSpace(passingDetails.ReplaceAllString(text, "")) + "\n" }
	pattern := strings.ReplaceAll(regexp.QuoteMeta(plain(shown)), "\n\\.\\.\n", "\n(?:.*\n)*")
	return regexp.MustCompile("^" + pattern + "$").MatchString(plain(printed))
}
