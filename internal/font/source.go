package font

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/mdtype/mdtype/internal/font/builtin"
	"github.com/mdtype/mdtype/internal/font/otf"
)

// Style chooses a face within a family.
type Style struct{ Bold, Italic bool }

// source is a face that may not have been read yet.
type source struct {
	otf.Description
	path string // empty if it is built in
	face func() (*Face, error)
	// cmap is set where it is much cheaper than face.
	cmap func() (otf.Cmap, error)
}

// newSources returns a face's source, or one for each style that its axes give.
func newSources(d otf.Description, path string, tables func() (otf.Tables, error)) []*source {
	weights, slants := []int{d.Weight}, []bool{d.Italic}
	if d.MinWeight < d.MaxWeight {
		weights = []int{otf.RegularWeight, otf.BoldWeight}
	}
	if d.Slants {
		slants = []bool{false, true}
	}
	var sources []*source
	for _, italic := range slants {
		for _, weight := range weights {
			d.Weight, d.Italic = min(max(weight, d.MinWeight), d.MaxWeight), italic
			if len(weights) > 1 || d.Slants {
				d.Style = Style{Bold: weight >= otf.SemiboldWeight, Italic: italic}.String()
			}
			sources = append(sources, newSource(d, path, tables))
		}
	}
	return sources
}

func newSource(d otf.Description, path string, tables func() (otf.Tables, error)) *source {
	return &source{Description: d, path: path, face: sync.OnceValues(func() (*Face, error) {
		t, err := tables()
		if err != nil {
			return nil, err
		}
		f, err := t.Open(otf.Variation{Weight: d.Weight, Italic: d.Italic})
		if err != nil {
			return nil, err
		}
		return newFace(f, d.Weight >= otf.SemiboldWeight, path == ""), nil
	})}
}

func (s *source) isBold() bool { return s.Weight >= otf.SemiboldWeight }

// isSlanted reports whether the face is an upright design that an axis makes italic.
func (s *source) isSlanted() bool { return s.Italic && s.Slants }

// String returns the style's usual name, such as "Bold Italic".
func (s Style) String() string {
	switch {
	case s.Bold && s.Italic:
		return "Bold Italic"
	case s.Bold:
		return "Bold"
	case s.Italic:
		return "Italic"
	}
	return "Regular"
}

func (s Style) weight() int {
	if s.Bold {
		return otf.BoldWeight
	}
	return otf.RegularWeight
}

// family is the faces that share a name.
type family []*source

// closest returns the face nearest to a style, the first of equals, or nil if there is none.
func (f family) closest(style Style) *source {
	if len(f) == 0 {
		return nil
	}
	// Width counts for more than slant, and slant for more than any difference of weight.
	const widthCost, slantCost = 10_000, 1000
	distance := func(s *source) int {
		d := widthCost*abs(s.Width-otf.NormalWidth) + abs(s.Weight-style.weight())
		if s.Italic != style.Italic {
			d += slantCost
		}
		if s.isSlanted() {
			d++ // an italic of its own is better than a slanted roman
		}
		return d
	}
	return slices.MinFunc(f, func(a, b *source) int { return cmp.Compare(distance(a), distance(b)) })
}

func abs(n int) int { return max(n, -n) }

// families finds a family by the key of its name.
type families map[string]family

func (m families) add(s *source) {
	key := familyKey(s.Family)
	if key != "" {
		m[key] = append(m[key], s)
	}
	if menu := familyKey(s.MenuFamily); menu != "" && menu != key {
		m[menu] = append(m[menu], s)
	}
}

// familyKey makes names match without case, spaces or hyphens.
func familyKey(name string) string {
	return strings.Map(func(r rune) rune {
		if r == ' ' || r == '-' {
			return -1
		}
		return unicode.ToLower(r)
	}, name)
}

func builtInFamilies() families {
	all := families{}
	for _, f := range builtin.Families() {
		for i, data := range [][]byte{f.Regular, f.Italic, f.Bold, f.BoldItalic} {
			if data == nil {
				continue
			}
			style := Style{Italic: i&1 != 0, Bold: i&2 != 0}
			d := otf.Description{
				Family: f.Name, Style: style.String(),
				Weight: style.weight(), Width: otf.NormalWidth, Italic: style.Italic,
			}
			all.add(newSource(d, "", func() (otf.Tables, error) { return nthFace(data, 0) }))
		}
	}
	return all
}
