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

	// The title, the subtitle and the authors with any markup. The fields above have their plain words.
	WrittenTitle, WrittenSubtitle string
	People                        []Person

	affiliations []affiliation
	day          day  // what Date spells, if that is certain, so that a later lang can spell it anew
	today        bool // the date is to be the day of the build
}

func documentRows() []row {
	return []row{{
		name: "title", scope: wholeBook, clearable: true,
		value: titled(func(s *Settings) (*string, *string) { return &s.Title, &s.WrittenTitle }),
		doc: "Text, which may have [inline Markdown](books.md#the-title-block). " +
			"Without it, the PDF's metadata has the first heading, or else the file's name.",
	}, {
		name: "subtitle", scope: wholeBook, clearable: true,
		value: titled(func(s *Settings) (*string, *string) { return &s.Subtitle, &s.WrittenSubtitle }),
		doc:   "The same, set under the title.",
	}, {
		name: "author", aliases: "authors", scope: wholeBook, clearable: true,
		value: value{(*Settings).setAuthors, authorsShape},
		doc: "A name, a list of names, or a list of maps that have a `name` and may have `affiliation`, " +
			"`email` and `orcid`. Commas do not split a name.",
	}, {
		name: "affiliations", aliases: "affiliation institute", scope: wholeBook, clearable: true,
		value: value{(*Settings).setAffiliations, authorsShape},
		doc:   "The authors' places of work: names, or maps with a `name` and an `id` for authors to mention.",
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
		doc:   "A list, or text with commas. They are printed under the title and the abstract.",
	}, {
		name: "lang", ownAliases: "language", initial: "en",
		value: kind[string]{languageTag, languageShape}.in(func(s *Settings) *string { return &s.Lang }),
		doc: "A language tag such as `de`, `pt-BR` or `en_US`. " +
			`It chooses [hyphenation](languages.md), quotation marks and words such as "Figure".`,
	}}
}

func authorsShape() *jsonschema.Schema {
	return jsonschema.OneOrList(jsonschema.Either(jsonschema.Text(), jsonschema.Of(jsonschema.Object)))
}

func languageShape() *jsonschema.Schema {
	return jsonschema.Matching(`^([a-zA-Z]{2,3}|[ixIX])([-_.].*)?$`)
}

// titled returns the value of a title, which is kept both as one line and as it was written.
func titled(fields func(*Settings) (plain, written *string)) value {
	return value{func(s *Settings, v *data.Node) error {
		plain, written := fields(s)
		if err := assign(written)(text(v)); err != nil {
			return err
		}
		return assign(plain)(line(v))
	}, jsonschema.Text}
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
