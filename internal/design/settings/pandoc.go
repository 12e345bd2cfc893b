package settings

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// pandocRows are keys of pandoc's that set our settings, but whose values have another form.
func pandocRows() []row {
	return []row{{
		name: "geometry", sets: "margin",
		value: value{(*Settings).setGeometry, listShape},
		doc:   "Margins (`margin=1in`, `top=2cm`), a paper such as `a5paper`, and `landscape`.",
	}, {
		// It sets several, and is the origin of none.
		name: "classoption", sets: "classoption",
		value: value{(*Settings).setClassOptions, listShape},
		doc:   "`twocolumn`, `twoside`, `landscape`, a paper, and a size such as `12pt`.",
	}, {
		name: "mainfontfallback", sets: "fallbackfonts",
		value: value{(*Settings).addFallbacks, listShape},
		doc:   "Fonts to add to `fallbackfonts`.",
	}, {
		name: "CJKmainfont", sets: "fallbackfonts",
		value: value{(*Settings).addFallbacks, listShape},
		doc:   "A font to add to `fallbackfonts`.",
	}}
}

// addFallbacks adds to the list, since pandoc's keys may stand together.
func (s *Settings) addFallbacks(v *data.Node) error {
	list, err := commaList(v)
	for i := range list {
		// LuaTeX's options follow a colon.
		list[i], _, _ = strings.Cut(list[i], ":")
	}
	s.FallbackFonts = slices.Concat(s.FallbackFonts, list)
	return err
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
		// KOMA-Script's classes, which Eisvogel uses, give some options a name.
		s.classOption(strings.TrimPrefix(strings.TrimPrefix(option, "paper="), "fontsize="))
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
