// Package build runs the stages from Markdown to PDF, and keeps between builds whatever an edit
// has not touched.
package build

import (
	"context"
	"fmt"
	"io"
	"slices"
	"sync"
	"time"

	"github.com/mdtype/mdtype/internal/cite"
	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/heap"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/picture"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/site/internal/diagram"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/memo"
	"github.com/mdtype/mdtype/site/internal/project"
	"github.com/mdtype/mdtype/site/internal/remote"
)

// Options are what stays the same from one build of a Session to the next.
type Options struct {
	// Overrides are the topmost layers of settings and theme sections, in order. Their nodes have
	// no position.
	Overrides []*data.Node
	Dialect   *dialect.Profile // nil to go by the project's files
	Hooks     *hook.Set
	Split     bool
	Strict    bool
	Allow     []diag.Code // those of Overrides, for a build that fails before it has settings
	Date      time.Time

	Diagrams *diagram.Renderer
	Fetcher  *remote.Fetcher // nil keeps the build off the network

	// Incremental says that more builds will follow, so that it pays to keep lines and streams.
	Incremental bool
	Origins     bool // Result.Document says where its content comes from
	Trace       Trace
	Progress    func(stage string) // may be nil
}

// Trace says what the stages report to Log.
type Trace struct {
	Log                              io.Writer
	Para, Blocks, Hooks, Time, Pages bool
}

// Session builds one project, as often as it is asked to, but not twice at once.
type Session struct {
	options Options
	caches  *caches
}

// caches hold what the last build used. Every value is a pure function of its key and of the files
// that it lists, so that a build from them gives the same bytes as a cold one.
type caches struct {
	files     files.Cache
	pages     memo.Cache[pageKey, convertedPage]
	articles  memo.Cache[articleKey, article]
	surveys   memo.Cache[surveyKey, *markup.Survey]
	themes    memo.Cache[themeKey, loadedTheme]
	fonts     memo.Cache[string, *font.Library]
	pictures  memo.Cache[pictureKey, decodedPicture]
	scaled    memo.Cache[scaledKey, *draw.Raster]
	tones     memo.Cache[*draw.Picture, picture.Tone]
	mermaid   memo.Cache[string, parsedDiagram]
	downloads memo.Cache[string, download]
	works     memo.Cache[*diag.File, *cite.Source]
	styles    memo.Cache[*diag.File, *csl.Style]
	engines   memo.Cache[engineKey, engine]
}

// NewSession returns a Session with nothing cached.
func NewSession(o Options) *Session { return &Session{o, new(caches)} }

// Result is what a build made.
type Result struct {
	// Outputs is empty if the build failed or was cancelled.
	Outputs []Output
	Pages   int
	// Document is the layout of the one output, if the session is incremental and does not split.
	Document *paged.Document
	// Messages are in no particular order.
	Messages []diag.Message

	readers []*files.Reader
}

// Output is a finished file.
type Output struct {
	Name string // slash-separated, from the output folder; empty unless the build splits
	Data []byte
}

// build is the state of one run.
type build struct {
	Options
	*caches
	ctx      context.Context
	in       Input
	root     *files.Reader
	host     *files.Reader // nil unless the input is on disk
	built    builtSite
	origins  []origin // of the pages
	messages *diag.List
	allowed  allowance
	project  *project.Project
	library  *font.Library
	listings memo.Cache[string, map[string]string] // see spellings
	scalers  scalers

	background parallel.Group
	panicOnce  sync.Once
	panicked   bool
	lap        time.Time
}

