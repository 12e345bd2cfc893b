package convert

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// keys returns the attributes that are meant for layout. A site's are meant for its own tool.
func (b *builder) keys(attrs attr.List) []doc.Key {
	if b.options.Dialect != dialect.MDType {
		return nil
	}
	var keys []doc.Key
	for _, a := range attrs {
		if a.Bare {
			a.Value = "true"
		}
		if isKey(a.Name) {
			keys = append(keys, doc.Key{Name: a.Name, Value: a.Value, Pos: b.pos(a.Offset)})
		}
	}
	return keys
}

// isKey is false for the attributes that convert reads itself, and for those of HTML, pandoc and Quarto.
func isKey(name string) bool {
	switch name {
	case "", "id", "class", "title", "name", "caption", "lang", "xml:lang", "dir", "style", "role", "align", "markdown",
		"width", "height", "alt", "page", "float", "decorative", "loading", "target", "rel", "download",
		"custom-style", "collapse", "icon", "appearance", "open":
		return false
	}
	prefix, _, _ := strings.Cut(name, "-")
	return prefix != "data" && prefix != "aria" && prefix != "fig" && prefix != "tbl"
}

// claimAttrs gives attributes to the frame around a paragraph if they are meant for it.
func (b *builder) claimAttrs(attrs attr.List) bool {
	f := b.top()
	if f.mode&oneLine != 0 || f.role == itemRole && (strings.HasPrefix(attrs.Get("id"), "item:") || attrs.Has("label")) {
		f.attrs = append(f.attrs, attrs...)
		return true
	}
	return false
}

// decorate applies attributes to a block.
func (b *builder) decorate(block doc.Block, attrs attr.List) {
	if len(attrs) == 0 {
		return
	}
	node := block.Common()
	node.ID = cmp.Or(attrs.Get("id"), node.ID)
	switch block := block.(type) {
	case *doc.Heading:
		block.Unnumbered = block.Unnumbered || attrs.HasClass("unnumbered")
		block.Unlisted = block.Unlisted || attrs.HasClass("unlisted", "no_toc", "notoc")
	case *doc.Figure:
		block.Unnumbered = block.Unnumbered || attrs.HasClass("unnumbered")
		block.Float = cmp.Or(b.floatOf(attrs), block.Float)
		if image := onlyImage(block.Body); image != nil {
			b.describe(image, attrs)
		}
	case *doc.Table:
		if block.Caption == nil {
			block.Caption = b.attributePhrase(attrs.First("caption"))
		}
	case *doc.Code:
		fence.Configure(block, attrs)
		return
	}
	node.Keys = append(node.Keys, b.keys(attrs)...)
}

// decorateLast applies attributes to the block before them. A class may put it in an environment.
func (b *builder) decorateLast(attrs attr.List) {
	b.flush()
	block := b.last()
	if block == nil {
		b.anchor(attrs)
		return
	}
	b.decorate(block, attrs)
	env := envOf(attrs, block.Common().Node)
	switch block := block.(type) {
	case *doc.Env:
		if env != nil && block.Name == "quote" && nearestCallout(env.Name) != "" {
			block.Name, block.Title = env.Name, env.Title
		}
	case *doc.Paragraph:
		if env != nil {
			b.takeLast()
			env.Node, env.Joined, env.Body, block.Joined = block.Node, block.Joined, []doc.Block{block}, false
			b.put(env)
		}
	}
}

// alignOf returns the alignment that attributes ask for, in any of the usual ways.
func alignOf(attrs attr.List) doc.Align {
	switch align := cmp.Or(strings.ToLower(attrs.Get("align")), attrs.Style("textalign")); {
	case align == "center" || align == "middle" || attrs.HasClass("center", "text-center", "text--center"):
		return doc.AlignCenter
	case align == "right" || attrs.HasClass("right", "text-right", "text--right"):
		return doc.AlignRight
	case align == "left":
		return doc.AlignLeft
	}
	return doc.AlignDefault
}

// envOf returns the environment that a class or an alignment stands for, or nil.
func envOf(attrs attr.List, at doc.Node) *doc.Env {
	for _, class := range attrs.Classes() {
		for _, prefix := range [...]string{"alert--", "alert-", "admonition-", "callout-"} {
			class = strings.TrimPrefix(class, prefix)
		}
		if nearestCallout(class) != "" {
			return callout(class, nil, at)
		}
		if class == "landscape" {
			return &doc.Env{Name: class}
		}
	}
	switch alignOf(attrs) {
	case doc.AlignCenter:
		return &doc.Env{Name: "center"}
	case doc.AlignRight:
		return &doc.Env{Name: "flushright"}
	case doc.AlignLeft:
		return &doc.Env{Name: "flushleft"}
	}
	return nil
}
