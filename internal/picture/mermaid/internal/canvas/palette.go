package canvas

import (
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
)

// Style is what a theme says about diagrams. It is comparable, so that it can be part of a key.
type Style struct {
	Family     string
	Class      font.Class
	MonoFamily string
	Size       unit.Pt // of the text, unless the diagram has to shrink
	Weight     unit.Pt // of the lines, likewise

	Text, Line        draw.Color
	Node, Group, Note Colors
	Alert             draw.Color // of a critical task
	// Series are for slices, branches and sections. They should be dark enough for white text.
	Series [8]draw.Color
}

// Colors are those of one kind of box.
type Colors struct{ Fill, Border draw.Color }

// Look returns the look of such a box.
func (c Colors) Look() css.Look {
	return css.Look{Fill: css.Solid(c.Fill), Stroke: css.Solid(c.Border)}
}

// Hue returns the colour of the nth series. They repeat, paler each time.
func (s *Style) Hue(n int) draw.Color {
	const paler, rounds = 0.3, 3
	return css.Mix(s.Series[n%len(s.Series)], css.White(), paler*float64(n/len(s.Series)%rounds))
}

// Tint returns the colours of a pale box with a border in a hue.
func Tint(hue draw.Color) Colors {
	return Colors{Fill: css.Mix(css.White(), hue, 0.13), Border: hue}
}

// The least contrasts. WCAG's ratio flatters dark text on a strong colour, so light text needs less.
const (
	darkTextContrast   = 4.5
	lightTextContrast  = 2.7
	themeLineContrast  = 2.5
	authorLineContrast = 1.4
)

// TextOn returns the colour of text on a ground: the author's if it can be read there, else the theme's
// if that can, else black or white.
func (s *Style) TextOn(ground draw.Color, author css.Ink) draw.Color {
	enough := darkTextContrast
	if css.Contrast(author.Color, draw.Color{}) > 2 {
		enough = lightTextContrast
	}
	if author.Visible() && css.Contrast(author.Color, ground) >= enough {
		return author.Color
	}
	if css.Contrast(css.White(), ground) >= darkTextContrast {
		return css.White()
	}
	return css.Legible(s.Text, ground, darkTextContrast)
}

// LineOn is like TextOn, for a line. Authors choose pale lines for dark screens.
func (s *Style) LineOn(ground draw.Color, author css.Ink) draw.Color {
	if author.Visible() && css.Contrast(author.Color, ground) >= authorLineContrast {
		return author.Color
	}
	return css.Legible(s.Line, ground, themeLineContrast)
}

// Box returns the look of a box, given the theme's colours for its kind and what the author said.
// A box that the author has filled gets a border to match.
func Box(theme Colors, author css.Look) css.Look {
	if author.Fill.Visible() && author.Fill.Color != css.White() {
		theme.Border = css.Mix(author.Fill.Color, draw.Color{}, 0.4)
	}
	return theme.Look().With(author)
}
