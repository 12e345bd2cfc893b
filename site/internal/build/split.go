package build

import (
	"fmt"
	"sync"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/site/internal/project"
)

// renderSplit makes one PDF of each page, and an index.
func (b *build) renderSplit(result *Result, pages []*markup.Page, art *artwork, d design) {
	pieces, title, messages := b.project.Split(pages, d.settings)
	if b.messages.Add(messages...); b.stopped() {
		return
	}
	b.end("links")
	if b.setCitations(pages, d.settings, b.pieceDocuments(pieces, d)...); b.stopped() {
		return
	}

	entries := make([]indexEntry, len(pieces))
	var progress sync.Mutex
	started := 0
	render := func(i int) {
		piece := pieces[i]
		entries[i] = indexEntry{title: piece.Title, depth: piece.Depth}
		if piece.Document == nil {
			return
		}
		progress.Lock()
		started++
		b.begin(fmt.Sprintf("setting PDF %d of %d", started, len(pages)))
		progress.Unlock()

		art.attach(piece.Document)
		d.front.attach(piece.Document)
		d := d
		d.settings = b.pieceSettings(d.settings, piece)
		e := b.engineFor(piece.Path, d)
		if laid := b.layOut(piece.Document, d, e); laid != nil {
			entries[i].pages = len(laid.Pages)
			entries[i].Output = Output{piece.Path, b.write(laid, d, e)}
		}
	}
	if b.Hooks != nil || b.Trace.followsLayout() {
		// Both are promised the order of the document.
		for i := 0; i < len(pieces) && b.ctx.Err() == nil; i++ {
			render(i)
		}
	} else {
		parallel.For(b.ctx, len(pieces), func(i int) { b.guard(func() { render(i) }) })
	}
	if b.stopped() {
		return
	}
	b.end("layout and pdf")

	for _, e := range entries {
		if e.Data != nil {
			result.Outputs, result.Pages = append(result.Outputs, e.Output), result.Pages+e.pages
		}
	}
	result.Outputs = append(result.Outputs, Output{"index.html", indexPage(title, d, entries)})
}

// pieceDocuments returns the documents of the pieces, of which it gives the first its abstract.
func (b *build) pieceDocuments(pieces []project.Piece, d design) []*doc.Document {
	var documents []*doc.Document
	for _, piece := range pieces {
		if piece.Document == nil {
			continue
		}
		if b.pieceSettings(d.settings, piece).Abstract != "" {
			piece.Document.Abstract = d.front.abstract
		}
		documents = append(documents, piece.Document)
	}
	return documents
}

// pieceSettings takes from a book's settings what belongs only at the front of the whole.
func (b *build) pieceSettings(book *settings.Settings, piece project.Piece) *settings.Settings {
	s := *book
	if !b.project.Book && piece.Page == 0 {
		return &s
	}
	s.Title, s.Subtitle, s.Abstract, s.Cover, s.TitlePage = "", "", "", "", false
	s.DropLists()
	s.TOC = s.TOC && b.overrides("toc")
	// Every PDF would start again from 1.
	s.NumberSections = s.NumberSections && b.overrides("numbersections")
	if lang := piece.Document.Sources[0].Lang; lang != "" {
		s.Lang = lang
	}
	return &s
}
