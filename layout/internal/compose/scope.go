package compose

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/refs"
)

// Scope is what a block changes for its content. It saves the value first, and puts it back after.
type Scope struct {
	Env       string
	Level     int
	Nesting   *Nesting
	Style     *inline.Style
	Para      *Para
	ParIndent unit.Pt
	ParSkip   unit.Glue

	Start, End unit.Pt // the indents, from where lines start and end
	RTL        bool
	Frame      *flow.Frame
	MaxHeight  unit.Pt // of a picture
	// FrameStart and FrameEnd are the indents just within the frame, where a picture at a side stands.
	FrameStart, FrameEnd unit.Pt
	Pictures             Pictures
	Ground               style.Ink // the background of the innermost block or cell that has one
	// Aside is true within anything that sets its content apart from the document's own text.
	Aside bool
	// InNote is true within a footnote.
	InNote bool
	// Translated is true within a block whose tags give a language.
	Translated bool
	// SignedNotes marks notes with signs, such as a dagger, and not with numbers.
	SignedNotes bool
	// NoteInk and NoteGround are set where the foot of the page is no ground for the colours of the text.
	NoteInk, NoteGround style.Ink

	Parent  *tag.Element
	Tagging Tagging
	// ItemRef is the counters of the enclosing items, and ItemName how the innermost is referred to.
	ItemRef  string
	ItemName refs.Name
	// ItemPath is their numbers alone, joined by dots. With LegalNumbers, nested lists show it.
	ItemPath     string
	LegalNumbers bool
}

// Nesting is the inner-level counter of each open environment, from the innermost.
type Nesting struct {
	Counter string
	Outer   *Nesting
}

// Depth returns how many open environments have a counter. n may be nil.
func (n *Nesting) Depth(counter string) int {
	depth := 0
	for ; n != nil; n = n.Outer {
		if n.Counter == counter {
			depth++
		}
	}
	return depth
}

// Tagging says which elements a paragraph gets.
type Tagging uint8

// The choices.
const (
	UnitAndText Tagging = iota
	TextOnly            // a flattened paragraph
	Direct              // the content goes straight into the parent
)

// Para is a para instance, with the keys for a paragraph's own to be laid over.
type Para struct {
	*blockenv.Para
	Keys []template.Keys
}

// DocumentScope returns the scope outside all blocks.
func (c *Composer) DocumentScope() Scope {
	body := c.Styles.Body()
	return Scope{
		Env:       "document",
		Style:     body,
		Para:      c.ParaInstance("justify"),
		ParIndent: c.Theme.Body.ParIndent.Resolve(body.Size, 0),
		ParSkip:   c.Theme.Body.ParSkip.Resolve(body.Size, 0),
		RTL:       lang.For(c.Settings.Lang).RTL,
		Parent:    c.Tags.Root,

		LegalNumbers: c.Settings.LegalNumbering,
	}
}

// ParaInstance returns a para instance by name.
func (c *Composer) ParaInstance(name string) *Para {
	if name == "justify" && !c.Settings.Justify {
		name = "ragged"
	}
	if c.paras[name] == nil {
		keys := c.Theme.Catalog.Paras.Keys(name)
		para, err := c.Theme.Catalog.Para(keys)
		c.Report(err, diag.Error)
		c.paras[name] = &Para{Para: para, Keys: []template.Keys{keys}}
	}
	return c.paras[name]
}

// Font returns the present style after a change.
func (c *Composer) Font(change *style.Change) *inline.Style { return c.Styles.With(c.Style, change) }

// Room returns the width of a line here. In a table's cell it is only an upper bound.
func (c *Composer) Room() unit.Pt { return c.v.width - c.Start - c.End }

// Length resolves a length in the present font and line.
func (c *Composer) Length(l unit.Length) unit.Pt { return l.Resolve(c.Style.Size, c.Room()) }

// Skip resolves glue in the present font and line.
func (c *Composer) Skip(s unit.Skip) unit.Glue { return s.Resolve(c.Style.Size, c.Room()) }

// Rule returns the horizontal line that a border describes.
func (c *Composer) Rule(border style.Border) flow.Rule {
	thickness := max(c.Length(border.Widths.Top), c.Length(border.Widths.Bottom))
	return flow.Rule{Thickness: thickness, Color: border.Color}
}

// narrowestEms is the line that indents approach and never pass, so that any depth can be set.
const narrowestEms = 9

// PaperEdge is how near to the paper's edge nothing is put, since printers cannot reach it.
const PaperEdge = 20

// Indent moves the edges in. Near the narrowest line it moves them less than it is asked to.
func (c *Composer) Indent(start, end unit.Pt) {
	spare := max(c.Room()-narrowestEms*c.Style.Size, 0) / 2
	if asked := start + end; asked > spare && c.Level > 1 {
		start = start * spare / asked
		end = end * spare / asked
	}
	// A negative margin may reach into the page's, but not off the paper.
	reach := -max(min(c.Settings.Margin.Left, c.Settings.Margin.Right)-PaperEdge, 0)
	c.Start = max(c.Start+start, reach)
	c.End = max(c.End+end, reach)
}

// sides returns the indents as the page sees them.
func (c *Composer) sides() (left, right unit.Pt) {
	if c.RTL {
		return c.End, c.Start
	}
	return c.Start, c.End
}
