package layout

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// pen appends to a horizontal list, in a style and under an element. It is passed by value, so a
// change lasts as long as the markup that made it.
type pen struct {
	b      *builder
	text   *flow.Text
	spans  *[]inline.Span // the paragraph's, or a label's within it
	style  *inline.Style
	parent *tag.Element // nil for an artifact
	linked bool
	// quoting is for text that appears a second time, as a heading does in the contents. It has no
	// links, notes or anchors of its own.
	quoting bool
}

// slot returns where the next content belongs.
func (p pen) slot() draw.Slot {
	if p.parent == nil {
		return draw.Artifact
	}
	if n := len(p.parent.Kids); n > 0 {
		if last := p.parent.Kids[n-1]; last.Element == nil && last.Content >= p.text.Base {
			return draw.Slot(last.Content - p.text.Base)
		}
	}
	return draw.Slot(p.b.leaf(p.parent) - p.text.Base)
}

// reserve makes room for n more spans, each with its own leaf or element.
func (p pen) reserve(n int) {
	*p.spans = slices.Grow(*p.spans, n)
	if p.parent != nil {
		p.parent.Kids = slices.Grow(p.parent.Kids, n)
	}
}

func (p pen) write(text string, pos diag.Pos) {
	if text != "" {
		*p.spans = append(*p.spans, inline.Span{Text: text, Style: p.style, Pos: pos, Slot: p.slot(), Linked: p.linked})
	}
}

// object adds something that draws nothing of its own.
func (p pen) object(o inline.Object) {
	*p.spans = append(*p.spans, inline.Span{Object: o, Style: p.style, Slot: draw.Artifact})
}

// content adds a picture or a formula.
func (p pen) content(o inline.Object, pos diag.Pos) {
	*p.spans = append(*p.spans, inline.Span{Object: o, Style: p.style, Pos: pos, Slot: p.slot(), Linked: p.linked})
}

func (p pen) mark(m *flow.Mark) {
	p.object(inline.Mark(len(p.text.Marks)))
	p.text.Marks = append(p.text.Marks, m)
}

// in returns a pen that writes into a new element.
func (p pen) in(t tag.Type) pen {
	if p.parent != nil {
		p.parent = p.parent.Add(t)
	}
	return p
}

func (p pen) with(change *style.Change) pen {
	p.style = p.b.styles.with(p.style, change)
	return p
}

func (p pen) named(name string) pen {
	p.style = p.b.styles.named(p.style, name)
	return p
}

// link returns a pen that writes the text of a link.
func (p pen) link(target *tag.Link) pen {
	if p.parent != nil {
		p = p.in(tag.Standard("Link"))
		p.parent.Extra, p.linked = &tag.Extra{Link: target}, true
	}
	return p
}

// boxed returns a pen that writes into a label, which it adds to the list.
func (p pen) boxed(label *inline.Label) pen {
	// The label's text is raised within it, so the box itself stays on the baseline.
	level := p
	if level.style.Rise != 0 {
		look := level.style.Look
		look.Rise = 0
		level.style = p.b.styles.get(look)
	}
	level.object(label)
	p.spans = &label.Spans
	return p
}
