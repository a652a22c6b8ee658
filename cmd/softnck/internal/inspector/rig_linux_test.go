package inspector

import (
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/x/ansi"

	"github.com/softnck/softnck/cmd/softnck/internal/remote"
	"github.com/softnck/softnck/signals"
)

// A desk is an inspector on an image whose kernel only answers.
type desk struct {
	*model
	t       *testing.T
	path    string
	session *session
	stop    func()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (d *desk) startKernel(axes ...string) {
	layout, err := signals.NewLayout(1, 1, axes)
	must(d.t, err)
	host, ended := signals.NewHost(layout), make(chan struct{})
	must(d.t, host.Share(d.path))
	var kernel sync.WaitGroup
	kernel.Go(func() {
		for {
			select {
			case <-ended:
				return
			default:
				host.Await(time.Millisecond)
				host.BeginCycle()
				host.EndCycle()
			}
		}
	})
	d.stop = sync.OnceFunc(func() {
		close(ended)
		kernel.Wait()
		must(d.t, host.Close())
	})
	d.t.Cleanup(d.stop)
}

// network hides that a link is the image.
type network struct{ remote.Link }

func newDesk(t *testing.T, overNetwork bool) *desk {
	d := &desk{t: t, path: filepath.Join(t.TempDir(), "image")}
	d.startKernel("X", "Y")
	dial := func() (remote.Link, error) { return remote.OpenImage(d.path) }
	link, err := dial()
	must(t, err)
	if overNetwork {
		link = network{link}
	}
	c := Config{Link: link, Place: "here", Signals: link.Layout().Signals(), Interval: 100 * time.Millisecond}
	d.session = newSession(link, dial, c.Signals)
	t.Cleanup(d.session.close)
	d.model = newModel(c, d.session.exchange)
	d.Update(tea.WindowSizeMsg{Width: 150, Height: 30})
	d.poll()
	return d
}

func (d *desk) poll() tea.Cmd {
	_, exchange := d.Update(exchangeDue{})
	_, next := d.Update(exchange())
	return next
}

// keys types text in which \n is Enter and \e is Esc, and lets one exchange pass.
func (d *desk) keys(text string) {
	d.keysOnly(text)
	d.poll()
}

func (d *desk) keysOnly(text string) (last tea.Cmd) {
	for _, r := range strings.ReplaceAll(text, `\e`, "\x1b") {
		key := tea.KeyPressMsg{Code: r, Text: string(r)}
		if code, special := map[rune]rune{'\n': tea.KeyEnter, '\x1b': tea.KeyEscape, '\b': tea.KeyBackspace}[r]; special {
			key = tea.KeyPressMsg{Code: code}
		}
		_, last = d.Update(key)
	}
	return last
}

// shows wants each pattern on the screen, or with a leading ! nowhere.
func (d *desk) shows(patterns ...string) {
	d.t.Helper()
	screen := ansi.Strip(d.View().Content)
	for _, pattern := range patterns {
		pattern, unwanted := strings.CutPrefix(pattern, "!")
		if regexp.MustCompile(pattern).MatchString(screen) == unwanted {
			d.t.Fatalf("%q is on the screen: %t\n%s", pattern, unwanted, screen)
		}
	}
}

func (d *desk) other(tool string) *remote.Image {
	link, err := remote.OpenImage(d.path)
	must(d.t, err)
	d.t.Cleanup(func() { _ = link.Close() })
	image := link.(*remote.Image)
	image.Tool = tool
	return image
}

func (d *desk) value(name string, value float64) remote.Assignment {
	s, err := d.layout.Find(name)
	must(d.t, err)
	return remote.Assignment{Address: s.Address, Value: value}
}
