package svg

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// maxNodes bounds the memory that the tree takes.
const maxNodes = 2_000_000

// node is an element or, if it has no name, a piece of text.
type node struct {
	name     string
	text     string
	attrs    declarations
	classes  []string
	children []*node
	parent   *node
	previous *node // the element before it
	last     *node // its last child element
	html     bool  // inside a foreignObject or a flowRoot
	private  bool  // in an editor's own namespace
	weight   int   // the work of drawing it once

	// The rest is filled in while drawing.
	active   bool // being drawn, so a reference to it is a cycle
	cascaded bool
	loops    bool // it has an endless animation
	declared declarations
	style    *style // as it stands in the tree
	used     *instance
	outline  []draw.Segment // a path's parsed data
	image    *embedded
}

type declaration struct{ name, value string }

// declarations are attributes or CSS properties. The last of a name counts.
type declarations []declaration

func (d declarations) lookup(name string) (string, bool) {
	for i := len(d) - 1; i >= 0; i-- {
		if d[i].name == name {
			return d[i].value, true
		}
	}
	return "", false
}

func (d declarations) get(name string) string {
	value, _ := d.lookup(name)
	return value
}

func (n *node) attr(name string) string { return n.attrs.get(name) }

func (n *node) textContent() string {
	var text strings.Builder
	for _, child := range n.children {
		text.WriteString(child.text)
	}
	return text.String()
}

type tree struct {
	root   *node
	ids    map[string]*node
	styles []*node
	prefix string // that of SVG's own elements
	open   []*node
}

// parseTree forgives what HTML allows, since diagram tools copy HTML labels into their SVG.
func parseTree(text string) (*tree, error) {
	// The declaration has served its purpose, and the decoder refuses all but XML 1.0 in UTF-8.
	d := xml.NewDecoder(strings.NewReader(strings.ReplaceAll(text, "<?xml", "<?was")))
	d.Strict = false
	t := &tree{ids: map[string]*node{}}
	for range maxNodes {
		token, err := d.RawToken()
		switch {
		case errors.Is(err, io.EOF) && t.root == nil:
			return nil, errors.New("not an SVG file: it has no <svg> element")
		case errors.Is(err, io.EOF):
			return nil, errors.New("damaged SVG file: it is cut short")
		case err != nil:
			return nil, fmt.Errorf("damaged SVG file: %w", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if err := t.start(token); err != nil {
				return nil, err
			}
		case xml.EndElement:
			if t.end(token.Name.Local); t.root != nil && len(t.open) == 0 {
				return t, nil
			}
		case xml.CharData:
			t.addText(token)
		}
	}
	return nil, fmt.Errorf("the SVG has more than %d tags and pieces of text", maxNodes)
}

func (t *tree) start(e xml.StartElement) error {
	n := newElement(e)
	switch {
	case len(t.open) == maxDepth:
		return errTooDeep
	case t.root != nil:
		parent := t.open[len(t.open)-1]
		n.parent, n.previous, parent.last = parent, parent.last, n
		parent.children = append(parent.children, n)
		n.html = parent.html || parent.name == "foreignObject" || parent.name == "flowRoot"
		n.private = !n.html && e.Name.Space != "" && e.Name.Space != t.prefix
	case n.name == "svg":
		t.root, t.prefix = n, e.Name.Space
	default:
		return fmt.Errorf("not an SVG file: it starts with <%.40s>", n.name)
	}
	if id := n.attr("id"); id != "" && t.ids[id] == nil {
		t.ids[id] = n
	}
	if n.name == "style" {
		t.styles = append(t.styles, n)
	}
	if void := n.name == "br" || n.name == "hr" || n.name == "img"; !void {
		t.open = append(t.open, n)
	}
	return nil
}

func newElement(e xml.StartElement) *node {
	n := &node{name: e.Name.Local, attrs: make(declarations, 0, len(e.Attr)), weight: elementWork}
	for _, a := range e.Attr {
		name := a.Name.Local
		if a.Name.Space != "" && a.Name.Space != "xml" && name != "href" {
			continue
		}
		n.attrs = append(n.attrs, declaration{name, strings.Trim(a.Value, spaces)})
		n.weight++
		if n.name != "image" || name != "href" { // an image is decoded only once
			n.weight += len(a.Value) / bytesPerWork
		}
	}
	n.classes = strings.Fields(n.attr("class"))
	return n
}

// end closes the innermost open element of that name, with any left open inside it.
func (t *tree) end(name string) {
	for i := len(t.open) - 1; i >= 0; i-- {
		if t.open[i].name == name {
			t.open = t.open[:i]
			return
		}
	}
}

func (t *tree) addText(text []byte) {
	if len(t.open) == 0 {
		return
	}
	parent := t.open[len(t.open)-1]
	switch parent.name {
	case "text", "tspan", "textPath", "a", "style", "foreignObject":
	default:
		isTitle := parent.name == "title" && parent.parent == t.root
		if !parent.html && !isTitle {
			return
		}
	}
	parent.children = append(parent.children, &node{text: string(text), parent: parent})
}
