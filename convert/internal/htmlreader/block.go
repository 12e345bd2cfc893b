package htmlreader

import (
	"slices"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// IsBlock reports whether an element ends the paragraph before it.
func IsBlock(name string) bool {
	switch name {
	case "p", "div", "center", "blockquote", "pre", "textarea", "hr", "ul", "ol", "menu", "li", "dl", "dt", "dd",
		"table", "caption", "thead", "tbody", "tfoot", "tr", "td", "th", "figure", "figcaption", "details", "summary",
		"section", "article", "aside", "header", "footer", "main", "nav", "address", "hgroup", "form", "fieldset",
		"legend", "html", "body":
		return true
	}
	return syntax.HeadingLevel(name) > 0
}

func breaksPage(attrs attr.List) bool {
	return breaksPageAt(attrs, "before") || breaksPageAt(attrs, "after")
}

func breaksPageAt(attrs attr.List, side string) bool {
	return attrs.Style("pagebreak"+side) == "always" || attrs.Style("break"+side) == "page" ||
		side == "before" && attrs.HasClass("page-break", "pagebreak", "page", "newpage")
}

func (r *Reader) blockElement(tag syntax.Tag) {
	name, offset, attrs := tag.Name, tag.Start, tag.Attrs
	r.Tree.Flush()
	if name == "form" && r.leaveOutForm(tag) {
		return
	}
	if r.Tree.Top().Tag == "p" {
		r.Tree.CloseTop()
	}
	if breaksPageAt(attrs, "before") || name == "hr" && breaksPage(attrs) {
		r.Shape.PageBreak(offset)
	} else if name == "hr" {
		if shape.Clears(attrs) {
			r.Shape.Clear(offset)
		}
		r.Shape.Rule(offset)
	}
	if name == "hr" || r.Tree.TooDeep(offset) {
		return
	}
	f := r.openElement(tag)
	if f == nil {
		return
	}
	r.Shape.SetLang(f, attrs)
	if syntax.HeadingLevel(name) == 0 && f.Node.ID == "" {
		f.Node.ID = attrs.Get("id")
	}
	if slices.ContainsFunc(attrs.Classes(), r.Profile.TerminalClasses.Has) {
		f.Mode |= tree.Terminal
	}
	r.Shape.Arrange(f, attrs, name == "div" || name == "p" || name == "aside")
	finish := f.Finish
	f.Finish = func(f *tree.Frame, body []doc.Block) {
		// What is hidden but never closed would take the rest of the page with it.
		if !shape.IsHidden(attrs) || !f.Ended {
			finish(f, body)
		}
		if breaksPageAt(attrs, "after") {
			r.Tree.Put(&doc.PageBreak{BlockNode: doc.BlockNode{Node: f.Node.Node}})
		}
	}
	if tag.Empty {
		r.Tree.CloseTag(tag.Key())
	}
}

// openElement opens the frame of a block element, if it needs one.
func (r *Reader) openElement(tag syntax.Tag) *tree.Frame {
	name, offset, attrs := tag.Name, tag.Start, tag.Attrs
	switch name {
	case "center":
		return r.Shape.OpenEnv(name, offset, &doc.Env{Name: "center"})
	case "blockquote":
		return r.Shape.OpenEnv(name, offset, &doc.Env{Name: "quote"})
	case "details":
		f := r.Shape.OpenEnv(name, offset, &doc.Env{Name: "details"})
		f.Role = tree.Titled
		return f
	case "figure":
		return r.Shape.OpenFigure(name, offset, attrs, false)
	case "summary", "figcaption", "caption":
		return r.openTitle(tag)
	case "pre", "textarea":
		r.Shape.OpenPreformatted(name, offset, attrs, false)
		return nil
	case "ul", "menu":
		return r.Shape.OpenList(name, offset, &doc.Env{Name: "itemize", Tight: true})
	case "dl":
		return r.Shape.OpenList(name, offset, &doc.Env{Name: "description", Tight: true})
	case "ol":
		f := r.Shape.OpenList(name, offset, &doc.Env{Name: "enumerate", Tight: true})
		f.Node.Keys = numberingKeys(attrs, f.Node)
		return f
	case "li", "dt", "dd":
		return r.openListElement(tag)
	case "table", "thead", "tbody", "tfoot", "tr", "td", "th":
		return r.openTableElement(tag)
	}
	if level := syntax.HeadingLevel(name); level > 0 {
		return r.Shape.OpenHeading(syntax.HeadingKey, offset, level, shape.WithoutKeys(attrs))
	}
	r.Tree.Part()
	if name == "div" && r.Profile.Features.Has(dialect.PandocText) && r.Shape.Names("fig", attrs.Get("id")) {
		return r.Shape.OpenFigure(name, offset, attrs, true)
	}
	isTitle := attrs.HasClass("title") && r.Tree.In(tree.HoldsMarkdown) && r.Tree.Top().Role == tree.Titled
	if isTitle || attrs.HasClass("admonition-title") {
		return r.openTitle(tag)
	}
	env := r.Shape.EnvOf(attrs, r.In.At(offset))
	holdsMarkdown := r.Profile.MarkdownInCallouts && attrs.HasClass("admonition")
	if env == nil && holdsMarkdown {
		env = r.Shape.Callout("note", nil, r.In.At(offset))
	}
	if env != nil {
		f := r.Shape.OpenEnv(name, offset, env)
		if r.Shape.IsCallout(env.Name) {
			f.Role = tree.Titled
		}
		if holdsMarkdown {
			f.Mode |= tree.HoldsMarkdown
		}
		return f
	}
	return r.Tree.OpenPlain(name, offset)
}

// openTitle starts a summary or a caption, which belongs to the element around it.
func (r *Reader) openTitle(tag syntax.Tag) *tree.Frame {
	owner := r.Tree.Enclosing(func(f *tree.Frame) bool { return f.Role == tree.Titled })
	if owner == nil {
		return r.Tree.OpenPlain(tag.Name, tag.Start)
	}
	f := r.Tree.Open(tag.Name, tag.Start, func(f *tree.Frame, body []doc.Block) {
		if owner.Title != nil {
			r.Tree.Unwrap(f, body)
			return
		}
		if !f.Ended && len(body) > 1 {
			r.Tree.Unwrap(f, body[1:])
			body = body[:1]
		}
		owner.Title = tree.Flatten(body)
		if f.Node.Lang != owner.Node.Lang && len(owner.Title) > 0 {
			owner.Title = line.InLanguage(owner.Title, f.Node.Lang)
		}
	})
	f.Mode |= tree.NoFigures | tree.HTMLTitle
	return f
}
