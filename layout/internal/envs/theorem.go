package envs

import (
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// heading sets the heading of a theorem, a callout or any block that has one: on a line of its own,
// or as a label that the first paragraph runs on from.
func (e *Environments) heading(u *use) {
	c, block := e.c, &u.Block
	name := lang.Form{Before: c.Words(block.Heading)}
	number := ""
	if u.Env.NumberCounter != "" {
		number = e.counters.Step(u.Env.NumberCounter, u.Env.NumberWithin)
		name = numberedName(c, block.Heading)
	}
	named := name.Of(number) != ""
	if named && u.source.ID != "" {
		c.Refs.Describe(u.source.ID, refs.Name{Number: number, Label: strings.Trim(name.Of(number), "\u00a0")})
	}
	if u.source.NoTitle || !named && len(u.source.Title) == 0 {
		return
	}
	kind := tag.Standard("Caption")
	if u.Env.Recipe == blockenv.Basic {
		kind = tag.Text
	}
	caption := u.element.Add(kind)
	write := func(p compose.Pen) { e.writeHeading(p, u, name, number) }
	st := c.Font(&block.HeadingFont)
	if block.HeadingRunIn && !u.isList() {
		c.AddLabel(compose.Label{X: c.Start, Gap: c.Skip(block.HeadingSep), Style: st, Parent: caption, Write: write})
		return
	}
	c.RawParagraph(st, caption, block.HeadingPara, write)
	c.Keep()
	c.AddSkip(block.HeadingSep)
	c.OmitParSkip()
}

// numberedName returns what stands around the number in a heading such as "{theorem}".
func numberedName(c *compose.Composer, heading string) (name lang.Form) {
	format := c.NumberFormat(heading + "\u00a0" + lang.NumberMark)
	at := strings.LastIndex(format, lang.NumberMark)
	return lang.Form{Before: format[:at], After: format[at+len(lang.NumberMark):]}
}

// iconGapEms parts an icon from its heading.
const iconGapEms = 0.4

func (e *Environments) writeHeading(p compose.Pen, u *use, name lang.Form, number string) {
	block, title, pos := &u.Block, u.source.Title, u.source.Pos
	if block.Icon != "" {
		icon := p.InManner(inline.Literal)
		icon.Parent = nil
		icon.Write(block.Icon, pos)
		p.Object(inline.Kern(iconGapEms * p.Style.Size))
	}
	replaced := len(title) > 0 && (block.TitleFormat == "" || name.Of(number) == "")
	if replaced {
		e.c.Inlines(p, title)
		name = lang.Form{}
		if number != "" {
			name.Before = "\u00a0"
		}
	}
	p.Write(name.Before, pos)
	if number != "" {
		p.In(tag.Standard("Lbl")).Write(number, pos)
	}
	p.Write(name.After, pos)
	if len(title) > 0 && !replaced {
		before, after, _ := strings.Cut(block.TitleFormat, "#1")
		note := p.With(&block.TitleFont)
		note.Write(" "+before, pos)
		e.c.Inlines(note, title)
		note.Write(after, pos)
	}
	p.Write(block.HeadingEnd, pos)
}

// endMarkPenalty is for a mark that needs a line of its own.
const endMarkPenalty = 200

// endMark puts a sign such as a proof's box at the end of the last line, or else under the block.
// before is the node that the block's content follows.
func (e *Environments) endMark(u *use, before *flow.Node) {
	if u.Block.EndMark == "" {
		return
	}
	write := func(p compose.Pen) {
		fill := func() {
			p.Object(inline.Penalty(flow.Never))
			p.Object(inline.Skip{Fil: 1})
		}
		fill()
		p.Object(inline.Penalty(endMarkPenalty))
		p.Object(inline.Kern(p.Style.Size))
		fill()
		p.Write(u.Block.EndMark, u.source.Pos)
		p.Text.EndSkip = unit.Glue{}
	}
	if p, ok := e.c.LastLine(); ok && e.c.LastNode() != before {
		write(p)
		return
	}
	e.c.SetGap(flow.Gap{Penalty: flow.Never})
	e.c.RawParagraph(e.c.Style, nil, "justify", write)
}
