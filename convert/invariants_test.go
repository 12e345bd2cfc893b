package convert

import (
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
)

// checkInvariants checks what package doc promises about any tree.
func checkInvariants(t testing.TB, page *markup.Page) {
	c := checker{TB: t, ids: map[string]bool{}, notes: map[*doc.Note]bool{}}
	for _, id := range page.IDs {
		if c.ids[id] || id == "" {
			t.Errorf("the ID %q is empty or listed twice", id)
		}
		c.ids[id] = true
	}
	c.blocks(page.Blocks, false)
	for _, m := range page.Messages {
		c.pos(m.Pos)
	}
}

type checker struct {
	testing.TB
	ids   map[string]bool
	notes map[*doc.Note]bool // true while the note is being checked
}

func (c checker) pos(p diag.Pos) {
	if p.File == nil || p.Offset < 0 || p.Offset > len(p.File.Text) {
		c.Errorf("offset %d is in no file", p.Offset)
	}
}

func (c checker) blocks(blocks []doc.Block, inList bool) {
	for i, block := range blocks {
		c.pos(block.Position())
		if _, isItem := block.(*doc.Item); isItem != inList || i == 0 && block.Common().Joined {
			c.Errorf("%s: a %T is out of place, or joined to nothing", block.Position(), block)
		}
		switch b := block.(type) {
		case *doc.Paragraph:
			if len(b.Inlines) == 0 {
				c.Errorf("%s: an empty paragraph", b.Pos)
			}
			c.inlines(b.Inlines)
		case *doc.Heading:
			if !c.ids[b.ID] {
				c.Errorf("%s: the heading's ID %q is not listed", b.Pos, b.ID)
			}
			c.inlines(b.Inlines)
		case *doc.Env:
			c.inlines(b.Title)
			c.blocks(b.Body, shape.IsListName(b.Name) || !shape.IsPlainName(b.Name) && slices.ContainsFunc(b.Body, isItem))
		case *doc.Item:
			c.inlines(b.Label)
			c.blocks(b.Body, false)
		case *doc.Figure:
			c.inlines(b.Caption)
			c.blocks(b.Body, false)
		case *doc.Table:
			c.inlines(b.Caption)
			for _, row := range b.Rows {
				for _, cell := range row.Cells {
					c.pos(cell.Pos)
					c.blocks(cell.Body, false)
				}
			}
		}
	}
}

func isItem(block doc.Block) bool {
	_, ok := block.(*doc.Item)
	return ok
}

func (c checker) inlines(inlines []doc.Inline) {
	for _, in := range inlines {
		c.pos(in.Position())
		c.inlines(line.Content(in))
		switch in := in.(type) {
		case *doc.Text:
			if in.Text == "" || !utf8.ValidString(in.Text) {
				c.Errorf("%s: the text %q is empty or not UTF-8", in.Pos, in.Text)
			}
		case *doc.NoteMark:
			if open, seen := c.notes[in.Note]; open {
				c.Errorf("%s: a note cites itself", in.Pos)
			} else if !seen {
				c.notes[in.Note] = true
				c.blocks(in.Note.Body, false)
				c.notes[in.Note] = false
			}
		}
	}
}
