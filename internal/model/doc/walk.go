package doc

import "github.com/mdtype/mdtype/internal/model/diag"

// Visitor is called for each Block and each Inline.
type Visitor func(node Visited)

// Visited is a Block or an Inline.
type Visited = interface{ Position() diag.Pos }

// Within passes on what a block holds directly, in the order of the text. A walk that must miss
// nothing goes through it, so a new container needs a case only here.
func Within(block Block, blocks func([]Block), inlines func([]Inline)) {
	switch b := block.(type) {
	case *Paragraph:
		inlines(b.Inlines)
	case *Heading:
		inlines(b.Inlines)
	case *Env:
		inlines(b.Title)
		blocks(b.Body)
	case *Item:
		inlines(b.Label)
		blocks(b.Body)
	case *Definition:
		inlines(b.Meaning)
	case *Code:
		inlines(b.Caption)
	case *Figure:
		blocks(b.Body)
		inlines(b.Caption)
	case *Table:
		inlines(b.Caption)
		for _, row := range b.Rows {
			for i := range row.Cells {
				blocks(row.Cells[i].Body)
			}
		}
	}
}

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
		if _, isSetElsewhere := block.(*Definition); !isSetElsewhere {
			Within(block, w.blocks, w.inlines)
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
