package layout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// pageReferences makes each reference of the document's paragraphs and notes one to a page.
func pageReferences(d *doc.Document) {
	var visit func(blocks []doc.Block)
	visit = func(blocks []doc.Block) {
		for _, block := range blocks {
			p, ok := block.(*doc.Paragraph)
			if !ok {
				continue
			}
			for _, in := range p.Inlines {
				switch in := in.(type) {
				case *doc.Ref:
					in.Page = true
				case *doc.NoteMark:
					visit(in.Note.Body)
				}
			}
		}
	}
	visit(d.Sources[0].Blocks)
}

func TestReferencesToPages(t *testing.T) {
	const source = "See @sec:b.^[Or -@sec:b.]\n\n\\newpage\n\n# A {#sec:a}\n\n\\newpage\n\n# B {#sec:b}\n\nOn @sec:a, @sec:c.\n"
	o := trial{markdown: source, edit: pageReferences}.run(t)
	expect(t, o.lines(),
		`0: 0-72 "See page 3.1"`, `90: 2.7-8.7 "1" 12-42 "Or 3."`,
		"page 2", `0: 0-6 "A"`,
		"page 3", `0: 0-6 "B"`, `10: 0-108 "On page 2, @sec:c."`)
	expect(t, o.said(), `warning in.md:11:12: reference to the page of "sec:c", which is not the ID of anything`)
}

// The guess "00" fits its line and "101" does not, which pushes the target a line on.
func TestAPageNumberThatMovesItsOwnTarget(t *testing.T) {
	line := strings.Repeat("x", 22) + " @sec:far\n\n"
	source := line + strings.Repeat("Filler.\n\n", 999) + "Here.\n{#sec:far}\n"
	for _, source := range []string{source, strings.Replace(source, "Filler.\n\n", "", 1), "Filler.\n\n" + source} {
		o := trial{markdown: source, edit: pageReferences}.run(t)
		before, _, _ := strings.Cut(o.lines(), `"Here."`)
		page := strings.Count(before, "\npage ") + 1
		if !strings.Contains(o.tags(), fmt.Sprintf(`"page %d"`, page)) || len(o.messages) > 0 {
			t.Errorf("the target is on page %d: %.200s %s", page, o.tags(), o.said())
		}
	}
}
