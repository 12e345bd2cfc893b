package flowchart

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// brackets lists the ways to write a shape, the longest opening first. Some have a second closing,
// which makes another shape.
var brackets = [...]struct{ open, close, shape, otherClose, otherShape string }{
	{open: "(((", close: ")))", shape: "dbl-circ"},
	{open: "((", close: "))", shape: "circle"},
	{open: "([", close: "])", shape: "stadium"},
	{open: "(-", close: "-)", shape: "ellipse"},
	{open: "(", close: ")", shape: "rounded"},
	{open: "[[", close: "]]", shape: "subroutine"},
	{open: "[(", close: ")]", shape: "cylinder"},
	{open: "[/", close: "/]", shape: "lean-r", otherClose: `\]`, otherShape: "trap-b"},
	{open: `[\`, close: `\]`, shape: "lean-l", otherClose: "/]", otherShape: "trap-t"},
	{open: "[", close: "]", shape: "rect"},
	{open: "{{", close: "}}", shape: "hexagon"},
	{open: "{", close: "}", shape: "diamond"},
	{open: ">", close: "]", shape: "odd"},
}

// nodes reads one node, or several with & between them.
func (p *parser) nodes() (nodes []*graph.Node, err error) {
	for more := true; more; more = p.rest.Eat("&") {
		p.rest.Space()
		n, err := p.node()
		if err != nil {
			return nil, err
		}
		if n != nil {
			nodes = append(nodes, n)
		}
		p.rest.Blanks()
	}
	return nodes, nil
}

// node returns nil for the properties of an edge, which are written like those of a node.
func (p *parser) node() (*graph.Node, error) {
	id := p.rest.Take(idLength(p.rest.S))
	if id.Empty() {
		return nil, p.rest.Expected("a node")
	}
	if p.edgeIDs[id.S] != nil && p.rest.Starts("@{") {
		_, err := p.rest.Properties()
		return nil, err
	}
	n, err := p.Node(id)
	if err != nil {
		return nil, err
	}
	p.mention(n)
	p.classes(n)
	if err = p.brackets(n); err != nil {
		return nil, err
	}
	if p.classes(n); p.rest.Starts("@{") {
		err = p.properties(n)
	}
	p.classes(n)
	return n, err
}

// idLength measures the ID at the start of text.
func idLength(text string) int {
	for i, r := range text {
		rest := text[i:]
		next, _ := utf8.DecodeRuneInString(rest[1:]) // It matters only after a character of one byte.
		switch {
		case unicode.IsSpace(r), strings.ContainsRune(`[](){}<>|;"@~^`, r):
			return i
		case r == '-' && strings.ContainsRune("->.", next), r == '=' && next == '=':
			return i
		case r == '.' && next == '-' && i > 0, r == '&' && i == 0:
			return i
		case strings.HasPrefix(rest, ":::"), strings.HasPrefix(rest, "%%"):
			return i
		}
	}
	return len(text)
}

func (p *parser) classes(n *graph.Node) {
	for p.rest.Eat(":::") {
		p.Sheet.Assign(n.ID, p.rest.Take(idLength(p.rest.S)).List()...)
	}
}

func (p *parser) brackets(n *graph.Node) (err error) {
	start := p.rest
	if start.Blanks(); start.Starts(">") {
		start = p.rest
	}
	if rest := start; rest.Eat("[|") { // The old way to give properties, such as borders.
		if _, ok := rest.Until("|"); ok {
			start = scan.Text{S: "[" + rest.S, At: rest.At - 1}
		}
	}
	// If "[/" is never closed as a slant, it starts a path in a rectangle, and so on.
	for _, b := range brackets {
		if !start.Starts(b.open) {
			continue
		}
		p.rest = start.From(len(b.open))
		var text, closing string
		if text, closing, err = p.text(b.close, cmp.Or(b.otherClose, b.close)); err != nil {
			continue
		}
		if n.Role == graph.Group {
			return nil
		}
		if n.Label, n.Shape = label.HTML(text), shape.Named(b.shape); closing != b.close {
			n.Shape = shape.Named(b.otherShape)
		}
		return nil
	}
	return err
}

// text reads a label up to one of its closings, and says which it was.
func (p *parser) text(closings ...string) (text, closing string, err error) {
	return readText(&p.rest, closings...)
}

func readText(t *scan.Text, closings ...string) (text, closing string, err error) {
	start := *t
	t.Space()
	quoted, isQuoted := t.Quoted()
	if !isQuoted && t.Starts(`"`) {
		return "", "", t.Errorf("this quotation mark has no partner")
	}
	var out strings.Builder
	out.WriteString(quoted)
	depth := 0
	for i := range len(t.S) {
		for _, closing := range closings {
			if depth == 0 && strings.HasPrefix(t.S[i:], closing) {
				if tail := strings.TrimRight(t.Take(i).S, " \t\r\n"); tail != "" && isQuoted {
					out.WriteString(" " + tail)
				} else {
					out.WriteString(tail)
				}
				t.Take(len(closing))
				return out.String(), closing, nil
			}
		}
		// Mermaid wants quotes around brackets. They can do without, if they pair up within a line.
		switch t.S[i] {
		case '[', '(', '{':
			depth++
		case ']', ')', '}':
			depth--
		}
		if depth < 0 || t.S[i] == '\n' && (depth > 0 || looksLikeLink(t.S[i+1:])) {
			break
		}
	}
	return "", "", start.Errorf("this label has no closing %s; put quotes around a label that has brackets", closings[0])
}

// looksLikeLink reports whether the first line of text is a statement, and so no part of a label.
func looksLikeLink(text string) bool {
	line, _, _ := strings.Cut(text, "\n")
	if end := strings.IndexAny(line, "])}|"); end >= 0 {
		line = line[:end]
	}
	return strings.Contains(line, "-->") || strings.ContainsAny(line, "[{")
}

func (p *parser) properties(n *graph.Node) error {
	properties, err := p.rest.Properties()
	if err != nil || n.Role == graph.Group {
		return err
	}
	if name, ok := properties["shape"]; ok {
		if n.Shape = shape.Named(name.S); n.Shape == nil {
			return name.Errorf("there is no shape %q; the nearest is %q", name.S, diag.Nearest(name.S, shape.Names()))
		}
		if n.Shape.IsSymbol() && n.Label.String() == n.ID {
			n.Label = nil
		}
	}
	if text, ok := properties["label"]; ok {
		n.Label = label.HTML(text.S)
	}
	return nil
}
