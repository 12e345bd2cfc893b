package shape

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// Keys returns the attributes that are meant for layout.
func (m *Maker) Keys(attrs attr.List) []doc.Key {
	if !m.profile.LayoutKeys {
		return nil
	}
	var keys []doc.Key
	for _, a := range attrs {
		if a.Bare {
			a.Value = "true"
		}
		if isKey(a.Name) {
			keys = append(keys, doc.Key{Name: a.Name, Value: a.Value, Pos: m.in.Pos(a.Offset)})
		}
	}
	return keys
}

// WithoutKeys returns a tag's attributes, less those that would be taken for keys of layout.
func WithoutKeys(attrs attr.List) attr.List {
	return slices.DeleteFunc(slices.Clone(attrs), func(a attr.Attr) bool { return isKey(a.Name) })
}

// isKey is false for the attributes that convert reads itself, and for those of HTML, pandoc and Quarto.
func isKey(name string) bool {
	switch name {
	case "", "id", "class", "title", "name", "caption", "lang", "xml:lang", "dir", "style", "role", "align", "markdown",
		"width", "height", "alt", "page", "float", "decorative", "loading", "target", "rel", "download",
		"custom-style", "collapse", "icon", "appearance", "open", "short-caption",
		"fig-pos", "wrap", "clear", "widths", "bgcolor":
		return false
	}
	prefix, _, _ := strings.Cut(name, "-")
	return prefix != "data" && prefix != "aria" && prefix != "fig" && prefix != "tbl" && prefix != "lst" && prefix != "layout"
}

// Decorate applies attributes to a block.
func (m *Maker) Decorate(block doc.Block, attrs attr.List) {
	if len(attrs) == 0 {
		return
	}
	node := block.Common()
	node.ID = cmp.Or(attrs.Get("id"), node.ID)
	if _, isCode := block.(*doc.Code); !isCode {
		node.Lang = cmp.Or(m.LangOf(attrs), node.Lang)
	}
	node.Look = cmp.Or(LookOf(attrs), node.Look)
	switch block := block.(type) {
	case *doc.Heading:
		block.Unnumbered = block.Unnumbered || attrs.HasClass("unnumbered")
		block.Unlisted = block.Unlisted || attrs.HasClass("unlisted", "no_toc", "notoc")
	case *doc.Figure:
		block.Unnumbered = block.Unnumbered || attrs.HasClass("unnumbered")
		block.Wide = block.Wide || IsWide(attrs)
		m.shorten(&block.ShortCaption, attrs)
		if m.Names("fig", node.ID) && !strings.HasPrefix(node.ID, "fig:") {
			AskForNumber(&block.Caption, node.ID, node.Node)
		}
		block.Float = cmp.Or(m.floatOf(attrs), block.Float)
		if image := onlyImage(block.Body); image != nil {
			m.describe(image, attrs)
		}
	case *doc.Table:
		m.shorten(&block.ShortCaption, attrs)
		block.Wide = block.Wide || IsWide(attrs)
		m.SizeTable(block, attrs)
		if block.Caption == nil {
			block.Caption = m.Phrase(attrs.First("caption"))
		}
	case *doc.Code:
		fence.Configure(block, attrs)
		return
	}
	node.Keys = append(node.Keys, m.Keys(attrs)...)
}

func (m *Maker) shorten(short *[]doc.Inline, attrs attr.List) {
	if words := m.Phrase(attrs.First("short-caption", "fig-scap", "tbl-scap")); words != nil {
		*short = words
	}
}

// DecorateLast applies attributes to the block before them. A class may put it in an environment.
func (m *Maker) DecorateLast(attrs attr.List) {
	m.tree.Flush()
	block := m.tree.Last()
	if block == nil {
		m.tree.Anchor(attrs)
		return
	}
	m.Decorate(block, attrs)
	if m.hasSides && Clears(attrs) {
		m.tree.RemoveLast()
		m.clearIf(true, block.Common().Node)
		m.tree.Put(block)
	}
	env := m.EnvOf(attrs, block.Common().Node)
	if env == nil {
		return
	}
	switch block := block.(type) {
	case *doc.Env:
		if block.Name == "quote" && m.IsCallout(env.Name) {
			block.Name, block.Title = env.Name, env.Title
		}
	case *doc.Paragraph:
		env.Joined, block.Joined = block.Joined, false
		env.Node, env.Lang = block.Node, block.Lang
		env.Body = []doc.Block{block}
		m.tree.ReplaceLast(env)
	}
}

// AlignOf returns the alignment that attributes ask for, in any of the usual ways.
func AlignOf(attrs attr.List) doc.Align {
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

// IsHidden reports whether attributes hide what has them.
func IsHidden(attrs attr.List) bool {
	return attrs.Has("hidden") || attrs.HasClass("hidden") || attrs.Style("display") == "none"
}
