package site_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

func fenced(info, source string) string { return "```" + info + "\n" + source + "\n```\n" }

func altTexts(file *pdftest.File) (all []string) {
	for _, figure := range file.Find("Figure") {
		all = append(all, figure.Attributes["Alt"])
	}
	return all
}

func TestEachSpellingOfMermaidIsDrawn(t *testing.T) {
	const source = "graph LR\n\n  quay[Quay<br>side] --> ferry"
	for name, markdown := range map[string]string{
		"fence":      fenced("mermaid", source),
		"braces":     fenced("{mermaid}", source),
		"quoted":     "> " + strings.ReplaceAll(fenced("Mermaid", source), "\n", "\n> "),
		"file":       "![](flow.mmd)",
		"in a line":  "See ![](flow.mmd) here.",
		"in a cell":  "| A |\n|---|\n| ![](flow.mmd) |",
		"div":        "<div class=\"wide mermaid\">\n" + strings.ReplaceAll(source, "-->", "--&gt;") + "\n</div>",
		"nested div": "<center>\n<div class=\"mermaid\">\n" + source + "\n</div>\n</center>",
		"pre":        "<pre class=\"mermaid\"><code>" + source + "</code></pre>",
		"div, fence": "<div class=\"mermaid\">\n\n" + fenced("mermaid", source) + "\n</div>",
		"hugo":       "---\ndialect: hugo\n---\n{{< mermaid >}}\n" + source + "\n{{< /mermaid >}}",
		"mdx":        "---\ndialect: docusaurus\n---\n<Mermaid value={`" + source + "`} />",
	} {
		file, warnings := build(t, folder("a.md", markdown, "flow.mmd", source), site.Options{})
		want := []string{"Flowchart. Quay side leads to ferry."}
		if !slices.Equal(altTexts(file), want) || warnings != "" {
			t.Errorf("%s: the figures %q have the warnings %q", name, altTexts(file), warnings)
		}
		if text := file.PageText(0); !strings.Contains(text, "ferry") || strings.Contains(text, "graph") {
			t.Errorf("%s: the page shows %q", name, text)
		}
	}
}

func TestADiagramIsAFigureWithACaptionAndAnID(t *testing.T) {
	const source = "graph LR\na --> b"
	for _, markdown := range []string{
		fenced(`mermaid {#fig:x caption="The [way](https://example.com)" alt="Two boxes"}`, source),
		fenced("{mermaid}", ":name: fig:x\n:caption: The [way](https://example.com)\n:alt: Two boxes\n"+source),
		fenced("{mermaid}", "%%| label: fig:x\n%%| fig-cap: \"The [way](https://example.com)\"\n%%| fig-alt: Two boxes\n"+source),
		"::: {#fig:x}\n" + fenced("mermaid", source+"\naccDescr: Two boxes") + "\nThe [way](https://example.com)\n:::\n",
	} {
		file, warnings := build(t, folder("a.md", "See @fig:x.\n\n"+markdown), site.Options{})
		text := strings.ReplaceAll(file.Text(), "\u00a0", " ")
		if strings.Count(text, "Figure 1") != 2 || !strings.Contains(text, "The way") || len(file.Links()) != 2 || warnings != "" {
			t.Errorf("%s: the text %q has %d links and the warnings %q", markdown, text, len(file.Links()), warnings)
		}
		if alts := altTexts(file); len(alts) != 1 || !strings.HasPrefix(alts[0], "Two boxes") {
			t.Errorf("%s: the alt texts are %q", markdown, alts)
		}
	}
}

func TestAFaultInADiagramIsReportedAtItsPlace(t *testing.T) {
	markdown := "- > ```mermaid\n  > graph LR\n  >   a --> b\n  >   a --> b c\n  > ```\n\n![Flow](flow.mmd)\n"
	file, warnings := build(t, folder("a.md", markdown, "flow.mmd", "\n  kanban\n"), site.Options{})
	for _, place := range []string{"a.md:4:15", "flow.mmd:2:3"} {
		if !strings.Contains(warnings, place) {
			t.Errorf("nothing is reported at %s in %q", place, warnings)
		}
	}
	if !strings.Contains(file.Text(), "a --> b c") {
		t.Errorf("the source is not in %q", file.Text())
	}
}

