package compose

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// hookContext implements hook.Context for one call.
type hookContext struct {
	c     *Composer
	name  hook.Name
	label string
	pos   diag.Pos

	opened bool // the call started the paragraph that is open
	wrote  bool // it has added text to that paragraph
}

func (h *hookContext) fail(format string, args ...any) {
	h.c.Messages.Add(diag.BadHook.Errorf(h.pos, "hook %s, label %q: %s", h.name, h.label, fmt.Sprintf(format, args...)))
}

func (h *hookContext) inParagraphHook() bool {
	return h.name == hook.ParaBegin || h.name == hook.ParaEnd
}

// horizontal returns the paragraph that the call is writing in. If there is none, it ends any
// paragraph that the document has left open, so that the mode is vertical.
func (h *hookContext) horizontal() *OpenParagraph {
	if p := h.c.v.para; p != nil && (h.inParagraphHook() || h.wrote) {
		return p
	}
	h.c.EndParagraph()
	return nil
}

func (h *hookContext) change(text string) *style.Change {
	change, err := h.c.Theme.Catalog.Sheet.Parse(text)
	if err != nil {
		h.fail("%v", err)
	}
	return &change
}

func (h *hookContext) Paragraph() int {
	if p := h.c.v.para; p != nil {
		return p.number
	}
	return h.c.paragraphs
}

func (h *hookContext) Level() int          { return h.c.openParagraphs }
func (h *hookContext) BlockLevel() int     { return h.c.Level }
func (h *hookContext) Environment() string { return h.c.Env }
func (h *hookContext) Hooks() *hook.Set    { return (*hook.Set)(&h.c.hooks.table) }

func (h *hookContext) Position() (file string, line, column int) {
	if h.pos.File == nil {
		return "", 0, 0
	}
	line, column, _ = h.pos.Place()
	return h.pos.File.Name, line, column
}

func (h *hookContext) Text(text, style string) {
	c := h.c
	if c.v.para == nil {
		if h.name == hook.ParaBefore {
			h.fail("it may not start a paragraph")
			return
		}
		if c.hooks.depth >= maxHookDepth {
			c.hooks.broken = true
			h.fail("it starts paragraphs without end")
			return
		}
		if h.name == hook.ParaAfter {
			c.v.unit = nil
		}
		c.BeginParagraph(h.pos, c.RTL)
		h.opened = true
	}
	h.wrote = true
	c.v.para.With(h.change(style)).Write(text, h.pos)
}

func (h *hookContext) MarginNote(text, style string) {
	c := h.c
	st := c.Styles.With(c.Styles.With(c.Styles.Body(), &c.Theme.Page.MarginFont), h.change(style))
	note := c.NewPen(st, nil, "heading")
	note.Write(text, h.pos)
	h.mark(&flow.Mark{Margin: &note.Text.Paragraph})
}

// ShowLayer serves hook.ShowLayer.
func (h *hookContext) ShowLayer(name string) {
	if h.c.Layers.Find(name) == nil && !h.c.Theme.HasLayer(name) {
		h.fail("the theme has no layer %q", name)
		return
	}
	h.mark(&flow.Mark{Layer: name})
}

// mark puts a mark on the current line, or else on the next.
func (h *hookContext) mark(m *flow.Mark) {
	if p := h.c.v.para; p != nil {
		p.Mark(m)
	} else {
		h.c.Mark(m)
	}
}

func (h *hookContext) Space(glue string) {
	skip, err := unit.ParseSkip(glue)
	if err != nil {
		h.fail("%v", err)
	} else if p := h.horizontal(); p != nil && strings.HasSuffix(glue, "fill") {
		p.Fill(&doc.Fill{Node: doc.Node{Pos: h.pos}})
		p.Object(inline.Kern(h.c.Skip(skip).Width))
	} else if p != nil {
		p.Object(inline.Penalty(flow.Never))
		p.Object(inline.Skip(h.c.Skip(skip)))
	} else {
		h.c.v.gap.Glue = h.c.v.gap.Glue.Plus(h.c.Skip(skip))
	}
}

func (h *hookContext) Penalty(cost int) {
	if p := h.horizontal(); p != nil {
		p.Object(inline.Penalty(cost))
	} else {
		h.c.v.hasPenalty = false
		h.c.AddPenalty(cost)
	}
}

func (h *hookContext) Par() {
	if h.inParagraphHook() {
		h.fail("it may not end the paragraph")
	} else {
		h.endOwnParagraph()
	}
}

func (h *hookContext) endOwnParagraph() {
	h.opened, h.wrote = false, false
	h.c.EndParagraph()
}

func (h *hookContext) RawParagraph(text, style string) {
	if h.inParagraphHook() {
		h.fail("it may not add vertical material within a paragraph")
		return
	}
	h.endOwnParagraph()
	c := h.c
	c.AddParSkip()
	c.RawParagraph(c.Styles.With(c.Style, h.change(style)), nil, "heading", func(p Pen) { p.Write(text, h.pos) })
}

func (h *hookContext) SetStyle(style string) {
	if p := h.horizontal(); p != nil {
		p.Pen = p.With(h.change(style))
		// A paragraph that has no text yet takes the new style's line height too.
		if h.name == hook.ParaBegin {
			p.Text.Style = p.Style
		}
	} else {
		h.c.Style = h.c.Styles.With(h.c.Style, h.change(style))
	}
}

func (h *hookContext) SetKey(key, value string) {
	keys := &h.c.v.nextKeys
	if p := h.horizontal(); p != nil {
		keys = &p.keys
	}
	if *keys == nil {
		*keys = template.Keys{}
	}
	if err := h.c.Theme.Catalog.SetPara(*keys, key, template.Value{Text: value}); err != nil {
		h.fail("%v", err)
	}
}

// indentBox returns the width of the indent box, which exists only while para/begin runs.
func (h *hookContext) indentBox() *unit.Pt {
	if h.name != hook.ParaBegin {
		h.fail("only %s has the indent box", hook.ParaBegin)
		return new(unit.Pt)
	}
	return &h.c.v.para.indent
}

func (h *hookContext) Indent() float64 { return float64(*h.indentBox()) }

func (h *hookContext) OmitIndent() { *h.indentBox() = 0 }

func (h *hookContext) SetIndent(length string) {
	l, err := unit.ParseLength(length)
	if err != nil {
		h.fail("%v", err)
	}
	*h.indentBox() = h.c.Length(l)
}
