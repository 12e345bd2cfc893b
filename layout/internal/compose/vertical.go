package compose

import (
	"strings"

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
	labels     []Label
	besides    []*flow.Beside
	clears     bool
	extra      unit.Pt       // space that the author adds to the gap
	nextKeys   template.Keys // that hooks have set for the next paragraph

	atTop        bool // of the galley or of a frame, where space is dropped
	noParSkip    bool // the gap already holds it
	noIndent     bool
	afterHeading bool
	afterDisplay bool // a formula, which the text that continues it follows with no paragraph skip
	introduces   bool // the last paragraph belongs with a block after it

	para *OpenParagraph // nil in vertical mode
	unit *tag.Element   // the open text-unit
}

// Within builds another galley, as for a cell or a footnote. The paragraph around it stays open.
func (c *Composer) Within(g *flow.Galley, width unit.Pt, build func()) {
	outer, outerScope := c.v, c.Scope
	c.v = &vlist{galley: g, width: width, atTop: true, noIndent: true}
	c.Start, c.End = 0, 0
	c.FrameStart, c.FrameEnd = 0, 0
	c.Frame = nil
	c.Aside = true
	build()
	c.endGalley()
	c.v, c.Scope = outer, outerScope
}

// endGalley gives whatever still waits a node to stand on.
func (c *Composer) endGalley() {
	c.EndUnit()
	c.FlushLabels()
	c.Clear()
	if len(c.v.marks) > 0 {
		c.SetGap(flow.Gap{Penalty: flow.Never})
		c.Add(&flow.Band{})
	}
}

// Add appends content to the galley, after the gap that has built up.
func (c *Composer) Add(content flow.Content) *flow.Node {
	v := c.v
	n := c.node(content)
	if _, isBand := content.(*flow.Band); !isBand && len(v.labels) > 0 {
		n.Label = c.overlayLabels()
	}
	n.Gap = v.gap
	n.Glue = c.withExtraSpace(n.Glue)
	n.Marks, n.Besides, n.Clears = v.marks, v.besides, v.clears
	if v.atTop {
		n.Glue = unit.Glue{}
	}
	v.galley.Nodes = append(v.galley.Nodes, n)
	*v = vlist{galley: v.galley, width: v.width, labels: v.labels, nextKeys: v.nextKeys, para: v.para, unit: v.unit}
	return n
}

// AddTagged is Add for content that has an element, to which the places at its top then lead.
func (c *Composer) AddTagged(content flow.Content, element *tag.Element) {
	c.Tags.Adopt(c.Add(content).Marks, element)
}

// CanFloat reports whether material here may move, or leave its column.
func (c *Composer) CanFloat() bool { return c.v == c.main && c.Frame == nil && len(c.v.labels) == 0 }

// AddFloat appends a float. The text closes up behind it, so what waited for the next node still waits.
func (c *Composer) AddFloat(float *flow.Float) {
	v := c.v
	n := c.node(float)
	n.Gap = flow.Gap{Penalty: v.gap.Penalty, Eject: v.gap.Eject}
	v.gap.Eject = flow.NoEject
	v.galley.Nodes = append(v.galley.Nodes, n)
}

// node puts content between the present indents.
func (c *Composer) node(content flow.Content) *flow.Node {
	n := &flow.Node{Frame: c.Frame, Content: content}
	n.Left, n.Right = c.sides()
	return n
}

// Mark puts a mark at the top of the next node.
func (c *Composer) Mark(m *flow.Mark) { c.v.marks = append(c.v.marks, m) }

// MarkLast puts a mark at the end of the last paragraph, or else on the last node.
func (c *Composer) MarkLast(m *flow.Mark) {
	if len(c.v.galley.Nodes) == 0 {
		c.Mark(m)
		return
	}
	last := c.reopen()
	if text, ok := last.Content.(*flow.Text); ok {
		Pen{c: c, Text: text, spans: &text.Spans, Style: text.Style}.Mark(m)
	} else {
		last.Marks = append(last.Marks, m)
	}
}

