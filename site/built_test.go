package site_test

import (
	"bytes"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

func builtPage(article string) string {
	return `<html lang=en><nav><ul><li><a href="/">Home</a><li><a href="/use/">Use</a><li>API<ul>
		<li><a href="/api/wave/">Wave</a><li><a href="/api/tide/">Tide</a><li><a href="/old/">Old</a></ul>
		<li><a href="/end/">End</a><li><a href="/tags/">Tags</a><li><a href="/de/">Deutsch</a></ul></nav>
		<main>` + article + `</main><footer>Furniture</footer>`
}

// builtSite has a page that is read in full, one with a plugin's markup, and two that are generated.
func builtSite() fstest.MapFS {
	return folder(
		"mkdocs.yml", "site_name: Sea\nplugins: [mkdocstrings, gen-files]\nnav: [index.md, use.md, api/tide.md, end.md]",
		"docs/index.md", "# Home\n\nWritten. [To the entry](api/wave.md#sea.roll), [to a name](sea.roll).",
		"docs/use.md", "# Use\n\n::: sea",
		"docs/end.md", "# End\n\n## Last words\n\nDone.",
		"site/index.html", builtPage(`<h1>Home</h1>Written. <a href="api/wave/#sea.roll">to a name</a>`),
		"site/use/index.html", builtPage(`<h1>Use</h1>Expanded. <a href="../end/#own-slug">Onward</a><img src="../p.svg" alt="A plan">`),
		"site/end/index.html", builtPage(`<h1>End</h1><h2 id=own-slug>Last words</h2>Changed.`),
		"site/api/tide/index.html", builtPage(`<h1>Tide</h1>Ebbs.`),
		"site/api/wave/index.html", builtPage(`<h1>Wave</h1><div class=doc-object>
			<h2 class=doc-heading id=sea.roll>roll(far)</h2><p>Rolls.</div>`),
		"site/old/index.html", `<meta http-equiv=refresh content="0; url=../use/">Redirecting`,
		"site/de/index.html", `<html lang=de>Anders`,
		"site/tags/index.html", builtPage("Tagged"),
		"site/404.html", builtPage("Lost"),
		"site/p.svg", mdtest.Picture,
	)
}

func TestABuiltSiteGivesWhatMarkdownCannot(t *testing.T) {
	var trace strings.Builder
	pdf, warnings := build(t, builtSite(), site.Options{Built: "site", Trace: []string{"pages"}, TraceLog: &trace})
	if warnings != "" {
		t.Error(warnings)
	}
	var titles []string
	pageOf := map[string]int{}
	for _, b := range pdf.Outline() {
		titles, pageOf[b.Title] = append(titles, strings.Repeat(">", b.Depth)+b.Title), b.To.Page
	}
	if got := strings.Join(titles, " "); !strings.HasSuffix(got, "Home Use API >Wave >>roll >Tide End >Last words") {
		t.Errorf("the bookmarks are %s", got)
	}
	for word, wanted := range map[string]bool{
		"Written": true, "Expanded": true, "Rolls": true, "Ebbs": true, "Done": true,
		"Changed": false, "Furniture": false, "Redirecting": false, "Anders": false, "Tagged": false, "Lost": false,
	} {
		if strings.Contains(pdf.Text(), word) != wanted {
			t.Errorf("%q in the PDF is not %v", word, wanted)
		}
	}
	jumps := map[string]int{}
	for _, link := range pdf.Links() {
		jumps[link.Text] = link.To.Page
	}
	if jumps["to a name"] != pageOf["roll"] || jumps["Onward"] != pageOf["Last words"] || len(pdf.Find("Figure")) == 0 {
		t.Errorf("the links lead to %v, and the bookmarks to %v", jumps, pageOf)
	}
	for _, want := range []string{"docs/end.md: from its Markdown", "docs/use.md: from site/use/index.html (docs/use.md:3"} {
		if !strings.Contains(trace.String(), want) {
			t.Errorf("the trace lacks %q:\n%s", want, trace.String())
		}
	}
}

func TestAnUnknownPluginChangesOnlyThePagesWhoseWordsDiffer(t *testing.T) {
	files := builtSite()
	files["mkdocs.yml"].Data = []byte("site_name: Sea\nplugins: [own]\nnav: [same.md, end.md]")
	files["docs/same.md"] = &fstest.MapFile{Data: []byte("Just *so*.")}
	files["site/same/index.html"] = &fstest.MapFile{Data: []byte("<h1>Same</h1><p>Just so.")}
	var trace strings.Builder
	pdf, _ := build(t, files, site.Options{Built: "site", Trace: []string{"pages"}, TraceLog: &trace})
	if !strings.Contains(pdf.Text(), "Changed") || !strings.Contains(trace.String(), "same.md: from its Markdown") {
		t.Errorf("got %q, with the trace:\n%s", pdf.Text(), trace.String())
	}
}

func TestATemplateInCodeIsFilledFromTheHTML(t *testing.T) {
	files := builtSite()
	files["docs/end.md"].Data = []byte("# End\n\n```\npip install sea=={{ version }}\n```")
	files["site/end/index.html"].Data = []byte("<h1>End</h1><pre>pip install sea==1.2</pre>")
	if pdf, _ := build(t, files, site.Options{Built: "site"}); !strings.Contains(pdf.Text(), "sea==1.2") {
		t.Errorf("got %q", pdf.Text())
	}
}

func TestANameOfAnotherProjectTakesItsAddressFromTheHTML(t *testing.T) {
	const address = "https://example.org/ast#Add"
	files := builtSite()
	files["docs/end.md"].Data = []byte("# End\n\n## Last words\n\n[Add][ast.Add]")
	files["site/end/index.html"].Data = []byte(`<h1>End</h1><h2 id=own-slug>Last words</h2><a href="` + address + `">Add</a>`)
	pdf, warnings := build(t, files, site.Options{Built: "site"})
	if !slices.ContainsFunc(pdf.Links(), func(l pdftest.Link) bool { return l.To.URI == address }) || warnings != "" {
		t.Errorf("got %+v, with the warnings %s", pdf.Links(), warnings)
	}
}

func TestASphinxProjectNeedsNoMarkdown(t *testing.T) {
	files := folder(
		"mdtype.yaml", "built: _build", "conf.py", "extensions = []",
		"index.rst", "Top\n===\n\n.. toctree::\n\n   more\n", "more.rst", "More\n====\n",
		"_build/html/index.html", `<div class=body><h1>Top</h1><a href=more.html>On</a></div>`,
		"_build/html/more.html", `<div class=body><h1>More</h1>Restructured.</div>`,
	)
	if pdf, warnings := build(t, files, site.Options{}); warnings != "" || !strings.Contains(pdf.Text(), "Restructured") {
		t.Errorf("got %q, with the warnings %s", pdf.Text(), warnings)
	}
}

func TestWarningsNameTheBuiltFolder(t *testing.T) {
	report, err := site.Build(t.Context(), io.Discard, builtSite(), site.Options{})
	must(t, err)
	count := 0
	for _, d := range report.Diagnostics {
		if d.Code == "plugin-not-run" && strings.Contains(d.Hint, "--built site ") {
			count++
		}
	}
	if count != 3 {
		t.Errorf("%d hints name it in %+v", count, report.Diagnostics)
	}
}

func TestAFolderThatIsNotTheSitesIsAnError(t *testing.T) {
	files := builtSite()
	files["other/index.html"] = &fstest.MapFile{Data: []byte("<p>Another site")}
	for name, code := range map[string]string{
		"absent": "missing-file", "docs": "foreign-html", "other": "foreign-html", "mkdocs.yml": "foreign-html", "../site": "outside-root",
	} {
		report, err := site.Build(t.Context(), io.Discard, files, site.Options{Built: name})
		if err == nil || !strings.Contains(err.Error(), name) || !hasCode(report, code) {
			t.Errorf("%s: got %v and %+v", name, err, report.Diagnostics)
		}
	}
}

func hasCode(report site.Report, code string) bool {
	for _, d := range report.Diagnostics {
		if d.Code == code {
			return true
		}
	}
	return false
}

func TestStaleHTMLGetsAWarningAndTheSameBytes(t *testing.T) {
	files := builtSite()
	var fresh, stale bytes.Buffer
	_, err := site.Build(t.Context(), &fresh, files, site.Options{Built: "site", Strict: true})
	must(t, err)
	files["docs/use.md"].ModTime = time.Unix(1, 0)
	report, err := site.Build(t.Context(), &stale, files, site.Options{Built: "site"})
	if err != nil || !hasCode(report, "stale-html") || !bytes.Equal(fresh.Bytes(), stale.Bytes()) {
		t.Errorf("got %v and %+v", err, report.Diagnostics)
	}
}

// builtOnDisk puts the site in the folder "sea", and its HTML beside that in "html".
func builtOnDisk(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.CopyFS("sea", builtSite()))
	must(t, os.Rename("sea/site", "html"))
}

