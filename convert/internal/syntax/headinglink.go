package syntax

import (
	"bytes"
	"cmp"

	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/source"
)

// HeadingLink is [A heading], [A heading][] or [words][A heading], where no definition has that label.
type HeadingLink struct {
	inline
	Heading NamedHeading
}

// NamedHeading is a heading as it was typed.
type NamedHeading struct {
	Text string
	ID   string // empty unless its author gave one
}

// headingLink returns the link that the brackets from an offset to the cursor make, and the offset after it.
func (p *Parser) headingLink(open int, c cursor) (ast.Node, int) {
	label, end := p.src[open+1:c.at], c.at+1
	if byteAt(c.rest, 1) == '[' && byteAt(c.rest, 2) != '^' {
		closer := p.find("]", c.at+2, min(c.limit(), c.at+longestLabel))
		if closer < 0 {
			return nil, 0
		}
		if end = closer + 1; closer > c.at+2 {
			label = p.src[c.at+2 : closer]
		}
	}
	if len(label) > longestLabel {
		return nil, 0
	}
	heading, ok := cmp.Or(p.around.page, p.Tree).headingsFrom(c.parent)[Label(label)]
	// In "tool [options]" the brackets are meant to be seen.
	isDoubtful := end == c.at+1 && !bytes.ContainsAny(label, " \n") && !p.features.Has(dialect.OnlyPandoc)
	if !ok || isDoubtful && source.Compose(string(label)) != source.Compose(heading.Text) {
		return nil, 0
	}
	return place(&HeadingLink{Heading: heading}, open), end
}

// headingsFrom returns the headings by their labels. Until the tree has a root, that is found from a node in it.
func (t *Tree) headingsFrom(n ast.Node) map[string]NamedHeading {
	if t.headings == nil {
		for n.Parent() != nil {
			n = n.Parent()
		}
		t.headings = map[string]NamedHeading{}
		t.collectHeadings(cmp.Or(t.Root, n))
	}
	return t.headings
}

func (t *Tree) collectHeadings(parent ast.Node) {
	for n := range parent.Children() {
		if _, isDiv := n.(*Container); isDiv {
			t.collectHeadings(n)
		}
		h, ok := n.(*ast.Heading)
		if !ok || len(h.Source()) != 1 {
			continue
		}
		typed := bytes.TrimSpace(h.Source()[0].Bytes(t.src))
		var id string
		if open := bytes.LastIndexByte(typed, '{'); open > 0 {
			if attrs, end, ok := attr.Braces(typed, open); ok && end == len(typed) {
				typed, id = bytes.TrimSpace(typed[:open]), attrs.Get("id")
			}
		}
		if _, taken := t.headings[Label(typed)]; !taken && len(typed) > 0 {
			t.headings[Label(typed)] = NamedHeading{string(typed), id}
		}
	}
}
