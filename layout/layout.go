// Package layout is the engine. It turns a document tree into pages and a structure tree, and
// knows nothing of Markdown, files or PDF syntax. Programs reach it through package site.
//
// The tree is walked once, in order, since counters, hooks and tags depend on what came before.
// That only lists what is to be set. Setting, which is most of the work, then runs in parallel; and
// page breaking, in order again, places the rows. What needs their page numbers is written last.
package layout

import (
	"context"
	"io"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/design/themefile"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture/mermaid"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/outline"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/layout/internal/passage"
	"github.com/mdtype/mdtype/layout/internal/styles"
)

// Job is what one run needs.
type Job struct {
	Document *doc.Document
	Mermaid  map[*doc.Node]*mermaid.Diagram // those that blocks of code and images stand for
	Theme    *themefile.Theme
	Settings *settings.Settings
	Fonts    *font.Library
	Hooks    *hook.Set // may be nil
	Messages *diag.List
	Cache    *Cache // may be nil
	Origins  bool   // asks for paged.Document.Origins
	NoMathML bool   // spares the work where the standard in Settings has no place for it

	Trace                              io.Writer
	TracePara, TraceBlocks, TraceHooks bool
}

// Run lays a document out. The error is that of ctx; all else goes to the job's messages.
func Run(ctx context.Context, job Job) (*paged.Document, error) {
	setter := &flow.Setter{Context: ctx, Missing: new(flow.Missing)}
	var earlier styles.Pool
	var sheets *pages.Memory
	if job.Cache != nil {
		setter.Cache = &job.Cache.lines
		earlier = job.Cache.styles
		sheets = &job.Cache.sheets
	}
	in := compose.Input{
		Document: job.Document,
		Mermaid:  job.Mermaid,
		Theme:    job.Theme,
		Settings: job.Settings,
		NoMathML: job.NoMathML,
		Styles:   styles.New(job.Theme, job.Settings, job.Fonts, earlier),
		Trace:    compose.Trace{Log: job.Trace, Para: job.TracePara, Blocks: job.TraceBlocks, Hooks: job.TraceHooks},
	}
	in.Layers, _ = job.Theme.PageLayers(job.Settings) // whoever loaded their pictures has reported their faults
	job.checkFonts()
	w := job.walk(ctx, in)
	defer func() { job.Messages.Add(w.c.Messages.Messages()...) }()
	job.checkLanguages()

	result, err := paginate.Run(w.c, &w.c.Pages, setter, sheets)
	if err != nil {
		return nil, err
	}
	if result.Unsettled {
		job.Messages.Add(diag.BrokenReference.Warningf(diag.Pos{},
			"some page numbers may be off by one, since printing them moves the places that they name").
			WithHint("add or cut a few words near a reference to a page"))
	}
	finished := w.finish(result, setter)
	job.Messages.Add(setter.Missing.Warnings()...)
	job.reportFonts(finished)
	if job.Cache != nil && ctx.Err() == nil {
		job.Cache.keep(w)
	}
	return finished, nil
}

// walk lists what is to be set. It takes what it can from earlier runs, and starts again without
// any passage that turns out to need other numbers or names.
func (job *Job) walk(ctx context.Context, in compose.Input) *walker {
	in.Ahead = parallel.NewAhead()
	defer in.Ahead.Stop()
	passages := passage.Cut(job.Document)
	headings := outline.SurveyOf(job.Document, job.Theme.Catalog)
	s := job.seriesFor(headings.Top)
	if s == nil {
		w := new(walker)
		w.begin(ctx, in, job, headings)
		w.document(passages)
		return w
	}
	book := &passage.Book{Document: job.Document, Mermaid: job.Mermaid, WantsPositions: job.Origins}
	job.Cache.keyer.Identify(ctx, book, passages)
	w, offered := s.walker, s.kept
	for tries := 1; ; tries++ {
		w.begin(ctx, in, job, headings)
		w.reuse = newReuse(offered)
		w.document(passages)
		if w.reuse.isSound() || ctx.Err() != nil {
			return w
		}
		if offered = w.reuse.used; tries == mostTries {
			offered = nil
		}
	}
}

// Warm loads the faces that nearly every document needs, and those for the rarer characters in a
// source, which may be empty. It is for a goroutine to call while the sources are parsed.
func Warm(t *themefile.Theme, s *settings.Settings, fonts *font.Library, source []byte) {
	all := styles.New(t, s, fonts, nil)
	body := all.Body()
	heading := all.With(body, &t.Headings[1].Font)
	for _, st := range []*inline.Style{body, all.Named(body, "code"), heading, all.Named(body, "emphasis")} {
		st.Stack.Shape(nil, "a", font.Options{})
	}
	body.FindFonts(source)
}
