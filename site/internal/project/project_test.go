package project

import (
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

var update = flag.Bool("update", false, "rewrite the expected results in testdata")

// TestSites runs the archives in testdata. Each holds a site, and a file named "build PATH..." or
// "split PATH..." for each result that is expected of it.
func TestSites(t *testing.T) {
	names, _ := filepath.Glob("testdata/*.txtar")
	for _, name := range names {
		t.Run(paths.Stem(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			fsys := siteOf(archive)
			for i, f := range archive.Files {
				if fsys[f.Name] != nil {
					continue
				}
				words := strings.Fields(f.Name)
				got := describe(fsys, words[1:], words[0] == "split")
				if got != string(f.Data) && !*update {
					t.Errorf("%s gives:\n%s\nwant:\n%s", f.Name, got, f.Data)
				}
				archive.Files[i].Data = []byte(got)
			}
			if *update {
				if err := os.WriteFile(name, txtar.Format(archive), 0o644); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

func siteOf(archive *txtar.Archive) fstest.MapFS {
	fsys := fstest.MapFS{}
	for _, f := range archive.Files {
		if !strings.HasPrefix(f.Name, "build ") && !strings.HasPrefix(f.Name, "split ") {
			fsys[f.Name] = &fstest.MapFile{Data: f.Data}
		}
	}
	return fsys
}

func convertAll(files Files, p *Project) ([]*markup.Page, *settings.Settings) {
	s := settings.Default()
	s.Apply(p.Guessed, true)
	s.Apply(p.Site, true)
	s.Apply(p.Config, false)
	pages := make([]*markup.Page, len(p.Pages))
	for i, name := range p.Pages {
		file, err := files.Text(name)
		if err != nil {
			file = &diag.File{Name: name, Path: name}
		}
		options := p.OptionsFor(name)
		options.Read = files.Text
		pages[i] = convert.File(file, options)
	}
	return pages, &s
}

// describe writes out a build: the settings, each source with its headings at their final levels,
// where its links and images lead, and the messages.
func describe(fsys fs.FS, paths []string, split bool) string {
	var out strings.Builder
	p, messages := Find(plainFS{fsys}, Request{Paths: paths, RootName: "root"})
	if p != nil {
		pages, s := convertAll(plainFS{fsys}, p)
		home, _ := Home(fsys, paths[0])
		fmt.Fprintf(&out, "%s in %s; title %q %q; by %q; lang %s; toc %v; numbers %v\n", p.Options.Dialect, home, s.Title, s.Subtitle, s.Authors, s.Lang, s.TOC, s.NumberSections)
		for _, key := range []string{"logo", "accent"} {
			if v := p.Site.Get(key); v != nil {
				fmt.Fprintf(&out, "%s %s\n", key, v.Text)
			}
		}
		if split {
			messages = append(messages, describeSplit(&out, p, pages, s)...)
		} else {
			messages = append(messages, describeBook(&out, fsys, p, pages, s)...)
		}
	}
	for _, m := range messages {
		fmt.Fprintf(&out, "%s: %s\n", [...]string{"note", "warning", "error"}[m.Severity-diag.Note], strings.TrimSuffix(m.Error()+"; "+m.Hint, "; "))
	}
	return out.String()
}

func describeBook(out *strings.Builder, fsys fs.FS, p *Project, pages []*markup.Page, s *settings.Settings) []diag.Message {
	d, messages := p.Assemble(pages, s)
	if s.Title == "" {
		fmt.Fprintf(out, "found title %q\n", d.Title)
	}
	name := func(source int) string {
		if at := p.outline[source]; at.Path != "" {
			return at.Path
		}
		return "(" + firstHeading(d.Sources[source].Blocks) + ")"
	}
	for i, src := range d.Sources {
		line := name(i) + ":"
		for j, on := range []bool{src.Part, src.Outside, src.Unnumbered, src.Lang != ""} {
			if on {
				line += " " + [...]string{"part", "outside", "unnumbered", src.Lang}[j]
			}
		}
		first := src.Top > 0
		eachBlock(src.Blocks, func(b doc.Block) {
			if h, ok := b.(*doc.Heading); ok {
				level := max(h.Level+src.Shift, src.Top)
				if src.Top > 0 && !src.Several {
					level = max(level, src.Top+1)
				}
				if first {
					level, first = src.Top, false
				}
				line += " " + strings.Repeat("#", level) + " " + doc.PlainText(h.Inlines)
			}
		})
		fmt.Fprintln(out, line)
		page := p.outline[i].page
		if page < 0 {
			continue
		}
		for _, link := range pages[page].Links {
			to := "text"
			if t, ok := d.Targets[link]; t.URI != "" {
				to = t.URI
			} else if ok {
				to = strings.TrimSuffix(name(t.Source)+"#"+t.ID, "#")
			}
			fmt.Fprintf(out, "\t%s -> %s\n", link.Dest, to)
		}
		for _, image := range pages[page].Images {
			to := "missing"
			for _, candidate := range p.ImagePaths(image, page) {
				if _, err := fs.Stat(fsys, candidate); err == nil && to == "missing" {
					to = candidate
				}
			}
			fmt.Fprintf(out, "\t!%s -> %s\n", image.Source, to)
		}
	}
	return messages
}

func describeSplit(out *strings.Builder, p *Project, pages []*markup.Page, s *settings.Settings) []diag.Message {
	pieces, _, messages := p.Split(pages, s)
	for _, piece := range pieces {
		fmt.Fprintf(out, "%s%s (%s)\n", strings.Repeat("  ", piece.Depth), piece.Title, piece.Path)
		if piece.Document != nil {
			for _, link := range pages[piece.Page].Links {
				if t, ok := piece.Document.Targets[link]; ok {
					fmt.Fprintf(out, "\t%s -> %v\n", link.Dest, t)
				}
			}
		}
	}
	return messages
}

func mapFS(namesAndTexts ...string) fstest.MapFS {
	fsys := fstest.MapFS{}
	for i := 0; i < len(namesAndTexts); i += 2 {
		fsys[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
	}
	return fsys
}

func TestDecomposedNames(t *testing.T) {
	const decomposed = "cafe\u0301"
	got := describe(mapFS(
		"mdtype.yaml", "chapters: [a.md, café/café.md]",
		"a.md", "[x](caf%C3%A9/café.md) ![x](café/café.png)",
		decomposed+"/"+decomposed+".md", "[x](../a.md) ![x](café.png)",
		decomposed+"/"+decomposed+".png", "",
	), []string{"."}, false)
	if strings.Contains(got, "warning") || strings.Contains(got, "error") || strings.Count(got, "-> "+decomposed) != 3 {
		t.Error(got)
	}
}

func TestABookDefinesItsMacros(t *testing.T) {
	files := plainFS{mapFS(
		"book.toml", "[preprocessor.katex]\nmacros = 'tex.txt'",
		"tex.txt", "# Speeds\n\\kn:{#1:\\mathrm{kn}}\n",
		"src/a.md", "",
	)}
	p, _ := Find(files, Request{})
	if _, s := convertAll(files, p); len(s.Macros) != 1 || p.Site.Get("macros", `\kn`).String() != `{#1:\mathrm{kn}}` {
		t.Error(s.Macros)
	}
}

func TestLinkedFoldersDoNotLoop(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, mapFS("docs/a.md", "", "docs/sub/b.md", "", "more/c.md", "")); err != nil {
		t.Fatal(err)
	}
	for link, target := range map[string]string{"docs/sub/up": "..", "docs/self": ".", "docs/more": "../more"} {
		if err := os.Symlink(target, filepath.Join(dir, link)); err != nil {
			t.Skip(err)
		}
	}
	p, messages := Find(plainFS{os.DirFS(dir)}, Request{Paths: []string{"docs"}})
	if got := fmt.Sprint(p.Pages, messages); got != "[docs/a.md docs/more/c.md docs/sub/b.md] []" {
		t.Error(got)
	}
}

func TestRequests(t *testing.T) {
	files := plainFS{mapFS("a.md", "---\nweight: 2\n---", "b.md", "---\nweight: 1\n---", "dir/mdtype.yaml", "dialect: gfm")}
	hugo := dialect.Hugo
	if p, _ := Find(files, Request{Dialect: hugo}); fmt.Sprint(p.Pages, p.Options.Dialect) != "[b.md a.md] hugo" {
		t.Error(p.Pages, p.Options.Dialect)
	}
	if p, _ := Find(files, Request{Paths: []string{"dir/stdin.md"}, Stdin: true}); p.Book || fmt.Sprint(p.Pages, p.Options.Dialect) != "[dir/stdin.md] gfm" {
		t.Error(p.Book, p.Pages, p.Options.Dialect)
	}
}

// FuzzNavigation puts one text in the place of each file that gives an order, and of a page.
func FuzzNavigation(f *testing.F) {
	for _, seed := range []string{
		"# S\n[A](a.md)\n# P\n- [`B`](d/b.md)\n  - [C]()\n\n[x]: d/\n",
		"chapters:\n- a.md: [d/]\n- part: P\n- {title: T, file: '**/*.md'}\n- exclude: b.md",
		"docs_dir: .\nnav: [a.md, {S: [d/index.md, '*', ...]}]\nplugins: [literate-nav, awesome-pages]\nINHERIT: mkdocs.yml",
		"const x = ['a']; module.exports = {s: [...x, {type: 'category', label: 'L', items: [{type: 'autogenerated', dirName: '.'}]}]}",
		"contentDir = '.'\n[book]\nsrc = '.'\n[output.html.redirect]\n'x.html' = 'x.html'\n[permalinks]\nd = '/:year/:slug'",
		"---\nslug: /x\nweight: 1\naliases: [../y]\n---\n[a](../a.html#b) [b](/x/?q) ![c](@site/%zz)",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, extra := range [][]string{
			{"SUMMARY.md", text}, {"mdtype.yaml", text}, {"book.toml", text}, {"hugo.toml", text}, {"mkdocs.yml", text},
			{"mkdocs.yml", "docs_dir: .\nplugins: [awesome-pages]", "d/.pages", text},
			{"mkdocs.yml", "docs_dir: .\nplugins: [literate-nav]", "SUMMARY.md", text, "d/SUMMARY.md", text},
			{"docusaurus.config.js", text, "sidebars.js", text, "docs/a.md", text, "docs/d/b.md", "", "docs/d/_category_.yml", "label: D"},
			{"_index.md", text, "d/b.md", text},
		} {
			files := plainFS{mapFS(append([]string{"a.md", "# A\n[b](d/b.md#b) [x](x.html)", "d/index.md", "", "d/b.md", "## B"}, extra...)...)}
			if p, messages := Find(files, Request{}); p != nil {
				checkProject(t, files, p)
			} else if len(messages) == 0 {
				t.Fatal("a failure with no message")
			}
		}
	})
}

func checkProject(t *testing.T, files Files, p *Project) {
	pages, s := convertAll(files, p)
	d, _ := p.Assemble(pages, s)
	for link, to := range d.Targets {
		if to.Source < 0 || to.Source >= len(d.Sources) || to.URI != "" && !slices.Contains([]string{"http", "https", "mailto", "tel", "ftp"}, paths.Scheme(to.URI)) {
			t.Fatalf("%q leads to %v", link.Dest, to)
		}
	}
	pieces, _, _ := p.Split(pages, s)
	seen := map[string]bool{}
	for _, piece := range pieces {
		if piece.Document == nil {
			continue
		}
		name := p.Pages[piece.Page]
		if seen[name] || seen[piece.Path] || !fs.ValidPath(name) || !fs.ValidPath(piece.Path) {
			t.Fatalf("%s becomes %s", name, piece.Path)
		}
		seen[name], seen[piece.Path] = true, true
		for _, image := range pages[piece.Page].Images {
			p.ImagePaths(image, piece.Page)
		}
	}
}

// BenchmarkAssemble uses the site in the folder MDTYPE_SITE, or a generated one of 120 pages.
func BenchmarkAssemble(b *testing.B) {
	fsys := os.DirFS(os.Getenv("MDTYPE_SITE"))
	if os.Getenv("MDTYPE_SITE") == "" {
		var texts []string
		for i := range 120 {
			texts = append(texts, fmt.Sprintf("%d.md", i), "# Title\n\n"+strings.Repeat("Text.\n\n", 60)+strings.Repeat(fmt.Sprintf("## Part\n\n[x](%d.html#part-2)\n\n", i/2), 5))
		}
		fsys = mapFS(texts...)
	}
	p, messages := Find(plainFS{fsys}, Request{})
	if p == nil {
		b.Fatal(messages)
	}
	pages, s := convertAll(plainFS{fsys}, p)
	b.ReportAllocs()
	for b.Loop() {
		p.Assemble(pages, s)
	}
}
