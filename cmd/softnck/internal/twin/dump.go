package twin

import (
	"bytes"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/softnck/softnck/nck"
)

// MaxDumpSize is the most bytes that one dump may have.
const MaxDumpSize = 64 << 20

// An entry is one assignment of a dump, such as $MA_MAX_AX_ACCEL[0,AX1]=2.5.
type entry struct {
	file    string
	line    int
	channel int
	name    string // in upper case, with its prefix
	indices []string
	// value is as written, but for a text's quotes.
	value  string
	isText bool
}

func (e *entry) errorf(format string, args ...any) error {
	return &nck.FileError{File: e.file, Line: e.line, Message: fmt.Sprintf(format, args...)}
}

var decimal = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)(E[-+]?\d+)?$`)

func (e *entry) number() (float64, error) {
	if value, isNumber := parseNumber(e.value); isNumber && !e.isText {
		return value, nil
	}
	return 0, e.errorf("%s is %q; it must be a number such as 2.5, 1EX-3, 'H1F' or 'B101'", e.name, shortened(e.value))
}

func parseNumber(text string) (float64, bool) {
	text = strings.ToUpper(strings.TrimSpace(text))
	if digits, quoted := strings.CutPrefix(text, "'"); quoted && len(digits) > 2 {
		base := map[byte]int{'H': 16, 'B': 2}[digits[0]]
		value, err := strconv.ParseUint(strings.TrimSuffix(digits[1:], "'"), base, 32)
		return float64(value), err == nil && base != 0
	}
	if flag, isFlag := map[string]float64{"FALSE": 0, "TRUE": 1}[text]; isFlag {
		return flag, true
	}
	text = strings.Replace(text, "EX", "E", 1)
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil && decimal.MatchString(text) && !math.IsInf(value, 0)
}

// index returns the nth index as a number; one that is not there is 0.
func (e *entry) index(n int) (int, error) {
	if n >= len(e.indices) {
		return 0, nil
	}
	value, err := strconv.ParseUint(e.indices[n], 10, 20)
	if err != nil {
		return 0, e.errorf("%s has the index %q; it must be a whole number", e.name, shortened(e.indices[n]))
	}
	return int(value), nil
}

func shortened(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + ".."
	}
	return text
}

// dumps is what the files say together. A later entry replaces an earlier one.
type dumps struct {
	entries []entry
	// units is the last METRIC or INCH, if there is one.
	units entry
}

var (
	assignment  = regexp.MustCompile(`(?i)^(?:N\d+\s*)?(\$?[A-Z_]\w*)\s*(?:\[([^\]]*)\])?\s*=\s*("(?:'"'|[^"])*"|'[HB][0-9A-F]+'|[^';"]*[^';"\s])\s*(?:'[0-9A-F]{1,8}\s*)?(?:;.*)?$`)
	command     = regexp.MustCompile(`(?i)^(?:N\d+\s*)?(METRIC|INCH|CHANDATA\s*\(\s*(\d{1,2})\s*\)|M17|M30|M0?2|RET|NEWCONF|STOPRE)\s*(?:'[0-9A-F]{1,8}\s*)?(?:;.*)?$`)
	declaration = regexp.MustCompile(`(?i)^(?:N\d+\s*)?(?:RE)?DEF\s`)
	lineEnd     = regexp.MustCompile("\r\n?")
)

func (d *dumps) read(file string, saved []byte) error {
	if len(saved) > MaxDumpSize {
		return &nck.FileError{File: file, Message: fmt.Sprintf("a dump may have %d MiB", MaxDumpSize>>20)}
	}
	text, _, _ := transform.Bytes(unicode.BOMOverride(transform.Nop), saved) // what cannot be decoded is replaced
	if bytes.IndexByte(text, 0) >= 0 {
		return &nck.FileError{File: file, Message: "this is not text; take the INI or TEA files out of the archive, or save them as UTF-8"}
	}
	if !utf8.Valid(text) {
		text, _ = charmap.Windows1252.NewDecoder().Bytes(text)
	}
	at, before := entry{file: file, channel: 1}, len(d.entries)
	for line := range strings.Lines(lineEnd.ReplaceAllString(string(text), "\n")) {
		at.line++
		if err := d.readLine(&at, strings.TrimSpace(strings.TrimSuffix(line, "\x1a"))); err != nil {
			return err
		}
	}
	if len(d.entries) == before {
		return &nck.FileError{File: file, Message: "there are no data here; a dump has lines such as N32000 $MA_MAX_AX_VELO[AX1]=15000"}
	}
	return nil
}

func (d *dumps) readLine(at *entry, line string) error {
	if line == "" || line[0] == ';' || line[0] == '%' || declaration.MatchString(line) {
		return nil
	}
	if part := assignment.FindStringSubmatch(line); part != nil {
		e := *at
		e.name, e.value, e.isText = strings.ToUpper(part[1]), strings.Trim(part[3], `"`), part[3][0] == '"'
		for index := range strings.SplitSeq(part[2], ",") {
			if part[2] != "" {
				e.indices = append(e.indices, strings.ToUpper(strings.TrimSpace(index)))
			}
		}
		d.entries = append(d.entries, e)
		return nil
	}
	part := command.FindStringSubmatch(line)
	switch {
	case part == nil:
		return at.errorf("cannot read %q; a dump has assignments such as $MA_MAX_AX_VELO[AX1]=15000, CHANDATA(1), METRIC, INCH and M17", shortened(line))
	case part[2] != "":
		if at.channel, _ = strconv.Atoi(part[2]); at.channel < 1 || at.channel > maxChannels {
			return at.errorf("CHANDATA names channel %d; channels go from 1 to %d", at.channel, maxChannels)
		}
	case strings.EqualFold(part[1], "METRIC") || strings.EqualFold(part[1], "INCH"):
		if d.units.name != "" && !strings.EqualFold(d.units.name, part[1]) {
			return at.errorf("this says %s, and %s:%d says %s; save all data in one system of units", part[1], d.units.file, d.units.line, d.units.name)
		}
		d.units = *at
		d.units.name = strings.ToUpper(part[1])
	}
	return nil
}
