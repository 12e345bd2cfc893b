package tree

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// Visitor is shown every block and every run of inlines, in reading order.
type Visitor struct {
	Block   func(doc.Block)
	Inlines func([]doc.Inline)
}

// Walk visits blocks and all that is within them, but no footnote.
func (v Visitor) Walk(blocks []doc.Block) {
	for _, block := range blocks {
		v.Block(block)
		doc.Within(block, v.Walk, v.Inlines)
	}
}

// Flatten returns the content of blocks as one line, for the places that can hold no block.
func Flatten(blocks []doc.Block) []doc.Inline {
	if len(blocks) == 1 {
		if p, ok := blocks[0].(*doc.Paragraph); ok {
			return p.Inlines
		}
	}
	var all []doc.Inline
	add := func(inlines ...doc.Inline) {
		if len(all) > 0 && len(inlines) > 0 {
			all = append(all, &doc.Break{Node: doc.Node{Pos: inlines[0].Position()}})
		}
		all = append(all, inlines...)
	}
	Visitor{
		Block: func(block doc.Block) {
			switch block := block.(type) {
			case *doc.Code:
				if code := strings.Join(strings.Fields(block.Title+" "+block.Text), " "); code != "" {
					add(&doc.Span{Node: block.Node, Kind: doc.InlineCode, Inlines: line.Words(code, block.Node)})
				}
			case *doc.Equation:
				add(&doc.Math{Node: block.Node, TeX: block.TeX, Display: true})
			}
		},
		Inlines: func(inlines []doc.Inline) { add(inlines...) },
	}.Walk(blocks)
	return all
}
