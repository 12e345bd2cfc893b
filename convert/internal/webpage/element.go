package webpage

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/htmlreader"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// fewWords are as many as a hidden label or tooltip has.
const fewWords = 10

func (r *reader) content(n *node) {
	for i, child := range n.children {
		if headsOnlyContents(child, n.children[i+1:]) {
			r.anchor(child)
		} else {
			r.node(child)
		}
	}
}

func (r *reader) node(n *node) {
	switch {
	case n.name == "":
		r.html.Text([]byte(n.text), n.start, r.maths)
	case r.taken[n]:
	case !n.isLeftOut():
		r.byRule(n)
	case n.name == "a" || n.name == "span":
		r.anchor(n) // Links may lead to what is not shown.
	case n.means(dialect.AsHTML) && len(strings.Fields(n.source())) > fewWords:
		r.Log.Once(diag.OtherFormat.Notef(r.In.Pos(n.start), "text that the site's page hides is left out"))
	}
}

func (r *reader) byRule(n *node) {
	switch name := n.rule.Name; n.rule.Means {
	case dialect.Wrapper:
		r.unwrap(n, func() { r.content(n) })
	case dialect.RunOn:
		r.anchor(n)
		r.content(n)
		r.Tree.Flush()
	case dialect.Grid:
		r.grid(n)
	case dialect.AsElement:
		r.unwrap(n, func() { r.within(syntax.Tag{Name: name, Start: n.start, End: n.start}, n) })
	case dialect.InStyle:
		r.styled(n, name)
	case dialect.Symbol:
		r.symbol(n)
	case dialect.Box:
		r.box(n, &doc.Env{Name: name, Title: r.title(n)})
	case dialect.CalloutBox:
		r.box(n, r.callout(n))
	case dialect.TabLabel:
		r.labels = append(r.labels, n)
	case dialect.TabPanel:
		r.tab(n)
	case dialect.CodeTitle:
		r.code.title = n
	case dialect.CodeIn:
		outer := r.code.lang
		r.code.lang = name
		r.element(n)
		r.code.lang = outer
	case dialect.LineNumber:
		r.code.number(n)
	case dialect.Diagram:
		r.diagram(n)
	case dialect.InlineFormula, dialect.DisplayFormula, dialect.DrawnFormula:
		r.formula(n)
	case dialect.FootnoteMark:
		r.cite(n)
	case dialect.APIEntry:
		r.entry(n)
	default:
		r.element(n)
	}
}

// element adds what HTML itself says of an element.
func (r *reader) element(n *node) {
	isHeading := syntax.HeadingLevel(n.name) > 0
	if isHeading {
		r.putLabels()
	}
	switch {
	case n.name == "head", n.name == "title", isPermalink(n), isControl(n):
	case n.name == "pre":
		r.codeBlock(n)
	case isOnlyMark(n):
		r.cite(n.children[0])
	case n.name == "svg":
		r.drawing(n)
	case n.name == "table" && framesCode(n):
		r.grid(n)
	case n.name == "button", n.name == "form", n.name == "section", n.name == "span" && len(n.children) > 0:
		r.unwrap(n, func() { r.content(n) })
	case n.name == "ul", n.name == "ol", n.name == "dl":
		r.list(n)
	default:
		r.within(r.tag(n), n)
	}
}

// within adds the content of a node between a tag and its closing one.
func (r *reader) within(tag syntax.Tag, n *node) {
	r.html.Tag(tag)
	if isVoid(tag.Name) {
		return
	}
	if tag.Name != "iframe" { // Its text is markup for a browser with no frames.
		r.content(n)
	}
	r.html.Tag(syntax.Tag{Name: tag.Name, Closing: true, Start: n.start, End: n.start})
}

