package cite

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/process"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// The environments of the themes that set the list.
const (
	hangingList  = "bibliography-hanging"
	labelledList = "bibliography-labelled"
)

// bibliography makes the list, and gives it a place at the end if the document has none for it.
func (w *writer) bibliography(entries []process.Entry, survey *survey) {
	list := &doc.Env{Name: hangingList}
	for _, e := range entries {
		at := doc.Node{Pos: e.Item.Pos}
		label, text := e.Label, e.Text
		if label == nil {
			label, text = cutMargin(text)
		}
		if label != nil {
			list.Name = labelledList
		}
		entry := &doc.Span{Node: at, Kind: doc.BibliographyEntry, Inlines: w.inlines(text.Trim(), at, true)}
		paragraph := &doc.Paragraph{Inlines: []doc.Inline{entry}}
		it := &doc.Item{Label: w.inlines(label.Trim(), at, false), Body: []doc.Block{paragraph}}
		paragraph.Node, it.Node, it.ID = at, at, entryID(e.Item.Key)
		list.Body = append(list.Body, it)
		w.listed[e.Item.Key] = true
	}
	place := survey.list
	if w.listSource = survey.listSource; place == nil {
		place = &doc.Bibliography{}
		place.Node = doc.Node{Pos: entries[0].Item.Pos}
		w.addAtEnd(place)
	}
	list.BlockNode = place.BlockNode
	w.document.Bibliographies = map[*doc.Bibliography]*doc.Env{place: list}
}

// cutMargin returns as a label what a style displays in the left margin at an entry's start.
func cutMargin(t rich.Text) (label, rest rich.Text) {
	if t[0].Mark != rich.LeftMargin {
		return nil, t
	}
	depth := 0
	for i, p := range t {
		switch p.Kind {
		case rich.Open:
			depth++
		case rich.Close:
			depth--
		}
		if depth == 0 && i+1 < len(t) {
			return t[:i+1], t[i+1:]
		}
	}
	return nil, t
}

func endsInHeading(d *doc.Document) bool {
	blocks := d.Sources[len(d.Sources)-1].Blocks
	if len(blocks) == 0 {
		return false
	}
	_, ok := blocks[len(blocks)-1].(*doc.Heading)
	return ok
}

// addAtEnd appends the place for the list. A heading that ends the document is the list's, and so loses
// its number. The source gets blocks of its own, since those that it has are a page's.
func (w *writer) addAtEnd(place *doc.Bibliography) {
	d := w.document
	w.listSource = len(d.Sources) - 1
	last := &d.Sources[w.listSource]
	last.Blocks = slices.Clone(last.Blocks)
	heading := w.heading(last.Blocks, place.Node)
	switch {
	case endsInHeading(d):
		own := *last.Blocks[len(last.Blocks)-1].(*doc.Heading)
		own.Unnumbered = true
		last.Blocks[len(last.Blocks)-1] = &own
	case heading != nil && len(d.Sources) > 1:
		heading.Level = 1
		d.Sources = append(d.Sources, doc.Source{Blocks: []doc.Block{heading, place}, Top: 1, Outside: true})
		w.listSource++
		return
	case heading != nil:
		last.Blocks = append(last.Blocks, heading)
	}
	last.Blocks = append(last.Blocks, place)
}

// heading returns one for a list that follows some blocks, at the level of their sections, or nil.
func (w *writer) heading(blocks []doc.Block, at doc.Node) *doc.Heading {
	title := ""
	if w.Title != nil {
		title = *w.Title
	} else if w.IsBook {
		title = lang.For(w.Lang).Renamed(w.Words).Word("references")
	}
	var levels []int
	before := ""
	for _, block := range blocks {
		if h, ok := block.(*doc.Heading); ok {
			levels, before = append(levels, h.Level), doc.PlainText(h.Inlines)
		}
	}
	if title == "" || strings.EqualFold(before, title) {
		return nil
	}
	h := &doc.Heading{Level: 1, Inlines: []doc.Inline{&doc.Text{Node: at, Text: title}}, Unnumbered: true}
	h.Node, h.ID = at, "bibliography"
	if len(levels) > 0 {
		h.Level = slices.Min(levels[min(1, len(levels)-1):]) // the first may be the title
	}
	return h
}
