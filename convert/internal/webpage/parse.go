package webpage

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/convert/internal/htmlreader"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

const (
	// maxDepth is where elements stop nesting. Deeper ones are empty, and their text follows them.
	maxDepth = 128
	// maxNodes bounds the memory that a page takes.
	maxNodes = 2_000_000
	// maxAttributes is how many of an element's are looked at.
	maxAttributes = 64
)

// parser builds a tree from x/net/html's tokens. That package's own parser keeps no offsets, and may
// multiply the elements of a page that leaves many open.
type parser struct {
	open  []*node
	count int
	// deepAt and cutAt are the offsets at which the limits were reached, or 0.
	deepAt, cutAt int
}

func (p *parser) parse(src []byte) *node {
	root := &node{name: "#page", end: len(src)}
	p.open = []*node{root}
	z := html.NewTokenizer(bytes.NewReader(src))
	for at := 0; ; {
		kind := z.Next()
		start := at
		at = min(at+len(z.Raw()), len(src))
		if p.count > maxNodes {
			p.cutAt = start
			return root
		}
		switch kind {
		case html.ErrorToken:
			return root
		case html.TextToken:
			p.add(&node{text: string(z.Text()), start: start, end: at})
		case html.StartTagToken, html.SelfClosingTagToken:
			token := z.Token()
			n := &node{name: token.Data, attrs: token.Attr[:min(len(token.Attr), maxAttributes)], start: start, end: at}
			n.classes = strings.Fields(n.attr("class"))
			isEmpty := kind == html.SelfClosingTagToken
			if isEmpty {
				z.NextIsNotRawText()
			}
			p.start(n, isEmpty || isVoid(n.name))
		case html.EndTagToken:
			name, _ := z.TagName()
			p.finish(string(name), at)
		}
	}
}

func (p *parser) add(n *node) {
	n.parent = p.open[len(p.open)-1]
	n.parent.children = append(n.parent.children, n)
	p.count++
}

func isVoid(name string) bool {
	switch name {
	case "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr":
		return true
	}
	return false
}

func (p *parser) start(n *node, isEmpty bool) {
	// Minifiers leave out the closing tags that the next element implies.
	switch n.name {
	case "li":
		p.closeNearest("li", "ul ol menu table")
	case "dt", "dd":
		p.closeNearest("dt dd", "dl table")
	case "td", "th":
		p.closeNearest("td th", "table")
	case "tr":
		p.closeNearest("tr", "table")
	case "thead", "tbody", "tfoot":
		p.closeNearest("thead tbody tfoot", "table")
	case "body":
		p.closeNearest("head", "")
	}
	if htmlreader.IsBlock(n.name) && n.name != "textarea" {
		p.closeNearest("p", "table button svg")
	}
	p.add(n)
	switch {
	case isEmpty:
	case len(p.open) < maxDepth:
		p.open = append(p.open, n)
	case p.deepAt == 0:
		p.deepAt = n.start
	}
}

// closeNearest closes the innermost element with one of some names, unless a bound is open within it.
func (p *parser) closeNearest(names, bounds dialect.Words) {
	for i, n := range slices.Backward(p.open) {
		if names.Has(n.name) {
			p.open = p.open[:i]
			return
		}
		if bounds.Has(n.name) {
			return
		}
	}
}

func (p *parser) finish(name string, end int) {
	for i, n := range slices.Backward(p.open) {
		if n.name == name {
			n.end, p.open = end, p.open[:i]
			return
		}
		// A stray tag closes nothing beyond its table.
		if n.name == "table" {
			return
		}
	}
}
