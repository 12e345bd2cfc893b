package convert

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

var update = flag.Bool("update", false, "write the trees in testdata anew")

func file(name, text string) *diag.File {
	return &diag.File{Name: name, Path: name, Text: []byte(text)}
}

// archives returns the files of testdata. Each is named after its dialect. In it, NAME.md is
// followed by NAME.tree, and the files in a folder are there to be included. A file
// site.yaml stands for a site's configuration.
func archives(t testing.TB) map[string]*txtar.Archive {
	paths, _ := filepath.Glob("testdata/*.txtar")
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

func optionsFor(t testing.TB, path string, archive *txtar.Archive) markup.Options {
	name, _, _ := strings.Cut(strings.TrimSuffix(filepath.Base(path), ".txtar"), "-")
	profile, err := dialect.Parse(name)
	if err != nil {
		t.Fatal(err)
	}
	options := siteOptions(t, archive)
	options.Dialect = profile
	options.Read = func(path string) (*diag.File, error) {
		for _, f := range archive.Files {
			if f.Name == path {
				return file(path, string(f.Data)), nil
			}
		}
		return nil, fs.ErrNotExist
	}
	options.List = func(dir string) []string {
		var names []string
		for _, f := range archive.Files {
			if rest, ok := strings.CutPrefix("./"+f.Name, strings.TrimSuffix("./"+dir, "/.")+"/"); ok {
				names = append(names, strings.SplitAfter(rest, "/")[0])
			}
		}
		slices.Sort(names)
		return slices.Compact(names)
	}
	return options
}

func isCase(f txtar.File) bool {
	return (strings.HasSuffix(f.Name, ".md") || strings.HasSuffix(f.Name, ".mdx")) && !strings.Contains(f.Name, "/")
}

func TestTrees(t *testing.T) {
	for path, archive := range archives(t) {
		var files []txtar.File
		for i, f := range archive.Files {
			if !strings.HasSuffix(f.Name, ".tree") {
				files = append(files, f)
			}
			if !isCase(f) {
				continue
			}
			page := File(file(f.Name, string(f.Data)), optionsFor(t, path, archive))
			got := dump(page)
			files = append(files, txtar.File{Name: strings.TrimSuffix(f.Name, filepath.Ext(f.Name)) + ".tree", Data: []byte(got)})
			t.Run(filepath.Base(path)+"/"+f.Name, func(t *testing.T) {
				checkInvariants(t, page)
				if *update {
					return
				}
				if want := archive.Files[min(i+1, len(archive.Files)-1)].Data; got != string(want) {
					t.Errorf("got:\n%swant:\n%s", got, want)
				}
			})
		}
		if *update {
			if err := os.WriteFile(path, txtar.Format(&txtar.Archive{Comment: archive.Comment, Files: files}), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestOptions(t *testing.T) {
	const german = "---\nlang: de\n---\n"
	for _, c := range []struct {
		options    markup.Options
		text, want string
	}{
		{markup.Options{Lang: "de"}, `"a"`, "„a“"},
		{markup.Options{Lang: "en"}, german + `"a"`, "„a“"},
		{markup.Options{Lang: "en", ForceLang: true}, german + `"a"`, "“a”"},
		{markup.Options{Enable: dialect.MarkdownByTags}, "<details>\nUse `a`.\n</details>", `(code "a")`},
		{markup.Options{Dialect: dialect.MdBook}, "$a$", `p "$a$"`},
		{markup.Options{Dialect: dialect.MdBook, MathJax: true}, "$a$", `(math "a")`},
		{markup.Options{Dialect: dialect.MkDocs}, `\(abc\)`, `"(abc)"`},
		{markup.Options{Dialect: dialect.MkDocs, MathJax: true}, `\(abc\)`, `(math "abc")`},
		{markup.Options{Dialect: dialect.Hugo, MathJax: true}, `\(a\)`, `(math "a")`},
		{markup.Options{Dialect: dialect.MdBook}, "{{#include a}}", "may read no files"},
	} {
		if got := dump(File(file("in.md", c.text), c.options)); !strings.Contains(got, c.want) {
			t.Errorf("%q in %s: got %s, want %s in it", c.text, c.options.Dialect, got, c.want)
		}
	}
}

func TestPageListsWhatIsInNotesAndCaptions(t *testing.T) {
	page := File(file("in.md", "![[a](1)](2){#f}\n\nb[^n][^n]\n\n[^n]: [c](3) ![d](4)\n    ```\n    e\n    ```\n"), markup.Options{})
	if len(page.Links) != 2 || len(page.Images) != 2 || len(page.Codes) != 1 || len(page.IDs) != 1 {
		t.Errorf("got %d links, %d images, %d codes and the IDs %v:\n%s", len(page.Links), len(page.Images), len(page.Codes), page.IDs, dump(page))
	}
}

func TestALeadIsMarkdownAndItsLinksAreListed(t *testing.T) {
	page := File(file("in.md", "---\nabout: See [*it*](a.md).\n---\nb"), markup.Options{Lead: "about"})
	const want = "lead\n  p \"See \" (link <a.md> (em \"it\")) \".\"\np \"b\"\n"
	if got := dump(page); !strings.HasSuffix(got, want) || len(page.Links) != 1 {
		t.Errorf("got %d links in:\n%s", len(page.Links), got)
	}
}

func TestAPageSaysWhetherItHoldsMarkupThatWasNotRun(t *testing.T) {
	for _, c := range []struct {
		dialect *dialect.Profile
		text    string
		want    bool
	}{
		{dialect.Hugo, "{{< own >}}", true},
		{dialect.Hugo, "{{< youtube a >}}", false},
		{dialect.Docusaurus, "<Own />", true},
		{dialect.Docusaurus, "{a + b}", true},
		{dialect.MDType, "<own>a</own>", false},
	} {
		if page := File(file("in.md", c.text), markup.Options{Dialect: c.dialect}); (page.Unrun != nil) != c.want {
			t.Errorf("%q in %s: got %v", c.text, c.dialect, page.Unrun)
		}
	}
}
