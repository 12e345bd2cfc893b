// Package unit holds lengths and glue, and reads them as people write them.
package unit

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Pt is a distance in PDF points, 72 to the inch.
type Pt float64

// Common absolute units.
const (
	Inch       Pt = 72
	Millimetre    = Inch / 25.4
	Pixel         = Inch / 96
)

// maxNumber keeps every sum of lengths far from overflow. No page is nearly this large.
const maxNumber = 100_000

// Length is a distance that may depend on the font size and on the width available.
type Length struct {
	Pt    Pt
	Em    float64 // multiples of the font size
	Share float64 // fraction of the available width
}

// Resolve returns the length for a font size and an available width.
func (l Length) Resolve(em, available Pt) Pt {
	return l.Pt + Pt(l.Em)*em + Pt(l.Share)*available
}

// IsZero reports whether the length is nothing in every context.
func (l Length) IsZero() bool { return l == Length{} }

var units = map[string]Length{
	"pt": {Pt: 1}, "bp": {Pt: 1}, "pc": {Pt: 12}, "px": {Pt: Pixel}, "in": {Pt: Inch},
	"mm": {Pt: Millimetre}, "cm": {Pt: 10 * Millimetre},
	"em": {Em: 1}, "rem": {Em: 1}, "ex": {Em: 0.45}, "%": {Share: 0.01},
}

// ParseLength reads a number and a unit, such as "25mm", "1.5em" or "50%". Only 0 needs no unit.
func ParseLength(text string) (Length, error) {
	n, name, ok := splitNumber(text)
	if ok && n == 0 && name == "" {
		return Length{}, nil
	}
	u, known := units[name]
	if !ok || !known {
		return Length{}, fmt.Errorf("%q is not a length such as 12pt, 25mm, 1.5em or 50%%", text)
	}
	return Length{u.Pt * Pt(n), u.Em * n, u.Share * n}, nil
}

func splitNumber(text string) (n float64, rest string, ok bool) {
	text = strings.TrimSpace(text)
	end := len(text) - len(strings.TrimLeft(text, "+-0123456789."))
	n, err := strconv.ParseFloat(text[:end], 64)
	return n, strings.ToLower(strings.TrimSpace(text[end:])), err == nil && math.Abs(n) <= maxNumber
}

// Glue is space that can stretch and shrink. Fil is stretch of a higher order: where a line
// or a page has any, it takes up all the slack.
type Glue struct {
	Width, Stretch, Shrink Pt
	Fil                    float64
}

// Plus returns the sum of two glues.
func (g Glue) Plus(h Glue) Glue {
	return Glue{g.Width + h.Width, g.Stretch + h.Stretch, g.Shrink + h.Shrink, g.Fil + h.Fil}
}

// Skip is glue whose parts are not yet resolved against a font size.
type Skip struct {
	Width, Stretch, Shrink Length
	Fil                    float64
}

// Resolve returns the glue for a font size and an available width.
func (s Skip) Resolve(em, available Pt) Glue {
	return Glue{s.Width.Resolve(em, available), s.Stretch.Resolve(em, available), s.Shrink.Resolve(em, available), s.Fil}
}

// ParseSkip reads TeX's notation for glue: "12pt plus 2pt minus 4pt" or "0pt plus 1fil".
func ParseSkip(text string) (Skip, error) {
	rest, shrink, shrinks := strings.Cut(text, "minus")
	width, stretch, stretches := strings.Cut(rest, "plus")
	var s Skip
	var errs [3]error
	s.Width, errs[0] = ParseLength(width)
	if n, name, ok := splitNumber(stretch); ok && n >= 0 && (name == "fil" || name == "fill") {
		s.Fil = n
	} else if stretches {
		s.Stretch, errs[1] = ParseLength(stretch)
	}
	if shrinks {
		s.Shrink, errs[2] = ParseLength(shrink)
	}
	if errors.Join(errs[:]...) != nil {
		return Skip{}, fmt.Errorf("%q is not glue such as 12pt or \"12pt plus 2pt minus 4pt\"", text)
	}
	return s, nil
}

// Scaled returns the skip with each finite part multiplied by k.
func (s Skip) Scaled(k float64) Skip {
	for _, l := range []*Length{&s.Width, &s.Stretch, &s.Shrink} {
		*l = Length{l.Pt * Pt(k), l.Em * k, l.Share * k}
	}
	return s
}
