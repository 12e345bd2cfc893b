// Package content turns display lists into content streams, and gathers the fonts and other
// resources that those name.
package content

import (
	"slices"

	"github.com/mdtype/mdtype/internal/draw"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/paged"
	"github.com/mdtype/mdtype/internal/tag"
)

// Painter paints the pages of one document. Codes are given to glyphs as they are first used, so
// pages must come in order.
type Painter struct {
	Options
	fonts     fontSet
	spellings spellings
	outlines  map[faceGlyph]*Resource

	page  *Page
	stamp int32 // counts the pages painted; marks what the page has used already
	items []placed
}

// Options are a Painter's.
type Options struct {
	NoPrivateUse bool // keeps such characters out of replacement text
	Reusable     bool // pages keep what Reuse needs to know
}

// NewPainter returns a Painter.
func NewPainter(o Options) *Painter {
	return &Painter{Options: o, outlines: map[faceGlyph]*Resource{}}
}

// Subsets returns the fonts that the pages so far have used.
func (p *Painter) Subsets() []*Subset { return p.fonts.subsets }

// Page is what a content stream needs from the rest of the file. Its leaves count from the Base of
// its source, so it stays right when earlier pages gain or lose some.
type Page struct {
	Marks     []tag.Content // by MCID
	Hotspots  []Hotspot
	Resources []*Resource

	source  paged.Page
	letters []*letter // in order of first use
}

// Hotspot is the area of a link, in the page's own coordinates.
type Hotspot struct {
	Leaf tag.Content
	Rect
}

// Base returns the leaf from which a page's Marks and Hotspots count.
func Base(page *paged.Page) tag.Content {
	for i := range page.Placements {
		if at := &page.Placements[i]; isTagged(at) {
			return at.Base
		}
	}
	return 0
}

func isTagged(at *paged.Placement) bool {
	return at.Use == paged.Body && slices.ContainsFunc(at.Items, func(it draw.Item) bool { return it.Slot >= 0 })
}

// placed is an item with its position on the page, Y growing upwards.
type placed struct {
	x, y  float64
	shape draw.Shape
	owner owner
}

// owner is a leaf if use is paged.Body, and else a kind of artifact.
type owner struct {
	use  paged.Use
	leaf tag.Content
}

// Paint appends the content stream of a page to dst.
func (p *Painter) Paint(dst []byte, source *paged.Page) ([]byte, *Page) {
	p.stamp++
	p.page = &Page{source: *source}
	p.place(source)
	c := canvas{Painter: p, state: pageState()}
	c.out.Bytes = dst
	for items := p.items; len(items) > 0; {
		n := 1
		for n < len(items) && items[n].owner == items[0].owner {
			n++
		}
		c.sequence(items[:n])
		items = items[n:]
	}
	c.endText()
	p.page.Resources = c.uses
	return c.out.Bytes, p.page
}

// place lists the items that paint something.
func (p *Painter) place(source *paged.Page) {
	p.items = p.items[:0]
	base := Base(source)
	for i := range source.Placements {
		at := &source.Placements[i]
		for _, it := range at.Items {
			o := owner{use: at.Use}
			if at.Use == paged.Body && it.Slot < 0 {
				o.use = paged.Decoration
			} else if at.Use == paged.Body {
				o.leaf = at.Base - base + tag.Content(it.Slot)
			}
			x, y := float64(at.X+it.X), float64(source.Height-at.Y-it.Y)
			switch s := it.Shape.(type) {
			case nil:
				continue
			case *draw.Hotspot:
				p.addHotspot(o, hotspotRect(s, x, y))
				continue
			case *draw.Text:
				if len(s.Words) == 0 {
					continue
				}
			}
			p.items = append(p.items, placed{x, y, it.Shape, o})
		}
	}
}

func hotspotRect(h *draw.Hotspot, x, y float64) Rect {
	return Rect{x, y - float64(h.Height), x + float64(h.Width), y}
}

func (p *Painter) addHotspot(o owner, r Rect) {
	if o.use == paged.Body {
		p.page.Hotspots = append(p.page.Hotspots, Hotspot{o.leaf, r})
	}
}

