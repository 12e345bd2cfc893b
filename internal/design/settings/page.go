package settings

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

const (
	// PDF readers need not show a page larger than 200 inches.
	minPaper, maxPaper       = unit.Inch / 2, 200 * unit.Inch
	minFontSize, maxFontSize = 4, 96
	// The least room for text: a column that holds a short word, and a page that holds a heading
	// with its first line.
	minColumnEms, minLines = 5, 3
	columnGapEms           = 1.5
	leadingEms             = 1.2
)

// Check refuses a page that has no room for text. Call it when all layers are applied.
func (s *Settings) Check() []diag.Message {
	width := s.Paper.Width - s.Margin.Left - s.Margin.Right
	width = (width - unit.Pt(s.Columns-1)*columnGapEms*s.FontSize) / unit.Pt(s.Columns)
	height := s.Paper.Height - s.Margin.Top - s.Margin.Bottom
	if width >= minColumnEms*s.FontSize && height >= minLines*leadingEms*unit.Pt(s.LineStretch)*s.FontSize {
		return nil
	}
	// Blame what the user set rather than what a built-in theme did, which has no path.
	var at diag.Pos
	for _, key := range []string{"margin", "papersize", "columns", "fontsize", "linestretch"} {
		if p := s.Origin[key]; p.File != nil && p.File.Path != "" {
			at = p
			break
		}
	}
	mm := func(p unit.Pt) float64 { return float64(max(p, 0) / unit.Millimetre) }
	return []diag.Message{diag.NoRoom.Errorf(at, "the page has no room for text: paper of %.0f x %.0f mm leaves %.0f x %.0f mm for a column of %g pt type",
		mm(s.Paper.Width), mm(s.Paper.Height), mm(width), mm(height), s.FontSize).
		WithHint("use a larger papersize, or a smaller margin or fontsize, or fewer columns")}
}

func millimetres(w, h unit.Pt) Size { return Size{w * unit.Millimetre, h * unit.Millimetre} }
func inches(w, h unit.Pt) Size      { return Size{w * unit.Inch, h * unit.Inch} }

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

const numerals = "+-.0123456789"

// splitLengths splits at spaces, but not between a number and its unit.
func splitLengths(s string) []string {
	var lengths []string
	for word := range strings.FieldsSeq(s) {
		if n := len(lengths); n > 0 && !strings.Contains(numerals, word[:1]) && strings.Trim(lengths[n-1], numerals) == "" {
			lengths[n-1] += word
		} else {
			lengths = append(lengths, word)
		}
	}
	return lengths
}

func absolute(s string) (unit.Pt, error) {
	l, err := unit.ParseLength(s)
	if err != nil || l.Em != 0 || l.Share != 0 || l.Pt < 0 {
		return 0, fmt.Errorf("%q is not a length such as 25mm, 2cm, 1in or 12pt", s)
	}
	return l.Pt, nil
}

func fontSize(v *data.Node) (unit.Pt, error) {
	s, err := scalar(v, "a size such as 11pt")
	if err != nil {
		return 0, err
	}
	length := s
	if _, err := strconv.ParseFloat(s, 64); err == nil {
		length += "pt"
	}
	size, err := absolute(length)
	if err != nil || size < minFontSize || size > maxFontSize {
		return 0, fmt.Errorf("%q is not a size from %dpt to %dpt", s, minFontSize, maxFontSize)
	}
	return size, nil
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

const wantMargin = shapeError("one to four lengths, or a map with top, right, bottom and left")

func (s *Settings) setMargin(spelling string, v *data.Node) error {
	if spelling == "geometry" {
		return s.setGeometry(v)
	}
	m := s.Margin
	var err error
	switch side := strings.TrimPrefix(spelling, "margin"); {
	case side != "" && side != "s":
		err = m.set(side, v)
	case v.Kind == data.Map:
		for _, f := range v.Fields {
			if err = m.set(squeeze(f.Key), f.Value); err != nil {
				break
			}
		}
	default:
		m, err = marginList(v)
	}
	return assign(&s.Margin)(m, err)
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

// options returns the options of a LaTeX package, as pandoc's front matter lists them.
func options(v *data.Node) ([]string, error) {
	list, err := commaList(v)
	if err != nil {
		return nil, err
	}
	return commaList(&data.Node{Text: strings.Join(list, ",")})
}

// setGeometry reads pandoc's "geometry: margin=1in". Options that we have no like of are skipped.
func (s *Settings) setGeometry(v *data.Node) error {
	list, err := options(v)
	next := *s
	for _, option := range list {
		key, value, _ := strings.Cut(option, "=")
		switch key = squeeze(key); {
		case next.Margin.sides(key) != nil:
			err = next.Margin.set(key, &data.Node{Kind: data.Scalar, Pos: v.Pos, Text: value})
		case key == "paper":
			next.classOption(value)
		default:
			next.classOption(key)
		}
		if err != nil {
			break
		}
	}
	return assign(s)(next, err)
}

func (s *Settings) setClassOptions(v *data.Node) error {
	list, err := options(v)
	for _, option := range list {
		s.classOption(option)
	}
	return err
}

func (s *Settings) classOption(option string) {
	switch option {
	case "onecolumn":
		s.Columns = 1
	case "twocolumn":
		s.Columns = 2
	case "oneside", "twoside":
		s.TwoSide = option == "twoside"
	case "landscape":
		s.landscape = true
	default:
		if size, ok := namedPaper(option); ok {
			s.Paper = size
		} else if size, err := fontSize(&data.Node{Text: option}); err == nil {
			s.FontSize = size
		}
	}
}
