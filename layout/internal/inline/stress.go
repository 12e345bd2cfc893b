package inline

import (
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// An emphasis mark, in em. It stands in the space between lines.
const (
	markDiameter = 0.14
	markUnder    = 0.23
	markOver     = -0.98
)

// takesMark is true for the letters of Chinese, Japanese and Korean, and not for their punctuation.
func takesMark(r rune) bool {
	return unicode.IsLetter(r) && (isIdeograph(r) || unicode.Is(unicode.Hangul, r))
}

// emphasisMarks draws a dot at each such letter in cells of one style, which start at x.
func (c *canvas) emphasisMarks(cells []cell, x unit.Pt, expansion float64) {
	st := cells[0].style
	y := markUnder*st.Size - st.Rise
	if st.Language.MarksOver {
		y = markOver*st.Size - st.Rise
	}
	for i := range cells {
		if w := cells[i].word; w != nil {
			pen := x
			for _, g := range w.Glyphs {
				advance := unit.Pt(g.Advance) * st.Size * unit.Pt(1+expansion)
				if r, _ := utf8.DecodeRuneInString(w.Text[g.Cluster:]); advance > 0 && takesMark(r) {
					c.dot(pen+advance/2, y, markDiameter*st.Size/2, st.Color)
				}
				pen += advance
			}
		}
		x += cells[i].width
	}
}

func (c *canvas) dot(x, y, radius unit.Pt, color draw.Color) {
	const hair = 0.02 // a line of no length need not be painted
	c.stroke(x, y, color, 2*radius, draw.Point{}, draw.Point{X: hair})
}
