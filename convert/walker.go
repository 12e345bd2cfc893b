package convert

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/cell"
	"github.com/mdtype/mdtype/convert/internal/component"
	"github.com/mdtype/mdtype/convert/internal/directive"
	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/htmlreader"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/input"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/notes"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tex"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// walker reads goldmark's tree into a draft, and hands tags and footnotes to their own readers.
type walker struct {
	*draft.Draft
	parser     *syntax.Parser
	html       *htmlreader.Reader
	components *component.Reader
	directives *directive.Reader
	cells      *cell.Reader
	notes      *notes.Notes
	notebook   notebook
	tex        *tex.Reader
	signs      signs
	indexing   bool // the words of an entry of the index are being read
}

func newWalker(d *draft.Draft, pieceSize int) *walker {
	w := &walker{Draft: d, parser: syntax.NewParser(d.Profile, pieceSize)}
	w.components = component.New(d, w.partial)
	w.directives = directive.New(d, w.components, w.document)
	w.cells = cell.New(d, w.document)
	w.html = w.components.HTML
	w.notes = notes.New(d, func(n *syntax.NoteDefinition) { w.children(n) })
	w.tex = tex.New(d, w.notes)
	if d.Profile.AllowsTeX || d.Profile.Features.Has(dialect.RawTeX) {
		w.html.Spaces = w.tex.Spaces
	}
	d.Shape.Markdown = w.markdown
	return w
}

// document adds the blocks of a text to the innermost frame.
func (w *walker) document(source include.Text) {
	parsed := w.parser.Parse(source.Bytes, source.Shown)
	w.enter(source, parsed, func() { w.children(parsed.Root) })
}

// partial is document for an imported page, which may be in another format than its importer.
func (w *walker) partial(source include.Text) {
	outer := w.parser
	if !isMDX(w.Profile, w.Options, source.Pos(0).File.Path, nil) {
		plain := *w.Profile
		plain.Features &^= dialect.MDX
		w.parser = syntax.NewParser(&plain, syntax.DefaultPieceSize)
	}
	w.document(source)
	w.parser = outer
}

// markdown adds Markdown that stood in an attribute or a mark to the paragraph under way.
func (w *walker) markdown(typed string, offset int) {
	typed = strings.ReplaceAll(typed, "\n", " ")
	if strings.TrimSpace(typed) == "" || w.Tree.TooDeep(offset) {
		w.Line.Write(typed, offset)
		return
	}
	words := strings.TrimLeft(typed, line.WhiteSpace)
	indent := len(typed) - len(words)
	w.Line.Write(typed[:min(indent, 1)], offset)

	source := include.Plain([]byte(words), w.In.Pos(offset+indent))
	parsed := w.parser.ParsePhrase(source.Bytes)
	w.enter(source, parsed, func() {
		w.In.LeafEnd = len(source.Bytes)
		if paragraph := parsed.Root.FirstChild(); paragraph != nil {
			w.inlineChildren(paragraph)
		}
	})
	if strings.HasSuffix(typed, " ") {
		w.Line.Write(" ", offset)
	}
}

// within makes a file that is no Markdown the current source while read runs.
func (w *walker) within(f *diag.File, read func()) {
	source := include.Plain(f.Text, diag.Pos{File: f})
	w.In.Revisit(input.Source{Text: source, Closers: syntax.NewClosers(source.Bytes, nil)}, read)
}

// enter makes a parsed text the current source while walk runs.
func (w *walker) enter(source include.Text, parsed *syntax.Tree, walk func()) {
	w.In.Enter(input.Source{Text: source, Closers: parsed.Closers}, func() {
		slices.SortStableFunc(parsed.Warnings, func(a, b syntax.Warning) int { return cmp.Compare(a.Offset, b.Offset) })
		for _, fault := range parsed.Warnings {
			w.Log.Add(diag.Message{Code: fault.Code, Pos: w.In.Pos(fault.Offset), Text: fault.Text, Hint: fault.Hint})
		}
		w.Line.Abbreviate(parsed.Abbreviations)
		w.notes.Within(parsed.Notes, walk)
	})
}
