package htmlreader

import (
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/emoji"
)

// textAndMaths adds the text between two tags. A site's script finds formulas there as it does in
// any other text.
func (r *Reader) textAndMaths(src []byte, offset int) {
	if r.Tree.Preformatted() || r.Line.InCode() {
		r.text(src, offset)
		return
	}
	from := 0
	words := func(part []byte, at int) {
		r.Stray.Scan(src, at-offset, at-offset+len(part), offset, false)
		r.textAndEmoji(part, at)
	}
	prose := func(to int) {
		if r.Spaces != nil {
			r.Spaces(src[from:to], offset+from, words)
		} else {
			words(src[from:to], offset+from)
		}
	}
	for found := range syntax.Formulas(src, r.Profile.Features) {
		prose(found.Start)
		found.Offset += offset
		r.Shape.Formula(found.Formula, found.Display)
		from = found.End
	}
	prose(len(src))
}

// textAndEmoji is text with emoji in place of their codes, which GitHub replaces in HTML too.
func (r *Reader) textAndEmoji(src []byte, offset int) {
	from := 0
	if r.Profile.Features.Has(dialect.GitHub) {
		for found := range emoji.In(util.BytesToReadOnlyString(src)) {
			r.text(src[from:found.Start], offset+from)
			r.Shape.Icon(found.Text, found.Name, offset+found.Start)
			from = found.End
		}
	}
	r.text(src[from:], offset+from)
}

// Text adds decoded text, and the formulas that are written in it in any of some ways.
func (r *Reader) Text(src []byte, offset int, maths dialect.Features) {
	from := 0
	if maths != 0 && !r.Line.InCode() {
		for found := range syntax.Formulas(src, maths) {
			r.text(src[from:found.Start], offset+from)
			found.Offset += offset
			r.Shape.Formula(found.Formula, found.Display)
			from = found.End
		}
	}
	r.text(src[from:], offset+from)
}

// text adds text in which a run of white space counts as one. Each line is written from its own
// offset, so that it keeps its place in the source.
func (r *Reader) text(src []byte, offset int) {
	if r.Tree.In(tree.Preformatted) {
		r.Line.WriteProse(src, offset)
		return
	}
	collapsed := make([]byte, 0, len(src))
	lineStart, lineEnded := 0, false
	for i, c := range src {
		if lineEnded && !util.IsSpace(c) {
			r.Line.WriteProse(collapsed, offset+lineStart)
			collapsed, lineStart, lineEnded = collapsed[:0], i, false
		}
		lineEnded = lineEnded || c == '\n'
		switch last := len(collapsed) - 1; {
		case !util.IsSpace(c):
			collapsed = append(collapsed, c)
		case last >= 0 && util.IsSpace(collapsed[last]):
		case c == '\n':
			collapsed = append(collapsed, c)
		default:
			collapsed = append(collapsed, ' ')
		}
	}
	r.Line.WriteProse(collapsed, offset+lineStart)
}
