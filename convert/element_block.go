package convert

import (
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
)

func isBlockElement(name string) bool {
	switch name {
	case "p", "div", "center", "blockquote", "pre", "textarea", "hr", "ul", "ol", "menu", "li", "dl", "dt", "dd",
		"table", "caption", "thead", "tbody", "tfoot", "tr", "td", "th", "figure", "figcaption", "details", "summary",
		"section", "article", "aside", "header", "footer", "main", "nav", "address", "hgroup", "form", "fieldset",
		"legend", "html", "body":
		return true
	}
	return headingLevel(name) > 0
}

func headingLevel(name string) int {
	if len(name) == 2 && name[0] == 'h' && '1' <= name[1] && name[1] <= '6' {
		return int(name[1] - '0')
	}
	return 0
}

func breaksPage(attrs attr.List) bool {
	return breaksPageAt(attrs, "before") || breaksPageAt(attrs, "after")
}

func breaksPageAt(attrs attr.List, side string) bool {
	return attrs.Style("pagebreak"+side) == "always" || attrs.Style("break"+side) == "page" ||
		side == "before" && attrs.HasClass("page-break", "pagebreak", "page", "newpage")
}

func (b *builder) blockElement(tag syntax.Tag) {
	name, offset, attrs := tag.Name, tag.Start, tag.Attrs
	b.flush()
	if b.top().tag == "p" {
		b.closeTo(len(b.frames) - 1)
	}
	if breaksPageAt(attrs, "before") || name == "hr" && breaksPage(attrs) {
		b.pageBreak(offset)
	} else if name == "hr" {
		b.put(&doc.Rule{BlockNode: b.blockAt(offset)})
	}
	if name == "hr" || b.tooDeep(offset) {
		return
	}
	f := b.openElement(tag)
	if f == nil {
		return
	}
	if headingLevel(name) == 0 && f.node.ID == "" {
		f.node.ID = attrs.Get("id")
	}
	finish := f.finish
	f.finish = func(f *frame, body []doc.Block) {
		// What is hidden but never closed would take the rest of the page with it.
		if !isHidden(attrs) || !f.ended {
			finish(f, body)
		}
		if breaksPageAt(attrs, "after") {
			b.put(&doc.PageBreak{BlockNode: doc.BlockNode{Node: f.node.Node}})
		}
	}
	if tag.Empty {
		b.closeTag(tagKey(tag))
	}
}

// openElement opens the frame of a block element, if it needs one.
func (b *builder) openElement(tag syntax.Tag) *frame {
	name, offset, attrs := tag.Name, tag.Start, tag.Attrs
	switch name {
	case "center":
		return b.openEnv(name, offset, &doc.Env{Name: "center"})
	case "blockquote":
		return b.openEnv(name, offset, &doc.Env{Name: "quote"})
	case "details":
		return b.openDetails(tag, nil)
	case "figure":
		return b.openFigure(name, offset, attrs, false)
	case "summary", "figcaption", "caption":
		return b.openTitle(tag)
	case "pre", "textarea":
		b.openPreformatted(tag, attrs)
		return nil
	case "ul", "menu":
		return b.openList(name, offset, &doc.Env{Name: "itemize", Tight: true})
	case "dl":
		return b.openList(name, offset, &doc.Env{Name: "description", Tight: true})
	case "ol":
		f := b.openList(name, offset, &doc.Env{Name: "enumerate", Tight: true})
		f.node.Keys = numberingKeys(attrs, f.node)
		return f
	case "li", "dt", "dd":
		return b.openListElement(tag)
	case "table", "thead", "tbody", "tfoot", "tr", "td", "th":
		return b.openTableElement(tag)
	}
	if level := headingLevel(name); level > 0 {
		return b.openHeading(headingTag, offset, level, slices.DeleteFunc(slices.Clone(attrs), func(a attr.Attr) bool { return isKey(a.Name) }))
	}
	b.parted = true
	if attrs.HasClass("admonition-title") {
		return b.openTitle(tag)
	}
	if env := envOf(attrs, b.at(offset)); env != nil {
		f := b.openEnv(name, offset, env)
		if nearestCallout(env.Name) != "" {
			f.role = titledRole
		}
		return f
	}
	return b.open(name, offset, b.unwrap)
}

func (b *builder) openDetails(tag syntax.Tag, title []doc.Inline) *frame {
	f := b.openEnv(tagKey(tag), tag.Start, &doc.Env{Name: "details", Title: title})
	f.role = titledRole
	return f
}

// openTitle starts a summary or a caption, which belongs to the element around it.
func (b *builder) openTitle(tag syntax.Tag) *frame {
	depth := b.enclosing(func(f *frame) bool { return f.role == titledRole })
	if depth < 0 {
		return b.open(tag.Name, tag.Start, b.unwrap)
	}
	owner := b.frames[depth]
	f := b.open(tag.Name, tag.Start, func(f *frame, body []doc.Block) {
		if owner.title != nil {
			b.unwrap(f, body)
			return
		}
		if !f.ended && len(body) > 1 {
			b.unwrap(f, body[1:])
			body = body[:1]
		}
		owner.title = flatten(body)
	})
	f.mode |= noFigures | htmlTitle
	return f
}

func numberingKeys(attrs attr.List, node doc.BlockNode) []doc.Key {
	var keys []doc.Key
	if start, err := strconv.Atoi(attrs.Get("start")); err == nil && (start != 1 || attrs.Has("reversed")) {
		keys = append(keys, doc.Key{Name: "start", Value: strconv.Itoa(start), Pos: node.Pos})
	}
	if attrs.Has("reversed") {
		keys = append(keys, doc.Key{Name: "reversed", Value: "true", Pos: node.Pos})
	}
	switch style := attrs.Get("type"); style {
	case "a", "A", "i", "I":
		keys = append(keys, doc.Key{Name: "item-label", Value: style + ".", Pos: node.Pos})
	}
	return keys
}

// openListElement starts an item, a term or a definition, which ends the one before it.
func (b *builder) openListElement(tag syntax.Tag) *frame {
	if depth := b.enclosing(func(f *frame) bool { return f.role == listRole }); depth >= 0 {
		b.closeTo(depth + 1)
	} else if tag.Name == "li" {
		b.openList("ul", tag.Start, &doc.Env{Name: "itemize", Tight: true})
	} else {
		b.openList("dl", tag.Start, &doc.Env{Name: "description", Tight: true})
	}
	switch tag.Name {
	case "dt":
		f := b.open(tag.Name, tag.Start, func(f *frame, body []doc.Block) {
			b.put(&doc.Item{BlockNode: f.node, Label: flatten(body)})
		})
		f.mode |= noFigures
		return f
	case "dd":
		if b.last() != nil {
			return b.open(tag.Name, tag.Start, b.unwrap) // the list gives it to the term
		}
	}
	f := b.openItem(tag.Name, tag.Start, &doc.Item{})
	f.mode |= noFigures
	return f
}
