package figures

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/captions"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/tags"
)

// Diagram sets the drawing that replaces a code block.
func (f *Figures) Diagram(code *doc.Code) {
	c := f.c
	c.EndUnit()
	caption := f.captions.For(captions.Figure, &code.BlockNode, captionOf(code), false)
	if d := f.nativeCode(code); d.Diagram != nil {
		f.setNative(d, code.ID, caption, placement{})
		return
	}
	f.set(code.ID, caption, placement{}, func() {
		f.picture(func(p compose.Pen) {
			// With no title, its source is the only true description that there is.
			source := c.Word("diagram") + ": " + strings.Join(strings.Fields(code.Text), " ")
			p = p.In(tag.Standard("Figure"))
			tags.Extra(p.Parent).Alt = cmp.Or(code.Alt, code.Title, source)
			p.Content(&inline.Picture{Picture: c.Document.Diagrams[code]}, code.Pos)
		})
	})
}

func captionOf(code *doc.Code) []doc.Inline {
	if code.Caption == nil && code.Title != "" {
		return []doc.Inline{&doc.Text{Node: code.Node, Text: code.Title}}
	}
	return code.Caption
}
