package inline

import (
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/hyphen"
	"github.com/mdtype/mdtype/layout/internal/linebreak"
)

// wordStretch, in em, lets a line without spaces justify between its words.
const wordStretch = 0.1

// unspaced adds a run of Thai or the like that starts at text[i], with a break between each two words.
// What has not been added yet starts at start. It returns the same two offsets for the text after the run.
func (s *setter) unspaced(text string, start, i int) (rest, end int) {
	end = len(text) - len(strings.TrimLeftFunc(text[i:], lang.IsUnspaced))
	st := s.span.Style
	var g unit.Glue
	if !s.p.FixedSpaces && st.Manner == Prose {
		g.Stretch = wordStretch * st.Size
	}
	// Thai sets its sign of repetition after a space, but never at the start of a line.
	first, _ := utf8.DecodeRuneInString(text[i:])
	if s.space != nil && start == i && strings.ContainsRune(lang.WordEndings, first) {
		s.penalty(linebreak.Never)
	}
	s.points = hyphen.WordStarts(s.points[:0], text[i:end])
	for _, at := range s.points {
		s.words(text[start : i+at])
		s.glue(g, nil)
		start = i + at
	}
	return start, end
}
