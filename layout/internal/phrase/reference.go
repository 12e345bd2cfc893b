package phrase

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// Ref adds a reference of the document, and returns its link.
func Ref(c *compose.Composer, p compose.Pen, r *doc.Ref) *tag.Link {
	if r.Page {
		return pageReference(c, p, r)
	}
	return Reference(c, p, r.ID, r.Pos, func(name refs.Name) string {
		if r.Bare {
			return name.Number
		}
		return name.Label
	})
}

// Reference adds a link whose text is known only when the whole document has been walked.
func Reference(c *compose.Composer, p compose.Pen, id string, pos diag.Pos, text func(refs.Name) string) *tag.Link {
	link := &tag.Link{}
	blank := linked(p, link).WriteBlank("@"+id, pos)
	c.Refs.Refer(id, pos, func(a *refs.Anchor) {
		if a == nil {
			blank.Unlink()
			return
		}
		link.Dest = &a.Dest
		link.Description = text(a.Name)
		blank.Fill(link.Description)
	})
	return link
}

// LikelyPage is as wide as most page numbers, so that few lines change when the right one is known.
const LikelyPage = "00"

// pageReference adds a link whose text is known only when the pages are: "page 12", or a bare "12".
func pageReference(c *compose.Composer, p compose.Pen, r *doc.Ref) *tag.Link {
	page := c.Form("page")
	if r.Bare {
		page = lang.Form{}
	}
	link := &tag.Link{}
	blank := linked(p, link).WriteLater(page.Of(LikelyPage), r.Pos, func(numbers *paginate.Numbers) (string, bool) {
		if link.Dest == nil || !numbers.Known() {
			return "", false
		}
		link.Description = page.Of(numbers.Text(link.Dest.Page))
		return link.Description, true
	})
	c.Refs.Locate(r.ID, r.Pos, func(a *refs.Anchor) {
		if a == nil {
			blank.Fill("@" + r.ID)
			blank.Unlink()
			return
		}
		link.Dest = &a.Dest
	})
	return link
}

func linked(p compose.Pen, link *tag.Link) compose.Pen {
	if p.Quoting {
		return p
	}
	return p.Link(link).Named("reference")
}
