package layout

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/contents"
	"github.com/mdtype/mdtype/layout/internal/glossary"
)

// lists gives, for each generated list, the key of its title and the setting that asks for it.
var lists = [...]struct{ word, setting string }{
	doc.Index:          {"index", "index"},
	doc.ListOfFigures:  {"list-of-figures", "lof"},
	doc.ListOfTables:   {"list-of-tables", "lot"},
	doc.ListOfListings: {"list-of-listings", "lol"},
	doc.Glossary:       {"glossary", "glossary"},
	doc.Abbreviations:  {"abbreviations", "abbreviations"},
}

// Where the lists go that the settings ask for and the text does not place.
var (
	frontLists = []doc.GeneratedList{doc.ListOfFigures, doc.ListOfTables, doc.ListOfListings, doc.Abbreviations}
	backLists  = []doc.GeneratedList{doc.Glossary, doc.Index}
)

// asked reports whether the settings ask for a list.
func (w *walker) asked(list doc.GeneratedList) bool {
	s := w.c.Settings
	return [...]bool{
		doc.Index:          s.Index,
		doc.ListOfFigures:  s.ListOfFigures,
		doc.ListOfTables:   s.ListOfTables,
		doc.ListOfListings: s.ListOfListings,
		doc.Glossary:       s.Glossary.Printed,
		doc.Abbreviations:  s.Abbreviations.Printed,
	}[list]
}

func (w *walker) printed(list doc.GeneratedList) bool {
	return w.asked(list) || w.survey().placed[list]
}

func (w *walker) newGlossary() *glossary.Glossary {
	return glossary.New(w.c, w.survey().definitions, func(abbreviations bool) bool {
		if abbreviations {
			return w.printed(doc.Abbreviations)
		}
		return w.printed(doc.Glossary)
	})
}

// unplaced returns those of some lists that are to be set where the engine puts them.
func (w *walker) unplaced(among []doc.GeneratedList) []doc.GeneratedList {
	var wanted []doc.GeneratedList
	for _, list := range among {
		if w.asked(list) && !w.survey().placed[list] && w.hasEntries(list) {
			wanted = append(wanted, list)
		}
	}
	return wanted
}

func (w *walker) hasEntries(list doc.GeneratedList) bool {
	if list == doc.Glossary || list == doc.Abbreviations {
		return len(w.glossary().Entries(list == doc.Abbreviations)) > 0
	}
	return w.survey().hasEntries[list]
}

// placedList sets a list where the text asks for it. titled says that it follows the author's heading.
func (w *walker) placedList(source *doc.Generated, titled bool) {
	c := w.c
	c.EndUnit()
	c.Place(source.ID, c.Parent)
	switch {
	case !w.hasEntries(source.List):
		c.Messages.Add(diag.EmptyList.Notef(source.Pos, "%q has no entries, so it is left out", c.Word(lists[source.List].word)))
	case titled:
		w.listEntries(source.List, source.Node)
	default:
		w.list(source.List, source.Node, !c.Aside && w.outline.OpensPage(1))
	}
}

// askedLists sets lists that the settings ask for.
func (w *walker) askedLists(wanted []doc.GeneratedList, ownPages bool) {
	for _, list := range wanted {
		w.list(list, doc.Node{Pos: w.c.Settings.Origin[lists[list].setting]}, ownPages)
	}
}

// list sets a list under its heading.
func (w *walker) list(list doc.GeneratedList, at doc.Node, ownPage bool) {
	w.c.EndUnit()
	w.outline.Listed(w.c.Word(lists[list].word), at, ownPage)
	w.listEntries(list, at)
}

func (w *walker) listEntries(list doc.GeneratedList, at doc.Node) {
	captioned := func(kind captions.Kind) {
		contents.Captions(w.c, func() []*captions.Caption { return w.captions.Listed(kind) })
	}
	switch list {
	case doc.Index:
		w.index.Set()
	case doc.ListOfFigures:
		captioned(captions.Figure)
	case doc.ListOfTables:
		captioned(captions.Table)
	case doc.ListOfListings:
		captioned(captions.Listing)
	case doc.Glossary, doc.Abbreviations:
		w.glossary().List(list == doc.Abbreviations, at)
	}
}

// checkIndex tells an author whose marks lead nowhere how to get the index, unless they turned it off.
func (w *walker) checkIndex() {
	_, decided := w.c.Settings.Origin["index"]
	if pos, marked := w.index.FirstMark(); marked && !decided && !w.printed(doc.Index) {
		w.c.Messages.Add(diag.UnprintedIndex.Notef(pos, "the text has index entries, but no index is printed").
			WithHint(`set "index: true", or write \printindex where it should stand`))
	}
}

func endsInHeading(blocks []doc.Block) bool {
	if len(blocks) == 0 {
		return false
	}
	_, ok := blocks[len(blocks)-1].(*doc.Heading)
	return ok
}
