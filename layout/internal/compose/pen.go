package compose

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Pen appends to a horizontal list, in a style and under an element. It is passed by value, so a
// change lasts as long as the markup that made it.
type Pen struct {
	Text   *flow.Text
	Style  *inline.Style
	Parent *tag.Element // nil for an artifact
	Linked bool
	// Quoting is for text that appears a second time, as a heading does in the contents. It has no
	// links, notes or anchors of its own.
	Quoting bool
	// HasSides says that its paragraph is in a galley, at whose sides a picture may stand.
	HasSides bool
	// Fallback describes a picture that nothing else does, where it is all that a link holds.
	Fallback string

	c     *Composer
	spans *[]inline.Span // the paragraph's, or a label's within it
}

// slot returns where the next content belongs.
func (p Pen) slot() draw.Slot {
	if p.Parent == nil {
		return draw.Artifact
	}
	if n := len(p.Parent.Kids); n > 0 {
		if last := p.Parent.Kids[n-1]; last.Element == nil && last.Content >= p.Text.Base {
			return draw.Slot(last.Content - p.Text.Base)
		}
	}
	return draw.Slot(p.c.Tags.Leaf(p.Parent) - p.Text.Base)
}

// reserve makes room for n more spans, each with its own leaf or element.
func (p Pen) reserve(n int) {
	*p.spans = slices.Grow(*p.spans, n)
	if p.Parent != nil {
		p.Parent.Kids = slices.Grow(p.Parent.Kids, n)
	}
}

// Write adds text.
func (p Pen) Write(text string, pos diag.Pos) {
	if text != "" {
		*p.spans = append(*p.spans, inline.Span{Text: text, Style: p.Style, Pos: pos, Slot: p.slot(), Linked: p.Linked})
		p.noteOrigin()
		p.Style.FindFontsAhead(p.c.Ahead, text)
	}
}

// Object adds something that draws nothing of its own.
func (p Pen) Object(o inline.Object) {
	*p.spans = append(*p.spans, inline.Span{Object: o, Style: p.Style, Slot: draw.Artifact})
}

// Content adds a picture, a formula or a line break.
func (p Pen) Content(o inline.Object, pos diag.Pos) {
	*p.spans = append(*p.spans, inline.Span{Object: o, Style: p.Style, Pos: pos, Slot: p.slot(), Linked: p.Linked})
	p.noteOrigin()
}

// Mark puts a mark on the line that the pen is on.
func (p Pen) Mark(m *flow.Mark) {
	p.Object(inline.Mark(len(p.Text.Marks)))
	p.Text.Marks = append(p.Text.Marks, m)
}

// MarkWord is Mark for something that belongs to the word that it touches, and so stays on the line
// of a word that it follows.
func (p Pen) MarkWord(m *flow.Mark) {
	afterWord := false
	for _, span := range slices.Backward(*p.spans) {
		if _, isMark := span.Object.(inline.Mark); !isMark {
			afterWord = span.Object != nil || strings.TrimRight(span.Text, " \n\t") == span.Text
			break
		}
	}
	p.Mark(m)
	if afterWord {
		p.Object(inline.Kern(0))
	}
}

// Place puts an ID on the line that the pen is on.
func (p Pen) Place(id string) {
	if p.Quoting {
		return
	}
	if m := p.c.claim(id, p.Parent); m != nil {
		p.Mark(m)
	}
}

// In returns a pen that writes into a new element.
func (p Pen) In(t tag.Type) Pen {
	if p.Parent != nil {
		p.Parent = p.Parent.Add(t)
	}
	return p
}

// With returns a pen whose style has changed.
func (p Pen) With(change *style.Change) Pen {
	p.Style = p.c.Styles.With(p.Style, change)
	return p
}

// Named returns a pen in a style of the theme, if it has one of that name.
func (p Pen) Named(name string) Pen {
	p.Style = p.c.Styles.Named(p.Style, name)
	return p
}

// InManner returns a pen for text that breaks as an address or as code does.
func (p Pen) InManner(manner inline.Manner) Pen {
	p.Style = p.c.Styles.InManner(p.Style, manner)
	return p
}

// Link returns a pen that writes the text of a link.
func (p Pen) Link(target *tag.Link) Pen {
	if p.Parent != nil {
		p = p.In(tag.Standard("Link"))
		p.Parent.Extra = &tag.Extra{Link: target}
		p.Linked = true
	}
	return p
}

// Boxed returns a pen that writes into a label, which it adds to the list.
func (p Pen) Boxed(label *inline.Label) Pen {
	// The label's text is raised within it, so the box itself stays on the baseline.
	level := p
	if level.Style.Rise != 0 {
		look := level.Style.Look
		look.Rise = 0
		level.Style = p.c.Styles.Get(look)
	}
	level.Object(label)
	p.spans, p.HasSides = &label.Spans, false
	return p
}

// Ruby adds ruby to the list, and returns the pens for its base and its reading.
func (p Pen) Ruby(pos diag.Pos) (base, reading Pen) {
	ruby := &inline.Ruby{}
	p.Object(ruby)
	(*p.spans)[len(*p.spans)-1].Pos = pos
	base, reading = p, p
	base.spans, reading.spans = &ruby.Base, &ruby.Reading
	return base, reading
}

// Blank is text that can be replaced after it is written.
type Blank struct {
	pen   Pen
	index int
}

// WriteBlank writes text, which must not be empty, to stand until better is known.
func (p Pen) WriteBlank(text string, pos diag.Pos) *Blank {
	p.Write(text, pos)
	return &Blank{pen: p, index: len(*p.spans) - 1}
}

// Fill replaces the text, and reports whether that changed it.
func (b *Blank) Fill(text string) (changed bool) {
	span := &(*b.pen.spans)[b.index]
	changed = span.Text != text
	span.Text = text
	return changed
}

// Unlink turns the link whose only text the blank is into plain text.
func (b *Blank) Unlink() {
	if link := b.pen.Parent; link != nil && !b.pen.Quoting {
		link.Type = tag.Standard("Span")
		link.Extra = nil
		(*b.pen.spans)[b.index].Linked = false
	}
}
