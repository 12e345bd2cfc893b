package site_test

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/goccy/go-yaml"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/site"
)

var namedFile = regexp.MustCompile(`[\w/*-]+\.(md|png|svg|pdf|ttf|otf)|\w+/\s`)

// withNamedFiles makes a project that has every file and folder that a sample names.
func withNamedFiles(text string) fstest.MapFS {
	files := folder()
	for _, match := range namedFile.FindAllStringSubmatch(text, -1) {
		name, content := strings.ReplaceAll(match[0], "*", "any"), "# Page"
		switch match[1] {
		case "":
			name = strings.TrimSpace(name) + "page.md"
		case "png", "svg", "pdf":
			content = mdtest.Picture
		case "ttf", "otf":
			content = string(goregular.TTF)
		}
		files[name] = &fstest.MapFile{Data: []byte(content)}
	}
	return files
}

func TestSamplesInTheManualBuildWithoutAWarning(t *testing.T) {
	for _, s := range mdtest.Samples(t, "..") {
		files, o := withNamedFiles(s.Config+s.Text), site.Options{}
		write := func(name, text string) { files[name] = &fstest.MapFile{Data: []byte(text)} }
		if !strings.Contains(s.Text, "chapters:") {
			write("index.md", "# Title\n\nText.\n\n> Quoted.\n\n1. Listed.")
		}
		switch {
		case s.Lang == "markdown":
			write("index.md", s.Text)
			if s.Config != "" {
				write("mdtype.yaml", s.Config)
				o.Paths = []string{"index.md"}
			}
		case s.Lang != "yaml":
			continue
		case s.Page == "ci.md": // It is for another program, so it need only be YAML.
			if err := yaml.Unmarshal([]byte(s.Text), new(struct{})); err != nil {
				t.Errorf("%s: %v", s.Name(), err)
			}
			continue
		case strings.HasPrefix(s.Text, "extends:"):
			write("theme.yaml", s.Text)
			o.Theme = "theme.yaml"
		default:
			write("mdtype.yaml", s.Text)
		}
		t.Run(s.Name(), func(t *testing.T) {
			if _, warnings := build(t, files, o); warnings != "" {
				t.Error(warnings)
			}
		})
	}
}

func TestSamplesInTheManualAreTheFilesThatTheyName(t *testing.T) {
	for _, s := range mdtest.Samples(t, "..") {
		if !strings.HasPrefix(s.Title, "examples/") {
			continue
		}
		content, err := os.ReadFile(filepath.Join("..", s.Title))
		must(t, err)
		if string(content) != s.Text {
			t.Errorf("%s differs from %s", s.Name(), s.Title)
		}
	}
}

// The samples are parts of functions, so they are compiled and run as parts of the examples.
func TestGoSamplesInTheManualAreInTheExamples(t *testing.T) {
	examples, err := os.ReadFile("example_test.go")
	must(t, err)
	words := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	for _, s := range mdtest.Samples(t, "..") {
		if s.Lang == "go" && !strings.Contains(words(string(examples)), words(s.Text)) {
			t.Errorf("%s is not in example_test.go", s.Name())
		}
	}
}

func TestLinksInTheManualLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob("../docs/*.md")
	must(t, err)
	paths := []string{"README.md", "CONTRIBUTING.md", "NOTICES.md"}
	for _, page := range pages {
		paths = append(paths, "docs/"+filepath.Base(page))
	}
	report, err := site.Build(t.Context(), io.Discard, os.DirFS(".."), site.Options{
		Paths:    paths,
		Settings: map[string]string{"site-url": "https://example.org/"}, // for the link to the licence
	})
	must(t, err)
	for _, d := range report.Diagnostics {
		if d.File != "NOTICES.md" {
			t.Error(d)
		}
	}
}
