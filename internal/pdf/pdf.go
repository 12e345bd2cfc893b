// Package pdf writes a finished document as a tagged PDF.
//
// A file has two parts. gopdf writes the body: small images, and the streams that we
// hand it. One update section follows, with all that gopdf has no means for: the final catalog and page
// dictionaries and the structure tree, packed in object streams.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"io"
	"strings"
	"sync"
	"time"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/pdf/content"
	"github.com/mdtype/mdtype/internal/pdf/foreign"
	"github.com/mdtype/mdtype/internal/pdf/structure"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// Options are the choices that are not part of the document.
type Options struct {
	Standard Standard
	Date     time.Time // the zero value leaves dates out
	Producer string
	Cache    *Cache // may be nil
	// Substitutes are written in place of the rasters that have their keys.
	Substitutes map[[32]byte]*draw.Raster
}

// Cache spares a build the work that the last one did. It never changes the bytes written, and
// keeps only what the last build used.
type Cache struct {
	mu   sync.Mutex
	last *work
}

// NewCache returns an empty cache.
func NewCache() *Cache { return new(Cache) }

// take hands over the last build's work. A second build at the same time gets none.
func (c *Cache) take(s Standard) *work {
	if c == nil {
		return new(work)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	last := c.last
	c.last = nil
	if last == nil || last.standard != s {
		return new(work)
	}
	return last
}

func (c *Cache) keep(w *work) {
	if c != nil {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.last = w
	}
}

// work is what a build has made that the next may use again.
type work struct {
	standard Standard
	pages    []*page
	fonts    map[content.SubsetKey]*content.Font
	chunks   map[string]*packed // object streams, by their content
	images   map[imageKey]string
	foreign  map[string]*foreign.Page
}

// page is a painted page with its stream object.
type page struct {
	*content.Page
	stream string
}

// file is one run of Write.
type file struct {
	Options
	conformance
	doc       *paged.Document
	old, work *work

	subsets []*content.Subset
	fonts   []*content.Font // one for each subset
	tags    tags
	numbers numbers
}

// Write writes d, which it does not change. Each warning says why the file does not claim a
// standard that was asked for.
func Write(ctx context.Context, w io.Writer, d *paged.Document, o Options) (warnings []string, err error) {
	if len(d.Pages) == 0 {
		return nil, errors.New("a PDF needs at least one page")
	}
	f := &file{
		Options: o, conformance: conformance{standard: o.Standard}, doc: d,
		old: o.Cache.take(o.Standard), work: &work{standard: o.Standard},
	}
	if err := f.write(ctx, w); err != nil {
		o.Cache.keep(f.old)
		return nil, err
	}
	o.Cache.keep(f.work)
	return f.warnings, nil
}

func (f *file) write(ctx context.Context, w io.Writer) error {
	jobs := newPool()
	defer jobs.close()
	jobs.run(f.buildTree)
	err := f.paint(ctx, jobs)
	jobs.wait()
	if err != nil {
		return err
	}
	f.attachMarks()
	f.checkDocument()

	b, err := f.assembleBody(ctx)
	if err != nil {
		return err
	}
	chunks := f.pack(f.sections(b.next()-1), jobs)
	jobs.wait()
	if err := ctx.Err(); err != nil {
		return err
	}
	if buffer, ok := w.(*bytes.Buffer); ok { // spares it growing by doubling
		buffer.Grow(b.size + f.updateSize(chunks))
	}
	out := newOutput(w, f.Standard.choose("1.7", "2.0"))
	f.writeUpdate(out, chunks, b.writeTo(out))
	return out.flush()
}

// paint makes the content streams in order, and leaves compression and fonts to the pool.
func (f *file) paint(ctx context.Context, jobs *pool) error {
	painter := content.NewPainter(content.Options{NoPrivateUse: f.Standard.pdf20, Reusable: f.Cache != nil})
	f.work.pages = make([]*page, len(f.doc.Pages))
	for i := range f.doc.Pages {
		if err := ctx.Err(); err != nil {
			return err
		}
		source := &f.doc.Pages[i]
		if i < len(f.old.pages) && painter.Reuse(f.old.pages[i].Page, source) {
			f.work.pages[i] = f.old.pages[i]
			continue
		}
		p, buffer := new(page), newBuffer()
		buffer.Bytes, p.Page = painter.Paint(buffer.Bytes, source)
		f.work.pages[i] = p
		jobs.run(func() {
			p.stream = syntax.Compressed("", buffer.Bytes)
			buffers.Put(buffer)
		})
	}

	f.subsets = painter.Subsets()
	f.fonts = make([]*content.Font, len(f.subsets))
	f.work.fonts = map[content.SubsetKey]*content.Font{}
	for i, s := range f.subsets {
		key := s.Key()
		font := f.old.fonts[key]
		if font == nil {
			font = new(content.Font)
			jobs.run(func() { *font = *s.Embed() })
		}
		f.fonts[i], f.work.fonts[key] = font, font
	}
	return nil
}

// checkDocument drops the claims that the document itself rules out.
func (f *file) checkDocument() {
	if strings.TrimSpace(xmlSafe(f.doc.Title)) == "" {
		f.drop(accessible, "the document has no title")
	}
	for i := range f.tags.Nodes {
		n := &f.tags.Nodes[i]
		if n.Kind != structure.Figure && n.Kind != structure.Formula {
			continue
		}
		x := n.Extra()
		switch {
		case x != nil && (x.Alt != "" || x.ActualText != ""):
		case n.Kind == structure.Figure:
			f.drop(accessible, "a figure has no alternative text")
		case !f.Standard.pdf20 || x == nil || x.MathML == "":
			f.drop(accessible, "a formula has no alternative text")
		}
	}
	for i := range f.doc.Pages {
		p := &f.doc.Pages[i]
		if !f.Standard.pdf20 && (min(p.Width, p.Height) < minPageSide || max(p.Width, p.Height) > maxPageSide) {
			f.drop(archival, "the sides of a page must measure from 3 pt to 200 inches")
		}
	}
	for _, font := range f.fonts {
		f.checkString(font.LongestText)
	}
}

func (f *file) checkString(length int) {
	if length > syntax.MaxString && !f.Standard.pdf20 {
		f.drop(archival, "a title, link or alternative text is longer than 32,767 bytes")
	}
}

// text writes a string that people read.
func (f *file) text(out *syntax.Buffer, s string) *syntax.Buffer {
	if f.Standard.pdf20 {
		s = syntax.WithoutPrivateUse(s)
	}
	return out.Text(s)
}
