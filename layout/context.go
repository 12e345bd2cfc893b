package layout

import (
	"fmt"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// hookContext implements hook.Context for one call.
type hookContext struct {
	b     *builder
	name  hook.Name
	label string
	pos   diag.Pos

	opened bool // the call started the paragraph that is open
	wrote  bool // it has added text to that paragraph
}

func (c *hookContext) fail(format string, args ...any) {
	c.b.Messages.Add(diag.BadHook.Errorf(c.pos, "hook %s, label %q: %s", c.name, c.label, fmt.Sprintf(format, args...)))
}

func (c *hookContext) inParagraphHook() bool {
	return c.name == hook.ParaBegin || c.name == hook.ParaEnd
}

// horizontal returns the paragraph that the call is writing in. If there is none, it ends any
// paragraph that the document has left open, so that the mode is vertical.
func (c *hookContext) horizontal() *paragraph {
	if p := c.b.v.para; p != nil && (c.inParagraphHook() || c.wrote) {
		return p
	}
	c.b.endParagraph()
	return nil
}

func (c *hookContext) change(text string) *style.Change {
	change, err := c.b.catalog.Sheet.Parse(text)
	if err != nil {
		c.fail("%v", err)
	}
	return &change
}

func (c *hookContext) Paragraph() int {
	if p := c.b.v.para; p != nil {
		return p.number
	}
	return c.b.paragraphs
}

func (c *hookContext) Level() int          { return c.b.openParagraphs }
func (c *hookContext) BlockLevel() int     { return c.b.level }
func (c *hookContext) Environment() string { return c.b.env }
func (c *hookContext) Hooks() *hook.Set    { return (*hook.Set)(&c.b.hooks.table) }

func (c *hookContext) Position() (file string, line, column int) {
	if c.pos.File == nil {
		return "", 0, 0
	}
	line, column, _ = c.pos.Place()
	return c.pos.File.Name, line, column
}

func (c *hookContext) Text(text, style string) {
	b := c.b
	if b.v.para == nil {
		if c.name == hook.ParaBefore {
			c.fail("it may not start a paragraph")
			return
		}
		if b.hooks.depth >= maxHookDepth {
			b.hooks.broken = true
			c.fail("it starts paragraphs without end")
			return
		}
		if c.name == hook.ParaAfter {
			b.v.unit = nil
		}
		b.beginParagraph(c.pos, b.rtl)
		c.opened = true
	}
	c.wrote = true
	b.v.para.with(c.change(style)).write(text, c.pos)
}

func (c *hookContext) MarginNote(text, style string) {
	b := c.b
	st := b.styles.with(b.styles.with(b.styles.body(), &b.Theme.Page.MarginFont), c.change(style))
	note := b.newPen(st, nil, b.paraInstance("heading").Para)
	note.write(text, c.pos)
	if mark := (&flow.Mark{Margin: &note.text.Paragraph}); b.v.para != nil {
		b.v.para.mark(mark)
	} else {
		b.v.marks = append(b.v.marks, mark)
	}
}

func (c *hookContext) Space(glue string) {
	skip, err := unit.ParseSkip(glue)
	if err != nil {
		c.fail("%v", err)
	} else if p := c.horizontal(); p != nil {
		p.object(inline.Penalty(flow.Never))
		p.object(inline.Skip(c.b.skip(skip)))
	} else {
		c.b.v.gap.Glue = c.b.v.gap.Glue.Plus(c.b.skip(skip))
	}
}

func (c *hookContext) Penalty(cost int) {
	if p := c.horizontal(); p != nil {
		p.object(inline.Penalty(cost))
	} else {
		c.b.v.hasPenalty = false
		c.b.addPenalty(cost)
	}
}

func (c *hookContext) Par() {
	if c.inParagraphHook() {
		c.fail("it may not end the paragraph")
	} else {
		c.endOwnParagraph()
	}
}

func (c *hookContext) endOwnParagraph() {
	c.opened, c.wrote = false, false
	c.b.endParagraph()
}

func (c *hookContext) RawParagraph(text, style string) {
	if c.inParagraphHook() {
		c.fail("it may not add vertical material within a paragraph")
		return
	}
	c.endOwnParagraph()
	b := c.b
	b.addParSkip()
	b.rawParagraph(b.styles.with(b.style, c.change(style)), nil, "heading", func(p pen) { p.write(text, c.pos) })
}

func (c *hookContext) SetStyle(style string) {
	if p := c.horizontal(); p != nil {
		p.pen = p.with(c.change(style))
		// A paragraph that has no text yet takes the new style's line height too.
		if c.name == hook.ParaBegin {
			p.text.Style = p.style
		}
	} else {
		c.b.style = c.b.styles.with(c.b.style, c.change(style))
	}
}

func (c *hookContext) SetKey(key, value string) {
	keys := &c.b.v.nextKeys
	if p := c.horizontal(); p != nil {
		keys = &p.keys
	}
	if *keys == nil {
		*keys = template.Keys{}
	}
	if err := c.b.catalog.SetPara(*keys, key, template.Value{Text: value}); err != nil {
		c.fail("%v", err)
	}
}

// indentBox returns the width of the indent box, which exists only while para/begin runs.
func (c *hookContext) indentBox() *unit.Pt {
	if c.name != hook.ParaBegin {
		c.fail("only %s has the indent box", hook.ParaBegin)
		return new(unit.Pt)
	}
	return &c.b.v.para.indent
}

func (c *hookContext) Indent() float64 { return float64(*c.indentBox()) }

func (c *hookContext) OmitIndent() { *c.indentBox() = 0 }

func (c *hookContext) SetIndent(length string) {
	l, err := unit.ParseLength(length)
	if err != nil {
		c.fail("%v", err)
	}
	*c.indentBox() = c.b.length(l)
}
