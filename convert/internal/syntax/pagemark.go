package syntax

import (
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// PageBreak is \newpage or its like, alone on a line.
type PageBreak struct{ block }

// Contents is [TOC] or its like, alone on a line.
type Contents struct {
	block
	Whole bool
}

// IsPageBreak reports whether some TeX does nothing but start a new page.
func IsPageBreak(tex string) bool {
	switch strings.TrimSuffix(tex, "{}") {
	case `\newpage`, `\pagebreak`, `\clearpage`, `\cleardoublepage`:
		return true
	}
	return false
}

func pageMarkRule() blockRule {
	return blockRule{
		triggers: `[\`,
		open: func(_ ast.Node, l line) (ast.Node, parser.State) {
			const contents dialect.Words = `[TOC] [toc] [[TOC]] [[toc]] [[_TOC_]] \tableofcontents`
			var n ast.Node
			switch text := util.BytesToReadOnlyString(l.text); {
			case IsPageBreak(text):
				n = place(&PageBreak{}, l.start)
			case contents.Has(text):
				n = place(&Contents{Whole: text[0] == '\\'}, l.start)
			default:
				return decline()
			}
			l.consume()
			return n, parser.NoChildren
		},
	}
}
