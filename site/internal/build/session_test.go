package build

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"image"
	"image/png"
	"maps"
	"math/rand/v2"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/diagram"
)

func newSession(o Options) *Session {
	o.Diagrams = new(diagram.Renderer)
	return NewSession(o)
}

// editor makes random changes to a small project.
type editor struct {
	*rand.Rand
	files fstest.MapFS
}

func (e editor) write(name, content string) { e.files[name] = &fstest.MapFile{Data: []byte(content)} }

func (e editor) pick(options ...string) string { return options[e.IntN(len(options))] }

func (e editor) page() string {
	return e.pick("", "", "---\ntitle: Titled\ntoc: true\n---\n", "---\nbibliography: works.bib\ncsl: style.csl\n---\n", "---\nlang: de\ntheme: article\n---\n") + "# Top {#top}\n\n" +
		mdtest.Random(mdtest.Choices(e.Uint64(), 60)).Markdown +
		"\n\"Quoted\" [@tide]. [link](b.md#top) ![Dots](dots.png)\n\n--8<-- \"part.txt\"\n"
}

func (e editor) edit() (what string) {
	page := e.pick("a.md", "a.md", "b.md", "sub/c.md")
	switch choice := e.IntN(16); {
	case choice == 0 || e.files[page] == nil:
		e.write(page, e.page())
		return "new " + page
	case choice == 1:
		name := e.pick("sub/c.md", "dots.png", "part.txt", "mdtype.yaml")
		delete(e.files, name)
		return "delete " + name
	case choice == 2:
		var b bytes.Buffer
		_ = png.Encode(&b, image.NewGray(image.Rect(0, 0, 1+e.IntN(300), 1+e.IntN(300))))
		e.write("dots.png", b.String())
		return "image"
	case choice == 3:
		e.write("part.txt", e.pick("Included.", "## Included\n\n- item", "[broken](#link) \U0010fffd"))
		return "include"
	case choice == 4:
		e.write("theme.yaml", e.pick("extends: book", "extends: article", "fontsize: 13pt", "blockenv: {quote: {leftmargin: 7em}}"))
		return "theme"
	case choice == 5:
		e.write("font.ttf", e.pick(string(goregular.TTF), string(gomono.TTF)))
		return "font"
	case choice == 7:
		e.write("works.bib", "@book{tide, author = {"+e.pick("Ada Ash", "Eve Elm")+"}, year = "+e.pick("2001", "{2002")+"}")
		return "bibliography"
	case choice == 8:
		e.write("style.csl", `<style class="`+e.pick("note", "in-text")+`"><citation><layout><names variable="author"/></layout></citation></style>`)
		return "style"
	case choice == 6:
		setting := e.pick("papersize: a5", "justify: false", "lang: fr", "numbersections: true", "mainfont: font.ttf", "columns: 2",
			"hyphenate: false", "linestretch: 1.5", "line-numbers: true", "standard: ua-2", "macros: {frac: '#1/#2'}",
			"blockenv: {quote: {leftmargin: 1em}}", "header: '{section} {pages}'", "fontsize: [", "bibliography: works.bib")
		e.write("mdtype.yaml", "theme: theme.yaml\n"+setting)
		return setting
	}
	text := string(e.files[page].Data)
	at := e.IntN(len(text) + 1)
	at += max(0, strings.IndexByte(text[at:], ' '))
	insert := e.pick(" word", " word", "\n\n", "\n\n## Heading\n\n", " *", " @sec:none", strings.Repeat(" many words", 80))
	e.write(page, strings.ToValidUTF8(text[:at]+insert+text[at:], ""))
	return fmt.Sprintf("%.20q at %d of %s", insert, at, page)
}

func sortedMessages(r *Result) []string {
	set := map[string]bool{}
	for _, m := range r.Messages {
		set[m.Error()] = true
	}
	return slices.Sorted(maps.Keys(set))
}

