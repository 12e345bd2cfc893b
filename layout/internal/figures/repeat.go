package figures

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/captions"
)

// sayOnce finds the pictures in a float whose description is the caption that is read next, and
// leaves them only their name, such as "Figure 2".
func (f *Figures) sayOnce(float *tag.Element, caption *captions.Caption) {
	if len(caption.Text) == 0 {
		return
	}
	written, printed := letters(doc.PlainText(caption.Text)), letters(f.c.Document.PlainText(caption.Text))
	name := cmp.Or(caption.Name.Label, f.c.Word("figure"))
	var visit func(e *tag.Element)
	visit = func(e *tag.Element) {
		if e.Type.Role == "Figure" && e.Extra != nil {
			if alt := letters(e.Extra.Alt); alt != "" && (alt == written || alt == printed) {
				e.Extra.Alt = name
			}
		}
		for _, kid := range e.Kids {
			if kid.Element != nil {
				visit(kid.Element)
			}
		}
	}
	visit(float)
}

// letters returns what is heard of a text: no case, spaces or punctuation.
func letters(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.IsPunct(r) || r == '$' {
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}
