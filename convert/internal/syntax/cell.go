package syntax

import (
	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
)

// cellFences ends a cell only at a fence that is indented no further than its first, as knitr does. A string in
// its code may hold others.
type cellFences struct{ parser.BlockParser }

func (f cellFences) Continue(n ast.Node, r text.Reader, pc parser.Context) parser.State {
	src, code, l := r.Source(), n.(*ast.CodeBlock), peek(r, pc)
	if !hasPrefix(l.text, "```") || !hasPrefix(code.Info.Bytes(src), "{r") ||
		l.start-lineStart(src, l.start) <= n.Pos()-lineStart(src, n.Pos())+1 {
		return f.BlockParser.Continue(n, r, pc)
	}
	_, segment := r.PeekLine()
	code.Value.AppendSegment(segment)
	l.consume()
	return parser.Continue | parser.NoChildren
}
