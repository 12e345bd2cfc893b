// Package convert turns Markdown into the document tree. It is the only part of mdtype that knows
// goldmark and HTML, and it knows a dialect only by what its profile can do.
//
// A file passes through four steps: its front matter is cut off, its includes are expanded, goldmark
// parses it, and the result is walked. The walk is in this package, and writes to the parts that
// convert/internal/draft joins.
package convert

import (
	"cmp"
	"slices"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/directives"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
)

// File converts one file. It is pure, and safe for concurrent use. The tree shares the file's bytes.
func File(f *diag.File, o markup.Options) *markup.Page { return convert(f, o, syntax.DefaultPieceSize) }

func convert(f *diag.File, o markup.Options, pieceSize int) *markup.Page {
	chosen := cmp.Or(o.PageDialect, o.Dialect, dialect.MDType).ForFile(f.Path)
	head := frontmatter.Read(f, chosen)
	if !o.ForceDialect {
		if shown := directives.Dialect(f.Text[head.BodyStart:], chosen); shown != chosen {
			chosen, head = shown, frontmatter.Read(f, shown)
		}
	}
	isOpen := !o.ForceDialect && head.Values.Get("dialect") == nil
	if isOpen {
		chosen = chosen.ForFrontMatter(head.Values)
	}
	page, lacking := read(f, head, chosen, o, pieceSize)
	if shown := chosen.ForSyntax(lacking); shown != chosen && isOpen {
		page, _ = read(f, head, shown, o, pieceSize)
	} else if chosen.AllowsTeX && !chosen.Yields && lacking.Has(dialect.RawTeX) {
		o.Enable |= dialect.RawTeX // no other dialect has both its syntax and TeX
		page, _ = read(f, head, chosen, o, pieceSize)
	}
	return page
}

// read converts a file in one dialect. It also returns the syntax that the page uses and the dialect lacks.
func read(
	f *diag.File, head frontmatter.Matter, chosen *dialect.Profile, o markup.Options, pieceSize int,
) (*markup.Page, dialect.Features) {
	if !isMDX(chosen, o, f.Path, head.Values) {
		o.Disable |= dialect.MDX
	}
	o.Dialect = adjusted(chosen, o)
	if !rendersTemplates(head.Values) || !rendersTemplates(o.Cascade) {
		o.Dialect.Includes &^= dialect.Jinja | dialect.Liquid | dialect.LinkTags
		o.Dialect.Features &^= dialect.TemplateTags
	}

	d := draft.New(o, head.Values)
	d.Log.Messages = slices.Clone(head.Messages)
	w := newWalker(d, pieceSize)
	w.notebook.page = f.Path
	lead := func() {
		if value := cmp.Or(head.Values.Get(o.Lead), o.Cascade.Get(o.Lead)); o.Lead != "" && value.String() != "" {
			w.document(d.Includes.Expand(diag.Excerpt(value.Pos, value.Text), 0))
		}
	}
	page := d.Page(lead, func() {
		w.components.Matter()
		w.directives.Macros()
		w.preamble()
		w.document(w.body(f, head.BodyStart))
	})
	page.Dialect = chosen
	return page, w.lacking()
}

// adjusted returns a copy of a profile with what the site's configuration turns on and off.
func adjusted(p *dialect.Profile, o markup.Options) *dialect.Profile {
	own := *p
	if o.MathJax {
		own.Features |= p.WithMaths
	} else {
		own.Features |= p.WithoutMaths
	}
	own.Features = (own.Features | o.Enable) &^ o.Disable
	own.Includes |= o.Includes
	return &own
}

// isMDX reports whether a file is read as MDX, should its dialect have that. Its front matter may
// say so, and else the site may go by its suffix.
func isMDX(p *dialect.Profile, o markup.Options, name string, frontMatter *data.Node) bool {
	switch cmp.Or(frontMatter.Get("mdx", "format"), frontMatter.Get("format")).String() {
	case "md":
		return false
	case "mdx":
		return true
	}
	return !o.DetectFormat || p.Claims(name)
}

// rendersTemplates is false for a page whose front matter turns the site's templates off.
func rendersTemplates(frontMatter *data.Node) bool {
	for _, key := range [...]string{"render_macros", "render_with_liquid"} {
		if on, isSet := frontMatter.Get(key).Bool(); isSet && !on {
			return false
		}
	}
	ignored, _ := frontMatter.Get("ignore_macros").Bool()
	return !ignored
}
