package layout

import (
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// vlist is a galley under construction, with what waits for its next node.
type vlist struct {
	galley *flow.Galley
	width  unit.Pt

	gap        flow.Gap
	hasPenalty bool
	marks      []*flow.Mark
	labels     []label
	nextKeys   template.Keys // that hooks have set for the next paragraph

	atTop        bool // of the galley or of a frame, where space is dropped
	noParSkip    bool // the gap already holds it
	noIndent     bool
	afterHeading bool
	afterDisplay bool // a formula, which the text that continues it follows with no paragraph skip
	introduces   bool // the last paragraph belongs with a block after it

	para *paragraph   // nil in vertical mode
	unit *tag.Element // the open text-unit
}

// within builds another galley, as for a cell or a footnote. The paragraph around it stays open.
func (b *builder) within(g *flow.Galley, width unit.Pt, build func()) {
	outer, outerScope := b.v, b.scope
	b.v = &vlist{galley: g, width: width, atTop: true, noIndent: true}
	b.start, b.end, b.frame, b.aside = 0, 0, nil, true
	build()
	b.endGalley()
	b.v, b.scope = outer, outerScope
}

// endGalley gives whatever still waits a node to stand on.
func (b *builder) endGalley() {
	b.endUnit()
	b.flushLabels()
	if v := b.v; len(v.marks) > 0 {
		v.gap = flow.Gap{Penalty: flow.Never}
		b.add(&flow.Band{})
	}
}

// add appends content to the galley, after the gap that has built up.
func (b *builder) add(content flow.Content) *flow.Node {
	v := b.v
	n := b.node(content)
	if _, isBand := content.(*flow.Band); !isBand && len(v.labels) > 0 {
		n.Label = b.overlayLabels()
	}
	n.Gap, n.Marks = v.gap, v.marks
	if v.atTop {
		n.Glue = unit.Glue{}
	}
	v.galley.Nodes = append(v.galley.Nodes, n)
	v.gap, v.marks, v.hasPenalty = flow.Gap{}, nil, false
	v.atTop, v.noParSkip, v.noIndent, v.afterHeading, v.afterDisplay, v.introduces = false, false, false, false, false, false
	return n
}

// node puts content between the present indents.
func (b *builder) node(content flow.Content) *flow.Node {
	n := &flow.Node{Frame: b.frame, Content: content}
	n.Left, n.Right = b.sides()
	return n
}

func (b *builder) sides() (left, right unit.Pt) {
	if b.rtl {
		return b.end, b.start
	}
	return b.start, b.end
}

// addSpace merges glue with the space before it, as \addvspace does.
func (b *builder) addSpace(g unit.Glue) {
	if old := &b.v.gap.Glue; g.Width < 0 || old.Width < 0 {
		*old = old.Plus(g)
	} else if g.Width > old.Width || *old == (unit.Glue{}) {
		*old = g
	}
}

func (b *builder) addParSkip() {
	if v := b.v; !v.noParSkip {
		v.gap.Glue, v.noParSkip = v.gap.Glue.Plus(b.parSkip), true
	}
}

// addPenalty offers a break before the next node. The lowest offer holds, unless one forbids it.
func (b *builder) addPenalty(cost int) {
	switch v := b.v; {
	case cost <= linebreak.Always:
		b.eject(flow.NewPage)
	case cost >= flow.Never:
		v.gap.Penalty, v.hasPenalty = flow.Never, true
	case !v.hasPenalty || v.gap.Penalty < flow.Never && cost < v.gap.Penalty:
		v.gap.Penalty, v.hasPenalty = cost, true
	}
}

// keep forbids a page break before the next node.
func (b *builder) keep() { b.addPenalty(flow.Never) }

func (b *builder) eject(e flow.Eject) {
	if b.v == b.main {
		b.v.gap.Eject = max(b.v.gap.Eject, e)
	}
}

// blankLine ends the logical paragraph, unless a hook has just opened it for the text to come.
func (b *builder) blankLine() {
	if p := b.v.para; p == nil || !p.awaitsText {
		b.endUnit()
	}
}

func (b *builder) endUnit() {
	b.endParagraph()
	b.v.unit = nil
}

// openUnit returns the text-unit that a display belongs in, and opens one if there is none.
func (b *builder) openUnit() *tag.Element {
	if b.v.unit == nil {
		if b.v.unit = b.parent; b.tagging == unitAndText {
			b.v.unit = b.parent.Add(tag.TextUnit)
		}
	}
	return b.v.unit
}

// leaf appends a piece of content to an element.
func (b *builder) leaf(e *tag.Element) tag.Content {
	e.AddContent(b.leaves)
	b.leaves++
	return b.leaves - 1
}

// display sets something that stands between paragraphs, with the same space on both sides.
func (b *builder) display(sep unit.Glue, build func()) {
	b.endParagraph()
	if b.v.introduces {
		b.keep()
	}
	b.addSpace(sep)
	b.addParSkip()
	build()
	b.endParagraph()
	b.v.gap.Glue = unit.Glue{}
	b.addSpace(sep)
}
