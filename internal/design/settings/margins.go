package settings

import (
	"errors"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Margins surround the text block.
type Margins struct{ Top, Right, Bottom, Left unit.Pt }

const wantMargin = shapeError("one to four lengths, or a map with top, right, bottom and left")

func (s *Settings) setMargin(v *data.Node) error {
	if v.Kind != data.Map {
		return assign(&s.Margin)(marginList(v))
	}
	m := s.Margin
	for _, f := range v.Fields {
		if err := m.set(squeeze(f.Key), f.Value); err != nil {
			return err
		}
	}
	s.Margin = m
	return nil
}

func marginShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.OneOrList(lengthsShape()), jsonschema.MapOf(lengthsShape()))
}

// lengthsShape allows no bare number but 0.
func lengthsShape() *jsonschema.Schema {
	return jsonschema.Either(jsonschema.Matching(`[0-9]`), jsonschema.Between(jsonschema.Number, 0, 0))
}

// marginSideRows are margin-top and its like.
func marginSideRows() []row {
	var rows []row
	for _, side := range [...]string{"top", "right", "bottom", "left", "inner", "outer"} {
		set := func(s *Settings, v *data.Node) error { return s.Margin.set(side, v) }
		rows = append(rows, row{name: "margin-" + side, sets: "margin", value: value{set, lengthsShape}})
	}
	return rows
}

// marginList reads lengths in the order of CSS: top, right, bottom, left.
func marginList(v *data.Node) (Margins, error) {
	var sides []unit.Pt
	for _, item := range v.Each() {
		if item.Kind != data.Scalar {
			return Margins{}, wantMargin
		}
		for _, word := range splitLengths(strings.ReplaceAll(item.Text, ", ", " ")) {
			side, err := absolute(word)
			if err != nil {
				return Margins{}, err
			}
			sides = append(sides, side)
		}
	}
	switch len(sides) {
	case 1:
		return Margins{sides[0], sides[0], sides[0], sides[0]}, nil
	case 2:
		return Margins{sides[0], sides[1], sides[0], sides[1]}, nil
	case 3:
		return Margins{sides[0], sides[1], sides[2], sides[1]}, nil
	case 4:
		return Margins{sides[0], sides[1], sides[2], sides[3]}, nil
	}
	return Margins{}, errors.New(wantMargin.Error())
}

// sides returns the margins that a name stands for, in our words, Typst's or LaTeX's.
func (m *Margins) sides(name string) []*unit.Pt {
	switch name {
	case "top", "tmargin":
		return []*unit.Pt{&m.Top}
	case "bottom", "bmargin":
		return []*unit.Pt{&m.Bottom}
	case "left", "inner", "inside", "lmargin":
		return []*unit.Pt{&m.Left}
	case "right", "outer", "outside", "rmargin":
		return []*unit.Pt{&m.Right}
	case "x", "hmargin":
		return []*unit.Pt{&m.Left, &m.Right}
	case "y", "vmargin":
		return []*unit.Pt{&m.Top, &m.Bottom}
	case "margin":
		return []*unit.Pt{&m.Top, &m.Right, &m.Bottom, &m.Left}
	}
	return nil
}

func (m *Margins) set(name string, v *data.Node) error {
	sides := m.sides(name)
	if sides == nil || v.Kind != data.Scalar {
		return wantMargin
	}
	length, err := absolute(v.Text)
	if err != nil {
		return diag.BadSetting.Errorf(v.Pos, "%v", err)
	}
	for _, side := range sides {
		*side = length
	}
	return nil
}
