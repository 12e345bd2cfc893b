package phrase

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// leastRiseEms is what a script is said to be raised or lowered by, whatever its theme does.
const leastRiseEms = 0.1

// withMeaning tags what a listener would miss: that a span is deleted, inserted, raised or lowered.
// A span that only names a style is tagged by what the style does to the text around it.
func withMeaning(p compose.Pen, kind doc.SpanKind, around *inline.Style) compose.Pen {
	var decoration tag.Decoration
	var rise unit.Pt
	switch shift, least := p.Style.Rise-around.Rise, leastRiseEms*around.Size; kind {
	case doc.Deleted:
		decoration = tag.LineThrough
	case doc.Inserted:
		decoration = tag.Underline
	case doc.Superscript:
		rise = max(shift, least)
	case doc.Subscript:
		rise = min(shift, -least)
	case doc.Styled:
		rise = shift
		if p.Style.Strike && !around.Strike {
			decoration = tag.LineThrough
		} else if p.Style.Underline && !around.Underline {
			decoration = tag.Underline
		}
	}
	if p.Parent == nil || decoration == "" && rise == 0 {
		return p
	}
	if kind == doc.Styled {
		p = p.In(tag.Standard("Span"))
	}
	extra := tags.Extra(p.Parent)
	extra.Decoration, extra.Rise = decoration, rise
	return p
}

// pictureWords returns the first title among the pictures of inlines that have no words, and
// reports whether there is anything to see in them.
func pictureWords(c *compose.Composer, inlines []doc.Inline) (title string, seen bool) {
	for _, in := range inlines {
		own, shows := "", true
		switch in := in.(type) {
		case *doc.Text, *doc.Break, *doc.Anchor:
			shows = false
		case *doc.Span:
			own, shows = pictureWords(c, in.Inlines)
		case *doc.Image:
			own = strings.TrimSpace(in.Title)
			if picture := c.Document.Pictures[in]; picture != nil {
				own = cmp.Or(own, picture.Title)
			}
		}
		title, seen = cmp.Or(title, own), seen || shows
	}
	return title, seen
}
