package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/highlight"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const widestTab = 16

func (b *builder) code(c *doc.Code) {
	if b.Document.Diagrams[c] != nil {
		b.diagram(c)
		return
	}
	design := &b.Theme.Code
	b.useEnvironment(&doc.Env{BlockNode: c.BlockNode, Name: cmp.Or(c.Env, "verbatim")}, nil, func(u *use) {
		b.endUnit()
		if c.Title != "" {
			b.codeTitle(c, u)
		}
		plain := b.styles.inManner(b.style, inline.Literal)
		code := &flow.Code{Base: b.leaves, Pos: c.Pos, KeepLines: design.KeepLines}
		code.Marked = c.Marked
		code.CodeParams = inline.CodeParams{
			Text: c.Text, Lang: c.Lang, Styles: b.syntaxStyles(plain), NumberStyle: b.styles.with(plain, &design.NumberFont),
			Numbered: c.Numbered || b.Settings.LineNumbers, FirstLine: 1, MarkColor: design.Marked.Color,
			TabWidth: min(max(design.TabWidth, 1), widestTab), VisibleSpaces: u.Block.VisibleSpaces,
		}
		if c.Numbered {
			code.FirstLine = c.FirstLine
		}
		b.codeLines(u.element, strings.Count(c.Text, "\n")+1)
		b.adoptAnchors(b.add(code), u.element)
	})
}

// codeLines adds an element with one leaf for each line, in two allocations.
func (b *builder) codeLines(parent *tag.Element, count int) {
	elements, kids := make([]tag.Element, count), make([]tag.Kid, count)
	parent.Kids = slices.Grow(parent.Kids, count)
	for i := range elements {
		kids[i].Content = b.leaves
		b.leaves++
		elements[i] = tag.Element{Type: tag.CodeLine, Kids: kids[i : i+1 : i+1]}
		parent.Kids = append(parent.Kids, tag.Kid{Element: &elements[i]})
	}
}

func (b *builder) syntaxStyles(plain *inline.Style) [highlight.Classes]*inline.Style {
	all, known := b.styles.syntax[plain]
	if !known {
		for class := range all {
			all[class] = b.styles.named(plain, "syntax-"+highlight.Class(class).String())
		}
		b.styles.syntax[plain] = all
	}
	return all
}

// codeTitle is drawn within the block, but tagged before it, since it is not code.
func (b *builder) codeTitle(c *doc.Code, u *use) {
	title := &tag.Element{Type: tag.Text}
	if around := u.around; around == nil || u.Use.Env.Recipe == blockenv.Basic {
		title = u.element.Add(tag.Text)
	} else {
		around.Kids = slices.Insert(around.Kids, len(around.Kids)-1, tag.Kid{Element: title})
	}
	st := b.styles.with(b.style, &b.Theme.Code.TitleFont)
	b.rawParagraph(b.styles.inManner(st, inline.Address), title, "heading", func(p pen) { p.write(c.Title, c.Pos) })
	b.keep()
	b.addSpace(b.skip(u.Block.HeadingSep))
}
