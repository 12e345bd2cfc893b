package syntax

import (
	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// Edit is a critic mark, such as {++new++}. Its parts are Markdown that is not yet parsed.
type Edit struct {
	inline
	Parts []EditPart
}

// EditPart is the old or the new text of an Edit, or a remark.
type EditPart struct {
	Meaning doc.SpanKind
	Text    string
	Offset  int
}

func (p *Parser) parseCritic(c cursor) ast.Node {
	const width = len("{++")
	var closer string
	var meaning doc.SpanKind
	switch string(c.rest[:min(width, len(c.rest))]) {
	case "{++":
		closer, meaning = "++}", doc.Inserted
	case "{--":
		closer, meaning = "--}", doc.Deleted
	case "{~~":
		closer, meaning = "~~}", doc.Deleted
	case "{==":
		closer, meaning = "==}", doc.Marked
	case "{>>":
		closer, meaning = "<<}", doc.Small
	default:
		return nil
	}
	start := c.at + width
	stop := p.find(closer, start, c.limit())
	if stop < 0 {
		return nil
	}
	n := place(&Edit{}, c.at)
	if closer == "~~}" {
		if arrow := p.find("~>", start, stop); arrow >= 0 {
			c.advanceTo(start)
			n.Parts = append(n.Parts, EditPart{meaning, string(c.advanceTo(arrow)), start})
			start, meaning = arrow+len("~>"), doc.Inserted
		}
	}
	c.advanceTo(start)
	n.Parts = append(n.Parts, EditPart{meaning, string(c.advanceTo(stop)), start})
	c.advanceTo(stop + width)
	return n
}
