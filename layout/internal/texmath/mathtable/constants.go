package mathtable

import "github.com/mdtype/mdtype/internal/font"

// Constant is one of the distances that a font gives for all formulas.
type Constant uint8

// The constants, with their names and order in the OpenType specification.
const (
	MathLeading Constant = iota
	AxisHeight
	AccentBaseHeight
	FlattenedAccentBaseHeight
	SubscriptShiftDown
	SubscriptTopMax
	SubscriptBaselineDropMin
	SuperscriptShiftUp
	SuperscriptShiftUpCramped
	SuperscriptBottomMin
	SuperscriptBaselineDropMax
	SubSuperscriptGapMin
	SuperscriptBottomMaxWithSubscript
	SpaceAfterScript
	UpperLimitGapMin
	UpperLimitBaselineRiseMin
	LowerLimitGapMin
	LowerLimitBaselineDropMin
	StackTopShiftUp
	StackTopDisplayStyleShiftUp
	StackBottomShiftDown
	StackBottomDisplayStyleShiftDown
	StackGapMin
	StackDisplayStyleGapMin
	StretchStackTopShiftUp
	StretchStackBottomShiftDown
	StretchStackGapAboveMin
	StretchStackGapBelowMin
	FractionNumeratorShiftUp
	FractionNumeratorDisplayStyleShiftUp
	FractionDenominatorShiftDown
	FractionDenominatorDisplayStyleShiftDown
	FractionNumeratorGapMin
	FractionNumDisplayStyleGapMin
	FractionRuleThickness
	FractionDenominatorGapMin
	FractionDenomDisplayStyleGapMin
	SkewedFractionHorizontalGap
	SkewedFractionVerticalGap
	OverbarVerticalGap
	OverbarRuleThickness
	OverbarExtraAscender
	UnderbarVerticalGap
	UnderbarRuleThickness
	UnderbarExtraDescender
	RadicalVerticalGap
	RadicalDisplayStyleVerticalGap
	RadicalRuleThickness
	RadicalExtraAscender
	RadicalKernBeforeDegree
	RadicalKernAfterDegree
	constantCount
)

// Where things are in the subtable of constants.
const (
	scriptScaleAt     = 0
	displayOperatorAt = 6
	valuesAt          = 8
	degreeRaiseAt     = valuesAt + valueSize*int(constantCount)
)

// Constant returns the value of a constant.
func (t *Table) Constant(c Constant) font.Em {
	return t.em(t.constants.int(valuesAt + valueSize*int(c)))
}

// ScriptScales returns the sizes of scripts and of their scripts, as shares of the font size.
func (t *Table) ScriptScales() (script, scriptScript float64) {
	scale := func(at int, usual float64) float64 {
		if percent := t.constants.int(at); percent > 0 && percent <= 100 {
			return float64(percent) / 100
		}
		return usual
	}
	return scale(scriptScaleAt, 0.7), scale(scriptScaleAt+2, 0.5)
}

// DisplayOperatorHeight returns the least height of a big operator in a display.
func (t *Table) DisplayOperatorHeight() font.Em { return t.em(t.constants.uint(displayOperatorAt)) }

// DegreeRaise returns how far up a radical sign its degree stands, as a share of the sign's height.
func (t *Table) DegreeRaise() float64 { return float64(t.constants.int(degreeRaiseAt)) / 100 }
