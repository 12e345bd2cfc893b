// Package component reads the tags that are not HTML: JSX, shortcodes and template tags. What each
// name means is data in the dialect's profile, and this package holds the few actions that it maps to.
package component

import (
	"cmp"
	"strconv"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/htmlreader"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Reader adds components to a draft.
type Reader struct {
	*draft.Draft
	// HTML is the reader of elements, to which every tag goes first.
	HTML *htmlreader.Reader

	document func(include.Text)
	module   *module
}

// New returns a reader of components and of HTML. Document adds the blocks of an imported page.
func New(d *draft.Draft, document func(include.Text)) *Reader {
	r := &Reader{Draft: d, document: document, module: &module{}}
	r.HTML = htmlreader.New(d, r)
	return r
}

// Open acts on an opening tag.
func (r *Reader) Open(tag syntax.Tag) {
	if tag.Kind == dialect.Expression {
		r.expression(tag)
		return
	}
	if tag.Kind == dialect.JSX && r.openImport(tag) {
		return
	}
	entry := syntax.ComponentOf(r.Profile, tag, tag.Body != "" || r.In.IsPaired(tag))
	if entry == nil {
		if !r.openOwn(tag) {
			r.unknown(tag)
		}
		return
	}
	if r.Tree.TooDeep(tag.Start) {
		return
	}
	if !r.act(r.newCall(tag, entry)) {
		r.unknown(tag)
	} else if entry.Guess {
		r.reportUnknown(tag)
	}
}

// Around does what an entry asks to the blocks that fill adds, for markup that has no closing tag.
func (r *Reader) Around(entry *dialect.Component, tag syntax.Tag, fill func()) {
	depth := r.Tree.Depth()
	r.act(r.newCall(tag, entry))
	if r.Tree.Depth() == depth {
		r.Tree.OpenPlain("", tag.Start)
	}
	r.Tree.Within(r.Tree.Top(), fill)
}

// act does what an entry asks, and reports whether the tag had what that needs.
func (r *Reader) act(c *call) bool {
	switch c.Does {
	case dialect.Unwrap:
	case dialect.Drop:
		r.In.Hide(c.tag)
	case dialect.Group:
		r.Tree.OpenPlain(c.tag.Key(), c.tag.Start).Attrs = c.tag.Attrs
	case dialect.Environment:
		r.environment(c, c.Env, c.phrase(c.Title))
	case dialect.NamedList:
		r.Tree.Flush()
		r.Shape.OpenDiv(c.tag.Start, c.Env, nil).Tag = c.tag.Key()
	case dialect.Admonition:
		r.admonition(c)
	case dialect.Tab:
		r.tab(c)
	case dialect.Code:
		return r.code(c)
	case dialect.Maths:
		return r.maths(c)
	case dialect.Text:
		return r.text(c)
	case dialect.Badge:
		return r.badge(c)
	case dialect.Link:
		return r.link(c)
	case dialect.Card:
		return r.card(c)
	case dialect.Image:
		r.Shape.TagImage(c.source(), c.tag.Attrs, c.tag.Start)
	case dialect.Figure:
		r.figure(c)
	case dialect.Listing:
		r.listing(c)
	case dialect.PageContents:
		const usualDepth = 3
		deepest, _ := strconv.Atoi(c.arg(c.Number).Value)
		r.Shape.PageContents(c.tag.Start, cmp.Or(deepest, usualDepth))
	case dialect.Item:
		r.item(c)
	case dialect.List:
		r.list(c)
	case dialect.Mentions:
		r.mentions(c)
	case dialect.Embed:
		return r.embed(c)
	case dialect.Icon:
		r.Shape.Icon(syntax.Icon(c.arg(c.Title).Value), "", c.tag.Start)
	case dialect.ChildList:
		r.Tree.Put(&doc.ChildList{BlockNode: r.Tree.BlockAt(c.tag.Start)})
	case dialect.PagePath, dialect.Parameter, dialect.Include: // it was left in the text, so it failed
		return false
	}
	return true
}
