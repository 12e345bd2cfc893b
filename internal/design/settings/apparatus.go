package settings

import (
	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// apparatus is the lists that the engine makes for a book.
type apparatus struct {
	Index                                       bool
	ListOfFigures, ListOfTables, ListOfListings bool
	Glossary, Abbreviations                     Terms
}

// DropLists asks for no list, but keeps the definitions of terms.
func (a *apparatus) DropLists() {
	*a = apparatus{
		Glossary:      Terms{Defined: a.Glossary.Defined},
		Abbreviations: Terms{Defined: a.Abbreviations.Defined},
	}
}

// Terms is a list of terms with their meanings.
type Terms struct {
	Printed bool
	Defined []Term // beside those that the text defines
}

// Term is a term and its meaning, which is Markdown.
type Term struct {
	Name, Meaning string
	Pos           diag.Pos
}

func apparatusRows() []row {
	someTerms := kind[Terms]{terms, termsShape}
	return []row{{
		name: "lof", ownAliases: "list-of-figures", scope: wholeBook, initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.ListOfFigures }),
		doc:   "A switch for a list of the numbered figures, after the contents.",
	}, {
		name: "lot", ownAliases: "list-of-tables", scope: wholeBook, initial: "off", vet: vetSwitch,
		value: aSwitch.in(func(s *Settings) *bool { return &s.ListOfTables }),
		doc:   "The same for tables.",
	}, {
		name: "lol", ownAliases: "list-of-listings", scope: wholeBook, initial: "off", vet: vetSwitch,
		value: aSwitch.in(func(s *Settings) *bool { return &s.ListOfListings }),
		doc:   "The same for listings.",
	}, {
		name: "abbreviations", scope: wholeBook, initial: "off", vet: vetTerms,
		value: someTerms.in(func(s *Settings) *Terms { return &s.Abbreviations }),
		doc:   "A switch for a list of abbreviations after those, or a map of short forms to long ones, which turns it on.",
	}, {
		name: "glossary", scope: wholeBook, initial: "off", vet: vetTerms,
		value: someTerms.in(func(s *Settings) *Terms { return &s.Glossary }),
		doc:   "A switch for a glossary at the end, or a map of terms to their meanings in Markdown, which turns it on.",
	}, {
		name: "index", scope: wholeBook, initial: "off", vet: vetSwitch,
		value: aSwitch.in(func(s *Settings) *bool { return &s.Index }),
		doc:   "A switch for the [index](books.md#the-index), at the very end.",
	}}
}

// vetSwitch passes over a number or a word, such as a page's place in another tool's order.
func vetSwitch(v *data.Node) error {
	if _, ok := v.Bool(); !ok {
		return errTheirs
	}
	return nil
}

func vetTerms(v *data.Node) error {
	if v.Kind == data.Map {
		return nil
	}
	return vetSwitch(v)
}

func termsShape() *jsonschema.Schema {
	return jsonschema.Either(switchShape(), jsonschema.MapOf(jsonschema.Optional(jsonschema.Text())))
}

func terms(v *data.Node) (Terms, error) {
	if v.Kind != data.Map {
		on, err := boolean(v)
		return Terms{Printed: on}, err
	}
	all := Terms{Printed: true}
	for _, f := range v.Fields {
		meaning, err := text(f.Value)
		if err != nil {
			return Terms{}, shapeError("a map of terms to texts")
		}
		if meaning != "" {
			all.Defined = append(all.Defined, Term{Name: f.Key, Meaning: meaning, Pos: f.Value.Pos})
		}
	}
	return all, nil
}
