// Package running reads the text of a running head, a foot or a watermark: inline Markdown with
// placeholders, and the LaTeX that pandoc's templates take there.
//
// Each placeholder is swapped for a private character before the Markdown is parsed, so its value is
// never markup. Signs that only look like markup, as in 2*3*4 or ___/___, are hidden the same way.
package running

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Text is what was read.
type Text struct {
	Inlines []doc.Inline
	Images  []*doc.Image // those in Inlines
}

// Reader reads the texts of one document.
type Reader struct {
	Values   *Values
	Messages *diag.List
}

// IsPlain reports whether a text is one line of words and fields, which layout reads itself.
func IsPlain(written string) bool {
	if mayHaveMarkup(written) || strings.Contains(written, "\n") || strings.Contains(written, "{{") {
		return false
	}
	for _, after := range strings.Split(written, "{")[1:] {
		if name, _, _ := strings.Cut(after, "}"); !slices.Contains(doc.FieldNames(), name) {
			return false
		}
	}
	return true
}

func mayHaveMarkup(text string) bool {
	return strings.ContainsAny(text, "*_$`^~[<\\;") || strings.Contains(text, "==")
}

// Read reads a text that was written at a position.
func (r *Reader) Read(written string, pos diag.Pos) Text {
	s := scanner{Reader: r, written: written, pos: pos, hasTeX: hasTeX(written)}
	hidden := s.scan()
	out := restorer{hidden: s.hidden, pos: pos}
	inlines, ok := s.parse(hidden)
	if !ok {
		inlines = []doc.Inline{&doc.Text{Text: hidden}}
	}
	return Text{Inlines: out.restore(inlines), Images: out.images}
}

// parse reports false for a text that is better printed as it stands.
func (s *scanner) parse(text string) ([]doc.Inline, bool) {
	if !mayHaveMarkup(text) {
		return nil, false
	}
	// The word in front keeps "- 3 -" from being a list, and "# 3" a heading.
	const lead = "x "
	options := markup.Options{Dialect: dialect.MDType, ForceDialect: true, Lang: s.Values.Settings.Lang}
	if s.hasTeX {
		options.Dialect = dialect.Pandoc
	}
	page := convert.File(diag.Excerpt(s.pos, lead+text), options)
	if len(page.Blocks) != 1 {
		return nil, false
	}
	p, ok := page.Blocks[0].(*doc.Paragraph)
	if !ok || len(p.Inlines) == 0 {
		return nil, false
	}
	first, ok := p.Inlines[0].(*doc.Text)
	marked, sound := judge(p.Inlines)
	meant := s.hasTeX || strings.Contains(text, "</") || len(page.Images) > 0
	if !ok || !sound || !meant && (len(page.Messages) > 0 || !marked && !hasEscape(text)) {
		return nil, false
	}
	s.Messages.Add(page.Messages...)
	rest := &doc.Text{Text: strings.TrimPrefix(first.Text[1:], " ")}
	return append([]doc.Inline{rest}, p.Inlines[1:]...), true
}

// judge reports whether inlines have markup, and whether all of it is likely to be meant.
func judge(inlines []doc.Inline) (marked, sound bool) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.NoteMark, *doc.Ref:
			return false, false
		case *doc.Span:
			inner, ok := judge(in.Inlines)
			emphasis := in.Kind == doc.Emphasis || in.Kind == doc.Strong
			if !ok || emphasis && !inner && !strings.ContainsFunc(doc.PlainText(in.Inlines), isWordy) {
				return false, false
			}
			marked = true
		case *doc.Link:
			marked = marked || !strings.HasSuffix(in.Dest, doc.PlainText(in.Inlines)) // a bare address is none
		case *doc.Text, *doc.Citation:
		default:
			marked = true
		}
	}
	return marked, true
}

func isWordy(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r >= firstHidden }

// hasEscape reports whether a text has an escaped sign, or an entity such as &copy;.
func hasEscape(text string) bool {
	for _, after := range strings.Split(text, "&")[1:] {
		if name, _, closed := strings.Cut(after, ";"); closed && len(name) > 1 && !strings.Contains(name, " ") {
			return true
		}
	}
	return slices.ContainsFunc(strings.Fields(`\* \_ \$ \# \& \% \[ \~ \^`), func(escape string) bool {
		return strings.Contains(text, escape)
	})
}
