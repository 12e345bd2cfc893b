package webpage

import (
	"iter"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// node is an element or, if it has no name, a text.
type node struct {
	name       string
	text       string
	attrs      []html.Attribute
	classes    []string
	start, end int // in the file
	parent     *node
	children   []*node
	rule       dialect.Rule
}

func (n *node) lookup(name string) (string, bool) {
	for _, a := range n.attrs {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

func (n *node) attr(name string) string {
	value, _ := n.lookup(name)
	return value
}

func (n *node) means(meanings ...dialect.Meaning) bool {
	return slices.Contains(meanings, n.rule.Means)
}

// all yields a node and all that is within it, in the order of the file.
func (n *node) all() iter.Seq[*node] {
	return func(yield func(*node) bool) { n.visit(yield) }
}

func (n *node) visit(yield func(*node) bool) bool {
	if !yield(n) {
		return false
	}
	for _, child := range n.children {
		if !child.visit(yield) {
			return false
		}
	}
	return true
}

// find returns the first of all that matches, or nil.
func (n *node) find(matches func(*node) bool) *node {
	for inner := range n.all() {
		if matches(inner) {
			return inner
		}
	}
	return nil
}

func named(name string) func(*node) bool { return func(n *node) bool { return n.name == name } }

func meaning(m dialect.Meaning) func(*node) bool { return func(n *node) bool { return n.means(m) } }

// isLeftOut reports whether an element is no part of the text around it, or is hidden and no rule says what it is.
func (n *node) isLeftOut() bool {
	if !n.means(dialect.AsHTML) {
		return n.means(dialect.Furniture, dialect.FormulaNumber)
	}
	_, hidden := n.lookup("hidden")
	style := strings.ReplaceAll(n.attr("style"), " ", "")
	return hidden || slices.Contains(n.classes, "hidden") || strings.Contains(style, "display:none")
}

// source returns the text within a node, with all its white space.
func (n *node) source() string {
	var text strings.Builder
	n.writeSource(&text)
	return text.String()
}

func (n *node) writeSource(text *strings.Builder) {
	text.WriteString(n.text)
	if n.name == "br" {
		text.WriteByte('\n')
	}
	for _, child := range n.children {
		if !child.isLeftOut() {
			child.writeSource(text)
		}
	}
}

// words returns the text within a node, on one line.
func (n *node) words() string { return strings.Join(strings.Fields(n.source()), " ") }