// Place puts an ID at the top of the next node.
func (c *Composer) Place(id string, element *tag.Element) {
	if m := c.claim(id, element); m != nil {
		c.Mark(m)
	}
}

// claim returns the mark for an ID, or nil if there is no ID or it already has a place.
func (c *Composer) claim(id string, element *tag.Element) *flow.Mark {
	dest := c.Refs.Claim(id, element)
	if dest == nil {
		return nil
	}
	if strings.HasPrefix(id, "item:") {
		c.Refs.Describe(id, c.ItemName)
	}
	return &flow.Mark{Dest: dest}
}

// SetGap replaces the space, the penalty and the eject that have built up.
func (c *Composer) SetGap(gap flow.Gap) { c.v.gap = gap }

// AddSpace merges glue with the space before it, as \addvspace does.
func (c *Composer) AddSpace(g unit.Glue) {
	old := &c.v.gap.Glue
	if g.Width < 0 || old.Width < 0 {
		*old = old.Plus(g)
	} else if g.Width > old.Width || *old == (unit.Glue{}) {
		*old = g
	}
}

// AddSkip is AddSpace for glue as a theme gives it.
func (c *Composer) AddSkip(s unit.Skip) { c.AddSpace(c.Skip(s)) }

// StartWithSpace starts a galley with glue that parts it from the galley before it.
func (c *Composer) StartWithSpace(g unit.Glue) {
	c.v.atTop = false
	c.OmitParSkip()
	c.AddSpace(g)
}

// AddParSkip adds the paragraph skip, unless the gap already holds it.
func (c *Composer) AddParSkip() {
	if v := c.v; !v.noParSkip {
		v.gap.Glue = v.gap.Glue.Plus(c.ParSkip)
		v.noParSkip = true
	}
}

// OmitParSkip lets the next node follow with no paragraph skip.
func (c *Composer) OmitParSkip() { c.v.noParSkip = true }

// OmitIndent lets the next node, if it is a paragraph, start with no indent.
func (c *Composer) OmitIndent() { c.v.noIndent = true }

// EndHeading says that the last node was a heading, which what follows stays close to.
func (c *Composer) EndHeading() {
	c.v.afterHeading = true
	c.OmitIndent()
}

// AfterHeading reports whether the last node was a heading.
func (c *Composer) AfterHeading() bool { return c.v.afterHeading }

// AddPenalty offers a break before the next node. The lowest offer holds, unless one forbids it.
func (c *Composer) AddPenalty(cost int) {
	v := c.v
	if cost <= linebreak.Always {
		c.Eject(flow.NewPage)
		return
	}
	cheaper := v.gap.Penalty < flow.Never && cost < v.gap.Penalty
	if cost >= flow.Never || cheaper || !v.hasPenalty {
		v.gap.Penalty = min(cost, flow.Never)
		v.hasPenalty = true
	}
}

// Keep forbids a page break before the next node.
func (c *Composer) Keep() { c.AddPenalty(flow.Never) }

// Eject forces a page break before the next node, if that is in the main text.
func (c *Composer) Eject(e flow.Eject) {
	if c.v == c.main {
		c.v.gap.Eject = max(c.v.gap.Eject, e)
	}
}

// Drop adds space that stays at the top of a page. A percentage is of the text's height.
func (c *Composer) Drop(l unit.Length) {
	if !l.IsZero() {
		besides := c.v.besides // they wait for the text
		c.v.besides = nil
		c.Add(&flow.Band{Above: l.Resolve(c.Style.Size, c.PageHeight())})
		c.v.besides = besides
		c.Keep()
		c.OmitParSkip()
	}
}

// EndUnit ends the logical paragraph.
func (c *Composer) EndUnit() {
	c.EndParagraph()
	c.v.unit = nil
}

// OpenUnit returns the text-unit that a display belongs in, and opens one if there is none.
func (c *Composer) OpenUnit() *tag.Element {
	v := c.v
	switch {
	case v.unit != nil:
	case c.Tagging == UnitAndText:
		v.unit = c.Parent.Add(tag.TextUnit)
	default:
		v.unit = c.Parent
	}
	return v.unit
}
