package syntax

import (
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// The widths of indentation that make a line part of the block above it.
const (
	halfIndent = 2
	fullIndent = 4
)

func isBlank(c byte) bool { return c == ' ' || c == '\t' }

// Definition is one ": text". Its first children are Titles, its terms, unless it is a further
// definition of the terms before it.
type Definition struct {
	block
	width int
}

func (p *Parser) definitionRule() blockRule {
	markers := ":"
	if p.features.Has(dialect.OnlyPandoc) {
		markers = ":~"
	}
	return blockRule{
		triggers: markers,
		open: func(parent ast.Node, l line) (ast.Node, parser.State) {
			gap := span(l.text[1:], isBlank)
			switch parent.LastChild().(type) {
			case *ast.Paragraph, *Definition, *Table:
			case *ast.HTMLBlock: // a comment that a site's hook turns into the term
				if !p.features.Has(dialect.PythonHabits) {
					return decline()
				}
			default:
				return decline()
			}
			if gap == 0 || p.startsCaption(parent, l) {
				return decline()
			}
			width := l.indent + 1 + gap
			if l.text[1] == '\t' || gap > fullIndent {
				width = fullIndent
			}
			l.skip(1 + gap)
			return place(&Definition{width: width}, l.start), parser.HasChildren
		},
		next: func(n ast.Node, l line) parser.State {
			d := n.(*Definition)
			if l.indent == fullIndent && d.FirstChild() == d.LastChild() && !l.inVerbatim() {
				d.width = fullIndent
			}
			if l.indent < d.width && (hasPrefix(l.text, ": ") || markers != ":" && hasPrefix(l.text, "~ ")) {
				return parser.Close
			}
			return l.within(halfIndent, d.width)
		},
		close: p.closeDefinition,
	}
}

// closeDefinition takes the terms. Only now is it certain that they are no table.
func (p *Parser) closeDefinition(n ast.Node) {
	switch before := n.PreviousSibling().(type) {
	case *ast.Paragraph:
		first := n.FirstChild()
		for _, term := range before.Source() {
			n.InsertBefore(first, newTitle(p.src, term.Start, term.Stop))
		}
		n.(*Definition).SetBlankPreviousLines(before.HasBlankPreviousLines())
		n.Parent().RemoveChild(before)
	case *Table:
		if caption, ok := n.FirstChild().(*ast.Paragraph); ok && caption == n.LastChild() && before.Caption() == nil {
			before.setCaption(caption.Source())
			n.Parent().RemoveChild(n)
		}
	}
}
