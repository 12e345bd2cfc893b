package compose

import (
	"unicode"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// InlineDirection reports whether a paragraph runs from right to left. Its first letter decides,
// except that in a right-to-left language any letter of such a script does, since paragraphs there
// often start with a Latin name.
func (c *Composer) InlineDirection(inlines []doc.Inline) bool {
	rtl, eager := c.RTL, c.Styles.Language(c.Style.Lang).RTL
	eachLetter(inlines, func(r rune) bool {
		rtl = inline.IsRTL(r)
		return eager && !rtl
	})
	return rtl
}

// eachLetter passes the letters outside code to more, until it returns false.
func eachLetter(inlines []doc.Inline, more func(rune) bool) bool {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Text:
			for _, r := range in.Text {
				if unicode.IsLetter(r) && !more(r) {
					return false
				}
			}
		case *doc.Span:
			if in.Kind != doc.InlineCode && !eachLetter(in.Inlines, more) {
				return false
			}
		case *doc.Link:
			if !eachLetter(in.Inlines, more) {
				return false
			}
		}
	}
	return true
}

// BlockDirection returns the direction of a block's first text.
func (c *Composer) BlockDirection(block doc.Block) bool {
	var body []doc.Block
	switch block := block.(type) {
	case *doc.Paragraph:
		return c.InlineDirection(block.Inlines)
	case *doc.Heading:
		return c.InlineDirection(block.Inlines)
	case *doc.Env:
		body = block.Body
	case *doc.Item:
		if body = block.Body; len(block.Label) > 0 {
			return c.InlineDirection(block.Label)
		}
	case *doc.Table:
		if len(block.Rows) > 0 && len(block.Rows[0].Cells) > 0 {
			body = block.Rows[0].Cells[0].Body
		}
	}
	if len(body) == 0 {
		return c.RTL
	}
	return c.BlockDirection(body[0])
}
