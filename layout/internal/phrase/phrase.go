// Package phrase sets the markup within a line: spans, links, references and images.
package phrase

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/diagrams"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// spanKinds gives the theme's style and the structure type, if any, for each kind of span.
var spanKinds = [...]struct {
	style string
	role  tag.Role
}{
	doc.Emphasis:     {"emphasis", "Em"},
	doc.Strong:       {"strong", "Strong"},
	doc.InlineCode:   {"code", "Code"},
	doc.Deleted:      {"deleted", "Span"},
	doc.Inserted:     {"inserted", "Span"},
	doc.Marked:       {"marked", "Span"},
	doc.Subscript:    {"subscript", "Span"},
	doc.Superscript:  {"superscript", "Span"},
	doc.Keyboard:     {"keyboard", "Code"},
	doc.SmallCaps:    {"smallcaps", ""},
	doc.Small:        {"small", ""},
	doc.Abbreviation: {"abbreviation", "Span"},
	doc.Language:     {"", "Span"},
	doc.Styled:       {"", ""},

	doc.BibliographyEntry: {"", "BibEntry"},
	doc.Ruby:              {"", ""},
	doc.RubyBase:          {"", ""},
	doc.RubyText:          {"", ""},
	doc.RubyBracket:       {"", ""},
}

// Span returns the pen for a span's content.
func Span(c *compose.Composer, p compose.Pen, s *doc.Span) compose.Pen {
	kind, around := spanKinds[s.Kind], p.Style
	p = p.Named(kind.style)
	if kind.role != "" {
		p = p.In(tag.Standard(kind.role))
	}
	switch s.Kind {
	case doc.Emphasis:
		p.Style = c.Styles.Stressed(p.Style, around)
	case doc.InlineCode:
		p = p.InManner(inline.Literal)
	case doc.Keyboard:
		p = p.InManner(inline.Address)
	case doc.Styled:
		p = p.Named(s.Value)
	case doc.Language:
		p.Style = c.Styles.InLanguage(p.Style, s.Value)
		if p.Parent != nil {
			tags.Extra(p.Parent).Lang = s.Value
		}
	case doc.Abbreviation:
		if p.Parent != nil {
			tags.Extra(p.Parent).Expansion = s.Value
		}
	}
	return withMeaning(p, s.Kind, around).Dressed(s.Look)
}

// Break adds a forced line break. In a quotation of the text it is a space.
func Break(p compose.Pen, b *doc.Break) {
	if p.Quoting {
		p.Write(" ", b.Pos)
	} else {
		p.Content(inline.Break{}, b.Pos)
	}
}

// Link adds a link, or only its text if it leads nowhere.
func Link(c *compose.Composer, p compose.Pen, l *doc.Link) {
	text := doc.PlainText(l.Inlines)
	heard, seen := text, true
	if text == "" {
		heard, seen = pictureWords(c, l.Inlines)
	}
	if target, ok := c.Document.Targets[l]; ok && !p.Quoting && seen {
		link := &tag.Link{URI: target.URI, Description: cmp.Or(l.Title, heard, l.Dest, "link")}
		if text == "" {
			p.Fallback = link.Description
		}
		if target.URI == "" {
			link.Dest = &c.Refs.Anchor(target.Source, target.ID).Dest
		}
		p = p.Link(link).Named(cmp.Or(target.Style, "link"))
	}
	if isAddress := !strings.Contains(text, " ") && strings.ContainsAny(text, "./@"); isAddress {
		p = p.InManner(inline.Address)
	}
	c.Inlines(p, l.Inlines)
}

// longestSource is how much of its address stands for an image. A data URI is no help to a reader.
const longestSource = 80

// Image adds a picture. Its caption describes it if nothing else does.
func Image(c *compose.Composer, p compose.Pen, img *doc.Image, caption string) {
	SizedImage(c, p, img, img.Size, caption)
}

// SizedImage is Image at another size than the one that is written.
func SizedImage(c *compose.Composer, p compose.Pen, img *doc.Image, size doc.Size, caption string) {
	picture := c.Document.Pictures[img]
	if d := c.Mermaid[&img.Node]; d != nil && !p.Quoting {
		picture, caption = diagrams.InLine(c, d, img.Pos), d.Reading(c.Settings.Lang)
	}
	address, remote := c.Document.Remote[img]
	switch {
	case p.Quoting && img.Side != doc.NoSide:
	case p.Quoting:
		p.Write(img.Alt, img.Pos)
	case picture != nil:
		alt := cmp.Or(strings.TrimSpace(img.Alt), strings.TrimSpace(img.Title), picture.Title, caption, p.Fallback)
		described := alt != "" && (!img.Decorative || p.Fallback != "")
		if described && p.Parent != nil {
			p = p.In(tag.Standard("Figure"))
			tags.Extra(p.Parent).Alt = alt
		}
		place(c, p, &inline.Picture{
			Picture:    picture,
			Size:       size,
			Decorative: !described,
			Smallest:   float64(c.Theme.Figures.Smallest.Resolve(1, 1)),
		}, img)
	case remote:
		text := cmp.Or(img.Alt, img.Title, address)
		// The frame tells it from the words and the images beside it.
		p = p.Named("placeholder")
		if !p.Linked {
			p = p.Link(&tag.Link{URI: address, Description: text}).Named("link")
		}
		p.Write(text, img.Pos)
	default:
		source := strings.ToValidUTF8(img.Source[:min(len(img.Source), longestSource)], "")
		p.Named("placeholder").Write(cmp.Or(img.Alt, img.Title, source, "?"), img.Pos)
	}
}
