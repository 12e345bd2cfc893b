package settings

import (
	"maps"
	"strings"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// wording is the text that is not typed where it is printed.
type wording struct {
	Words      map[string]string // the author's own generated words, by their keys
	Variables  *data.Node        // a map, or nil
	HardBreaks bool              // without an origin, the dialect decides
	PrintLinks bool
}

func wordingRows() []row {
	rows := []row{{
		name:  "words",
		value: value{(*Settings).addWords, func() *jsonschema.Schema { return jsonschema.MapOf(jsonschema.Text()) }},
		doc:   "A map that renames [generated words](#generated-words), such as `{contents: Sommaire}`.",
	}, {
		name:  "variables",
		value: value{(*Settings).addVariables, func() *jsonschema.Schema { return jsonschema.Of(jsonschema.Object) }},
		doc:   "A map of values for [`{{ name }}` in the text](#variables). It adds to those of the places before.",
	}, {
		name: "hard-breaks", aliases: "breaks hard-line-breaks", usual: "on for Obsidian", vet: vetSwitch,
		value: aSwitch.in(func(s *Settings) *bool { return &s.HardBreaks }),
		doc:   "A switch that keeps each single newline as a line break.",
	}, {
		name: "print-links", aliases: "links-as-notes", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.PrintLinks }),
		doc:   "A switch that spells out [where links lead](#links-on-paper).",
	}}
	// The keys by which pandoc, pandoc-crossref and Quarto rename one word.
	for _, other := range [...]struct{ name, aliases, word string }{
		{"toc-title", "", "contents"},
		{"abstract-title", "", "abstract"},
		{"lof-title", "", "list-of-figures"},
		{"lot-title", "", "list-of-tables"},
		{"lol-title", "", "list-of-listings"},
		{"figureTitle", "figure-name", "figure"},
		{"tableTitle", "table-name", "table"},
		{"listingTitle", "listing-name", "listing"},
	} {
		rows = append(rows, row{name: other.name, aliases: other.aliases, sets: "words", value: oneWord(other.word)})
	}
	return rows
}

func oneWord(key string) value {
	return value{func(s *Settings, v *data.Node) error {
		word, err := line(v)
		if err == nil && word != "" {
			s.rename(map[string]string{key: word})
		}
		return err
	}, jsonschema.Text}
}

func (s *Settings) addWords(v *data.Node) error {
	if v.Kind != data.Map {
		return shapeError("a map such as {contents: Sommaire}")
	}
	words := make(map[string]string, len(v.Fields))
	for _, f := range v.Fields {
		key := strings.ReplaceAll(strings.ToLower(f.Key), "_", "-")
		if !isWordKey(key) {
			return diag.BadSetting.Errorf(f.Pos, "%q is not a generated word", f.Key).
				WithHint("the nearest is %q", diag.Nearest(key, lang.Keys()))
		}
		word, err := line(f.Value)
		if err != nil || word == "" {
			return diag.BadSetting.Errorf(f.Pos, "%q needs a word to stand for it", f.Key)
		}
		words[key] = word
	}
	s.rename(words)
	return nil
}

// isWordKey also allows the types of callout, such as "danger", whose names are their titles.
func isWordKey(key string) bool {
	for p := range dialect.All() {
		if p.NearestCallout(key) != "" {
			return true
		}
	}
	return lang.For("en").Word(key) != ""
}

func (s *Settings) rename(words map[string]string) {
	all := make(map[string]string, len(s.Words)+len(words))
	maps.Copy(all, s.Words)
	maps.Copy(all, words)
	s.Words = all
}

// Language returns the language that a tag names. The author's words hold for the document's own
// language, whatever the region.
func (s *Settings) Language(tag string) *lang.Language {
	primary := func(tag string) string {
		first, _, _ := strings.Cut(tag, "-")
		return first
	}
	if tag == "" || strings.EqualFold(primary(tag), primary(s.Lang)) {
		return lang.For(tag).Renamed(s.Words)
	}
	return lang.For(tag)
}

func (s *Settings) addVariables(v *data.Node) error {
	if v.Kind != data.Map {
		return shapeError("a map such as {version: 2.1}")
	}
	s.Variables = data.Overlay(s.Variables, v) // so that a flag can change one key of a nested map
	return nil
}
