package compose

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// BeginBlock readies the list for a block of the document, and turns the direction to the block's.
func (c *Composer) BeginBlock(block doc.Block) {
	v := c.v
	// A blank line ends the logical paragraph, unless a hook has just opened it for the text to come.
	awaited := v.para != nil && v.para.awaitsText
	if !block.Common().Joined && !awaited {
		c.EndUnit()
	}
	// Indents are kept from the start of the line, so only a block that has none can turn round.
	if c.Start == 0 && c.End == 0 && len(v.labels) == 0 && v.para == nil {
		c.RTL = c.BlockDirection(block)
	}
}

// Display sets something that stands between paragraphs, with the same space on both sides.
func (c *Composer) Display(sep unit.Glue, build func()) {
	c.EndParagraph()
	if c.v.introduces {
		c.Keep()
	}
	c.AddSpace(sep)
	c.AddParSkip()
	build()
	c.EndParagraph()
	c.v.gap.Glue = unit.Glue{}
	c.AddSpace(sep)
}

// DisplayInText is Display for something that is part of its sentence, as a formula is. It stays
// with the text before it, and no paragraph skip parts it from the text that it is joined to.
func (c *Composer) DisplayInText(sep unit.Skip, build func()) {
	c.EndParagraph()
	c.FlushHeadingLabels()
	if c.v.unit != nil {
		c.Keep()
		c.OmitParSkip()
	}
	c.Display(c.Skip(sep), build)
	c.v.afterDisplay = true
}

// Edges are the space around a block environment.
type Edges struct {
	block        *blockenv.Block
	begin, end   unit.Glue
	outerParSkip unit.Glue
}

// Edges measures the space around a block that starts here.
func (c *Composer) Edges(block *blockenv.Block) Edges {
	e := Edges{block: block, begin: c.Skip(block.BeginSep), end: c.Skip(block.EndSkip), outerParSkip: c.ParSkip}
	if c.v.unit == nil {
		e.begin = e.begin.Plus(c.Skip(block.BeginParSkip))
		e.end = e.end.Plus(c.Skip(block.EndParSkip))
	}
	return e
}

// OpenEdge adds the penalty and the space before a block. A list stays with the text that it continues.
func (c *Composer) OpenEdge(e Edges, isList bool) {
	v := c.v
	c.FlushHeadingLabels()
	if v.introduces || v.unit != nil && isList {
		c.Keep()
	}
	c.AddPenalty(e.block.BeginPenalty)
	opensItem := len(v.labels) > 0 // whose space stands for its own
	framed := e.block.Background.Set || e.block.Border != style.Border{}
	if opensItem || v.afterHeading && !framed {
		c.AddParSkip()
	} else {
		c.AddSpace(e.begin.Plus(c.ParSkip))
	}
	c.OmitParSkip()
}

// LeaveUnit ends the logical paragraph for a block's content, which has its own.
func (c *Composer) LeaveUnit() { c.v.unit = nil }

// CloseEdge adds the penalty and the space after a block, whose scope must still hold. Text that is
// joined to the block continues a unit, if there is one.
func (c *Composer) CloseEdge(e Edges, continues *tag.Element) {
	v := c.v
	v.unit = continues
	if space := &v.gap.Glue.Width; *space > 0 {
		*space += c.ParSkip.Width - e.outerParSkip.Width
		*space = max(*space, 0)
	}
	v.noParSkip = false
	v.introduces = false
	v.noIndent = !e.block.IndentAfter
	c.AddPenalty(e.block.EndPenalty)
	c.AddSpace(e.end)
}

// OpenFrame starts a block's background, border and padding. The function that it returns ends them.
func (c *Composer) OpenFrame(block *blockenv.Block) (closeFrame func()) {
	pad, border := &block.Padding, &block.Border
	if !block.Background.Set && *border == (style.Border{}) && *pad == (style.Sides{}) {
		return func() {}
	}
	length := func(l unit.Length) unit.Pt { return max(c.Length(l), 0) }
	frame := &flow.Frame{
		Parent:      c.Frame,
		Background:  block.Background,
		Border:      border.Color,
		LeftBorder:  length(border.Widths.Left),
		RightBorder: length(border.Widths.Right),
		Inset:       min(length(pad.Top), length(pad.Bottom), c.Style.Size/2),
	}
	start := frame.LeftBorder + length(pad.Left)
	end := frame.RightBorder + length(pad.Right)
	frame.Left, frame.Right = c.sides()
	if c.RTL {
		frame.LeftBorder, frame.RightBorder = frame.RightBorder, frame.LeftBorder
	}
	if c.Frame != nil {
		frame.Inset = min(frame.Inset+c.Frame.Inset, c.Style.Size)
	}
	c.Frame = frame
	c.Aside = true

	top := &flow.Band{Thickness: length(border.Widths.Top), Below: length(pad.Top), Color: border.Color}
	bottom := &flow.Band{Above: length(pad.Bottom), Thickness: length(border.Widths.Bottom), Color: border.Color}
	bottom.ClosesFrame = true
	c.SetGround(block.Background)
	c.Add(top)
	c.v.atTop = true
	c.OmitIndent()
	c.Keep()
	outerStart, outerEnd := c.Start, c.End
	c.MaxHeight = max(c.MaxHeight-top.Below-bottom.Above, c.MaxHeight/2)
	c.Indent(start, end)
	c.FrameStart, c.FrameEnd = c.Start, c.End
	return func() {
		c.Start, c.End = outerStart, outerEnd
		c.SetGap(flow.Gap{Penalty: flow.Never})
		c.Add(bottom)
	}
}

// LastNode returns the node that the galley ends with, or nil.
func (c *Composer) LastNode() *flow.Node {
	if nodes := c.v.galley.Nodes; len(nodes) > 0 {
		return nodes[len(nodes)-1]
	}
	return nil
}

// LastLine returns a pen that adds an artifact to the last paragraph, if the galley ends with one
// that is justified and in the present frame.
func (c *Composer) LastLine() (Pen, bool) {
	last := c.LastNode()
	if last == nil {
		return Pen{}, false
	}
	text, isText := last.Content.(*flow.Text)
	if !isText || text.LeftSkip.Fil+text.RightSkip.Fil != 0 || last.Frame != c.Frame {
		return Pen{}, false
	}
	return Pen{c: c, Text: text, spans: &text.Spans, Style: c.Style}, true
}
