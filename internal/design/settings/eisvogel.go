package settings

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/text/data"
)

// eisvogel is what the keys of that template for pandoc ask for, where no setting of ours says it.
type eisvogel struct {
	TOCOwnPage bool
	// ThemeKeys gives values to keys of the theme, by paths such as "tables.stripe".
	ThemeKeys map[string]string
}

func eisvogelRows() []row {
	const mostChapters = 9999
	return []row{{
		name: "disable-header-and-footer", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.NoRunning }),
		doc:   "A switch that takes both from every page.",
	}, {
		name: "toc-own-page", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.TOCOwnPage }),
		doc:   "A switch that starts a new page after the contents.",
	}, {
		name: "book", vet: vetSwitch, initial: "off",
		value: themeSwitch("headings.h1.new-page", "odd", ""),
		doc:   "A switch that opens a page with each `h1`. `theme: book` has a book's whole design.",
	}, {
		name: "first-chapter", sets: "number-offset", scope: wholeBook,
		value: kind[[]int]{
			func(v *data.Node) ([]int, error) {
				first, err := whole(v, 0, mostChapters)
				return []int{first - 1}, err
			},
			func() *jsonschema.Schema { return numberShape(jsonschema.Integer, 0, mostChapters) },
		}.in(func(s *Settings) *[]int { return &s.NumberOffset }),
		doc: "The number of the first chapter.",
	}, {
		name: "caption-justification", usual: "the theme's",
		value: themeChoice("figures.caption-para", "#1",
			"raggedright raggedright RaggedRight ragged raggedleft raggedleft RaggedLeft raggedleft "+
				"centering center Centering center centerlast center centerfirst center justified justify"),
		doc: "`raggedright`, `raggedleft`, `centering` or `justified`.",
	}, {
		name: "code-block-font-size", usual: "the theme's",
		// The sizes keep LaTeX's proportions, around a \small that is about the themes' own.
		value: themeChoice("block.verbatimblock.font", "mono upright regular #1em/1.32",
			"tiny 0.5 scriptsize 0.64 footnotesize 0.72 small 0.8 normalsize 0.9 "+
				"large 1 Large 1.2 LARGE 1.4 huge 1.7 Huge 2"),
		doc: "One of LaTeX's sizes, from `\\tiny` to `\\Huge`.",
	}, {
		name: "table-use-row-colors", aliases: "table-use-row-colours", usual: "the theme's",
		value: themeSwitch("tables.stripe", "#f1f2f4", "none"),
		doc:   "A switch that shades every second row.",
	}, {
		name: "footnotes-disable-backlinks", initial: "off",
		value: themeSwitch("footnotes.backlinks", "false", ""),
		doc:   "A switch that keeps a note's number from linking back to the text.",
	}, {
		name: "listings-no-page-break", initial: "off",
		value: themeSwitch("code.keep-lines", "1000", ""),
		doc:   "A switch that keeps each code block on one page, if it fits.",
	}, {
		name: "listings-disable-line-numbers", sets: "line-numbers",
		value: value{(*Settings).disableLineNumbers, switchShape},
		doc:   "A switch that turns `line-numbers` off.",
	}}
}

// themeSwitch gives a key of the theme one of two values. An empty one leaves the theme's own.
func themeSwitch(path, on, off string) value {
	return value{func(s *Settings, v *data.Node) error {
		chosen, err := boolean(v)
		if chosen {
			s.setThemeKey(path, on)
		} else if err == nil {
			s.setThemeKey(path, off)
		}
		return err
	}, switchShape}
}

// themeChoice gives a key of the theme a value in which #1 is the word that follows the chosen one in pairs.
func themeChoice(path, format, pairs string) value {
	return value{func(s *Settings, v *data.Node) error {
		written, err := scalar(v, "a name")
		if err != nil {
			return err
		}
		var names []string
		for pair := range slices.Chunk(strings.Fields(pairs), 2) {
			if pair[0] == strings.TrimLeft(written, `\`) {
				s.setThemeKey(path, strings.ReplaceAll(format, "#1", pair[1]))
				return nil
			}
			names = append(names, pair[0])
		}
		return fmt.Errorf("%q is not one of %s", written, strings.Join(names, ", "))
	}, jsonschema.Text}
}

func (s *Settings) setThemeKey(path, value string) {
	if s.ThemeKeys[path] == value {
		return
	}
	keys := map[string]string{}
	maps.Copy(keys, s.ThemeKeys)
	if keys[path] = value; value == "" {
		delete(keys, path)
	}
	s.ThemeKeys = keys
}

// ThemeLayers returns ThemeKeys as sections of a theme.
func (s *Settings) ThemeLayers() (layers []*data.Node) {
	for _, path := range slices.Sorted(maps.Keys(s.ThemeKeys)) {
		n := &data.Node{Kind: data.Scalar, Text: s.ThemeKeys[path]}
		for _, key := range slices.Backward(strings.Split(path, ".")) {
			n = &data.Node{Kind: data.Map, Fields: []data.Field{{Key: key, Value: n}}}
		}
		layers = append(layers, n)
	}
	return layers
}

func (s *Settings) disableLineNumbers(v *data.Node) error {
	off, err := boolean(v)
	s.LineNumbers = s.LineNumbers && !off
	return err
}
