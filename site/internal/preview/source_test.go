package preview

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/diagram"
)

// project is files that are built again and again, as watch mode builds them, and shown by a server.
type project struct {
	t       *testing.T
	files   fstest.MapFS
	session *build.Session
	server  *Server
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newProject(t *testing.T, s *Server, files map[string]string) *project {
	t.Helper()
	options := build.Options{Incremental: true, Origins: true, Diagrams: new(diagram.Renderer)}
	p := &project{t, fstest.MapFS{}, build.NewSession(options), s}
	for name, text := range files {
		p.files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	p.build()
	return p
}

func (p *project) build() {
	p.t.Helper()
	in := build.Input{FS: p.files, Paths: []string{"."}}
	if p.files["main.md"] != nil {
		in.Paths = []string{"main.md"}
	}
	result := p.session.Build(p.t.Context(), in)
	if result.Document == nil {
		p.t.Fatal(result.Messages)
	}
	p.server.Update(Update{Document: result.Document})
}

// replace edits a file and builds.
func (p *project) replace(name, old, text string) {
	p.t.Helper()
	before := string(p.files[name].Data)
	if !strings.Contains(before, old) {
		p.t.Fatalf("%s has no %q", name, old)
	}
	p.files[name] = &fstest.MapFile{Data: []byte(strings.Replace(before, old, text, 1))}
	p.build()
}

func (p *project) edition() *edition { return p.server.version().edition }

// words joins the letters of a wrapped line of code, which are drawn one by one.
func (p *project) words() (words []word) {
	for page := range p.edition().document.Pages {
		for _, w := range pageWords(p.edition().document, page) {
			if n := len(words) - 1; n >= 0 && words[n].leaf == w.leaf && touch(words[n], w) && !isBlank(w.text) && !isBlank(words[n].text) {
				words[n].text += w.text
				words[n].width += w.width
			} else {
				words = append(words, w)
			}
		}
	}
	return words
}

// click returns the place that a double click on a word shows.
func (p *project) click(w word) string {
	pos, _ := p.edition().sourceAt(w.page, (w.bounds.left+w.bounds.right)/2, (w.bounds.top+w.bounds.bottom)/2)
	if pos.File == nil {
		return "nowhere"
	}
	line, _, _ := pos.Place()
	return fmt.Sprint(pos.File.Name, ":", line)
}

// marker is a word that a project has only once.
var marker = regexp.MustCompile(`(?i)\bq\d+\b`)

// markers returns where each marker is.
func (p *project) markers() map[string]string {
	places := map[string]string{}
	for name, file := range p.files {
		for i, line := range strings.Split(string(file.Data), "\n") {
			for _, m := range marker.FindAllString(line, -1) {
				places[m] = fmt.Sprint(name, ":", i+1)
			}
		}
	}
	return places
}

// checkClicks clicks on each marker, and on the word after it, which is a namesake of many.
func (p *project) checkClicks() {
	p.t.Helper()
	places, words := p.markers(), p.words()
	unseen := p.markers()
	for i, w := range words {
		m := strings.ToLower(marker.FindString(w.text))
		if m == "" {
			continue
		}
		delete(unseen, m)
		if got := p.click(w); got != places[m] {
			p.t.Errorf("%s leads to %s, want %s", m, got, places[m])
		}
		if i+2 < len(words) && words[i+1].text == " " && strings.HasPrefix(words[i+2].text, "same") {
			if got := p.click(words[i+2]); got != places[m] {
				p.t.Errorf("the word after %s leads to %s, want %s", m, got, places[m])
			}
		}
	}
	if len(unseen) > 0 {
		p.t.Errorf("not on the pages: %v", unseen)
	}
}

// checkEdits types a letter after each marker in turn, and looks for it where the preview goes.
func (p *project) checkEdits() {
	p.t.Helper()
	for m, place := range p.markers() {
		name, _, _ := strings.Cut(place, ":")
		p.replace(name, m+" ", m+"Z ")
		v := p.server.version()
		edit, found := v.edition.shownEdit(v.history), false
		for _, w := range p.words() {
			middle := (w.bounds.top + w.bounds.bottom) / 2
			onLine := edit != nil && w.page+1 == edit.Page && middle > edit.Y && middle < edit.Y+edit.Height
			found = found || onLine && strings.Contains(strings.ToLower(w.text), m+"z") && !v.edition.leaves.at(w.leaf).listed
		}
		if !found || edit.Place != place {
			p.t.Errorf("an edit of %s at %s leads to %+v", m, place, edit)
		}
		p.replace(name, m+"Z ", m+" ")
	}
}

func TestEachKindOfTextKnowsItsLine(t *testing.T) {
	names, err := filepath.Glob("testdata/*.txtar")
	check(t, err)
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			data, err := os.ReadFile(name)
			check(t, err)
			files := map[string]string{}
			for _, f := range txtar.Parse(data).Files {
				files[f.Name] = string(f.Data)
			}
			p := newProject(t, New(), files)
			p.checkClicks()
			p.checkEdits()
			// Chapters that only move are not walked again.
			for name, text := range files {
				if i := strings.Index("\n"+text, "\n# "); i >= 0 && strings.HasSuffix(name, ".md") {
					p.replace(name, text, text[:i]+"\n\n"+text[i:])
					p.checkClicks()
				}
			}
		})
	}
}

