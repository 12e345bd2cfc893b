package build

import (
	"bytes"

	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/heap"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/pdf"
	"github.com/mdtype/mdtype/layout"
)

// producer has no version in it, so that a release changes a PDF only if it changes the pages.
const producer = "mdtype"

type engineKey struct {
	output string
	theme  *themefile.Theme
	fonts  *font.Library
}

// engine is what layout and the PDF writer keep for one output. The zero value keeps nothing.
type engine struct {
	layout *layout.Cache
	pdf    *pdf.Cache
}

func (b *build) engineFor(output string, d design) (e engine) {
	if b.Incremental {
		e, _ = b.engines.Get(engineKey{output, d.theme, d.fonts}, func() (engine, error) {
			return engine{new(layout.Cache), pdf.NewCache()}, nil
		})
	}
	return e
}

func (b *build) renderWhole(result *Result, pages []*markup.Page, art *artwork, d design) {
	document, messages := b.project.Assemble(pages, d.settings)
	if b.messages.Add(messages...); b.stopped() {
		return
	}
	art.attach(document)
	d.front.attach(document)
	document.Logo = art.logo
	document.Cover, document.Abstract = art.cover, d.front.abstract
	if b.project.Book && d.settings.TitlePage && d.settings.Title == "" {
		d.settings.Title = document.Title
	}
	b.end("links")
	if b.setCitations(pages, d.settings, document); b.stopped() {
		return
	}

	b.begin("setting the pages")
	e := b.engineFor("", d)
	laid := b.layOut(document, d, e)
	if laid == nil {
		return
	}
	b.end("layout")

	b.begin("writing the PDF")
	result.Pages = len(laid.Pages)
	if b.Incremental {
		result.Document = laid
	} else {
		heap.Collect() // Of the tree and the rows, only what they draw is still needed.
	}
	if content := b.write(laid, d, e); content != nil {
		result.Outputs = []Output{{Data: content}}
	}
	b.end("pdf")
}

// layOut returns nil if the build has failed or was cancelled.
func (b *build) layOut(document *doc.Document, d design, e engine) *paged.Document {
	job := layout.Job{
		Document: document, Mermaid: d.mermaid, Theme: d.theme, Settings: d.settings, Fonts: d.fonts,
		Hooks: b.Hooks, Messages: b.messages, Cache: e.layout, Origins: b.Origins, NoMathML: !d.standard.HoldsMathML(),
		TracePara: b.Trace.Para, TraceBlocks: b.Trace.Blocks, TraceHooks: b.Trace.Hooks,
	}
	if b.Trace.followsLayout() {
		job.Trace = b.Trace.Log
	}
	laid, err := layout.Run(b.ctx, job)
	if err != nil || laid == nil {
		return nil
	}
	// The pieces of a split build must not stop each other, or the messages would depend on which
	// came first.
	if !b.Split && b.stopped() {
		return nil
	}
	return laid
}

func (t Trace) followsLayout() bool { return t.Para || t.Blocks || t.Hooks }

// write returns nil if it fails.
func (b *build) write(laid *paged.Document, d design, e engine) []byte {
	var out bytes.Buffer
	options := pdf.Options{Standard: d.standard, Date: b.Date, Producer: producer, Cache: e.pdf}
	options.Substitutes = b.scalePictures(laid, d.settings.ImageDPI)
	warnings, err := pdf.Write(b.ctx, &out, laid, options)
	for _, warning := range warnings {
		b.messages.Add(diag.StandardNotMet.Warningf(diag.Pos{}, "%s", warning))
	}
	if err != nil {
		b.messages.Add(diag.WriteFailed.Errorf(diag.Pos{}, "cannot make the PDF: %v", err))
		return nil
	}
	return out.Bytes()
}
