package mkdocs

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// palette has the colours that Material's theme knows by name. Its greys and white are no accents.
const palette = "red=#ef5552 pink=#e92063 purple=#ab47bd deep-purple=#7e56c2 indigo=#4051b5 blue=#2094f3 " +
	"light-blue=#02a6f2 cyan=#00bdd6 teal=#009485 green=#4cae4f light-green=#8bc34b lime=#cbdc38 yellow=#ffec3d " +
	"amber=#ffc105 orange=#ffa724 deep-orange=#ff6e42 brown=#795649"

func setBrand(f *generator.Finder, s *generator.Site, config *data.Node) {
	theme := config.Get("theme")
	overrides := generator.Folder(s.Dir, theme.Get("custom_dir"), "")
	s.SetLogo(f, theme.Get("logo"), slices.Concat([]string{s.Content}, s.Static, []string{overrides})...)

	var sheets []string
	for _, sheet := range config.Get("extra_css").Each() {
		sheets = append(sheets, path.Join(s.Content, sheet.Text))
	}
	s.SetAccent(f.StyleValue("--md-primary-fg-color", sheets...))
	for _, key := range [...]string{"primary", "accent"} {
		for _, scheme := range theme.Get("palette").Each() {
			if scheme.Get("scheme").String() != "slate" {
				s.SetAccent(named(scheme.Get(key).String()))
			}
		}
	}
}

func named(colour string) string {
	for pair := range strings.FieldsSeq(palette) {
		if value, ok := strings.CutPrefix(pair, strings.ReplaceAll(colour, " ", "-")+"="); ok {
			return value
		}
	}
	return ""
}
