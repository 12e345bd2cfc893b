package style

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Sides has a length for each side of a box.
type Sides struct{ Top, Right, Bottom, Left unit.Length }

// ParseSides reads one to four lengths, in the order of CSS.
func ParseSides(text string) (Sides, error) {
	var l []unit.Length
	for word := range strings.FieldsSeq(text) {
		length, err := unit.ParseLength(word)
		if err != nil {
			return Sides{}, err
		}
		l = append(l, length)
	}
	switch len(l) {
	case 0:
		return Sides{}, nil
	case 1:
		return Sides{l[0], l[0], l[0], l[0]}, nil
	case 2:
		return Sides{l[0], l[1], l[0], l[1]}, nil
	case 3:
		return Sides{l[0], l[1], l[2], l[1]}, nil
	case 4:
		return Sides{l[0], l[1], l[2], l[3]}, nil
	}
	return Sides{}, fmt.Errorf("%q has more than four lengths", text)
}

// Border is a line on some sides of a box.
type Border struct {
	Widths Sides
	Color  draw.Color
}

// Border reads a width, a colour and the sides to draw, in any order: "left 2pt accent".
// With no side named it draws all four.
func (s *Sheet) Border(text string) (Border, error) {
	if text == "" || text == "none" {
		return Border{}, nil
	}
	var b Border
	all := map[string]*unit.Length{
		"top": &b.Widths.Top, "right": &b.Widths.Right, "bottom": &b.Widths.Bottom, "left": &b.Widths.Left,
	}
	width := unit.Length{Pt: 0.5}
	var sides []*unit.Length
	for word := range strings.FieldsSeq(text) {
		if side, ok := all[word]; ok {
			sides = append(sides, side)
		} else if length, err := unit.ParseLength(word); err == nil {
			width = length
		} else if ink, err := s.Ink(word); err == nil {
			b.Color = ink.Color
		} else {
			return Border{}, fmt.Errorf("%q is not a side, a width or a colour, as in \"left 2pt navy\"", word)
		}
	}
	if sides == nil {
		b.Widths = Sides{width, width, width, width}
	}
	for _, side := range sides {
		*side = width
	}
	return b, nil
}
