package settings

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// PDF readers need not show a page larger than 200 inches.
const minPaper, maxPaper = unit.Inch / 2, 200 * unit.Inch

// Size is a sheet of paper.
type Size struct{ Width, Height unit.Pt }

func millimetres(w, h unit.Pt) Size { return Size{w * unit.Millimetre, h * unit.Millimetre} }

func inches(w, h unit.Pt) Size { return Size{w * unit.Inch, h * unit.Inch} }

// namedPaper also takes LaTeX's and Typst's names, such as a4paper and us-letter.
func namedPaper(name string) (Size, bool) {
	name = strings.TrimSuffix(squeeze(name), "paper")
	name = strings.TrimPrefix(strings.TrimPrefix(name, "us"), "iso")
	switch name {
	case "letter":
		return inches(8.5, 11), true
	case "legal":
		return inches(8.5, 14), true
	case "executive":
		return inches(7.25, 10.5), true
	case "tabloid":
		return inches(11, 17), true
	case "statement", "halfletter":
		return inches(5.5, 8.5), true
	case "trade":
		return inches(6, 9), true
	}
	if len(name) != 2 || name[0] != 'a' && name[0] != 'b' || name[1] < '0' || name[1] > '8' {
		return Size{}, false
	}
	// Each size of ISO 216 is half the one before it, rounded down to a millimetre.
	w, h := 841, 1189
	if name[0] == 'b' {
		w, h = 1000, 1414
	}
	for range name[1] - '0' {
		w, h = h/2, w
	}
	return millimetres(unit.Pt(w), unit.Pt(h)), true
}

func paper(v *data.Node) (Size, error) {
	const want = "a paper size such as a4, letter or 170mm x 240mm"
	s, err := scalar(v, want)
	if w, h := v.Get("width"), v.Get("height"); w != nil && h != nil {
		s = w.Text + " x " + h.Text
	} else if err != nil {
		return Size{}, err
	}
	rest, turned := strings.CutSuffix(strings.ToLower(s), "landscape")
	rest = strings.TrimRight(strings.TrimSuffix(rest, "portrait"), " ,-")
	size, ok := namedPaper(rest)
	if !ok {
		if size, ok = measuredPaper(rest); !ok {
			return Size{}, fmt.Errorf("%q is not %s", s, want)
		}
	}
	if min(size.Width, size.Height) < minPaper || max(size.Width, size.Height) > maxPaper {
		return Size{}, fmt.Errorf("each side must be from %gin to %gin", minPaper/unit.Inch, maxPaper/unit.Inch)
	}
	if turned && size.Width < size.Height {
		size = Size{size.Height, size.Width}
	}
	return size, nil
}

// measuredPaper reads "6in x 9in", "6x9in" or "6in 9in".
func measuredPaper(s string) (Size, bool) {
	s = strings.NewReplacer("px", "PX", "x", " ", "×", " ", ",", " ").Replace(s)
	sides := splitLengths(s)
	if len(sides) != 2 {
		return Size{}, false
	}
	if strings.Trim(sides[0], numerals) == "" {
		sides[0] += strings.TrimLeft(sides[1], numerals)
	}
	w, errW := absolute(sides[0])
	h, errH := absolute(sides[1])
	return Size{w, h}, errW == nil && errH == nil
}

func (s *Settings) setLandscape(v *data.Node) error {
	if err := assign(&s.landscape)(boolean(v)); err != nil {
		return err
	}
	if !s.landscape && s.Paper.Width > s.Paper.Height {
		s.Paper.Width, s.Paper.Height = s.Paper.Height, s.Paper.Width
	}
	return nil
}

func paperShape() *jsonschema.Schema {
	sides := &jsonschema.Schema{Type: jsonschema.Object, Required: []string{"width", "height"}}
	return jsonschema.Either(suggesting("a4", "a5", "letter", "a4 landscape", "170mm x 240mm"), sides)
}
