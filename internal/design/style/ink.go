package style

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/draw"
)

// Ink reads "none", a colour of the theme, a CSS colour, or a formula of those:
//
//	navy!20        a fifth of navy, and the rest white
//	navy!80!black  the rest black
//	ink=gold       gold, as dark as text in it must be
//	on=gold        white or black, whichever can be read on gold
func (s *Sheet) Ink(text string) (Ink, error) {
	if text == "" || text == "none" {
		return Ink{}, nil
	}
	c, err := s.color(text)
	return Ink{c, err == nil}, err
}

func (s *Sheet) color(text string) (draw.Color, error) {
	if c, ok := s.Colors[text]; ok {
		return c, nil
	}
	switch function, argument, applied := strings.Cut(text, "="); {
	case applied && function == "ink":
		c, err := s.mixture(argument)
		return c.Readable(), err
	case applied && function == "on":
		c, err := s.mixture(argument)
		return c.Legible(), err
	}
	return s.mixture(text)
}

// mixture reads a colour and any pairs of a percentage and another colour, as LaTeX's xcolor does.
func (s *Sheet) mixture(text string) (draw.Color, error) {
	name, rest, mixed := strings.Cut(text, "!")
	c, err := s.named(name)
	for mixed && err == nil {
		var amount string
		amount, rest, mixed = strings.Cut(rest, "!")
		percent, bad := strconv.ParseFloat(amount, 64)
		if bad != nil || !(percent >= 0 && percent <= 100) {
			return c, fmt.Errorf("%q in the colour %q is not a number from 0 to 100", amount, text)
		}
		other := draw.White()
		if mixed {
			name, rest, mixed = strings.Cut(rest, "!")
			other, err = s.named(name)
		}
		c = other.Mix(c, percent/100)
	}
	return c, err
}

func (s *Sheet) named(name string) (draw.Color, error) {
	if c, ok := s.Colors[name]; ok {
		return c, nil
	}
	if c, ok := draw.ParseColor(name); ok {
		return c, nil
	}
	return draw.Color{}, fmt.Errorf("%q is not a colour such as \"#1f5f8b\", navy or one of the theme's", name)
}

// IsFormula reports whether a colour is written as one that is derived from others.
func IsFormula(text string) bool { return strings.ContainsAny(text, "!=") }

// Operands returns the words of a colour's formula, among which are the names that it uses.
func Operands(text string) []string {
	if _, argument, applied := strings.Cut(text, "="); applied {
		text = argument
	}
	return strings.Split(text, "!")
}
