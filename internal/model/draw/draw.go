// Package draw is the display list: what is on a page, with no knowledge of how it is written out.
// X grows to the right and Y downwards. Nothing here changes once it is built, so drawings are
// shared between pages and between builds.
package draw

import (
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/font/colr"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Slot says which piece of tagged content an item belongs to, counted from the first piece of
// whatever was placed. A drawing thus stays valid when the tags before it change.
type Slot int32

// Artifact is the slot of decoration, which is not read aloud.
const Artifact Slot = -1

// Item is a shape at a position. Items are painted in order.
type Item struct {
	X, Y  unit.Pt
	Shape Shape
	Slot  Slot
}

// Shape is *Text, *Rect, *Path, *Raster, *ForeignPage, *Group or *Hotspot.
type Shape interface{ shape() }

// Box is a drawing whose origin is on its baseline, at the left.
type Box struct {
	Width, Height, Depth unit.Pt
	Items                []Item
}

// Picture is a drawing at its natural size, whose origin is its top left corner.
type Picture struct {
	Width, Height unit.Pt
	Items         []Item
	Title         string // what its file calls it, which describes it if the document does not
}

// Text is words of one face, set side by side from left to right. Its origin is on the baseline.
// A word advances by Width * Size * (1 + Expansion), and a space by WordSpace more.
type Text struct {
	Words     []*font.Word
	Size      unit.Pt
	WordSpace unit.Pt
	Expansion float64 // 0.01 makes everything 1% wider
	Color     Color
	// Silent text, such as a line number, is drawn as outlines, since viewers copy artifacts too.
	Silent bool
}

// Rect is a filled rectangle whose origin is its top left corner.
type Rect struct {
	Width, Height unit.Pt
	Color         Color
}

// Hotspot is the area of a link, from its top left corner. It paints nothing. Its target is
// that of the link element around its slot's content.
type Hotspot struct{ Width, Height unit.Pt }

// Group paints its items through a transform. They all take the group's slot.
type Group struct {
	// Shared says that many pages have the same items, which are so worth storing once.
	Shared bool

	Items        []Item
	Transform    Matrix     // from the items' space to the group's origin
	Clip         *Clip      // in the items' space; nil for none
	Transparency float64    // 0 is opaque; applies to the group as a whole
	Blend        colr.Blend // how it mixes with what lies under it, up to the nearest Isolated group
	Isolated     bool
}

// ForeignPage is a page of another PDF, filling the unit square from its top left corner.
type ForeignPage struct {
	File []byte
	Page int      // from 1
	Key  [32]byte // equal for equal content
}

func (*Text) shape()        {}
func (*Rect) shape()        {}
func (*Path) shape()        {}
func (*Raster) shape()      {}
func (*ForeignPage) shape() {}
func (*Group) shape()       {}
func (*Hotspot) shape()     {}
