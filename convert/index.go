package convert

import (
	"cmp"

	"github.com/mdtype/mdtype/convert/internal/slug"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// visitor is shown every block and every run of inlines, in reading order.
type visitor struct {
	block   func(doc.Block)
	inlines func([]doc.Inline)
}

func (v visitor) walk(blocks []doc.Block) {
	for _, block := range blocks {
		v.block(block)
		switch block := block.(type) {
		case *doc.Paragraph:
			v.inlines(block.Inlines)
		case *doc.Heading:
			v.inlines(block.Inlines)
		case *doc.Env:
			v.inlines(block.Title)
			v.walk(block.Body)
		case *doc.Item:
			v.inlines(block.Label)
			v.walk(block.Body)
		case *doc.Figure:
			v.walk(block.Body)
			v.inlines(block.Caption)
		case *doc.Table:
			v.inlines(block.Caption)
			for _, row := range block.Rows {
				for _, cell := range row.Cells {
					v.walk(cell.Body)
				}
			}
		}
	}
}

// index lists what the finished page holds, and gives every heading an ID. The IDs that the author
// chose come first, wherever they are.
func (b *builder) index() {
	page := b.page
	var ids slug.Set
	var unnamed []*doc.Heading
	notes := map[*doc.Note]bool{}
	var v visitor
	v.block = func(block doc.Block) {
		node := block.Common()
		if node.ID != "" && !ids.Claim(node.ID) {
			b.report(diag.DuplicateID.Warningf(node.Pos, "the ID %q is used twice; links lead to the first", node.ID))
			node.ID = ""
		}
		switch block := block.(type) {
		case *doc.Heading:
			if block.ID == "" {
				unnamed = append(unnamed, block)
			}
		case *doc.Code:
			page.Codes = append(page.Codes, block)
		}
	}
	v.inlines = func(inlines []doc.Inline) {
		for _, in := range inlines {
			switch in := in.(type) {
			case *doc.Span:
				v.inlines(in.Inlines)
			case *doc.Link:
				page.Links = append(page.Links, in)
				v.inlines(in.Inlines)
			case *doc.Image:
				page.Images = append(page.Images, in)
			case *doc.Anchor:
				ids.Claim(in.ID)
			case *doc.NoteMark:
				if !notes[in.Note] {
					notes[in.Note] = true
					v.walk(in.Note.Body)
				}
			}
		}
	}
	v.walk(page.Blocks)
	for _, h := range unnamed {
		b.nameHeading(h, &ids)
	}
	page.IDs = ids.All
}

func (b *builder) nameHeading(h *doc.Heading, ids *slug.Set) {
	text := b.headingTexts[h]
	id := slug.GitHub(text)
	if b.options.Dialect != dialect.MkDocs {
		h.ID = ids.Unique(cmp.Or(id, "section"), "-")
		return
	}
	h.ID = ids.Unique(slug.Python(text), "_")
	// Sites in other scripts configure a rule that keeps their letters.
	if !isASCII(id) && ids.Claim(id) {
		h.Inlines = append(h.Inlines, &doc.Anchor{Node: h.Node, ID: id})
	}
}

func isASCII(s string) bool {
	for _, c := range []byte(s) {
		if c > '~' {
			return false
		}
	}
	return true
}
