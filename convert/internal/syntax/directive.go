package syntax

import (
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
)

// PageBreak is \newpage or its like, alone on a line.
type PageBreak struct{ block }

// Contents is [TOC] or its like, alone on a line.
type Contents struct {
	block
	Whole bool
}

func directiveRule() blockRule {
	return blockRule{
		triggers: `[\`,
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			var n ast.Node
			switch string(l.text) {
			case `\newpage`, `\pagebreak`, `\clearpage`, `\cleardoublepage`, `\newpage{}`, `\pagebreak{}`:
				n = place(&PageBreak{}, l.start)
			case "[TOC]", "[toc]", "[[TOC]]", "[[toc]]", "[[_TOC_]]", `\tableofcontents`:
				n = place(&Contents{Whole: l.text[0] == '\\'}, l.start)
			default:
				return decline()
			}
			l.consume()
			return n, parser.NoChildren
		},
	}
}
