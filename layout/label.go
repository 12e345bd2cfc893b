package layout

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// label waits for the first line of an item or a theorem. Positions are from the galley's edge.
type label struct {
	x, width unit.Pt
	gap      unit.Glue // between it and the text
	edge     unit.Pt   // where the item's other lines start
	design   *blockenv.Item
	heading  bool // it is a block's heading, and has no design
	style    *inline.Style
	parent   *tag.Element
	write    func(pen)
}

func (l *label) boxed() bool { return !l.heading && l.design.LabelBoxed }

func (v *vlist) hasRunInLabel() bool {
	return slices.ContainsFunc(v.labels, func(l label) bool { return !l.boxed() })
}

// placeLabels is the engine's own code in para/begin.
func (b *builder) placeLabels() {
	v := b.v
	switch p := v.para; {
	case len(v.labels) == 0:
	case p.text.LeftSkip != (unit.Glue{}) && !v.hasRunInLabel():
		p.node.Label = b.overlayLabels() // so that the label is not centred with the text
	default:
		b.writeLabels(p.pen, true)
	}
}

// writeLabels starts a horizontal list with the labels that wait. All are on one line, as when a
// list opens an item.
func (b *builder) writeLabels(p pen, textFollows bool) {
	labels := b.v.labels
	b.v.labels = nil
	x := b.start
	for i := range labels {
		l, last := &labels[i], i == len(labels)-1
		q := p
		q.style, q.parent = l.style, l.parent
		if i > 0 && !labels[i-1].boxed() {
			x = l.x
		}
		p.object(inline.Kern(l.x - x))
		natural := b.writeLabel(q, l)
		x = l.x + max(l.width, natural) + l.gap.Width
		overlong := natural > l.width+0.01
		switch {
		case last && !textFollows:
		case last && overlong && !l.heading && l.design.NextLine:
			q.content(inline.Break{}, diag.Pos{})
		case l.boxed():
			p.object(inline.Kern(l.gap.Width))
			if last && b.start != l.edge {
				p.object(inline.Kern(b.start - l.edge))
			}
			if overlong {
				p.object(inline.Penalty(0))
			}
		default:
			p.object(inline.Skip(l.gap))
		}
	}
}

// writeLabel returns the label's natural width, as far as that pushes on the text.
func (b *builder) writeLabel(p pen, l *label) unit.Pt {
	if !l.boxed() {
		first := len(*p.spans)
		l.write(p)
		natural := inline.Width((*p.spans)[first:], l.style)
		if natural < l.width {
			p.object(inline.Kern(l.width - natural))
		}
		return natural
	}
	box := &inline.Label{Width: l.width, Align: l.design.LabelAlign, Strut: l.design.LabelStrut}
	l.write(p.boxed(box))
	if box.Align == blockenv.LabelParLeft {
		return l.width
	}
	return inline.Width(box.Spans, l.style)
}

// labelParagraph makes a raw paragraph of the labels that wait.
func (b *builder) labelParagraph() *flow.Text {
	p := b.newPen(b.style, nil, b.paraInstance("heading").Para)
	b.writeLabels(p, false)
	return p.text
}

// overlayLabels returns the labels as a line to lay over content that is no paragraph. Labels that
// need a line of their own get one instead, and the result is nil.
func (b *builder) overlayLabels() *flow.Node {
	if b.flushHeadingLabels(); len(b.v.labels) == 0 {
		return nil
	}
	return b.node(b.labelParagraph())
}

// flushLabels gives labels that no text has taken a line of their own.
func (b *builder) flushLabels() {
	if len(b.v.labels) > 0 {
		b.addParSkip()
		b.add(b.labelParagraph())
	}
}

// flushHeadingLabels keeps a term or a theorem's heading off the line of a block that follows it.
func (b *builder) flushHeadingLabels() {
	if b.v.hasRunInLabel() {
		b.flushLabels()
		b.keep()
	}
}
