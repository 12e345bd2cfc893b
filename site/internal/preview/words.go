package preview

import (
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// How far a line of text reaches above and below its baseline, in ems.
const ascent, descent = 0.85, 0.3

// word is a word, a space or a picture, where it stands on its page.
type word struct {
	text        string // empty for a picture
	leaf        tag.Content
	page        int
	repeated    bool // it is in a table's head on a later page
	grouped     bool // it is a label in a drawing
	rtl         bool
	space       draw.Matrix // from that of x and y to the page's
	x, y        float64     // the left end of its baseline
	width, size float64
	bounds      box // on the page
}

type box struct{ left, top, right, bottom float64 }

func emptyBox() box { return box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)} }

func (b *box) add(t draw.Matrix, x, y float64) {
	x, y = apply(t, x, y)
	*b = box{min(b.left, x), min(b.top, y), max(b.right, x), max(b.bottom, y)}
}

// distance returns how far a point is outside the box, across and down.
func (b box) distance(x, y float64) (across, down float64) {
	return max(b.left-x, x-b.right, 0), max(b.top-y, y-b.bottom, 0)
}

func apply(t draw.Matrix, x, y float64) (pageX, pageY float64) {
	return t.A*x + t.C*y + t.E, t.B*x + t.D*y + t.F
}

// within returns the transform that applies inner and then outer.
func within(outer, inner draw.Matrix) draw.Matrix {
	t := draw.Matrix{
		A: outer.A*inner.A + outer.C*inner.B, B: outer.B*inner.A + outer.D*inner.B,
		C: outer.A*inner.C + outer.C*inner.D, D: outer.B*inner.C + outer.D*inner.D,
	}
	t.E, t.F = apply(outer, inner.E, inner.F)
	return t
}

// leafOf returns false for an item that is no part of the content.
func leafOf(p *paged.Placement, item draw.Item) (tag.Content, bool) {
	// Of all decoration, only a repeated table head has leaves.
	isContent := p.Use == paged.Body || p.Use == paged.Decoration && p.Base > 0
	return p.Base + tag.Content(item.Slot), isContent && item.Slot != draw.Artifact
}

// pageWords returns the content of a page, in the order in which it is read.
func pageWords(d *paged.Document, page int) []word {
	var c wordCollector
	for i := range d.Pages[page].Placements {
		p := &d.Pages[page].Placements[i]
		for _, item := range p.Items {
			leaf, ok := leafOf(p, item)
			if !ok {
				continue
			}
			c.picture = emptyBox()
			like := word{leaf: leaf, page: page, repeated: p.Use != paged.Body, space: draw.Scale(1, 1)}
			item.X, item.Y = item.X+p.X, item.Y+p.Y
			c.item(item, like)
			if like.bounds = c.picture; like.bounds.left <= like.bounds.right {
				c.words = append(c.words, like)
			}
		}
	}
	return c.words
}

type wordCollector struct {
	words   []word
	picture box // around all of the item at hand that is not text
}

func (c *wordCollector) item(item draw.Item, like word) {
	x, y := float64(item.X), float64(item.Y)
	switch s := item.Shape.(type) {
	case *draw.Text:
		like.x, like.y = x, y
		c.text(s, like)
	case *draw.Group:
		like.space, like.grouped = within(like.space, moved(s.Transform, item.X, item.Y)), true
		for _, kid := range s.Items {
			c.item(kid, like)
		}
	case *draw.Raster, *draw.ForeignPage:
		c.picture.add(like.space, x, y)
		c.picture.add(like.space, x+1, y+1)
	case *draw.Rect:
		c.picture.add(like.space, x, y)
		c.picture.add(like.space, x+float64(s.Width), y+float64(s.Height))
	case *draw.Path:
		for _, segment := range s.Segments {
			if segment.Verb != draw.Close {
				c.picture.add(like.space, x+float64(segment.Points[0].X), y+float64(segment.Points[0].Y))
			}
		}
	}
}

func (c *wordCollector) text(t *draw.Text, w word) {
	if t.Silent || t.Size <= 0 || len(t.Words) == 0 {
		return
	}
	first := len(c.words)
	w.size, w.rtl = float64(t.Size), t.Words[0].RTL
	for _, drawn := range t.Words {
		w.text, w.width = drawn.Text, float64(drawn.Width)*w.size*(1+t.Expansion)
		if drawn.IsSpace() {
			w.width += float64(t.WordSpace)
		}
		w.bounds = emptyBox()
		w.bounds.add(w.space, w.x, w.y-ascent*w.size)
		w.bounds.add(w.space, w.x+w.width, w.y+descent*w.size)
		if w.text != "" {
			c.words = append(c.words, w)
		}
		w.x += w.width
	}
	if w.rtl {
		slices.Reverse(c.words[first:])
	}
}
