package layout

import (
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
)

// anchor is a place that links and references lead to. It exists from its first mention, which
// may come before it.
type anchor struct {
	tag.Dest
	key    anchorKey
	placed bool
	name
}

// name is how something is referred to: "2" and "Figure 2".
type name struct{ number, label string }

type anchorKey struct {
	source int
	id     string // empty for the start of the source
}

type anchors struct {
	scoped map[anchorKey]*anchor
	global map[string]*anchor // the first that has a number, for references across sources
	all    []*anchor
}

func (b *builder) anchor(source int, id string) *anchor {
	key := anchorKey{source, id}
	a := b.anchors.scoped[key]
	if a == nil {
		a = &anchor{key: key}
		b.anchors.scoped[key], b.anchors.all = a, append(b.anchors.all, a)
	}
	return a
}

// claim returns the mark for an ID, or nil if there is no ID or it already has a place.
func (b *builder) claim(id string, element *tag.Element) *flow.Mark {
	if id == "" {
		return nil
	}
	a := b.anchor(b.source, id)
	if a.placed {
		return nil
	}
	if a.placed, a.Element = true, element; strings.HasPrefix(id, "item:") {
		b.describe(id, b.itemName.number, b.itemName.label)
	}
	return &flow.Mark{Dest: &a.Dest}
}

// place puts an ID at the top of the next node.
func (b *builder) place(id string, element *tag.Element) {
	if m := b.claim(id, element); m != nil {
		b.v.marks = append(b.v.marks, m)
	}
}

// placeInline puts an ID on the line that the pen is on.
func (b *builder) placeInline(p pen, id string) {
	if p.quoting {
		return
	}
	if m := b.claim(id, p.parent); m != nil {
		p.mark(m)
	}
}

// adoptAnchors points the places at the top of a node that have no element yet at its own.
func (b *builder) adoptAnchors(n *flow.Node, element *tag.Element) {
	for _, m := range n.Marks {
		if m.Dest != nil && (m.Dest.Element == nil || m.Dest.Element == b.root) {
			m.Dest.Element = element
		}
	}
}

// describe says what references to an ID show.
func (b *builder) describe(id, number, label string) {
	if id == "" {
		return
	}
	if a := b.anchor(b.source, id); a.label == "" {
		if a.number, a.label = number, label; a.number == "" {
			a.number = label
		}
		if b.anchors.global[id] == nil {
			b.anchors.global[id] = a
		}
	}
}

// referent finds what a reference in a source means, and warns if nothing does.
func (b *builder) referent(source int, id string, pos diag.Pos) *anchor {
	if a := b.anchors.scoped[anchorKey{source, id}]; a != nil && a.label != "" {
		return a
	}
	a := b.anchors.global[id]
	if a == nil {
		b.Messages.Add(diag.BrokenReference.Warningf(pos, "reference to %q, which is not the ID of anything that has a number or a title", id))
	}
	return a
}

// reference adds a link whose text is known only when the whole document has been walked.
func (b *builder) reference(p pen, id string, pos diag.Pos, text func(*anchor) string) {
	link, source := &tag.Link{}, b.source
	if !p.quoting {
		p = p.link(link).named("reference")
	}
	p.write("@"+id, pos)
	at := len(*p.spans) - 1
	b.later = append(b.later, func() {
		span := &(*p.spans)[at]
		if a := b.referent(source, id, pos); a != nil {
			span.Text = text(a)
			link.Dest, link.Description = &a.Dest, span.Text
		} else if !p.quoting && p.parent != nil {
			p.parent.Type, p.parent.Extra, span.Linked = tag.Standard("Span"), nil, false
		}
	})
}

// settleAnchors sends links whose place was never set to the start of its source, and returns the
// names that other files may use.
func (b *builder) settleAnchors() []paged.NamedDest {
	var names []paged.NamedDest
	named := map[string]bool{}
	for _, a := range b.anchors.all {
		if !a.placed {
			a.Dest = b.anchor(a.key.source, "").Dest
		}
		if a.Element == nil {
			a.Element = b.root
		}
		if id := a.key.id; b.Document.NameAnchors && id != "" && !named[id] {
			names, named[id] = append(names, paged.NamedDest{Name: id, Dest: &a.Dest}), true
		}
	}
	return names
}
