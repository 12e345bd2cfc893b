package site_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/site"
)

// sample is a fence in the manual.
type sample struct {
	line       int
	lang, text string
}

func samplesOf(page string) (samples []sample) {
	lines := strings.Split(page, "\n")
	for i := 0; i < len(lines); i++ {
		if lang := strings.TrimLeft(lines[i], "`"); len(lines[i])-len(lang) >= 3 {
			length := slices.Index(lines[i+1:], strings.TrimSuffix(lines[i], lang))
			samples = append(samples, sample{i + 1, lang, strings.Join(lines[i+1:i+1+length], "\n")})
			i += length + 1
		}
	}
	return samples
}

var namedFile = regexp.MustCompile(`[\w/*-]+\.(md|png|pdf|ttf|otf)|\w+/\s`)

// withNamedFiles makes a project that has every file and folder that a sample names.
func withNamedFiles(text string) fstest.MapFS {
	files := folder()
	for _, match := range namedFile.FindAllStringSubmatch(text, -1) {
		name, content := strings.ReplaceAll(match[0], "*", "any"), "# Page"
		switch match[1] {
		case "":
			name = strings.TrimSpace(name) + "page.md"
		case "png", "pdf":
			content = mdtest.Picture
		case "ttf", "otf":
			content = string(goregular.TTF)
		}
		files[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return files
}

func TestSamplesInTheManualBuildWithoutAWarning(t *testing.T) {
	pages, err := filepath.Glob("../docs/*.md")
	must(t, err)
	for _, page := range pages {
		content, err := os.ReadFile(page)
		must(t, err)
		for _, s := range samplesOf(string(content)) {
			files, o := withNamedFiles(s.text), site.Options{}
			write := func(name, text string) { files[name] = &fstest.MapFile{Data: []byte(text)} }
			if !strings.Contains(s.text, "chapters:") {
				write("index.md", "# Title\n\nText.\n\n> Quoted.\n\n1. Listed.")
			}
			switch {
			case s.lang == "markdown":
				write("index.md", s.text)
			case s.lang != "yaml" || filepath.Base(page) == "ci.md":
				continue
			case strings.HasPrefix(s.text, "extends:"):
				write("theme.yaml", s.text)
				o.Theme = "theme.yaml"
			default:
				write("mdtype.yaml", s.text)
			}
			t.Run(fmt.Sprint(filepath.Base(page), ":", s.line), func(t *testing.T) {
				if _, warnings := build(t, files, o); warnings != "" {
					t.Error(warnings)
				}
			})
		}
	}
}
