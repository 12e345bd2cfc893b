package line

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// Words returns inlines that are just the given words.
func Words(words string, at doc.Node) []doc.Inline {
	return []doc.Inline{&doc.Text{Node: at, Text: words}}
}

// Content returns the inlines within an inline.
func Content(in doc.Inline) []doc.Inline {
	switch in := in.(type) {
	case *doc.Span:
		return in.Inlines
	case *doc.Link:
		return in.Inlines
	}
	return nil
}

// AnyVisible reports whether inlines would leave a mark on the page.
func AnyVisible(inlines []doc.Inline) bool {
	return slices.ContainsFunc(inlines, func(in doc.Inline) bool {
		switch in := in.(type) {
		case *doc.Anchor, *doc.IndexMark, *doc.Break:
			return false
		case *doc.Fill:
			return in.Leader != doc.NoLeader
		case *doc.Span, *doc.Link:
			return AnyVisible(Content(in))
		}
		return true
	})
}

// IsMark reports whether an inline only marks its place, as an anchor or an entry of the index does.
func IsMark(in doc.Inline) bool {
	switch in.(type) {
	case *doc.Anchor, *doc.IndexMark:
		return true
	}
	return false
}

// AppendAnchors appends the marks among inlines, however deep they lie.
func AppendAnchors(anchors, inlines []doc.Inline) []doc.Inline {
	for _, in := range inlines {
		if IsMark(in) {
			anchors = append(anchors, in)
		}
		anchors = AppendAnchors(anchors, Content(in))
	}
	return anchors
}

// Verbatim returns the text of inlines with all its white space.
func Verbatim(inlines []doc.Inline) string {
	var text strings.Builder
	for _, in := range inlines {
		if t, ok := in.(*doc.Text); ok {
			text.WriteString(t.Text)
		} else if inner := Content(in); inner != nil {
			text.WriteString(Verbatim(inner))
		} else {
			text.WriteString(doc.PlainText([]doc.Inline{in}))
		}
	}
	return text.String()
}

// trimEnd removes the white space and the line breaks at the end of inlines.
func trimEnd(inlines []doc.Inline) []doc.Inline {
	for i := len(inlines) - 1; i >= 0; i-- {
		empty := false
		switch in := inlines[i].(type) {
		case *doc.Anchor, *doc.IndexMark:
			continue
		case *doc.Break:
			empty = true
		case *doc.Text:
			in.Text = strings.TrimRight(in.Text, WhiteSpace)
			empty = in.Text == ""
		case *doc.Link:
			in.Inlines = trimEnd(in.Inlines)
			empty = len(in.Inlines) == 0
		case *doc.Span:
			if in.Kind != doc.InlineCode {
				in.Inlines = trimEnd(in.Inlines)
			}
			empty = len(in.Inlines) == 0
		}
		if !empty {
			break
		}
		// Only anchors follow, so their order does not matter.
		inlines[i] = inlines[len(inlines)-1]
		inlines = inlines[:len(inlines)-1]
	}
	return inlines
}
