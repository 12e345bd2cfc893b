package build

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// reading is what the settings say about how one page is to be read.
type reading struct {
	*settings.Settings
	// implied is the values that the page may name though they are not among the variables. It is
	// nil until the page is known to name some.
	implied *data.Node
}

// apply changes the options that a site's configuration gave.
func (r reading) apply(o *markup.Options) {
	o.Lang = r.Lang
	o.Enable |= citationSyntax(r.Settings)
	o.Variables = markup.Variables{Declared: r.Variables, Implied: r.implied}
	if r.Variables != nil {
		o.Includes |= dialect.Placeholders
	}
	if _, isSet := r.Origin["hard-breaks"]; isSet && r.HardBreaks {
		o.Enable |= dialect.HardBreaks
		o.Disable &^= dialect.HardBreaks
	} else if isSet {
		o.Disable |= dialect.HardBreaks
	}
}

// differsFrom reports whether the variables or the line breaks are not as they were guessed.
func (r reading) differsFrom(guess *settings.Settings) bool {
	isMoved := func(key string) bool { return r.Origin[key] != guess.Origin[key] }
	return r.implied != nil || isMoved("variables") || isMoved("hard-breaks")
}

// readingOf returns how a page is to be read, now that its front matter and the first page's are known.
func (b *build) readingOf(page *markup.Page, firstMatter *data.Node, s *settings.Settings) reading {
	r := reading{Settings: b.withPageKeys(withOwnBibliography(s, page), page.FrontMatter)}
	switch {
	case !page.HasPlaceholders:
	case b.project.Book:
		r.implied = data.Merge(facts(s), page.FrontMatter)
	default:
		r.implied = data.Merge(firstMatter, page.FrontMatter, facts(s))
	}
	return r
}

// withPageKeys returns the settings with those that any page may give for itself, under the flags.
func (b *build) withPageKeys(s *settings.Settings, matter *data.Node) *settings.Settings {
	pageKeys := func(layer *data.Node) *data.Node {
		fields := slices.DeleteFunc(slices.Clone(layer.Entries()), func(f data.Field) bool {
			key := settings.Canonical(f.Key)
			return key != "variables" && key != "hard-breaks"
		})
		return &data.Node{Kind: data.Map, Fields: fields}
	}
	own := pageKeys(matter)
	if len(own.Fields) == 0 {
		return s
	}
	changed := *s
	changed.Apply(own, true)
	for _, layer := range b.Overrides {
		changed.Apply(pageKeys(layer), false)
	}
	return &changed
}

// facts returns the parts of the title block as they are printed, where "date: today" is a day.
func facts(s *settings.Settings) *data.Node {
	all := &data.Node{Kind: data.Map}
	for _, fact := range [...]struct{ key, text string }{
		{"title", cmp.Or(s.WrittenTitle, s.Title)},
		{"subtitle", cmp.Or(s.WrittenSubtitle, s.Subtitle)},
		{"author", strings.Join(s.Authors, ", ")},
		{"date", s.Date},
	} {
		if fact.text != "" {
			all.Fields = append(all.Fields, data.Field{Key: fact.key, Value: &data.Node{Kind: data.Scalar, Text: fact.text}})
		}
	}
	return all
}
