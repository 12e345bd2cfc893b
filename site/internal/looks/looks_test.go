// Package looks_test holds what the built-in themes' pages look like.
//
// Each Markdown file in testdata is built in every theme, and compared with NAME.THEME.png. To add
// a page, add a file, run the tests with -update, and look at the new pictures. Keep its paper small,
// and its characters to those of the built-in fonts.
package looks_test

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/testkit/pagetest"
	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/diagram"
	"github.com/mdtype/mdtype/themes"
)

var update = flag.Bool("update", false, "accept the pages as they are drawn now")

// typeset builds a file, which must give no warning.
func typeset(t *testing.T, files fs.FS, name string) *build.Result {
	t.Helper()
	session := build.NewSession(build.Options{Diagrams: new(diagram.Renderer), Incremental: true, Strict: true})
	result := session.Build(t.Context(), build.Input{FS: files, Paths: []string{name}})
	if result.Document == nil {
		t.Fatalf("%s does not build cleanly: %v", name, result.Messages)
	}
	return result
}

// themed is a folder to which an mdtype.yaml adds a theme.
type themed struct {
	folder fs.FS
	theme  string
}

func (f themed) Open(name string) (fs.File, error) {
	if name == "mdtype.yaml" {
		return fstest.MapFS{name: {Data: []byte("theme: " + f.theme)}}.Open(name)
	}
	return f.folder.Open(name)
}

func TestPages(t *testing.T) {
	folder := os.DirFS("testdata")
	sources, err := fs.Glob(folder, "*.md")
	if err != nil || len(sources) == 0 {
		t.Fatalf("no documents: %v", err)
	}
	for _, source := range sources {
		for _, theme := range themes.Names() {
			name := strings.TrimSuffix(source, "md") + theme
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				result := typeset(t, themed{folder, theme}, source)
				pages := result.Document.Pages
				pagetest.Match(t, filepath.Join("testdata", name+".png"), pagetest.Sheet(pages), *update)
				t.Run("poppler", func(t *testing.T) { pagetest.MatchPoppler(t, result.Outputs[0].Data, pages) })
			})
		}
	}
}
