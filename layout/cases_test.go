package layout

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/design/blockenv"
)

var update = flag.Bool("update", false, "write what the cases give into testdata")

var views = map[string]func(outcome) string{
	"lines": outcome.lines, "looks": outcome.looks, "shapes": outcome.shapes, "tags": outcome.tags,
	"bookmarks": outcome.bookmarks, "sizes": outcome.sizes, "messages": outcome.said,
}

// TestCases runs testdata. A case is Markdown, then sections that start with "==> ": a theme to
// lay over the grid theme, and the views that are expected.
func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for i := range archive.Files {
			c := &archive.Files[i]
			t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar")+"/"+c.Name, func(t *testing.T) {
				got := runCase(t, string(c.Data))
				if *update {
					c.Data = []byte(got)
				} else if got != string(c.Data) {
					t.Errorf("got:\n%s\nwant:\n%s", got, c.Data)
				}
			})
		}
		if *update {
			if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}

// runCase returns a case with its views as they are now.
func runCase(t *testing.T, text string) string {
	const marker = "\n==> "
	sections := strings.Split(strings.TrimSuffix(text, "\n"), marker)
	tr := trial{markdown: sections[0] + "\n"}
	if theme, ok := strings.CutPrefix(sections[1], "theme\n"); ok {
		tr.theme = theme
	}
	o := tr.run(t)
	if len(o.messages) > 0 && !strings.Contains(text, marker+"messages") {
		t.Errorf("unexpected messages:\n%s", o.said())
	}
	for i, section := range sections[1:] {
		if name, _, _ := strings.Cut(section, "\n"); name != "theme" {
			sections[i+1] = strings.TrimSuffix(name+"\n"+views[name](o), "\n")
		}
	}
	return strings.Join(sections, marker) + "\n"
}

func TestEveryKeyHasACaseAndIsDocumented(t *testing.T) {
	for path, pattern := range map[string]string{"testdata/keys.txtar": `(?m)^-- .*[ .]KEY[ ,]`, "../docs/keys.md": "`KEY`"} {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, objectType := range blockenv.NewCatalog(nil).Types() {
			for _, key := range objectType.Names() {
				if !regexp.MustCompile(strings.Replace(pattern, "KEY", key, 1)).Match(text) {
					t.Errorf("%s lacks the %s key %s", path, objectType.Name, key)
				}
			}
		}
	}
}
