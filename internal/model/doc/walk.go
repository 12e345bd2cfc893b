package doc

import "github.com/mdtype/mdtype/internal/model/diag"

// Visitor is called for each Block and each Inline.
type Visitor func(node Visited)

// Visited is a Block or an Inline.
type Visited = interface{ Position() diag.Pos }

// Walk visits blocks and all that is in them, in the order of the text. A note's body is visited at
// its first mark.
func Walk(blocks []Block, visit Visitor) {
	w := walk{visit: visit, notes: map[*Note]bool{}}
	w.blocks(blocks)
}

type walk struct {
	visit Visitor
	notes map[*Note]bool
}

func (w *walk) blocks(blocks []Block) {
	for _, block := range blocks {
		w.visit(block)
		switch b := block.(type) {
		case *Paragraph:
			w.inlines(b.Inlines)
		case *Heading:
			w.inlines(b.Inlines)
		case *Env:
			w.inlines(b.Title)
			w.blocks(b.Body)
		case *Item:
			w.inlines(b.Label)
			w.blocks(b.Body)
		case *Code:
			w.inlines(b.Caption)
		case *Figure:
			w.blocks(b.Body)
			w.inlines(b.Caption)
		case *Table:
			w.inlines(b.Caption)
			for _, row := range b.Rows {
				for i := range row.Cells {
					w.blocks(row.Cells[i].Body)
				}
			}
		}
	}
}

func (w *walk) inlines(inlines []Inline) {
	for _, in := range inlines {
		w.visit(in)
		switch in := in.(type) {
		case *Span:
			w.inlines(in.Inlines)
		case *Link:
			w.inlines(in.Inlines)
		case *Term:
			w.inlines(in.Inlines)
		case *NoteMark:
			if !w.notes[in.Note] {
				w.notes[in.Note] = true
				w.blocks(in.Note.Body)
			}
		}
	}
}
