package convert

import (
	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/syntax"
)

// attachedLang returns the language in the attributes that follow a link or emphasis, or "".
func (w *walker) attachedLang(n ast.Node) string {
	if next, ok := n.NextSibling().(*syntax.InlineAttributes); ok && next.Attached {
		return w.Shape.LangOf(next.Attrs)
	}
	return ""
}

// trailingAttributes returns the attributes that end a block's text and are the block's own.
func trailingAttributes(n ast.Node) attr.List {
	if last, ok := n.LastChild().(*syntax.InlineAttributes); ok && !last.Attached {
		return last.Attrs
	}
	return nil
}
