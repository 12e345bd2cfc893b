package content

import (
	"slices"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
)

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
	if a.Width != b.Width || a.Height != b.Height || len(a.Placements) != len(b.Placements) {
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
			a.Blend == b.Blend && a.Isolated == b.Isolated && sameItems(a.Items, b.Items)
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
