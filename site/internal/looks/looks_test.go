// Package looks_test holds what the built-in themes' pages look like.
//
// Each Markdown file in testdata, and each folder there with an mdtype.yaml, is built in every theme
// and compared with NAME.THEME.png. To add a page, add a file, run the tests with -update, and look
// at the new pictures. Keep its paper small, and its characters to those of the built-in fonts.
package looks_test

import (
	"flag"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/pagetest"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/diagram"
	"github.com/mdtype/mdtype/themes"
)

var update = flag.Bool("update", false, "accept the pages as they are drawn now")

// typeset builds a file or a site, which must give no warning.
func typeset(t *testing.T, files fs.FS, source, theme string) *build.Result {
	t.Helper()
	return typesetWith(t, files, source, "theme", theme)
}

// typesetWith is typeset with pairs of a setting and its value. An empty value sets nothing.
func typesetWith(t *testing.T, files fs.FS, source string, pairs ...string) *build.Result {
	t.Helper()
	var choices []data.Field
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			choices = append(choices, data.Field{Key: pair[0], Value: &data.Node{Kind: data.Scalar, Text: pair[1]}})
		}
	}
	session := build.NewSession(build.Options{
		Overrides:   []*data.Node{{Kind: data.Map, Fields: choices}},
		Diagrams:    new(diagram.Renderer),
		Incremental: true, // which keeps the display lists
		Strict:      true,
	})
	result := session.Build(t.Context(), build.Input{FS: files, Paths: []string{source}})
	if result.Document == nil {
		t.Fatalf("%s does not build cleanly: %v", source, result.Messages)
	}
	return result
}

// documents lists the files and the sites of a folder.
func documents(t *testing.T, folder fs.FS) []string {
	t.Helper()
	sources, err := fs.Glob(folder, "*.md")
	if err != nil || len(sources) == 0 {
		t.Fatalf("no documents: %v", err)
	}
	sites, _ := fs.Glob(folder, "*/mdtype.yaml")
	for _, settings := range sites {
		sources = append(sources, path.Dir(settings))
	}
	return sources
}

func TestPages(t *testing.T) {
	folder := os.DirFS("testdata")
	for _, source := range documents(t, folder) {
		for _, theme := range themes.Names() {
			name := strings.TrimSuffix(source, ".md") + "." + theme
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				result := typeset(t, folder, source, theme)
				pages := result.Document.Pages
				pagetest.Match(t, filepath.Join("testdata", name+".png"), pagetest.Sheet(pages), *update)
				t.Run("poppler", func(t *testing.T) { pagetest.MatchPoppler(t, result.Outputs[0].Data, pages) })
			})
		}
	}
}
