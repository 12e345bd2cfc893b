package furniture

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/phrase"
	"github.com/mdtype/mdtype/layout/internal/title"
)

// field is a placeholder whose value layout knows.
type field uint8

// The fields, in the order of doc.FieldNames. Those from titleField on may be shortened.
const (
	pageField field = iota
	pagesField
	dateField
	titleField
	authorField
	chapterField
	sectionField
	fieldCount
)

// values is what each field stands for on a page.
type values [fieldCount]string

// aligned names the para instances for the left, the centre and the right.
var aligned = [...]string{"raggedright", "center", "raggedleft"}

// slack keeps rounding from wrapping a line that is given its own width.
const slack = 0.01

// text is a part of a running head, or the words of a layer.
type text struct {
	inlines []doc.Inline
	uses    [fieldCount]bool

	pictured, hasLogo bool
}

// text returns what was written, read once for all pages.
func (f *Furniture) text(written string) *text {
	t := f.texts[written]
	if t == nil {
		inlines, marked := f.c.Document.Furniture.Texts[written]
		if !marked {
			inlines = plainInlines(written)
		}
		t = &text{inlines: inlines}
		t.note(inlines)
		f.texts[written] = t
	}
	return t
}

// plainInlines reads a line of words and fields.
func plainInlines(written string) (inlines []doc.Inline) {
	const cut = "\x00" // no decoded text holds it
	marked := compose.Expand(written, func(key string) (string, bool) {
		return cut + key + cut, slices.Contains(doc.FieldNames(), key)
	})
	for i, piece := range strings.Split(marked, cut) {
		if i%2 == 1 {
			inlines = append(inlines, &doc.Field{Name: piece})
		} else if piece != "" {
			inlines = append(inlines, &doc.Text{Text: piece})
		}
	}
	return inlines
}

func (t *text) note(inlines []doc.Inline) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Field:
			t.uses[fieldOf(in)] = true
		case *doc.Span:
			t.note(in.Inlines)
		case *doc.Image:
			t.pictured = true
			t.hasLogo = t.hasLogo || in.Source == layer.Logo
		}
	}
}

func fieldOf(in *doc.Field) field { return field(slices.Index(doc.FieldNames(), in.Name)) }

// needs returns only those values that the text shows.
func (t *text) needs(v *values) (needed values) {
	for i, used := range t.uses {
		if used {
			needed[i] = v[i]
		}
	}
	return needed
}

// write makes a raw paragraph of a text, which is an artifact.
func (f *Furniture) write(t *text, v *values, st *inline.Style, instance string, pos diag.Pos) *flow.Text {
	p := f.c.NewPen(st, nil, instance)
	p.Text.RTL = false
	p.Text.MaxHeight = f.c.Settings.Paper.Height
	f.writeInlines(p, t.inlines, v, pos)
	return p.Text
}

func (f *Furniture) writeInlines(p compose.Pen, inlines []doc.Inline, v *values, pos diag.Pos) {
	// Words and values are one span, so that they kern and shape as one text.
	words := ""
	for i, in := range inlines {
		switch in := in.(type) {
		case *doc.Text:
			words += in.Text
			continue
		case *doc.Field:
			words += v[fieldOf(in)]
			continue
		}
		p.Write(words, pos)
		words = ""
		switch in := in.(type) {
		case *doc.Span:
			inner := phrase.Span(f.c, p, in)
			if look := inner.Style.Look; look.Manner == inline.Literal {
				look.Manner = inline.Address // code that is an artifact would be drawn as outlines
				inner.Style = f.c.Styles.Get(look)
			}
			f.writeInlines(inner, in.Inlines, v, pos)
		case *doc.Image:
			f.writeImage(p, in)
		default:
			f.c.Inlines(p, inlines[i:i+1])
		}
	}
	p.Write(words, pos)
}

func (f *Furniture) writeImage(p compose.Pen, image *doc.Image) {
	c, loaded := f.c, &f.c.Document.Furniture
	picture := loaded.Pictures[image]
	if image.Source == layer.Logo && loaded.Logo != nil {
		picture = title.LogoOnPaper(c, loaded.Logo)
	}
	if picture == nil {
		return
	}
	// A percentage is of the text's width, however much of that the part gets.
	size, s := image.Size, c.Settings
	size.Width = unit.Length{Pt: size.Width.Resolve(p.Style.Size, s.Paper.Width-s.Margin.Left-s.Margin.Right)}
	if size.Width.IsZero() && size.Height.IsZero() {
		// A logo's file is seldom as small as a margin.
		size.Height = unit.Length{Pt: min(c.Length(c.Theme.Page.PictureHeight), picture.Height)}
	}
	p.Content(&inline.Picture{Picture: shared(picture), Size: size, Decorative: true}, image.Pos)
}
