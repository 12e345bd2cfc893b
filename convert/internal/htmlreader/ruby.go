package htmlreader

import (
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// rubyElement opens ruby or one of its parts, and reports whether the tag was such a one. As in a
// browser, a part ends the one before it.
func (r *Reader) rubyElement(tag syntax.Tag) bool {
	var kind doc.SpanKind
	switch tag.Name {
	case "ruby":
		kind = doc.Ruby
	case "rb":
		kind = doc.RubyBase
	case "rt", "rtc":
		kind = doc.RubyText
	case "rp":
		kind = doc.RubyBracket
	default:
		return false
	}
	if kind == doc.Ruby && !r.In.IsPaired(tag) || kind != doc.Ruby && !r.Line.IsOpen("ruby") {
		return false
	}
	if kind != doc.Ruby {
		r.closeRubyParts()
	}
	r.Tree.Anchor(tag.Attrs)
	r.OpenSpan(tag, line.Span{Kind: kind})
	return true
}

func (r *Reader) closeRubyParts() {
	for _, part := range [...]string{"rb", "rt", "rtc", "rp"} {
		r.Line.Close(part)
	}
}
