package settings

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/design/jsonschema"
	"github.com/mdtype/mdtype/internal/text/data"
)

// citations is what the works that a document cites are, and how they are set. The keys are pandoc's.
type citations struct {
	Bibliography          []string   // paths
	References            *data.Node // a list of works in CSL's terms
	CitationStyle         string
	NoCite                []string // keys, or "*"
	ReferenceSectionTitle string
	SuppressBibliography  bool
	LinkCitations         bool
	LinkBibliography      bool
	NotesAfterPunctuation bool // counts only if it has an Origin
}

// HasBibliography reports whether there are works to cite.
func (c *citations) HasBibliography() bool { return len(c.Bibliography) > 0 || c.References != nil }

func citationRows() []row {
	return []row{{
		name: "bibliography", clearable: true, vet: vetBibliography,
		value: kind[[]string]{paths, listShape}.in(func(s *Settings) *[]string { return &s.Bibliography }),
		doc: "The path of a BibTeX, BibLaTeX, CSL JSON or CSL YAML file, or a list of them. " +
			"It turns [citations](citations.md) on.",
	}, {
		name:  "references",
		value: kind[*data.Node]{works, worksShape}.in(func(s *Settings) **data.Node { return &s.References }),
		doc:   "A list of works in CSL YAML, each with an `id`. It turns citations on too.",
	}, {
		name: "csl", aliases: "citation-style", usual: "`chicago-author-date`",
		value: aName.in(func(s *Settings) *string { return &s.CitationStyle }),
		doc:   "The name of a [built-in style](citations.md#styles), or the path of a `.csl` file.",
	}, {
		name: "nocite", scope: wholeBook,
		value: kind[[]string]{citationKeys, listShape}.in(func(s *Settings) *[]string { return &s.NoCite }),
		doc:   "Works to list though nothing cites them: `\"@one, @two\"`, or `\"@*\"` for all.",
	}, {
		name: "reference-section-title", clearable: true, usual: "\"References\" for a site",
		value: aLine.in(func(s *Settings) *string { return &s.ReferenceSectionTitle }),
		doc:   "The heading of a bibliography that is added at the end.",
	}, {
		name: "suppress-bibliography", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.SuppressBibliography }),
		doc:   "A switch that leaves out the list of works.",
	}, {
		name: "link-citations", initial: "on",
		value: aSwitch.in(func(s *Settings) *bool { return &s.LinkCitations }),
		doc:   "A switch that links citations to their entries.",
	}, {
		name: "link-bibliography", initial: "on",
		value: aSwitch.in(func(s *Settings) *bool { return &s.LinkBibliography }),
		doc:   "A switch that links DOIs and addresses to the web.",
	}, {
		name: "notes-after-punctuation", usual: "on for a note style",
		value: aSwitch.in(func(s *Settings) *bool { return &s.NotesAfterPunctuation }),
		doc:   "A switch that moves a raised citation behind the punctuation that follows it.",
	}}
}

// vetBibliography passes over a switch or a sentence, which some sites' templates read under this key.
func vetBibliography(v *data.Node) error {
	if slices.ContainsFunc(v.Each(), func(n *data.Node) bool { return !isBibliographyName(n.Text) }) {
		return errTheirs
	}
	return nil
}

// isBibliographyName reports whether a text names a file in one of the formats that bibliographies have.
func isBibliographyName(name string) bool {
	ends := func(suffix string) bool { return strings.HasSuffix(strings.ToLower(name), suffix) }
	return slices.ContainsFunc([]string{".bib", ".bibtex", ".biblatex", ".json", ".yaml", ".yml", ".ris", ".xml"}, ends)
}

// paths reads one path or a list of them. A comma may be a part of one.
func paths(v *data.Node) ([]string, error) {
	return commaList(&data.Node{Kind: data.List, Items: v.Each()})
}

func works(v *data.Node) (*data.Node, error) {
	if !slices.ContainsFunc(v.Items, func(n *data.Node) bool { return n.Get("id") != nil }) {
		return nil, shapeError("a list of works, each with an id")
	}
	return v, nil
}

func worksShape() *jsonschema.Schema { return jsonschema.ListOf(jsonschema.Of(jsonschema.Object)) }

// citationKeys reads keys, with or without the signs that pandoc wants around them.
func citationKeys(v *data.Node) ([]string, error) {
	list, err := commaList(v)
	var keys []string
	isGap := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("@;[]{}", r) }
	for _, text := range list {
		keys = append(keys, strings.FieldsFunc(text, isGap)...)
	}
	return keys, err
}
