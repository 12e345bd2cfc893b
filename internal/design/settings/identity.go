package settings

import (
	"fmt"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/text/data"
)

// identity is what makes any theme look like a project's or a firm's own.
type identity struct {
	Logo, LogoAlt string
	Accent        style.Ink
}

func identityRows() []row {
	return []row{{
		name: "logo", aliases: "titlepage-logo", scope: wholeBook, clearable: true, vet: vetPicture,
		advice: "give the path of a picture on disk; logo-width and logo-alt say the rest",
		value:  aPathOrFalse.in(func(s *Settings) *string { return &s.Logo }),
		doc: "The path of an image to stand above the title, or `false`. " +
			"A white one is put on a plate of the accent colour.",
	}, {
		name: "logo-alt", clearable: true,
		value: aLine.in(func(s *Settings) *string { return &s.LogoAlt }),
		doc:   "What a screen reader says for the logo. Without it, the logo is decoration.",
	}, {
		name: "accent", aliases: "accent-colour accent-color", scope: wholeBook, usual: "the theme's",
		value: kind[style.Ink]{ReadAccent, jsonschema.Text}.in(func(s *Settings) *style.Ink { return &s.Accent }),
		doc: "A colour such as `teal` or `\"#c2185b\"`, for links, numbers, rules and a cover. " +
			"Text in it is [darkened](themes.md#colours) if need be.",
	}}
}

// ReadAccent reads the value of the setting accent.
func ReadAccent(v *data.Node) (style.Ink, error) {
	s, err := scalar(v, "a colour")
	if err != nil {
		return style.Ink{}, err
	}
	c, ok := draw.ParseColor(s)
	if !ok {
		c, ok = draw.ParseColor("#" + s) // as LaTeX's templates take it
	}
	if !ok {
		return style.Ink{}, fmt.Errorf("%q is not a colour such as teal or \"#c2185b\"", s)
	}
	return style.Ink{Color: c, Set: true}, nil
}
