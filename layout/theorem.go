package layout

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// counter numbers theorems, figures, equations or the items of a list.
type counter struct {
	value   int
	chapter string // the number of the heading that it last counted in
	within  bool
	widest  unit.Pt // of the labels of a list, for those that resume it
}

func (b *builder) counter(name string) *counter {
	if b.counters[name] == nil {
		b.counters[name] = &counter{}
	}
	return b.counters[name]
}

// step returns a counter's next number.
func (b *builder) step(name string, within blockenv.Within) string {
	c, chapter := b.counter(name), b.outline.chapter
	// Environments that share a counter restart as the one that owns it does.
	if c.value == 0 && !c.within && b.catalog.Envs[name] != nil {
		owner, _ := b.catalog.Env(name, nil)
		c.within = owner.NumberWithin.Restarts()
	}
	if c.within = c.within || within.Restarts(); c.within && chapter == "" {
		c = b.counter("outside chapters " + name)
	}
	if !c.within {
		c.value++
		return strconv.Itoa(c.value)
	}
	if c.chapter != chapter {
		c.value, c.chapter = 0, chapter
	}
	c.value++
	return chapter + "." + strconv.Itoa(c.value)
}

// blockHeading sets the heading of a theorem, a callout or any block that has one: on a line of
// its own, or as a label that the first paragraph runs on from.
func (b *builder) blockHeading(u *use) {
	block, env := &u.Block, &u.Use.Env
	name, number := b.words(block.Heading), ""
	if env.NumberCounter != "" {
		number = b.step(env.NumberCounter, env.NumberWithin)
	}
	if u.ID != "" && name+number != "" {
		b.describe(u.ID, number, strings.Trim(name+"\u00a0"+number, "\u00a0"))
	}
	if u.NoTitle || name+number == "" && len(u.Title) == 0 {
		return
	}
	kind := tag.Standard("Caption")
	if env.Recipe == blockenv.Basic {
		kind = tag.Text
	}
	caption := u.element.Add(kind)
	write := func(p pen) { b.writeBlockHeading(p, u, name, number) }
	st := b.styles.with(b.style, &block.HeadingFont)
	if block.HeadingRunIn && env.Recipe != blockenv.ListRecipe {
		b.v.labels = append(b.v.labels, label{
			x: b.start, edge: b.start, gap: b.skip(block.HeadingSep), heading: true, style: st, parent: caption, write: write,
		})
		return
	}
	b.rawParagraph(st, caption, block.HeadingPara, write)
	b.keep()
	b.addSpace(b.skip(block.HeadingSep))
	b.v.noParSkip = true
}

func (b *builder) writeBlockHeading(p pen, u *use, name, number string) {
	block := &u.Block
	if block.Icon != "" {
		icon := p
		icon.parent, icon.style = nil, b.styles.inManner(p.style, inline.Literal)
		icon.write(block.Icon, u.Pos)
		p.object(inline.Kern(0.4 * p.style.Size))
	}
	replaced := len(u.Title) > 0 && (block.TitleFormat == "" || name+number == "")
	if replaced {
		b.inlines(p, u.Title)
	} else {
		p.write(name, u.Pos)
	}
	if number != "" {
		p.write("\u00a0", u.Pos)
		p.in(tag.Standard("Lbl")).write(number, u.Pos)
	}
	if len(u.Title) > 0 && !replaced {
		before, after, _ := strings.Cut(block.TitleFormat, "#1")
		note := p.with(&block.TitleFont)
		note.write(" "+before, u.Pos)
		b.inlines(note, u.Title)
		note.write(after, u.Pos)
	}
	p.write(block.HeadingEnd, u.Pos)
}

// endMarkPenalty is for a mark that needs a line of its own.
const endMarkPenalty = 200

// endMark puts a sign such as a proof's box at the end of the last line, or else under the block.
func (b *builder) endMark(u *use) {
	if u.Block.EndMark == "" {
		return
	}
	write := func(p pen) {
		fil := inline.Skip{Fil: 1}
		for _, o := range []inline.Object{
			inline.Penalty(flow.Never), fil, inline.Penalty(endMarkPenalty), inline.Kern(p.style.Size), inline.Penalty(flow.Never), fil,
		} {
			p.object(o)
		}
		p.write(u.Block.EndMark, u.Pos)
		p.text.EndSkip = unit.Glue{}
	}
	if nodes := b.v.galley.Nodes; len(nodes) > 0 {
		last := nodes[len(nodes)-1]
		if text, ok := last.Content.(*flow.Text); ok && text.LeftSkip.Fil+text.RightSkip.Fil == 0 && last.Frame == b.frame {
			write(pen{b: b, text: text, spans: &text.Spans, style: b.style})
			return
		}
	}
	b.v.gap = flow.Gap{Penalty: flow.Never}
	b.rawParagraph(b.style, nil, "justify", write)
}
