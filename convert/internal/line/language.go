package line

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// InLanguage returns inlines, of which there must be some, as one span in a language.
func InLanguage(inlines []doc.Inline, tag string) []doc.Inline {
	at := doc.Node{Pos: inlines[0].Position()}
	return []doc.Inline{&doc.Span{Node: at, Kind: doc.Language, Value: tag, Inlines: inlines}}
}

// withLanguageAsKind spares a span that says nothing but its language a second node.
func (s Span) withLanguageAsKind() Span {
	if s.Lang != "" && (s.Plain || s.Link == nil && s.Kind == doc.Language) {
		s.Plain, s.Link = false, nil
		s.Kind, s.Value, s.Lang = doc.Language, s.Lang, ""
	}
	return s
}

// QuotesHere returns Quotes, or the marks of the language that an open span or block is in.
func (w *Writer) QuotesHere() *[4]string {
	if tag := w.language(); tag != "" && w.Quotes != nil {
		return &lang.For(tag).Quotes
	}
	return w.Quotes
}

func (w *Writer) language() string {
	for _, s := range slices.Backward(w.spans) {
		switch {
		case s.Lang != "":
			return s.Lang
		case s.Kind == doc.Language:
			return s.Value
		}
	}
	return w.around.Lang()
}
