package machine

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// MaxFileSize is the size of the largest machine file, in bytes.
const MaxFileSize = 1 << 20

// Error is a fault in a machine file. Line is 0 if it concerns the whole file.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

var yamlFault = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

func parseYAML(text []byte) (*yaml.Node, *Error) {
	if len(text) > MaxFileSize {
		return nil, &Error{0, fmt.Sprintf("a machine file may have %d bytes, and this has more", MaxFileSize)}
	}
	if line := firstLineNotUTF8(text); line > 0 {
		return nil, &Error{line, "this line is not UTF-8; save the file as UTF-8"}
	}
	var first, second yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	err := decoder.Decode(&first)
	if errors.Is(err, io.EOF) {
		return nil, &Error{1, "the file is empty; a machine file needs at least `version: 1` and `axes`"}
	}
	if err == nil {
		if err = decoder.Decode(&second); err == nil {
			return nil, &Error{second.Line, "a second YAML document begins here; a machine file has one"}
		}
	}
	if errors.Is(err, io.EOF) {
		return first.Content[0], nil
	}
	line := 1
	if found := yamlFault.FindStringSubmatch(err.Error()); found != nil && found[1] != "" {
		line, _ = strconv.Atoi(found[1]) // only digits matched
	}
	return nil, &Error{line, "this is not valid YAML: " + yamlFault.ReplaceAllString(err.Error(), "") +
		"; check the brackets, the colons, and that lines are indented with spaces"}
}

func firstLineNotUTF8(text []byte) int {
	if bytes.HasPrefix(text, []byte{0xFF, 0xFE}) || bytes.HasPrefix(text, []byte{0xFE, 0xFF}) {
		return 0 // UTF-16, which the YAML decoder reads
	}
	return 1 + slices.IndexFunc(bytes.Split(text, []byte("\n")), func(line []byte) bool { return !utf8.Valid(line) })
}