// tag returns an element's tag, less the attributes that only its site's styles and scripts understand.
func (r *reader) tag(n *node) syntax.Tag {
	tag := syntax.Tag{Name: n.name, Start: n.start, End: n.start}
	add := func(name, value string) {
		tag.Attrs = append(tag.Attrs, attr.Attr{Name: name, Value: value, Offset: n.start})
	}
	for _, a := range n.attrs {
		switch a.Key {
		case "href", "src", "data-src", "srcset", "data", "alt", "title", "aria-label", "width", "height", "colspan",
			"rowspan", "scope", "start", "type", "reversed", "checked", "align", "name":
			add(a.Key, a.Val)
		case "style":
			if n.means(dialect.AsHTML) {
				add(a.Key, a.Val)
			}
		}
	}
	if width := boundOf(tag); width != "" {
		add("width", width)
	}
	for _, class := range n.classes {
		icon, isIcon := strings.CutPrefix(class, "fa-")
		isType := htmlreader.IsBlock(n.name) && r.Shape.IsCallout(class)
		if isType || isIcon && syntax.Icon(icon) != "" || class == "text-center" || class == "text-right" {
			add("class", class)
		}
	}
	if id := r.claim(n); id != "" {
		add("id", id)
	}
	return tag
}

// claim returns an element's ID, unless an earlier one had it. That is the theme's doing, and no
// cause for a warning. A heading that has none takes that of the section which it opens.
func (r *reader) claim(n *node) string {
	id := n.attr("id")
	if id == "" && n.parent != nil && headingOf(n.parent) == n {
		id = n.parent.attr("id")
	}
	if id == "" || r.ids[id] || headingOf(n) != nil {
		return ""
	}
	r.ids[id] = true
	return id
}

// headingOf returns the heading with no ID that a section starts with, or nil.
func headingOf(n *node) *node {
	if n.name != "section" && !slices.Contains(n.classes, "section") {
		return nil
	}
	const mostAnchors = 32
	for _, child := range n.children[:min(len(n.children), mostAnchors)] {
		if syntax.HeadingLevel(child.name) > 0 && child.attr("id") == "" {
			return child
		}
		if len(child.children) > 0 {
			break
		}
	}
	return nil
}

func (r *reader) anchor(n *node) {
	if id := r.claim(n); id != "" {
		r.Line.Add(&doc.Anchor{Node: r.In.At(n.start), ID: id})
	}
}

// unwrap runs fill in the place of an element, of which only the ID and the bounds are kept.
func (r *reader) unwrap(n *node, fill func()) {
	part := func() {
		if htmlreader.IsBlock(n.name) {
			r.Tree.Flush()
			r.Tree.Part()
		}
	}
	part()
	r.anchor(n)
	fill()
	part()
}

// styled keeps a badge apart from its neighbours, as its margins do on the web.
func (r *reader) styled(n *node, style string) {
	r.unwrap(n, func() {
		r.Line.Write(" ", n.start)
		span := line.Span{Pos: r.In.Pos(n.start), Kind: doc.Styled, Value: style}
		if strings.HasSuffix(style, "badge") {
			r.Line.Within(span, func() { r.Line.Write(n.words(), n.start) })
		} else {
			r.Line.Within(span, func() { r.content(n) })
		}
	})
}

func (r *reader) list(n *node) {
	r.Tree.Flush()
	before := r.Tree.Last()
	r.within(r.tag(n), n)
	list, ok := r.Tree.Last().(*doc.Env)
	if !ok || list == before || list.Pos != r.In.Pos(n.start) {
		return
	}
	if n.means(dialect.ListOf) {
		list.Name = n.rule.Name
	}
	// Some tools put every item in a paragraph, so only an item of several says that a list is loose.
	list.Tight = !slices.ContainsFunc(n.children, func(item *node) bool {
		first := slices.IndexFunc(item.children, named("p"))
		isBlock := func(next *node) bool { return next.name == "p" || next.name == "div" || next.name == "pre" }
		return first >= 0 && slices.ContainsFunc(item.children[first+1:], isBlock)
	})
}

// grid adds the content of a table's cells, one after the other.
func (r *reader) grid(n *node) {
	r.unwrap(n, func() {
		for _, child := range n.children {
			if dialect.Words("thead tbody tfoot tr td th").Has(child.name) && child.means(dialect.AsHTML) {
				r.grid(child)
			} else {
				r.node(child)
			}
		}
	})
}

// framesCode recognises a table of one column around a block of code, or of two with its numbers.
func framesCode(table *node) bool {
	cells, blocks := 0, 0
	for n := range table.all() {
		switch n.name {
		case "td":
			cells++
		case "pre":
			blocks++
		}
	}
	return blocks == cells && (cells == 1 || cells == 2 && isNumberColumn(table.find(named("pre"))))
}
