package convert

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// builtPages returns the archives of HTML pages. Each is named after its dialect. In it, NAME.html is
// followed by NAME.tree, and may follow its source NAME.md.
func builtPages(t testing.TB) map[string]*txtar.Archive {
	paths, _ := filepath.Glob("testdata/built/*.txtar")
	all := map[string]*txtar.Archive{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all[path] = archive
	}
	return all
}

func TestBuiltTrees(t *testing.T) {
	for path, archive := range builtPages(t) {
		options := optionsFor(t, path, archive)
		written := txtar.Format(archive)
		var files []txtar.File
		var source *markup.Page
		for _, f := range archive.Files {
			switch name, isPage := strings.CutSuffix(f.Name, ".html"); {
			case isPage:
				page := HTML(file(f.Name, string(f.Data)), options, options.Dialect.Output, source)
				checkInvariants(t, page)
				files, source = append(files, f, txtar.File{Name: name + ".tree", Data: []byte(dump(page))}), nil
			case isCase(f):
				files, source = append(files, f), File(file(f.Name, string(f.Data)), options)
			}
		}
		got := txtar.Format(&txtar.Archive{Comment: archive.Comment, Files: files})
		if *update {
			if err := os.WriteFile(path, got, 0o644); err != nil {
				t.Fatal(err)
			}
		} else if !slices.Equal(got, written) {
			t.Errorf("%s would be:\n%s", path, got)
		}
	}
}

func TestASurveyReadsMenusOfEveryShape(t *testing.T) {
	var spell func(lines []markup.MenuLine) string
	spell = func(lines []markup.MenuLine) (text string) {
		for _, line := range lines {
			text += "(" + line.Title + "=" + line.Address + spell(line.Children) + ")"
		}
		return text
	}
	for _, menu := range []string{
		`<li><label>A</label><nav><label>A</label><ul><li><a href=b>B</a></ul></nav><li><a href="">C</a>`,
		`<li>A</li><ul><li><a href=b>B</a></ul><li><a href=#>C</a>`,
		`<li>A<li><ol><li><a href=b><b>B</b></a></ol><li><a href=#>C</a>`,
	} {
		s := Survey(file("in.html", "<html lang=de><nav><ul>"+menu+"</ul></nav><main><h1>T</h1><a href=x>X</a>"), nil)
		if got := spell(s.Menu); got != "(A=(B=b))(C=#)" || s.Title != "T" || s.Lang != "de" || !slices.Equal(s.Links, []string{"x"}) {
			t.Errorf("%s: got %s in %+v", menu, got, s)
		}
	}
}

func TestDeepHTMLKeepsItsWords(t *testing.T) {
	for _, open := range []string{"<div>", "<details>", "<ul><li>", "<table><tr><td>", "<b>", `<dl class=py><dt>a<dd>`} {
		page := HTML(file("in.html", strings.Repeat(open, 2000)+"kept"), markup.Options{}, dialect.MyST.Output, nil)
		checkInvariants(t, page)
		if got := dump(page); !strings.Contains(got, "kept") || !strings.Contains(got, "nested more than") {
			t.Errorf("%s: got %.200s", open, got)
		}
	}
}

func FuzzHTML(f *testing.F) {
	dialects := slices.Collect(dialect.All())
	for path, archive := range builtPages(f) {
		for _, page := range archive.Files {
			if strings.HasSuffix(page.Name, ".html") {
				f.Add(string(page.Data), uint8(slices.Index(dialects, optionsFor(f, path, archive).Dialect)))
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string, which uint8) {
		d, page := dialects[int(which)%len(dialects)], file("in.html", strings.ToValidUTF8(text, "?"))
		checkInvariants(t, HTML(page, markup.Options{Dialect: d}, d.Output, nil))
		Survey(page, d.Output)
	})
}