func TestOnlyTheUserMayNameAFolderOutsideTheRoot(t *testing.T) {
	builtOnDisk(t)
	must(t, os.Remove("html/p.svg"))
	if err := os.Symlink("../sea/picture.svg", "html/p.svg"); err != nil {
		t.Skip(err)
	}
	o := site.Options{Paths: []string{"sea"}, Built: "html"}
	report, err := site.BuildFiles(t.Context(), site.Files{Output: "pdfs", Split: true}, o)
	if _, absent := os.Stat("pdfs/api/wave.pdf"); err != nil || absent != nil || !hasCode(report, "outside-root") {
		t.Errorf("got %v, %v and %+v", err, absent, report.Diagnostics)
	}
	save(t, "sea/mdtype.yaml", "built: ../html")
	o.Built = ""
	if report, err = site.BuildFiles(t.Context(), site.Files{}, o); err == nil || !hasCode(report, "outside-root") {
		t.Errorf("got %v and %+v", err, report.Diagnostics)
	}
}

func TestWatchFollowsTheBuiltFolder(t *testing.T) {
	builtOnDisk(t)
	await := watching(t, func(done func(site.Report, error)) error {
		return site.Watch(t.Context(), site.Files{}, site.Options{Paths: []string{"sea"}, Built: "html"}, done)
	})
	says := func(word string) func(site.Report) bool {
		return func(site.Report) bool {
			pdf, err := os.ReadFile("sea.pdf")
			return err == nil && strings.Contains(pdftest.Read(t, pdf).Text(), word)
		}
	}
	await("the start", says("Ebbs"))
	save(t, "html/api/tide/index.html", builtPage("Floods."))
	await("a change of the HTML", says("Floods"))
}
