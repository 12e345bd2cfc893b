package compose

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// Label waits for the first line of an item or a theorem. Positions are from the galley's edge.
type Label struct {
	X, Width unit.Pt
	Gap      unit.Glue      // between it and the text
	Design   *blockenv.Item // nil for a block's heading
	Style    *inline.Style
	Parent   *tag.Element
	Write    func(Pen)

	edge unit.Pt // where the item's other lines start
}

// AddLabel has a label wait for the next line.
func (c *Composer) AddLabel(l Label) {
	l.edge = c.Start
	c.v.labels = append(c.v.labels, l)
}

func (l *Label) boxed() bool { return l.Design != nil && l.Design.LabelBoxed }

func (v *vlist) hasRunInLabel() bool {
	return slices.ContainsFunc(v.labels, func(l Label) bool { return !l.boxed() })
}

// placeLabels is the engine's own code in para/begin.
func (c *Composer) placeLabels() {
	v := c.v
	switch p := v.para; {
	case len(v.labels) == 0:
	case p.Text.LeftSkip != (unit.Glue{}) && !v.hasRunInLabel():
		p.node.Label = c.overlayLabels() // so that the label is not centred with the text
	default:
		c.writeLabels(p.Pen, true)
	}
}

// labelSlop forgives rounding in the width of a label that was measured to fit.
const labelSlop = 0.01

// writeLabels starts a horizontal list with the labels that wait. All are on one line, as when a
// list opens an item.
func (c *Composer) writeLabels(p Pen, textFollows bool) {
	labels := c.v.labels
	c.v.labels = nil
	x := c.Start
	for i := range labels {
		l := &labels[i]
		if i > 0 && !labels[i-1].boxed() {
			x = l.X
		}
		p.Object(inline.Kern(l.X - x))
		own := p
		own.Style = l.Style
		own.Parent = l.Parent
		natural := l.write(own)
		x = l.X + max(l.Width, natural) + l.Gap.Width

		last := i == len(labels)-1
		overlong := natural > l.Width+labelSlop
		switch {
		case last && !textFollows:
		case last && overlong && l.Design != nil && l.Design.NextLine:
			own.Content(inline.Break{}, diag.Pos{})
		case l.boxed():
			p.Object(inline.Kern(l.Gap.Width))
			if last && c.Start != l.edge {
				p.Object(inline.Kern(c.Start - l.edge))
			}
			if overlong {
				p.Object(inline.Penalty(0))
			}
		default:
			p.Object(inline.Skip(l.Gap))
		}
	}
}

// write returns the label's natural width, as far as that pushes on the text.
func (l *Label) write(p Pen) unit.Pt {
	if !l.boxed() {
		first := len(*p.spans)
		l.Write(p)
		natural := inline.Width((*p.spans)[first:], l.Style)
		if natural < l.Width {
			p.Object(inline.Kern(l.Width - natural))
		}
		return natural
	}
	box := &inline.Label{Width: l.Width, Align: l.Design.LabelAlign, Strut: l.Design.LabelStrut}
	l.Write(p.Boxed(box))
	if box.Align == blockenv.LabelParLeft {
		return l.Width
	}
	return inline.Width(box.Spans, l.Style)
}

// labelParagraph makes a raw paragraph of the labels that wait.
func (c *Composer) labelParagraph() *flow.Text {
	p := c.NewPen(c.Style, nil, "heading")
	c.writeLabels(p, false)
	return p.Text
}

// overlayLabels returns the labels as a line to lay over content that is no paragraph. Labels that
// need a line of their own get one instead, and the result is nil.
func (c *Composer) overlayLabels() *flow.Node {
	c.FlushHeadingLabels()
	if len(c.v.labels) == 0 {
		return nil
	}
	return c.node(c.labelParagraph())
}

// FlushLabels gives labels that no text has taken a line of their own.
func (c *Composer) FlushLabels() {
	if len(c.v.labels) > 0 {
		c.AddParSkip()
		c.Add(c.labelParagraph())
	}
}

// FlushHeadingLabels keeps a term or a theorem's heading off the line of a block that follows it.
func (c *Composer) FlushHeadingLabels() {
	if c.v.hasRunInLabel() {
		c.FlushLabels()
		c.Keep()
	}
}
