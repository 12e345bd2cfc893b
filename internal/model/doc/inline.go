package doc

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Inline is *Text, *Span, *Link, *Image, *Math, *NoteMark, *Ref, *Citation, *Break, *Fill,
// *Anchor, *IndexMark or *Term.
type Inline interface {
	Position() diag.Pos
	inline()
}

// Text is decoded text, composed unless it is code. A "\n" in it is a line end of the source, which layout sets as a
// space, or as nothing between Chinese or Japanese characters. Neighbouring text is one node.
type Text struct {
	Node
	Text  string
	Seams *Seam // nil if its line ends lead from Pos to each of its lines
}

// Span gives its content a meaning or a look.
type Span struct {
	Node
	Kind    SpanKind
	Value   string // see the kinds
	Look    *Look  // on top of what the kind gives; may be nil
	Inlines []Inline
}

// SpanKind is what a Span means.
type SpanKind uint8

// The kinds.
const (
	Emphasis SpanKind = iota
	Strong
	InlineCode
	Deleted
	Inserted
	Marked
	Subscript
	Superscript
	Keyboard
	SmallCaps
	Small
	Abbreviation // Value is the expansion
	Language     // Value is a valid BCP 47 tag
	Styled       // Value names a style of the theme; an unknown one changes nothing
	BibliographyEntry
	Ruby        // text with readings: each RubyText in it belongs to the first base that has none yet
	RubyBase    // parts one base from the next, where no reading does
	RubyText    // a reading
	RubyBracket // stands around a reading where that cannot be set above its base
)

// Link has its destination as the author wrote it. Document.Targets says where that is.
type Link struct {
	Node
	Dest, Title string
	Inlines     []Inline
}

// Image has its source as the author wrote it. Document.Pictures holds what was loaded.
type Image struct {
	Node
	Source, Alt, Title string
	Size               Size
	Side               Side
	Page               int  // of a PDF, from 1; 0 if not given
	Decorative         bool // the author said that it needs no description
}

// Math is a formula in the line. Pos is that of the first character of TeX.
type Math struct {
	Node
	TeX     string
	Display bool // display style, where a block cannot stand
}

// NoteMark cites a footnote. The marks of one note share the pointer. A note's body may cite
// other notes, but never in a cycle.
type NoteMark struct {
	Node
	Note *Note
}

// Note is a footnote's content.
type Note struct {
	Node
	Body []Block
}

// Ref is a reference such as @fig:hull, whose ID is "fig:hull".
type Ref struct {
	Node
	ID   string
	Bare bool // only the number, as in -@fig:hull
	Page bool // its page, as in "page 12"; any ID has one
}

// Break is a forced line break.
type Break struct{ Node }

// Anchor is a place that links can lead to.
type Anchor struct {
	Node
	ID string
}

func (*Text) inline()     {}
func (*Span) inline()     {}
func (*Link) inline()     {}
func (*Image) inline()    {}
func (*Math) inline()     {}
func (*NoteMark) inline() {}
func (*Ref) inline()      {}
func (*Break) inline()    {}
func (*Anchor) inline()   {}

// PlainText returns the words of inlines on one line, for titles and descriptions.
func PlainText(inlines []Inline) string {
	var b strings.Builder
	writePlain(&b, withoutSides(inlines))
	return strings.Join(strings.Fields(b.String()), " ")
}

// withoutSides leaves out the pictures that stand beside words, such as a logo beside a title.
func withoutSides(inlines []Inline) []Inline {
	if !slices.ContainsFunc(inlines, isAtSide) {
		return inlines
	}
	if words := slices.DeleteFunc(slices.Clone(inlines), isAtSide); PlainText(words) != "" {
		return words
	}
	return inlines
}

func isAtSide(in Inline) bool {
	if link, ok := in.(*Link); ok && len(link.Inlines) == 1 {
		in = link.Inlines[0]
	}
	image, ok := in.(*Image)
	return ok && image.Side != NoSide
}

func writePlain(b *strings.Builder, inlines []Inline) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *Text:
			b.WriteString(in.Text)
		case *Span:
			if in.Kind != RubyText && in.Kind != RubyBracket {
				writePlain(b, in.Inlines)
			}
		case *Link:
			writePlain(b, in.Inlines)
		case *Image:
			b.WriteString(in.Alt)
		case *Math:
			b.WriteString(in.TeX)
		case *Ref:
			b.WriteString("@" + in.ID)
		case *Citation:
			b.WriteString(in.Written)
		case *Term:
			writePlain(b, in.Inlines)
			if len(in.Inlines) == 0 {
				b.WriteString(in.Key)
			}
		case *Break, *Fill:
			b.WriteByte(' ')
		}
	}
}
