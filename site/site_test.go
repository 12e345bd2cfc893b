package site_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/site"
)

// folder makes a file system of names and contents in turn.
func folder(pairs ...string) fstest.MapFS {
	files := fstest.MapFS{"picture.svg": {Data: []byte(mdtest.Picture)}}
	for pair := range slices.Chunk(pairs, 2) {
		files[pair[0]] = &fstest.MapFile{Data: []byte(pair[1])}
	}
	return files
}

// build returns the PDF, and the warnings one to a line.
func build(t *testing.T, files fstest.MapFS, o site.Options) (*pdftest.File, string) {
	t.Helper()
	var pdf bytes.Buffer
	report, err := site.Build(t.Context(), &pdf, files, o)
	if err != nil {
		t.Fatal(err)
	}
	file := pdftest.Read(t, pdf.Bytes())
	if report.Pages != file.Pages || report.Bytes != pdf.Len() || len(file.Faults()) > 0 {
		t.Errorf("report %+v for %d pages in %d bytes, with the faults %q", report, file.Pages, pdf.Len(), file.Faults())
	}
	var warnings strings.Builder
	for _, d := range report.Diagnostics {
		warnings.WriteString(d.Error() + "\n")
	}
	return file, warnings.String()
}

func TestNotesAreNoDiagnostics(t *testing.T) {
	files := fstest.MapFS{"a.md": {Data: []byte("---\ntoc: true\ntoc: false\n---\n![A](a.png)")}}
	report, err := site.Build(t.Context(), io.Discard, files, site.Options{Strict: true, Allow: []string{"missing-file"}})
	if err != nil || report.Diagnostics != nil || len(report.Notes) != 1 {
		t.Fatalf("%v: %+v", err, report)
	}
	if n := report.Notes[0]; n.Severity != site.Note || n.Code != "set-twice" || n.Line != 3 {
		t.Errorf("the note is %#v", n)
	}
}

func TestAThemesSectionInFrontMatterGetsANote(t *testing.T) {
	files := folder("a.md", "---\npage: 3\nblockenv: {quote: {leftmargin: 1em}}\n---\nText.")
	report, err := site.Build(t.Context(), io.Discard, files, site.Options{Strict: true, Paths: []string{"a.md"}})
	if err != nil || len(report.Notes) != 1 || report.Notes[0].Code != "ignored-key" || report.Notes[0].Line != 3 {
		t.Errorf("%v: %+v", err, report.Notes)
	}
}

func TestEachLayerOverridesThoseBelow(t *testing.T) {
	const theme = "papersize: 400pt x 800pt\n"
	for _, c := range []struct {
		config, front, flag string
		want                float64
	}{
		{want: 400},
		{config: "papersize: 410pt x 800pt", want: 410},
		{config: "papersize: 410pt x 800pt", front: "papersize: 420pt x 800pt", want: 420},
		{config: "papersize: 410pt x 800pt", front: "papersize: 420pt x 800pt", flag: "430pt x 800pt", want: 430},
	} {
		o := site.Options{Paths: []string{"docs/a.md"}}
		if c.flag != "" {
			o.Settings = map[string]string{"papersize": c.flag}
		}
		file, _ := build(t, folder("docs/design/theme.yaml", theme, "docs/mdtype.yaml", "theme: design/theme.yaml\n"+c.config,
			"docs/a.md", "---\nlang: en\n"+c.front+"\n---\nText."), o)
		if width, _ := file.PageSize(0); math.Abs(width-c.want) > 0.01 {
			t.Errorf("%+v: the page is %v wide", c, width)
		}
	}
}

func TestABookPageSpeaksOnlyForItself(t *testing.T) {
	file, _ := build(t, folder("mdtype.yaml", "title: Book\npapersize: 400pt x 800pt",
		"a.md", "---\ntitle: Page\npapersize: a3\n---\nText.", "b.md", "# More"), site.Options{})
	if width, _ := file.PageSize(0); width != 400 || file.Title != "Book" {
		t.Errorf("%q is %v wide", file.Title, width)
	}
}

func TestLanguageFromTheThemeOrTheFirstFileReachesEveryPage(t *testing.T) {
	files := folder("de.yaml", "lang: de", "de.md", "---\nlang: de\n---\nEins", "a.md", `"Kai"`)
	for _, o := range []site.Options{{Paths: []string{"a.md"}, Theme: "de.yaml"}, {Paths: []string{"de.md", "a.md"}}} {
		if file, _ := build(t, files, o); !strings.Contains(file.Text(), "„Kai“") {
			t.Errorf("%+v gives %q", o, file.Text())
		}
	}
}