// sequence paints the items of one owner as one marked-content sequence. A sequence of nothing but
// text lies within a text object, so that one such object can span most of a page.
func (c *canvas) sequence(items []placed) {
	onlyText := !slices.ContainsFunc(items, func(it placed) bool {
		t, ok := it.shape.(*draw.Text)
		return !ok || t.Silent
	})
	if onlyText {
		c.beginText()
	} else {
		c.endText()
	}
	c.owner = items[0].owner
	switch c.owner.use {
	case paged.Body:
		c.out.Raw("/P<</MCID").Int(len(c.page.Marks)).Raw(">>BDC")
		c.page.Marks = append(c.page.Marks, c.owner.leaf)
	case paged.Header:
		c.out.Raw("/Artifact<</Type/Pagination/Subtype/Header>>BDC")
	case paged.Footer:
		c.out.Raw("/Artifact<</Type/Pagination/Subtype/Footer>>BDC")
	default:
		c.out.Raw("/Artifact BMC")
	}
	for _, it := range items {
		c.shape(it.shape, it.x, it.y)
	}
	if !onlyText {
		c.endText()
	}
	c.op().Op("EMC")
}

// Reuse takes the place of Paint if source would give the very stream that old stands for, which
// may come from an earlier Painter with the same options, Reusable among them.
func (p *Painter) Reuse(old *Page, source *paged.Page) bool {
	if !samePage(&old.source, source) {
		return false
	}
	// If this stops early, it has only done what Paint would do first.
	for _, l := range old.letters {
		if now := p.fonts.letter(l.face, l.letterKey); now.code != l.code || now.subset != l.subset {
			return false
		}
	}
	old.source = *source // lets go of the earlier document
	return true
}

func samePage(a, b *paged.Page) bool {
	if a.Height != b.Height || len(a.Placements) != len(b.Placements) {
		return false
	}
	shift := Base(b) - Base(a)
	for i := range a.Placements {
		p, q := &a.Placements[i], &b.Placements[i]
		if p.X != q.X || p.Y != q.Y || p.Use != q.Use || !sameItems(p.Items, q.Items) || q.Base-p.Base != shift && isTagged(p) {
			return false
		}
	}
	return true
}

func sameItems(a, b []draw.Item) bool {
	if len(a) > 0 && len(a) == len(b) && &a[0] == &b[0] {
		return true
	}
	return slices.EqualFunc(a, b, func(a, b draw.Item) bool {
		return a.X == b.X && a.Y == b.Y && a.Slot == b.Slot && (a.Shape == b.Shape || sameShape(a.Shape, b.Shape))
	})
}

// sameShape compares the shapes that layout makes anew in every build.
func sameShape(a, b draw.Shape) bool {
	switch a := a.(type) {
	case *draw.Text:
		b, ok := b.(*draw.Text)
		return ok && a.Size == b.Size && a.WordSpace == b.WordSpace && a.Expansion == b.Expansion &&
			a.Color == b.Color && a.Silent == b.Silent && slices.EqualFunc(a.Words, b.Words, sameWord)
	case *draw.Rect:
		b, ok := b.(*draw.Rect)
		return ok && *a == *b
	case *draw.Hotspot:
		b, ok := b.(*draw.Hotspot)
		return ok && *a == *b
	case *draw.Path:
		b, ok := b.(*draw.Path)
		return ok && a.EvenOdd == b.EvenOdd && samePointee(a.Fill, b.Fill) && sameStroke(a.Stroke, b.Stroke) &&
			slices.Equal(a.Segments, b.Segments)
	case *draw.Group:
		b, ok := b.(*draw.Group)
		return ok && a.Transform == b.Transform && a.Clip == b.Clip && a.Transparency == b.Transparency &&
			sameItems(a.Items, b.Items)
	}
	return false
}

func sameWord(a, b *font.Word) bool {
	return a == b || a.Face == b.Face && a.Text == b.Text && a.Width == b.Width && a.RTL == b.RTL && slices.Equal(a.Glyphs, b.Glyphs)
}

func samePointee[T comparable](a, b *T) bool { return a == b || a != nil && b != nil && *a == *b }

func sameStroke(a, b *draw.Stroke) bool {
	return a == b || a != nil && b != nil && a.Paint == b.Paint && a.Width == b.Width && a.Cap == b.Cap && a.Join == b.Join &&
		a.MiterLimit == b.MiterLimit && a.DashOffset == b.DashOffset && slices.Equal(a.Dashes, b.Dashes)
}
