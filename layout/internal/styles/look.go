package styles

import (
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

const (
	// leastContrast is what WCAG asks of large text. It lets an author's plain red and green stand.
	leastContrast = 3
	// lostContrast is so little that a colour must have been meant for another background.
	lostContrast = 1.5
	// smallestSize is the least that an author's look makes of text.
	smallestSize unit.Pt = 5
)

// Dressed returns a style in an author's look, which may be nil, for text that lies on a ground.
// From there on every colour, the theme's too, is kept legible on what lies under it.
func (s *Set) Dressed(from *inline.Style, asked *doc.Look, ground style.Ink) *inline.Style {
	if asked == nil {
		return from
	}
	look := from.Look
	look.Bold = asked.Bold.Or(look.Bold)
	look.Italic = asked.Italic.Or(look.Italic)
	look.Underline = asked.Underline.Or(look.Underline)
	look.Strike = asked.Strike.Or(look.Strike)
	if size := asked.Size.Resolve(look.Size, 0); size > 0 {
		look.Text = look.Resized(max(size, min(smallestSize, look.Size)))
	}
	if !look.Ground.Set {
		look.Ground = paperUnless(ground)
	}
	if asked.Background.Set {
		look.Background = style.Ink(asked.Background)
	} else if look.Color.Contrast(under(&look)) < lostContrast {
		// Pale text is on something that we do not know of, such as a cover's field.
		look.Ground = from.Ground
		return s.Get(look)
	}
	if color := asked.Color; color.Set && !isLost(color.Color, under(&look)) {
		look.Color = color.Color
	}
	return s.Get(look)
}

// OnGround returns a style for text on another ground. Unless the author chose that, a style with
// none of the author's colours is the theme's affair.
func (s *Set) OnGround(from *inline.Style, ground style.Ink, authors bool) *inline.Style {
	if !authors && !from.Ground.Set {
		return from
	}
	look := from.Look
	look.Ground = paperUnless(ground)
	return s.Get(look)
}

func paperUnless(ground style.Ink) style.Ink {
	if ground.Set {
		return ground
	}
	return style.Ink{Color: draw.White(), Set: true}
}

func under(look *inline.Look) draw.Color {
	if look.Background.Set {
		return look.Background.Color
	}
	return look.Ground.Color
}

// isLost reports whether a colour vanishes on a ground, and has no hue that a shade of it could keep.
func isLost(color, ground draw.Color) bool {
	return isGrey(color) && color.Contrast(ground) < lostContrast
}

func isGrey(c draw.Color) bool {
	const leastChroma = 64
	return max(c.R, c.G, c.B)-min(c.R, c.G, c.B) < leastChroma
}

// legible returns the nearest shade of a look's colour that can be read on what lies under it.
func legible(look *inline.Look) draw.Color {
	const steps = 20
	ground, shade := under(look), look.Color
	if shade.Contrast(ground) >= leastContrast {
		return shade
	}
	ink := ground.Legible()
	if isLost(shade, ground) || isGrey(shade) && ink == draw.White() {
		return ink
	}
	for step := 1; step <= steps && shade.Contrast(ground) < draw.ReadableContrast; step++ {
		shade = look.Color.Mix(ink, float64(step)/steps)
	}
	return shade
}