func TestSettingsAreTextUnlessTheyLookLikeAListOrAMap(t *testing.T) {
	file, _ := build(t, folder("a.md", "Text."), site.Options{Settings: map[string]string{
		"title": "[Draft]", "author": "[Ada, Grace]", "footer": "{page}: {pages}",
	}})
	if file.Title != "[Draft]" || !strings.Contains(file.XMP, "Ada") || strings.Contains(file.XMP, "[Ada") {
		t.Errorf("the metadata are %s", file.XMP)
	}
	if !strings.Contains(file.PageText(0), "1: 1") {
		t.Errorf("the page reads %q", file.PageText(0))
	}
}

func TestTheAbstractIsMarkdownWithMessagesAtTheirPlace(t *testing.T) {
	file, warnings := build(t, folder("a.md",
		"---\ntitle: T\nabstract: >\n  We *dredge* ![a box](picture.svg)\n  the [quay](#quay) and [dock](#none).\n---\n# Quay"), site.Options{})
	if text := file.Text(); !strings.Contains(text, "We dredge") || !strings.Contains(text, "the quay and dock.") {
		t.Errorf("the text is %q", text)
	}
	if !strings.HasPrefix(warnings, "a.md:5:25: warning: broken link") || strings.Count(warnings, "\n") != 1 {
		t.Errorf("the warnings are %q", warnings)
	}
}

func TestTitlesAreCurledOnThePageAndKeptInTheMetadata(t *testing.T) {
	file, _ := build(t, folder("mdtype.yaml", `title: Don't "drift"`, "a.md", "---\ntitle: Ada's\n---\nText.",
		"b.md", "---\ntitle: Bo's\n---\n## Bo's"), site.Options{Settings: map[string]string{"toc": "false"}})
	if text := file.Text(); file.Title != `Don't "drift"` || strings.ContainsAny(text, `'"`) || strings.Count(text, "Bo’s") != 1 {
		t.Errorf("%q reads %q", file.Title, text)
	}
}

func TestATitleThatDiffersOnlyInASignIsKept(t *testing.T) {
	file, _ := build(t, folder("a.md", "# A", "b.md", "---\ntitle: 'C#'\n---\n## C"), site.Options{})
	if !strings.Contains(file.Text(), "C#") {
		t.Errorf("the text is %q", file.Text())
	}
}

func TestTheAbstractIsInTheDialectOfItsDocument(t *testing.T) {
	file, _ := build(t, folder("a.md", "---\ndialect: commonmark\nabstract: ~~a~~\n---\n~~b~~"), site.Options{})
	if text := file.Text(); !strings.Contains(text, "~~a~~") || !strings.Contains(text, "~~b~~") {
		t.Errorf("the text is %q", text)
	}
}

func TestAnIncludeOutsideTheRootSaysHowToAllowIt(t *testing.T) {
	report, err := site.Build(t.Context(), io.Discard, folder("a.md", "{{#include ../b.md}}"), site.Options{Dialect: "mdbook"})
	if d := report.Diagnostics; err != nil || len(d) != 1 || !strings.Contains(d[0].Hint, "--root") {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestALinkMayKeepTheEmojiSelectorAsGitHubDoes(t *testing.T) {
	if _, warnings := build(t, folder("a.md", "# ⬇\ufe0f Start\n\n[a](#%EF%B8%8F-start) [b](#-start)"), site.Options{}); warnings != "" {
		t.Error(warnings)
	}
}

func TestEachFaultOfAnImageIsAWarningAtItsPlace(t *testing.T) {
	for markdown, want := range map[string]string{
		"![A](picture.svg)": "",
		"<figure><img src=picture.svg><figcaption>A</figcaption></figure>": "",
		"![](picture.svg)":                 "has no alt text",
		"![A](absent.png)":                 "not found",
		"![A]({{base}}/a.png)":             "a template fills in",
		"![A](damaged.png)":                "cannot be drawn",
		"![A](../picture.svg)":             "outside",
		"![A](data:image/png;base64,AAAA)": "data URI",
		"![A](file:///picture.svg)":        "such an address",
		"![A]()":                           "names no file",
	} {
		_, got := build(t, folder("a.md", "Text.\n\n"+markdown, "damaged.png", "\x89PNG\r\n\x1a\n"), site.Options{})
		if want == "" && got != "" || want != "" && (!strings.HasPrefix(got, "a.md:3:1: warning") || !strings.Contains(got, want) || strings.Count(got, "\n") != 1) {
			t.Errorf("%s: got %q, want %q", markdown, got, want)
		}
	}
}

func TestRemoteImagesAreFetchedOnlyOnRequestAndOnce(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		requests.Add(1)
		_, _ = io.WriteString(w, mdtest.Picture)
	}))
	defer server.Close()
	files := folder("a.md", strings.Repeat("![The chart]("+server.URL+"/chart.svg)\n\n", 2))

	file, warnings := build(t, files, site.Options{})
	if links := file.Links(); requests.Load() != 0 || strings.Count(warnings, "\n") != 1 || len(links) == 0 || links[0].To.URI != server.URL+"/chart.svg" {
		t.Errorf("%d requests, the links %v and the warnings %q", requests.Load(), links, warnings)
	}
	file, warnings = build(t, files, site.Options{FetchRemote: true})
	if requests.Load() != 1 || warnings != "" || len(file.Find("Figure")) < 2 {
		t.Errorf("%d requests, the warnings %q and the tags\n%s", requests.Load(), warnings, file.Tree())
	}
}

