package svg

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/font"
)

// textStyle is the inherited properties of text.
type textStyle struct {
	family                     family
	fontSize                   float64
	face                       font.Style
	smallCaps                  bool
	language                   string
	letterSpacing, wordSpacing float64
	lineHeight                 length // zero for the default; a percentage is of the font size
	anchor, align              alignment
	baseline                   float64 // how far it lies below the stated position, in ems
	shift                      float64 // upwards
	rtl, sideways              bool
	keepsSpaces, keepsLines    bool
	noWrap                     bool
	underline, strike          bool
	textCase                   string
	unread                     bool // hidden from screen readers
}

type alignment uint8

const (
	alignStart alignment = iota
	alignMiddle
	alignEnd
)

// share is the part of the spare room that goes before the content.
func (a alignment) share() float64 { return float64(a) / 2 }

func parseAlignment(value string) alignment {
	switch {
	case strings.Contains(value, "center"), value == "middle":
		return alignMiddle
	case strings.HasSuffix(value, "end"), value == "right", value == "bottom":
		return alignEnd
	}
	return alignStart
}

const (
	boldWeight = 600
	sizeStep   = 1.2 // between "smaller", the inherited size and "larger"
	superShift = 0.35
	subShift   = -0.2
)

func (s *style) setFont(name, value string, parent *style) {
	switch name {
	case "font":
		s.setFontShorthand(value, parent)
	case "font-family":
		s.family = parseFamily(value)
	case "font-size":
		setter(&s.fontSize)(parseFontSize(value, parent.fontSize))
	case "font-weight":
		weight, _ := strconv.Atoi(value)
		s.face.Bold = weight >= boldWeight || strings.HasPrefix(value, "bold")
	case "font-style":
		s.face.Italic = value == "italic" || strings.HasPrefix(value, "oblique")
	case "font-variant", "font-variant-caps":
		s.smallCaps = strings.Contains(value, "small-caps")
	case "lang":
		s.language = value[:min(len(value), maxInherited)]
	case "line-height":
		s.lineHeight, _ = parseLength(value, s.fontSize)
		if _, err := strconv.ParseFloat(value, 64); err == nil {
			s.lineHeight.percent = true
		}
	}
}

// setFontShorthand reads a value such as "italic 700 12px/1.5 Arial, sans-serif".
func (s *style) setFontShorthand(value string, parent *style) {
	var face font.Style
	smallCaps := false
	for value != "" {
		var word string
		word, value, _ = strings.Cut(strings.TrimLeft(value, spaces), " ")
		sizeText, lineHeight, _ := strings.Cut(word, "/")
		weight, err := strconv.Atoi(word)
		if size, ok := parseFontSize(sizeText, parent.fontSize); ok && err != nil {
			s.fontSize, s.face, s.smallCaps, s.family = size, face, smallCaps, parseFamily(value)
			s.setFont("line-height", lineHeight, parent)
			return
		}
		face.Bold = face.Bold || weight >= boldWeight || strings.HasPrefix(word, "bold")
		face.Italic = face.Italic || word == "italic" || word == "oblique"
		smallCaps = smallCaps || word == "small-caps"
	}
}

func parseFontSize(value string, inherited float64) (float64, bool) {
	switch value {
	case "xx-small":
		return 9, true
	case "x-small":
		return 10, true
	case "small":
		return 13, true
	case "medium":
		return defaultFontSize, true
	case "large":
		return 18, true
	case "x-large":
		return 24, true
	case "xx-large":
		return 32, true
	case "smaller":
		return inherited / sizeStep, true
	case "larger":
		return clamp(inherited * sizeStep), true
	}
	l, ok := parseLength(value, inherited)
	return l.of(inherited), ok && l.value >= 0
}

func (s *style) setText(name, value string, parent *style) {
	switch name {
	case "letter-spacing":
		s.letterSpacing = s.length(value, s.fontSize)
	case "word-spacing":
		s.wordSpacing = s.length(value, s.fontSize)
	case "text-anchor":
		s.anchor = parseAlignment(value)
	case "text-align":
		s.align = parseAlignment(value)
	case "dominant-baseline", "alignment-baseline":
		setter(&s.baseline)(parseBaseline(value))
	case "baseline-shift", "vertical-align":
		switch value {
		case "super":
			s.shift = parent.shift + superShift*parent.fontSize
		case "sub":
			s.shift = parent.shift + subShift*parent.fontSize
		default:
			s.shift = parent.shift + s.length(value, s.fontSize)
		}
	case "direction":
		s.rtl = value == "rtl"
	case "writing-mode":
		s.sideways = strings.HasPrefix(value, "tb") || strings.HasPrefix(value, "vertical")
	case "space":
		s.keepsSpaces = value == "preserve"
	case "white-space":
		s.keepsLines = strings.HasPrefix(value, "pre") || value == "break-spaces"
		s.keepsSpaces = s.keepsLines && value != "pre-line"
		s.noWrap = value == "nowrap" || value == "pre"
	case "text-decoration", "text-decoration-line":
		s.underline = parent.underline || strings.Contains(value, "underline")
		s.strike = parent.strike || strings.Contains(value, "line-through")
	case "text-transform":
		s.textCase = value
	case "aria-hidden":
		s.unread = parent.unread || value == "true"
	}
}

// parseBaseline uses the proportions of the common web fonts, for which the drawing was made,
// and not those of the font that stands in for them.
func parseBaseline(value string) (float64, bool) {
	switch value {
	case "alphabetic":
		return 0, true
	case "middle":
		return 0.26, true
	case "central":
		return centralBaseline, true
	case "mathematical":
		return 0.45, true
	case "hanging":
		return 0.72, true
	case "text-before-edge", "before-edge", "text-top":
		return 0.9, true
	case "text-after-edge", "after-edge", "text-bottom", "ideographic":
		return -0.21, true
	}
	return 0, false
}

// centralBaseline is how far the baseline lies below the middle of a line, in ems.
const centralBaseline = 0.35
