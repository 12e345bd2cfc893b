package shape

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// The classes with which the common style sheets float something.
const (
	leftClasses  dialect.Words = "float-left float-start floatleft pull-left is-pulled-left wrap-left"
	rightClasses dialect.Words = "float-right float-end floatright pull-right is-pulled-right wrap-right"
)

func sideNamed(name string) doc.Side {
	switch strings.ToLower(name) {
	case "left", "inline-start":
		return doc.LeftSide
	case "right", "inline-end":
		return doc.RightSide
	}
	return doc.NoSide
}

// floatSide returns the side to which attributes float any element.
func floatSide(attrs attr.List) doc.Side {
	if float := cmp.Or(attrs.Style("float"), attrs.Get("float", "wrap")); float != "" {
		return sideNamed(float)
	}
	switch classes := attrs.Classes(); {
	case slices.ContainsFunc(classes, leftClasses.Has):
		return doc.LeftSide
	case slices.ContainsFunc(classes, rightClasses.Has):
		return doc.RightSide
	}
	return doc.NoSide
}

// SideOf returns the side to which attributes float a picture or a figure, whose alignment does too.
func (m *Maker) SideOf(attrs attr.List) doc.Side {
	side := cmp.Or(floatSide(attrs), sideNamed(attrs.Get("align")))
	for _, class := range attrs.Classes() {
		side = cmp.Or(side, sideNamed(strings.TrimPrefix(strings.TrimPrefix(class, "align"), "-")))
	}
	m.hasSides = m.hasSides || side != doc.NoSide
	return side
}

// Clear ends the flow of text around the pictures before it.
func (m *Maker) Clear(offset int) {
	if m.hasSides && !m.tree.In(tree.OneLine|tree.Preformatted) {
		m.tree.Put(&doc.Space{BlockNode: m.tree.BlockAt(offset), Clears: true})
	}
}

// Clears reports whether attributes put their element below any floated picture.
func Clears(attrs attr.List) bool {
	const sides dialect.Words = "left right both all true"
	a, given := attrs.Lookup("clear")
	return given && a.Bare || sides.Has(cmp.Or(attrs.Style("clear"), strings.ToLower(a.Value))) ||
		attrs.HasClass("clear", "clear-both", "clear-left", "clear-right")
}

// Arrange applies to an open frame what its attributes say of its look and of floats. A plain
// one has no meaning or title of its own, so it may turn into a figure.
func (m *Maker) Arrange(f *tree.Frame, attrs attr.List, plain bool) {
	if len(attrs) == 0 {
		return
	}
	f.Node.Look = LookOf(attrs)
	side, before := floatSide(attrs), Clears(attrs)
	after := attrs.HasClass("clearfix") || attrs.Style("display") == "flow-root"
	if side == doc.NoSide && !before && !after {
		return
	}
	finish := f.Finish
	f.Finish = func(f *tree.Frame, body []doc.Block) {
		m.clearIf(before, f.Node.Node)
		mayFloat := plain && f.Role == tree.Other && !m.tree.In(tree.OneLine)
		switch {
		case side != doc.NoSide && mayFloat && isPictureWithWords(body):
			m.putAtSide(f.Node, body, side, attrs)
		case side == doc.RightSide && mayFloat && isOneShortLine(body):
			p := body[0].(*doc.Paragraph)
			p.Inlines = slices.Insert(p.Inlines, 0, doc.Inline(&doc.Fill{Node: p.Node}))
			finish(f, body)
		default:
			finish(f, body)
		}
		m.clearIf(after, f.Node.Node)
	}
}

func (m *Maker) clearIf(asked bool, at doc.Node) {
	if asked && m.hasSides && m.tree.Top().Role != tree.List && m.tree.Top().Tag != "table" {
		m.tree.Put(&doc.Space{BlockNode: doc.BlockNode{Node: at}, Clears: true})
	}
}

// isPictureWithWords tells a floated picture with its legend from a column of a page's layout.
func isPictureWithWords(body []doc.Block) bool {
	const mostBlocks = 4
	images, blocks := 0, 0
	doc.Walk(body, func(node doc.Visited) {
		switch node.(type) {
		case *doc.Image:
			images++
		case *doc.Paragraph, *doc.Figure, *doc.Env:
			blocks++
		case doc.Block:
			blocks += mostBlocks
		}
	})
	return images == 1 && blocks <= mostBlocks
}

// isOneShortLine recognises the like of a date.
func isOneShortLine(body []doc.Block) bool {
	const longest = 40
	if len(body) != 1 {
		return false
	}
	p, ok := body[0].(*doc.Paragraph)
	isBreak := func(in doc.Inline) bool { _, ok := in.(*doc.Break); return ok }
	return ok && !slices.ContainsFunc(p.Inlines, isBreak) && len(doc.PlainText(p.Inlines)) <= longest
}

func (m *Maker) putAtSide(node doc.BlockNode, body []doc.Block, side doc.Side, attrs attr.List) {
	figure, ok := body[0].(*doc.Figure)
	if !ok || len(body) > 1 || node.ID != "" {
		figure = &doc.Figure{BlockNode: node, Body: body}
		figure.Keys = nil
	}
	figure.Side, figure.Width = side, m.lengthOf(attrs, "width")
	m.hasSides = true
	m.tree.Put(figure)
}

// moveToLineEnds puts each span that is floated right at the end of its line, and ends the line
// there. On the web such a span is often written before the words that stand to its left.
func moveToLineEnds(inlines []doc.Inline) []doc.Inline {
	var moved, waiting []doc.Inline
	hasWords, ended := false, false
	for _, in := range inlines {
		span, isSpan := in.(*doc.Span)
		text, isText := in.(*doc.Text)
		_, isBreak := in.(*doc.Break)
		switch {
		case isSpan && span.Look != nil && span.Look.AtRight:
			waiting = append(waiting, in)
			ended = hasWords
			continue
		case isBreak:
			moved = append(moved, waiting...)
			waiting, hasWords, ended = nil, false, false
		case line.IsMark(in), isText && strings.TrimSpace(text.Text) == "":
		case ended:
			moved = append(append(moved, waiting...), &doc.Break{Node: doc.Node{Pos: in.Position()}})
			waiting, ended = nil, false
		default:
			hasWords = true
		}
		moved = append(moved, in)
	}
	return append(moved, waiting...)
}

// SpanLook is LookOf for a span, which may also be floated to the right.
func (m *Maker) SpanLook(attrs attr.List) *doc.Look {
	look := LookOf(attrs)
	if floatSide(attrs) == doc.RightSide {
		look = cmp.Or(look, &doc.Look{})
		look.AtRight = true
		m.hasSpansAtRight = true
	}
	return look
}

// IsFloatClass reports whether a class only floats or clears, and so names no environment.
func IsFloatClass(name string) bool {
	return leftClasses.Has(name) || rightClasses.Has(name) || name == "clearfix"
}
