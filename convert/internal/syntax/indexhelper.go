package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/ast"
)

// IndexHelper is mdbook-indexing's {{i:shown}}, {{ii:italic}} or {{hi:hidden}}.
type IndexHelper struct {
	inline
	Text           string // Markdown
	Offset         int
	Italic, Hidden bool
}

func (p *Parser) parseIndexHelper(c cursor) ast.Node {
	kind, _, _ := bytes.Cut(c.rest[:min(len(c.rest), len("{{ii:"))], []byte(":"))
	n := &IndexHelper{Offset: c.at + len(kind) + len(":"), Italic: string(kind) == "{{ii", Hidden: string(kind) == "{{hi"}
	if string(kind) != "{{i" && !n.Italic && !n.Hidden {
		return nil
	}
	end := p.find("}}", n.Offset, c.limit())
	if end < 0 {
		return nil
	}
	c.advanceTo(n.Offset)
	n.Text = string(bytes.TrimSpace(c.advanceTo(end)))
	c.advanceTo(end + len("}}"))
	return place(n, c.at)
}