func TestAProgramForMermaidComesFirst(t *testing.T) {
	files := folder("a.md", fenced("mermaid", "graph LR\na --> b")+"\n![Flow](flow.mmd)", "flow.mmd", "graph LR\nc --> d")
	file, warnings := build(t, files, site.Options{Diagrams: map[string]string{"mermaid": "no-such-program"}})
	if len(altTexts(file)) > 0 || strings.Count(warnings, "cannot run no-such-program") != 2 {
		t.Errorf("the figures %q have the warnings %q", altTexts(file), warnings)
	}
}

func chain(steps int) string {
	source := "graph LR\nProcess0"
	for i := 1; i < steps; i++ {
		source += fmt.Sprintf(" --> Process%d", i)
	}
	return fenced("mermaid", source)
}

func TestAWideDiagramTakesTheMarginsAndThenALandscapePage(t *testing.T) {
	const margin = 88
	for _, test := range []struct {
		steps, pages, page int
		inMargin           bool
	}{{4, 1, 0, false}, {10, 1, 0, true}, {13, 3, 1, true}} {
		markdown := "---\npapersize: a4\nmargin: 88pt\n---\nBefore.\n\n" + chain(test.steps) + "\nAfter."
		file, warnings := build(t, folder("a.md", markdown), site.Options{})
		width, height := file.PageSize(test.page)
		if isLandscape := width > height; file.Pages != test.pages || isLandscape != (test.pages > 1) || warnings != "" {
			t.Fatalf("%d steps: %d pages, one %.0f by %.0f, with %q", test.steps, file.Pages, width, height, warnings)
		}
		words := file.Words(test.page)
		first := words[slices.IndexFunc(words, func(w pdftest.Word) bool { return w.Text == "Process0" })]
		if first.Size < 7 || first.Left < 20 || first.Left < margin != test.inMargin {
			t.Errorf("%d steps: %.1f pt text starts at %.0f", test.steps, first.Size, first.Left)
		}
	}
}

func TestATallSequenceGoesOnUnderItsParticipants(t *testing.T) {
	source := "sequenceDiagram\nparticipant A as Annika\n"
	for i := range 80 {
		source += fmt.Sprintf("A->>B: step%d.\n", i)
	}
	file, _ := build(t, folder("a.md", "Before.\n\n"+fenced("mermaid", source)), site.Options{})
	if file.Pages < 3 || len(altTexts(file)) != 1 || len(file.Faults()) > 0 || !strings.Contains(file.PageText(0), "step0.") {
		t.Fatalf("%d pages have %d figures and the faults %q", file.Pages, len(altTexts(file)), file.Faults())
	}
	var all string
	for page := range file.Pages {
		text := file.PageText(page)
		if name := strings.Index(text, "Annika"); name < 0 || name > strings.Index(text, "step") {
			t.Errorf("page %d does not start with the participants: %q", page, text)
		}
		all += text
	}
	if got := strings.Count(all, "step"); got != 80 {
		t.Errorf("%d of 80 messages are shown", got)
	}
}

func TestADiagramTooLargeToReadIsAWarning(t *testing.T) {
	source := "sequenceDiagram\n"
	for i := range 50 {
		source += fmt.Sprintf("participant Person%d\n", i)
	}
	_, warnings := build(t, folder("a.md", fenced("mermaid", source)), site.Options{})
	if !strings.Contains(warnings, "pt text") {
		t.Errorf("the warnings are %q", warnings)
	}
}

func TestAThemeChoosesTheTextOfDiagrams(t *testing.T) {
	files := folder("a.md", "---\ntheme: own.yaml\nfontsize: 10pt\n---\n"+fenced("mermaid", "graph\nQ"),
		"own.yaml", "version: 1\ndiagrams: {font: mono 1.2em navy}\n")
	file, _ := build(t, files, site.Options{})
	glyphs := file.Glyphs(0)
	q := glyphs[slices.IndexFunc(glyphs, func(g pdftest.Glyph) bool { return g.Text == "Q" })]
	if q.Size != 12 || q.Color != [3]uint8{0, 0, 128} || !strings.Contains(q.Font, "Code") {
		t.Errorf("the label is %+v", q)
	}
}
