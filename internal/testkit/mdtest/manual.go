package mdtest

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// Sample is a fence in the manual.
type Sample struct {
	Page    string // the file's name
	Line    int
	Lang    string
	Title   string // from title="…" after the language
	Text    string
	Config  string // the YAML fence straight above it, which is its mdtype.yaml
	Picture string // the path of the image straight below it
}

// Name tells where the sample stands.
func (s Sample) Name() string { return fmt.Sprint(s.Page, ":", s.Line) }

// Samples returns the fences of the manual, the README and the guide for contributors, in the
// repository at root.
func Samples(t testing.TB, root string) (samples []Sample) {
	t.Helper()
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	if err != nil || len(pages) == 0 {
		t.Fatalf("there is no manual in %s: %v", root, err)
	}
	for _, page := range append(pages, filepath.Join(root, "README.md"), filepath.Join(root, "CONTRIBUTING.md")) {
		content, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		samples = append(samples, samplesOf(t, filepath.Base(page), string(content))...)
	}
	return samples
}

func samplesOf(t testing.TB, page, content string) (samples []Sample) {
	t.Helper()
	opening := regexp.MustCompile("^(```+)(\\w*)(?: title=\"(.*)\")?")
	image := regexp.MustCompile(`^!\[.*]\((.*)\)$`)
	lines := strings.Split(content, "\n")
	configs := map[int]string{} // by the line on which a fence straight below would start
	for i := 0; i < len(lines); i++ {
		fence := opening.FindStringSubmatch(lines[i])
		if fence == nil {
			continue
		}
		s := Sample{Page: page, Line: i + 1, Lang: fence[2], Title: fence[3], Config: configs[i]}
		length := slices.Index(lines[i+1:], fence[1])
		if length < 0 {
			t.Fatalf("%s: the fence is never closed", s.Name())
		}
		s.Text = strings.Join(lines[i+1:i+1+length], "\n") + "\n"
		i += length + 1

		below := min(i+2, len(lines)-1)
		if picture := image.FindStringSubmatch(lines[below]); picture != nil {
			s.Picture = picture[1]
		}
		if s.Lang == "yaml" {
			configs[below] = s.Text
		}
		samples = append(samples, s)
	}
	return samples
}
