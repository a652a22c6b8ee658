package reference

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	fenced      = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	code        = regexp.MustCompile("`[^`\n]*`")
	link        = regexp.MustCompile(`\]\(([^)]+)\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
)

func TestTheManualsLinksLeadSomewhereAndReachEveryPage(t *testing.T) {
	const readme = "../../../README.md"
	pages, _ := filepath.Glob("../../../docs/*.md")
	references, _ := filepath.Glob("../../../docs/reference/*.md")
	texts, anchors := map[string]string{}, map[string]bool{}
	for _, page := range append(append(pages, references...), readme) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		page = filepath.Clean(page)
		texts[page] = fenced.ReplaceAllString(string(text), "")
		for _, title := range heading.FindAllStringSubmatch(texts[page], -1) {
			anchors[page+"#"+strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(title[1]), ""), " ", "-")] = true
		}
	}
	inReadme := map[string]bool{readme: true}
	for page, text := range texts {
		for _, found := range link.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
			if strings.Contains(found[1], "://") {
				continue
			}
			file, anchor, hasAnchor := strings.Cut(found[1], "#")
			target := choose(file == "", page, filepath.Join(filepath.Dir(page), file))
			if _, err := os.Stat(target); err != nil || hasAnchor && !anchors[target+"#"+anchor] {
				t.Errorf("%s links to %s, which is not there", page, found[1])
			}
			inReadme[target] = inReadme[target] || page == readme
		}
	}
	for page := range texts {
		if !inReadme[page] {
			t.Errorf("the README does not link to %s", page)
		}
	}
}
