// Package content turns display lists into content streams, and gathers the fonts and other
// resources that those name.
package content

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// Painter paints the pages of one document. Codes are given to glyphs as they are first used, so
// pages must come in order.
type Painter struct {
	Options
	fonts     fontSet
	spellings spellings
	outlines  map[faceGlyph]*Resource
	hyphen    *Resource
	pictures  map[inkedGlyph]*Resource

	page    *Page
	stamp   int32 // counts the pages painted; marks what the page has used already
	items   []placed
	marks   []tag.Content
	spelled []*spelling // of the text in hand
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
	Drawings  map[int]Rect // by MCID, the areas of the sequences that hold more than text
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
	p.page = &Page{source: *source, Marks: p.marks[:0]}
	p.place(source)
	c := canvas{Painter: p, state: pageState()}
	c.out.Bytes = dst
	c.findCarriers(p.items)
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
	p.marks, p.page.Marks = p.page.Marks, slices.Clone(p.page.Marks)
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
		return !ok || t.Silent || t.HasColorGlyphs()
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
		if !onlyText {
			c.page.addDrawing(items)
		}
		c.page.Marks = append(c.page.Marks, c.owner.leaf)
	case paged.Header:
		c.out.Raw("/Artifact<</Type/Pagination/Subtype/Header>>BDC")
	case paged.Footer:
		c.out.Raw("/Artifact<</Type/Pagination/Subtype/Footer>>BDC")
	case paged.Watermark:
		c.out.Raw("/Artifact<</Type/Pagination/Subtype/Watermark>>BDC")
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

// addDrawing notes the area of the next sequence.
func (p *Page) addDrawing(items []placed) {
	area := emptyRect()
	for _, it := range items {
		area = area.Union(translation(it.x, it.y).bound(bounds(it.shape)))
	}
	if area = area.within(Rect{0, 0, float64(p.source.Width), float64(p.source.Height)}); !area.isEmpty() {
		if p.Drawings == nil {
			p.Drawings = map[int]Rect{}
		}
		p.Drawings[len(p.Marks)] = area
	}
}
