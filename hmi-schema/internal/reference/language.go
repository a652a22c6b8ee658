package reference

import (
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// meanings has a row for words that belong together: the words, their meaning, and a page under docs.
// A row that begins with # opens a section: the class of its words, a title, and an introduction.
//
//go:embed language.tsv
var meanings string

// Vocabulary is what nck/internal/vocabulary prints.
type Vocabulary struct {
	Modes                     []mode
	Working, Refused, AfterDo []string
	InPrograms, InActions     map[string]bool
}

type mode struct {
	Name         string
	Group, Index int
	AtReset      bool
}

var columns = map[string][]string{
	"modes":     {"Group", "Functions", "Indices", "Meaning", "Page"},
	"words":     {"Words", "Meaning", "Page"},
	"variables": {"Variables", "Programs", "Actions", "Meaning", "Page"},
	"refused":   {"Words", "Are for"},
}

// classes says in which kind of section each word belongs.
func (v *Vocabulary) classes() map[string]string {
	classes := map[string]string{}
	add := func(class string, words ...string) {
		for _, word := range words {
			classes[word] = class
		}
	}
	add("words", slices.Concat(v.Working, v.AfterDo)...)
	add("refused", v.Refused...)
	add("variables", slices.AppendSeq(slices.Collect(maps.Keys(v.InPrograms)), maps.Keys(v.InActions))...)
	for _, m := range v.Modes {
		add("modes", m.Name)
	}
	return classes
}

// languagePage fails unless the meanings have each word of the vocabulary once, and no other.
func languagePage(v *Vocabulary, meanings string) (string, error) {
	p := newPage("The language", "These are all the words that the interpreter knows. [Part programs](../programs.md) has the form of a block.")
	var class string
	var faults []error
	left := v.classes()
	for line := range strings.Lines(meanings) {
		cells := append(strings.Split(strings.TrimSuffix(line, "\n"), "\t"), "", "")
		if name, opens := strings.CutPrefix(cells[0], "#"); opens {
			class = name
			p.section(cells[1], cells[2])
			p.table("", columns[class]...)
			continue
		}
		words := expand(cells[0])
		for _, word := range words {
			if left[word] != class {
				faults = append(faults, fmt.Errorf("language.tsv has %s twice, or among the %s where the interpreter has not", word, class))
			}
			delete(left, word)
		}
		row, err := v.row(class, cells[0], cells[1], cells[2])
		faults = append(faults, err)
		p.row(row...)
	}
	for _, word := range slices.Sorted(maps.Keys(left)) {
		faults = append(faults, fmt.Errorf("language.tsv lacks %s among its %s", word, left[word]))
	}
	p.section("After DO", "Besides assignments, a [synchronized action](../actions.md#words-after-do) takes "+
		quoted(strings.Join(slices.Sorted(slices.Values(v.AfterDo)), " "), nil)+".")
	return p.String(), errors.Join(faults...)
}

func (v *Vocabulary) row(class, written, meaning, page string) ([]string, error) {
	if page != "" {
		title, _, _ := strings.Cut(page, ".")
		page = fmt.Sprintf("[%s](../%s)", title, page)
	}
	switch class {
	case "modes":
		group, err := shared(written, func(word string) string { return strconv.Itoa(v.mode(word).Group) })
		indices := listed(written, func(word string) string { return strconv.Itoa(v.mode(word).Index) })
		return []string{group, quoted(written, func(word string) bool { return v.mode(word).AtReset }), indices, meaning, page}, err
	case "variables":
		inPrograms, err1 := shared(written, access(v.InPrograms))
		inActions, err2 := shared(written, access(v.InActions))
		return []string{quoted(written, nil), inPrograms, inActions, meaning, page}, errors.Join(err1, err2)
	case "refused":
		return []string{quoted(written, nil), meaning}, nil
	}
	return []string{quoted(written, nil), meaning, page}, nil
}

func (v *Vocabulary) mode(name string) mode {
	if n := slices.IndexFunc(v.Modes, func(m mode) bool { return m.Name == name }); n >= 0 {
		return v.Modes[n]
	}
	return mode{}
}

func access(writable map[string]bool) func(string) string {
	return func(name string) string {
		writes, exists := writable[name]
		return choose(exists, choose(writes, "read, write", "read"), "")
	}
}

// shared returns a cell that all words of a row must have in common.
func shared(written string, cell func(word string) string) (string, error) {
	words := expand(written)
	for _, word := range words {
		if cell(word) != cell(words[0]) {
			return "", fmt.Errorf("language.tsv needs a row of its own for %s, which has %q where %s has %q", word, cell(word), words[0], cell(words[0]))
		}
	}
	return cell(words[0]), nil
}

var span = regexp.MustCompile(`^(\D+)(\d+)\.\.\D+(\d+)$`)

// expand returns a row's words, with those that a span such as G54..G57 stands for.
func expand(written string) (words []string) {
	for word := range strings.FieldsSeq(written) {
		ends := span.FindStringSubmatch(word)
		if ends == nil {
			words = append(words, word)
			continue
		}
		first, _ := strconv.Atoi(ends[2])
		last, _ := strconv.Atoi(ends[3])
		for n := first; n <= last; n++ {
			words = append(words, ends[1]+strconv.Itoa(n))
		}
	}
	return words
}

// listed shows each of a row's words, and of a span its ends.
func listed(written string, show func(word string) string) string {
	items := strings.Fields(written)
	for n, item := range items {
		if first, last, isSpan := strings.Cut(item, ".."); isSpan {
			items[n] = show(first) + " to " + show(last)
		} else {
			items[n] = show(item)
		}
	}
	return strings.Join(items, ", ")
}

func quoted(written string, bold func(word string) bool) string {
	return listed(written, func(word string) string {
		return fmt.Sprintf(choose(bold != nil && bold(word), "**`%s`**", "`%s`"), word)
	})
}
