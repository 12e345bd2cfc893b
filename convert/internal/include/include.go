// Package include does what site generators do before they read any Markdown: it replaces
// directives by the files or the values that they name, in code blocks and link targets too.
package include

import (
	"bytes"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/frontmatter"
)

// The limits for one page.
const (
	maxDepth = 16
	maxCount = 10_000
	maxBytes = 64 << 20
)

// Expander expands the directives of one page, and of the files that it includes.
type Expander struct {
	// HasPlaceholders means that some {{ name }} stood in text.
	HasPlaceholders bool

	options     markup.Options
	frontMatter *data.Node
	log         *report.Log
	directives  []directive // those of the dialect

	templates  templates
	remarks    map[*diag.File][]remark
	shortcodes map[string]ownTemplate
	out        Text
	around     surroundings // of the end of out
	indent     []byte       // goes before every included line but the first
	chain      []string     // what is being included, outermost first
	count      int
	size       int
	refused    bool
}

// NewExpander returns an expander for the dialect of the options.
func NewExpander(o markup.Options, frontMatter *data.Node, log *report.Log) *Expander {
	o.Delimiters = withUsualMarks(o.Delimiters)
	isOff := func(d directive) bool { return d.kind != everyDialect && !o.Dialect.Includes.Has(d.kind) }
	own := slices.DeleteFunc(directives(o.Delimiters), isOff)
	return &Expander{options: o, frontMatter: frontMatter, log: log, directives: own}
}

// BodyStart returns the offset after the front matter of an included page.
func (e *Expander) BodyStart(f *diag.File) int {
	head := frontmatter.Read(f, e.options.Dialect)
	for _, m := range head.Messages {
		e.log.Add(m)
	}
	return head.BodyStart
}

// body returns an included file, without its front matter if it is Markdown.
func (e *Expander) body(f *diag.File) part {
	if !isMarkdown(f.Path) {
		return whole(f, 0)
	}
	return whole(f, e.BodyStart(f))
}

func isMarkdown(name string) bool {
	return dialect.Words(".md .mdx .markdown .qmd .rmd").Has(strings.ToLower(path.Ext(name)))
}

// IsRemote reports whether an included file is named by a web address, and says that it is left out.
func (e *Expander) IsRemote(name string, at diag.Pos) bool {
	remote := strings.Contains(name, "://")
	if remote {
		e.log.Unrun(diag.BadInclude.Warningf(at, "remote snippet %q is not fetched", name))
	}
	return remote
}

func (e *Expander) reportNoPart(at diag.Pos, name, selection string) {
	e.log.Once(diag.BadInclude.Warningf(at, "%q has no part %q", name, selection))
}

// part is a range of a file.
type part struct {
	file       *diag.File
	start, end int
}

func (p part) text() []byte             { return p.file.Text[p.start:p.end] }
func (p part) pos() diag.Pos            { return diag.Pos{File: p.file, Offset: p.start} }
func (p part) sub(start, end int) part  { return part{p.file, p.start + start, p.start + end} }
func (p part) after(n int) part         { return part{p.file, p.start + n, p.end} }
func (p part) has(text string) bool     { return bytes.Contains(p.text(), []byte(text)) }
func whole(f *diag.File, from int) part { return part{f, from, len(f.Text)} }

// Expand returns a file from an offset on, with its directives replaced.
func (e *Expander) Expand(f *diag.File, from int) Text { return e.expandFile(whole(f, from), nil) }

// ExpandPage is Expand for the page itself, which the site may add snippets to.
func (e *Expander) ExpandPage(f *diag.File, from int) Text {
	return e.expandFile(whole(f, from), e.options.Appended)
}

func (e *Expander) expandFile(page part, appended []string) Text {
	hasDirective := slices.ContainsFunc(e.directives, func(d directive) bool { return d.mayOccurIn(page) })
	if !hasDirective && len(appended) == 0 {
		return Plain(page.text(), page.pos())
	}
	e.out, e.around = Text{pieces: []piece{{0, page.pos()}}}, surroundings{}
	e.chain = append(e.chain, page.file.Path)
	e.expand(page)
	for _, name := range appended {
		e.appendSnippet(name, page.file)
	}
	e.chain = e.chain[:len(e.chain)-1]
	if !bytes.HasSuffix(e.out.Bytes, []byte("\n")) {
		e.out.Bytes = append(e.out.Bytes, '\n')
	}
	return e.out
}

// Include reads the first of the paths that exists, and calls use with it. Name is the path as the
// author wrote it, and selection tells apart the parts of one file. A failure is reported.
func (e *Expander) Include(at diag.Pos, name string, paths []string, selection string, use func(*diag.File)) bool {
	if e.refused {
		return false
	}
	f, err := e.read(paths)
	if err != nil {
		m := diag.BadInclude.Warningf(at, "cannot include %q: %v", name, err)
		if errors.Is(err, fs.ErrNotExist) {
			m = diag.BadInclude.Warningf(at, "included file %q not found", name)
		} else if hinted, ok := errors.AsType[diag.Message](err); ok {
			m.Hint = hinted.Hint
		}
		e.log.Once(m)
		return false
	}
	e.count++
	key := f.Path + selection
	switch {
	case !e.Afford(at, len(f.Text)):
	case slices.Contains(e.chain, key):
		cycle := strings.Join(e.chain, " > ") + " > " + key
		e.log.Once(diag.BadInclude.Warningf(at, "%q includes itself: %s", name, cycle))
	case len(e.chain) > maxDepth:
		const tooDeep = "%q is not included: includes are nested more than %d deep"
		e.log.Once(diag.BadInclude.Warningf(at, tooDeep, name, maxDepth))
	default:
		e.chain = append(e.chain, key)
		use(f)
		e.chain = e.chain[:len(e.chain)-1]
		return true
	}
	return false
}

// Afford counts bytes that a few characters of the source stand for, and reports whether the page
// is still within its limits. Without them, a small file could fill any memory.
func (e *Expander) Afford(at diag.Pos, size int) bool {
	if e.size += size; !e.refused && (e.count > maxCount || e.size > maxBytes) {
		e.refused = true
		const tooMuch = "includes and references may add at most %d files and %d MiB to a page"
		e.log.Once(diag.LimitReached.Errorf(at, tooMuch, maxCount, maxBytes>>20))
	}
	return !e.refused
}

// Peek returns the text of the first of the paths that exists, or nil. A failure is not reported.
func (e *Expander) Peek(paths []string) []byte {
	f, err := e.read(paths)
	if err != nil {
		return nil
	}
	return f.Text
}

func (e *Expander) read(paths []string) (f *diag.File, err error) {
	if e.options.Read == nil {
		return nil, errors.New("this document may read no files")
	}
	err = fs.ErrNotExist
	for i := 0; i < len(paths) && errors.Is(err, fs.ErrNotExist); i++ {
		f, err = e.options.Read(paths[i])
	}
	return f, err
}

// Beside returns the path from the root of a file that another one names.
func Beside(f *diag.File, name string) string {
	return path.Join(path.Dir(f.Path), strings.ReplaceAll(name, `\`, "/"))
}
