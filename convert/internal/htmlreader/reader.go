// Package htmlreader reads HTML into a page, whether it stands among Markdown or alone. It also
// pairs the tags of components, which open and close as elements do.
package htmlreader

import (
	"strings"

	"github.com/mdtype/mdtype/convert/internal/draft"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Foreign reads what is not HTML.
type Foreign interface {
	// Open acts on the opening tag of a component, or of an element that HTML does not have.
	Open(syntax.Tag)
	// Address returns the path or the URL that an attribute's value stands for.
	Address(value string) string
}

// Reader adds HTML to a draft.
type Reader struct {
	*draft.Draft
	// Spaces, unless it is nil, reads TeX's commands for space in a text and hands back the rest.
	Spaces func(src []byte, offset int, rest func(src []byte, offset int))

	foreign     Foreign
	tables      map[*tree.Frame]*table // those that are open
	nextNumbers map[*tree.Frame]int    // of the ordered lists that have items
}

// New returns a reader that leaves to foreign the tags that it does not know.
func New(d *draft.Draft, foreign Foreign) *Reader {
	return &Reader{Draft: d, foreign: foreign, tables: map[*tree.Frame]*table{}, nextNumbers: map[*tree.Frame]int{}}
}

// Tag acts on a tag of any kind.
func (r *Reader) Tag(tag syntax.Tag) {
	r.In.Reach(tag.Start)
	if r.In.Muted {
		return
	}
	if tag.Closing {
		r.close(tag)
		return
	}
	frames := r.Tree.Depth()
	spans, _ := r.Line.Innermost()
	if tag.Kind == dialect.Element {
		r.element(tag)
	} else {
		r.foreign.Open(tag)
	}
	standsAlone := tag.Empty || tag.InBraces() && !r.In.IsPaired(tag)
	if standsAlone && r.hasOpened(tag.Key(), frames, spans) {
		r.close(tag)
	}
}

// hasOpened reports whether a tag's frame or span is open beyond the given numbers of them.
func (r *Reader) hasOpened(key string, frames, spans int) bool {
	count, innermost := r.Line.Innermost()
	return r.Tree.Depth() > frames && r.Tree.Top().Tag == key || count > spans && innermost == key
}

func (r *Reader) close(tag syntax.Tag) {
	if tag.Key() == "ruby" {
		r.closeRubyParts()
	}
	switch key := tag.Key(); {
	case key == "br":
		r.Line.Break(tag.Start)
	case r.Line.Close(key), r.Tree.CloseTag(key):
	case key == "colgroup":
		if t := r.openTable(); t != nil {
			t.grouped, t.groupWidth = 0, unit.Length{}
		}
	case key == "tr" || key == "thead" || key == "tbody" || key == "tfoot":
		r.Tree.Flush()
		r.tablePartEnds(key)
	case tag.Kind == dialect.Element && IsBlock(key):
		r.Tree.Flush()
	}
}

// OpenSpan opens a span that a tag closes. Opened outside Markdown's paragraphs, it may hold several.
func (r *Reader) OpenSpan(tag syntax.Tag, s line.Span) {
	if s.Lang == "" && tag.Kind == dialect.Element && tag.Name != "span" && s.Kind != doc.InlineCode {
		s.Lang = r.Shape.LangOf(tag.Attrs)
	}
	s.Tag = tag.Key()
	s.Pos = r.In.Pos(tag.Start)
	s.Lasting = !r.In.InLeaf() && r.In.IsPaired(tag)
	r.Line.Open(s)
}

// Spelling returns a tag's name as the author wrote it.
func (r *Reader) Spelling(tag syntax.Tag) string {
	if typed := r.In.Bytes[min(tag.Start+1, len(r.In.Bytes)):]; len(typed) >= len(tag.Name) {
		if name := string(typed[:len(tag.Name)]); strings.EqualFold(name, tag.Name) {
			return name
		}
	}
	return tag.Name
}

// Print prints what only looks like a tag, such as the T of Vec<T>, or a <placeholder>.
func (r *Reader) Print(tag syntax.Tag) {
	const text = "tag <%s> is never closed, so it is printed as text"
	r.Log.Once(diag.UnclosedMarkup.Warningf(r.In.Pos(tag.Start), text, r.Spelling(tag)).
		WithHint(`write \< or use a code span if that is what you want`))
	r.text(r.In.Bytes[tag.Start:tag.End], tag.Start)
}
