package typeset

import (
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/texmath/mathtable"
	"github.com/mdtype/mdtype/layout/internal/texmath/mlist"
)

// The least heights of the delimiters of a binomial, in ems.
const (
	binomialHeight        = 1.01
	displayBinomialHeight = 2.40
)

// fraction follows rule 15.
func (s *setter) fraction(f *mlist.Fraction, c context) *box {
	above, below := s.list(f.Above, c.numerator()), s.list(f.Below, c.numerator().cramp())
	width := max(above.width, below.width)
	axis, thickness := s.constant(c, mathtable.AxisHeight), s.constant(c, mathtable.FractionRuleThickness)
	if f.Thickness != nil {
		thickness = s.length(c, *f.Thickness)
	}
	var up, down unit.Pt
	if thickness > 0 {
		up = max(s.styled(c, mathtable.FractionNumeratorShiftUp, mathtable.FractionNumeratorDisplayStyleShiftUp),
			axis+thickness/2+above.depth+s.styled(c, mathtable.FractionNumeratorGapMin, mathtable.FractionNumDisplayStyleGapMin))
		down = max(s.styled(c, mathtable.FractionDenominatorShiftDown, mathtable.FractionDenominatorDisplayStyleShiftDown),
			thickness/2-axis+below.height+s.styled(c, mathtable.FractionDenominatorGapMin, mathtable.FractionDenomDisplayStyleGapMin))
	} else {
		up = s.styled(c, mathtable.StackTopShiftUp, mathtable.StackTopDisplayStyleShiftUp)
		down = s.styled(c, mathtable.StackBottomShiftDown, mathtable.StackBottomDisplayStyleShiftDown)
		short := max(s.styled(c, mathtable.StackGapMin, mathtable.StackDisplayStyleGapMin)-(up-above.depth)+(below.height-down), 0)
		up, down = up+short/2, down+short/2
	}
	stack := new(box).place(above, (width-above.width)/2, up)
	stack.place(rule(width, max(thickness, 0), c.color), 0, axis-thickness/2)
	stack.place(below, (width-below.width)/2, -down)

	if f.Left == 0 && f.Right == 0 {
		return padded(stack, nullDelimiterSpace*s.Size, nullDelimiterSpace*s.Size)
	}
	height := binomialHeight * s.size(c)
	if c.display() {
		height = displayBinomialHeight * s.size(c)
	}
	// Even in a script, amsmath takes the delimiters from the font at its full size.
	fence := func(r rune) *box { return s.onAxis(s.delimiter(r, height, c.in(mlist.TextStyle)), c) }
	b := fence(f.Left)
	b.place(stack, b.width, 0)
	return b.place(fence(f.Right), b.width, 0)
}

// radical follows rule 11.
func (s *setter) radical(r *mlist.Radical, c context) *box {
	body := s.list(r.Body, c.cramp())
	thickness := s.constant(c, mathtable.RadicalRuleThickness)
	gap := s.styled(c, mathtable.RadicalVerticalGap, mathtable.RadicalDisplayStyleVerticalGap)
	sign := s.stretch('√', mathtable.Vertical, body.total()+gap+thickness, c)
	gap += max(sign.total()-thickness-body.total()-gap, 0) / 2
	top := body.height + gap + thickness

	b := &box{}
	var x unit.Pt
	if len(r.Degree) > 0 {
		degree := s.list(r.Degree, c.in(mlist.ScriptScriptStyle))
		before := s.constant(c, mathtable.RadicalKernBeforeDegree)
		reach := before + degree.width + s.constant(c, mathtable.RadicalKernAfterDegree)
		x = max(reach, 0)
		b.place(degree, before+x-reach, top-sign.total()*unit.Pt(1-s.Font.table.DegreeRaise()))
	}
	b.place(sign, x, top-sign.height)
	x += sign.width
	b.place(rule(body.width, thickness, c.color), x, top-thickness).place(body, x, 0)
	b.width, b.height = x+body.width, max(b.height, top+s.constant(c, mathtable.RadicalExtraAscender))
	return b
}
