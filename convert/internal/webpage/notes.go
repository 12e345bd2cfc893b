package webpage

import (
	"cmp"
	"net/url"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// note is converted where it is first cited.
type note struct {
	element   *node
	converted *doc.Note
	open      bool // it is being converted
}

// findNotes takes the notes that are cited out of their places. Any other is printed where it stands.
func (r *reader) findNotes(article *node) {
	r.notes = map[string]*note{}
	lastID := ""
	for n := range article.all() {
		// A note that is a definition has its ID on its term.
		if n.name == "dt" {
			lastID = n.attr("id")
		}
		if id := cmp.Or(n.attr("id"), lastID); n.means(dialect.Footnote) && r.notes[id] == nil && id != "" {
			r.notes[id] = &note{element: n}
		}
	}
	r.takeCited(article)
}

// takeCited follows only the marks that will be printed, so that no note is lost with its mark.
func (r *reader) takeCited(parent *node) {
	for _, n := range parent.children {
		switch {
		case n.isLeftOut(), n.means(dialect.Footnote), n.name == "pre":
		case n.means(dialect.FootnoteMark):
			if cited := r.noteOf(n); cited != nil {
				r.taken[cited.element] = true
			}
		default:
			r.takeCited(n)
		}
	}
}

func (r *reader) noteOf(mark *node) *note {
	link := mark.find(named("a"))
	if link == nil {
		return nil
	}
	_, id, _ := strings.Cut(link.attr("href"), "#")
	plain, _ := url.PathUnescape(id)
	return cmp.Or(r.notes[id], r.notes[plain])
}

// isOnlyMark recognises the <sup> around a mark, which would raise it twice.
func isOnlyMark(n *node) bool {
	return n.name == "sup" && len(n.children) == 1 && n.children[0].means(dialect.FootnoteMark)
}

func (r *reader) cite(mark *node) {
	cited := r.noteOf(mark)
	if cited == nil || !r.taken[cited.element] || cited.open || r.Tree.TooDeep(mark.start) {
		r.within(r.tag(mark), mark)
		return
	}
	if cited.converted == nil {
		cited.open = true
		body, _ := r.Tree.Capture(tree.NoFigures, func() { r.content(cited.element) })
		cited.converted, cited.open = &doc.Note{Node: r.In.At(cited.element.start), Body: body}, false
	}
	r.Line.Add(&doc.NoteMark{Node: r.In.At(mark.start), Note: cited.converted})
}
