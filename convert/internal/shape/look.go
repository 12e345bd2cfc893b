package shape

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/picture/svg"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// LookOf returns the look that a style attribute or bgcolor asks for, or nil. What only a style
// sheet or a script could tell, such as the value of a variable, is left to the theme.
func LookOf(attrs attr.List) *doc.Look {
	var look doc.Look
	if color := attrs.Get("bgcolor"); color != "" {
		look.Background = backgroundOf(legacyColor(color))
	}
	for name, value := range attrs.Declarations() {
		switch name {
		case "color":
			look.Color = paintOf(value)
		case "background", "backgroundcolor":
			look.Background = backgroundOf(value)
		case "font":
			readFont(&look, value)
		case "fontweight":
			look.Bold = weightOf(value)
		case "fontstyle":
			look.Italic = switchOf(value, "italic oblique", "normal")
		case "fontsize":
			look.Size = fontSizeOf(value)
		case "textdecoration", "textdecorationline":
			look.Underline = switchOf(value, "underline", "")
			look.Strike = switchOf(value, "line-through", "")
		}
	}
	if look == (doc.Look{}) {
		return nil
	}
	return new(look)
}

// readFont reads the shorthand, as in "italic 600 12px/1.5 Arial". The family after the size is the theme's to choose.
func readFont(look *doc.Look, value string) {
	for word := range strings.FieldsSeq(value) {
		size, _, _ := strings.Cut(word, "/")
		_, err := strconv.Atoi(word)
		switch {
		case err == nil, word == "bold", word == "bolder":
			look.Bold = weightOf(word)
		case word == "italic", word == "oblique":
			look.Italic = doc.On
		case !fontSizeOf(size).IsZero():
			look.Size = fontSizeOf(size)
			return
		}
	}
}

// FontLook returns the look that the attributes of <font> ask for, or nil.
func FontLook(attrs attr.List) *doc.Look {
	look := doc.Look{Color: paintOf(legacyColor(attrs.Get("color")))}
	const usual = 3
	ems := [...]float64{0.7, 0.85, 1, 1.125, 1.5, 2, 3}
	text := strings.TrimSpace(attrs.Get("size"))
	if size, err := strconv.ParseInt(strings.TrimSuffix(text, "px"), 10, 16); err == nil {
		if text[0] == '+' || text[0] == '-' {
			size += usual
		}
		look.Size.Em = ems[min(max(int(size), 1), len(ems))-1]
	}
	if look == (doc.Look{}) {
		return nil
	}
	return &look
}

// Dress gives a span a look, which may be nil.
func Dress(s *line.Span, look *doc.Look) {
	if look == nil {
		return
	}
	if s.Look = look; s.Plain {
		s.Plain, s.Kind = false, doc.Styled
	}
}

// legacyColor adds the "#" that HTML's own attributes may leave out.
func legacyColor(text string) string {
	if _, isHex := draw.ParseColor("#" + text); isHex {
		return "#" + text
	}
	return text
}

func paintOf(value string) doc.Paint {
	color, ok := svg.ColorOnPaper(value)
	return doc.Paint{Color: color, Set: ok}
}

// backgroundOf takes white for no background: it is there to cover a site's own, which paper lacks.
func backgroundOf(value string) doc.Paint {
	paint := paintOf(value)
	if paint.Color == draw.White() {
		return doc.Paint{}
	}
	return paint
}

func switchOf(value string, on, off dialect.Words) doc.Switch {
	for word := range strings.FieldsSeq(value) {
		if on.Has(word) {
			return doc.On
		}
		if off.Has(word) {
			return doc.Off
		}
	}
	return doc.Inherit
}

func weightOf(value string) doc.Switch {
	const semibold = 600
	switch weight, err := strconv.Atoi(value); {
	case err != nil:
		return switchOf(value, "bold bolder", "normal lighter")
	case weight >= semibold:
		return doc.On
	}
	return doc.Off
}

// namedSizes pairs the names of sizes with their share of the usual one.
const namedSizes dialect.Words = "xx-small=60% x-small=75% small=85% smaller=85% medium=100% large=120% larger=120% " +
	"x-large=150% xx-large=200% xxx-large=300%"

func fontSizeOf(value string) unit.Length {
	for pair := range namedSizes.All() {
		if name, share, _ := strings.Cut(pair, "="); name == value {
			value = share
		}
	}
	size, _ := ParseLength(value)
	return unit.Length{Pt: size.Pt, Em: size.Em + size.Share}
}

// ParseLength reads a length as HTML, CSS or TeX writes it. A bare number is in pixels, and a
// negative length counts as none.
func ParseLength(text string) (unit.Length, error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "px"
	}
	length, err := unit.ParseLength(Length(text))
	if length.Pt < 0 || length.Em < 0 || length.Share < 0 {
		return unit.Length{}, err
	}
	return length, err
}
