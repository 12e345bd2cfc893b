package styles

import (
	"github.com/mdtype/mdtype/internal/text/lang"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// maxLanguages bounds the shaper's plans, which it searches one by one. Text in any further
// language is set as the text around it.
const maxLanguages = 200

// Language is that of the settings, and spares each paragraph the parsing of its tag.
func (s *Set) Language(tag string) *lang.Language {
	l := s.languages[tag]
	if l == nil {
		l = s.settings.Language(tag)
		s.languages[tag] = l
	}
	return l
}

// InLanguage returns a style for text in a language. An empty tag changes nothing.
func (s *Set) InLanguage(from *inline.Style, tag string) *inline.Style {
	oneTooMany := s.languages[tag] == nil && len(s.languages) >= maxLanguages
	if tag == "" || oneTooMany {
		return from
	}
	s.Language(tag) // counts it
	look := from.Look
	look.Lang = tag
	return s.Get(look)
}