// prose returns paragraphs of wrapped lines that each start with a marker, under some headings.
func prose(random *rand.Rand, paragraphs int) string {
	words := strings.Fields(`same same "same" it's -- *same* **same** &amp; caf&eacute; café extraordinarily ` +
		"`same` [same](https://example.com) well-known ... \\* <b>same</b> <!--same--> internationalisation")
	var text strings.Builder
	count := 0
	for n := range paragraphs {
		if n%10 == 0 {
			fmt.Fprintf(&text, "# Part %d\n\n", n/10)
		}
		first, rest := [...]string{"", "> ", "- "}[n%3], [...]string{"", "> ", "  "}[n%3]
		for range 1 + random.IntN(8) {
			count++
			fmt.Fprintf(&text, "%sq%d same", first, count)
			for range random.IntN(14) {
				text.WriteString(" " + words[random.IntN(len(words))])
			}
			text.WriteString("\n")
			first = rest
		}
		text.WriteString("\n")
	}
	return text.String()
}

func TestAnEditMovesLinesButSetsNoLaterParagraphAgain(t *testing.T) {
	for seed := range uint64(3) {
		p := newProject(t, New(), map[string]string{"main.md": "Start.\n\n" + prose(rand.New(rand.NewPCG(seed, 0)), 60)})
		p.checkClicks()
		before := p.edition()
		p.replace("main.md", "Start.\n", "<!--\nmore\nlines\n-->\n\nThe start.\n")
		p.checkClicks()

		last := len(before.hashes) - 1
		old, now := before.document.Pages[last].Placements, p.edition().document.Pages[last].Placements
		for i := range old {
			if _, isContent := leafOf(&old[i], old[i].Items[0]); isContent && &old[i].Items[0] != &now[i].Items[0] {
				t.Fatalf("seed %d: line %d of the last page was set again", seed, i)
			}
		}
		if last == 0 || before.hashes[last] != p.edition().hashes[last] {
			t.Errorf("seed %d: page %d has a new name", seed, last+1)
		}
	}
}

func TestEditsThatPrintNothing(t *testing.T) {
	p := newProject(t, New(), map[string]string{
		"mdtype.yaml": "title: Tides\nlang: en\n",
		"a.md":        "# A\n\nfirst\n\n<!-- remark -->\n\n\\newpage\n\nsecond\n\ngone\n",
	})
	for _, c := range []struct{ file, old, text, want string }{
		{"a.md", "remark", "remarks", "second"},
		{"a.md", "\ngone\n", "", "second"},
		{"a.md", "first\n", "first\n\n\n## New\n", "New"},
		{"mdtype.yaml", "en", "en-GB", ""},
		{"mdtype.yaml", "Tides", "Tide", "Tide"},
	} {
		p.replace(c.file, c.old, c.text)
		got := ""
		if w := p.edition().wordAt(p.server.version().history.edits[0]); w != nil {
			got = w.text
		}
		if got != c.want {
			t.Errorf("changing %q to %q leads to %q, want %q", c.old, c.text, got, c.want)
		}
	}
	number := p.server.version().history.number
	if p.build(); p.server.version().history.number != number {
		t.Error("a build with no change counts as an edit")
	}
}

func TestTextLayerReadsAsTheSource(t *testing.T) {
	long := strings.TrimSpace(strings.Repeat("Extraordinarily well-known internationalisation considerations. ", 12))
	code := "if a {\n\tb()\n\n    c(\"" + strings.Repeat("long ", 30) + "\")\n}"
	p := newProject(t, New(), map[string]string{"main.md": long + "\n\nSome *slanted* `code` and a [link](https://example.com).\n\n" +
		"```go\n" + code + "\n```\n\n| One | Two |\n|---|---|\n| a | b |\n\n- item\n"})
	var text strings.Builder
	for _, block := range p.edition().textLayer(0) {
		for _, run := range block.Runs {
			text.WriteString(run.Text + run.After)
		}
	}
	want := long + "\nSome slanted code and a link.\n" + code + "\nOne\tTwo\na\tb\n•\titem\n"
	if text.String() != want {
		t.Errorf("got  %q\nwant %q", text.String(), want)
	}
}

func TestEditorAddresses(t *testing.T) {
	if filepath.Separator != '/' {
		t.Skip("the paths are those of Unix")
	}
	const escaped = "my%20docs/a%23b%3F%26%2B%25%3A%C3%A9%7Bline%7D.md"
	for pattern, want := range map[string]string{
		"":                                     "",
		"vscode://file/{file}:{line}:{column}": "vscode://file/" + escaped + ":12:3",
		"zed://file{file}:{line}":              "zed://file/" + escaped + ":12",
		"idea://open?file={file}&line={line}":  "idea://open?file=/" + escaped + "&line=12",
		"txmt://open?url=file://{file}":        "txmt://open?url=file:///" + escaped,
	} {
		e, err := NewEditor(pattern, "/my docs/site")
		if got := e.address("../a#b?&+%:é{line}.md", 12, 3); got != want || err != nil {
			t.Errorf("%s gives %s, %v", pattern, got, err)
		}
	}
	for _, pattern := range []string{"vscode", "code -g {file}:{line}", "{file}:{line}", "x://{line}", "x://{file}:{row}", "JavaScript:{file}"} {
		if _, err := NewEditor(pattern, "/"); err == nil {
			t.Errorf("%q is accepted", pattern)
		}
	}
}
