package settings

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// The ranges are wide enough for any page that can be read.
const (
	minFontSize, maxFontSize       = 4, 96
	minLineStretch, maxLineStretch = 0.5, 5
)

// typography is how the text is set.
type typography struct {
	FontSize    unit.Pt
	LineStretch float64
	Justify     bool
	Hyphenate   bool
	// FixedFigures forbids text to pass a figure that does not fit its page.
	FixedFigures bool
	// LegalNumbering numbers nested lists 2.1 and 2.1.3.
	LegalNumbering bool

	// A family name, or the path of a font file.
	MainFont, SansFont, MonoFont, MathFont string
	FallbackFonts                          []string

	Macros []Macro
}

// Macro is a TeX macro for all formulas. Body may use #1 to #9.
type Macro struct {
	Name, Body string // Name has no backslash
	Pos        diag.Pos
}

func typographyRows() []row {
	return []row{{
		name: "fontsize", initial: "11pt",
		value: kind[unit.Pt]{fontSize, fontSizeShape}.in(func(s *Settings) *unit.Pt { return &s.FontSize }),
		doc:   "4 to 96, with or without `pt`.",
	}, {
		name: "linestretch", initial: "1",
		value: aNumber(minLineStretch, maxLineStretch).in(func(s *Settings) *float64 { return &s.LineStretch }),
		doc:   "A factor on the distance between lines, from 0.5 to 5.",
	}, {
		name: "justify", initial: "on",
		value: aSwitch.in(func(s *Settings) *bool { return &s.Justify }),
		doc:   "A switch. Off sets the text ragged right.",
	}, {
		name: "hyphenate", initial: "on",
		value: aSwitch.in(func(s *Settings) *bool { return &s.Hyphenate }),
		doc:   "A switch that lets words break at the end of a line.",
	}, {
		name: "fig-pos", aliases: "float-placement-figure",
		value: kind[bool]{isExactPlace, jsonschema.Text}.in(func(s *Settings) *bool { return &s.FixedFigures }),
		doc:   "`H` keeps every figure exactly where it is written. With any other value, text may pass one to fill a page.",
	}, {
		name: "legal-numbering", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.LegalNumbering }),
		doc:   "A switch that numbers the items of nested lists 2.1 and 2.1.3.",
	}, {
		name: "mainfont", usual: "the theme's",
		value: aName.in(func(s *Settings) *string { return &s.MainFont }),
		doc:   "The font of the text: a family that `mdtype fonts` lists, or the path of a font file.",
	}, {
		name: "sansfont", usual: "the theme's",
		value: aName.in(func(s *Settings) *string { return &s.SansFont }),
		doc:   "The font of what the theme sets without serifs.",
	}, {
		name: "monofont", usual: "the theme's",
		value: aName.in(func(s *Settings) *string { return &s.MonoFont }),
		doc:   "The font of code.",
	}, {
		name: "mathfont", usual: "the theme's",
		value: aName.in(func(s *Settings) *string { return &s.MathFont }),
		doc:   "The font of formulas.",
	}, {
		name:  "fallbackfonts",
		value: aList.in(func(s *Settings) *[]string { return &s.FallbackFonts }),
		doc:   "A list of fonts for the characters that the others lack.",
	}, {
		name:  "macros",
		value: value{(*Settings).addMacros, macrosShape},
		doc: "A map of TeX macros for all formulas, such as `{RR: '\\mathbb{R}', norm: '\\lVert #1 \\rVert'}`. " +
			"It adds to those of the places before.",
	}}
}

func fontSizeShape() *jsonschema.Schema {
	return jsonschema.Either(
		jsonschema.Between(jsonschema.Number, minFontSize, maxFontSize),
		jsonschema.Matching(`^[0-9.]+ *[a-zA-Z]*$`),
	)
}

func macrosShape() *jsonschema.Schema { return jsonschema.MapOf(listShape()) }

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

// addMacros reads a map as KaTeX has it, or as MathJax has it, with [body, arguments] for a value.
// A macro replaces an earlier layer's of the same name.
func (s *Settings) addMacros(v *data.Node) error {
	const want = shapeError(`a map such as {RR: '\mathbb{R}'}`)
	if v.Kind != data.Map {
		return want
	}
	macros := slices.Clone(s.Macros)
	index := make(map[string]int, len(macros))
	for i, m := range macros {
		index[m.Name] = i
	}
	for _, f := range v.Fields {
		body := f.Value
		if len(body.Items) > 0 {
			body = body.Items[0]
		}
		if body.Kind != data.Scalar {
			return want
		}
		m := Macro{strings.TrimPrefix(f.Key, `\`), body.Text, body.Pos}
		if i, ok := index[m.Name]; ok {
			macros[i] = m
		} else {
			index[m.Name], macros = len(macros), append(macros, m)
		}
	}
	s.Macros = macros
	return nil
}

// isExactPlace reads LaTeX's letters for where a float may go.
func isExactPlace(v *data.Node) (bool, error) {
	letters, err := text(v)
	return strings.Contains(letters, "H"), err
}