func TestADiagramThatCannotBeDrawnKeepsItsSource(t *testing.T) {
	files := folder("a.md", "```dot\nquay -> ferry\n```\n")
	for _, commands := range []map[string]string{nil, {"dot": "no-such-program"}} {
		file, warnings := build(t, files, site.Options{Diagrams: commands})
		if !strings.Contains(file.Text(), "quay -> ferry") || !strings.Contains(warnings, "shown as code") {
			t.Errorf("the text %q has the warnings %q", file.Text(), warnings)
		}
	}
}

type failingWriter struct{}

func (failingWriter) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestFailuresAreErrorsAndWriteNothing(t *testing.T) {
	files := folder("a.md", "See ![A](absent.png).")
	var panics, cancels hook.Set
	panics.Add(hook.ParaBegin, "test", func(hook.Context) { panic("boom") })
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	cancels.Add(hook.ParaBegin, "test", func(hook.Context) { cancel() })

	var out bytes.Buffer
	if _, err := site.Build(ctx, &out, files, site.Options{Strict: true}); !errors.As(err, new(site.Diagnostic)) {
		t.Errorf("strict: %v", err)
	}
	if _, err := site.Build(ctx, &out, files, site.Options{Hooks: &panics}); err == nil || !strings.Contains(err.Error(), "boom") {
		t.Errorf("panic: %v", err)
	}
	if _, err := site.Build(ctx, &out, files, site.Options{Paths: []string{"../a.md"}}); !errors.Is(err, site.ErrOptions) {
		t.Errorf("path: %v", err)
	}
	if report, err := site.Build(ctx, failingWriter{}, files, site.Options{}); !errors.Is(err, io.ErrClosedPipe) || report.Pages != 0 {
		t.Errorf("writer: %+v, %v", report, err)
	}
	if _, err := site.Build(ctx, &out, files, site.Options{Hooks: &cancels}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	if out.Len() > 0 {
		t.Errorf("%d bytes were written", out.Len())
	}
}

func TestBuildsAtOnceDoNotDisturbEachOther(t *testing.T) {
	files := folder("a.md", mdtest.Random(mdtest.Choices(1, 200)).Markdown)
	themes := []string{"manual", "article", "book", "report"}
	pdfs := make([]bytes.Buffer, 2*len(themes))
	run := func(i int) {
		if _, err := site.Build(t.Context(), &pdfs[i], files, site.Options{Theme: themes[i%len(themes)]}); err != nil {
			t.Error(err)
		}
	}
	var group sync.WaitGroup
	for i := range themes {
		group.Go(func() { run(i) })
	}
	group.Wait()
	for i, theme := range themes {
		if run(len(themes) + i); !bytes.Equal(pdfs[i].Bytes(), pdfs[len(themes)+i].Bytes()) {
			t.Errorf("%s differs when it is built alone", theme)
		}
	}
}

func TestEmojiCodesInTitles(t *testing.T) {
	pages := folder("mdtype.yaml", "title: 'Tides :ocean:'", "a.md", "# A", "b.md", "---\ntitle: 'Launched :tada:'\n---\nText.")
	for dialect, want := range map[string][2]string{
		"gfm":        {"Tides 🌊", "Launched 🎉"},
		"commonmark": {"Tides :ocean:", "Launched :tada:"},
	} {
		file, _ := build(t, pages, site.Options{Dialect: dialect})
		if file.Title != want[0] || !strings.Contains(file.Text(), want[1]) {
			t.Errorf("%s: %q reads %q", dialect, file.Title, file.Text())
		}
	}
}
