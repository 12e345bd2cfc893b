package site_test

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

const margin = 50.0

// variant returns the options for a seed. Every 16 seeds cover all standards in all themes.
func variant(seed int) site.Options {
	return site.Options{
		Standard: []string{"ua-1", "ua-2", "ua-1,a-2a", "ua-2,a-4f"}[seed%4],
		Theme:    []string{"manual", "article", "book", "report"}[(seed+seed/4)%4],
		Settings: map[string]string{
			"papersize": "a5",
			"margin":    fmt.Sprint(margin, "pt"),
			"columns":   []string{"1", "1", "1", "1", "2"}[seed%5],
			"toc":       "false",
		},
	}
}

// TestRandomDocuments tries more documents if MDTYPE_SEEDS gives their number.
func TestRandomDocuments(t *testing.T) {
	seeds, err := strconv.Atoi(cmp.Or(os.Getenv("MDTYPE_SEEDS"), "36"))
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for seed := range seeds {
		o, choices := variant(seed), mdtest.Choices(uint64(seed), 40+seed%7*40)
		property, _ := checkDocument(t, mdtest.Random(choices), o)
		if property == "" || seen[property] {
			continue
		}
		seen[property] = true
		small := mdtest.Shrink(choices, func(d mdtest.Document) bool {
			broken, _ := checkDocument(t, d, o)
			return broken == property
		})
		_, detail := checkDocument(t, small, o)
		t.Errorf("seed %d (%s, %s, %s columns): %s: %s\n%s", seed, o.Theme, o.Standard, o.Settings["columns"], property, detail, small.Markdown)
	}
}

// checkDocument returns the first property that a document's PDF lacks.
func checkDocument(t *testing.T, d mdtest.Document, o site.Options) (property, detail string) {
	var pdf bytes.Buffer
	if report, err := site.Build(t.Context(), &pdf, folder("a.md", d.Markdown), o); err != nil {
		return "it builds", fmt.Sprintf("%v; %s", err, report.Diagnostics[len(report.Diagnostics)-1].Hint)
	}
	file := pdftest.Read(t, pdf.Bytes())
	if faults := file.Faults(); len(faults) > 0 || file.Claims() != o.Standard {
		return "it meets its standard", fmt.Sprintf("claims %q, with the faults %q", file.Claims(), faults)
	}
	words := mdtest.Words(file.Text())
	for _, flow := range d.Flows {
		got := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return !slices.Contains(flow, w) })
		if !slices.Equal(got, flow) {
			return "every word appears once and in order", fmt.Sprintf("got %v, want %v", got, flow)
		}
	}
	for page := range file.Pages {
		width, height := file.PageSize(page)
		for _, g := range file.Glyphs(page) {
			// Punctuation hangs into the margin by design, and letters by a hair.
			overhang := 0.1 * g.Size
			if !strings.ContainsFunc(g.Text, unicode.IsLetter) {
				overhang = g.Width + 0.01
			}
			if !g.Artifact && strings.TrimSpace(g.Text) != "" && (g.X < margin-overhang || g.X+g.Width > width-margin+overhang || g.Y < margin || g.Y > height-margin+g.Size) {
				return "text stays inside the margins", fmt.Sprintf("%+v on page %d of %.0f by %.0f", g, page+1, width, height)
			}
		}
	}
	return "", ""
}

func TestBytesDoNotDependOnTheNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	files := folder("book.md", mdtest.Book(1))
	for i := range 3 {
		files[fmt.Sprint(i, ".md")] = folder("a.md", mdtest.Random(mdtest.Choices(uint64(i), 200)).Markdown)["a.md"]
	}
	var first []byte
	for _, cores := range []int{1, 2, 7} {
		runtime.GOMAXPROCS(cores)
		var out bytes.Buffer
		report, err := site.Build(t.Context(), &out, files, site.Options{})
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprint(&out, report.Diagnostics)
		if first == nil {
			first = out.Bytes()
		} else if !bytes.Equal(first, out.Bytes()) {
			t.Errorf("%d cores give other bytes or messages than one", cores)
		}
	}
}

// FuzzBuild checks that any text gives either a sound PDF or an error that points into the text.
func FuzzBuild(f *testing.F) {
	f.Add("", uint8(0))
	f.Add("---\ntitle: T\ntoc: true\ncolumns: 2\n---\n# A {#sec:a}\n\n@sec:a[^1] $x^2$\n\n[^1]: ![p](picture.svg)\n", uint8(1))
	f.Add("::: enumerate {start=3}\n1. a\n   > [!TIP]\n   > | a |\n   > |---|\n:::\n\nשלום 港 <kbd>b</kbd>", uint8(7))
	f.Add("{{#include a.md:2}}\n```rust\n# hidden\n```\n", uint8(3))
	f.Add("!!! tip \"T\"\n    === \"A\"\n        --8<-- \"a.md:1:1\"\n", uint8(4))
	f.Add(":::tip[T]\n<Tabs><TabItem label=\"A\">\n\na\n\n</TabItem></Tabs>\n:::\n", uint8(5))
	f.Add("+++\ntitle = 'T'\n+++\n{{< figure src=\"picture.svg\" >}}\n", uint8(6))
	f.Add(mdtest.Random(mdtest.Choices(0, 60)).Markdown, uint8(14))
	f.Fuzz(func(t *testing.T, markdown string, choice uint8) {
		o := variant(int(choice))
		o.Paths, o.Settings = []string{"a.md"}, nil
		o.Dialect = []string{"mdtype", "commonmark", "gfm", "mdbook", "mkdocs", "docusaurus", "hugo"}[choice%7]
		var pdf bytes.Buffer
		report, err := site.Build(t.Context(), &pdf, folder("a.md", markdown), o)
		for _, d := range report.Diagnostics {
			if d.Severity == site.Error && d.File == "" && !strings.Contains(d.Message, "a.md") {
				t.Fatalf("%v; %s", d, d.Hint)
			}
		}
		if err == nil {
			if file := pdftest.Read(t, pdf.Bytes()); file.Claims() != "" && len(file.Faults()) > 0 {
				t.Fatal(file.Faults())
			}
		}
	})
}
