package layout

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// survey is what the generated lists must know before the walk has come to it.
type survey struct {
	placed      map[doc.GeneratedList]bool
	hasEntries  map[doc.GeneratedList]bool // but for the glossary's lists
	definitions []*doc.Definition
}

// surveyOf reads the whole tree, so it is made only for a document that asks for a list or uses a term.
func surveyOf(in *compose.Input) *survey {
	d := in.Document
	s := &survey{
		placed:      map[doc.GeneratedList]bool{},
		hasEntries:  map[doc.GeneratedList]bool{},
		definitions: slices.Clone(d.Definitions),
	}
	var marked []*doc.Definition
	note := func(list doc.GeneratedList, found bool) { s.hasEntries[list] = s.hasEntries[list] || found }
	visit := func(node doc.Visited) {
		switch n := node.(type) {
		case *doc.Generated:
			s.placed[n.List] = true
		case *doc.Definition:
			s.definitions = append(s.definitions, n)
		case *doc.IndexMark:
			note(doc.Index, true)
		case *doc.Figure:
			note(doc.ListOfFigures, captions.Figure.Wants(&n.BlockNode, nil) || len(n.Caption) > 0 && !n.Unnumbered)
		case *doc.Table:
			note(doc.ListOfTables, captions.Table.Wants(&n.BlockNode, n.Caption))
		case *doc.Code:
			if in.Draws(n) {
				note(doc.ListOfFigures, captions.Figure.Wants(&n.BlockNode, n.Caption) || n.Title != "")
			} else {
				note(doc.ListOfListings, captions.Listing.Wants(&n.BlockNode, n.Caption))
			}
		case *doc.Span:
			if n.Kind == doc.Abbreviation && n.Value != "" {
				marked = append(marked, definitionOf(n))
			}
		}
	}
	doc.Walk(d.Abstract, visit)
	for i := range d.Sources {
		doc.Walk(d.Sources[i].Blocks, visit)
	}
	s.addMarked(marked)
	return s
}

// definitionOf returns the definition that an abbreviation in the text gives.
func definitionOf(span *doc.Span) *doc.Definition {
	short := doc.PlainText(span.Inlines)
	d := &doc.Definition{
		Key:          short,
		Name:         []doc.Inline{&doc.Text{Node: span.Node, Text: short}},
		Meaning:      []doc.Inline{&doc.Text{Node: span.Node, Text: span.Value}},
		Abbreviation: true,
	}
	d.Node = span.Node
	return d
}

// addMarked adds the abbreviations of the text that no definition has under another key.
func (s *survey) addMarked(marked []*doc.Definition) {
	known := map[string]bool{"": true}
	for _, d := range s.definitions {
		known[doc.PlainText(d.Name)] = true
	}
	for _, d := range marked {
		if !known[d.Key] {
			known[d.Key] = true
			s.definitions = append(s.definitions, d)
		}
	}
}
