package window

import (
	"fmt"
	"slices"
	"strings"

	"github.com/softnck/softnck/signals"
)

const mailboxSize = 64

// movesPart has the command and the results of each named axis.
func movesPart(layout *signals.Layout, axes []string) (p part, err error) {
	for n, name := range axes {
		same := func(other string) bool { return strings.EqualFold(other, name) }
		index := slices.IndexFunc(layout.Axes(), same)
		if index < 0 || slices.ContainsFunc(axes[:n], same) {
			return p, fmt.Errorf("the window cannot have the moves of %q; name any of %s, each once", name, strings.Join(layout.Axes(), ", "))
		}
		at := mailboxSize * index
		p.fromPLC, p.toPLC = append(p.fromPLC, byteRange(64, at+2, at+33)), append(p.toPLC, byteRange(64, at+48, at+63))
	}
	return p, nil
}
