package cite

import (
	"maps"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// place is a citation with what surrounds it.
type place struct {
	*doc.Citation
	before, after *doc.Text // its neighbours, if they are text
	note          int       // the number of the footnote that holds it or that it makes, or 0
	inNote        bool      // it stands in one of the author's footnotes, or in another citation
	opensNote     bool
	endsRun       bool
	inLink        bool
	afterMark     bool // only spaces part it from another citation or from a footnote's mark
}

func (p place) namesAuthor() bool {
	return p.Cites[0].Mode == doc.InText || p.Cites[0].Mode == doc.AuthorOnly
}

func (p place) isBare() bool { return strings.HasPrefix(p.Written, "@") }

// survey finds a document's citations in the order in which layout meets them, and counts footnotes as
// layout does.
type survey struct {
	places []place
	// references holds what stands for those citations that are of figures and the like.
	references map[*doc.Citation][]doc.Inline
	// list is the last place that asks for the bibliography, and listSource its source, or -1.
	list       *doc.Bibliography
	listSource int

	library    *library
	makesNotes bool
	source     int
	notes      int
	seen       map[*doc.Note]bool
	here       place // what holds for any citation at this point
}

func newSurvey(d *doc.Document, l *library, makesNotes bool) *survey {
	s := &survey{
		references: map[*doc.Citation][]doc.Inline{},
		listSource: -1,
		library:    l,
		makesNotes: makesNotes,
		seen:       map[*doc.Note]bool{},
	}
	for _, written := range slices.Sorted(maps.Keys(d.Phrases)) { // the title block may have footnotes
		s.inlines(d.Phrases[written])
	}
	s.blocks(d.Abstract)
	for i, source := range d.Sources {
		s.source = i
		s.blocks(source.Blocks)
	}
	for _, definition := range d.Definitions {
		s.inlines(definition.Meaning)
	}
	return s
}

func (s *survey) blocks(blocks []doc.Block) {
	for _, block := range blocks {
		if list, ok := block.(*doc.Bibliography); ok {
			s.list, s.listSource = list, s.source
		}
		doc.Within(block, s.blocks, s.inlines)
	}
}

func (s *survey) inlines(inlines []doc.Inline) {
	for i, in := range inlines {
		outer := s.here
		switch in := in.(type) {
		case *doc.Citation:
			s.citation(in, inlines[:i], inlines[i+1:])
		case *doc.Span:
			s.inlines(in.Inlines)
		case *doc.Link:
			s.here.inLink = true
			s.inlines(in.Inlines)
		case *doc.NoteMark:
			if !s.seen[in.Note] {
				s.seen[in.Note] = true
				s.notes++
				s.here = place{note: s.notes, inNote: true, opensNote: true}
				s.blocks(in.Note.Body)
			}
		}
		s.here = outer
		s.here.opensNote = false
	}
}

func (s *survey) citation(c *doc.Citation, before, after []doc.Inline) {
	if s.library.isReference(c) {
		s.references[c] = asReferences(c)
		return
	}
	p := s.here
	p.Citation, p.endsRun = c, len(after) == 0
	p.before, p.afterMark = textBefore(before)
	if !p.afterMark { // the first of several marks takes the punctuation after them all
		after = skipCitations(after)
	}
	if len(after) > 0 {
		p.after, _ = after[0].(*doc.Text)
	}
	if s.makesNotes && !p.inNote && c.Cites[0].Mode != doc.AuthorOnly {
		s.notes++
		p.note = s.notes
	}
	s.places = append(s.places, p)

	s.here = place{note: p.note, inNote: p.note > 0, inLink: p.inLink}
	for _, cite := range c.Cites {
		s.inlines(cite.Prefix)
		s.inlines(cite.Suffix)
	}
}

func isBlank(in doc.Inline) bool {
	t, ok := in.(*doc.Text)
	return ok && strings.TrimSpace(t.Text) == ""
}

// textBefore returns the text that ends some inlines, and whether a citation or a mark ends them but for spaces.
func textBefore(inlines []doc.Inline) (text *doc.Text, afterMark bool) {
	if len(inlines) == 0 {
		return nil, false
	}
	last := inlines[len(inlines)-1]
	text, _ = last.(*doc.Text)
	if isBlank(last) && len(inlines) > 1 {
		last = inlines[len(inlines)-2]
	}
	switch last.(type) {
	case *doc.Citation, *doc.NoteMark:
		return text, true
	}
	return text, false
}

// skipCitations returns what follows the bracketed citations that some inlines start with.
func skipCitations(inlines []doc.Inline) []doc.Inline {
	rest := inlines
	for i, in := range inlines {
		if c, ok := in.(*doc.Citation); ok && strings.HasPrefix(c.Written, "[") {
			rest = inlines[i+1:]
		} else if !isBlank(in) {
			break
		}
	}
	return rest
}
