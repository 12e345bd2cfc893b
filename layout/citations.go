package layout

import (
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// citation sets what stands for a citation, which follows previous. It returns the last inline that was set.
func (w *walker) citation(p compose.Pen, c *doc.Citation, previous doc.Inline) doc.Inline {
	inlines, ok := w.c.Document.Citations[c]
	if !ok {
		p.Write(c.Written, c.Pos)
		return c
	}
	for i, in := range inlines {
		if mark, ok := in.(*doc.NoteMark); ok {
			_, afterMark := previous.(*doc.NoteMark)
			w.notes.Mark(p, mark, afterMark)
		} else {
			w.Inlines(p, inlines[i:i+1])
		}
		previous = in
	}
	return previous
}

// words returns a text, less what a citation beside it has taken.
func (w *walker) words(t *doc.Text) string {
	if words, ok := w.c.Document.Reworded[t]; ok {
		return words
	}
	return t.Text
}

func (w *walker) bibliography(place *doc.Bibliography) {
	if list := w.c.Document.Bibliographies[place]; list != nil {
		w.envs.Set(list, nil)
	} else {
		w.c.Place(place.ID, w.c.Parent)
	}
}
