// Package mindmap reads and draws Mermaid's mind maps.
package mindmap

import (
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// The bounds of a mind map.
const (
	maxIdeas = 500
	maxDepth = 24
)

// idea is a node of the map. The root stands for the whole.
type idea struct {
	text     label.Text
	shape    *shape.Shape // nil if the author chose none
	children []*idea
	indent   int
}

// brackets has the longer of two that start alike first.
var brackets = [...]struct{ open, close, shape string }{
	{"((", "))", "circle"},
	{"))", "((", "bang"},
	{"{{", "}}", "hexagon"},
	{"(-", "-)", "cloud"},
	{"(", ")", "rounded"},
	{")", "(", "cloud"},
	{"[", "]", "rect"},
}

// Parse reads a mind map.
func Parse(source *kind.Source) (kind.Diagram, error) {
	var path []*idea // from the root to the last idea
	count := 0
	for rest := source.Body; !rest.Empty(); {
		start := rest.At
		rest.Blanks()
		if rest.Empty() || rest.Starts("\n") || rest.Starts("::") || rest.Starts("%%") {
			rest.Line() // Icons and classes need a style sheet.
			continue
		}
		at := rest
		next := readIdea(&rest)
		next.indent = at.At - start
		for len(path) > 1 && path[len(path)-1].indent >= next.indent {
			path = path[:len(path)-1]
		}
		if count++; count > maxIdeas || len(path) == maxDepth {
			return nil, at.Errorf("it has more than %d nodes, or more than %d levels", maxIdeas, maxDepth)
		}
		if len(path) > 0 {
			parent := path[len(path)-1]
			parent.children = append(parent.children, next)
		}
		path = append(path, next)
	}
	if len(path) == 0 {
		return nil, source.Body.Errorf("it has nothing to draw")
	}
	return path[0], nil
}

// readIdea consumes a line, or more if a quoted label runs on.
func readIdea(t *scan.Text) *idea {
	rest := *t
	rest.While(func(r rune) bool { return !strings.ContainsRune("([){\n", r) })
	for _, b := range brackets {
		inside := rest
		if !inside.Eat(b.open) {
			continue
		}
		text, isQuoted := inside.Quoted()
		line := inside.Line().Uncommented().Trim()
		line, _, _ = line.Cut(":::")
		if before, closed := strings.CutSuffix(line.S, b.close); closed {
			if *t = inside; !isQuoted {
				text = before
			}
			return &idea{text: label.Markdown(strings.Trim(text, "`")), shape: shape.Named(b.shape)}
		}
	}
	return &idea{text: label.Markdown(t.Line().Uncommented().Unquoted())}
}

func (n *idea) Read(r *kind.Reading) {
	r.Say("Mind map of %s", "%s", n.text.String())
	n.readBranches(r)
}

func (n *idea) readBranches(r *kind.Reading) {
	var names []string
	for _, child := range n.children {
		names = append(names, child.text.String())
	}
	if len(names) > 0 {
		r.Say("%s branches into %s", "%s → %s", n.text.String(), r.List(names))
	}
	for _, child := range n.children {
		child.readBranches(r)
	}
}
