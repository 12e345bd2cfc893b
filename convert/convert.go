// Package convert turns Markdown into the document tree. It is the only part of mdtype that knows
// goldmark, the dialects and HTML.
//
// A file passes through four steps: its front matter is cut off, its includes are expanded, goldmark
// parses it, and a builder walks the result. HTML, JSX and shortcodes need not nest properly with
// Markdown, so the builder works as a browser does, with a stack of what is open.
package convert

import (
	"cmp"

	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// File converts one file. It is pure, and safe for concurrent use. The tree shares the file's bytes.
func File(f *diag.File, o markup.Options) *markup.Page { return convert(f, o, syntax.DefaultPieceSize) }

func convert(f *diag.File, o markup.Options, pieceSize int) *markup.Page {
	o.Dialect = cmp.Or(o.Dialect, dialect.MDType)
	b := &builder{options: o, features: features(o), page: &markup.Page{}}
	b.parser = syntax.NewParser(b.features, pieceSize)
	head := frontmatter.Read(f, o.Dialect)
	matter, bodyStart := head.Values, head.BodyStart
	b.page.Messages = head.Messages
	b.page.FrontMatter = matter
	b.includes = include.Expander{Options: o, FrontMatter: matter, Report: b.reportOnce, BodyStart: b.bodyStart}
	if o.Dialect != dialect.CommonMark && o.Dialect != dialect.GFM {
		tag := o.Lang
		if own := matter.Get("lang").String(); own != "" && !o.ForceLang {
			tag = own
		}
		b.quotes = &lang.For(tag).Quotes
	}
	b.page.Blocks, _ = b.capture(0, func() { b.document(b.includes.Expand(f, bodyStart), nil) })
	b.index()
	return b.page
}

// features returns the syntax of a dialect.
func features(o markup.Options) syntax.Features {
	const site = syntax.GitHub | syntax.LooseTables | syntax.Attributes | syntax.Directives
	switch o.Dialect {
	case dialect.CommonMark:
		return 0
	case dialect.GFM:
		return syntax.GitHub | syntax.Dollars
	case dialect.MdBook:
		if o.MathJax {
			return site | syntax.Definitions | syntax.DoubledSlash | syntax.Dollars
		}
		return site | syntax.Definitions | syntax.DoubledSlash
	case dialect.MkDocs:
		const python = site | syntax.Definitions | syntax.Dollars | syntax.Parentheses | syntax.Admonitions | syntax.PythonMarkdown
		if o.MathJax {
			return python
		}
		return python | syntax.Doubtful
	case dialect.Docusaurus:
		return site | syntax.Dollars | syntax.Divs | syntax.MDX
	case dialect.Hugo:
		if o.MathJax {
			return site | syntax.Definitions | syntax.Dollars | syntax.Shortcodes | syntax.Parentheses
		}
		return site | syntax.Definitions | syntax.Dollars | syntax.Shortcodes
	}
	return site | syntax.Definitions | syntax.Dollars | syntax.Divs | syntax.Admonitions | syntax.Scholarly
}

func (b *builder) bodyStart(f *diag.File) int {
	head := frontmatter.Read(f, b.options.Dialect)
	b.page.Messages = append(b.page.Messages, head.Messages...)
	return head.BodyStart
}