// TestRebuildEqualsColdBuild makes more edits if MDTYPE_SEEDS gives their number.
func TestRebuildEqualsColdBuild(t *testing.T) {
	edits, err := strconv.Atoi(cmp.Or(os.Getenv("MDTYPE_SEEDS"), "20"))
	if err != nil {
		t.Fatal(err)
	}
	for seed, kind := range []string{"file", "book", "split"} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			e := editor{rand.New(rand.NewPCG(uint64(seed), 0)), fstest.MapFS{}}
			e.write("a.md", e.page())
			e.write("b.md", e.page())
			e.write("picture.svg", mdtest.Picture)
			e.write("theme.yaml", "extends: manual")
			e.write("font.ttf", string(goregular.TTF))
			e.write("mdtype.yaml", "theme: theme.yaml")
			in := Input{FS: e.files}
			if kind == "file" {
				in.Paths = []string{"a.md"}
			}
			cold := Options{Split: kind == "split", Dialect: dialect.MkDocs}
			warm := cold
			stagesLeft, cancel := 0, func() {}
			warm.Incremental, warm.Progress = true, func(string) {
				if stagesLeft--; stagesLeft == 0 {
					go cancel()
				}
			}
			session, built := newSession(warm), 0
			for i := range edits {
				what := e.edit()
				if e.IntN(3) == 0 {
					var ctx context.Context
					ctx, cancel = context.WithCancel(t.Context())
					stagesLeft = 1 + e.IntN(4)
					session.Build(ctx, in)
					stagesLeft = 0
					cancel()
				}
				got, want := session.Build(t.Context(), in), newSession(cold).Build(t.Context(), in)
				if !slices.Equal(sortedMessages(got), sortedMessages(want)) {
					t.Fatalf("after edit %d (%s) the messages are\n%q, want\n%q", i, what, sortedMessages(got), sortedMessages(want))
				}
				if !reflect.DeepEqual(got.Outputs, want.Outputs) {
					t.Fatalf("after edit %d (%s) the bytes differ", i, what)
				}
				if got.Outputs != nil {
					built++
				}
			}
			if built < edits/3 {
				t.Errorf("only %d of %d builds succeeded", built, edits)
			}
		})
	}
}

func TestRebuildSetsOnlyWhatChanged(t *testing.T) {
	session, book := newSession(Options{Incremental: true}), mdtest.Book(1)
	linesOf := func(text string) map[*draw.Item]bool {
		lines := map[*draw.Item]bool{}
		for _, page := range session.Build(t.Context(), inputOf([]byte(text))).Document.Pages {
			for _, p := range page.Placements {
				if p.Use == paged.Body && len(p.Items) > 0 {
					lines[&p.Items[0]] = true
				}
			}
		}
		return lines
	}
	before, after := linesOf(book), linesOf(strings.Replace(book, " the ", " the edited ", 1))
	all := len(after)
	maps.DeleteFunc(after, func(line *draw.Item, _ bool) bool { return before[line] })
	if len(after) == 0 || len(after) > all/20 {
		t.Errorf("one word made %d of %d lines anew", len(after), all)
	}
}

func TestMemoryStaysFlatOverAThousandEdits(t *testing.T) {
	const edits, warmUp, allowance = 1000, 200, 64 << 10
	// A cached line keeps its whole slab alive for some builds, so the least of many readings counts.
	const samples = 24
	e := editor{files: fstest.MapFS{}}
	session := newSession(Options{Incremental: true})
	var readings []uint64
	for i := range edits {
		// Every edit brings new words, new code, a new formula and a new picture.
		e.write(fmt.Sprint(i, ".svg"), strings.Replace(mdtest.Picture, "60", fmt.Sprint(i+1), 1))
		delete(e.files, fmt.Sprint(i-1, ".svg"))
		e.write("a.md", fmt.Sprintf("# Title%[1]d\n\nSame.\n\nOne%[1]d *two%[1]d* $%[1]d$ ![Box](%[1]d.svg)\n\n```go\nx%[1]d()\n```\n", i))
		if r := session.Build(t.Context(), Input{FS: e.files}); r.Outputs == nil {
			t.Fatal(r.Messages)
		}
		if i < warmUp && i >= warmUp-samples || i >= edits-samples {
			readings = append(readings, liveHeap())
		}
	}
	runtime.KeepAlive(session)
	settled, final := slices.Min(readings[:samples]), slices.Min(readings[samples:])
	t.Logf("live heap: %d KiB after %d edits, %d KiB after %d", settled>>10, warmUp, final>>10, edits)
	if final > settled+allowance {
		t.Error("the heap grew")
	}
}

func liveHeap() uint64 {
	runtime.GC()
	runtime.GC() // The second empties the pools.
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}
