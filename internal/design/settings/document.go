package settings

import (
	"fmt"
	"strings"

	"golang.org/x/text/language"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/text/data"
)

// document is what the title page and the metadata say.
type document struct {
	Title, Subtitle string
	Authors         []string
	Date            string // as it is printed
	Abstract        string
	Keywords        []string
	Lang            string // a valid BCP 47 tag

	day   day  // what Date spells, if that is certain, so that a later lang can spell it anew
	today bool // the date is to be the day of the build
}

func documentRows() []row {
	return []row{{
		name: "title", scope: wholeBook, clearable: true,
		value: aLine.in(func(s *Settings) *string { return &s.Title }),
		doc: "Plain text, whose quotation marks are curled on the page. " +
			"Without it, the PDF's metadata has the first heading, or else the file's name.",
	}, {
		name: "subtitle", scope: wholeBook, clearable: true,
		value: aLine.in(func(s *Settings) *string { return &s.Subtitle }),
		doc:   "Plain text, set under the title.",
	}, {
		name: "author", aliases: "authors", scope: wholeBook, clearable: true,
		value: kind[[]string]{authors, authorsShape}.in(func(s *Settings) *[]string { return &s.Authors }),
		doc:   "A name, a list of names, or a list of maps that have a `name`. Commas do not split a name.",
	}, {
		name: "date", scope: wholeBook, clearable: true,
		value: value{(*Settings).setDate, jsonschema.Text},
		doc:   "A [date](#dates), or any text.",
	}, {
		name: "abstract", scope: wholeBook, clearable: true,
		value: aText.in(func(s *Settings) *string { return &s.Abstract }),
		doc:   "Markdown, set under the title.",
	}, {
		name: "keywords", clearable: true,
		value: aList.in(func(s *Settings) *[]string { return &s.Keywords }),
		doc:   "A list, or text with commas.",
	}, {
		name: "lang", ownAliases: "language", initial: "en",
		value: kind[string]{languageTag, languageShape}.in(func(s *Settings) *string { return &s.Lang }),
		doc: "A language tag such as `de`, `pt-BR` or `en_US`. " +
			`It chooses hyphenation, quotation marks and words such as "Figure".`,
	}}
}

func authorsShape() *jsonschema.Schema {
	return jsonschema.OneOrList(jsonschema.Either(jsonschema.Text(), jsonschema.Of(jsonschema.Object)))
}

func languageShape() *jsonschema.Schema {
	return jsonschema.Matching(`^([a-zA-Z]{2,3}|[ixIX])([-_.].*)?$`)
}

// authors does not split a text at commas, since "Lovelace, Ada" is one person.
func authors(v *data.Node) ([]string, error) {
	var names []string
	for _, item := range v.Each() {
		if item.Kind == data.Map {
			item = item.Get("name")
		}
		if given, family := item.Get("given"), item.Get("family"); family != nil {
			item = &data.Node{Text: given.String() + " " + family.Text}
		}
		if item == nil || item.Kind == data.List || item.Kind == data.Map {
			return nil, shapeError("a name, a list of names, or a list of maps that have a name")
		}
		if s, _ := line(item); s != "" {
			names = append(names, s)
		}
	}
	return names, nil
}

// LanguageTag returns the BCP 47 tag for a language as people write it, such as "en_US.UTF-8".
func LanguageTag(text string) (tag string, ok bool) {
	text, _, _ = strings.Cut(strings.TrimSpace(text), ".")
	t, err := language.Raw.Parse(strings.ReplaceAll(text, "_", "-"))
	if err != nil {
		return "", false
	}
	// Three-letter codes such as "deu" are not BCP 47 where there is a shorter one, and this
	// spells them so.
	return t.String(), t != language.Und
}

func languageTag(v *data.Node) (string, error) {
	s, err := scalar(v, "a language tag")
	if tag, ok := LanguageTag(s); ok || err != nil {
		return tag, err
	}
	return "", fmt.Errorf("%q is not a language tag such as en, de or pt-BR", s)
}
