package layout

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// each returns an edit that changes every node of a type.
func each[T any](change func(T)) func(*doc.Document) {
	return func(d *doc.Document) {
		doc.Walk(d.Sources[0].Blocks, func(node interface{ Position() diag.Pos }) {
			if n, ok := node.(T); ok {
				change(n)
			}
		})
	}
}

// twoColumns has columns of 14 letters.
const twoColumns = "columns: 2\npage: {column-sep: 12pt}\n"

var wideFigures = each(func(f *doc.Figure) { f.Wide = true })

func TestAWideFigureStandsBetweenBalancedColumns(t *testing.T) {
	o := trial{markdown: "a\n\nb\n\n![Hull](180x20)\n\nc\n\nd\n", theme: twoColumns, edit: wideFigures}.run(t)
	expect(t, o.lines(), `0: 0-6 "a" 96-102 "b"`, `28.4: 48-132 "Figure 1: Hull"`, `38.4: 0-6 "c" 96-102 "d"`)
}

func TestAWideFigureThatDoesNotFitWaitsForTheNextPage(t *testing.T) {
	markdown := strings.Repeat("a\n\n", 12) + "![Hull](180x60){width=180pt}\n\n" + strings.Repeat("b\n\n", 10)
	first, second, _ := strings.Cut(trial{markdown: markdown, theme: twoColumns, edit: wideFigures}.run(t).lines(), "\npage 2\n")
	if strings.Count(first, `"b"`) != 8 {
		t.Errorf("the text does not fill the first page:\n%s", first)
	}
	expect(t, second, `62.3: 48-132 "Figure 1: Hull"`, `72.3: 0-6 "b" 96-102 "b"`)
}

func TestATableThatIsTooWideForItsColumnSpans(t *testing.T) {
	const markdown = "a\n\n| Route | Vessel | Season |\n|-|-|-|\n| North | Tern | Summer |\n\n| A |\n|-|\n"
	expect(t, trial{markdown: markdown, theme: twoColumns}.run(t).lines(),
		`0: 0-6 "a"`, `10: 3-33 "Route" 39-75 "Vessel" 81-117 "Season"`, `20: 3-33 "North" 39-63 "Tern" 81-117 "Summer"`, `30: 3-9 "A"`)
}

func TestTheNotesOfABandStayAtTheFoot(t *testing.T) {
	o := trial{markdown: "a^[n]\n\n![Hull](180x20)\n\nc\n", theme: twoColumns, edit: wideFigures}.run(t)
	expect(t, o.lines(), `0: 0-12 "a1"`, `28.4: 48-132 "Figure 1: Hull"`, `38.4: 0-6 "c"`, `90: 2.7-8.7 "1" 12-18 "n"`)
}

func TestThePartsOfAFigure(t *testing.T) {
	const markdown = "@fig:b of @fig:p\n\n![Bow](40x30){#fig:a}\n\n![Aft](40x22){#fig:b}\n\n![Hull](9x9){#fig:p}\n"
	o := trial{markdown: markdown, theme: "figures: {part-font: '', part-sep: 0pt}", edit: func(d *doc.Document) {
		blocks := d.Sources[0].Blocks
		blocks[3].(*doc.Figure).Body = blocks[1:3]
		d.Sources[0].Blocks = []doc.Block{blocks[0], blocks[3]}
	}}.run(t)
	expect(t, o.shapes(), "picture 25,10 40x30", "picture 115,18 40x22")
	expect(t, o.lines(), `0: 0-126 "Figure 1b of Figure 1"`, `42.3: 24-66 "(a) Bow" 114-156 "(b) Aft"`, `52.3: 48-132 "Figure 1: Hull"`)
}

func TestANumberedListing(t *testing.T) {
	o := trial{markdown: "@lst:x\n\n```{#lst:x}\ngo\n```\n", edit: each(func(c *doc.Code) { c.Caption = words("Start") })}.run(t)
	expect(t, o.lines(), `0: 0-54 "Listing 1"`, `10: 0-96 "Listing 1: Start"`, `20: 0-12 "go"`)
}

func words(text string) []doc.Inline { return []doc.Inline{&doc.Text{Text: text}} }
