package svg

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// frame is the box in which flowed text is set.
type frame struct {
	rect
	across, down alignment // of the text as a whole
	shrinks      bool      // the text is only as wide as its longest line
	measured     bool      // the box was made to fit the text in another font
}

// foreignObject draws the text of HTML. It follows just enough CSS for the labels of diagram tools.
func (c *converter) foreignObject(n *node, s *style) []draw.Item {
	at := s.point(n, "x", "y")
	f := frame{rect: rect{at.x, at.y, s.horizontal(s.box.get("width")), s.vertical(s.box.get("height"))}}
	inner := *s
	inner.fill, inner.stroke, inner.fillOpacity = paint{kind: currentColor}, paint{}, 1
	inner.baseline, inner.keepsSpaces = 0, false
	text := flow{html: true}
	c.gather(&text, n, &inner, color{})
	wrapper, wrapperStyle := n, &inner
	for wrapper = onlyChild(wrapper); wrapper != nil; wrapper = onlyChild(wrapper) {
		wrapperStyle = c.compute(wrapper, wrapperStyle)
		f.narrow(wrapperStyle)
	}
	return c.drawFlow(&text, f)
}

// flowRoot draws Inkscape's flowed text, whose region is a rectangle in nearly every file.
func (c *converter) flowRoot(n *node, s *style) []draw.Item {
	var f frame
	for _, child := range n.children {
		if region := child.last; child.name == "flowRegion" && region != nil {
			at := s.point(region, "x", "y")
			f.rect = rect{at.x, at.y, s.horizontal(region.attr("width")), s.vertical(region.attr("height"))}
		}
	}
	var text flow
	c.gather(&text, n, s, color{})
	return c.drawFlow(&text, f)
}

// onlyChild returns the element that holds all of n's content, or nil.
func onlyChild(n *node) (only *node) {
	for _, child := range n.children {
		if child.name == "style" || child.name == "" && strings.Trim(child.text, spaces) == "" {
			continue
		}
		if only != nil || child.name == "" {
			return nil
		}
		only = child
	}
	return only
}

// narrow applies an element that wraps all of the text. draw.io places a label with a flex box
// one pixel high; mermaid wraps it in a box that shrinks to fit.
func (f *frame) narrow(s *style) {
	left := s.length(s.box.get("margin-left"), f.w) + s.length(s.box.get("padding-left"), f.w)
	top := s.length(s.box.get("margin-top"), f.w) + s.length(s.box.get("padding-top"), f.w)
	width, height := s.length(s.box.get("width"), f.w), s.length(s.box.get("height"), f.h)
	switch {
	case f.shrinks:
	case s.display == "flex" || s.display == "inline-flex":
		f.across, f.down = parseAlignment(s.box.get("justify-content")), parseAlignment(s.box.get("align-items"))
		f.rect, f.shrinks = rect{f.x + left, f.y + top, cmp.Or(width, f.w-left), cmp.Or(height, f.h-top)}, true
	case s.display == "inline-block" || s.display == "table-cell" || s.display == "table":
		f.across, f.down, f.shrinks, f.measured = alignMiddle, alignMiddle, true, true
	default:
		f.rect = rect{f.x + left, f.y + top, cmp.Or(width, f.w-left), cmp.Or(height, f.h-top)}
	}
}

// htmlDefaults returns what a browser's own style sheet, and old attributes, say about an element.
func htmlDefaults(n *node) (d declarations) {
	set := func(name, value string) { d = append(d, declaration{name, value}) }
	switch n.name {
	case "b", "strong", "th":
		set("font-weight", "bold")
	case "i", "em", "cite", "var":
		set("font-style", "italic")
	case "u", "ins":
		set("text-decoration", "underline")
	case "s", "del", "strike":
		set("text-decoration", "line-through")
	case "code", "tt", "kbd", "samp":
		set("font-family", "monospace")
	case "pre":
		set("font-family", "monospace")
		set("white-space", "pre")
	case "small":
		set("font-size", "smaller")
	case "sub":
		set("font-size", "smaller")
		set("vertical-align", "sub")
	case "sup":
		set("font-size", "smaller")
		set("vertical-align", "super")
	case "h1", "h2", "h3", "h4", "h5", "h6":
		set("font-weight", "bold")
		set("font-size", [...]string{"2em", "1.5em", "1.17em", "1em", ".83em", ".67em"}[n.name[1]-'1'])
	case "center":
		set("text-align", "center")
	case "font":
		set("color", n.attr("color"))
		set("font-family", n.attr("face"))
	case "style", "script", "head", "title", "annotation", "flowRegion":
		set("display", "none")
	case "flowPara", "flowSpan":
		return n.attrs[:len(n.attrs):len(n.attrs)]
	}
	set("text-align", n.attr("align"))
	set("lang", n.attr("lang"))
	if n.attr("aria-hidden") == "true" && n.parent.last == n && n.previous != nil { // a second rendering, as of KaTeX
		set("display", "none")
	}
	return d
}

func startsLine(n *node, s *style) bool {
	switch n.name {
	case "div", "p", "li", "ul", "ol", "dt", "dd", "tr", "table", "pre", "blockquote", "center", "hr",
		"section", "h1", "h2", "h3", "h4", "h5", "h6", "flowPara":
		return !strings.HasPrefix(s.display, "inline")
	}
	return s.display == "block"
}

// gather adds the text inside n to a flow.
func (c *converter) gather(f *flow, n *node, s *style, background color) {
	for _, child := range n.children {
		if !c.spend(1 + len(child.text)) {
			return
		}
		if child.name == "" {
			f.add(child.text, s, background)
			continue
		}
		inner := c.compute(child, s)
		if inner.display == "none" {
			continue
		}
		if f.html { // style sheets set these on labels, but HTML ignores them
			inner.fill, inner.stroke, inner.fillOpacity = s.fill, s.stroke, s.fillOpacity
		}
		behind := background
		if inner.background.alpha > 0 {
			behind = inner.background
		}
		if startsLine(child, inner) {
			f.endParagraph()
		}
		switch child.name {
		case "br":
			f.breakLine(inner)
		case "img", "svg", "video", "canvas", "iframe", "object", "input":
			c.warn("<%s> in a <foreignObject> cannot be drawn", child.name)
			continue
		case "li":
			f.add("• ", inner, behind)
		case "td", "th":
			f.add(" ", inner, behind)
		}
		c.gather(f, child, inner, behind)
		if startsLine(child, inner) {
			f.endParagraph()
		}
	}
}
