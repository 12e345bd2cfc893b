// Package fontuse finds what a finished document has taken from its fonts. It reads the pages, so
// its answer does not depend on what was cached, or on text that was only measured.
package fontuse

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
)

// Use lists things in the order in which they first occur.
type Use struct {
	Faces []*font.Face // one of each family, and of each restriction within it
	Flaws []Flaw
}

// Flaw is a flaw, and the first word that has it.
type Flaw struct {
	font.Flaw
	Example string
	Cased   bool // the example has letters that have capitals, as it does if any such word has
}

// Of returns what a document uses.
func Of(d *paged.Document) Use {
	s := survey{seen: map[*font.Face]bool{}}
	for i := range d.Pages {
		for _, placement := range d.Pages[i].Placements {
			s.items(placement.Items)
		}
	}
	return s.Use
}

type survey struct {
	Use
	seen map[*font.Face]bool
	last *font.Face
}

func (s *survey) items(items []draw.Item) {
	for _, item := range items {
		switch shape := item.Shape.(type) {
		case *draw.Group:
			s.items(shape.Items)
		case *draw.Text:
			for _, w := range shape.Words {
				s.face(w.Face)
				if w.Flaw != nil {
					s.flaw(w)
				}
			}
		}
	}
}

func (s *survey) face(face *font.Face) {
	if face == s.last {
		return
	}
	s.last = face
	if s.seen[face] {
		return
	}
	s.seen[face] = true
	isKin := func(f *font.Face) bool { return f.Family() == face.Family() && f.Restriction() == face.Restriction() }
	if !slices.ContainsFunc(s.Faces, isKin) {
		s.Faces = append(s.Faces, face)
	}
}

func (s *survey) flaw(w *font.Word) {
	at := slices.IndexFunc(s.Flaws, func(f Flaw) bool { return f.Flaw == *w.Flaw })
	switch {
	case at < 0:
		s.Flaws = append(s.Flaws, Flaw{*w.Flaw, w.Text, isCased(w.Text)})
	case !s.Flaws[at].Cased && isCased(w.Text):
		s.Flaws[at] = Flaw{*w.Flaw, w.Text, true}
	}
}

func isCased(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLower(r) || unicode.IsUpper(r) })
}