// Build runs every stage. It does not panic: a fault in a stage becomes a message.
func (s *Session) Build(ctx context.Context, in Input) *Result {
	b := &build{Options: s.options, caches: s.caches, ctx: ctx, in: in, messages: new(diag.List), lap: time.Now()}
	b.allowed.everywhere = b.Allow
	result := new(Result)
	b.guard(func() {
		b.openReaders()
		b.run(result)
	})
	_ = b.background.Wait() // Its jobs report through messages.

	complete := result.Outputs != nil && !b.stopped()
	result.Messages = slices.DeleteFunc(b.messages.Messages(), b.allowed.silences)
	result.readers = []*files.Reader{b.root, b.host, b.built.reader}
	b.advise(result.Messages)
	b.built.close()
	if !complete || b.Strict && slices.ContainsFunc(result.Messages, isWarning) {
		result.Outputs, result.Document, result.Pages = nil, nil, 0
	}
	if b.panicked {
		s.caches = new(caches) // They may have been left half changed.
	} else if b.Incremental {
		b.sweep(complete)
	}
	return result
}

func (b *build) run(result *Result) {
	b.begin("reading")
	b.beside(b.warmTheme)
	if b.project = b.findProject(); b.stopped() {
		return
	}
	b.end("project")

	// A lone file's front matter may yet choose another theme or other fonts, but seldom does.
	guess := b.choices(nil)
	b.allowed.everywhere = guess.Allow
	b.beside(func() { b.warm(guess) })
	pages := b.convertPages(guess)
	if b.stopped() {
		return
	}
	b.end("convert")

	d := b.settle(pages)
	if b.stopped() {
		return
	}
	b.library = d.fonts
	profile := b.finalDialect(guess, d.settings)
	pages = b.reconvertPages(pages, profile, guess, d.settings)
	if b.stopped() {
		return
	}
	d.front = b.readFront(pages, profile, d.settings)
	b.end("theme and fonts")

	b.begin("loading pictures")
	art := b.loadArtwork(pages, d.settings)
	if b.stopped() {
		return
	}
	d.mermaid = art.mermaid
	d.front.furniture = b.readFurniture(pages[0], d, art.logo)
	b.end("pictures")

	if !b.Incremental {
		b.pages = memo.Cache[pageKey, convertedPage]{} // Lets the tree go while the PDF is written.
		b.articles, b.surveys = memo.Cache[articleKey, article]{}, memo.Cache[surveyKey, *markup.Survey]{}
		heap.StartCollecting() // The parser's own trees are garbage.
	}
	if b.Split {
		b.renderSplit(result, pages, art, d)
	} else {
		b.renderWhole(result, pages, art, d)
	}
}

// beside runs f while the build goes on. Build waits for it.
func (b *build) beside(f func()) {
	b.background.Go(func() error {
		b.guard(f)
		return nil
	})
}

func (b *build) stopped() bool { return b.ctx.Err() != nil || b.messages.Failed() }

// guard turns a panic in f into an error message.
func (b *build) guard(f func()) {
	defer func() {
		if value := recover(); value != nil {
			p := parallel.Recovered(value)
			b.panicOnce.Do(func() {
				b.panicked = true
				b.messages.Add(diag.InternalError.Errorf(diag.Pos{}, "%v", p).WithHint("%s", panicSite(p.Stack)))
			})
		}
	}()
	f()
}

func (b *build) sweep(complete bool) {
	b.files.Sweep(complete)
	b.pages.Sweep(complete)
	b.articles.Sweep(complete)
	b.surveys.Sweep(complete)
	b.themes.Sweep(complete)
	b.fonts.Sweep(complete)
	b.pictures.Sweep(complete)
	b.scaled.Sweep(complete)
	b.tones.Sweep(complete)
	b.mermaid.Sweep(complete)
	b.downloads.Sweep(complete)
	b.works.Sweep(complete)
	b.styles.Sweep(complete)
	b.engines.Sweep(complete)
	if complete {
		b.library.Sweep()
		b.Diagrams.Sweep()
	}
}

// begin tells the user what the build is busy with.
func (b *build) begin(stage string) {
	if b.Progress != nil {
		b.Progress(stage)
	}
}

// end traces the time since the stage before ended.
func (b *build) end(stage string) {
	if b.Trace.Time {
		now := time.Now()
		fmt.Fprintf(b.Trace.Log, "time: %-16s %8.1f ms\n", stage, now.Sub(b.lap).Seconds()*1000)
		b.lap = now
	}
}
