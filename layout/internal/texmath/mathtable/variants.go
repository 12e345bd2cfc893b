package mathtable

import "github.com/mdtype/mdtype/internal/font"

// No real font comes near these counts, and they bound the work that a damaged one can cause.
const (
	maxVariants = 64
	maxParts    = 16
)

// Direction is the way in which a glyph grows.
type Direction uint8

// The directions.
const (
	Vertical Direction = iota
	Horizontal
)

// Variant is a ready-made size of a glyph.
type Variant struct {
	Glyph  font.GlyphID
	Length font.Em
}

// Part is a piece of an assembly. Its connectors are the lengths at its ends that may overlap.
type Part struct {
	Glyph                                font.GlyphID
	StartConnector, EndConnector, Length font.Em
	Repeats                              bool
}

// Assembly builds a glyph of any length, from the bottom or from the left.
type Assembly struct {
	Parts              []Part
	MinOverlap, Italic font.Em
}

func (t *Table) construction(g font.GlyphID, d Direction) block {
	i, ok := t.variants.follow(2+2*int(d)).find(g, t.variants.uint(6+2*int(d)))
	if !ok {
		return nil
	}
	if d == Horizontal {
		i += t.variants.uint(6)
	}
	return t.variants.follow(10 + 2*i)
}

// Variants returns a glyph's sizes, from the smallest.
func (t *Table) Variants(g font.GlyphID, d Direction) []Variant {
	b := t.construction(g, d)
	variants := make([]Variant, min(b.uint(2), maxVariants))
	for i := range variants {
		variants[i] = Variant{font.GlyphID(b.uint(4 + 4*i)), t.em(b.uint(6 + 4*i))}
	}
	return variants
}

// Assembly returns the recipe for sizes beyond a glyph's variants. It has no parts if there is none.
func (t *Table) Assembly(g font.GlyphID, d Direction) Assembly {
	const partSize = 10
	b := t.construction(g, d).follow(0)
	a := Assembly{make([]Part, min(b.uint(valueSize), maxParts)), t.em(t.variants.uint(0)), t.em(b.int(0))}
	for i := range a.Parts {
		at := valueSize + 2 + partSize*i
		glyph, repeats := font.GlyphID(b.uint(at)), b.uint(at+8)&1 != 0
		a.Parts[i] = Part{glyph, t.em(b.uint(at + 2)), t.em(b.uint(at + 4)), t.em(b.uint(at + 6)), repeats}
	}
	return a
}
