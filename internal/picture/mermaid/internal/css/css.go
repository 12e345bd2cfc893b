// Package css reads the styles that authors give to the parts of a diagram.
package css

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// Look is what an author has said about a node or an edge. Zero values say nothing.
type Look struct {
	Fill, Stroke, Text Ink
	Weight             float64   // of the stroke, in multiples of the usual
	Dashes             []float64 // in ems; empty but not nil for a solid line
	Scale              float64   // of the text
	Bold, Italic       bool
	Left               bool // the text is set flush left
}

// pixelsPerEm is the size of Mermaid's text, against which authors choose their lengths.
const pixelsPerEm = 16

// Parse reads declarations such as "fill:#f9f,stroke-width:4px". It skips what it does not know.
func Parse(text string) (look Look) {
	opacity := 1.0
	for _, declaration := range declarations(text) {
		name, value, _ := strings.Cut(declaration, ":")
		value = strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(value), "!important"))
		name = strings.ToLower(strings.TrimSpace(name))
		if n, ok := Number(value); ok && name == "fill-opacity" {
			opacity = min(max(n, 0), 1)
		}
		look.set(name, value)
	}
	look.Fill.Color = Mix(White(), look.Fill.Color, opacity)
	return look
}

func (l *Look) set(name, value string) {
	const thinnest, thickest, smallest, largest = 0.5, 5, 1, 1.6
	switch name {
	case "fill", "background", "background-color":
		l.Fill = ParseInk(value)
	case "stroke":
		l.Stroke = ParseInk(value)
	case "color":
		l.Text = ParseInk(value).Or(l.Text)
	case "stroke-width":
		if n, ok := pixels(value); ok && n <= 0 {
			l.Stroke = Ink{Set: true, None: true}
		} else if ok {
			l.Weight = min(max(math.Pow(n, 0.75), thinnest), thickest)
		}
	case "stroke-dasharray":
		l.Dashes = dashes(value)
	case "font-size":
		// Text is never made smaller: on paper it is small already.
		if n, ok := pixels(value); ok {
			l.Scale = min(max(n/pixelsPerEm, smallest), largest)
		}
	case "font-weight":
		n, _ := Number(value)
		l.Bold = strings.HasPrefix(value, "bold") || n >= 600
	case "font-style":
		l.Italic = value == "italic" || value == "oblique"
	case "text-align":
		l.Left = value == "left"
	}
}

// declarations splits at semicolons, and at the commas that are not within a value.
func declarations(text string) (list []string) {
	pieces := strings.FieldsFunc(strings.ReplaceAll(text, `\,`, " "), func(r rune) bool { return r == ',' || r == ';' })
	const mostPieces = 64
	for _, piece := range pieces[:min(len(pieces), mostPieces)] {
		if last := len(list) - 1; last >= 0 && !strings.Contains(piece, ":") {
			list[last] += "," + piece
		} else {
			list = append(list, piece)
		}
	}
	return list
}

func dashes(value string) []float64 {
	const shortest, longest = 0.1, 3
	list := []float64{}
	for _, field := range strings.FieldsFunc(value, func(r rune) bool { return r == ',' || r == ' ' }) {
		if n, ok := pixels(field); ok && n > 0 {
			list = append(list, min(max(n/pixelsPerEm, shortest), longest))
		}
	}
	return list
}

func pixels(value string) (float64, bool) {
	digits := strings.TrimRight(value, "pxtemr%")
	n, ok := Number(digits)
	switch value[len(digits):] {
	case "pt":
		n *= 4.0 / 3
	case "em", "rem":
		n *= pixelsPerEm
	case "%":
		n *= pixelsPerEm / 100.0
	}
	return n, ok
}

// Number reads a number that is small enough to calculate with.
func Number(text string) (float64, bool) {
	const largest = 1e15
	n, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(n) || math.Abs(n) > largest {
		return 0, false
	}
	return n, true
}

// With returns l with all that a later look says.
func (l Look) With(later Look) Look {
	if later.Dashes != nil {
		l.Dashes = later.Dashes
	}
	l.Fill, l.Stroke, l.Text = later.Fill.Or(l.Fill), later.Stroke.Or(l.Stroke), later.Text.Or(l.Text)
	l.Weight, l.Scale = cmp.Or(later.Weight, l.Weight), cmp.Or(later.Scale, l.Scale)
	l.Bold, l.Italic, l.Left = l.Bold || later.Bold, l.Italic || later.Italic, l.Left || later.Left
	return l
}
