// Package shape makes the kinds of block and inline that every syntax has a spelling for: headings,
// lists, environments, figures and code, with what their attributes ask.
package shape

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/ids"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Maker adds blocks to a tree.
type Maker struct {
	// Markdown adds text that stood in an attribute to the paragraph under way. At first it
	// takes the text as it is.
	Markdown func(text string, offset int)

	profile   *dialect.Profile
	hideLines map[string]string
	in        *input.Cursor
	tree      *tree.Stack
	line      *line.Writer
	index     *ids.Index
	log       *report.Log

	pictures map[*doc.Image]Picture
	// Whether the page has had a picture at a side, and a span that is floated right.
	hasSides, hasSpansAtRight bool
}

// NewMaker returns a maker, which finishes the paragraphs of the tree from now on.
func NewMaker(o markup.Options, in *input.Cursor, t *tree.Stack, index *ids.Index, log *report.Log) *Maker {
	m := &Maker{
		Markdown:  t.Line.Write,
		profile:   o.Dialect,
		hideLines: o.HideLines,
		in:        in,
		tree:      t,
		line:      t.Line,
		index:     index,
		log:       log,
		pictures:  map[*doc.Image]Picture{},
	}
	t.Finisher = m
	return m
}

// Phrase returns an attribute's value, read as Markdown.
func (m *Maker) Phrase(a attr.Attr) []doc.Inline {
	if a.Value == "" {
		return nil
	}
	inlines, _ := m.tree.Phrase(func() { m.Markdown(a.Value, a.Offset+len(a.Name)+len(`="`)) })
	return inlines
}

// PageBreak starts a new page.
func (m *Maker) PageBreak(offset int) { m.tree.Put(&doc.PageBreak{BlockNode: m.tree.BlockAt(offset)}) }

// Rule adds a thematic break.
func (m *Maker) Rule(offset int) { m.tree.Put(&doc.Rule{BlockNode: m.tree.BlockAt(offset)}) }

// Equation displays a formula.
func (m *Maker) Equation(f syntax.Formula) {
	equation := &doc.Equation{BlockNode: m.tree.BlockAt(f.Offset), TeX: f.TeX}
	equation.ID = f.Attrs.Get("id")
	m.tree.Put(equation)
}

// Formula adds maths to the paragraph under way, or displays it if it asks for that and can be.
func (m *Maker) Formula(f syntax.Formula, display bool) {
	if display && !m.tree.In(tree.OneLine|tree.TableCell|tree.HTMLTitle) && !m.line.InLink() {
		m.Equation(f)
	} else {
		m.line.Add(&doc.Math{Node: m.in.At(f.Offset), TeX: f.TeX, Display: display})
		m.tree.Anchor(f.Attrs)
	}
	m.line.Record(f.TeX)
}

// PageContents adds a list of the page's own headings, down to a level.
func (m *Maker) PageContents(offset, deepest int) {
	list := &doc.Env{BlockNode: m.tree.BlockAt(offset), Name: "itemize", Tight: true}
	m.index.Contents(list, deepest)
	m.tree.Put(list)
}

// KeepFromPageContents leaves a heading out of the list that PageContents makes, and of no other.
func (m *Maker) KeepFromPageContents(h *doc.Heading) { m.index.KeepFromContents(h) }

// OpenHeading starts a heading. Tag is what closes it, here and in the other methods that open.
func (m *Maker) OpenHeading(tag string, offset, level int, attrs attr.List) *tree.Frame {
	f := m.tree.Open(tag, offset, func(f *tree.Frame, body []doc.Block) {
		h := &doc.Heading{BlockNode: f.Node, Level: level, Inlines: tree.Flatten(body)}
		m.index.Heading(h, m.line.StopRecording())
		attrs = append(attrs, f.Attrs...)
		m.Decorate(h, attrs)
		if tag == "" { // a tag's attributes are arranged with its frame
			m.clearIf(Clears(attrs), h.Node)
		}
		if level == 1 && m.tree.Depth() == 1 && attrs.HasClass("appendix") {
			m.tree.Put(&doc.Division{BlockNode: doc.BlockNode{Node: h.Node}, Matter: doc.Appendices})
		}
		m.tree.Put(h)
	})
	f.Mode |= tree.OneLine | tree.NoFigures
	m.line.StartRecording()
	return f
}

// OpenEnv starts a use of an environment that is no list.
func (m *Maker) OpenEnv(tag string, offset int, env *doc.Env) *tree.Frame {
	f := m.tree.Open(tag, offset, func(f *tree.Frame, body []doc.Block) {
		env.BlockNode, env.Body = f.Node, body
		if f.Title != nil {
			env.Title = f.Title
		}
		m.tree.Put(env)
	})
	if env.Name == "center" || strings.HasPrefix(env.Name, "flush") {
		f.Mode |= tree.NoFigures
	}
	return f
}

// OpenList starts a list. What stands in it outside any item joins the item before.
func (m *Maker) OpenList(tag string, offset int, list *doc.Env) *tree.Frame {
	f := m.tree.Open(tag, offset, func(f *tree.Frame, body []doc.Block) {
		list.BlockNode = f.Node
		for _, block := range body {
			if _, isItem := block.(*doc.Item); isItem {
				list.Body = append(list.Body, block)
			} else if len(list.Body) == 0 {
				m.tree.Put(block)
			} else {
				item := list.Body[len(list.Body)-1].(*doc.Item)
				block.Common().Joined = block.Common().Joined && len(item.Body) > 0
				item.Body = append(item.Body, block)
			}
		}
		if len(list.Body) > 0 {
			m.tree.Put(list)
		}
	})
	f.Role = tree.List
	return f
}

// OpenItem starts an item of the list that is open.
func (m *Maker) OpenItem(tag string, offset int, item *doc.Item) *tree.Frame {
	f := m.tree.Open(tag, offset, func(f *tree.Frame, body []doc.Block) {
		item.BlockNode, item.Body = f.Node, body
		m.Decorate(item, f.Attrs)
		m.tree.Put(item)
	})
	f.Role = tree.Item
	return f
}
