// Package tex reads the raw LaTeX that pandoc lets stand in Markdown. It follows the common commands
// for text, references, figures, tables and a book's apparatus, and drops those that only arrange the
// page, since the theme does that. Of any other it keeps the words.
package tex

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/notes"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Reader adds TeX to a draft.
type Reader struct {
	*draft.Draft
	notes  *notes.Notes
	macros map[string]macro
	float  *float // the figure or table that a caption would belong to

	depth        int
	declarations int  // the spans that \bfseries and its like have opened in the innermost group
	inMarkdown   bool // the command at hand stands directly in Markdown, where it may be only text
}

// New returns a reader with no macros.
func New(d *draft.Draft, n *notes.Notes) *Reader { return &Reader{Draft: d, notes: n} }

// Read adds TeX that stands at an offset.
func (r *Reader) Read(text string, offset int) { r.run(input{text, offset}) }

// Command is Read for one command that stands in Markdown.
func (r *Reader) Command(text string, offset int) {
	r.inMarkdown = true
	r.Read(text, offset)
	r.inMarkdown = false
}

// maxDepth bounds the nesting of groups and macros.
const maxDepth = 64

// run reads one group.
func (r *Reader) run(in input) {
	if r.depth == maxDepth {
		const text = "TeX is nested more than %d deep; deeper TeX is printed as it stands"
		r.Log.Once(diag.LimitReached.Warningf(r.In.Pos(in.offset), text, maxDepth))
		r.Line.Write(in.text, in.offset)
		return
	}
	outer := r.declarations
	r.declarations = 0
	r.depth++
	for in.text != "" {
		r.step(&in)
	}
	r.depth--
	for ; r.declarations > 0; r.declarations-- {
		r.Line.Close("")
	}
	r.declarations = outer
}

func (r *Reader) step(in *input) {
	offset := in.offset
	switch c := in.text[0]; {
	case c == '\\':
		r.command(in)
	case c == '{':
		r.run(in.argument())
	case c == '$':
		delimiter := "$"
		if strings.HasPrefix(in.text, "$$") {
			delimiter = "$$"
		}
		in.take(len(delimiter))
		r.formula(in, delimiter, delimiter == "$$")
	case c == '%' && strings.Contains(in.text, "\n"):
		in.take(strings.IndexByte(in.text, '\n'))
		if !startsParagraph(in.text) {
			in.skipSpace()
		}
	case startsParagraph(in.text):
		in.skipSpace()
		r.paragraph()
	case in.skip("~"):
		r.Line.Write("\u00a0", offset)
	case in.skip("``"):
		r.Line.Write("“", offset)
	case in.skip("''"):
		r.Line.Write("”", offset)
	case in.skip("`"):
		r.Line.Write("‘", offset)
	case in.skip("}"):
	case c == '\n' || c == ' ' || c == '\t':
		in.take(1)
		r.Line.Write(" ", offset)
	default:
		length := 1 + strings.IndexAny(in.text[1:], "\\{}$%~`'\n")
		if length == 0 {
			length = len(in.text)
		}
		r.Line.WriteProse([]byte(in.take(length).text), offset)
	}
}

func startsParagraph(text string) bool {
	rest, ok := strings.CutPrefix(text, "\n")
	return ok && strings.HasPrefix(strings.TrimLeft(rest, " \t"), "\n")
}

func (r *Reader) paragraph() {
	r.Tree.Flush()
	r.Tree.Part()
}

// formula reads maths up to a closing delimiter. Without one, its opener was text.
func (r *Reader) formula(in *input, closer string, display bool) {
	length := strings.Index(in.text, closer)
	if length < 0 {
		r.Line.Write(strings.NewReplacer(`\)`, "(", `\]`, "[").Replace(closer), in.offset)
		return
	}
	tex := in.take(length)
	in.take(len(closer))
	r.Shape.Formula(syntax.Formula{TeX: tex.word(), Offset: tex.offset}, display)
}

// phrase returns the inlines of an argument.
func (r *Reader) phrase(in input) []doc.Inline {
	inlines, _ := r.Tree.Phrase(func() { r.run(in) })
	return inlines
}

// use is one use of a command. Its input starts with the arguments.
type use struct {
	*input
	command string
	starred bool
	start   int
}

func (r *Reader) command(in *input) {
	u := use{input: in, start: in.offset}
	u.command = in.name()
	inMarkdown := r.inMarkdown
	r.inMarkdown = false
	if u.command == "" || !isLetter(u.command[0]) {
		r.sign(u)
		return
	}
	u.starred = in.skip("*")
	switch {
	case r.expand(u), r.define(u), r.style(u), r.spacing(u), r.symbol(u), r.reference(u), r.citation(u):
	case r.apparatus(u), r.structure(u), r.arrangement(u):
	default:
		r.unknown(u, inMarkdown)
	}
}

// unknown keeps the words of a command's arguments. One that has none may stand for a word, or be no TeX
// at all, so it is printed.
func (r *Reader) unknown(u use, inMarkdown bool) {
	at := r.In.Pos(u.start)
	const hint = `define it with \newcommand, or write it in Markdown; if it is meant to be read, put it in a code span`
	if !strings.HasPrefix(u.text, "{") && !strings.HasPrefix(u.text, "[") {
		m := diag.RawMarkup.Warningf(at, `the TeX command \%s is not known, so it is printed as it stands`, u.command)
		if inMarkdown && !r.Profile.Features.Has(dialect.OnlyPandoc) {
			m.Severity = diag.Note
		}
		r.Log.Once(m.WithHint(hint))
		r.Line.Write(`\`+u.command, u.start)
		return
	}
	const text = `the TeX command \%s is not known, so only the words in it are printed`
	r.Log.Once(diag.RawMarkup.Warningf(at, text, u.command).WithHint(hint))
	for first := true; strings.HasPrefix(u.text, "{") || strings.HasPrefix(u.text, "["); first = false {
		if !first {
			r.Line.Write(" ", u.offset)
		}
		words, _ := u.group(u.text[:1])
		r.run(words)
	}
}

// within reads an argument in a span.
func (r *Reader) within(s line.Span, in input) {
	s.Pos = r.In.Pos(in.offset)
	r.Line.Within(s, func() { r.run(in) })
}
