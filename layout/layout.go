// Package layout is the engine. It turns a document tree into pages and a structure tree, and
// knows nothing of Markdown, files or PDF syntax. Programs reach it through package site.
//
// The builder walks the tree once, in order, since counters, hooks and tags depend on what came
// before. It only lists what is to be set. Setting, which is most of the work, then runs in
// parallel; and page breaking, in order again, places the rows.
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
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// Job is what one run needs.
type Job struct {
	Document *doc.Document
	Theme    *themefile.Theme
	Settings *settings.Settings
	Fonts    *font.Library
	Hooks    *hook.Set // may be nil
	Messages *diag.List
	Cache    *Cache // may be nil

	Trace                              io.Writer
	TracePara, TraceBlocks, TraceHooks bool
}

// Cache keeps lines from one run to the next. The zero value is ready. One run uses it at a time.
type Cache struct {
	lines  inline.Cache
	styles map[inline.Style]*inline.Style
}

// Run lays a document out. The error is that of ctx; all else goes to the job's messages.
func Run(ctx context.Context, job Job) (*paged.Document, error) {
	b := newBuilder(ctx, job)
	b.document()

	setter := flow.Setter{Context: ctx}
	if job.Cache != nil {
		setter.Cache = &job.Cache.lines
	}
	sections := make([]pages.Section, len(b.sections))
	for i, s := range b.sections {
		setter.Width, setter.Height = b.design.ColumnWidth(&s.Format), s.TextHeight()
		sections[i] = pages.Section{Format: s.Format, Continues: s.continues, Rows: setter.Set(s.galley)}
	}
	sheets := b.design.Break(ctx, sections)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	finished := b.finish(sheets, &setter)
	job.Messages.Add(setter.Missing.Warnings()...)
	if job.Cache != nil {
		job.Cache.lines.Sweep()
		job.Cache.styles = b.styles.interned
	}
	return finished, nil
}

// Warm loads the faces that nearly every document needs. It is for a goroutine to call while the
// sources are parsed.
func Warm(t *themefile.Theme, s *settings.Settings, fonts *font.Library) {
	styles := newStyles(t, s, fonts, nil)
	body := styles.body()
	for _, st := range []*inline.Style{body, styles.named(body, "code"), styles.with(body, &t.Headings[1].Font), styles.named(body, "emphasis")} {
		st.Stack.Shape(nil, "a", font.Options{})
	}
}
