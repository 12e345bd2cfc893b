// Package paper spells out where links lead, for a reader who cannot follow them.
package paper

import (
	"net/url"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/layout/internal/phrase"
)

// Links adds to each link its page or its address. It does nothing unless the settings ask for that.
type Links struct {
	c *compose.Composer
	// notes holds those of the present section by address. One from further back would be hard to find.
	notes map[string]*doc.Note
}

// New returns the links of a composer.
func New(c *compose.Composer) *Links { return &Links{c: c, notes: map[string]*doc.Note{}} }

// StartSection gives the addresses that follow notes of their own.
func (all *Links) StartSection() { clear(all.notes) }

func (all *Links) applies(p compose.Pen) bool {
	return all.c.Settings.PrintLinks && !p.Quoting && !p.Linked && p.Parent != nil
}

// AfterLink writes what follows a link. It returns the mark of a footnote if one is to follow too.
func (all *Links) AfterLink(p compose.Pen, l *doc.Link) *doc.NoteMark {
	if !all.applies(p) || len(l.Inlines) == 0 {
		return nil
	}
	c := all.c
	target, leads := c.Document.Targets[l]
	// A link with a style of its own is a citation, whose text already leads to the entry.
	if !leads || target.Style != "" {
		return nil
	}
	if target.URI == "" {
		anchor := c.Refs.Anchor(target.Source, target.ID)
		all.writePage(p, l.Pos, func() *tag.Dest { return c.Refs.PlaceOf(anchor) })
		return nil
	}
	address := readable(target.URI)
	if address == "" || bare(address) == bare(doc.PlainText(l.Inlines)) {
		return nil
	}
	if c.InNote {
		p.Write(" (", l.Pos)
		phrase.Link(c, p, all.linkTo(target, address, l.Node))
		p.Write(")", l.Pos)
		return nil
	}
	if all.notes[address] == nil {
		body := &doc.Paragraph{Inlines: []doc.Inline{all.linkTo(target, address, l.Node)}}
		body.Node = l.Node
		all.notes[address] = &doc.Note{Node: l.Node, Body: []doc.Block{body}}
	}
	return &doc.NoteMark{Node: l.Node, Note: all.notes[address]}
}

// AfterRef writes the page after a reference such as "Figure 2", whose link is given.
func (all *Links) AfterRef(p compose.Pen, r *doc.Ref, link *tag.Link) {
	if all.applies(p) && !r.Page && !r.Bare {
		all.writePage(p, r.Pos, func() *tag.Dest { return link.Dest })
	}
}

// writePage adds "(page 12)". place is asked once the walk is over, and returns nil if there is none.
func (all *Links) writePage(p compose.Pen, pos diag.Pos, place func() *tag.Dest) {
	page := all.c.Form("page")
	p.WriteLater(" ("+page.Of(phrase.LikelyPage)+")", pos, func(numbers *paginate.Numbers) (string, bool) {
		if !numbers.Known() {
			return "", false
		}
		dest := place()
		if dest == nil {
			return "", true
		}
		return " (" + page.Of(numbers.Text(dest.Page)) + ")", true
	})
}

func (all *Links) linkTo(target doc.Target, address string, at doc.Node) *doc.Link {
	link := &doc.Link{Node: at, Dest: target.URI, Inlines: []doc.Inline{&doc.Text{Node: at, Text: address}}}
	all.c.Document.Targets[link] = target
	return link
}

// readable returns an address as a reader would type it, or "" if it is of no use on paper, as the
// path of another file is.
func readable(uri string) string {
	scheme, rest, _ := strings.Cut(uri, ":")
	switch strings.ToLower(scheme) {
	case "mailto", "tel":
		rest, _, _ = strings.Cut(rest, "?")
		if plain, err := url.PathUnescape(rest); err == nil {
			return plain
		}
		return rest
	case "file":
		return ""
	}
	if strings.HasPrefix(rest, "//") {
		return uri
	}
	return ""
}

// bare drops what people leave out when they write an address as a link's text.
func bare(address string) string {
	if plain, err := url.PathUnescape(address); err == nil {
		address = plain
	}
	if _, rest, ok := strings.Cut(address, "://"); ok {
		address = rest
	}
	return strings.ToLower(strings.TrimSuffix(strings.TrimPrefix(address, "www."), "/"))
}
