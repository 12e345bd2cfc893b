package site_test

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/testkit/golden"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

var updateCitations = flag.Bool("update-citations", false, "rewrite the results in testdata/citations")

// citationCase returns the files of an archive, with the bibliography that all of them may name.
func citationCase(t *testing.T, archive []txtar.File) fstest.MapFS {
	works, err := os.ReadFile("testdata/citations/works.bib")
	must(t, err)
	files := folder("works.bib", string(works))
	for _, f := range archive {
		files[f.Name] = &fstest.MapFile{Data: f.Data}
	}
	return files
}

// TestCitations compares the text, the links and the warnings of each case with its file "want".
func TestCitations(t *testing.T) {
	golden.Archives(t, "testdata/citations/*.txtar", *updateCitations, func(t *testing.T, archive []txtar.File) string {
		files, o := citationCase(t, archive), site.Options{}
		if files["paper.md"] != nil {
			o.Paths = []string{"paper.md"}
		}
		pdf, warnings := build(t, files, o)
		var links []string
		for _, l := range pdf.Links() {
			if l.To.URI != "" {
				links = append(links, fmt.Sprintf("link %q to %s\n", l.Text, l.To.URI))
			}
		}
		return pdf.Text() + strings.Join(slices.Compact(links), "") + warnings
	})
}

func paperCiting(t *testing.T, front, text string) fstest.MapFS {
	paper := "---\nbibliography: works.bib\n" + front + "\n---\n" + text
	return citationCase(t, []txtar.File{{Name: "paper.md", Data: []byte(paper)}})
}

func TestCitationsLeadToTheirEntriesUnderEveryStandard(t *testing.T) {
	for _, standard := range []string{"ua-1", "ua-2", "ua-1,a-2a", "ua-2,a-4f"} {
		for _, style := range []string{"apa", "ieee", "chicago-notes"} {
			front := "standard: " + standard + "\ncsl: " + style + "\ntitle: Tides"
			pdf, warnings := build(t, paperCiting(t, front, "See [@ebb].\n\n\\newpage\n\nAnd [@knots]."), site.Options{})
			entries, links := pdf.Find("BibEntry"), pdf.Links()
			leadsToList := slices.ContainsFunc(links, func(l pdftest.Link) bool { return l.Page == 0 && l.To.Page == 1 })
			if warnings != "" || len(pdf.Find("bibliography")) != 1 || len(entries) != 2 || !leadsToList {
				t.Errorf("%s in %s: %s\n%s\n%+v", style, standard, warnings, pdf.Tree(), links)
			}
			if len(pdf.Find("Formula")) == 0 {
				t.Errorf("%s in %s: the title's formula has no tag:\n%s", style, standard, pdf.Tree())
			}
		}
	}
}

func TestLinksOfCitationsCanBeTurnedOff(t *testing.T) {
	pdf, _ := build(t, paperCiting(t, "link-citations: false\nlink-bibliography: false", "[@ebb]"), site.Options{})
	if links := pdf.Links(); len(links) > 0 || !strings.Contains(pdf.Text(), "10.1000/ebb") {
		t.Errorf("the links are %+v in %q", links, pdf.Text())
	}
}

// BenchmarkCitations builds a text with 1,000 citations of a file of 10,000 entries, and the same text
// without its bibliography.
func BenchmarkCitations(b *testing.B) {
	var works, text bytes.Buffer
	name := func(n int) string { return fmt.Sprintf("%c%can%c", 'A'+n%26, 'a'+n/26%26, 'a'+n/676%3) }
	for i := range 10_000 {
		fmt.Fprintf(&works, "@article{k%d,\n  author = {%s, Ada and M{\\\"u}ller, Bo and %s, Cy},\n", i, name(i*7), name(i))
		fmt.Fprintf(&works, "  title = {On the {Baltic} Tides of Harbour Number %d: A Survey},\n", i)
		fmt.Fprintf(&works, "  journal = {Journal of Tides}, year = %d, volume = %d, pages = {101--118},\n", 1990+i%31, i%90)
		fmt.Fprintf(&works, "  doi = {10.1000/tides.%d}, abstract = {%s}\n}\n\n", i, strings.Repeat("Water rises. ", 30))
	}
	for i := range 1000 {
		fmt.Fprintf(&text, "The water stood higher than the year before [@k%d, p. 104].\n\n", i*10+i%7)
	}
	for _, style := range []string{"none", "chicago-author-date", "apa", "ieee", "chicago-notes"} {
		front := "---\nbibliography: works.bib\ncsl: " + style + "\n---\n"
		if style == "none" {
			front = ""
		}
		files := fstest.MapFS{"works.bib": {Data: works.Bytes()}, "paper.md": {Data: []byte(front + text.String())}}
		b.Run(style, func(b *testing.B) {
			for b.Loop() {
				if _, err := site.Build(b.Context(), io.Discard, files, site.Options{Strict: true}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
